#pragma once

#include "sync/server/http/BodyBudget.h"
#include "sync/server/http/Metrics.h"
#include "sync/server/http/RequestLog.h"
#include "sync/server/http/WaitingRoom.h"

#include <boost/asio/ip/tcp.hpp>
#include <boost/asio/ssl/context.hpp>

namespace evertill {

/// What the connections of one listener share. All of it is used on the sockets' thread.
struct ConnectionHost
{
    /// It is replaced when the certificate changes.
    boost::asio::ssl::context &tls;
    /// Otherwise plain HTTP is only for callers on this machine.
    bool isBehindProxy;
    WaitingRoom &room;
    BodyBudget &budget;
    RequestLog &log;
    Metrics &metrics;
    /// Lets other machines read the metrics. Empty for none.
    QString metricsToken;
    /// Has a request served, and calls back on the sockets' thread.
    std::function<void(ApiRequest, std::function<void(const ApiReply &)>)> submit;
};

/// Serves requests on the socket, over TLS if that is how it starts, until either side is done.
void serveConnection(const ConnectionHost &host, boost::asio::ip::tcp::socket socket);

} // namespace evertill
