#pragma once

#include "sync/server/api/Api.h"
#include "sync/server/http/TlsIdentity.h"

namespace evertill {

/// Serves an Api over HTTP/1.1, with TLS and without on one port. One thread tends all the sockets, so an idle device
/// costs no thread and no database connection; a small pool of workers, each with a connection, does the work.
class HttpListener
{
public:
    struct Options
    {
        QString host;
        /// 0 takes any free one.
        quint16 port = 0;
        QString databaseUrl;
        /// Served in place of the server's own, which endorses it.
        std::optional<TlsIdentity> operatorsIdentity;
        /// Takes plain HTTP from anywhere, and believes X-Forwarded-For.
        bool isBehindProxy = false;
        /// If given, GET /metrics takes this. Otherwise it is only for this machine, and not behind a proxy.
        QString metricsToken;
    };

    static Result<std::unique_ptr<HttpListener>> listen(const Api &api, const Options &options);
    ~HttpListener();
    Q_DISABLE_COPY_MOVE(HttpListener)

    quint16 port() const;
    /// Serves on this thread until SIGTERM or SIGINT. Calls `upkeep` on it every second.
    void run(const std::function<void()> &upkeep);

private:
    class Core;

    explicit HttpListener(std::unique_ptr<Core> core);

    std::unique_ptr<Core> m_core;
};

} // namespace evertill
