#include "sync/replica/inbox/KeptData.h"

#include "sync/replica/outbox/Outbox.h"

namespace evertill {

namespace {

QString withNoKeeper(const Table &table)
{
    QString condition;
    for (const Column &column : table.columns) {
        if (column.isKeeper)
            condition += QString(" AND NOT EXISTS (SELECT 1 FROM %1 keeper WHERE keeper.id = %2.%3)")
                             .arg(quoted(column.references), quoted(table.name), quoted(column.name));
    }
    return condition;
}

} // namespace

KeptData KeptData::read(Transaction &transaction)
{
    const qint64 days = transaction.meta.number(LocalMeta::WantedDays);
    return {.days = days > 0 ? int(days) : limits::daysHeld};
}

void KeptData::check(const Schema &schema) const
{
    constexpr int mostDays = 36'500;
    for (const QString &name : tables) {
        if (!schema.syncedNames().contains(name))
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not a table. Use some of %2.")
                                           .arg(name.left(64), schema.syncedNames().join(", ")));
    }
    if (days < 1 || days > mostDays)
        refuse(ErrorCode::Invalid, QObject::tr("The days to keep must be a whole number from 1 to %1.").arg(mostDays));
}

void KeptData::save(Transaction &transaction) const
{
    check(transaction.rows.schema());

    transaction.meta.set(LocalMeta::WantedDays, days);
}

QStringList KeptData::names(const Schema &schema) const
{
    QStringList held = schema.syncedNames();
    // A whole never comes without its parts, nor a part without its whole.
    QStringList wanted = tables;
    for (const QString &name : std::as_const(held)) {
        QStringList family{name};
        for (const Table *part : schema.partsOf(schema.table(name)))
            family << part->name;
        if (std::ranges::any_of(family, [&](const QString &each) { return tables.contains(each); }))
            wanted << family;
    }
    held.removeIf([&](const QString &name) { return !tables.isEmpty() && !wanted.contains(name); });
    return held;
}

QString KeptData::firstDay(Instant deviceTime, Instant serverTime) const
{
    return toDateTime(std::min(deviceTime, serverTime)).date().addDays(-days).toString(Qt::ISODate);
}

Result<> prune(Replica &replica, const QString &firstDay, Instant now, const QStringList &kept)
{
    const Schema &schema = replica.schema();
    QList<const Table *> left;
    for (const Table &table : schema.tables()) {
        if (!table.datedBy.isEmpty() && table.column(table.datedBy)->references.isEmpty())
            left << &table;
    }
    const Result<qint64> firstEntry =
        replica.read([&](Transaction &transaction) { return Outbox(transaction).firstRecent(now); });
    if (!firstEntry)
        return failure(firstEntry.error());
    const QString keptIds = " " + kept.join(u' ');
    qint64 after = 0;
    const auto step = [&](Transaction &transaction) {
        Outbox outbox(transaction);
        if (outbox.pendingCount() > 0 || outbox.rejectedCount() > 0)
            return false;
        if (left.isEmpty())
            return outbox.forgetSomeBefore(*firstEntry);
        if (transaction.meta.text(LocalMeta::HeldSince) < firstDay)
            transaction.meta.set(LocalMeta::HeldSince, firstDay);

        // A short stretch of the table at a time, so that a sale never waits for it.
        constexpr qint64 rowsPerStep = 200;
        const Table &table = *left.first();
        const QString name = quoted(table.name);
        const QString old = name + " WHERE local_id > ?1 AND local_id <= ?2 AND " + schema.dateCondition(table, "< ?3")
                            + " AND NOT instr(?4, id)" + withNoKeeper(table);
        const QVariantList values{after, after + rowsPerStep, firstDay, keptIds};
        for (const Table *part : schema.partsOf(table))
            transaction.sql.run("DELETE FROM " + quoted(part->name) + " WHERE " + quoted(part->datedBy)
                                    + " IN (SELECT id FROM " + old + u')',
                                values);
        // What has gone may have been the keeper of others in this stretch.
        if (transaction.sql.run("DELETE FROM " + old, values) > 0)
            return true;
        const QVariant next =
            transaction.sql.value("SELECT min(local_id) FROM " + name + " WHERE local_id > ?", {after + rowsPerStep});
        after = next.isValid() ? next.toLongLong() - 1 : 0;
        if (!next.isValid())
            left.removeFirst();
        return true;
    };
    return replica.writeInSlices(step, [](Transaction &) {});
}

} // namespace evertill
