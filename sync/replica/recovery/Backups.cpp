#include "sync/replica/recovery/Backups.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/replica/recovery/ReplicaCopy.h"

#include <QDir>
#include <QRegularExpression>
#include <QSaveFile>
#include <QTemporaryFile>

namespace evertill {

namespace {

constexpr auto timeInName = "yyyyMMdd'T'HHmmss'Z.backup'";

QList<Backups::Backup> newestFirst(QList<Backups::Backup> backups)
{
    std::ranges::stable_sort(backups, std::greater(),
                             [](const Backups::Backup &each) { return std::pair(each.serial, each.madeAt); });
    return backups;
}

} // namespace

QString Backups::usualFolder() const
{
    return QFileInfo(m_databasePath).path() + "/backups";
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

/// Tills may share a folder, and a key file too.
QString Backups::stem() const
{
    return "evertill-" + readNote().value(u"series").toString(m_keyFingerprint.left(8)) + u'-';
}

QList<Backups::Backup> Backups::listIn(const QString &folder) const
{
    static const QRegularExpression form(R"(-(?:(\d{6,12})-)?(\d{8})T(\d{6})Z\.backup\z)");
    const QString start = stem();
    QList<Backup> found;
    for (const QString &name :
         folder.isEmpty() ? QStringList() : QDir(folder).entryList({start + "*.backup"}, QDir::Files)) {
        const QRegularExpressionMatch parts = form.match(name, start.size() - 1);
        const QDateTime made(QDate::fromString(parts.captured(2), "yyyyMMdd"),
                             QTime::fromString(parts.captured(3), "HHmmss"), Qt::UTC);
        if (made.isValid())
            found << Backup{folder + u'/' + name, Instant(std::chrono::milliseconds(made.toMSecsSinceEpoch())),
                            parts.captured(1).toLongLong()};
    }
    return newestFirst(found);
}

QList<Backups::Backup> Backups::list() const
{
    return newestFirst(listIn(chosenFolder()) + listIn(usualFolder()));
}

bool Backups::isDue(Instant now) const
{
    using namespace std::chrono_literals;
    const QList<Backup> all = list();
    // Short of a day, so that a till which is started at about the same time each morning misses none.
    return all.isEmpty() || std::chrono::abs(now - all.first().madeAt) >= 20h;
}

Result<Backups::Backup> Backups::make(Replica &replica, const std::function<void()> &pause) const
{
    Result<Backup> made = attempt([&] {
        ReplicaCopy copy(replica.source(), m_databasePath + ".copy", replica.environment());
        copy.pause = pause;
        const QString series = must(replica.read([&](Transaction &transaction) {
            copy.take(transaction.sql, "local_meta");
            for (const QString &table : copy.otherTables())
                copy.take(transaction.sql, table);
            return transaction.meta.text(LocalMeta::BackupSeries);
        }));
        must(note("series", series.isEmpty() ? m_keyFingerprint.left(8) : series));
        // The note remembers those in a folder that is missing.
        const qint64 serial = 1 + std::max(list().value(0).serial, readNote().value(u"serial").toString().toLongLong());
        must(note("serial", QString::number(serial)));
        const QString file = copy.close();
        const Instant now = replica.environment().clock.now();
        // A chosen folder is never made: it may be on a disk that is unplugged.
        const auto stored =
            attempt([&] { return chosenFolder().isEmpty() ? Backup() : store(file, chosenFolder(), now, serial); });
        if (stored && !stored->path.isEmpty())
            return *stored;
        QDir().mkpath(usualFolder());
        Backup local = store(file, usualFolder(), now, serial);
        if (!stored)
            refuse(stored.error().code,
                   QObject::tr("%1 The backup went to %2 instead.").arg(stored.error().message, usualFolder()));
        return local;
    });
    if (made || made.error().code != ErrorCode::Cancelled)
        std::ignore = note("problem", made ? QString() : made.error().message);
    return made;
}

Backups::Backup Backups::store(const QString &file, const QString &folder, Instant now, qint64 serial) const
{
    Backup backup{folder + u'/' + stem() + QString::number(serial).rightJustified(6, u'0') + u'-'
                      + toDateTime(now).toString(timeInName),
                  now, serial};
    copyFileDurably(file, backup.path);
    for (const Backup &old : listIn(folder).mid(limits::backupsKept))
        QFile::remove(old.path);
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
