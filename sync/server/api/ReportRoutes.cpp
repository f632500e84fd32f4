#include "sync/protocol/Limits.h"
#include "sync/server/access/Accounts.h"
#include "sync/server/access/Devices.h"
#include "sync/server/api/Call.h"

#include <QObject>

namespace evertill {

namespace {

/// The last of its values.
QString storeOfReport(const Call &call)
{
    const QJsonArray given = call.body.value(u"values").toArray();
    return given.isEmpty() ? QString() : given.last().toString();
}

QJsonArray runReport(const Call &call)
{
    mustReadBooks(call.context, call.device, call.body.value(u"staff_token").toString(), storeOfReport(call));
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
    return success(call.context, call.transact([&] {
        const QJsonArray rows = runReport(call);
        return QJsonObject{{"rows", rows},
                           {"devices", listDevices(call.context, call.device.tenantId, storeOfReport(call))}};
    }));
}

} // namespace

Routes reportRoutes()
{
    return {{"POST /reports", serveReport}};
}

} // namespace evertill
