#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "app/server/Serving.h"
#include "app/server/UserService.h"
#include "sync/server/backup/ServerBackup.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTemporaryFile>

namespace evertill {

namespace {

/// The package's own service has the one before.
constexpr quint16 firstServicePort = 8471;

UserService serviceOf(const Invocation &call)
{
    if (call.options.isSet("database"))
        throw UsageMistake(QObject::tr("A user's service has a private PostgreSQL, so it takes no --database."));
    return UserService(dataFolderOf(call));
}

UserService::Settings savedSettings(const Invocation &call, const UserService &service)
{
    UserService::Settings settings = service.settings();
    if (settings.port == 0)
        refuse(ErrorCode::NotFound, QObject::tr("No service has been set up in %1.").arg(dataFolderOf(call)));
    return settings;
}

/// Tills keep the port, so it is chosen once.
quint16 firstFreePort(const QString &host)
{
    QTcpServer probe;
    probe.setProxy(QNetworkProxy::NoProxy);
    for (quint16 port = firstServicePort; port < firstServicePort + 100; ++port) {
        if (probe.listen(QHostAddress(host), port))
            return port;
    }
    refuse(ErrorCode::Invalid, QObject::tr("No port is free on %1 (%2).").arg(host, probe.errorString()));
}

QString usableBackupFolder(const QString &typed)
{
    const QDir folder(typed);
    // Only its last part is made: the rest may be a disk that is not plugged in.
    QDir().mkdir(folder.absolutePath(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    if (QTemporaryFile probe(folder.filePath(".probe")); !probe.open())
        refuse(ErrorCode::Storage, QObject::tr("The folder %1 cannot be used (%2).").arg(typed, probe.errorString()));
    return folder.absolutePath();
}

ExitStatus serviceStatusCommand(const Invocation &call)
{
    const UserService service = serviceOf(call);
    const UserService::Settings settings = savedSettings(call, service);
    const std::optional<Instant> backedUp = lastBackupIn(settings.backupFolder);
    const QString port = QString::number(settings.port);
    call.terminal.resultInLines(
        {{"running", service.isServing()},
         {"host", settings.host},
         {"port", settings.port},
         {"starts", settings.starts},
         {"backups", settings.backupFolder},
         {"backed_up_at", backedUp ? formatInstant(*backedUp) : QJsonValue()}},
        {service.isServing() ? QObject::tr("The service is running, on port %1.").arg(port)
                             : QObject::tr("The service is not running."),
         backedUp ? QObject::tr("Its last backup in %1 is of %2.").arg(settings.backupFolder, formatInstant(*backedUp))
                  : QObject::tr("It has no backup in %1 yet.").arg(settings.backupFolder)});
    return Done;
}

ExitStatus startServiceCommand(const Invocation &call)
{
    const UserService service = serviceOf(call);
    const UserService::Settings before = service.settings();
    UserService::Settings settings = before;
    if (call.options.isSet("listen") || before.port == 0) {
        const HttpListener::Options address =
            listenOption(call.options.isSet("listen") ? call.required("listen") : "0.0.0.0", before.port);
        if (QHostAddress(address.host).isNull())
            throw UsageMistake(QObject::tr("Give the address as numbers."));
        settings.host = address.host;
        settings.port = address.port == 0 ? firstFreePort(address.host) : address.port;
    }
    if (call.options.isSet("announce"))
        settings.name = call.options.value("announce");
    if (call.options.isSet("backups"))
        settings.backupFolder = usableBackupFolder(call.required("backups"));
    if (settings.backupFolder.isEmpty()) {
        QDir().mkpath(dataFolderOf(call));
        settings.backupFolder = usableBackupFolder(QDir(dataFolderOf(call)).absolutePath() + "-backups");
    }
    if (before.port != 0 && settings != before)
        service.stop();
    service.save(settings);
    service.start();
    return serviceStatusCommand(call);
}

ExitStatus stopServiceCommand(const Invocation &call)
{
    const UserService service = serviceOf(call);
    savedSettings(call, service);
    service.stop();
    return serviceStatusCommand(call);
}

ExitStatus runServiceCommand(const Invocation &call)
{
    UserService service = serviceOf(call);
    const UserService::Settings settings = savedSettings(call, service);
    service.beginRunning();
    serve(call, {.http = {settings.host, settings.port},
                 .name = settings.name,
                 .backupFolder = settings.backupFolder,
                 .upkeep = [&] { service.noteServing(); }});
    return Done;
}

} // namespace

QList<Command> serviceCommands()
{
    return {{"service start",
             {},
             QObject::tr("Serve in the background as this user, with a backup each day. It remembers its options."),
             {{"listen", QObject::tr("Where to listen (default: 0.0.0.0, on the first free port from 8471)."),
               "HOST[:PORT]"},
              {"announce", QObject::tr("Let new tills on the same network find it, under this name."), "NAME"},
              {"backups", QObject::tr("The folder for its backups (default: beside the data folder)."), "DIR"}},
             startServiceCommand},
            {"service status",
             {},
             QObject::tr("Say whether the service runs, and when it was backed up."),
             {},
             serviceStatusCommand},
            {"service stop",
             {},
             QObject::tr("Stop the service until \"service start\". Its data stays."),
             {},
             stopServiceCommand},
            {"service run", {}, QObject::tr("What the service itself runs."), {}, runServiceCommand}};
}

} // namespace evertill
