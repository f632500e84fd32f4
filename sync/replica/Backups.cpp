#include "sync/replica/Backups.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/replica/ReplicaCopy.h"

#include <QDir>
#include <QSaveFile>
#include <QTemporaryFile>

namespace evertill {

namespace {

constexpr auto timeInName = "yyyyMMdd'T'HHmmss'Z.backup'";

} // namespace

QString Backups::usualFolder() const
{
    return QFileInfo(m_source.path).path() + "/backups";
}

QString Backups::notePath() const
{
    return usualFolder() + ".json";
}

QJsonObject Backups::readNote() const
{
    QFile file(notePath());
    return file.open(QIODevice::ReadOnly) ? fromJsonText(file.readAll()).toObject() : QJsonObject();
}

Result<> Backups::note(const QString &name, const QString &value) const
{
    QJsonObject noted = readNote();
    if (noted.value(name).toString() == value)
        return {};
    noted.insert(name, value);
    QSaveFile file(notePath());
    if (!file.open(QIODevice::WriteOnly) || file.write(toJsonText(noted) + '\n') < 0 || !file.commit())
        return failure(ErrorCode::Storage,
                       QObject::tr("%1 cannot be written (%2).").arg(notePath(), file.errorString()));
    return {};
}

Result<> Backups::chooseFolder(const QString &folder) const
{
    if (QTemporaryFile trial(folder + "/evertill"); !folder.isEmpty() && !trial.open())
        return failure(ErrorCode::Invalid,
                       QObject::tr("Backups cannot be written to %1 (%2). Choose a folder that exists.")
                           .arg(folder, trial.errorString()));
    return note("folder", folder.isEmpty() ? folder : QDir(folder).absolutePath());
}

/// Tills may share a folder.
QString Backups::stem() const
{
    return "evertill-" + m_source.key.fingerprint().left(8) + u'-';
}

QList<Backups::Backup> Backups::listIn(const QString &folder) const
{
    QList<Backup> found;
    for (const QString &name :
         folder.isEmpty() ? QStringList()
                          : QDir(folder).entryList({stem() + "*.backup"}, QDir::Files, QDir::Name | QDir::Reversed)) {
        const QString time = name.mid(stem().size());
        const QDateTime made(QDate::fromString(time.left(8), "yyyyMMdd"), QTime::fromString(time.mid(9, 6), "HHmmss"),
                             Qt::UTC);
        if (made.isValid())
            found << Backup{folder + u'/' + name, Instant(std::chrono::milliseconds(made.toMSecsSinceEpoch()))};
    }
    return found;
}

QList<Backups::Backup> Backups::list() const
{
    QList<Backup> all = listIn(chosenFolder()) + listIn(usualFolder());
    std::ranges::stable_sort(all, std::greater(), &Backup::madeAt);
    return all;
}

bool Backups::isDue(Instant now) const
{
    using namespace std::chrono_literals;
    // Short of a day, so that a till which is started at about the same time each morning misses none.
    return std::ranges::none_of(list(),
                                [&](const Backup &backup) { return std::chrono::abs(now - backup.madeAt) < 20h; });
}

Result<Backups::Backup> Backups::make(Replica &replica, const std::function<void()> &pause) const
{
    Result<Backup> made = attempt([&] {
        ReplicaCopy copy(m_source, m_source.path + ".copy", replica.environment());
        copy.pause = pause;
        must(replica.read([&](Transaction &transaction) {
            copy.take(transaction.sql, "local_meta", ReplicaCopy::Damage::Refuse);
            for (const QString &table : copy.otherTables())
                copy.take(transaction.sql, table, ReplicaCopy::Damage::Refuse);
        }));
        const QString file = copy.close();
        const Instant now = replica.environment().clock.now();
        // A chosen folder is never made: it may be on a disk that is unplugged.
        const auto stored =
            attempt([&] { return chosenFolder().isEmpty() ? Backup() : store(file, chosenFolder(), now); });
        if (stored && !stored->path.isEmpty())
            return *stored;
        QDir().mkpath(usualFolder());
        Backup local = store(file, usualFolder(), now);
        if (!stored)
            refuse(stored.error().code,
                   QObject::tr("%1 The backup went to %2 instead.").arg(stored.error().message, usualFolder()));
        return local;
    });
    if (made || made.error().code != ErrorCode::Cancelled)
        std::ignore = note("problem", made ? QString() : made.error().message);
    return made;
}

Backups::Backup Backups::store(const QString &file, const QString &folder, Instant now) const
{
    Backup backup{folder + u'/' + stem() + toDateTime(now).toString(timeInName), now};
    copyFileDurably(file, backup.path);
    for (const Backup &old : listIn(folder).mid(limits::backupsKept)) {
        if (old.path != backup.path)
            QFile::remove(old.path);
    }
    return backup;
}

void copyFileDurably(const QString &from, const QString &to)
{
    QFile source(from);
    QSaveFile target(to);
    bool isWriting = source.open(QIODevice::ReadOnly) && target.open(QIODevice::WriteOnly);
    for (QByteArray piece; isWriting && !(piece = source.read(limits::mebibyte)).isEmpty();)
        isWriting = target.write(piece) == piece.size();
    if (source.error() != QFile::NoError)
        refuse(ErrorCode::Storage, QObject::tr("%1 cannot be read (%2).").arg(from, source.errorString()));
    if (!isWriting || !target.commit())
        refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2).").arg(to, target.errorString()));
}

} // namespace evertill
