#pragma once

#include "sync/client/ServerLink.h"
#include "sync/replica/outbox/Outbox.h"

namespace evertill {

/// What the server checks before it takes anything.
QJsonObject pushTerms(Transaction &transaction);

/// Sends the outbox. Entries settle only when the reply has a valid verdict for each of them, in order.
///
/// In a backlog it sends the next batch ahead, so that the line and the server's reading of it overlap the storing of
/// the last. Such a push names the entry that it follows, and the server takes it only after that one.
class Pusher
{
public:
    Pusher(Replica &replica, const ServerLink &link) : m_replica(replica), m_link(link) {}

    /// Gives the number of entries settled: 0 if none was waiting.
    Result<qint64> pushBatch();

private:
    struct Flight
    {
        QList<Outbox::Queued> batch;
        qsizetype bytes = 0;
        bool isAhead = false;
        bool leavesMore = false;
        /// A long backlog opens with a short push, so that the server has work sooner.
        bool isOpening = false;
        /// Only if it does.
        QString hash;
        std::function<Result<QJsonObject>()> reply;
    };

    /// Of the entries after those `before` it, if any; or else after the settled ones.
    Flight launch(const Flight *before) const;
    bool followsLastSettled(const QJsonObject &reply) const;
    void settle(const QList<Outbox::Queued> &batch, const QJsonObject &reply);

    Replica &m_replica;
    const ServerLink &m_link;
    /// Shrinks to fit a proxy that refuses large bodies.
    qsizetype m_batchBytes = limits::batchBytes;
    /// Until that has once come to nothing.
    bool m_sendsAhead = true;
    /// Whether the last push left more to send.
    bool m_isUnderWay = false;
    Flight m_ahead;
};

} // namespace evertill
