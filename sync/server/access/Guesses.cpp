#include "sync/server/access/Guesses.h"

#include "sync/protocol/Limits.h"
#include "sync/protocol/Secrets.h"

#include <QObject>

namespace evertill {

namespace {

void countGuess(const ServerContext &context, const QString &tenantId, const GuessLimit &limit)
{
    using namespace std::chrono;
    const PgRows counted = context.database.query(
        "INSERT INTO guesses AS held VALUES ($1, $2, $3, 1) ON CONFLICT (tenant_id, key)"
        " DO UPDATE SET count = held.count + 1, since = CASE held.count WHEN 0 THEN $3 ELSE held.since END"
        " RETURNING count, ceil(extract(epoch FROM $3 - since) * -1)::bigint",
        {tenantId, secretDigest(limit.key.toUtf8()), context.now()});
    if (counted.number(0, 0) <= limit.most)
        return;
    const seconds left = limits::guessingWindow + seconds(counted.number(0, 1));
    throw Refusal(
        {ErrorCode::TooManyTries,
         QObject::tr("There have been too many wrong tries. Try again in %1 min.").arg(ceil<minutes>(left).count()),
         left});
}

} // namespace

QJsonObject withGuessesLimited(const ServerContext &context, const QString &tenantId, const QList<GuessLimit> &allowed,
                               const std::function<QJsonObject()> &check, ErrorCode wrong)
{
    Postgres &database = context.database;
    must(database.transact([&] {
        database.query("DELETE FROM guesses WHERE tenant_id = $1 AND since <= $2",
                       {tenantId, formatInstant(context.environment.clock.now() - limits::guessingWindow)});
    }));
    must(database.transact([&] {
        for (const GuessLimit &limit : allowed)
            countGuess(context, tenantId, limit);
    }));
    Result<QJsonObject> outcome = database.transact(check);
    if (outcome || outcome.error().code != wrong) {
        database.actFor(tenantId);
        // If this fails, a right guess has merely been counted.
        std::ignore = database.transact([&] {
            for (const GuessLimit &limit : allowed)
                database.query("UPDATE guesses SET count = count - 1 WHERE tenant_id = $1 AND key = $2 AND count > 0",
                               {tenantId, secretDigest(limit.key.toUtf8())});
        });
    }
    return must(std::move(outcome));
}

} // namespace evertill
