#pragma once

#include "sync/peers/PeerWorker.h"

namespace evertill {

/// Runs the worker that shares with the store's other tills, for as long as the owner has that turned on.
class TillSharing : public QObject
{
    Q_OBJECT

public:
    explicit TillSharing(Replica &replica);

    bool isOn() const { return m_worker != nullptr; }
    /// The ids of the tills that it is connected to.
    const QStringList &peerIds() const { return m_peerIds; }
    /// Where the others can reach it.
    const QStringList &addresses() const { return m_addresses; }
    const QString &problem() const { return m_problem; }

    /// Starts, stops or restarts the worker, if the settings ask for that.
    void refresh();

signals:
    void changed();
    void syncWanted();

private:
    void start(const QString &typedAddresses);

    Replica &m_replica;
    QString m_typedAddresses;
    QStringList m_peerIds;
    QStringList m_addresses;
    QString m_problem;
    std::unique_ptr<PeerWorker> m_worker;
};

} // namespace evertill
