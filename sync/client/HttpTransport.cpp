#include "sync/client/HttpTransport.h"

#include "sync/protocol/Limits.h"

#include <QEventLoop>
#include <QHostAddress>
#include <QNetworkAccessManager>
#include <QNetworkProxy>
#include <QNetworkReply>

namespace evertill {

HttpTransport::HttpTransport(const StopFlag *stop) : m_stop(stop) {}

HttpTransport::~HttpTransport() = default;

Result<HttpReply> HttpTransport::exchange(const HttpRequest &request)
{
    if (!m_network)
        m_network = std::make_unique<QNetworkAccessManager>();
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
    const std::unique_ptr<QNetworkReply> reply(request.body.isEmpty() ? m_network->get(outgoing)
                                                                      : m_network->post(outgoing, request.body));

    QEventLoop loop;
    const auto isTooLarge = [&] { return reply->bytesAvailable() > limits::replyBytes; };
    const auto isStopped = [&] {
        return (m_stop && m_stop->isRaised()) || (request.cancel && request.cancel->isRaised());
    };
    QObject::connect(reply.get(), &QNetworkReply::finished, &loop, &QEventLoop::quit);
    QObject::connect(reply.get(), &QNetworkReply::readyRead, &loop, [&] {
        if (isTooLarge())
            loop.quit();
    });
    for (const StopFlag *flag : {m_stop, request.cancel}) {
        if (flag)
            QObject::connect(flag, &StopFlag::raised, &loop, &QEventLoop::quit);
    }
    if (!reply->isFinished() && !isStopped())
        loop.exec();

    if (isStopped())
        return failure(ErrorCode::Cancelled, QObject::tr("Stopped."));
    if (isTooLarge())
        return failure(ErrorCode::BadReply, QObject::tr("%1 sent a reply larger than any that an Evertill server "
                                                        "sends.")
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
    return HttpReply{status, reply->readAll(), reply->rawHeader("Retry-After")};
}

bool isLoopback(const QUrl &url)
{
    return url.host() == u"localhost" || QHostAddress(url.host()).isLoopback();
}

} // namespace evertill
