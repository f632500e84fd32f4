#include "sync/server/postgres/PrivatePostgres.h"

#include "sync/server/postgres/Interruption.h"
#include "sync/server/postgres/Postgres.h"
#include "sync/server/postgres/PostgresTools.h"

#include <QDeadlineTimer>
#include <QDir>

#include <fcntl.h>
#include <grp.h>
#include <pwd.h>
#include <sys/file.h>
#include <sys/shm.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

#include <array>
#include <csignal>
#include <thread>
#include <vector>

namespace evertill {

namespace {

using namespace std::chrono_literals;

/// Recovery after a power cut replays up to a gigabyte of log.
constexpr auto startPatience = 180s;
constexpr auto stopPatience = 60s;
constexpr auto checkInterval = 20ms;

QByteArray firstLine(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readLine().trimmed() : QByteArray();
}

/// The fourth line of postmaster.pid. 0 until it has been written.
int portOfPostmaster(const QString &cluster)
{
    QFile file(cluster + "/postmaster.pid");
    return file.open(QIODevice::ReadOnly) ? file.readAll().split('\n').value(3).toInt() : 0;
}

/// The seventh line of postmaster.pid has the key and the id of the cluster's shared memory.
bool holdsSharedMemory(int process, const QString &pidFile)
{
    QFile file(pidFile);
    const QByteArray line = file.open(QIODevice::ReadOnly) ? file.readAll().split('\n').value(6) : QByteArray();
    bool isNumber = false;
    const int id = line.simplified().split(' ').value(1).toInt(&isNumber);
    shmid_ds memory{};
    bool exists = isNumber && ::shmctl(id, IPC_STAT, &memory) == 0;
#ifdef SHM_STAT_ANY
    // This needs no right to the memory, which root lacks in most containers.
    exists = exists || (isNumber && ::shmctl(id, SHM_STAT_ANY, &memory) == id);
#endif
    return exists && memory.shm_cpid == process && memory.shm_nattch > 0;
}

/// After a crash and a reboot, the number in postmaster.pid may belong to any program, even another PostgreSQL.
bool runsCluster(int process, const QString &cluster)
{
    if (process <= 0 || (::kill(process, 0) != 0 && errno == ESRCH))
        return false;
    const QString folder = QString("/proc/%1/").arg(process);
    struct stat working = {};
    // One systemd unit may not look into another's processes, nor may root in most containers.
    if (::stat(QFile::encodeName(folder + "cwd").constData(), &working) != 0)
        return holdsSharedMemory(process, cluster + "/postmaster.pid");
    struct stat data = {};
    return firstLine(folder + "comm") == "postgres" && ::stat(QFile::encodeName(cluster).constData(), &data) == 0
           && working.st_dev == data.st_dev && working.st_ino == data.st_ino;
}

} // namespace

PrivatePostgres::PrivatePostgres(QString folder, Lifetime lifetime)
    : m_folder(std::move(folder)), m_lifetime(lifetime), m_controlLock(m_folder + "/control.lock"),
      m_usersLock(m_folder + "/users.lock")
{}

Result<std::unique_ptr<PrivatePostgres>> PrivatePostgres::start(const QString &dataFolder, Lifetime lifetime)
{
    return attempt([&] {
        std::unique_ptr<PrivatePostgres> postgres(
            new PrivatePostgres(QDir(dataFolder).absoluteFilePath("postgres"), lifetime));
        postgres->openFolder();
        const auto alone = postgres->takeControl();
        ::flock(postgres->m_usersLock.handle(), LOCK_SH);
        postgres->settleUnfinishedWork();
        postgres->initialise();
        postgres->launch();
        postgres->createDatabase();
        return postgres;
    });
}

bool PrivatePostgres::isMissingFrom(const QString &dataFolder)
{
    return std::ranges::all_of(std::array{inUse.name, upgraded}, [&](const char *name) {
        const QString path = QDir(dataFolder).absoluteFilePath("postgres/") + name;
        return ::access(QFile::encodeName(path).constData(), F_OK) != 0 && (errno == ENOENT || errno == ENOTDIR);
    });
}

int PrivatePostgres::versionIn(const QString &dataFolder)
{
    return firstLine(QDir(dataFolder).filePath("postgres/data/PG_VERSION")).split('.').first().toInt();
}

PrivatePostgres::~PrivatePostgres()
{
    if (m_controlLock.isOpen() && m_usersLock.isOpen()) {
        const auto alone = takeControl();
        if (::flock(m_usersLock.handle(), LOCK_EX | LOCK_NB) == 0)
            stop();
        m_usersLock.close();
    }
    if (m_folderHandle >= 0)
        ::close(m_folderHandle);
}

Result<> PrivatePostgres::keepRunning()
{
    return attempt([&] {
        if (postmaster() == 0) {
            const auto alone = takeControl();
            launch();
        }
    });
}

void PrivatePostgres::openFolder()
{
    const auto fail = [&] {
        refuse(ErrorCode::Storage, QObject::tr("The folder %1 cannot be used (%2).").arg(m_folder, qt_error_string()));
    };
    QDir().mkpath(m_folder);
    m_folderHandle = ::open(QFile::encodeName(m_folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    struct stat folder = {};
    // Whoever can enter the folder can use the database, with no password.
    if (m_folderHandle < 0 || ::fstat(m_folderHandle, &folder) != 0 || ::fchmod(m_folderHandle, S_IRWXU) != 0)
        fail();

    m_user = folder.st_uid;
    m_group = folder.st_gid;
    for (const char *name : {"evertill", "postgres", "nobody"}) {
        if (const passwd *account = m_user == 0 ? ::getpwnam(name) : nullptr) {
            m_user = account->pw_uid;
            m_group = account->pw_gid;
        }
    }
    if (!m_controlLock.open(QIODevice::ReadWrite) || !m_usersLock.open(QIODevice::ReadWrite))
        fail();
    for (const int handle : {m_folderHandle, m_controlLock.handle(), m_usersLock.handle()}) {
        if (::geteuid() == 0 && ::fchown(handle, m_user, m_group) != 0)
            fail();
    }

    // Through the open handle, PostgreSQL's account needs no way into the folders above, and the socket's path fits
    // in the hundred bytes that it may have.
    m_shortPath = QString("/proc/self/fd/%1").arg(m_folderHandle);
    if (!QFileInfo::exists(m_shortPath))
        m_shortPath = m_folder;
}

QScopeGuard<std::function<void()>> PrivatePostgres::takeControl()
{
    while (::flock(m_controlLock.handle(), LOCK_EX) != 0 && errno == EINTR) {
    }
    return QScopeGuard<std::function<void()>>([this] { ::flock(m_controlLock.handle(), LOCK_UN); });
}

/// What a first start or an upgrade left when it was cut off.
void PrivatePostgres::settleUnfinishedWork()
{
    if (QFileInfo::exists(pathOf(unfinished))) {
        stop(unfinished);
        QDir(pathOf(unfinished)).removeRecursively();
    }
    QDir folder(m_folder);
    if (folder.exists(inUse.name))
        QDir(folder.filePath(upgraded)).removeRecursively();
    else if (folder.exists(upgraded) && !folder.rename(upgraded, inUse.name))
        refuse(ErrorCode::Storage, QObject::tr("The folder %1 cannot be used (%2).").arg(m_folder, qt_error_string()));
}

void PrivatePostgres::initialise()
{
    if (QFileInfo::exists(pathOf(inUse)))
        return;
    makeUnfinished(installedPostgresServers().last());
    if (!QDir(m_folder).rename(unfinished.name, inUse.name))
        refuse(ErrorCode::Storage, QObject::tr("The folder %1 cannot be used (%2).").arg(m_folder, qt_error_string()));
}

void PrivatePostgres::makeUnfinished(const QString &programs) const
{
    const int child =
        spawn({programs + "/initdb", "--pgdata", m_shortPath + u'/' + unfinished.name, "--username=evertill",
               "--auth-local=trust", "--auth-host=reject", "--encoding=UTF8", "--locale=C", "--data-checksums"},
              true);
    if (int status = 0; ::waitpid(child, &status, 0) != child || status != 0)
        refuse(ErrorCode::Storage, QObject::tr("PostgreSQL could not make its files:\n%1").arg(logTail()));
}

void PrivatePostgres::launch(Cluster cluster)
{
    // Another postmaster may still be on its way up or down, so this waits for an answer and starts one if there is
    // none.
    bool launched = false;
    for (const QDeadlineTimer patience(startPatience); !Postgres::answers(urlOf("postgres", cluster));) {
        refuseIfInterrupted();
        const bool absent = postmaster(cluster) == 0;
        if (patience.hasExpired() || (absent && launched))
            refuse(ErrorCode::Storage, QObject::tr("PostgreSQL did not start:\n%1").arg(logTail()));
        if (absent) {
            const QString programs = programsFor(cluster);
            removeStaleLocks(cluster);
            m_child = spawn({programs + "/postgres", "-D", m_shortPath + u'/' + cluster.name, "-k", m_shortPath, "-p",
                             QString::number(cluster.port), "-c", "listen_addresses=", "-c", "log_checkpoints=off",
                             "-c", "log_error_verbosity=terse", "-c", "log_min_error_statement=panic",
                             // Most of a large push is then on the disk before its commit waits for that.
                             "-c", "wal_writer_delay=10ms", "-c", "wal_buffers=16MB"},
                            m_lifetime == Lifetime::TiedToProcess);
            launched = true;
        } else if (!launched && portOfPostmaster(pathOf(cluster)) == unfinished.port) {
            // A pg_upgrade that was killed has left it running.
            stop(cluster);
        }
        std::this_thread::sleep_for(checkInterval);
    }
}

QString PrivatePostgres::programsFor(Cluster cluster) const
{
    const QMap<int, QString> installed = installedPostgresServers();
    const int version = firstLine(pathOf(cluster) + "/PG_VERSION").split('.').first().toInt();
    // PostgreSQL has the best words for a folder that does not say.
    if (version == 0 || installed.contains(version))
        return installed.value(version, installed.last());
    if (version > installed.lastKey())
        refuse(ErrorCode::Storage,
               QObject::tr("%1 was made by PostgreSQL %2, and only %3 is installed. Install %2.")
                   .arg(pathOf(cluster), QString::number(version), QString::number(installed.lastKey())));
    refuse(ErrorCode::Storage,
           QObject::tr("%1 was made by PostgreSQL %2, which is no longer installed. Install it beside %3, and run "
                       "\"evertill-server upgrade-postgres\". Or restore a backup into an empty folder.")
               .arg(pathOf(cluster), QString::number(version), QString::number(installed.lastKey())));
}

void PrivatePostgres::removeStaleLocks(Cluster cluster) const
{
    // PostgreSQL clears a lock file whose process has gone, but gives up at an empty one, or at any live process.
    for (const QString &path :
         {pathOf(cluster) + "/postmaster.pid", m_folder + QString("/.s.PGSQL.%1.lock").arg(cluster.port)}) {
        // The negative number of a PostgreSQL that someone runs in single-user mode is left to PostgreSQL too.
        const int process = firstLine(path).toInt();
        if (process == 0 || (process > 0 && (::kill(process, 0) == 0 || errno != ESRCH)))
            QFile::remove(path);
    }
}

void PrivatePostgres::createDatabase() const
{
    Postgres admin(urlOf("postgres"));
    if (must(admin.transact(
            [&] { return admin.query("SELECT FROM pg_database WHERE datname = 'evertill'").isEmpty(); })))
        admin.script("CREATE DATABASE evertill");
}

void PrivatePostgres::stop(Cluster cluster)
{
    // One that has only just been started may miss the first signal.
    const QDeadlineTimer patience(stopPatience);
    for (int process = postmaster(cluster); process != 0 && !patience.hasExpired(); process = postmaster(cluster)) {
        ::kill(process, SIGINT);
        std::this_thread::sleep_for(checkInterval);
    }
}

int PrivatePostgres::spawn(const QStringList &command, [[maybe_unused]] bool tied, const QString &workingFolder) const
{
    const QByteArray working = QFile::encodeName(workingFolder);
    QByteArrayList words;
    std::vector<char *> arguments;
    for (const QString &word : command)
        words << QFile::encodeName(word);
    for (QByteArray &word : words)
        arguments.push_back(word.data());
    arguments.push_back(nullptr);

    const int child = ::fork();
    if (child < 0)
        refuse(ErrorCode::Storage, QObject::tr("PostgreSQL could not be started (%1).").arg(qt_error_string()));
    if (child > 0)
        return child;

    // Its own session keeps a terminal's Ctrl+C from stopping the database before the server has finished with it.
    ::setsid();
    if (::geteuid() == 0 && (::setgroups(0, nullptr) != 0 || ::setgid(m_group) != 0 || ::setuid(m_user) != 0))
        ::_exit(126);
#ifdef Q_OS_LINUX
    if (tied)
        ::prctl(PR_SET_PDEATHSIG, SIGINT);
#endif
    const int log = ::openat(m_folderHandle, "log", O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, S_IRUSR | S_IWUSR);
    ::dup2(::open("/dev/null", O_RDONLY | O_CLOEXEC), STDIN_FILENO);
    ::dup2(log, STDOUT_FILENO);
    ::dup2(log, STDERR_FILENO);
    ::fcntl(m_folderHandle, F_SETFD, 0);
    if (::chdir(working.constData()) == 0)
        ::execv(arguments.front(), arguments.data());
    ::_exit(127);
}

int PrivatePostgres::postmaster(Cluster cluster)
{
    if (m_child != 0 && ::waitpid(m_child, nullptr, WNOHANG) == 0)
        return m_child;
    m_child = 0;
    const int process = firstLine(pathOf(cluster) + "/postmaster.pid").toInt();
    return runsCluster(process, pathOf(cluster)) ? process : 0;
}

QString PrivatePostgres::urlOf(const QString &database, Cluster cluster) const
{
    return QString("postgresql:///%1?user=evertill&target_session_attrs=any&port=%2&host=%3")
        .arg(database, QString::number(cluster.port),
             QString::fromLatin1(QFile::encodeName(m_shortPath).toPercentEncoding()));
}

QString PrivatePostgres::logTail() const
{
    constexpr qint64 tailBytes = 800;
    QFile log(m_folder + "/log");
    if (!log.open(QIODevice::ReadOnly) || !log.seek(std::max<qint64>(0, log.size() - tailBytes)))
        return QObject::tr("It left no log.");
    return QString::fromUtf8(log.readAll()).trimmed();
}

} // namespace evertill
