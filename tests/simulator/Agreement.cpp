#include "tests/simulator/Agreement.h"

#include "sync/client/SyncStatus.h"
#include "sync/server/postgres/TableRows.h"

namespace evertill {

namespace {

/// By id.
QMap<QString, QByteArray> spelt(const Table &table, const QList<Row> &rows)
{
    QMap<QString, QByteArray> texts;
    for (const Row &row : rows) {
        Row plain;
        for (const Column &column : table.columns)
            setField(plain, column.name, column.canonical(row.value(column.name)));
        texts.insert(row.value(u"id").toString(), toJsonText(plain));
    }
    return texts;
}

QMap<QString, QByteArray> onServer(SimServer &server, const Table &table, const QString &condition)
{
    const PgRows stored = server.query(selectAll(table) + "WHERE " + condition);
    QList<Row> rows;
    for (int index = 0; index < stored.size(); ++index)
        rows << rowAt(table, stored, index);
    return spelt(table, rows);
}

} // namespace

QStringList disagreements(SimTill &till, SimServer &server, const QSet<QString> &excused, bool wasRestored)
{
    QStringList faults;
    till.read([&](Transaction &transaction) {
        const Schema &schema = transaction.rows.schema();
        const QString name =
            "Till " + transaction.meta.text(LocalMeta::StoreCode) + transaction.meta.text(LocalMeta::DeviceNumber);
        const QString since = transaction.meta.text(LocalMeta::HeldSince);
        if (SyncStatus::read(transaction).pending > 0
            || transaction.sql
                   .value("SELECT 1 FROM stock_level WHERE unconfirmed <> 0 UNION ALL SELECT 1 FROM sync_carried_bodies"
                          " UNION ALL SELECT 1 FROM sync_unconfirmed_edits WHERE seq < 0")
                   .isValid())
            faults << name + " still has work that is unconfirmed.";

        for (const QString &tableName : schema.syncedNames()) {
            const Table &table = schema.table(tableName);
            const QString visible = table.scope == Scope::Store
                                        ? "store_id = '" + transaction.meta.text(LocalMeta::StoreId) + u'\''
                                        : "true";
            const auto theirs = onServer(server, table, visible);
            QList<Row> held = transaction.rows.select(tableName, {});
            held.removeIf([&](const Row &row) {
                return !theirs.contains(row.value(u"id").toString())
                       && ((tableName == u"stock_movements" && excused.contains(row.value(u"sale_id").toString()))
                           || (tableName == u"audit_events" && wasRestored
                               && row.value(u"device_id") != transaction.meta.text(LocalMeta::DeviceId)));
            });
            const auto own = spelt(table, held);
            for (auto row = own.begin(); row != own.end(); ++row) {
                if (theirs.value(row.key()) != *row)
                    faults << QString("%1 has in %2 %3, and the server %4.")
                                  .arg(name, tableName, *row, theirs.value(row.key(), "nothing"));
            }
            if (own.size() == theirs.size())
                continue;
            const bool holdsAll = since.isEmpty() || table.datedBy.isEmpty();
            const auto wanted =
                holdsAll ? theirs
                         : onServer(server, table,
                                    visible + " AND " + schema.dateCondition(table, ">= '" + since + u'\'', "true"));
            for (auto row = wanted.begin(); row != wanted.end(); ++row) {
                if (!own.contains(row.key()))
                    faults << QString("%1 lacks in %2 %3.").arg(name, tableName, *row);
            }
        }
    });
    return faults;
}

} // namespace evertill
