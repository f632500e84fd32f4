#include "sync/server/intake/WaitingValues.h"

#include "sync/server/intake/ChangeBatch.h"

#include <QRegularExpression>

namespace evertill {

QList<WaitingValue> takeWaitingValues(QJsonObject &entry, const Schema &schema)
{
    static const QRegularExpression ownName(R"(\Ax_\w{1,61}\z)");
    QList<WaitingValue> values;
    QJsonArray changes = entry.value(u"changes").toArray();
    bool hasAny = false;
    for (auto item : changes) {
        Change change = Change::fromJson(item.toObject(), schema);
        const Table *table = schema.find(change.table);
        QStringList lacking = change.row.keys() + change.old.keys();
        lacking.removeIf([&](const QString &name) { return !table || table->column(name) || !name.contains(ownName); });
        lacking.removeDuplicates();
        if (lacking.isEmpty() || table->kind != TableKind::Record)
            continue;
        for (const QString &name : std::as_const(lacking)) {
            const QJsonValue value = change.row.take(name);
            if (change.sets(name))
                values << WaitingValue{table->name, name, idOf(change.row), isNull(value) ? QJsonValue() : value};
            change.old.remove(name);
        }
        // An update must name a field. This one stays as it is.
        if (const Column &any = *std::ranges::find(table->columns, false, &Column::isBookkeeping); change.old.isEmpty())
            change.old.insert(any.name, change.row.contains(any.name) ? change.row.value(any.name) : QJsonValue());
        item = change.toJson();
        hasAny = true;
    }
    if (hasAny)
        entry.insert(u"changes", changes);
    return values;
}

void keepWaitingValues(const ServerContext &context, const Device &device, Stamp stamp,
                       const QList<WaitingValue> &values)
{
    if (values.isEmpty())
        return;
    if (context.database.lookUp("SELECT additions FROM tenants WHERE tenant_id = $1", {device.tenantId}).text(0, 0)
        != device.additions)
        refuse(ErrorCode::Unavailable, "the tenant's tables have just been changed");
    for (const WaitingValue &each : values)
        context.database.queue(
            "INSERT INTO sync_waiting_values AS held VALUES ($1, $2, $3, $4, $5, $6)"
            " ON CONFLICT (tenant_id, table_name, field, row_id)"
            " DO UPDATE SET value = excluded.value, stamp = excluded.stamp WHERE held.stamp <= excluded.stamp",
            {device.tenantId, each.table, each.field, each.rowId, toJsonText(QJsonArray{each.value}),
             stamp.toString()});
}

void applyWaitingValues(const ServerContext &context, const QString &tenantId)
{
    const PgRows waiting = context.database.query(
        "SELECT table_name, field, row_id, value FROM sync_waiting_values WHERE tenant_id = $1 ORDER BY 1, 2, 3",
        {tenantId});
    ChangeBatch batch(context, {tenantId});
    for (int row = 0; row < waiting.size(); ++row) {
        const Table *table = context.schema.find(waiting.text(row, 0));
        const Column *column = table ? table->column(waiting.text(row, 1)) : nullptr;
        const QJsonValue value = fromJsonText(waiting.bytes(row, 3).toByteArray())[0];
        if (!column || (!isNull(value) && !column->accepts(value)))
            continue;
        if (std::optional<Row> record = batch.find(*table, waiting.text(row, 2))) {
            setField(*record, column->name, value);
            batch.put(*table, *record);
        }
        context.database.query(
            "DELETE FROM sync_waiting_values WHERE tenant_id = $1 AND table_name = $2 AND field = $3 AND row_id = $4",
            {tenantId, waiting.text(row, 0), waiting.text(row, 1), waiting.text(row, 2)});
    }
    batch.write();
}

} // namespace evertill
