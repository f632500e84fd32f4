#include "sync/server/http/HttpListener.h"

#include "sync/server/feed/NewsListener.h"
#include "sync/server/http/HttpConnection.h"
#include "sync/server/http/RoutineNews.h"
#include "sync/server/http/Workers.h"

#include <QObject>
#include <QScopedValueRollback>

#include <boost/asio/post.hpp>
#include <boost/asio/signal_set.hpp>
#include <boost/asio/steady_timer.hpp>

#include <csignal>

namespace evertill {

namespace asio = boost::asio;
using SocketError = boost::system::error_code;
using Tcp = asio::ip::tcp;
using namespace std::chrono_literals;

namespace {

asio::ssl::context tlsContextFor(const TlsIdentity &identity)
{
    try {
        asio::ssl::context tls(asio::ssl::context::tls_server);
        SSL_CTX_set_min_proto_version(tls.native_handle(), TLS1_2_VERSION);
        // So that a key under a passphrase fails, instead of asking for it.
        tls.set_password_callback([](size_t, asio::ssl::context::password_purpose) { return std::string(); });
        tls.use_certificate_chain(asio::buffer(identity.certificate.constData(), size_t(identity.certificate.size())));
        tls.use_private_key(asio::buffer(identity.privateKey.constData(), size_t(identity.privateKey.size())),
                            asio::ssl::context::pem);
        if (SSL_CTX_check_private_key(tls.native_handle()) != 1)
            throw boost::system::system_error(make_error_code(boost::system::errc::invalid_argument));
        return tls;
    } catch (const boost::system::system_error &error) {
        refuse(
            ErrorCode::Invalid,
            QObject::tr(
                "The certificate and the key cannot be used (%1). They must be PEM files that belong together, with no passphrase.")
                .arg(QString::fromStdString(error.code().message())));
    }
}

} // namespace

class HttpListener::Core
{
public:
    Core(const Api &api, const Options &options)
        : m_api(api), m_databaseUrl(options.databaseUrl),
          m_operatorsIdentity(options.operatorsIdentity), m_host{m_tls,
                                                                 options.isBehindProxy,
                                                                 m_room,
                                                                 m_budget,
                                                                 m_log,
                                                                 m_metrics,
                                                                 options.metricsToken,
                                                                 std::bind_front(&Core::submit, this)}
    {}

    /// Reads the server's own identity, and has it served if it has changed. It waits for the database, so it is not
    /// for the sockets' thread while that runs.
    Result<> loadIdentity()
    {
        Postgres database(m_databaseUrl);
        return database.transact([&] {
            const TlsIdentity own = TlsIdentity::own(database);
            if (own.certificate == m_ownCertificate)
                return;
            // A whole new context, so that no session of the old key can be resumed.
            const auto fresh = std::make_shared<asio::ssl::context>(
                tlsContextFor(m_operatorsIdentity ? m_operatorsIdentity->endorsedBy(own) : own));
            asio::post(m_sockets, [this, fresh] { m_tls = std::move(*fresh); });
            m_ownCertificate = own.certificate;
        });
    }

    void bind(const QString &host, quint16 port)
    {
        const Tcp::endpoint endpoint =
            *Tcp::resolver(m_sockets).resolve(host.toStdString(), std::to_string(port)).begin();
        m_acceptor = Tcp::acceptor(m_sockets, endpoint);
    }

    quint16 port() const { return m_acceptor.local_endpoint().port(); }

    void run(const std::function<void()> &upkeep)
    {
        // Whoever reads the log may go away, and so may a peer to which OpenSSL is writing.
        std::ignore = std::signal(SIGPIPE, SIG_IGN);
        m_signals.async_wait([this](const SocketError &, int) { m_sockets.stop(); });
        accept();
        keepUp(upkeep);
        m_workers.emplace(m_databaseUrl);
        bool identityMayBeStale = false;
        const NewsListener listener(m_databaseUrl, [&](const QString &tenantId, News news) {
            // A renewal and a restore are news of no one tenant.
            if (tenantId.isEmpty() || identityMayBeStale)
                identityMayBeStale = !loadIdentity();
            asio::post(m_sockets, [this, tenantId, news] {
                if (news == News::Urgent) {
                    m_room.announce(tenantId);
                    return;
                }
                m_routineNews.add(tenantId, std::chrono::steady_clock::now());
                wakeInTurn();
            });
        });
        m_sockets.run();
        // Work in progress commits or rolls back; a device that gets no reply asks again.
        m_workers.reset();
    }

private:
    /// Calls `done` on the sockets' thread.
    void submit(ApiRequest request, std::function<void(const ApiReply &)> done)
    {
        if (m_metrics.requestsInHand >= limits::queuedRequests) {
            done(Api::errorReply({ErrorCode::Unavailable, "too many requests are waiting"}));
            return;
        }
        ++m_metrics.requestsInHand;
        // Tokens and keys alike end in a tenant, a holder and a secret. One that is false only takes a short turn.
        const QString tenantId = request.token.section(u'.', -3, -3);
        m_workers->add(tenantId, [this, turn = m_waking, request = std::move(request),
                                  done = std::move(done)](Postgres &database) mutable {
            constexpr qint64 roomForReplies = 32 * limits::mebibyte;
            request.needsSmallReply = m_metrics.replyBytes > roomForReplies;
            const ApiReply reply = m_api.handle(request, database);
            m_metrics.replyBytes += reply.body.size();
            asio::post(m_sockets, [this, turn = std::move(turn), reply, done = std::move(done)]() mutable {
                m_metrics.replyBytes -= reply.body.size();
                --m_metrics.requestsInHand;
                turn.reset();
                done(reply);
                wakeInTurn();
            });
        });
    }

    /// One tenant at a time, and only while a worker is idle.
    void wakeInTurn()
    {
        while (const auto due = m_routineNews.takeDue(std::chrono::steady_clock::now(), !m_workers->hasIdle())) {
            const QScopedValueRollback waking(m_waking, due->turn);
            m_room.announce(due->tenantId);
        }
        if (m_routineNews.isEmpty() || std::exchange(m_newsTimerRuns, true))
            return;
        m_newsTimer.expires_after(RoutineNews::longestTurn);
        m_newsTimer.async_wait([this](const SocketError &) {
            m_newsTimerRuns = false;
            wakeInTurn();
        });
    }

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
    std::optional<TlsIdentity> m_operatorsIdentity;
    QByteArray m_ownCertificate;
    RoutineNews m_routineNews;
    /// Only while routine news is waking requests.
    RoutineNews::Turn m_waking;
    bool m_newsTimerRuns = false;
    // Connections use these five until the sockets are gone.
    ConnectionHost m_host;
    Metrics m_metrics;
    BodyBudget m_budget;
    RequestLog m_log;
    asio::ssl::context m_tls{asio::ssl::context::tls_server};
    asio::io_context m_sockets{1};
    asio::signal_set m_signals{m_sockets, SIGTERM, SIGINT};
    Tcp::acceptor m_acceptor{m_sockets};
    asio::steady_timer m_acceptPause{m_sockets};
    asio::steady_timer m_upkeepTimer{m_sockets};
    asio::steady_timer m_newsTimer{m_sockets};
    WaitingRoom m_room;
    std::optional<Workers> m_workers;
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
        serveConnection(m_host, std::move(socket));
        accept();
    });
}

HttpListener::HttpListener(std::unique_ptr<Core> core) : m_core(std::move(core)) {}

HttpListener::~HttpListener() = default;

Result<std::unique_ptr<HttpListener>> HttpListener::listen(const Api &api, const Options &options)
{
    if (const Result<> confined = Postgres(options.databaseUrl, Postgres::Reach::OneTenant).transact([] {}); !confined)
        return failure(confined.error());
    auto core = std::make_unique<Core>(api, options);
    if (const Result<> loaded = core->loadIdentity(); !loaded)
        return failure(loaded.error());
    try {
        core->bind(options.host, options.port);
    } catch (const boost::system::system_error &error) {
        return failure(
            ErrorCode::Invalid,
            QObject::tr("Cannot listen on %1, port %2 (%3). Choose another address with --listen.")
                .arg(options.host, QString::number(options.port), QString::fromStdString(error.code().message())));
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
