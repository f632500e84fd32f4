#pragma once

#include "sync/server/postgres/ServerContext.h"

namespace evertill {

struct GuessLimit
{
    /// What is being guessed, or by whom. Only its hash is stored.
    QString key;
    int most = 0;
};

/// Runs `check` in a transaction, unless it has ended in `wrong` too often of late. The count is kept in the database,
/// so that it holds for every server process, and goes up before the check, so that guesses sent at once all count.
QJsonObject withGuessesLimited(const ServerContext &context, const QString &tenantId, const QList<GuessLimit> &allowed,
                               const std::function<QJsonObject()> &check, ErrorCode wrong = ErrorCode::Denied);

} // namespace evertill
