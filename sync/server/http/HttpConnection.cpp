#include "sync/server/http/HttpConnection.h"

#include "sync/protocol/Secrets.h"
#include "sync/server/http/TlsStream.h"

#include <QObject>

#include <boost/asio/steady_timer.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/http.hpp>

#include <optional>

namespace evertill {

namespace {

namespace http = boost::beast::http;
using Socket = boost::asio::ip::tcp::socket;
using Failure = boost::system::error_code;
using Steady = std::chrono::steady_clock;

QString fromHttp(boost::beast::string_view text)
{
    return QString::fromUtf8(text.data(), qsizetype(text.size()));
}

/// A proxy adds the caller's address at the very end, to the last line or as a new one. All before it is the caller's
/// own word.
QString lastForwardedFor(const http::fields &headers)
{
    const auto [first, end] = headers.equal_range("X-Forwarded-For");
    return first == end ? QString() : fromHttp(std::prev(end)->value()).section(u',', -1).trimmed();
}

Steady::duration timeToCarry(std::uint64_t bytes)
{
    return limits::headerTime + std::chrono::seconds(bytes / limits::slowestBytesPerSecond);
}

/// Reads a request, has it served, writes the reply, and starts again. It lives as long as an operation holds it.
class Connection : public std::enable_shared_from_this<Connection>
{
public:
    Connection(const ConnectionHost &host, Socket socket)
        : m_host(host), m_socket(std::move(socket)), m_timer(m_socket.get_executor())
    {
        Failure ignored;
        m_peer = m_socket.remote_endpoint(ignored).address();
        if (m_peer.is_v6() && m_peer.to_v6().is_v4_mapped())
            m_peer = make_address_v4(boost::asio::ip::v4_mapped, m_peer.to_v6());
        ++m_host.metrics.connections;
    }

    ~Connection()
    {
        --m_host.metrics.connections;
        dropReply();
    }
    Q_DISABLE_COPY_MOVE(Connection)

    void start()
    {
        allow(limits::idleConnection);
        m_socket.async_receive(boost::asio::buffer(&m_firstByte, 1), Socket::message_peek,
                               then(&Connection::chooseStream));
    }

private:
    using Step = void (Connection::*)();
    using Handler = std::function<void(const Failure &, size_t)>;
    struct Served
    {
        /// Without its body.
        ApiReply reply;
        QString token;
        WaitingRoom::Ticket ticket = 0;
    };

    template <class Operation>
    void onStream(Operation operation)
    {
        if (m_tls)
            operation(*m_tls);
        else
            operation(m_socket);
    }

    void cancel()
    {
        Failure ignored;
        m_socket.cancel(ignored);
    }

    /// Ends whatever is being read or written after that long.
    void allow(Steady::duration time)
    {
        m_isLate = false;
        m_timer.expires_after(time);
        m_timer.async_wait([weak = weak_from_this()](const Failure &failure) {
            if (const auto self = weak.lock(); self && !failure && self->m_timer.expiry() <= Steady::now()) {
                self->cancel();
                // An operation of many steps may have been between two of them, so this repeats.
                self->allow(std::chrono::milliseconds(100));
                self->m_isLate = true;
            }
        });
    }

    void allowAnyTime() { m_timer.expires_at(Steady::time_point::max()); }

    /// A completion handler that goes on to `next`, or answers a request that cannot be read.
    Handler then(Step next)
    {
        return [self = shared_from_this(), next](const Failure &failure, size_t) {
            if (!failure)
                std::invoke(next, *self);
            else if (self->m_parser)
                self->refuseUnread(failure);
        };
    }

    void chooseStream()
    {
        if (m_firstByte != SSL3_RT_HANDSHAKE) {
            readHeader();
            return;
        }
        allow(limits::headerTime);
        m_tlsContext = m_host.tls.native_handle();
        m_tls.emplace(m_socket, m_host.tls.native_handle()).async_handshake(then(&Connection::awaitRequest));
    }

    void awaitRequest()
    {
        if (m_buffer.size() > 0) {
            readHeader();
            return;
        }
        allow(limits::idleConnection);
        onStream([&](auto &stream) {
            stream.async_read_some(m_buffer.prepare(512),
                                   Handler([self = shared_from_this()](const Failure &failure, size_t size) {
                                       self->m_buffer.commit(size);
                                       if (!failure)
                                           self->readHeader();
                                   }));
        });
    }

    void readHeader()
    {
        m_arrival = m_submitted = Steady::now();
        m_parser.emplace();
        m_parser->body_limit(std::numeric_limits<std::uint64_t>::max());
        allow(limits::headerTime);
        onStream([&](auto &stream) {
            http::async_read_header(stream, m_buffer, *m_parser, then(&Connection::checkHeader));
        });
    }

    ApiRequest requestSoFar() const
    {
        const auto &message = m_parser->get();
        const QString authorization = fromHttp(message[http::field::authorization]);
        const QString forwarded = m_host.isBehindProxy ? lastForwardedFor(message) : QString();
        return {.method = fromHttp(message.method_string()),
                .target = fromHttp(message.target()),
                .token = authorization.startsWith(u"Bearer ", Qt::CaseInsensitive) ? authorization.mid(7) : QString(),
                .peer = forwarded.isEmpty() ? QString::fromStdString(m_peer.to_string()) : forwarded,
                .encoding = fromHttp(message[http::field::content_encoding]).toLower().toLatin1(),
                .ifMatch = fromHttp(message[http::field::if_match]),
                .takesPacked = (m_tls || m_host.isBehindProxy)
                               && http::token_list(message[http::field::accept_encoding]).exists("deflate")};
    }

    qsizetype largestBody() const { return Api::largestBody(fromHttp(m_parser->get().target())); }

    std::uint64_t expectedBody() const
    {
        return m_parser->is_done() ? 0 : m_parser->content_length().value_or(largestBody());
    }

    void checkHeader()
    {
        if (!m_tls && !m_peer.is_loopback() && !m_host.isBehindProxy) {
            refuse(Api::errorReply({ErrorCode::Denied, QObject::tr("Use https:// to reach this server.")}));
        } else if (expectedBody() > std::uint64_t(largestBody())) {
            refuseUnread(http::error::body_limit);
        } else if (expectedBody() <= std::uint64_t(limits::uncountedBodyBytes)) {
            inviteBody();
        } else {
            ApiRequest probe = requestSoFar();
            probe.isProbe = true;
            allowAnyTime();
            m_host.submit(probe, [self = shared_from_this()](const ApiReply &reply) { self->makeRoom(reply); });
        }
    }

    void makeRoom(const ApiReply &probed)
    {
        if (probed.status != 200)
            refuse(probed);
        else if (m_share = m_host.budget.take(probed.tenantId, qsizetype(expectedBody())); !m_share)
            refuse(Api::errorReply({ErrorCode::Unavailable, "too many large requests are being read"}));
        else
            inviteBody();
    }

    void inviteBody()
    {
        m_parser->body_limit(largestBody());
        allow(timeToCarry(expectedBody()));
        if (boost::beast::iequals(m_parser->get()[http::field::expect], "100-continue")) {
            m_response = {http::status::continue_, 11};
            write(&Connection::readBody);
        } else {
            readBody();
        }
    }

    void readBody()
    {
        // Beast reads only as much at a time as the buffer has room for.
        m_buffer.reserve(size_t(std::min<std::uint64_t>(expectedBody(), 65536)));
        onStream([&](auto &stream) { http::async_read(stream, m_buffer, *m_parser, then(&Connection::serve)); });
    }

    void serve()
    {
        ApiRequest request = requestSoFar();
        request.body = QByteArray::fromStdString(m_parser->get().body());
        m_keepsAlive = m_parser->get().keep_alive() && m_parser->get().method() != http::verb::head;
        m_parser.reset();
        m_buffer.shrink_to_fit();
        if (request.method == u"GET" && request.target == u"/metrics")
            serveMetrics(request);
        else if (!waitsAtOnce(request))
            submit(request);
    }

    /// A pull that only goes on from the last one is checked when it is answered, which halves a fleet's queries.
    bool waitsAtOnce(const ApiRequest &request)
    {
        Served last = std::exchange(m_lastServed, {});
        last.reply.wait = Api::waitAfter(last.reply, request);
        if (last.reply.wait.count() == 0 || request.token != last.token
            || m_host.room.hadNews(last.reply.tenantId, last.ticket))
            return false;
        m_share.reset();
        wait(servedAgain(request), last.reply, m_host.room.ticket());
        return true;
    }

    /// Only a request with no body ever waits, so no body is kept.
    static ApiRequest servedAgain(const ApiRequest &request)
    {
        return {.method = request.method,
                .target = request.target,
                .token = request.token,
                .peer = request.peer,
                .takesPacked = request.takesPacked,
                .hasWaited = true};
    }

    void serveMetrics(const ApiRequest &request)
    {
        const bool hasToken = !m_host.metricsToken.isEmpty()
                              && secretDigest(request.token.toUtf8()) == secretDigest(m_host.metricsToken.toUtf8());
        if (hasToken || (m_host.metricsToken.isEmpty() && m_peer.is_loopback() && !m_host.isBehindProxy))
            respond({.body = m_host.metrics.text(), .route = "GET /metrics"}, "text/plain; version=0.0.4");
        else
            respond(Api::errorReply(
                {ErrorCode::Denied, QObject::tr("Send the server's EVERTILL_METRICS_TOKEN as a bearer token.")}));
    }

    void submit(const ApiRequest &request)
    {
        allowAnyTime();
        const WaitingRoom::Ticket ticket = m_host.room.ticket();
        const ApiRequest again = servedAgain(request);
        m_submitted = Steady::now();
        m_host.submit(request, [self = shared_from_this(), again, ticket](const ApiReply &reply) {
            self->m_share.reset();
            // A device leaves its pull behind to push, and wants that connection back for the next time.
            if (!reply.verdicts.isEmpty())
                self->m_host.room.wakeOwn(reply.tenantId, again.token);
            if (Steady::now() >= self->m_arrival + reply.wait) {
                self->m_lastServed = {reply, again.token, ticket};
                self->m_lastServed.reply.body.clear();
                self->respond(reply);
            } else if (self->m_host.room.hadNews(reply.tenantId, ticket)) {
                self->submit(again);
            } else {
                self->wait(again, reply, ticket);
            }
        });
    }

    /// Until there is news or the time is up, when the request is served again; or until the caller hangs up.
    void wait(const ApiRequest &request, const ApiReply &reply, WaitingRoom::Ticket ticket)
    {
        // Logs commonly give this status to a request whose caller hung up.
        const ApiReply abandoned{
            .status = 499, .route = reply.route, .tenantId = reply.tenantId, .deviceName = reply.deviceName};
        const auto end = [self = shared_from_this(), request, tenantId = reply.tenantId, ticket,
                          abandoned](bool serves) {
            if (self->m_waitingAs != ticket)
                return;
            self->m_waitingAs = 0;
            --self->m_host.metrics.waitingPulls;
            self->m_submitted = Steady::now();
            self->m_host.room.leave(tenantId, ticket);
            self->m_timer.cancel();
            self->cancel();
            if (serves)
                self->submit(request);
            else
                self->record(abandoned);
        };
        m_waitingAs = ticket;
        ++m_host.metrics.waitingPulls;
        m_host.room.enter(reply.tenantId, ticket, request.token, [end] { end(true); });
        m_timer.expires_at(m_arrival + reply.wait);
        m_timer.async_wait([end](const Failure &) { end(true); });
        m_socket.async_wait(Socket::wait_read, [end](const Failure &) { end(false); });
    }

    void refuseUnread(const Failure &failure)
    {
        if (m_isLate)
            refuse(
                Api::errorReply({ErrorCode::TooSlow, QObject::tr("The request took too long to reach the server.")}));
        else if (failure == http::error::body_limit)
            refuse(Api::errorReply(
                {ErrorCode::TooLarge, QObject::tr("The body is larger than %1 bytes.").arg(largestBody())}));
        else if (failure.category() == make_error_code(http::error::bad_method).category()
                 && failure != http::error::end_of_stream && failure != http::error::partial_message)
            refuse(Api::errorReply({ErrorCode::Invalid, QString::fromStdString(failure.message())}));
    }

    /// Answers a request that has not been read to its end.
    void refuse(const ApiReply &reply)
    {
        m_keepsAlive = false;
        m_parser.reset();
        m_share.reset();
        respond(reply);
    }

    void record(const ApiReply &reply)
    {
        m_host.log.add(reply, std::chrono::floor<std::chrono::milliseconds>(Steady::now() - m_arrival));
        m_host.metrics.add(reply, Steady::now() - m_submitted);
    }

    void respond(const ApiReply &reply, const char *type = "application/json")
    {
        record(reply);
        m_response = {http::status(reply.status), 11, reply.body.toStdString()};
        m_host.metrics.replyBytes += reply.body.size();
        m_response.set(http::field::content_type, type);
        if (reply.isPacked)
            m_response.set(http::field::content_encoding, "deflate");
        m_response.set(http::field::cache_control, "no-store");
        if (reply.retryAfter.count() > 0)
            m_response.set(http::field::retry_after, std::to_string(reply.retryAfter.count()));
        if (!reply.etag.isEmpty())
            m_response.set(http::field::etag, reply.etag.toStdString());
        if (!reply.ignored.isEmpty())
            m_response.set("Evertill-Ignored", reply.ignored.toStdString());
        // A till learns of a new certificate only from a new handshake.
        if (m_tls && m_tlsContext != m_host.tls.native_handle())
            m_keepsAlive = false;
        m_response.keep_alive(m_keepsAlive);
        m_response.prepare_payload();
        allow(timeToCarry(reply.body.size()));
        write(&Connection::finishReply);
    }

    void write(Step next)
    {
        onStream([&](auto &stream) { http::async_write(stream, m_response, then(next)); });
    }

    void dropReply()
    {
        m_host.metrics.replyBytes -= qint64(m_response.body().size());
        std::string().swap(m_response.body());
    }

    void finishReply()
    {
        dropReply();
        if (m_keepsAlive) {
            awaitRequest();
            return;
        }
        Failure ignored;
        m_socket.shutdown(Socket::shutdown_send, ignored);
        allow(limits::headerTime);
        discardTheRest();
    }

    /// Closing with bytes unread would reset the connection, and the caller might never see why it was refused.
    void discardTheRest()
    {
        m_buffer.clear();
        if (!m_isLate)
            m_socket.async_read_some(m_buffer.prepare(16'384), then(&Connection::discardTheRest));
    }

    const ConnectionHost &m_host;
    Socket m_socket;
    char m_firstByte = 0;
    std::optional<TlsStream> m_tls;
    const SSL_CTX *m_tlsContext = nullptr;
    boost::asio::ip::address m_peer;
    boost::asio::steady_timer m_timer;
    bool m_isLate = false;
    bool m_keepsAlive = false;
    Steady::time_point m_arrival;
    Steady::time_point m_submitted;
    WaitingRoom::Ticket m_waitingAs = 0;
    Served m_lastServed;
    BodyBudget::Share m_share;
    boost::beast::flat_buffer m_buffer;
    std::optional<http::request_parser<http::string_body>> m_parser;
    http::response<http::string_body> m_response;
};

} // namespace

void serveConnection(const ConnectionHost &host, Socket socket)
{
    std::make_shared<Connection>(host, std::move(socket))->start();
}

} // namespace evertill
