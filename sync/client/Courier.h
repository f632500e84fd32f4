#pragma once

#include "sync/client/ServerLink.h"
#include "sync/replica/carrying/Timeline.h"

namespace evertill {

/// What a device does at the server for the other devices of its store. Its calls throw a Refusal.
class Courier
{
public:
    Courier(Replica &replica, const ServerLink &link) : m_replica(replica), m_link(link) {}

    /// Hands in some of the entries that it carries, and says whether there were any. Its own unsent ones go with them
    /// where they came in between, and get their verdicts from the push that follows.
    bool handInSome();
    /// Lets go of those that the log has made up for.
    void dropSettled();
    bool hasWork() const;

    /// Gives the server this device's key and addresses, if it lacks them. It does so once at most, and says so.
    bool announce();

private:
    void noteVerdicts(const QList<Timeline::Item> &items, const QJsonArray &verdicts, qint64 cursor);

    Replica &m_replica;
    const ServerLink &m_link;
    qint64 m_ownThrough = 0;
    /// Halves when the server refuses a batch, to find the entry at fault.
    qsizetype m_most = limits::entriesPerPush;
    /// The server takes none from this device for now. That must not hold up its own work.
    bool m_isRefused = false;
    bool m_hasAnnounced = false;
};

} // namespace evertill
