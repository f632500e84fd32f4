#include "sync/protocol/Limits.h"
#include "sync/server/access/Accounts.h"
#include "sync/server/api/Call.h"

#include <QObject>

namespace evertill {

namespace {

QJsonArray runReport(const Call &call)
{
    const Actor reader = holderOfToken(call.context, call.device, call.body.value(u"staff_token").toString());
    if (!mayReadBooks(reader.role))
        refuse(ErrorCode::Denied, QObject::tr("Only a manager can see reports."));
    const QString name = call.body.value(u"report").toString();
    const QString query = call.context.schema.report(name);
    if (query.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("The server has no report \"%1\".").arg(name.left(64)));
    const QJsonArray given = call.body.value(u"values").toArray();
    QVariantList values{call.device.tenantId};
    for (const auto &value : given)
        values << (value.isString() ? value.toString() : QVariant());
    if (!query.contains(u'$' + QString::number(values.size()))
        || query.contains(u'$' + QString::number(values.size() + 1)))
        refuse(ErrorCode::Invalid, QObject::tr("That report takes another number of \"values\"."));
    if (!worksIn(reader.storeIds, values.last().toString()))
        refuse(ErrorCode::Denied, QObject::tr("You can see the reports of your own stores only. Choose one of those."));

    Postgres &database = call.context.database;
    database.script(QString("SET LOCAL statement_timeout = '%1s'").arg(limits::reportTime.count()));
    const PgRows found = database.query(query + QString(" LIMIT %1").arg(limits::rowsPerReport + 1), values);
    if (found.size() > limits::rowsPerReport)
        refuse(ErrorCode::TooLarge,
               QObject::tr("The report has more than %L1 rows. Choose fewer days.").arg(limits::rowsPerReport));
    QJsonArray rows;
    for (int row = 0; row < found.size(); ++row) {
        QJsonArray cells;
        for (int column = 0; column < found.columnCount(); ++column)
            cells.append(found.text(row, column));
        rows.append(cells);
    }
    return rows;
}

ApiReply serveReport(const Call &call)
{
    return success(call.context, {{"rows", call.transact([&] { return runReport(call); })}});
}

} // namespace

Routes reportRoutes()
{
    return {{"POST /reports", serveReport}};
}

} // namespace evertill
