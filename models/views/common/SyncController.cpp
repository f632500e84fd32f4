#include "models/views/common/SyncController.h"

#include "models/shop/common/EntryKinds.h"
#include "models/shop/common/Plural.h"
#include "models/shop/review/Flags.h"
#include "models/shop/shifts/EndOfDay.h"
#include "models/views/common/TableWatch.h"
#include "sync/client/HttpTransport.h"
#include "sync/nearby/PrivateNetwork.h"
#include "sync/replica/outbox/Outbox.h"

namespace evertill {

SyncController::SyncController(Replica &replica, const ShopProfile &shop)
    : m_replica(replica), m_shop(shop), m_files(replica), m_backups(replica, shop), m_sharing(replica),
      m_finder(replica)
{
    using namespace std::chrono_literals;
    // Between customers, so that it never falls to a sale.
    m_checkpoint.setSingleShot(true);
    m_checkpoint.setInterval(500ms);
    connect(&m_checkpoint, &QTimer::timeout, this, [this] { m_replica.checkpoint(); });
    watchTables(replica, this, {newOutboxEntry}, [this] {
        noteLocalChange();
        m_checkpoint.start();
    });
    connect(&m_finder, &ServerFinder::moved, this, &SyncController::syncNow);
    connect(&m_sharing, &TillSharing::changed, this, &SyncController::changed);
    connect(&m_sharing, &TillSharing::syncWanted, this, [this] {
        if (m_worker)
            m_worker->noteLocalChange();
    });
    startIfJoined();
}

void SyncController::startIfJoined()
{
    recount();
    if (m_worker || !m_status.joined)
        return;
    m_worker = std::make_unique<SyncWorker>(
        m_replica.source(), m_replica.environment(),
        [](const StopFlag &stop) { return std::make_unique<HttpTransport>(&stop); },
        std::bind_front(&SyncController::doChores, this));
    connect(m_worker.get(), &SyncWorker::cycleStarted, this, [this] { setState(SyncState::Syncing, {}); });
    connect(m_worker.get(), &SyncWorker::progressed, this, [this](const SyncProgress &progress) {
        m_progress = progress;
        setState(SyncState::Syncing, {});
    });
    connect(m_worker.get(), &SyncWorker::cycleEnded, this, [this](SyncState state, const QString &error) {
        m_progress.reset();
        if (state == SyncState::Idle) {
            m_status.lastSuccess = m_replica.environment().clock.now();
            m_files.sendWaiting();
        }
        setState(state, error);
        m_finder.setLost(state == SyncState::Idle ? QString() : m_status.server);
    });
    setState(SyncState::Syncing, {});
    m_worker->start();
}

/// On the worker's thread.
void SyncController::doChores(Replica &replica, const ServerLink &link)
{
    QMutexLocker locker(&m_errandsMutex);
    const QList<SyncWorker::Chore> errands = std::exchange(m_errands, {});
    locker.unlock();
    for (const SyncWorker::Chore &errand : errands)
        errand(replica, link);
    if (must(replica.read(endOfDayIsDue)))
        runEndOfDay(replica, link);
}

void SyncController::runErrand(QObject *listener, const SyncWorker::Chore &work,
                               const std::function<void(const Result<> &)> &done)
{
    const QMutexLocker locker(&m_errandsMutex);
    m_errands << [this, work, done, listening = QPointer(listener)](Replica &replica, const ServerLink &link) {
        QMetaObject::invokeMethod(this, [listening, done, outcome = attempt([&] { work(replica, link); })] {
            if (listening)
                done(outcome);
        });
    };
    if (m_worker)
        m_worker->noteLocalChange();
}

int SyncController::sentPercent() const
{
    const qint64 sent = m_progress ? m_progress->pushed : 0;
    return m_status.pending == 0 ? 100 : int(100 * sent / (sent + m_status.pending));
}

QString SyncController::clockWarning() const
{
    if (m_status.clockAhead.count() == 0 || m_clockWarningIsDismissed)
        return {};
    return tr("This computer's clock is %1 the server's. Set whichever is wrong: sales take their date from this one.")
        .arg(clockErrorInWords(m_status.clockAhead));
}

void SyncController::dismissClockWarning()
{
    m_clockWarningIsDismissed = true;
    emit changed();
}

void SyncController::syncNow()
{
    if (m_worker)
        m_worker->syncNow();
}

void SyncController::noteLocalChange()
{
    recount();
    m_files.recount();
    if (m_worker)
        m_worker->noteLocalChange();
}

void SyncController::setState(SyncState state, const QString &error)
{
    m_status.state = state;
    m_status.error = error;
    recount();
}

void SyncController::recount()
{
    const std::pair standing(m_status.joined, m_status.revoked);
    const Result<> counted = m_replica.read([this](Transaction &transaction) {
        SyncStatus stored = SyncStatus::read(transaction);
        // The worker's word is fresher than what it has written down.
        if (m_worker) {
            stored.state = m_status.state;
            stored.error = m_status.error;
            stored.lastSuccess = m_status.lastSuccess;
        }
        m_status = stored;
        m_salesWaiting = stored.joined ? Outbox(transaction).pendingCount(saleEntry) : 0;
    });
    if (!counted) {
        m_status.state = SyncState::Error;
        m_status.error = counted.error().message;
    }
    emit changed();
    if (standing != std::pair(m_status.joined, m_status.revoked))
        emit standingChanged();
}

QString SyncController::state() const
{
    return stateName(m_status.state == SyncState::Idle && m_status.pending > 0 ? SyncState::Syncing : m_status.state);
}

QString SyncController::waiting() const
{
    if (m_salesWaiting > 0)
        return m_salesWaiting == 1 ? tr("1 sale waiting")
                                   : tr("%1 sales waiting").arg(m_shop.rules.locale.toString(m_salesWaiting));
    return m_status.pending > 0 ? tr("changes waiting") : QString();
}

QString SyncController::headline() const
{
    if (!m_status.joined)
        return tr("Working alone");
    const QString queue = waiting();
    if (m_status.state == SyncState::Idle && queue.isEmpty())
        return m_status.rejected > 0 ? tr("Synced, %1 set aside").arg(m_status.rejected) : tr("All synced");
    if (const qsizetype peers = m_sharing.peerIds().size(); peers > 0 && m_status.state == SyncState::Offline)
        return peers == 1 ? tr("No internet. Sharing with 1 till")
                          : tr("No internet. Sharing with %1 tills").arg(peers);
    QString word = tr("Syncing");
    if (m_status.state == SyncState::Offline)
        word = tr("Offline");
    else if (m_status.state == SyncState::Error)
        word = tr("Sync problem");
    return queue.isEmpty() ? word : word + ", " + queue;
}

QString SyncController::lastSuccess() const
{
    if (!m_status.lastSuccess)
        return m_status.joined ? tr("Not synced yet") : tr("No server");
    const QDateTime when = m_shop.localTime(*m_status.lastSuccess);
    const bool today = when.date() == m_shop.localTime(m_replica.environment().clock.now()).date();
    return tr("Last synced %1")
        .arg(today ? m_shop.timeOfDay(*m_status.lastSuccess) : m_shop.dateAndTime(*m_status.lastSuccess));
}

QString SyncController::explanation() const
{
    if (!m_status.joined)
        return tr(
            "Sales are kept on this till only. Join a server to share them with other tills and to have a second copy.");
    QStringList paragraphs;
    if (m_status.revoked || (m_status.forgotten && !m_status.error.isEmpty()))
        paragraphs << m_status.error;
    else if (!m_status.error.isEmpty())
        paragraphs << tr("Keep selling: everything is saved on this till, and goes up by itself when it can.")
                   << m_status.error;
    else
        paragraphs << (m_status.pending > 0 ? tr("Sending to the server.")
                                            : tr("Everything from this till is on the server."));
    if (m_status.state == SyncState::Offline && isPrivateAddress(QHostAddress(QUrl(m_status.server).host())))
        paragraphs << tr("The server is on the shop's own network. See that its computer is on.");
    if (m_status.rejected + m_status.conflicts > 0)
        paragraphs << plural(m_status.rejected + m_status.conflicts,
                             tr("1 change waits for a manager under \"To review\"."),
                             tr("%L1 changes wait for a manager under \"To review\"."));
    return paragraphs.join("\n\n");
}

} // namespace evertill
