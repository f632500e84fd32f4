#include "sync/peers/PeerAddress.h"

#include "sync/protocol/Limits.h"

#include <QNetworkInterface>
#include <QUrl>

namespace evertill {

Result<PeerAddress> PeerAddress::parse(const QString &typed)
{
    const QUrl url("//" + typed.trimmed(), QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || !url.path().isEmpty() || !url.userInfo().isEmpty() || url.hasQuery()
        || url.hasFragment())
        return failure(ErrorCode::Invalid, QObject::tr("\"%1\" is not an address. Write it as 192.168.1.20:%2.")
                                               .arg(typed.left(60), QString::number(usualPort)));
    return PeerAddress{url.host(), quint16(url.port(usualPort))};
}

QString PeerAddress::toString() const
{
    return (host.contains(u':') ? u'[' + host + u']' : host) + u':' + QString::number(port);
}

bool PeerAddress::isAny() const
{
    const QHostAddress address(host);
    return address == QHostAddress::AnyIPv4 || address == QHostAddress::AnyIPv6;
}

bool PeerAddress::isPrivate() const
{
    const QHostAddress address(host);
    return std::ranges::any_of(
        std::array{"10.0.0.0/8", "172.16.0.0/12", "192.168.0.0/16", "169.254.0.0/16", "100.64.0.0/10", "fc00::/7"},
        [&](const char *subnet) { return address.isInSubnet(QHostAddress::parseSubnet(subnet)); });
}

QStringList PeerAddress::reachableAt() const
{
    if (!isAny())
        return {toString()};
    QStringList addresses;
    for (const QHostAddress &own : QNetworkInterface::allAddresses()) {
        if (const PeerAddress each{own.toString(), port};
            each.isPrivate() && own.protocol() == QAbstractSocket::IPv4Protocol)
            addresses << each.toString();
    }
    addresses.sort();
    return addresses.mid(0, limits::addressesPerDevice);
}

} // namespace evertill
