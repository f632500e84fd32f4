#include "app/server/DailyBackups.h"

#include "sync/protocol/Limits.h"
#include "sync/server/backup/ServerBackup.h"
#include "sync/server/postgres/Postgres.h"

#include <QCoreApplication>
#include <QProcess>
#include <condition_variable>
#include <mutex>

namespace evertill {

namespace {

bool backupIsDue(const QString &databaseUrl, const QString &folder)
{
    // A clock that was far ahead must not hold the backups up until that day comes.
    if (const auto last = lastBackupIn(folder);
        last && std::chrono::abs(Environment::system().clock.now() - *last) < std::chrono::days(1))
        return false;
    Postgres database(databaseUrl);
    return database.transact([&] { return !database.query("SELECT FROM devices LIMIT 1").isEmpty(); }).value_or(false);
}

} // namespace

std::jthread backUpDaily(const QString &dataFolder, const QString &databaseUrl, const QString &folder)
{
    return std::jthread([=](const std::stop_token &stop) {
        std::mutex mutex;
        std::unique_lock lock(mutex);
        for (std::condition_variable_any rest; !stop.stop_requested();
             rest.wait_for(lock, stop, std::chrono::minutes(10), [] { return false; })) {
            if (!backupIsDue(databaseUrl, folder))
                continue;
            QProcess backup;
            backup.setProcessChannelMode(QProcess::ForwardedChannels);
            backup.start(QCoreApplication::applicationFilePath(), {"--data", dataFolder, "backup", "--keep",
                                                                   QString::number(limits::serverBackupsKept), folder});
            while (backup.state() != QProcess::NotRunning && !backup.waitForFinished(200)) {
                if (stop.stop_requested())
                    backup.terminate();
            }
        }
    });
}

} // namespace evertill
