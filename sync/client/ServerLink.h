#pragma once

#include "sync/client/Transport.h"
#include "sync/protocol/BulkJson.h"
#include "sync/protocol/Limits.h"
#include "sync/replica/database/Replica.h"

#include <QUrlQuery>

namespace evertill {

/// Calls a server's routes. Only a 200 whose body is an Evertill server's counts as success: a redirect, or a hotel's
/// login page, is an error like any other.
class ServerLink
{
public:
    ServerLink(Transport &transport, const Clock &clock, QUrl address, QString token = {}, QByteArray pin = {});

    /// The link to the server that the device has joined; NotFound if it has joined none.
    static Result<ServerLink> of(Replica &replica, Transport &transport);
    /// Gives the device that address for its server, if the server there has the pinned certificate and knows the
    /// device.
    static Result<> followTo(const QUrl &address, Replica &replica, Transport &transport);
    /// Reads an address as a person types it. Plain HTTP is only for this machine: it would expose the token.
    static Result<QUrl> parseAddress(const QString &typed);

    Result<QJsonObject> get(const QString &route, const QUrlQuery &query = {}, const StopFlag *cancel = nullptr,
                            std::chrono::milliseconds timeout = limits::requestTimeout) const;
    /// For a reply whose bulk is the array of that name.
    Result<BulkJson> getBulk(const QString &route, const QUrlQuery &query, const char *arrayName,
                             const StopFlag *cancel) const;
    Result<QJsonObject> post(const QString &route, const QByteArray &body,
                             std::chrono::milliseconds timeout = limits::requestTimeout) const;

    /// Calling what it gives waits for the reply. Other requests can go meanwhile.
    std::function<Result<QJsonObject>()> beginPost(const QString &route, const QByteArray &body) const;

    void setToken(const QString &token) { m_token = token; }
    /// If a reply has shown that the server has renewed its certificate, the device pins the new one from now on.
    void followRenewal(Replica &replica);

    /// How far this device's clock was ahead of the server's at the last reply that showed it; negative if behind.
    std::optional<std::chrono::milliseconds> clockAhead() const { return m_clockAhead; }
    /// The device's own time until a reply has shown better.
    Instant serverTime() const { return m_clock.now() - m_clockAhead.value_or(std::chrono::milliseconds(0)); }

    /// For a reply that came from an Evertill server but makes no sense.
    [[noreturn]] void refuseReply(const QString &detail) const;

private:
    QUrl urlOf(const QString &route, const QUrlQuery &query) const;
    Result<QJsonObject> read(const Result<HttpReply> &reply) const;
    Result<> check(const HttpReply &reply, const QJsonObject &body) const;
    Error errorOf(const HttpReply &reply, const QJsonObject &body) const;

    Transport &m_transport;
    const Clock &m_clock;
    QUrl m_address;
    QString m_token;
    QByteArray m_pin;
    mutable QByteArray m_newerPin;
    mutable std::optional<std::chrono::milliseconds> m_clockAhead;
};

} // namespace evertill
