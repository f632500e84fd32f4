#pragma once

#include "sync/peers/PeerAddress.h"
#include "sync/peers/PeerService.h"

#include <QThread>

namespace evertill {

/// Runs a PeerHub on a thread of its own, with its own connection to the replica, so that no sale waits for it.
class PeerWorker : public QThread
{
    Q_OBJECT

public:
    struct Plan
    {
        PeerAddress listenOn;
        /// Where to look for other devices, beside the addresses that the server passes on.
        QList<PeerAddress> others;
    };

    PeerWorker(ReplicaSource source, Environment environment, PeerService service, Plan plan);
    ~PeerWorker() override;
    Q_DISABLE_COPY_MOVE(PeerWorker)

signals:
    /// With the addresses at which others can reach it.
    void listening(const QStringList &addresses);
    /// If only the listening has failed, it still calls the others.
    void failed(const QString &problem);
    /// These two are the hub's.
    void peersChanged(const QStringList &ids);
    void syncWanted();

protected:
    void run() override;

private:
    ReplicaSource m_source;
    Environment m_environment;
    PeerService m_service;
    Plan m_plan;
};

} // namespace evertill
