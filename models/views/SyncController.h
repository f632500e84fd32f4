#pragma once

#include "models/shop/ShopProfile.h"
#include "sync/client/SyncWorker.h"

#include <QTimer>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Runs the sync worker for a till that has a server, and puts its state into words for the chip.
class SyncController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    Q_PROPERTY(bool joined READ joined NOTIFY changed)
    Q_PROPERTY(QString state READ state NOTIFY changed)
    Q_PROPERTY(QString headline READ headline NOTIFY changed)
    Q_PROPERTY(QString lastSuccess READ lastSuccess NOTIFY changed)
    Q_PROPERTY(QString explanation READ explanation NOTIFY changed)
    Q_PROPERTY(QString server READ server NOTIFY changed)

public:
    SyncController(Replica &replica, const ShopProfile &shop);

    bool joined() const { return m_status.joined; }
    /// "idle", "syncing", "offline" or "error".
    QString state() const;
    /// "Offline, 12 sales waiting"
    QString headline() const;
    QString lastSuccess() const;
    QString explanation() const;
    QString server() const { return m_status.server; }

    Q_INVOKABLE void syncNow();
    void noteLocalChange();
    /// Starts the worker, if the till has joined a server and it is not running yet.
    void startIfJoined();

signals:
    void changed();
    /// Rows of these tables have arrived. During a long pull this comes a few times a second at most.
    void tablesChanged(const QSet<QString> &tables);

private:
    void setState(SyncState state, const QString &error);
    void recount();
    QString waiting() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    SyncStatus m_status;
    qint64 m_salesWaiting = 0;
    QSet<QString> m_arrived;
    QTimer m_announcement;
    std::unique_ptr<SyncWorker> m_worker;
};

} // namespace evertill
