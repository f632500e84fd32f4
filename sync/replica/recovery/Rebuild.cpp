#include "sync/replica/recovery/Rebuild.h"

#include "sync/replica/recovery/Backups.h"
#include "sync/replica/recovery/IdentityFile.h"
#include "sync/replica/recovery/Reconcile.h"
#include "sync/replica/recovery/ReplicaCopy.h"

#include <QDir>

namespace evertill {

namespace {

/// The backups of a database, the newest first. Each is opened when it is first needed.
class Donors
{
public:
    explicit Donors(const ReplicaSource &source) : m_key(source.key), m_backups(Backups(source).list()) {}

    /// From one backup after another, until one has had all of the table.
    void fillIn(ReplicaCopy &copy, const QString &table)
    {
        for (const Backups::Backup &backup : std::as_const(m_backups)) {
            const QString &path = backup.path;
            if (copy.take(m_opened.try_emplace(path, path, m_key).first->second, table)) {
                m_used = m_used.isEmpty() ? path : m_used;
                return;
            }
        }
    }

    /// Empty if none has given anything.
    const QString &used() const { return m_used; }

private:
    DatabaseKey m_key;
    QList<Backups::Backup> m_backups;
    std::map<QString, Salvage> m_opened;
    QString m_used;
};

/// Whether it would be a working device: it knows who it is, and has its data or a server to get that from.
bool isWorthKeeping(Transaction &transaction)
{
    const LocalMeta &meta = transaction.meta;
    const auto isMissing = [&](const Table &table) {
        return table.rebuilding.isEssential && !transaction.sql.value("SELECT 1 FROM " + quoted(table.name)).isValid();
    };
    return !meta.text(LocalMeta::DeviceId).isEmpty()
           && (meta.hasServer() || meta.text(LocalMeta::StoreId).isEmpty()
               || std::ranges::none_of(transaction.rows.schema().tables(), isMissing));
}

Rebuilt fillCopy(ReplicaCopy &copy, const ReplicaSource &source, const QByteArray &salt)
{
    Salvage damaged(source.path, source.key, salt);
    Donors backups(source);
    const bool knowsItself = copy.take(damaged, "local_meta");
    must(copy.replica().write([&](Transaction &transaction) { recallIdentity(source, transaction.meta); }));
    if (!knowsItself)
        backups.fillIn(copy, "local_meta");

    QStringList torn = copy.otherTables();
    torn.removeIf([&](const QString &table) { return copy.take(damaged, table); });
    Replica &replica = copy.replica();
    const auto fillIn = [&](bool records) {
        for (const QString &name : std::as_const(torn)) {
            const Table *table = replica.schema().find(name);
            if ((table && table->isSynced() && table->kind == TableKind::Record) == records)
                backups.fillIn(copy, name);
        }
    };
    Reconciliation reconciliation({torn.begin(), torn.end()});
    fillIn(false);
    must(replica.write([&](Transaction &transaction) { reconciliation.replay(transaction); }));
    fillIn(true);
    return must(replica.write([&](Transaction &transaction) {
        if (!isWorthKeeping(transaction))
            refuse(
                ErrorCode::Damaged,
                QObject::tr(
                    "The database %1 is damaged, and there is no backup or server to rebuild it from. It has been left as it is. Keep it, and restore a backup into another folder.")
                    .arg(source.path));
        return Rebuilt{.backup = backups.used(),
                       .mayLackWork = reconciliation.mayLackWork(replica.schema()),
                       .hasServer = transaction.meta.hasServer(),
                       .torn = torn,
                       .incomplete = reconciliation.finish(transaction)};
    }));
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

Result<Rebuilt> rebuildReplica(const ReplicaSource &source, Environment environment, const QByteArray &salt)
{
    return attempt([&] {
        ReplicaCopy copy(source, source.path + ".new", environment);
        Rebuilt rebuilt = fillCopy(copy, source, salt);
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
