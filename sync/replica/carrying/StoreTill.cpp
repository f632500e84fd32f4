#include "sync/replica/carrying/StoreTill.h"

#include "sync/replica/outbox/Outbox.h"

#include <QSqlQuery>

namespace evertill {

namespace {

StoreTill tillInRow(const Row &row)
{
    return {row.value(u"id").toString(),
            row.value(u"name").toString(),
            QByteArray::fromHex(row.value(u"public_key").toString().toLatin1()),
            row.value(u"revoked").toBool(),
            row.value(u"addresses").toString().split(u' ', Qt::SkipEmptyParts),
            row.value(u"signed_in").toVariant().toStringList()};
}

} // namespace

std::optional<StoreTill> StoreTill::find(Transaction &transaction, const QString &id)
{
    const std::optional<Row> row = transaction.rows.find(tillsTable, id);
    return row ? std::optional(tillInRow(*row)) : std::nullopt;
}

QList<StoreTill> StoreTill::all(Transaction &transaction)
{
    QList<StoreTill> tills;
    for (const Row &row : transaction.rows.select(tillsTable, "ORDER BY name"))
        tills << tillInRow(row);
    return tills;
}

SigningKey ownSigningKey(Transaction &transaction)
{
    return SigningKey(transaction.meta.text(LocalMeta::DeviceSecret));
}

void PeerContact::save(Transaction &transaction) const
{
    transaction.sql.run("INSERT OR REPLACE INTO sync_peers SELECT ?1, ?2,"
                        " max(?3, coalesce((SELECT holds_through FROM sync_peers WHERE device_id = ?1), 0))",
                        {deviceId, formatInstant(heardAt), holdsThrough});
}

QMap<QString, PeerContact> PeerContact::all(Transaction &transaction)
{
    QMap<QString, PeerContact> contacts;
    transaction.sql.each("SELECT device_id, heard_at, holds_through FROM sync_peers", {}, [&](const QSqlQuery &row) {
        contacts.insert(row.value(0).toString(),
                        {row.value(0).toString(), parseInstant(row.value(1).toString()), row.value(2).toLongLong()});
    });
    return contacts;
}

bool mayHaveBeenCarried(Transaction &transaction)
{
    return transaction.sql.value("SELECT 1 FROM sync_peers").isValid() && Outbox(transaction).pendingCount() > 0;
}

qint64 countSingleCopies(Transaction &transaction, const QString &kind)
{
    return transaction.sql
        .value("SELECT count(*) FROM sync_outbox WHERE kind = ? AND seq > max(?, coalesce((SELECT max(holds_through)"
               " FROM sync_peers JOIN sync_tills ON id = device_id WHERE revoked IS NOT 1), 0))",
               {kind, Outbox(transaction).settledThrough()})
        .toLongLong();
}

} // namespace evertill
