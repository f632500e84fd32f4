#include "sync/client/Pusher.h"

#include "sync/replica/Outbox.h"

namespace evertill {

namespace {

QByteArray pushBody(const QString &lastSettledId, const QList<Outbox::Queued> &batch)
{
    QByteArray body = "{";
    if (!lastSettledId.isEmpty())
        body += R"("last_settled_id":")" + lastSettledId.toLatin1() + "\",";
    body += R"("entries":[)";
    for (const Outbox::Queued &entry : batch)
        body.append(entry.body).append(',');
    body.back() = ']';
    return body + '}';
}

} // namespace

Result<qint64> pushBatch(Replica &replica, const ServerLink &link)
{
    return attempt([&]() -> qint64 {
        QString lastSettledId;
        const QList<Outbox::Queued> batch = must(replica.read([&](Transaction &transaction) {
            lastSettledId = Outbox(transaction).lastSettledId();
            return Outbox(transaction).nextBatch();
        }));
        if (batch.isEmpty())
            return 0;

        const QJsonObject reply = must(link.post("/sync/push", pushBody(lastSettledId, batch)));
        const QJsonArray verdicts = reply.value(u"verdicts").toArray();
        if (verdicts.size() != batch.size())
            link.refuseReply(QObject::tr("not one verdict for each entry"));

        must(replica.write([&](Transaction &transaction) {
            for (qsizetype index = 0; index < batch.size(); ++index) {
                const auto verdict = Verdict::fromJson(verdicts[index].toObject());
                if (!verdict || verdict->outboxId != batch[index].outboxId)
                    link.refuseReply(QObject::tr("a verdict that fits no entry"));
                Outbox(transaction).settle(batch[index].sequence, *verdict, reply.value(u"server_time").toString());
            }
            transaction.meta.set(LocalMeta::LastPushAt, formatInstant(transaction.environment.clock.now()));
        }));
        return batch.size();
    });
}

} // namespace evertill
