#include "sync/server/HttpListener.h"

#include "sync/protocol/Limits.h"
#include "sync/server/NewsListener.h"
#include "sync/server/WaitingRoom.h"

#include <QDebug>
#include <QObject>

#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>
#include <boost/asio/thread_pool.hpp>
#include <boost/beast/core/flat_buffer.hpp>
#include <boost/beast/core/tcp_stream.hpp>
#include <boost/beast/http.hpp>

#include <optional>

namespace evertill {

namespace asio = boost::asio;
namespace http = boost::beast::http;
using SocketError = boost::system::error_code;
using Tcp = asio::ip::tcp;
using namespace std::chrono_literals;

class HttpListener::Core
{
public:
    Core(const Api &api, QString databaseUrl) : m_api(api), m_databaseUrl(std::move(databaseUrl)) {}

    void bind(const QString &host, quint16 port)
    {
        const Tcp::endpoint endpoint =
            *Tcp::resolver(m_sockets).resolve(host.toStdString(), std::to_string(port)).begin();
        m_acceptor = Tcp::acceptor(m_sockets, endpoint);
    }

    quint16 port() const { return m_acceptor.local_endpoint().port(); }

    void run(const std::function<void()> &upkeep)
    {
        m_signals.async_wait([this](const SocketError &, int) { m_sockets.stop(); });
        accept();
        keepUp(upkeep);
        const NewsListener news(m_databaseUrl, [this](const QString &tenantId) {
            asio::post(m_sockets, [this, tenantId] { m_room.announce(tenantId); });
        });
        m_sockets.run();
        // Work in progress commits or rolls back; a device that gets no reply asks again.
        m_workers.stop();
        m_workers.join();
    }

    WaitingRoom &room() { return m_room; }

    /// Calls `done` on the sockets' thread.
    void submit(ApiRequest request, std::function<void(const ApiReply &)> done)
    {
        if (m_queued >= limits::queuedRequests) {
            done(Api::errorReply({ErrorCode::Unavailable, "too many requests are waiting"}));
            return;
        }
        ++m_queued;
        asio::post(m_workers, [this, request = std::move(request), done = std::move(done)]() mutable {
            thread_local Postgres database(m_databaseUrl);
            asio::post(m_sockets, [this, reply = m_api.handle(request, database), done = std::move(done)] {
                --m_queued;
                done(reply);
            });
        });
    }

private:
    void accept();

    void keepUp(const std::function<void()> &upkeep)
    {
        m_upkeepTimer.expires_after(1s);
        m_upkeepTimer.async_wait([this, &upkeep](const SocketError &) {
            upkeep();
            keepUp(upkeep);
        });
    }

    const Api &m_api;
    QString m_databaseUrl;
    int m_queued = 0;
    asio::io_context m_sockets{1};
    asio::signal_set m_signals{m_sockets, SIGTERM, SIGINT};
    Tcp::acceptor m_acceptor{m_sockets};
    asio::steady_timer m_acceptPause{m_sockets};
    asio::steady_timer m_upkeepTimer{m_sockets};
    WaitingRoom m_room;
    asio::thread_pool m_workers{limits::serverWorkers};
};

/// Reads a request, has it served, writes the reply, and starts again. It lives as long as an operation holds it.
class HttpListener::Connection : public std::enable_shared_from_this<Connection>
{
public:
    Connection(Core &core, Tcp::socket socket)
        : m_core(core), m_stream(std::move(socket)), m_waitEnd(m_stream.get_executor())
    {}

    void readHeader()
    {
        m_parser.emplace();
        m_parser->body_limit(std::numeric_limits<std::uint64_t>::max());
        m_stream.expires_after(limits::idleConnection);
        http::async_read_header(m_stream, m_buffer, *m_parser, then(&Connection::checkHeader));
    }

private:
    /// A completion handler that goes on to `next`, or answers a request that cannot be read.
    std::function<void(const SocketError &, size_t)> then(void (Connection::*next)())
    {
        return [self = shared_from_this(), next](const SocketError &error, size_t) {
            if (!error)
                std::invoke(next, *self);
            else if (error == http::error::body_limit)
                self->refuseSize();
            else if (error.category() == make_error_code(http::error::bad_method).category()
                     && error != http::error::end_of_stream && error != http::error::partial_message)
                self->respond(Api::errorReply({ErrorCode::Invalid, QString::fromStdString(error.message())}), false);
        };
    }

    QString target() const { return QString::fromStdString(std::string(m_parser->get().target())); }

    void checkHeader()
    {
        const auto largest = std::uint64_t(Api::largestBody(target()));
        m_stream.expires_after(limits::transferTime);
        if (m_parser->content_length().value_or(0) > largest) {
            refuseSize();
            return;
        }
        m_parser->body_limit(largest);
        if (boost::beast::iequals(m_parser->get()[http::field::expect], "100-continue")) {
            m_response = {http::status::continue_, 11};
            http::async_write(m_stream, m_response, then(&Connection::readBody));
        } else {
            readBody();
        }
    }

    void readBody()
    {
        // Beast reads only as much at a time as the buffer has room for.
        if (!m_parser->is_done())
            m_buffer.reserve(size_t(std::min<std::uint64_t>(m_parser->content_length().value_or(0), 65536)));
        http::async_read(m_stream, m_buffer, *m_parser, then(&Connection::serve));
    }

    void serve()
    {
        const auto &message = m_parser->get();
        const QString authorization = QString::fromStdString(std::string(message[http::field::authorization]));
        ApiRequest request{QString::fromStdString(std::string(message.method_string())), target(),
                           authorization.startsWith(u"Bearer ", Qt::CaseInsensitive) ? authorization.mid(7) : QString(),
                           QByteArray::fromStdString(message.body())};
        const bool keepAlive = message.keep_alive() && message.method() != http::verb::head;
        m_parser.reset();
        m_buffer.shrink_to_fit();
        m_arrival = std::chrono::steady_clock::now();
        submit(request, keepAlive);
    }

    void submit(const ApiRequest &request, bool keepAlive)
    {
        const WaitingRoom::Ticket ticket = m_core.room().ticket();
        // Only a request with no body ever waits, so no body is kept.
        const ApiRequest again{request.method, request.target, request.token};
        m_core.submit(request, [self = shared_from_this(), again, keepAlive, ticket](const ApiReply &reply) {
            if (std::chrono::steady_clock::now() >= self->m_arrival + reply.wait)
                self->respond(reply, keepAlive);
            else if (self->m_core.room().hadNews(reply.tenantId, ticket))
                self->submit(again, keepAlive);
            else
                self->wait(again, keepAlive, reply, ticket);
        });
    }

    /// Until there is news or the time is up, when the request is served again; or until the caller hangs up.
    void wait(const ApiRequest &request, bool keepAlive, const ApiReply &reply, WaitingRoom::Ticket ticket)
    {
        const auto end = [self = shared_from_this(), request, keepAlive, tenantId = reply.tenantId,
                          ticket](bool serves) {
            if (self->m_waitingAs != ticket)
                return;
            self->m_waitingAs = 0;
            self->m_core.room().leave(tenantId, ticket);
            self->m_waitEnd.cancel();
            self->m_stream.cancel();
            if (serves)
                self->submit(request, keepAlive);
        };
        m_waitingAs = ticket;
        m_core.room().enter(reply.tenantId, ticket, [end] { end(true); });
        m_waitEnd.expires_at(m_arrival + reply.wait);
        m_waitEnd.async_wait([end](const SocketError &) { end(true); });
        m_stream.socket().async_wait(Tcp::socket::wait_read, [end](const SocketError &) { end(false); });
    }

    void refuseSize()
    {
        respond(Api::errorReply({ErrorCode::TooLarge,
                                 QObject::tr("The body is larger than %1 bytes.").arg(Api::largestBody(target()))}),
                false);
    }

    void respond(const ApiReply &reply, bool keepAlive)
    {
        if (!reply.fault.isEmpty())
            qWarning().noquote() << "A request failed:" << reply.fault;
        m_response = {http::status(reply.status), 11, reply.body.toStdString()};
        m_response.set(http::field::content_type, "application/json");
        m_response.set(http::field::cache_control, "no-store");
        if (m_response.result() == http::status::service_unavailable)
            m_response.set(http::field::retry_after, "2");
        m_response.keep_alive(keepAlive);
        m_response.prepare_payload();
        m_stream.expires_after(limits::transferTime);
        http::async_write(m_stream, m_response, then(&Connection::finishReply));
    }

    void finishReply()
    {
        const bool keepAlive = m_response.keep_alive();
        std::string().swap(m_response.body());
        if (keepAlive)
            readHeader();
    }

    Core &m_core;
    boost::beast::tcp_stream m_stream;
    std::chrono::steady_clock::time_point m_arrival;
    asio::steady_timer m_waitEnd;
    WaitingRoom::Ticket m_waitingAs = 0;
    boost::beast::flat_buffer m_buffer;
    std::optional<http::request_parser<http::string_body>> m_parser;
    http::response<http::string_body> m_response;
};

void HttpListener::Core::accept()
{
    m_acceptor.async_accept([this](const SocketError &error, Tcp::socket socket) {
        if (error) {
            // Most likely out of file handles. Trying again at once would only spin.
            m_acceptPause.expires_after(100ms);
            m_acceptPause.async_wait([this](const SocketError &) { accept(); });
            return;
        }
        SocketError ignored;
        socket.set_option(Tcp::no_delay(true), ignored);
        std::make_shared<Connection>(*this, std::move(socket))->readHeader();
        accept();
    });
}

HttpListener::HttpListener(std::unique_ptr<Core> core) : m_core(std::move(core)) {}

HttpListener::~HttpListener() = default;

Result<std::unique_ptr<HttpListener>> HttpListener::listen(const QString &host, quint16 port, const Api &api,
                                                           const QString &databaseUrl)
{
    auto core = std::make_unique<Core>(api, databaseUrl);
    try {
        core->bind(host, port);
    } catch (const boost::system::system_error &error) {
        return failure(ErrorCode::Invalid,
                       QObject::tr("Cannot listen on %1, port %2 (%3). Choose another address with --listen.")
                           .arg(host, QString::number(port), QString::fromStdString(error.code().message())));
    }
    return std::unique_ptr<HttpListener>(new HttpListener(std::move(core)));
}

quint16 HttpListener::port() const
{
    return m_core->port();
}

void HttpListener::run(const std::function<void()> &upkeep)
{
    m_core->run(upkeep);
}

} // namespace evertill
