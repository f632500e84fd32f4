#include "app/server/UserService.h"

#include "sync/protocol/Entry.h"

#include <QCoreApplication>
#include <QCryptographicHash>
#include <QDeadlineTimer>
#include <QProcess>
#include <QSaveFile>
#include <QStandardPaths>
#include <csignal>
#include <fcntl.h>
#include <thread>
#include <unistd.h>

namespace evertill {

namespace {

void writeWhole(const QString &path, const QByteArray &bytes)
{
    QDir().mkpath(QFileInfo(path).path());
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(bytes) != bytes.size() || !file.commit())
        refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2).").arg(path, file.errorString()));
}

bool succeeds(const QString &program, const QStringList &arguments)
{
    QProcess process;
    process.start(program, arguments);
    return process.waitForFinished(100'000) && process.exitStatus() == QProcess::NormalExit && process.exitCode() == 0;
}

QByteArray userUnit(const QStringList &command)
{
    QStringList words;
    for (QString word : command)
        words << u'"' + word.replace(u'\\', "\\\\").replace(u'"', "\\\"").replace(u'\n', "\\n").replace(u'%', "%%")
                     + u'"';
    // The colon keeps systemd from reading "$" as a variable. With KillMode=mixed the server stops its PostgreSQL
    // itself.
    return "[Unit]\nDescription=Evertill: the shop's server\nDocumentation=man:evertill-server(1)\n\n"
           "[Service]\nExecStart=:"
           + words.join(u' ').toUtf8()
           + "\nRestart=on-failure\nRestartSec=5\nKillMode=mixed\nUMask=0077\nNoNewPrivileges=yes\n\n"
             "[Install]\nWantedBy=default.target\n";
}

struct flock lockOn(int byte)
{
    struct flock lock = {};
    lock.l_type = F_WRLCK;
    lock.l_whence = SEEK_SET;
    lock.l_start = byte;
    lock.l_len = 1;
    return lock;
}

} // namespace

UserService::UserService(const QString &dataFolder)
    : m_folder(QDir(dataFolder).absolutePath()), m_marks(m_folder.filePath("service.lock"))
{}

UserService::Settings UserService::settings() const
{
    QFile file(m_folder.filePath("service.json"));
    const QJsonObject saved = file.open(QIODevice::ReadOnly) ? fromJsonText(file.readAll()).toObject() : QJsonObject();
    if (file.exists() && saved.isEmpty())
        refuse(ErrorCode::Storage,
               QObject::tr("%1 cannot be read. Remove it, and set the service up again.").arg(file.fileName()));
    return {saved.value(u"host").toString(), quint16(saved.value(u"port").toInt()), saved.value(u"name").toString(),
            saved.value(u"backups").toString(), saved.value(u"starts").toString()};
}

void UserService::save(const Settings &settings) const
{
    writeWhole(m_folder.filePath("service.json"), toJsonText(QJsonObject{{"host", settings.host},
                                                                         {"port", settings.port},
                                                                         {"name", settings.name},
                                                                         {"backups", settings.backupFolder},
                                                                         {"starts", settings.starts}}));
}

void UserService::start() const
{
    using namespace std::chrono_literals;
    if (holderOf(Running) == 0) {
        Settings saved = settings();
        saved.starts = launch();
        save(saved);
    }
    // Recovery after a power cut can take minutes.
    const QDeadlineTimer patience(200s);
    QDeadlineTimer toAppear(15s);
    while (!isServing()) {
        if (holderOf(Running) != 0)
            toAppear.setRemainingTime(0s);
        else if (toAppear.hasExpired())
            refuse(ErrorCode::Storage, QObject::tr("The server did not start. %1").arg(lastWords()));
        if (patience.hasExpired())
            refuse(ErrorCode::Storage, QObject::tr("The server is still starting. Try again in a few minutes."));
        std::this_thread::sleep_for(10ms);
    }
}

QString UserService::launch() const
{
    const QStringList command{QCoreApplication::applicationFilePath(), "--data", m_folder.path(), "service", "run"};
    if (succeeds("systemctl", {"--user", "show-environment"})) {
        writeWhole(unitPath(), userUnit(command));
        // By its path, since systemd may have another idea of the user's folders than this process has.
        if (succeeds("systemctl", {"--user", "enable", unitPath()})
            && succeeds("systemctl", {"--user", "restart", unitName()}))
            return succeeds("loginctl", {"--no-ask-password", "enable-linger"}) ? "with_computer" : "at_login";
    }
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char *secret : {"EVERTILL_PASSWORD", "EVERTILL_PASSPHRASE"})
        environment.remove(secret);
    QProcess service;
    service.setProgram(command.first());
    service.setArguments(command.mid(1));
    service.setProcessEnvironment(environment);
    service.setWorkingDirectory("/");
    service.setStandardInputFile(QProcess::nullDevice());
    service.setStandardOutputFile(QProcess::nullDevice());
    service.setStandardErrorFile(QProcess::nullDevice());
    if (!service.startDetached())
        refuse(ErrorCode::Storage, QObject::tr("The server did not start. %1").arg(service.errorString()));
    return "when_asked";
}

void UserService::stop() const
{
    using namespace std::chrono_literals;
    Settings saved = settings();
    saved.starts = "never";
    save(saved);
    if (QFile::exists(unitPath())) {
        succeeds("systemctl", {"--user", "disable", "--now", unitName()});
        QFile::remove(unitPath());
        succeeds("systemctl", {"--user", "daemon-reload"});
    }
    if (const int process = holderOf(Running); process > 0)
        ::kill(process, SIGTERM);
    for (const QDeadlineTimer patience(90s); holderOf(Running) != 0; std::this_thread::sleep_for(20ms)) {
        if (patience.hasExpired())
            refuse(ErrorCode::Storage, QObject::tr("The server has not stopped yet. %1").arg(lastWords()));
    }
}

void UserService::beginRunning()
{
    if (!m_marks.open(QIODevice::ReadWrite))
        refuse(ErrorCode::Storage,
               QObject::tr("The folder %1 cannot be used (%2).").arg(m_folder.path(), m_marks.errorString()));
    if (!take(Running))
        throw Refusal({ErrorCode::Invalid, QObject::tr("The service of %1 is running already.").arg(m_folder.path())});
    openLog();
}

void UserService::noteServing()
{
    constexpr qint64 mostBytes = 5'000'000;
    take(Serving);
    if (const QString log = m_folder.filePath("service.log"); QFileInfo(log).size() > mostBytes) {
        QFile::remove(log + ".1");
        QFile::rename(log, log + ".1");
        openLog();
    }
}

/// -1 for a process that this one cannot see.
int UserService::holderOf(Mark mark) const
{
    QFile marks(m_marks.fileName());
    struct flock lock = lockOn(mark);
    if (!marks.open(QIODevice::ReadOnly) || ::fcntl(marks.handle(), F_GETLK, &lock) != 0 || lock.l_type == F_UNLCK)
        return 0;
    return lock.l_pid > 0 ? lock.l_pid : -1;
}

bool UserService::take(Mark mark)
{
    const struct flock lock = lockOn(mark);
    return ::fcntl(m_marks.handle(), F_SETLK, &lock) == 0;
}

void UserService::openLog() const
{
    QFile log(m_folder.filePath("service.log"));
    if (log.open(QIODevice::Append, QFile::ReadOwner | QFile::WriteOwner)) {
        ::dup2(log.handle(), STDOUT_FILENO);
        ::dup2(log.handle(), STDERR_FILENO);
    }
}

QString UserService::lastWords() const
{
    QFile log(m_folder.filePath("service.log"));
    if (!log.open(QIODevice::ReadOnly) || !log.seek(std::max<qint64>(0, log.size() - 2000)))
        return QObject::tr("It left no log.");
    return QString::fromUtf8(log.readAll()).trimmed().section(u'\n', -1).remove("evertill-server: ");
}

QString UserService::unitName() const
{
    const QByteArray hash = QCryptographicHash::hash(m_folder.path().toUtf8(), QCryptographicHash::Sha256);
    return "evertill-server-" + hash.left(4).toHex() + ".service";
}

QString UserService::unitPath() const
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/systemd/user/" + unitName();
}

} // namespace evertill
