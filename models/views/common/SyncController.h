#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/views/common/BackupController.h"
#include "models/views/common/FileCourier.h"
#include "models/views/common/ServerFinder.h"
#include "models/views/common/TillSharing.h"
#include "sync/client/SyncWorker.h"

#include <QPointer>
#include <QTimer>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Runs the sync worker for a till that has a server, with the end of day, and puts its state into words.
class SyncController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    Q_PROPERTY(evertill::FileCourier *files READ files CONSTANT)
    Q_PROPERTY(evertill::BackupController *backups READ backups CONSTANT)
    Q_PROPERTY(bool joined READ joined NOTIFY changed)
    /// The server does not know this till, which must be enrolled again.
    Q_PROPERTY(bool forgotten READ forgotten NOTIFY changed)
    Q_PROPERTY(QString state READ state NOTIFY changed)
    Q_PROPERTY(QString headline READ headline NOTIFY changed)
    Q_PROPERTY(QString lastSuccess READ lastSuccess NOTIFY changed)
    Q_PROPERTY(QString explanation READ explanation NOTIFY changed)
    Q_PROPERTY(QString server READ server NOTIFY changed)
    Q_PROPERTY(int salesWaiting READ salesWaiting NOTIFY changed)
    /// Of the cycle that is running: "Sent 500, received 0". Empty between cycles.
    Q_PROPERTY(QString progress READ progress NOTIFY changed)
    Q_PROPERTY(int sentPercent READ sentPercent NOTIFY changed)
    /// Empty unless the computer's clock needs setting.
    Q_PROPERTY(QString clockWarning READ clockWarning NOTIFY changed)

public:
    SyncController(Replica &replica, const ShopProfile &shop);

    FileCourier *files() { return &m_files; }
    BackupController *backups() { return &m_backups; }
    const TillSharing &sharing() const { return m_sharing; }
    bool forgotten() const { return m_status.forgotten; }
    bool joined() const { return m_status.joined; }
    /// "idle", "syncing", "offline" or "error".
    QString state() const;
    /// "Offline, 12 sales waiting"
    QString headline() const;
    QString lastSuccess() const;
    QString explanation() const;
    QString server() const { return m_status.server; }

    int salesWaiting() const { return int(m_salesWaiting); }
    QString progress() const { return m_progress ? m_progress->describe() : QString(); }
    int sentPercent() const;
    QString clockWarning() const;

    Q_INVOKABLE void syncNow();
    Q_INVOKABLE void dismissClockWarning();
    /// Runs `work` on the worker's thread after its next cycle that succeeds. `done` then gets the outcome on this
    /// thread, if `listener` still exists.
    void runErrand(QObject *listener, const SyncWorker::Chore &work, const std::function<void(const Result<> &)> &done);
    void noteLocalChange();
    /// Starts the worker, if the till has joined a server and it is not running yet.
    void startIfJoined();

signals:
    void changed();
    /// The till has joined a server, or been revoked, or let back in.
    void standingChanged();

private:
    void doChores(Replica &replica, const ServerLink &link);
    void setState(SyncState state, const QString &error);
    void recount();
    QString waiting() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    SyncStatus m_status;
    qint64 m_salesWaiting = 0;
    std::optional<SyncProgress> m_progress;
    bool m_clockWarningIsDismissed = false;
    QMutex m_errandsMutex;
    QList<SyncWorker::Chore> m_errands;
    QTimer m_checkpoint;
    FileCourier m_files;
    BackupController m_backups;
    std::unique_ptr<SyncWorker> m_worker;
    TillSharing m_sharing;
    ServerFinder m_finder;
};

} // namespace evertill
