#pragma once

#include "sync/protocol/Result.h"

#include <QFile>

#include <memory>

namespace evertill {

/// A PostgreSQL of the server's own, in `<data folder>/postgres`, reachable only through a Unix socket in that
/// folder. Processes that name the same folder share it: the first starts it and the last stops it. Started by root,
/// it runs under an unprivileged account.
class PrivatePostgres
{
public:
    /// A long-lived process ties PostgreSQL to itself, so that killing it leaves nothing running. A short command
    /// must not: a server may have begun to use what it started.
    enum class Lifetime { TiedToProcess, Shared };

    static Result<std::unique_ptr<PrivatePostgres>> start(const QString &dataFolder, Lifetime lifetime);
    /// Whether start() would make a new one. False for a folder that cannot be looked into.
    static bool isMissingFrom(const QString &dataFolder);
    ~PrivatePostgres();
    Q_DISABLE_COPY_MOVE(PrivatePostgres)

    /// Valid in this process only.
    QString url() const { return urlOf("evertill"); }
    /// Starts PostgreSQL again if it has stopped. Call it on the main thread.
    Result<> keepRunning();

private:
    PrivatePostgres(QString folder, Lifetime lifetime);

    void openFolder();
    void initialise();
    void launch();
    void removeStaleLocks() const;
    void createDatabase() const;
    void stop();
    int spawn(const QStringList &command, bool tied) const;
    /// 0 if none is running.
    int postmaster();
    QString urlOf(const QString &database) const;
    QString logTail() const;

    QString m_folder;
    Lifetime m_lifetime;
    /// The folder as PostgreSQL sees it.
    QString m_shortPath;
    int m_folderHandle = -1;
    uint m_user = 0;
    uint m_group = 0;
    int m_child = 0;
    /// Locked alone while starting or stopping.
    QFile m_controlLock;
    /// Locked, shared, by every process that uses the database.
    QFile m_usersLock;
};

/// The path of one of PostgreSQL's programs: of that major version, since a cluster only runs under the one that made
/// it, or else of the newest installed. Throws a Refusal if there is none.
QString postgresProgram(const QString &name, const QString &version = {});

} // namespace evertill
