#include "sync/client/Pusher.h"

namespace evertill {

namespace {

QByteArray pushBody(const QString &lastSettledId, Instant now, const QList<Outbox::Queued> &batch)
{
    QByteArray body = R"({"device_time":")" + formatInstant(now).toLatin1() + "\",";
    if (!lastSettledId.isEmpty())
        body += R"("last_settled_id":")" + lastSettledId.toLatin1() + "\",";
    body += R"("entries":[)";
    for (const Outbox::Queued &entry : batch)
        body.append(entry.body).append(',');
    body.back() = ']';
    return body + '}';
}

} // namespace

Result<qint64> Pusher::pushBatch()
{
    return attempt([&]() -> qint64 {
        QString lastSettledId;
        const QList<Outbox::Queued> batch = must(m_replica.read([&](Transaction &transaction) {
            lastSettledId = Outbox(transaction).lastSettledId();
            return Outbox(transaction).nextBatch(m_batchBytes);
        }));
        if (batch.isEmpty())
            return 0;

        const QByteArray body = pushBody(lastSettledId, m_replica.environment().clock.now(), batch);
        const Result<QJsonObject> reply = m_link.post("/sync/push", body);
        if (!reply && reply.error().code == ErrorCode::TooLarge && batch.size() > 1) {
            m_batchBytes = std::min(m_batchBytes, body.size()) / 2;
            return must(pushBatch());
        }
        settle(batch, must(reply));
        return batch.size();
    });
}

void Pusher::settle(const QList<Outbox::Queued> &batch, const QJsonObject &reply)
{
    const QJsonArray verdicts = reply.value(u"verdicts").toArray();
    if (verdicts.size() != batch.size())
        m_link.refuseReply(QObject::tr("not one verdict for each entry"));
    must(m_replica.write([&](Transaction &transaction) {
        for (qsizetype index = 0; index < batch.size(); ++index) {
            const auto verdict = Verdict::fromJson(verdicts[index].toObject());
            if (!verdict || verdict->outboxId != batch[index].outboxId)
                m_link.refuseReply(QObject::tr("a verdict that fits no entry"));
            Outbox(transaction).settle(batch[index].sequence, *verdict, reply.value(u"server_time").toString());
        }
        transaction.meta.set(LocalMeta::LastPushAt, formatInstant(transaction.environment.clock.now()));
    }));
}

} // namespace evertill
