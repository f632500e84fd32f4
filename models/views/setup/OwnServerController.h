#pragma once

#include "models/shop/setup/OwnServer.h"
#include "models/views/common/BackgroundTask.h"
#include "models/views/common/SyncController.h"
#include "models/views/staff/Session.h"

namespace evertill {

/// "Share this shop from this computer", and that server afterwards. It starts the server whenever the till finds it
/// down, whoever is signed in.
class OwnServerController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    /// The till's server is this computer's.
    Q_PROPERTY(bool exists READ exists NOTIFY changed)
    Q_PROPERTY(bool isStopped READ isStopped NOTIFY changed)
    /// Whether it runs, and when it starts by itself.
    Q_PROPERTY(QString summary READ summary NOTIFY changed)
    Q_PROPERTY(QString lastBackup READ lastBackup NOTIFY changed)
    Q_PROPERTY(bool backupIsLate READ backupIsLate NOTIFY changed)
    Q_PROPERTY(QString backupFolder READ backupFolder NOTIFY changed)
    /// Empty unless it is doing what somebody has asked for.
    Q_PROPERTY(QString progress MEMBER m_progress NOTIFY changed)
    Q_PROPERTY(QString outcome MEMBER m_outcome NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    OwnServerController(Replica &replica, const ShopProfile &shop, SyncController &sync);

    bool exists() const { return m_status.has_value(); }
    bool isStopped() const { return status().isStopped(); }
    QString summary() const;
    QString lastBackup() const;
    bool backupIsLate() const;
    QString backupFolder() const { return status().backupFolder; }

    /// These four are for an owner.
    Q_INVOKABLE void share(evertill::Session *session, const QString &password);
    Q_INVOKABLE void backUp(evertill::Session *session, const QString &folder);
    /// After a last backup.
    Q_INVOKABLE void stop(evertill::Session *session);
    Q_INVOKABLE void start(evertill::Session *session);
    Q_INVOKABLE void refresh();
    Q_INVOKABLE void dismiss();

signals:
    void changed();

private:
    /// Gives what to say of it.
    using Work = std::function<QString(OwnServer &, const BackgroundTask::Tools &)>;

    OwnServer::Status status() const { return m_status.value_or(OwnServer::Status()); }
    void run(const QString &progress, const Work &work);
    void runAsOwner(const Session &session, const QString &progress, const Work &work);
    void noteStatus(const std::optional<OwnServer::Status> &status);

    Replica &m_replica;
    const ShopProfile &m_shop;
    SyncController &m_sync;
    std::optional<OwnServer::Status> m_status;
    QString m_progress;
    QString m_outcome;
    QString m_problem;
    /// Why it could not be started, the last time that was tried unasked.
    QString m_startProblem;
    QTimer m_watch;
    BackgroundTask m_looking;
    BackgroundTask m_task;
};

} // namespace evertill
