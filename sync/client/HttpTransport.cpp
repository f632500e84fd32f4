#include "sync/client/HttpTransport.h"

#include "sync/protocol/Limits.h"

#include "sync/protocol/Codes.h"
#include "sync/protocol/Entry.h"
#include <QEventLoop>
#include <QHostAddress>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>
#include <QSslConfiguration>

#include <openssl/crypto.h>

namespace evertill {

namespace {

/// Qt's network thread may still be releasing its part of OpenSSL as the program exits, so OpenSSL must not be taken
/// down then. Only its first caller can say so.
void keepOpenSslToTheEnd()
{
    OPENSSL_init_crypto(OPENSSL_INIT_NO_ATEXIT, nullptr);
}
Q_CONSTRUCTOR_FUNCTION(keepOpenSslToTheEnd)

} // namespace

HttpTransport::HttpTransport(const StopFlag *stop) : m_stop(stop) {}

HttpTransport::~HttpTransport() = default;

QNetworkReply *HttpTransport::send(const HttpRequest &request)
{
    // A connection that one pin let through must not serve another.
    if (std::exchange(m_pin, request.pin) != request.pin || !m_network) {
        m_leftBehind.reset();
        m_network = std::make_unique<QNetworkAccessManager>();
    }
    m_network->setProxy(isLoopback(request.url) ? QNetworkProxy::NoProxy : QNetworkProxy::DefaultProxy);

    QNetworkRequest outgoing(request.url);
    outgoing.setAttribute(QNetworkRequest::RedirectPolicyAttribute, QNetworkRequest::ManualRedirectPolicy);
    outgoing.setAttribute(QNetworkRequest::Http2AllowedAttribute, false);
    outgoing.setTransferTimeout(int(request.timeout.count()));
    outgoing.setHeader(QNetworkRequest::UserAgentHeader, "Evertill/" EVERTILL_VERSION);
    if (!request.body.isEmpty())
        outgoing.setHeader(QNetworkRequest::ContentTypeHeader, "application/json");
    if (!request.token.isEmpty())
        outgoing.setRawHeader("Authorization", "Bearer " + request.token.toLatin1());
    outgoing.setDecompressedSafetyCheckThreshold(limits::replyBytes);
    QByteArray body = request.body;
    if (body.size() > limits::unpackedBytes && request.url.scheme() == u"https") {
        body = deflated(body);
        outgoing.setRawHeader("Content-Encoding", "deflate");
    }
    QNetworkReply *reply = body.isEmpty() ? m_network->get(outgoing) : m_network->post(outgoing, body);
    QObject::connect(reply, &QNetworkReply::sslErrors, reply, [reply, pin = request.pin] {
        if (certificatePin(reply->sslConfiguration().peerCertificate().toDer()) == pin)
            reply->ignoreSslErrors();
    });
    return reply;
}

Result<HttpReply> HttpTransport::exchange(const HttpRequest &request)
{
    return HttpTransport::begin(request)();
}

Transport::Pending HttpTransport::begin(const HttpRequest &request)
{
    if (request.url.scheme() != u"https" && !isLoopback(request.url))
        return [] {
            return failure(ErrorCode::Invalid,
                           QObject::tr("Nothing is sent over plain http:// except to this computer."));
        };
    return [this, request, reply = std::shared_ptr<QNetworkReply>(send(request))] {
        Result<HttpReply> received = receive(request, reply.get());
        const bool hasBegun = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).isValid();
        if (request.cancel && request.cancel->isRaised() && !hasBegun && !reply->isFinished()) {
            // Should it bring a large page after all, that stalls instead of taking the line.
            reply->setReadBufferSize(limits::uncountedBodyBytes);
            m_leftBehind = reply;
        }
        return received;
    };
}

Result<HttpReply> HttpTransport::receive(const HttpRequest &request, QNetworkReply *reply) const
{
    QEventLoop loop;
    QByteArray body;
    const auto isTooLarge = [&] { return body.size() > limits::replyBytes; };
    const auto readMore = [&] {
        while (!isTooLarge() && reply->isOpen() && reply->bytesAvailable() > 0) {
            const QByteArray piece = reply->read(std::min<qint64>(reply->bytesAvailable(), limits::mebibyte));
            if (piece.isEmpty())
                break;
            body += piece;
        }
    };
    const auto isStopped = [&] {
        return (m_stop && m_stop->isRaised()) || (request.cancel && request.cancel->isRaised());
    };
    QObject::connect(reply, &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(reply, &QNetworkReply::readyRead, &loop, [&] {
        readMore();
        if (isTooLarge())
            loop.quit();
    });
    for (const StopFlag *flag : {m_stop, request.cancel}) {
        if (flag)
            QObject::connect(flag, &StopFlag::raised, &loop, &QEventLoop::quit);
    }
    if (!reply->isFinished() && !isStopped())
        loop.exec();
    readMore();

    if (isStopped())
        return failure(ErrorCode::Cancelled, QObject::tr("Stopped."));
    if (isTooLarge())
        return failure(ErrorCode::BadReply, QObject::tr("%1 sent a reply larger than any that an Evertill server "
                                                        "sends.")
                                                .arg(request.url.authority()));
    if (reply->error() == QNetworkReply::SslHandshakeFailedError
        && !reply->sslConfiguration().peerCertificate().isNull())
        return failure(
            ErrorCode::BadReply,
            QObject::tr(
                "The certificate of %1 is not the one that this till's code names, and no authority vouches for it. Nothing was sent. Check the address and the code.")
                .arg(request.url.authority()));
    // Errors from ContentAccessDenied on are only Qt's names for HTTP statuses.
    const int status = reply->attribute(QNetworkRequest::HttpStatusCodeAttribute).toInt();
    const bool broken = reply->error() != QNetworkReply::NoError && reply->error() < QNetworkReply::ContentAccessDenied;
    if (status == 0 || broken) {
        const bool timedOut = reply->error() == QNetworkReply::OperationCanceledError;
        return failure(
            ErrorCode::Unreachable,
            QObject::tr("The server at %1 cannot be reached (%2).")
                .arg(request.url.authority(), timedOut ? QObject::tr("no answer in time") : reply->errorString()));
    }
    return HttpReply{status, body, reply->rawHeader("Retry-After")};
}

bool isLoopback(const QUrl &url)
{
    return url.host() == u"localhost" || QHostAddress(url.host()).isLoopback();
}

} // namespace evertill
