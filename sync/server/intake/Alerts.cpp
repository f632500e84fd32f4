#include "sync/server/intake/Alerts.h"

#include "sync/protocol/Limits.h"

namespace evertill {

void flagRejected(ChangeBatch &batch, const ServerContext &context, const Device &device, const QJsonObject &entry,
                  const Verdict &verdict)
{
    bool holdsMoney = false;
    for (const auto &change : entry.value(u"changes").toArray()) {
        const Table *table = context.schema.find(change.toObject().value(u"table").toString());
        holdsMoney = holdsMoney || (table && table->holdsMoney);
    }
    QJsonObject details{
        {"till", device.name}, {"reason", verdict.reason}, {"message", verdict.message}, {"holds_money", holdsMoney}};
    // As text, since what made it unfit may be something that a JSON column cannot hold.
    if (const QByteArray text = toJsonText(entry); text.size() <= limits::rejectedEntryInFlag)
        details.insert(u"entry", QString::fromUtf8(text));
    batch.flag(rejectedFlag, verdict.outboxId, details);
}

void flagWrongClock(ChangeBatch &batch, const ServerContext &context, const Device &device, const QString &deviceTime,
                    const QList<const Incoming *> &entries)
{
    using namespace std::chrono_literals;
    const Instant now = context.environment.clock.now();
    Instant shown = Column{{}, ColumnType::Timestamp}.accepts(deviceTime) ? parseInstant(deviceTime) : now;
    for (const Entry *entry : entries) {
        if (entry->stamp.isAheadOf(now))
            shown = entry->stamp.time();
    }
    if (entries.isEmpty() || !clockIsWrong(shown - now))
        return;
    const PgRows known =
        context.database.query("SELECT FROM sync_flags WHERE tenant_id = $1 AND subject_id = $2 AND kind = $3"
                               " AND (dismissed IS NULL OR created_at > $4) LIMIT 1",
                               {device.tenantId, device.deviceId, wrongClockFlag, formatInstant(now - 24h)});
    if (known.isEmpty())
        batch.flag(
            wrongClockFlag, device.deviceId,
            {{"till", device.name}, {"ahead_ms", qint64((shown - now).count())}, {"server_time", formatInstant(now)}});
}

void flagOnce(ChangeBatch &batch, const ServerContext &context, const Device &device, const QString &kind,
              bool perDevice)
{
    const PgRows open = context.database.query(
        "SELECT FROM sync_flags WHERE tenant_id = $1 AND dismissed IS NULL AND kind = $2 AND store_id = $3"
        " AND (subject_id = $4 OR NOT $5)",
        {device.tenantId, kind, device.storeId, device.deviceId, perDevice});
    if (open.isEmpty())
        batch.flag(kind, device.deviceId, {{"till", device.name}});
}

} // namespace evertill
