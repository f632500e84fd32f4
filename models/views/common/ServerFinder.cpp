#include "models/views/common/ServerFinder.h"

#include "sync/client/ServerLink.h"
#include "sync/nearby/PrivateNetwork.h"
#include "sync/peers/PeerAddress.h"

namespace evertill {

void ServerFinder::setLost(const QString &server)
{
    if (std::exchange(m_lost, server) == server)
        return;
    m_nearby.reset();
    m_untried.clear();
    if (!isPrivateAddress(QHostAddress(QUrl(server).host())))
        return;
    m_nearby = std::make_unique<Nearby>(PeerAddress::ownHost(), serverService);
    connect(m_nearby.get(), &Nearby::found, m_nearby.get(),
            [this](const Announcement &found, const QHostAddress &sender) { note(found, sender); });
    m_nearby->setLooking(true);
    m_nearby->start();
}

void ServerFinder::note(const Announcement &server, const QHostAddress &sender)
{
    const QUrl address("https://" + PeerAddress{sender.toString(), server.port}.toString());
    if (constexpr qsizetype most = 16; m_untried.size() < most && !m_untried.contains(address))
        m_untried << address;
    tryNext();
}

void ServerFinder::tryNext()
{
    if (m_trying.isRunning() || m_untried.isEmpty())
        return;
    m_trying.start(
        m_replica,
        [address = m_untried.takeFirst()](const BackgroundTask::Tools &tools) {
            must(ServerLink::followTo(address, tools.replica, tools.transport));
        },
        [this](const Result<> &outcome) {
            if (outcome)
                emit moved();
            else
                tryNext();
        });
}

} // namespace evertill
