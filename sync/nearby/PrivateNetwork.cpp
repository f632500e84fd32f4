#include "sync/nearby/PrivateNetwork.h"

#include <algorithm>
#include <array>

namespace evertill {

namespace {

/// Routers hand out the first kinds. Containers and VPNs mostly use the later ones.
constexpr std::array privateSubnets{"192.168.0.0/16", "10.0.0.0/8",    "172.16.0.0/12",
                                    "169.254.0.0/16", "100.64.0.0/10", "fc00::/7"};

qsizetype rankOf(const QHostAddress &address)
{
    return std::ranges::find_if(
               privateSubnets,
               [&](const char *subnet) { return address.isInSubnet(QHostAddress::parseSubnet(subnet)); })
           - privateSubnets.begin();
}

} // namespace

bool isPrivateAddress(const QHostAddress &address)
{
    return rankOf(address) < std::ssize(privateSubnets);
}

bool meansEveryAddress(const QHostAddress &address)
{
    return QStringList{"0.0.0.0", "::"}.contains(address.toString());
}

QList<OwnNetwork> OwnNetwork::reaching(const QHostAddress &listening)
{
    QList<OwnNetwork> networks;
    for (const QNetworkInterface &card : QNetworkInterface::allInterfaces()) {
        for (const QNetworkAddressEntry &entry : card.addressEntries()) {
            if (card.flags().testFlag(QNetworkInterface::IsRunning) && isPrivateAddress(entry.ip())
                && entry.ip().protocol() == QAbstractSocket::IPv4Protocol
                && (meansEveryAddress(listening) || entry.ip() == listening))
                networks << OwnNetwork{card, entry.ip()};
        }
    }
    std::ranges::sort(networks, {}, [](const OwnNetwork &each) {
        return std::pair(rankOf(each.address), each.address.toIPv4Address());
    });
    return networks;
}

} // namespace evertill
