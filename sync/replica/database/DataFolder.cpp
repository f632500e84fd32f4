#include "sync/replica/database/DataFolder.h"

#include "sync/platform/Files.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/database/Keychain.h"
#include "sync/replica/recovery/Backups.h"
#include "sync/replica/recovery/IdentityFile.h"
#include "sync/replica/recovery/PageFile.h"

#include <QDir>
#include <QSaveFile>
#include <QScopeGuard>
#include <QStandardPaths>

namespace evertill {

namespace {
constexpr qsizetype shortestPassphrase = 8;
}

DataFolder::DataFolder(QString path, const Schema &schema, Environment environment)
    : m_path(std::move(path)), m_schema(schema), m_environment(environment), m_lockFile(m_path + "/till.lock")
{}

Result<std::unique_ptr<DataFolder>> DataFolder::hold(const QString &path, const Schema &schema, Environment environment)
{
    std::unique_ptr<DataFolder> folder(new DataFolder(QDir(path).absolutePath(), schema, environment));
    if (!QFileInfo::exists(folder->m_path) && QDir().mkpath(folder->m_path))
        QFile::setPermissions(folder->m_path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);

    // Unlike a QLockFile, the kernel's lock cannot go stale after a crash and needs no free space.
    if (!folder->m_lockFile.open(QIODevice::ReadWrite))
        return failure(ErrorCode::Storage, QObject::tr("The data folder %1 cannot be used (%2).")
                                               .arg(folder->m_path, folder->m_lockFile.errorString()));
    if (!platform::tryLock(folder->m_lockFile))
        return failure(ErrorCode::FolderInUse,
                       QObject::tr("Another Evertill program is using the data folder %1. Close it, then try again.")
                           .arg(folder->m_path));
    return folder;
}

QString DataFolder::usualPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/evertill";
}

bool DataFolder::hasDatabase() const
{
    // A log without its database may hold the last copy of a sale, and a new database would erase it.
    return QFileInfo(databasePath()).size() > 0 || QFileInfo(databasePath() + "-wal").size() > 0
           || QFileInfo::exists(identityFilePath(databasePath()))
           || !Backups(databasePath(), readNote().value(u"fingerprint").toString()).list().isEmpty();
}

Result<std::unique_ptr<Replica>> DataFolder::create(const KeyKeeper &keeper)
{
    return attempt([&] {
        if (hasDatabase())
            refuse(ErrorCode::Invalid, QObject::tr("%1 already holds a till's database.").arg(m_path));
        const bool supplied = keeper.kind == KeyKeeper::Kind::File && QFileInfo::exists(keeper.detail);
        const DatabaseKey key = supplied ? must(DatabaseKey::fromFile(keeper.detail)) : DatabaseKey::generate();
        keep(key, keeper);
        must(openAsItIs(key, Sql::Mode::Create));
        return openWith(key);
    });
}

Result<std::unique_ptr<Replica>> DataFolder::open(const QString &keyFile, const QString &passphrase)
{
    return attempt(
        [&] { return openWith(keyFile.isEmpty() ? fetchKey(passphrase) : must(DatabaseKey::fromFile(keyFile))); });
}

Result<std::unique_ptr<Replica>> DataFolder::recover(const QString &recoveryCode, const KeyKeeper &keeper)
{
    return attempt([&] {
        const DatabaseKey key = must(DatabaseKey::fromRecoveryCode(recoveryCode));
        auto replica = openWith(key);
        keep(key, keeper);
        return replica;
    });
}

Result<std::unique_ptr<Replica>> DataFolder::restore(const QString &backup, const QString &recoveryCode,
                                                     const KeyKeeper &keeper)
{
    return attempt([&] {
        if (hasDatabase())
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 already holds a till's database. Restore into an empty folder.").arg(m_path));
        const ReplicaSource trial{databasePath() + ".new", must(DatabaseKey::fromRecoveryCode(recoveryCode)),
                                  &m_schema};
        const auto tidy = qScopeGuard([&] {
            for (const char *part : {"", "-wal", "-shm", "-damaged"})
                QFile::remove(trial.path + part);
        });
        copyFileDurably(backup, trial.path);
        const Result<> sound = attempt([&] {
            if (QFileInfo(trial.path).size() == 0)
                refuse(ErrorCode::WrongKey, {});
            must(must(Replica::open(trial, m_environment, WriteLock::Priority::Foreground))
                     ->write([](Transaction &transaction) {
                         if (transaction.sql.value("PRAGMA quick_check(1)") != "ok")
                             refuse(ErrorCode::Damaged, {});
                         transaction.meta.set(LocalMeta::Restoration, transaction.environment.newId());
                     }));
        });
        if (!sound && sound.error().code == ErrorCode::WrongKey)
            refuse(ErrorCode::WrongKey,
                   QObject::tr("That recovery code does not open %1. It must be a backup of the till whose code it is.")
                       .arg(backup));
        if (!sound && sound.error().code == ErrorCode::Damaged)
            refuse(ErrorCode::Damaged, QObject::tr("The backup %1 is damaged. Try an earlier one.").arg(backup));
        must(sound);
        keep(trial.key, keeper);
        copyFileDurably(trial.path, databasePath());
        return openWith(trial.key);
    });
}

QJsonObject DataFolder::readNote() const
{
    QFile file(notePath());
    return file.open(QIODevice::ReadOnly) ? fromJsonText(file.readAll()).toObject() : QJsonObject();
}

DatabaseKey DataFolder::fetchKey(const QString &passphrase) const
{
    const QJsonObject note = readNote();
    const QString keeper = note.value(u"keeper").toString();
    if (keeper == u"keychain")
        return must(keychain::read(note.value(u"entry").toString(), note.value(u"backend").toString()));
    if (keeper == u"passphrase") {
        if (passphrase.isEmpty())
            refuse(ErrorCode::PassphraseNeeded, QObject::tr("This till's data is locked with a passphrase."));
        const QByteArray sealed = QByteArray::fromBase64(note.value(u"sealed").toString().toLatin1());
        return must(DatabaseKey::fromHex(must(unsealWithPassphrase(sealed, passphrase))));
    }
    if (note.contains(u"path"))
        return must(DatabaseKey::fromFile(note.value(u"path").toString()));
    refuse(ErrorCode::KeyUnavailable,
           keeper == u"file"
               ? QObject::tr("This till's key is in a key file. Name it with --key-file, or use the recovery code.")
               : QObject::tr("%1, which says where this till's key is kept, is missing or unreadable. Name a key "
                             "file with --key-file, or use the recovery code.")
                     .arg(notePath()));
}

void DataFolder::keep(const DatabaseKey &key, const KeyKeeper &keeper) const
{
    QJsonObject note{{"format", 1}, {"fingerprint", key.fingerprint()}};
    switch (keeper.kind) {
    case KeyKeeper::Kind::Keychain:
        note.insert(u"keeper", "keychain");
        note.insert(u"entry", "till-" + key.fingerprint());
        note.insert(u"backend", must(keychain::write(note.value(u"entry").toString(), key)));
        break;
    case KeyKeeper::Kind::Passphrase:
        if (keeper.detail.size() < shortestPassphrase)
            refuse(ErrorCode::Invalid,
                   QObject::tr("A passphrase needs at least %1 characters.").arg(shortestPassphrase));
        note.insert(u"keeper", "passphrase");
        note.insert(u"sealed", QString::fromLatin1(must(sealWithPassphrase(key.toHex(), keeper.detail)).toBase64()));
        break;
    case KeyKeeper::Kind::File:
        if (!QFileInfo::exists(keeper.detail))
            must(key.saveToNewFile(keeper.detail));
        else if (must(DatabaseKey::fromFile(keeper.detail)).toHex() != key.toHex())
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 holds another key and was left as it is. Name a new file.").arg(keeper.detail));
        note.insert(u"keeper", "file");
        if (keeper.rememberPath)
            note.insert(u"path", QFileInfo(keeper.detail).absoluteFilePath());
        break;
    }

    writeNote(note);
}

void DataFolder::writeNote(const QJsonObject &note) const
{
    QSaveFile file(notePath());
    if (!file.open(QIODevice::WriteOnly) || file.write(toJsonText(note) + '\n') < 0 || !file.commit())
        refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2).").arg(notePath(), file.errorString()));
}

std::unique_ptr<Replica> DataFolder::openWith(const DatabaseKey &key) const
{
    QJsonObject note = readNote();
    const Reserve reserve(databasePath());
    QByteArray salt;
    const auto open = [&] {
        salt = PageFile::saltOf(databasePath());
        return openAsItIs(key, Sql::Mode::Existing);
    };
    auto replica = open();
    if (!replica && replica.error().code == ErrorCode::DiskFull && reserve.release())
        replica = open();
    std::optional<Rebuilt> rebuilt;
    if (!replica && replica.error().code == ErrorCode::Damaged && m_told) {
        rebuilt = must(rebuildReplica({databasePath(), key, &m_schema}, m_environment,
                                      QByteArray::fromHex(note.value(u"salt").toString().toLatin1())));
        replica = open();
    }
    std::unique_ptr<Replica> opened = must(std::move(replica));
    writeIdentityFile(*opened);
    // A second copy of the only bytes without which no page can be checked. They are no secret.
    if (const QString hex = QString::fromLatin1(salt.toHex()); !note.isEmpty() && note.value(u"salt") != hex) {
        note.insert(u"salt", hex);
        std::ignore = attempt([&] { writeNote(note); });
    }
    reserve.fill();
    if (rebuilt)
        m_told(*opened, *rebuilt);
    return opened;
}

Result<std::unique_ptr<Replica>> DataFolder::openAsItIs(const DatabaseKey &key, Sql::Mode mode) const
{
    const ReplicaSource source{databasePath(), key, &m_schema, m_writeLock};
    // SQLite takes an empty file for a new database, under any key, and discards a log that lies beside it.
    if (mode == Sql::Mode::Existing && QFileInfo(databasePath()).size() == 0)
        return failure(hasDatabase() ? ErrorCode::Damaged : ErrorCode::NotFound,
                       QObject::tr("The database %1 is missing or empty. Nothing was changed.").arg(databasePath()));

    const bool isRightKey = readNote().value(u"fingerprint") == key.fingerprint();
    const auto damaged = [&] {
        return failure(ErrorCode::Damaged,
                       QObject::tr("The key is right, but the database %1 is damaged. It has been left as it is.")
                           .arg(databasePath()));
    };
    if (isRightKey && mode == Sql::Mode::Existing && QFileInfo::exists(source.damageMark()))
        return damaged();
    auto replica = Replica::open(source, m_environment, WriteLock::Priority::Foreground, mode);
    // To SQLCipher a damaged first page and a wrong key look the same.
    if (!replica && replica.error().code == ErrorCode::WrongKey && isRightKey)
        return damaged();
    // Here, since nobody can be selling yet. If only room is lacking, the till works more slowly until its next start.
    if (const Result<> indexed = replica ? (*replica)->restoreIndexes() : Result<>();
        !indexed && indexed.error().code == ErrorCode::Damaged)
        return damaged();
    return replica;
}

} // namespace evertill
