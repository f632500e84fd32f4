#pragma once

#include <QHostAddress>
#include <QNetworkInterface>

namespace evertill {

/// Whether it is a number that only a private network uses.
bool isPrivateAddress(const QHostAddress &address);
/// For an address to listen on: whether it means all of this computer's.
bool meansEveryAddress(const QHostAddress &address);

/// A private IPv4 network that this computer is plugged into.
struct OwnNetwork
{
    QNetworkInterface card;
    QHostAddress address;

    /// Those on which a program that listens on that address can be reached. A shop's own is likely to be the first.
    static QList<OwnNetwork> reaching(const QHostAddress &listening);

    bool operator==(const OwnNetwork &other) const
    {
        return card.index() == other.card.index() && address == other.address;
    }
};

} // namespace evertill
