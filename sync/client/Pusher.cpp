#include "sync/client/Pusher.h"

#include <numeric>

namespace evertill {

namespace {

QByteArray pushBody(const QJsonObject &terms, const QList<Outbox::Queued> &batch)
{
    QByteArray body = toJsonText(terms).chopped(1) + R"(,"entries":[)";
    body.reserve(
        std::accumulate(batch.begin(), batch.end(), body.size() + 1,
                        [](qsizetype size, const Outbox::Queued &entry) { return size + entry.body.size() + 1; }));
    for (const Outbox::Queued &entry : batch)
        body.append(entry.body).append(',');
    body.back() = ']';
    body += '}';
    return body;
}

/// Tells a batch from the same entries after Recovery has rewritten them.
QString hashOf(const QList<Outbox::Queued> &batch)
{
    size_t hash = 0;
    for (const Outbox::Queued &entry : batch)
        hash = qHash(entry.body, hash);
    return QString::number(hash, 16);
}

/// On a slower line, two pushes that share it could each miss the server's deadline.
constexpr std::chrono::milliseconds quickPush{4000};
constexpr int longBacklog = 4 * limits::entriesPerPush;
/// A full push is this many times an opening one.
constexpr int openingShare = 8;

} // namespace

QJsonObject pushTerms(Transaction &transaction)
{
    const Outbox::Settled last = Outbox(transaction).lastSettled();
    QJsonObject terms{{"device_time", formatInstant(transaction.environment.clock.now())},
                      {"can_recover", true},
                      {"outbox_end", Outbox(transaction).lastSequence()},
                      {"last_settled_change", last.changeId},
                      {"cursor", transaction.meta.number(LocalMeta::LastChangeId)},
                      {"mark", transaction.meta.text(LocalMeta::LastChangeMark)},
                      {"resending", !transaction.meta.text(LocalMeta::Resending).isEmpty()}};
    setField(terms, "last_settled_id", textOrNull(last.outboxId));
    return terms;
}

Pusher::Flight Pusher::launch(const Flight *before) const
{
    Flight flight{.isAhead = before != nullptr};
    QJsonObject terms;
    must(m_replica.read([&](Transaction &transaction) {
        const Outbox outbox(transaction);
        flight.isOpening = !m_isUnderWay && outbox.pendingCount() > longBacklog;
        flight.batch = outbox.batchAfter(before ? before->batch.last().sequence : outbox.settledThrough(),
                                         m_batchBytes / (flight.isOpening ? openingShare : 1));
        if (flight.batch.isEmpty())
            return;
        flight.leavesMore = flight.batch.last().sequence < outbox.lastSequence();
        terms = pushTerms(transaction);
    }));
    if (flight.batch.isEmpty())
        return flight;
    if (flight.leavesMore)
        terms.insert(u"batch", flight.hash = hashOf(flight.batch));
    if (before) {
        terms.insert(u"follows", before->batch.last().outboxId);
        terms.insert(u"follows_batch", before->hash);
    }
    const QByteArray body = pushBody(terms, flight.batch);
    flight.bytes = body.size();
    flight.reply = m_link.beginPost("/sync/push", body);
    return flight;
}

/// Not if the server was restored in between, and has had that entry again.
bool Pusher::followsLastSettled(const QJsonObject &reply) const
{
    return reply.value(u"followed_change").toInteger(-1)
           == must(m_replica.read([](Transaction &transaction) { return Outbox(transaction).lastSettled().changeId; }));
}

Result<qint64> Pusher::pushBatch()
{
    return attempt([&]() -> qint64 {
        const auto uptime = [&] { return m_replica.environment().clock.uptime().length; };
        const auto start = uptime();
        const Flight flight = m_ahead.reply ? std::exchange(m_ahead, {}) : launch(nullptr);
        if (!flight.reply)
            return 0;
        Flight next = flight.isAhead && flight.leavesMore && m_sendsAhead ? launch(&flight) : Flight();

        const Result<QJsonObject> reply = flight.reply();
        if (reply && (!flight.isAhead || followsLastSettled(*reply))) {
            settle(flight.batch, *reply);
            m_isUnderWay = flight.leavesMore;
            const bool wasQuick = uptime() - start < quickPush / (flight.isOpening ? openingShare : 1);
            // A short push may only have met a long round trip.
            m_sendsAhead = m_sendsAhead && (wasQuick || flight.isOpening);
            m_ahead = !next.reply && flight.leavesMore && m_sendsAhead && wasQuick ? launch(&flight) : std::move(next);
            return flight.batch.size();
        }
        if (!reply && (reply.error().meansTryLater() || reply.error().code == ErrorCode::Cancelled))
            throw Refusal(reply.error());
        if (flight.isAhead)
            m_sendsAhead = false;
        else if (reply.error().code == ErrorCode::TooLarge && flight.batch.size() > 1)
            m_batchBytes = std::min(m_batchBytes, flight.bytes) / 2;
        else
            throw Refusal(reply.error());
        return must(pushBatch());
    });
}

void Pusher::settle(const QList<Outbox::Queued> &batch, const QJsonObject &reply)
{
    const QJsonArray verdicts = reply.value(u"verdicts").toArray();
    if (verdicts.size() != batch.size())
        m_link.refuseReply(QObject::tr("not one verdict for each entry"));
    must(m_replica.writeWithReserve([&](Transaction &transaction) {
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
