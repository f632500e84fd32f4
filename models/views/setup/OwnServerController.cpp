#include "models/views/setup/OwnServerController.h"

#include "models/views/common/Paths.h"
#include "sync/peers/PeerAddress.h"

namespace evertill {

OwnServerController::OwnServerController(Replica &replica, const ShopProfile &shop, SyncController &sync)
    : m_replica(replica), m_shop(shop), m_sync(sync)
{
    connect(&m_watch, &QTimer::timeout, this, [this] {
        if (m_sync.state() == u"offline")
            refresh();
    });
    m_watch.start(std::chrono::seconds(15));
    refresh();
}

QString OwnServerController::summary() const
{
    if (!exists())
        return m_progress;
    if (isStopped())
        return tr("The shop's server is on this computer, and has been stopped.");
    if (!status().isRunning)
        return (tr("The shop's server is on this computer, and is not running.") + u' ' + m_startProblem).trimmed();
    const QString address = PeerAddress{PeerAddress::ownHost().toString(), status().port}.reachableAt().value(0);
    return (address.isEmpty() ? tr("The shop's server runs on this computer, which is on no network.")
                              : tr("The shop's server runs on this computer, at %1.").arg(address))
           + u' '
           + (status().starts == u"with_computer" ? tr("It starts when the computer does.")
              : status().starts == u"at_login"
                  ? tr("It starts when you log in to the computer.")
                  : tr("After the computer restarts, it starts when this till is opened."));
}

QString OwnServerController::lastBackup() const
{
    const std::optional<Instant> when = status().backedUpAt;
    return when ? tr("The server was last backed up %1.").arg(m_shop.dateAndTime(*when))
                : tr("The server's backup folder has no backup in it.");
}

bool OwnServerController::backupIsLate() const
{
    return exists() && !isStopped()
           && m_replica.environment().clock.now() - status().backedUpAt.value_or(Instant()) > std::chrono::days(2);
}

void OwnServerController::share(Session *session, const QString &password)
{
    const auto tell = [this](const SyncProgress &moved) {
        m_task.post([this, text = moved.describe()] {
            m_progress = text;
            emit changed();
        });
    };
    run(tr("Setting up the server…"), [=, this, email = session->email(), asking = QPointer(session)](
                                          OwnServer &server, const BackgroundTask::Tools &tools) {
        m_task.post([asking, owner = server.share(tools.transport, email, password, tell)] {
            if (asking)
                asking->noteSignIn(owner);
        });
        return tr("The shop is shared. Now invite the next till.");
    });
}

void OwnServerController::backUp(Session *session, const QString &folder)
{
    const QString moved = folder == backupFolder() || folder.trimmed().isEmpty() ? QString() : Paths::resolved(folder);
    runAsOwner(*session, tr("Backing up…"), [moved](OwnServer &server, const BackgroundTask::Tools &) {
        if (!moved.isEmpty())
            server.start(moved);
        return tr("Saved to %1.").arg(server.backUp());
    });
}

void OwnServerController::stop(Session *session)
{
    runAsOwner(*session, tr("Stopping…"), [](OwnServer &server, const BackgroundTask::Tools &) {
        server.stop();
        return tr("Stopped. Its last backup is %1.").arg(server.backUp());
    });
}

void OwnServerController::start(Session *session)
{
    runAsOwner(*session, tr("Starting…"), [](OwnServer &server, const BackgroundTask::Tools &) {
        server.start();
        return QString();
    });
}

void OwnServerController::runAsOwner(const Session &session, const QString &progress, const Work &work)
{
    run(progress, [owner = session.staff(), work](OwnServer &server, const BackgroundTask::Tools &tools) {
        must(tools.replica.read(
            [&](Transaction &transaction) { owner.mustBe(Role::Owner, transaction, tr("manage the server")); }));
        return work(server, tools);
    });
}

void OwnServerController::run(const QString &progress, const Work &work)
{
    if (m_task.isRunning())
        return;
    // It must not start a server that is being stopped.
    m_looking.cancel();
    const auto status = std::make_shared<std::optional<OwnServer::Status>>(m_status);
    m_task.start(
        m_replica,
        [work, status](const BackgroundTask::Tools &tools) {
            OwnServer server(tools.replica, tools.stop);
            const Result<QString> said = attempt([&] { return work(server, tools); });
            *status = attempt([&] { return server.status(); }).value_or(*status);
            return must(said);
        },
        [this, status](const Result<QString> &said) {
            m_progress.clear();
            m_outcome = said.value_or(QString());
            m_problem = said ? QString() : said.error().message;
            m_sync.startIfJoined();
            m_sync.syncNow();
            noteStatus(*status);
        });
    m_progress = progress;
    dismiss();
}

void OwnServerController::refresh()
{
    if (m_looking.isRunning() || m_task.isRunning())
        return;
    if (!attempt([this] { return OwnServer::mayServe(m_replica); }).value_or(false)) {
        noteStatus(std::nullopt);
        return;
    }
    const auto started = std::make_shared<std::optional<Result<>>>();
    m_looking.start(
        m_replica,
        [started](const BackgroundTask::Tools &tools) {
            const OwnServer server(tools.replica, tools.stop);
            const std::optional<OwnServer::Status> found = server.status();
            if (!found || found->isRunning || found->isStopped())
                return found;
            *started = attempt([&] { server.start(); });
            return server.status();
        },
        [this, started](const Result<std::optional<OwnServer::Status>> &found) {
            const Result<> outcome = started->value_or(Result<>());
            m_startProblem = outcome ? QString() : outcome.error().message;
            if (*started)
                m_sync.syncNow();
            if (found && !m_task.isRunning())
                noteStatus(*found);
        });
}

void OwnServerController::noteStatus(const std::optional<OwnServer::Status> &status)
{
    m_status = status;
    emit changed();
}

void OwnServerController::dismiss()
{
    m_outcome = m_problem = QString();
    emit changed();
}

} // namespace evertill
