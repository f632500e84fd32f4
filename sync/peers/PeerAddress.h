#pragma once

#include "sync/protocol/Result.h"

#include <QHostAddress>

namespace evertill {

struct PeerAddress
{
    /// Where a till listens unless it is told otherwise.
    static constexpr quint16 usualPort = 47'615;

    QString host;
    quint16 port = usualPort;

    /// "HOST:PORT", or a host alone.
    static Result<PeerAddress> parse(const QString &typed);
    /// Where this till listens: on all of the computer's addresses, unless EVERTILL_SHARE_ON names one. Whatever else
    /// the till does on the shop's network keeps to that address too.
    static Result<PeerAddress> own();
    /// Loopback, if that is no address.
    static QHostAddress ownHost();
    QString toString() const;

    bool isLoopback() const { return QHostAddress(host).isLoopback() || host == u"localhost"; }
    bool isPrivate() const;
    /// For one to listen on: the addresses at which others can reach it.
    QStringList reachableAt() const;
};

} // namespace evertill
