#pragma once

#include "sync/client/StopFlag.h"
#include "sync/client/Transport.h"

class QNetworkReply;

namespace evertill {

/// The real network. It never follows a redirect, and speaks plain HTTP only to this machine. It blocks its thread,
/// so it is not for the window's.
class HttpTransport : public Transport
{
public:
    explicit HttpTransport(const StopFlag *stop = nullptr);
    ~HttpTransport() override;
    Q_DISABLE_COPY_MOVE(HttpTransport)

    Result<HttpReply> exchange(const HttpRequest &request) override;
    Pending begin(const HttpRequest &request) override;

private:
    class PinnedNetwork;

    std::shared_ptr<QNetworkReply> send(const HttpRequest &request);
    Result<HttpReply> receive(const HttpRequest &request, QNetworkReply *reply) const;

    const StopFlag *m_stop;
    /// Its replies keep it alive too, so another can take its place while they are pending.
    std::shared_ptr<PinnedNetwork> m_network;
    /// A pull whose wait was cancelled. Hanging up on it would cost a new connection, and so a TLS handshake, for each
    /// sale. The server ends it after that sale's push.
    std::shared_ptr<QNetworkReply> m_leftBehind;
};

bool isLoopback(const QUrl &url);

} // namespace evertill
