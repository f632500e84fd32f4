#pragma once

#include "sync/server/Api.h"

namespace evertill {

/// Serves an Api over HTTP/1.1. One thread tends all the sockets, so an idle device costs no thread and no database
/// connection; a small pool of workers, each with a connection, does the work.
class HttpListener
{
public:
    /// Port 0 takes any free port.
    static Result<std::unique_ptr<HttpListener>> listen(const QString &host, quint16 port, const Api &api,
                                                        const QString &databaseUrl);
    ~HttpListener();
    Q_DISABLE_COPY_MOVE(HttpListener)

    quint16 port() const;
    /// Serves on this thread until SIGTERM or SIGINT. Calls `upkeep` on it every second.
    void run(const std::function<void()> &upkeep);

private:
    class Core;
    class Connection;

    explicit HttpListener(std::unique_ptr<Core> core);

    std::unique_ptr<Core> m_core;
};

} // namespace evertill
