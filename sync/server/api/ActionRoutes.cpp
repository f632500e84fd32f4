#include "sync/server/api/Call.h"

#include "sync/protocol/Limits.h"
#include "sync/server/access/Accounts.h"
#include "sync/server/access/Guesses.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/intake/ChangeBatch.h"
#include "sync/server/postgres/TableRows.h"

namespace evertill {

namespace {

QList<QStringList> asText(const PgRows &found)
{
    QList<QStringList> rows(found.size());
    for (int row = 0; row < found.size(); ++row) {
        for (int column = 0; column < found.columnCount(); ++column)
            rows[row] << found.text(row, column);
    }
    return rows;
}

QJsonArray rowsWhere(const Call &call, QStringView name, const QString &condition, const QVariantList &values)
{
    const Table &table = call.context.schema.table(name);
    const PgRows found = call.context.database.query(selectAll(table) + "WHERE tenant_id = $1 AND " + condition,
                                                     QVariantList{call.device.tenantId} + values);
    QJsonArray rows;
    for (int row = 0; row < found.size(); ++row)
        rows.append(rowAt(table, found, row));
    return rows;
}

QJsonObject runAction(const Call &call, const Action &action)
{
    std::optional<ChangeBatch> batch;
    QJsonObject fields = action.run(
        {call.body, call.device.deviceId, call.device.name, call.context.environment.clock.now(),
         [&](const QString &statement, const QVariantList &values) {
             return asText(call.context.database.query(statement, QVariantList{call.device.tenantId} + values));
         },
         [&] { batch.emplace(call.context, call.device); },
         [&](QStringView table, const Row &row) { batch.value().addFact(call.context.schema.table(table), row); },
         call.device.storeId, std::bind_front(rowsWhere, std::cref(call)),
         [&](const QString &storeId) {
             mustReadBooks(call.context, call.device, call.body.value(u"staff_token").toString(), storeId);
         }});
    if (batch)
        batch->write();
    return fields;
}

} // namespace

const Action *findAction(const Schema &schema, const QString &route)
{
    const QList<Action> &actions = schema.conduct().actions;
    const auto found = std::ranges::find(actions, route, &Action::route);
    return found == actions.end() ? nullptr : &*found;
}

ApiReply serveAction(const Call &call)
{
    const Action &action = *findAction(call.context.schema, "POST " + call.path);
    call.requireScope(action.keyScope);
    const auto work = [&] { return runAction(call, action); };
    const QJsonObject fields =
        action.takesSecret
            ? withGuessesLimited(call.context, call.device.tenantId,
                                 {{"action " + call.device.deviceId, limits::guessesPerKey}}, work, ErrorCode::NotFound)
            : call.transact(work);
    if (!action.onlyReads)
        announceNews(call.context.database, call.device.tenantId, News::Routine);
    return success(call.context, fields);
}

} // namespace evertill
