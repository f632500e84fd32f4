#pragma once

#include "sync/protocol/BulkJson.h"
#include "sync/protocol/Entry.h"
#include "sync/server/postgres/ServerContext.h"

namespace evertill {

struct Taken
{
    /// One for each entry, in order.
    QList<Verdict> verdicts;
    /// For a push that was sent ahead: the change id of the entry that it "follows".
    std::optional<qint64> followedChange;
    bool onlyFacts = true;
};

/// Serves POST /sync/push. An entry that has been seen before gets its first verdict again and changes nothing.
Result<Taken> takePush(const ServerContext &context, const Device &device, const BulkJson &push);
Result<Taken> takePush(const ServerContext &context, const Device &device, const QJsonObject &body);

} // namespace evertill
