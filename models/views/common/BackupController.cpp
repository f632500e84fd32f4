#include "models/views/common/BackupController.h"

#include "sync/replica/recovery/Backups.h"

namespace evertill {

BackupController::BackupController(Replica &replica, const ShopProfile &shop) : m_replica(replica), m_shop(shop)
{
    using namespace std::chrono_literals;
    connect(&m_check, &QTimer::timeout, this, [this] {
        m_check.setInterval(30min);
        if (Backups(m_replica.source()).isDue(m_replica.environment().clock.now()))
            backUpNow();
    });
    // Not at once, when someone is waiting to sign in.
    m_check.start(2min);
}

QString BackupController::latest() const
{
    const QList<Backups::Backup> all = Backups(m_replica.source()).list();
    return all.isEmpty() ? tr("None yet. One is made each day.")
                         : tr("Last made %1.").arg(m_shop.dateAndTime(all.first().madeAt));
}

QString BackupController::folder() const
{
    return Backups(m_replica.source()).chosenFolder();
}

QString BackupController::problem() const
{
    return Backups(m_replica.source()).problem();
}

void BackupController::backUpNow()
{
    if (busy())
        return;
    m_task.start(
        m_replica,
        [](const BackgroundTask::Tools &tools) {
            must(Backups(tools.replica.source()).make(tools.replica, [&] {
                if (tools.stop.isRaised())
                    refuse(ErrorCode::Cancelled, tr("The backup was stopped."));
            }));
        },
        [this](const Result<> &) { emit changed(); });
    emit changed();
}

} // namespace evertill
