#include "models/shop/setup/OwnServer.h"

#include "models/shop/common/ShopProfile.h"
#include "models/shop/setup/ShopSettings.h"
#include "sync/client/HttpTransport.h"
#include "sync/peers/PeerAddress.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>

namespace evertill {

namespace {

QUrl joinedAddress(Replica &replica)
{
    return {must(replica.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::ServerUrl); }))};
}

} // namespace

QString OwnServer::folderOf(const Replica &replica)
{
    return QFileInfo(replica.source().path).absolutePath() + "-server";
}

bool OwnServer::mayServe(Replica &replica)
{
    return QFileInfo::exists(folderOf(replica)) && isLoopback(joinedAddress(replica));
}

Staff OwnServer::share(Transport &transport, const QString &email, const QString &password,
                       const SyncCycle::Observer &observer)
{
    if (!joinedAddress(m_replica).isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("This till has a server already."));
    const Staff alone = must(signIn(m_replica, transport, email, password));
    if (!alone.isOwner())
        refuse(ErrorCode::Denied, QObject::tr("Only the shop's owner can join it to a server."));
    const QString name = must(m_replica.read(ShopProfile::read)).name;
    // This till reaches it by loopback, which a single address of the network's would shut out.
    const QHostAddress host = PeerAddress::ownHost();
    const QString listen = host.isLoopback() ? "127.0.0.1" : "0.0.0.0";
    const int port = command({"service", "start", "--listen", listen, "--announce=" + name}).value(u"port").toInt();
    const QString code = command({"tenant", "create", "--", name}).value(u"code").toString();
    must(changeSettings(m_replica, alone, {{"share_in_store", "yes"}}));
    // With TLS, so that no other user of the computer can pose as the server while that is stopped.
    Staff owner = must(joinServer(m_replica, transport,
                                  {"https://127.0.0.1:" + QString::number(port), code, email, password}, observer));
    backUp();
    return owner;
}

std::optional<OwnServer::Status> OwnServer::status() const
{
    if (!mayServe(m_replica) || !QFileInfo::exists(folderOf(m_replica) + "/service.json"))
        return std::nullopt;
    const QJsonObject told = command({"service", "status"});
    Status status{told.value(u"running").toBool(), quint16(told.value(u"port").toInt()),
                  told.value(u"starts").toString(), told.value(u"backups").toString()};
    if (const QJsonValue when = told.value(u"backed_up_at"); when.isString())
        status.backedUpAt = parseInstant(when.toString());
    return status.port == joinedAddress(m_replica).port() ? std::optional(status) : std::nullopt;
}

void OwnServer::start(const QString &backupFolder) const
{
    command(QStringList{"service", "start"}
            + (backupFolder.isEmpty() ? QStringList() : QStringList{"--backups=" + backupFolder}));
}

QString OwnServer::backUp() const
{
    const QString folder = command({"service", "status"}).value(u"backups").toString();
    return command({"backup", "--keep", QString::number(limits::serverBackupsKept), "--", folder})
        .value(u"file")
        .toString();
}

void OwnServer::stop() const
{
    command({"service", "stop"});
}

QJsonObject OwnServer::command(const QStringList &arguments) const
{
    const QString name = "evertill-server";
    QString program = QStandardPaths::findExecutable(name, {QCoreApplication::applicationDirPath()});
    program = program.isEmpty() ? QStandardPaths::findExecutable(name) : program;
    if (program.isEmpty())
        refuse(
            ErrorCode::NotFound,
            QObject::tr(
                "The server is not installed on this computer. Install the package evertill-server, and try again."));
    QProcess process;
    process.start(program, QStringList{"--data", folderOf(m_replica), "--json"} + arguments);
    while (process.state() != QProcess::NotRunning && !process.waitForFinished(50)) {
        if (m_stop.isRaised()) {
            process.terminate();
            process.waitForFinished(3000);
            refuse(ErrorCode::Cancelled, QObject::tr("Stopped."));
        }
    }
    const QJsonObject result = fromJsonText(process.readAllStandardOutput()).toObject();
    if (process.exitCode() != 0 || result.isEmpty()) {
        const QString said = QString::fromUtf8(process.readAllStandardError()).remove(name + ": ").trimmed();
        refuse(ErrorCode::Storage,
               said.isEmpty() ? name + ": " + process.errorString() : said.right(limits::shortTextLength));
    }
    return result;
}

} // namespace evertill
