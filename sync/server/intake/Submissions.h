#pragma once

#include "sync/protocol/BulkJson.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/WriteRules.h"
#include "sync/server/intake/LogEntry.h"
#include "sync/server/intake/WaitingValues.h"
#include "sync/server/postgres/ServerContext.h"

namespace evertill {

/// An entry as the server applies it. Its new facts are kept apart from its `changes`, since they need no merging.
struct Incoming : Entry
{
    std::vector<TextRow> facts;
    /// All of `facts`.
    LogEntry loggedFacts;

    /// Its rows have passed Table::check().
    static Incoming of(Entry entry, const Schema &schema);
    /// `entry` has no facts among its changes.
    static Incoming of(Entry entry, std::vector<TextRow> facts);

    FactDemands demandsOn(const Device &origin, const Schema &schema) const
    {
        return FactDemands::of(*this, facts, QStringList{origin.deviceId} + origin.formerIds, schema);
    }
};

/// One of a push's entries, which gets a verdict whether it could be read or not.
struct Submission
{
    QString outboxId;
    qint64 sequence = 0;
    /// Null unless it is a UUID.
    QString previousId;
    /// Gives it as it came.
    std::function<QJsonObject()> json;
    Result<Incoming> entry;
    FactDemands demands;
    QList<WaitingValue> waiting;
    const Device *origin = nullptr;

    /// Of its new rows. None if it could not be read.
    QStringList insertedIds() const;
};

/// Refuses a push in which an entry could get no verdict, or must wait for a later server.
std::vector<Submission> readSubmissions(const BulkJson &push, const Schema &schema, const Device &device);

} // namespace evertill
