#include "sync/client/TallyCheck.h"

#include "sync/protocol/Checksum.h"
#include "sync/protocol/Entry.h"

namespace evertill {

TallyCheck TallyCheck::run(Replica &replica, const ServerLink &link, const Table &table, const Row &match,
                           const QString &amount)
{
    RowTally own(table, *table.column(amount));
    must(replica.read([&](Transaction &transaction) {
        QString condition = "WHERE 1";
        for (const QString &column : match.keys())
            condition += " AND " + quoted(column) + " = ?";
        const QVariantList values = match.toVariantMap().values();
        for (const Row &row : transaction.rows.select(table.name, condition, values))
            own.add(row);
        for (const Table *part : replica.schema().partsOf(table)) {
            const QString ofWholes =
                QString("WHERE %1 IN (SELECT id FROM %2 %3)").arg(quoted(part->datedBy), quoted(table.name), condition);
            for (const Row &row : transaction.rows.select(part->name, ofWholes, values))
                own.addPart(*part, row);
        }
    }));

    const auto ask = [&](bool withRows) {
        QJsonObject reply = must(link.post(
            "/sync/tally",
            toJsonText(QJsonObject{{"table", table.name}, {"match", match}, {"add", amount}, {"rows", withRows}})));
        if (!reply.value(u"checksum").isString() || reply.value(u"rows").isObject() != withRows)
            link.refuseReply(QObject::tr("no tally"));
        return reply;
    };
    const QJsonObject ours = own.summary();
    const QJsonObject theirs = ask(false);
    TallyCheck check{ours.value(u"count").toInteger(), ours.value(u"total").toString(),
                     theirs.value(u"count").toInteger(), theirs.value(u"total").toString()};
    if (check.count == check.serverCount && check.total == check.serverTotal
        && ours.value(u"checksum") == theirs.value(u"checksum"))
        return check;

    QJsonObject held = ask(true).value(u"rows").toObject();
    const QJsonObject rows = own.rows();
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (!held.contains(row.key()))
            check.missing << row.key();
        else if (held.take(row.key()) != *row)
            check.different << row.key();
    }
    check.onlyOnServer = held.keys();
    if (check.matches())
        link.refuseReply(QObject::tr("a tally that its own rows do not add up to"));
    return check;
}

} // namespace evertill
