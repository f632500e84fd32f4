#include "sync/replica/Rebuild.h"

#include "sync/replica/Backups.h"
#include "sync/replica/Replay.h"
#include "sync/replica/ReplicaCopy.h"
#include "sync/replica/Seat.h"

#include <QDir>

namespace evertill {

namespace {

using Damage = ReplicaCopy::Damage;

/// SQLite writes to a database even to read it, so each is read through a copy that goes with this object.
class Donor
{
public:
    Donor(const QString &original, const ReplicaSource &source, const QString &suffix) : m_path(source.path + suffix)
    {
        removeFiles();
        for (const char *part : {"", "-wal"}) {
            if (QFileInfo(original + part).size() > 0)
                copyFileDurably(original + part, m_path + part);
        }
        // One that does not open has nothing to give.
        std::ignore = attempt([&] { m_sql = std::make_unique<Sql>(m_path, source.key, Sql::Mode::Existing); });
    }

    ~Donor()
    {
        m_sql.reset();
        removeFiles();
    }
    Q_DISABLE_COPY_MOVE(Donor)

    bool opens() const { return m_sql != nullptr; }
    bool give(ReplicaCopy &copy, const QString &table) const
    {
        return opens() && copy.take(*m_sql, table, Damage::PassOver);
    }

private:
    void removeFiles() const
    {
        for (const char *part : {"", "-wal", "-shm"})
            QFile::remove(m_path + part);
    }

    QString m_path;
    std::unique_ptr<Sql> m_sql;
};

/// The pieces come from different moments, so what is unconfirmed is worked out again from the outbox, and the rest is
/// left to a snapshot.
void reconcile(Transaction &transaction)
{
    transaction.sql.run("DELETE FROM sync_unconfirmed_sums");
    for (const Table &table : transaction.rows.schema().tables()) {
        if (table.kind == TableKind::Derived)
            transaction.sql.run("UPDATE " + quoted(table.name) + " SET unconfirmed = 0");
    }
    replayEntries(transaction, 0);
    if (transaction.meta.hasServer())
        transaction.meta.forgetCursor();
}

QString setAside(const ReplicaSource &source, Instant now)
{
    const QFileInfo database(source.path);
    const QString stem = database.path() + "/damaged-" + toDateTime(now).toString("yyyyMMdd'T'HHmmss'Z'");
    QString folder = stem;
    for (int number = 2; QFileInfo::exists(folder); ++number)
        folder = stem + u'-' + QString::number(number);
    QDir().mkpath(folder);
    for (const char *part : {"", "-wal"}) {
        if (QFileInfo::exists(source.path + part))
            copyFileDurably(source.path + part, folder + u'/' + database.fileName() + part);
    }
    return folder;
}

} // namespace

QString Rebuilt::describe() const
{
    QStringList sentences{
        QObject::tr("This till's database was damaged, and has been rebuilt. The damaged file is kept in %1.")
            .arg(folder)};
    if (!backup.isEmpty())
        sentences << QObject::tr("What could not be read came from the backup %1.").arg(QFileInfo(backup).fileName());
    if (hasServer)
        sentences << QObject::tr("The next sync fetches all that the server has.");
    if (mayLackWork)
        sentences << QObject::tr(
            "Work that was neither synced nor backed up may be missing: check the latest sales against their receipts.");
    return sentences.join(u' ');
}

Result<Rebuilt> rebuildReplica(const ReplicaSource &source, Environment environment)
{
    return attempt([&] {
        Rebuilt rebuilt;
        const Donor damaged(source.path, source, ".damaged");
        std::optional<Donor> backup;
        QString backupPath;
        for (const Backups::Backup &each : Backups(source).list()) {
            if (!backup || !backup->opens())
                backup.emplace(backupPath = each.path, source, ".backup");
        }

        ReplicaCopy copy(source, source.path + ".new", environment);
        const auto fillIn = [&](const QString &table) {
            if (backup && backup->give(copy, table))
                rebuilt.backup = backupPath;
        };
        const bool knowsItself = damaged.give(copy, "local_meta");
        must(copy.replica().write([&](Transaction &transaction) { recallSeat(source, transaction.meta); }));
        if (!knowsItself)
            fillIn("local_meta");
        must(copy.replica().read([&](Transaction &transaction) {
            rebuilt.hasServer = transaction.meta.hasServer();
            if (transaction.meta.text(LocalMeta::DeviceId).isEmpty())
                refuse(
                    ErrorCode::Damaged,
                    QObject::tr(
                        "The database %1 is damaged, and there is no backup or server to rebuild it from. It has been left as it is. Keep it, and restore a backup into another folder.")
                        .arg(source.path));
        }));
        for (const QString &table : copy.otherTables()) {
            if (damaged.give(copy, table))
                continue;
            fillIn(table);
            rebuilt.mayLackWork = rebuilt.mayLackWork || table == u"sync_outbox";
        }
        must(copy.replica().write(reconcile));
        const QString fresh = copy.close();

        rebuilt.folder = setAside(source, environment.clock.now());
        // The old log must never meet the new database. If the power fails here, the mark has all this done again.
        std::ignore = QFile(source.damageMark()).open(QIODevice::WriteOnly);
        for (const char *part : {"-wal", "-shm"})
            QFile::remove(source.path + part);
        copyFileDurably(fresh, source.path);
        QFile::remove(source.damageMark());
        return rebuilt;
    });
}

} // namespace evertill
