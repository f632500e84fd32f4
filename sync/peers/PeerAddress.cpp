#include "sync/peers/PeerAddress.h"

#include "sync/nearby/PrivateNetwork.h"
#include "sync/protocol/Limits.h"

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

Result<PeerAddress> PeerAddress::own()
{
    constexpr auto variable = "EVERTILL_SHARE_ON";
    Result<PeerAddress> address = parse(qEnvironmentVariable(variable, "0.0.0.0"));
    return address ? address : failure(ErrorCode::Invalid, QString(variable) + ": " + address.error().message);
}

QHostAddress PeerAddress::ownHost()
{
    const QHostAddress host(own().value_or(PeerAddress()).host);
    return host.isNull() ? QHostAddress(QHostAddress::LocalHost) : host;
}

QString PeerAddress::toString() const
{
    return (host.contains(u':') ? u'[' + host + u']' : host) + u':' + QString::number(port);
}

bool PeerAddress::isPrivate() const
{
    return isPrivateAddress(QHostAddress(host));
}

QStringList PeerAddress::reachableAt() const
{
    if (!meansEveryAddress(QHostAddress(host)))
        return {toString()};
    QStringList addresses;
    for (const OwnNetwork &network : OwnNetwork::reaching(QHostAddress(host)))
        addresses << PeerAddress{network.address.toString(), port}.toString();
    return addresses.mid(0, limits::addressesPerDevice);
}

} // namespace evertill
