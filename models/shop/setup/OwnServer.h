#pragma once

#include "models/shop/setup/Joining.h"
#include "sync/client/StopFlag.h"

namespace evertill {

/// The shop's server, where that is a service on this till's own computer. It is worked through the commands of
/// evertill-server. They take seconds, so none of this is for the window's thread. Its calls throw a Refusal.
class OwnServer
{
public:
    /// As "service status" gives it.
    struct Status
    {
        bool isRunning = false;
        quint16 port = 0;
        QString starts;
        QString backupFolder;
        std::optional<Instant> backedUpAt;

        bool isStopped() const { return starts == u"never"; }
    };

    /// Its data is beside the till's folder and not in it, so that neither is lost with the other.
    static QString folderOf(const Replica &replica);
    /// Quick. Whether the till's server is on this computer, and has a folder there.
    static bool mayServe(Replica &replica);

    OwnServer(Replica &replica, const StopFlag &stop) : m_replica(replica), m_stop(stop) {}

    /// For a till that has worked alone: sets the server up, joins it, lets the store's tills share among themselves,
    /// and makes a first backup. Gives the owner, signed in.
    Staff share(Transport &transport, const QString &email, const QString &password,
                const SyncCycle::Observer &observer);

    /// Nothing unless there is one, and it is this till's server.
    std::optional<Status> status() const;
    /// Does nothing if it is running, unless it is given another folder for its backups.
    void start(const QString &backupFolder = {}) const;
    /// Gives the file.
    QString backUp() const;
    /// Until start(). Its data stays.
    void stop() const;

private:
    QJsonObject command(const QStringList &arguments) const;

    Replica &m_replica;
    const StopFlag &m_stop;
};

} // namespace evertill
