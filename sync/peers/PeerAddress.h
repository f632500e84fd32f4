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
    QString toString() const;

    bool isLoopback() const { return QHostAddress(host).isLoopback() || host == u"localhost"; }
    /// For one to listen on: whether it means all of this computer's addresses.
    bool isAny() const;
    /// Whether it is a number that only a private network uses.
    bool isPrivate() const;
    /// For one to listen on: the addresses at which others can reach it.
    QStringList reachableAt() const;
};

} // namespace evertill
