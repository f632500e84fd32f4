#pragma once

#include "sync/protocol/Result.h"

#include <QUrl>

#include <functional>
#include <memory>

namespace evertill {

class StopFlag;

struct HttpRequest
{
    QUrl url;
    /// A request with a body is a POST of JSON; one without is a GET.
    QByteArray body;
    QString token;
    /// Of silence.
    std::chrono::milliseconds timeout;
    /// If given, raising it ends this request with Cancelled.
    const StopFlag *cancel = nullptr;
    /// Of a certificate to accept, with those that its key has endorsed, although no authority vouches for them.
    QByteArray pin;
};

struct HttpReply
{
    int status = 0;
    QByteArray body;
    QByteArray retryAfter;
    /// Set if the server has renewed the certificate that the request pinned.
    QByteArray newerPin;
};

/// The engine's only view of the network. It belongs to the thread that made it.
class Transport
{
public:
    virtual ~Transport() = default;

    /// Waits for a whole reply of any status. A failure says nothing about whether the request arrived.
    virtual Result<HttpReply> exchange(const HttpRequest &request) = 0;

    /// Calling it waits for the reply. Dropping it gives that up.
    using Pending = std::function<Result<HttpReply>()>;
    /// Like exchange(), but others can begin before its reply has come.
    virtual Pending begin(const HttpRequest &request)
    {
        return [reply = exchange(request)] { return reply; };
    }
};

} // namespace evertill
