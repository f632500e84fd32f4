#include "sync/client/Pusher.h"

namespace evertill {

namespace {

/// What the server checks before it takes anything.
QJsonObject pushTerms(Transaction &transaction)
{
    const Outbox::Settled last = Outbox(transaction).lastSettled();
    QJsonObject terms{{"device_time", formatInstant(transaction.environment.clock.now())},
                      {"can_recover", true},
                      {"last_settled_change", last.changeId},
                      {"cursor", transaction.meta.number(LocalMeta::LastChangeId)},
                      {"mark", transaction.meta.text(LocalMeta::LastChangeMark)},
                      {"resending", !transaction.meta.text(LocalMeta::Resending).isEmpty()}};
    setField(terms, "last_settled_id", textOrNull(last.outboxId));
    return terms;
}

QByteArray pushBody(const QJsonObject &terms, const QList<Outbox::Queued> &batch)
{
    QByteArray body = toJsonText(terms).chopped(1) + R"(,"entries":[)";
    for (const Outbox::Queued &entry : batch)
        body.append(entry.body).append(',');
    body.back() = ']';
    return body + '}';
}

} // namespace

Result<qint64> Pusher::pushBatch()
{
    return attempt([&]() -> qint64 {
        QJsonObject terms;
        const QList<Outbox::Queued> batch = must(m_replica.read([&](Transaction &transaction) {
            terms = pushTerms(transaction);
            return Outbox(transaction).nextBatch(m_batchBytes);
        }));
        if (batch.isEmpty())
            return 0;

        const QByteArray body = pushBody(terms, batch);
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
