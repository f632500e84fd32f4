#include "sync/nearby/Nearby.h"

#include "sync/nearby/PrivateNetwork.h"
#include "sync/protocol/Limits.h"

#include <QNetworkDatagram>
#include <QNetworkProxy>
#include <QTimer>
#include <QUdpSocket>

namespace evertill {

/// It counts in ticks of a second.
class Nearby::Station : public QObject
{
public:
    explicit Station(Nearby &nearby) : m_nearby(nearby)
    {
        m_socket.setProxy(QNetworkProxy::NoProxy);
        connect(&m_socket, &QUdpSocket::readyRead, this, &Station::receive);
        connect(&m_ticker, &QTimer::timeout, this, &Station::tick);
        m_ticker.start(std::chrono::seconds(1));
        tick();
    }

private:
    void tick()
    {
        if (m_ticks++ % 3 == 0)
            followNetworks();
        m_packetsLeft = limits::nearbyPacketsPerSecond;
        m_findsLeft = limits::nearbyFindsPerSecond;
        m_mayAnnounce = true;
        announceIfDue();
        if (!m_nearby.m_isLooking) {
            m_pause = m_untilAsking = 0;
        } else if (--m_untilAsking <= 0) {
            m_pause = m_untilAsking = std::clamp(2 * m_pause, 1, longestPause);
            for (const OwnNetwork &network : std::as_const(m_networks))
                send(network, DnsMessage::asking(m_nearby.m_service));
        }
        receive();
    }

    /// A cable may be plugged in, or the router may give another address, at any time.
    void followNetworks()
    {
        QList<OwnNetwork> networks = OwnNetwork::reaching(m_nearby.m_listening);
        networks.removeIf(
            [](const OwnNetwork &each) { return !each.card.flags().testFlag(QNetworkInterface::CanMulticast); });
        if (networks == m_networks)
            return;
        m_socket.close();
        m_networks.clear();
        // The system's own responder has that port too.
        if (networks.isEmpty() || !m_socket.bind(QHostAddress::AnyIPv4, mdnsPort, QUdpSocket::ShareAddress))
            return;
        m_networks = networks;
        m_socket.setSocketOption(QAbstractSocket::MulticastTtlOption, 255);
        for (const OwnNetwork &network : std::as_const(m_networks))
            m_socket.joinMulticastGroup(QHostAddress(mdnsGroup), network.card);
        m_announcementsDue = 2;
        m_pause = m_untilAsking = 0;
    }

    void receive()
    {
        for (; m_packetsLeft > 0 && !m_networks.isEmpty() && m_socket.hasPendingDatagrams(); --m_packetsLeft) {
            const QNetworkDatagram packet = m_socket.receiveDatagram(longestPacket);
            // No router passes on a packet to that group, so its sender is on one of this computer's own networks.
            if (packet.destinationAddress() == QHostAddress(mdnsGroup) && isPrivateAddress(packet.senderAddress()))
                hear(DnsMessage::read(packet.data()), packet.senderAddress());
        }
        announceIfDue();
    }

    void hear(const DnsMessage &message, const QHostAddress &sender)
    {
        const std::optional<Announcement> &own = m_nearby.m_own;
        if (own && std::ranges::any_of(message.questions, std::bind_front(&Announcement::answersTo, *own)))
            m_announcementsDue = std::max(m_announcementsDue, 1);
        for (const Announcement &each : message.announcements) {
            if (m_nearby.m_isLooking && each.service == m_nearby.m_service && each.port != 0
                && (!own || each.id != own->id) && m_findsLeft-- > 0)
                emit m_nearby.found(each, sender);
        }
    }

    void announceIfDue()
    {
        const std::optional<Announcement> &own = m_nearby.m_own;
        if (!own || m_announcementsDue == 0 || !std::exchange(m_mayAnnounce, false))
            return;
        --m_announcementsDue;
        for (const OwnNetwork &network : std::as_const(m_networks))
            send(network, DnsMessage::announcing(*own, network.address));
    }

    void send(const OwnNetwork &network, const QByteArray &packet)
    {
        m_socket.setMulticastInterface(network.card);
        m_socket.writeDatagram(packet, QHostAddress(mdnsGroup), mdnsPort);
    }

    static constexpr auto mdnsGroup = "224.0.0.251";
    static constexpr quint16 mdnsPort = 5353;
    static constexpr qint64 longestPacket = 9000;
    static constexpr int longestPause = 60;

    Nearby &m_nearby;
    QUdpSocket m_socket;
    QTimer m_ticker;
    QList<OwnNetwork> m_networks;
    qint64 m_ticks = 0;
    int m_packetsLeft = 0;
    int m_findsLeft = 0;
    int m_announcementsDue = 0;
    bool m_mayAnnounce = false;
    int m_pause = 0;
    int m_untilAsking = 0;
};

Nearby::Nearby(const QHostAddress &listening, QString service, std::optional<Announcement> own)
    : m_listening(listening), m_service(std::move(service)), m_own(std::move(own))
{
    setObjectName("nearby");
}

Nearby::~Nearby()
{
    quit();
    wait();
}

void Nearby::run()
{
    Station station(*this);
    exec();
}

} // namespace evertill
