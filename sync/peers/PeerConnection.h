#pragma once

#include "sync/peers/PeerSession.h"

#include <QSslSocket>
#include <QTimer>

namespace evertill {

/// A TLS connection to another device, with its PeerSession. Until the other has shown the key of one of the store's
/// devices, nothing is read from it and nothing is written. A message is its length in four bytes, and its JSON.
class PeerConnection : public QObject
{
    Q_OBJECT

public:
    PeerConnection(Replica &replica, PeerService service, const QSslConfiguration &tls, QObject *parent);

    void dial(const QString &host, quint16 port);
    void accept(qintptr descriptor);

    /// Null before it has opened, and once it has closed.
    PeerSession *session() { return m_session ? &*m_session : nullptr; }
    /// Empty until it has opened.
    const QString &peerId() const { return m_peerId; }
    bool isDialled() const { return m_isDialled; }
    /// Sends whatever the session has to say.
    void speak();
    void close(const Error &cause);

signals:
    void opened();
    /// It has taken in some messages, with so many new entries.
    void heard(qint64 entries);
    /// Once only. It then deletes itself.
    void closed(const evertill::Error &cause);

private:
    void open();
    void read();
    void guarded(const std::function<void()> &work);

    Replica &m_replica;
    PeerService m_service;
    QSslSocket m_socket;
    /// For the handshake, and then for each next message.
    QTimer m_deadline;
    std::optional<PeerSession> m_session;
    QString m_peerId;
    bool m_isDialled = false;
    bool m_isClosed = false;
};

} // namespace evertill
