#pragma once

#include "sync/client/ServerLink.h"
#include "sync/replica/Outbox.h"

namespace evertill {

/// Sends the outbox. Entries settle only when the reply has a valid verdict for each of them, in order.
class Pusher
{
public:
    Pusher(Replica &replica, const ServerLink &link) : m_replica(replica), m_link(link) {}

    /// Gives the number of entries settled: 0 if none was waiting.
    Result<qint64> pushBatch();

private:
    void settle(const QList<Outbox::Queued> &batch, const QJsonObject &reply);

    Replica &m_replica;
    const ServerLink &m_link;
    /// Shrinks to fit a proxy that refuses large bodies.
    qsizetype m_batchBytes = limits::batchBytes;
};

} // namespace evertill
