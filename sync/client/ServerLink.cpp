#include "sync/client/ServerLink.h"

#include "sync/client/HttpTransport.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Log.h"
#include "sync/replica/recovery/IdentityFile.h"

namespace evertill {

namespace {

/// The header holds either seconds or a date.
std::chrono::seconds parseRetryAfter(const QByteArray &header, Instant now)
{
    bool isNumber = false;
    qint64 seconds = header.trimmed().toLongLong(&isNumber);
    if (!isNumber) {
        const QString date = QString::fromLatin1(header).replace("GMT", "+0000");
        seconds = toDateTime(now).secsTo(QDateTime::fromString(date, Qt::RFC2822Date));
    }
    return std::clamp<std::chrono::seconds>(std::chrono::seconds(seconds), {}, limits::longestRetryAfter);
}

} // namespace

ServerLink::ServerLink(Transport &transport, const Clock &clock, QUrl address, QString token, QByteArray pin)
    : m_transport(transport), m_clock(clock), m_address(std::move(address)), m_token(std::move(token)),
      m_pin(std::move(pin))
{}

Result<ServerLink> ServerLink::of(Replica &replica, Transport &transport)
{
    return replica.read([&](Transaction &transaction) {
        const QString token = transaction.meta.text(LocalMeta::DeviceToken);
        if (token.isEmpty())
            refuse(ErrorCode::NotFound, QObject::tr("This till works alone: it has not joined a server."));
        return ServerLink(transport, transaction.environment.clock, QUrl(transaction.meta.text(LocalMeta::ServerUrl)),
                          token, QByteArray::fromHex(transaction.meta.text(LocalMeta::ServerPin).toLatin1()));
    });
}

Result<> ServerLink::followTo(const QUrl &address, Replica &replica, Transport &transport)
{
    return attempt([&] {
        ServerLink link = must(of(replica, transport));
        const QUrl before = std::exchange(link.m_address, address);
        must(link.get("/devices", {}, nullptr, limits::peerHandshakeTime));
        if (before == address)
            return;
        must(replica.write([&](Transaction &transaction) {
            // Unless someone has moved the till meanwhile.
            if (QUrl(transaction.meta.text(LocalMeta::ServerUrl)) == before)
                transaction.meta.set(LocalMeta::ServerUrl, address.toString());
        }));
        writeIdentityFile(replica);
        logEvent("The server has another address.");
    });
}

Result<QUrl> ServerLink::parseAddress(const QString &typed)
{
    const bool hasScheme = typed.contains("://");
    QUrl url((hasScheme ? "" : "https://") + typed.trimmed(), QUrl::StrictMode);
    if (!hasScheme && isLoopback(url))
        url.setScheme("http");
    if (!url.isValid() || url.host().isEmpty() || (url.scheme() != u"https" && url.scheme() != u"http")
        || url.hasQuery() || !url.userInfo().isEmpty())
        return failure(
            ErrorCode::Invalid,
            QObject::tr("\"%1\" is not a server's address. One looks like https://sync.example.com.").arg(typed));
    if (url.scheme() == u"http" && !isLoopback(url))
        return failure(ErrorCode::Invalid, QObject::tr("Plain http:// would show your sales and passwords to the "
                                                       "network. Use the server's https:// address."));
    return url.adjusted(QUrl::RemoveFragment);
}

Result<QJsonObject> ServerLink::get(const QString &route, const QUrlQuery &query, const StopFlag *cancel,
                                    std::chrono::milliseconds timeout) const
{
    return read(m_transport.exchange({urlOf(route, query), {}, m_token, timeout, cancel, m_pin}));
}

Result<BulkJson> ServerLink::getBulk(const QString &route, const QUrlQuery &query, const char *arrayName,
                                     const StopFlag *cancel) const
{
    return attempt([&] {
        const HttpReply reply =
            must(m_transport.exchange({urlOf(route, query), {}, m_token, limits::requestTimeout, cancel, m_pin}));
        BulkJson json(reply.body, arrayName);
        must(check(reply, json.fields()));
        return json;
    });
}

Result<QJsonObject> ServerLink::post(const QString &route, const QByteArray &body,
                                     std::chrono::milliseconds timeout) const
{
    return read(m_transport.exchange({urlOf(route, {}), body, m_token, timeout, nullptr, m_pin}));
}

std::function<Result<QJsonObject>()> ServerLink::beginPost(const QString &route, const QByteArray &body) const
{
    return
        [this, pending = m_transport.begin({urlOf(route, {}), body, m_token, limits::requestTimeout, nullptr, m_pin})] {
            return read(pending());
        };
}

void ServerLink::followRenewal(Replica &replica)
{
    if (m_newerPin.isEmpty())
        return;
    const Result<> stored = replica.write([&](Transaction &transaction) {
        // Unless someone has moved the till meanwhile.
        if (transaction.meta.text(LocalMeta::ServerPin).toLatin1() == m_pin.toHex())
            transaction.meta.set(LocalMeta::ServerPin, QString::fromLatin1(m_newerPin.toHex()));
    });
    // The old pin goes on working, so this can wait for the next cycle.
    if (!stored)
        return;
    writeIdentityFile(replica);
    m_pin = std::exchange(m_newerPin, {});
    logEvent("The server has renewed its certificate.");
}

void ServerLink::refuseReply(const QString &detail) const
{
    refuse(ErrorCode::BadReply,
           QObject::tr("The reply from %1 makes no sense (%2), so it was ignored.").arg(m_address.authority(), detail));
}

QUrl ServerLink::urlOf(const QString &route, const QUrlQuery &query) const
{
    QUrl url = m_address;
    url.setPath((url.path().endsWith(u'/') ? url.path().chopped(1) : url.path()) + route);
    url.setQuery(query);
    return url;
}

Result<QJsonObject> ServerLink::read(const Result<HttpReply> &reply) const
{
    if (!reply)
        return failure(reply.error());
    QJsonObject json = fromJsonText(reply->body).toObject();
    if (const Result<> checked = check(*reply, json); !checked)
        return failure(checked.error());
    return json;
}

Result<> ServerLink::check(const HttpReply &reply, const QJsonObject &body) const
{
    if (reply.status == 200 && body.value(u"protocol") == protocolVersion) {
        // A large reply may have been minutes on its way.
        constexpr qsizetype promptReplyBytes = 16'384;
        const Instant stated = parseInstant(body.value(u"server_time").toString());
        if (reply.body.size() < promptReplyBytes && stated != Instant())
            m_clockAhead = m_clock.now() - stated;
        m_newerPin = reply.newerPin;
        return {};
    }
    Error error = errorOf(reply, body);
    error.retryAfter = parseRetryAfter(reply.retryAfter, m_clock.now());
    return failure(error);
}

Error ServerLink::errorOf(const HttpReply &reply, const QJsonObject &body) const
{
    std::optional<ErrorCode> code = parseWireError(body.value(u"error").toString());
    if (code == ErrorCode::TooSlow)
        code = ErrorCode::Unreachable;
    if (code && body.contains(u"protocol"))
        return {*code,
                body.value(u"message").toString().left(limits::shortTextLength),
                {},
                body.value(u"ids").toVariant().toStringList()};
    if (reply.status == 413)
        return {ErrorCode::TooLarge,
                QObject::tr("%1 refuses a request as too large. Its proxy must accept bodies of %2 MB.")
                    .arg(m_address.authority(), QString::number(limits::pushBytes / limits::mebibyte))};
    if (reply.status == 429 || reply.status >= 500)
        return {ErrorCode::Unavailable, QObject::tr("The server at %1 is not available just now (HTTP %2).")
                                            .arg(m_address.authority(), QString::number(reply.status))};
    return {ErrorCode::BadReply,
            QObject::tr("%1 answered (HTTP %2), but not as an Evertill server. The network may be showing a login "
                        "page, or the address may be wrong.")
                .arg(m_address.authority(), QString::number(reply.status))};
}

} // namespace evertill
