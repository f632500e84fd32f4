#pragma once

#include <QHostAddress>
#include <QMetaType>

namespace evertill {

/// The kinds of service, as DNS-SD (RFC 6763) names them.
constexpr auto serverService = "_evertill._tcp.local";
constexpr auto tillService = "_evertill-till._tcp.local";

/// What a program says of itself to its network. Anybody can say anything, so it is only ever a hint where to call.
struct Announcement
{
    QString service;
    /// Unique among those of its kind: letters, digits and hyphens, in lower case.
    QString id;
    quint16 port = 0;
    /// For people. It is cut to 200 bytes.
    QString title;

    /// Whether a question for that name is one for this.
    bool answersTo(const QString &name) const;
    bool operator==(const Announcement &) const = default;
};

/// As much of a multicast DNS (RFC 6762) packet as finding a service needs.
struct DnsMessage
{
    /// Names, in lower case.
    QStringList questions;
    /// Without those that say that they are leaving.
    QList<Announcement> announcements;

    /// Empty unless the whole packet is sound.
    static DnsMessage read(const QByteArray &packet);
    static QByteArray asking(const QString &service);
    static QByteArray announcing(const Announcement &announcement, const QHostAddress &ownAddress);
};

} // namespace evertill
