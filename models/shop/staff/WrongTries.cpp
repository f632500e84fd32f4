#include "models/shop/staff/WrongTries.h"

#include "sync/platform/Files.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/database/RunningTime.h"

#include <QDir>

namespace evertill {

namespace {

// A marker is called tries-PERSON-VERIFIER-COUNT-TIME. The first two are digests, since a name is not encrypted.

QString markerPrefix(WrongTries::Secret secret, const QString &staffId)
{
    return "tries-" + secretDigest(QByteArray::number(int(secret)) + staffId.toUtf8()).left(16) + u'-';
}

QString markerFolder(Transaction &transaction)
{
    QString folder;
    transaction.sql.each("PRAGMA database_list", {}, [&](const QSqlQuery &row) {
        if (row.value(1) == "main")
            folder = QFileInfo(row.value(2).toString()).path();
    });
    return folder;
}

QStringList markersIn(const QString &folder, const QString &prefix)
{
    return QDir(folder).entryList(QDir::Files, QDir::Unsorted).filter(prefix);
}

void removeMarkers(const QString &folder, const QString &prefix, const QString &spared = {})
{
    for (const QString &name : markersIn(folder, prefix)) {
        if (name != spared)
            QDir(folder).remove(name);
    }
}

} // namespace

WrongTries::WrongTries(Transaction &transaction, Secret secret, QString staffId, QString verifier)
    : m_secret(secret), m_staffId(std::move(staffId)), m_verifier(std::move(verifier)),
      m_folder(markerFolder(transaction))
{
    const auto take = [this](int count, qint64 lastAt) {
        if (count > m_count) {
            m_count = count;
            m_lastAt = std::chrono::milliseconds(lastAt);
        }
    };
    transaction.sql.each(
        secret == Secret::Pin
            ? "SELECT failures, failed_after FROM pin_failures WHERE staff_id = ? AND verifier = ?"
            : "SELECT failures, failed_after FROM credential_cache WHERE staff_id = ? AND verifier = ?",
        {m_staffId, m_verifier}, [&](const QSqlQuery &row) { take(row.value(0).toInt(), row.value(1).toLongLong()); });
    for (const QString &name : markersIn(m_folder, markerStem()))
        take(name.section(u'-', -2, -2).toInt(), name.section(u'-', -1).toLongLong());
}

void WrongTries::countOneMore(Replica &replica) const
{
    const auto now = must(replica.read(RunningTime::read)).elapsed;
    if (const Result<> stored = store(replica, m_count + 1, now); !stored && !mark(m_count + 1, now))
        refuse(stored.error().code,
               QObject::tr("This till cannot count wrong tries, so it checks no PIN or password by itself. %1")
                   .arg(stored.error().message));
}

void WrongTries::lowerTo(Replica &replica, int count) const
{
    if (!store(replica, count, m_lastAt))
        mark(count, m_lastAt);
}

void WrongTries::forget(Transaction &transaction, Secret secret, const QString &staffId)
{
    removeMarkers(markerFolder(transaction), markerPrefix(secret, staffId));
    transaction.sql.run(secret == Secret::Pin ? "DELETE FROM pin_failures WHERE staff_id = ?"
                                              : "UPDATE credential_cache SET failures = 0 WHERE staff_id = ?",
                        {staffId});
}

Result<> WrongTries::store(Replica &replica, int count, std::chrono::milliseconds lastAt) const
{
    Result<> stored = replica.write([&](Transaction &transaction) {
        RunningTime::note(transaction);
        transaction.sql.run(
            m_secret == Secret::Pin
                ? "INSERT OR REPLACE INTO pin_failures (failures, failed_after, staff_id, verifier) VALUES (?, ?, ?, ?)"
                : "UPDATE credential_cache SET failures = ?, failed_after = ? WHERE staff_id = ? AND verifier = ?",
            {count, qint64(lastAt.count()), m_staffId, m_verifier});
    });
    if (stored)
        removeMarkers(m_folder, markerPrefix(m_secret, m_staffId));
    return stored;
}

bool WrongTries::mark(int count, std::chrono::milliseconds lastAt) const
{
    const QString name = markerStem() + QString::number(count) + u'-' + QString::number(lastAt.count());
    if (count > 0 && !QFile(QDir(m_folder).filePath(name)).open(QIODevice::WriteOnly))
        return false;
    removeMarkers(m_folder, markerPrefix(m_secret, m_staffId), name);
    // So that pulling the plug does not save a try either.
    platform::flushFolder(m_folder);
    return true;
}

QString WrongTries::markerStem() const
{
    return markerPrefix(m_secret, m_staffId) + secretDigest(m_verifier.toUtf8()).left(16) + u'-';
}

} // namespace evertill
