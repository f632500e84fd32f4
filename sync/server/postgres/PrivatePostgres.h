#pragma once

#include "sync/protocol/Result.h"

#include <QFile>
#include <QMap>
#include <QScopeGuard>

#include <functional>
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
    /// The major version of PostgreSQL that made the folder, and that alone can run it. 0 if it does not say.
    static int versionIn(const QString &dataFolder);
    /// Copies the database into the format of that installed version, compares each table's count of rows, and only
    /// then puts the copy in its place. Returns where the old one now is. Refuses while another process uses it.
    static Result<QString> upgrade(const QString &dataFolder, int version);
    ~PrivatePostgres();
    Q_DISABLE_COPY_MOVE(PrivatePostgres)

    /// Valid in this process only.
    QString url() const { return urlOf("evertill"); }
    /// Starts PostgreSQL again if it has stopped. Call it on the main thread.
    Result<> keepRunning();

private:
    /// A database's files, in a folder of this name, and the number of the socket that they are served on.
    struct Cluster
    {
        const char *name;
        int port;
    };
    static constexpr Cluster inUse{"data", 5432};
    /// One that is being made. It takes another name only when whole, so this one never holds the only copy of
    /// anything.
    static constexpr Cluster unfinished{"data.new", 50432};
    /// An upgraded copy has this name while the old database makes way for it.
    static constexpr auto upgraded = "data.upgraded";

    PrivatePostgres(QString folder, Lifetime lifetime);

    void openFolder();
    [[nodiscard]] QScopeGuard<std::function<void()>> takeControl();
    void settleUnfinishedWork();
    void initialise();
    void makeUnfinished(const QString &programs) const;
    void launch(Cluster cluster = inUse);
    /// The folder of those that can run it.
    QString programsFor(Cluster cluster) const;
    void removeStaleLocks(Cluster cluster) const;
    void createDatabase() const;
    void stop(Cluster cluster = inUse);
    int spawn(const QStringList &command, bool tied, const QString &workingFolder = "/") const;
    /// 0 if none is running.
    int postmaster(Cluster cluster = inUse);
    QString pathOf(Cluster cluster) const { return m_folder + u'/' + cluster.name; }
    QString urlOf(const QString &database, Cluster cluster = inUse) const;
    QString logTail() const;

    // In PrivatePostgresUpgrade.cpp.
    QMap<QString, qint64> countRows(Cluster cluster) const;
    void runPgUpgrade(const QString &newPrograms);
    QString putUpgradedInUse() const;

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

} // namespace evertill
