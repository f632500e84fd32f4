#pragma once

#include "sync/nearby/Nearby.h"
#include "sync/peers/PeerAddress.h"
#include "sync/peers/PeerConnection.h"

#include <QPointer>
#include <QSslConfiguration>
#include <QTcpServer>

namespace evertill {

/// A device's connections to the others of its store, one to each. None of them leads: each passes on all that it has.
/// It belongs to one thread, which must run an event loop. Its calls throw a Refusal.
class PeerHub : public QTcpServer
{
    Q_OBJECT

public:
    PeerHub(Replica &replica, PeerService service);
    ~PeerHub() override;
    Q_DISABLE_COPY_MOVE(PeerHub)

    /// Gives the address with its port. The next sync tells the server, which tells the other devices.
    PeerAddress listenOn(const PeerAddress &address);
    /// From now on it calls the devices that it has no connection to: at the addresses that the server has passed on,
    /// and wherever they announce themselves.
    void keepDialling();
    /// It calls that address too, until a device answers there.
    void noteAddress(const PeerAddress &address);
    PeerConnection *dial(const PeerAddress &address);

    /// The ids of the devices that it is connected to, in order.
    QStringList peerIds() const;

signals:
    void peersChanged(const QStringList &ids);
    /// The server should hear from this device soon: it has taken entries from one that is offline, or has moved.
    void syncWanted();

protected:
    void incomingConnection(qintptr descriptor) override;

private:
    PeerConnection *addConnection();
    void keepOneTo(PeerConnection *opened);
    void noteCommit(const QSet<QString> &tables);
    void tick();
    void noteOwnAddresses();
    void dialMissing();
    void dialFound(const Announcement &till, const QHostAddress &sender);
    void saveContacts();
    QList<PeerConnection *> openConnections() const;

    Replica &m_replica;
    PeerService m_service;
    QString m_deviceId;
    QSslConfiguration m_tls;
    std::optional<PeerAddress> m_listening;
    bool m_dials = false;
    /// Oldest first.
    QList<PeerConnection *> m_connections;
    /// By address: the connection that was last dialled there, while it lasts.
    QHash<QString, QPointer<PeerConnection>> m_dialled;
    /// Those that have been noted, with the device that last answered at each.
    QMap<QString, QString> m_noted;
    /// By a device's id.
    QHash<QString, PeerContact> m_saved;
    /// The ids of the store's other devices that it has no connection to.
    QStringList m_missing;
    std::unique_ptr<Nearby> m_nearby;
    QTimer m_heartbeat;
    /// So that a run of sales costs one write.
    QTimer m_saving;
    /// After entries have come, so that their checkpoint does not fall to a sale.
    QTimer m_checkpoint;
};

} // namespace evertill
