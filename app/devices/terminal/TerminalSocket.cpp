#include "app/devices/terminal/TerminalSocket.h"

#include <QEventLoop>
#include <QNetworkProxy>
#include <QSslConfiguration>
#include <QThread>
#include <QTimer>

namespace evertill {

namespace {

constexpr std::chrono::milliseconds aMoment{25};

void checkNotStopped(const TerminalControls &controls)
{
    if (controls.isStopped())
        refuse(ErrorCode::Cancelled, QObject::tr("The till stopped waiting for the terminal."));
}

[[noreturn]] void refuseSilent()
{
    refuse(ErrorCode::Unreachable, QObject::tr("The card terminal has stopped answering."));
}

} // namespace

TerminalSocket::TerminalSocket(const PeerAddress &address, const TerminalControls &controls) : m_controls(controls)
{
    m_socket.setProxy(QNetworkProxy::NoProxy);
    m_socket.connectToHost(address.host, address.port);
    const QDeadlineTimer deadline(controls.promptly);
    while (m_socket.state() != QAbstractSocket::ConnectedState) {
        if (m_socket.state() == QAbstractSocket::UnconnectedState || deadline.hasExpired())
            refuse(
                ErrorCode::Unreachable,
                QObject::tr("The card terminal at %1 does not answer. Check that it is on, and on the shop's network.")
                    .arg(address.toString()));
        waitAMoment();
    }
    m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
}

void TerminalSocket::waitAMoment()
{
    checkNotStopped(m_controls);
    QEventLoop loop;
    QTimer::singleShot(aMoment, &loop, &QEventLoop::quit);
    QObject::connect(&m_socket, &QSslSocket::readyRead, &loop, &QEventLoop::quit);
    QObject::connect(&m_socket, &QSslSocket::bytesWritten, &loop, &QEventLoop::quit);
    QObject::connect(&m_socket, &QSslSocket::encrypted, &loop, &QEventLoop::quit);
    QObject::connect(&m_socket, &QSslSocket::stateChanged, &loop, &QEventLoop::quit);
    loop.exec();
    checkNotStopped(m_controls);
}

void TerminalSocket::encrypt(const QByteArray &authority, const QStringList &names)
{
    QSslConfiguration tls;
    tls.setProtocol(QSsl::TlsV1_2OrLater);
    tls.setCaCertificates(QSslCertificate::fromData(authority));
    tls.setPeerVerifyMode(QSslSocket::VerifyPeer);
    // A resumed session would show no certificate.
    tls.setSslOption(QSsl::SslOptionDisableSessionTickets, true);
    m_socket.setSslConfiguration(tls);
    QString fault;
    QObject judge;
    QObject::connect(&m_socket, &QSslSocket::sslErrors, &judge, [&](const QList<QSslError> &errors) {
        for (const QSslError &error : errors)
            fault = error.error() == QSslError::HostNameMismatch ? fault : error.errorString();
        if (fault.isEmpty())
            m_socket.ignoreSslErrors(errors);
    });
    m_socket.startClientEncryption();
    const QDeadlineTimer deadline(m_controls.promptly);
    while (!m_socket.isEncrypted() && fault.isEmpty()) {
        if (isClosed() || deadline.hasExpired())
            refuse(ErrorCode::Unreachable, QObject::tr("The card terminal did not set up an encrypted connection."));
        waitAMoment();
    }
    const QString name = m_socket.peerCertificate().subjectInfo(QSslCertificate::CommonName).value(0);
    if (fault.isEmpty() && !names.contains(name, Qt::CaseInsensitive))
        fault = QObject::tr("it is for %1").arg(name.left(80));
    if (!fault.isEmpty())
        refuse(ErrorCode::Denied,
               QObject::tr("The card terminal's certificate is not trusted (%1). Check the terminal's "
                           "id and the root certificate in Settings.")
                   .arg(fault));
}

void TerminalSocket::send(const QByteArray &bytes)
{
    checkNotStopped(m_controls);
    const QDeadlineTimer deadline(m_controls.promptly);
    if (m_socket.state() != QAbstractSocket::ConnectedState || m_socket.write(bytes) != bytes.size())
        refuseSilent();
    m_socket.flush();
    while (m_socket.bytesToWrite() + m_socket.encryptedBytesToWrite() > 0) {
        if (m_socket.state() != QAbstractSocket::ConnectedState || deadline.hasExpired())
            refuseSilent();
        waitAMoment();
    }
}

bool TerminalSocket::receive(QByteArray &buffer, QDeadlineTimer deadline)
{
    constexpr qsizetype mostBytes = 1 << 20;
    checkNotStopped(m_controls);
    if (isClosed() || deadline.hasExpired())
        refuseSilent();
    if (m_socket.bytesAvailable() == 0)
        waitAMoment();
    const QByteArray bytes = m_socket.bytesAvailable() > 0 ? m_socket.readAll() : QByteArray();
    buffer += bytes;
    if (buffer.size() > mostBytes)
        refuseGarbled();
    return !bytes.isEmpty();
}

void pauseFor(std::chrono::milliseconds length, const TerminalControls &controls)
{
    for (const QDeadlineTimer end(length); !end.hasExpired(); QThread::msleep(aMoment.count()))
        checkNotStopped(controls);
}

void refuseGarbled()
{
    refuse(ErrorCode::BadReply, QObject::tr("The card terminal's answer could not be understood."));
}

void refuseBusy()
{
    refuse(ErrorCode::Unavailable, QObject::tr("The card terminal is busy. Finish what it shows, and try again."));
}

TerminalResult withRetries(const TerminalControls &controls, const std::function<TerminalResult()> &ask)
{
    constexpr int tries = 3;
    for (int count = 1; count < tries; ++count) {
        const Result<TerminalResult> result = attempt(ask);
        if (result || !result.error().meansTryLater())
            return must(result);
        pauseFor(controls.promptly / 5, controls);
    }
    return ask();
}

void checkNotCancelled(const TerminalControls &controls)
{
    if (controls.isCancelled())
        refuse(ErrorCode::Cancelled, QObject::tr("It was cancelled."));
}

} // namespace evertill
