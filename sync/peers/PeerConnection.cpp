#include "sync/peers/PeerConnection.h"

#include "sync/peers/PeerTls.h"

#include <QNetworkProxy>
#include <QtEndian>

namespace evertill {

namespace {

constexpr qint64 lengthBytes = 4;

} // namespace

PeerConnection::PeerConnection(Replica &replica, PeerService service, const QSslConfiguration &tls, QObject *parent)
    : QObject(parent), m_replica(replica), m_service(std::move(service))
{
    m_socket.setSslConfiguration(tls);
    m_socket.setProxy(QNetworkProxy::NoProxy);
    m_socket.setReadBufferSize(limits::peerMessageBytes + lengthBytes);
    connect(&m_socket, &QSslSocket::encrypted, this, [this] { guarded([this] { open(); }); });
    connect(&m_socket, &QSslSocket::readyRead, this, [this] { guarded([this] { read(); }); });
    connect(&m_socket, &QSslSocket::errorOccurred, this, [this] {
        close({ErrorCode::Unreachable, m_socket.errorString()});
    });
    connect(&m_deadline, &QTimer::timeout, this, [this] {
        // This thread may only have been busy.
        if (!m_session || !m_socket.waitForReadyRead(1))
            close({ErrorCode::Unreachable, tr("The other till does not answer.")});
    });
    m_deadline.start(limits::peerHandshakeTime);
}

void PeerConnection::dial(const QString &host, quint16 port)
{
    m_isDialled = true;
    m_socket.connectToHostEncrypted(host, port);
}

void PeerConnection::accept(qintptr descriptor)
{
    if (m_socket.setSocketDescriptor(descriptor))
        m_socket.startServerEncryption();
    else
        close({ErrorCode::Unreachable, m_socket.errorString()});
}

void PeerConnection::open()
{
    const PeerClaim claim = PeerClaim::of(m_socket.peerCertificate());
    const bool isKnown = must(m_replica.read([&](Transaction &transaction) {
        const std::optional<StoreTill> till = StoreTill::find(transaction, claim.deviceId);
        return till && !claim.publicKey.isEmpty() && till->publicKey == claim.publicKey
               && till->id != transaction.meta.text(LocalMeta::DeviceId);
    }));
    if (!isKnown)
        refuse(
            ErrorCode::Denied,
            tr("That is no other till of this store, as far as this one knows. A new till is known once both have synced with the server."));
    m_socket.setSocketOption(QAbstractSocket::LowDelayOption, 1);
    m_session.emplace(m_replica, claim.deviceId, m_service);
    m_peerId = claim.deviceId;
    m_deadline.start(3 * limits::peerHeartbeat);
    emit opened();
    speak();
}

void PeerConnection::read()
{
    const qint64 before = m_session ? m_session->received() : 0;
    while (m_session && m_socket.bytesAvailable() >= lengthBytes) {
        const qint64 length = qFromBigEndian<quint32>(m_socket.peek(lengthBytes).constData());
        if (length > limits::peerMessageBytes)
            refuse(ErrorCode::TooLarge, tr("The other till has sent more than one message may hold."));
        if (m_socket.bytesAvailable() < lengthBytes + length)
            break;
        m_socket.skip(lengthBytes);
        m_session->receive(m_socket.read(length));
        m_deadline.start();
    }
    speak();
    if (m_session)
        emit heard(m_session->received() - before);
}

void PeerConnection::speak()
{
    guarded([this] {
        for (const QByteArray &message : m_session ? m_session->takeMessages() : QList<QByteArray>()) {
            QByteArray length(lengthBytes, 0);
            qToBigEndian(quint32(message.size()), length.data());
            m_socket.write(length + message);
        }
        if (m_socket.bytesToWrite() + m_socket.encryptedBytesToWrite() > 3 * limits::peerMessageBytes)
            refuse(ErrorCode::Unreachable, tr("The other till does not answer."));
        if (m_session)
            m_socket.flush();
    });
}

void PeerConnection::guarded(const std::function<void()> &work)
{
    if (const Result<> outcome = m_isClosed ? Result<>() : attempt(work); !outcome)
        close(outcome.error());
}

void PeerConnection::close(const Error &cause)
{
    if (std::exchange(m_isClosed, true))
        return;
    m_deadline.stop();
    if (m_session)
        m_session->end();
    m_session.reset();
    // Not from inside one of the socket's own signals.
    deleteLater();
    emit closed(cause);
}

} // namespace evertill
