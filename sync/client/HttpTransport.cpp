#include "sync/client/HttpTransport.h"

#include "sync/client/ChainVerdict.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"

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

/// Qt remembers the errors that were once ignored, and lets any later handshake through that has no others. It pairs an
/// error with whichever certificate was sent at that depth, so a stranger who sends the real server's behind their own
/// could repeat an error about an issuer. Only a server with this certificate, or one from an authority, can repeat
/// these.
bool isSafeToIgnore(const QSslError &error, const QSslCertificate &leaf)
{
    constexpr std::array kinds{QSslError::SelfSignedCertificate, QSslError::HostNameMismatch,
                               QSslError::CertificateExpired, QSslError::CertificateNotYetValid};
    return error.certificate() == leaf && std::ranges::find(kinds, error.error()) != kinds.end();
}

QString strangeCertificateMessage(const HttpRequest &request)
{
    const QString words =
        request.token.isEmpty()
            ? QObject::tr(
                "The certificate of %1 is not the one that this till's code names, and no authority vouches for it. Nothing was sent. Check the address and the code.")
            : QObject::tr(
                "The certificate of %1 is not the one that this till knows. Nothing was sent. If the server was replaced, get a new code and choose \"The server has moved\", or run evertill-cli join. If not, something else is answering at its address.");
    return words.arg(request.url.authority());
}

} // namespace

/// The connections for one pin. One that this pin has let through must not serve another.
class HttpTransport::PinnedNetwork : public QNetworkAccessManager
{
public:
    explicit PinnedNetwork(QByteArray pin) : m_pin(std::move(pin))
    {
        connect(this, &QNetworkAccessManager::sslErrors, this, &PinnedNetwork::checkHandshake);
    }

    const QByteArray &pin() const { return m_pin; }

    /// The signatures are checked only when the chain differs from the last.
    const ChainVerdict &verdictOn(const QNetworkReply &reply)
    {
        const QList<QSslCertificate> chain = reply.sslConfiguration().peerCertificateChain();
        if (std::exchange(m_lastChain, chain) != chain)
            m_lastVerdict = ChainVerdict::of(chain, m_pin);
        return m_lastVerdict;
    }

private:
    void checkHandshake(QNetworkReply *reply, const QList<QSslError> &errors)
    {
        const QSslCertificate leaf = reply->sslConfiguration().peerCertificate();
        // Without its argument, ignoreSslErrors() would also hold for every later connection to that address.
        if (verdictOn(*reply).isPinnedServer
            && std::ranges::all_of(errors, [&](const QSslError &error) { return isSafeToIgnore(error, leaf); }))
            reply->ignoreSslErrors(errors);
    }

    QByteArray m_pin;
    QList<QSslCertificate> m_lastChain;
    ChainVerdict m_lastVerdict;
};

HttpTransport::HttpTransport(const StopFlag *stop) : m_stop(stop) {}

HttpTransport::~HttpTransport() = default;

std::shared_ptr<QNetworkReply> HttpTransport::send(const HttpRequest &request)
{
    if (!m_network || m_network->pin() != request.pin) {
        m_leftBehind.reset();
        m_network = std::make_shared<PinnedNetwork>(request.pin);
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
    return {body.isEmpty() ? m_network->get(outgoing) : m_network->post(outgoing, body),
            [keptAlive = m_network](QNetworkReply *reply) { delete reply; }};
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
    const std::shared_ptr<QNetworkReply> reply = send(request);
    return [this, request, reply, network = m_network] {
        Result<HttpReply> received = receive(request, reply.get());
        if (received && request.url.scheme() == u"https")
            received->newerPin = network->verdictOn(*reply).newerPin;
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
        return failure(ErrorCode::BadReply, strangeCertificateMessage(request));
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
