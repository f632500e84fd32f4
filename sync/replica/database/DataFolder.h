#pragma once

#include "sync/replica/database/Replica.h"
#include "sync/replica/recovery/Rebuild.h"

#include <QFile>

namespace evertill {

/// Where a replica's key is kept.
struct KeyKeeper
{
    enum class Kind { Keychain, Passphrase, File };

    Kind kind = Kind::Keychain;
    /// The passphrase, or the key file's path.
    QString detail;
    /// Note the key file's path in the folder, so that it need not be named again.
    bool rememberPath = false;
};

/// A device's folder, held by one process at a time: `till.db`, and `key.json`, which says where the key is kept.
/// It never makes a new key for a database that exists, and never deletes a database.
class DataFolder
{
public:
    /// Makes the folder if it is missing. The hold ends with the object or the process.
    static Result<std::unique_ptr<DataFolder>> hold(const QString &path, const Schema &schema, Environment environment);

    /// Where a till lives unless another folder is named.
    static QString usualPath();

    /// Also if that is empty or gone, and the folder shows that it once had one.
    bool hasDatabase() const;

    /// From now on a damaged database is rebuilt as it opens, instead of being refused, and `told` hears of it.
    void rebuildIfDamaged(std::function<void(Replica &, const Rebuilt &)> told) { m_told = std::move(told); }

    /// Makes a key, has `keeper` store it, and only then makes the database. An existing key file is used as it is.
    Result<std::unique_ptr<Replica>> create(const KeyKeeper &keeper);
    /// Opens with `keyFile` if one is named, otherwise as `key.json` says. Fails with PassphraseNeeded if that
    /// takes a passphrase and `passphrase` is empty.
    Result<std::unique_ptr<Replica>> open(const QString &keyFile, const QString &passphrase);
    /// Opens with the recovery code, and from then on has `keeper` store the key.
    Result<std::unique_ptr<Replica>> recover(const QString &recoveryCode, const KeyKeeper &keeper);

    /// Makes an empty folder the device that made that backup, and has `keeper` store its key.
    Result<std::unique_ptr<Replica>> restore(const QString &backup, const QString &recoveryCode,
                                             const KeyKeeper &keeper);

    static QString databaseIn(const QString &folder) { return folder + "/till.db"; }

private:
    DataFolder(QString path, const Schema &schema, Environment environment);

    QString databasePath() const { return databaseIn(m_path); }
    QString notePath() const { return m_path + "/key.json"; }
    QJsonObject readNote() const;
    void writeNote(const QJsonObject &note) const;
    DatabaseKey fetchKey(const QString &passphrase) const;
    void keep(const DatabaseKey &key, const KeyKeeper &keeper) const;
    std::unique_ptr<Replica> openWith(const DatabaseKey &key) const;
    Result<std::unique_ptr<Replica>> openAsItIs(const DatabaseKey &key, Sql::Mode mode) const;

    QString m_path;
    const Schema &m_schema;
    Environment m_environment;
    QFile m_lockFile;
    std::function<void(Replica &, const Rebuilt &)> m_told;
    std::shared_ptr<WriteLock> m_writeLock = std::make_shared<WriteLock>();
};

} // namespace evertill
