#pragma once

#include "models/views/common/BackgroundTask.h"
#include "sync/nearby/Nearby.h"

namespace evertill {

/// A shop's router may give the server's computer another address. While a till cannot reach a server of its own
/// network, this tries those that announce themselves, and moves the till to one that has the certificate that the till
/// knows.
class ServerFinder : public QObject
{
    Q_OBJECT

public:
    explicit ServerFinder(Replica &replica) : m_replica(replica) {}

    /// The address that does not work, or nothing once one does.
    void setLost(const QString &server);

signals:
    void moved();

private:
    void note(const Announcement &server, const QHostAddress &sender);
    void tryNext();

    Replica &m_replica;
    QString m_lost;
    QList<QUrl> m_untried;
    std::unique_ptr<Nearby> m_nearby;
    BackgroundTask m_trying;
};

} // namespace evertill
