#pragma once

#include "sync/client/ServerLink.h"

#include <QSet>

namespace evertill {

/// What a device does when it and its server no longer share one history. Each step can be stopped anywhere and taken
/// again, and none drops an unsent entry or a fact. docs/reliability.md has the whole picture. Its calls throw a
/// Refusal.
class Recovery
{
public:
    Recovery(Replica &replica, ServerLink &link) : m_replica(replica), m_link(link) {}

    /// Removes the cause of that refusal by the server, if it is one that a device can remove, and says so.
    bool mend(const Error &error);

    /// For a device that is level after a snapshot: deals with some of the rows that the snapshot lacked.
    void resolveSomeAbsences();

private:
    QJsonObject askWhatIsKnown(const QString &kind, const QStringList &names) const;
    qint64 lastEntryOnServer() const;
    void queueLostFiles() const;
    void rewind() const;
    void forgetVersionsOfTotals() const;
    void takeNewIdentity();
    bool enrolCopyAgain();
    QJsonObject askForNumber(const QString &token, const QJsonObject &claim) const;

    Replica &m_replica;
    ServerLink &m_link;
    QSet<QString> m_unconfirmed;
    qint64 m_unconfirmedThrough = 0;
    /// Drops to 1 once the server has refused an offer, to find the fact at fault.
    qsizetype m_absencesAtOnce = 200;
};

} // namespace evertill
