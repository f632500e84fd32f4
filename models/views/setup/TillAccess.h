#pragma once

#include "sync/replica/database/DataFolder.h"

#include <QObject>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// Gets the window its replica: holds the data folder, and asks the user for whatever the key needs. It never falls
/// back from the keychain by itself.
class TillAccess : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by AppFlow")
    Q_PROPERTY(Need need READ need NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(QString suggestedKeyFile READ suggestedKeyFile NOTIFY changed)

public:
    enum Need {
        Nothing,
        Passphrase,
        /// The key cannot be had; try again, or give the recovery code.
        Key,
        /// There is no keychain; choose a passphrase or a key file.
        Keeper,
        /// The folder or the database is at fault; only trying again can help.
        Repair,
    };
    Q_ENUM(Need)

    TillAccess(QString folder, QString keyFile, Environment environment);

    Need need() const { return m_need; }
    /// Null until the folder has a database and it is open.
    Replica *replica() const { return m_replica.get(); }
    QString suggestedKeyFile() const;

    /// Ends in opened(), with no replica if the folder is empty, or in a need.
    Q_INVOKABLE void open(const QString &passphrase = {});
    Q_INVOKABLE void recover(const QString &recoveryCode);
    /// Into an empty folder. Ends as open() does.
    Q_INVOKABLE void restore(const QString &backup, const QString &recoveryCode);
    /// What has become of a database that was found damaged, now or by a command. It is given once.
    QString takeNews();
    /// Calls `then` once there is a replica, making one first if need be.
    void ensureReplica(const std::function<void()> &then);

    Q_INVOKABLE void keepWithPassphrase(const QString &passphrase, const QString &again);
    Q_INVOKABLE void keepInFile(const QString &path);
    Q_INVOKABLE void abandonKeeper();

signals:
    void changed();
    void opened();

private:
    using Opening = std::function<Result<std::unique_ptr<Replica>>(const KeyKeeper &)>;

    void openWithKeeper(Opening opening, std::function<void()> then);
    void tryKeeper(const KeyKeeper &keeper);
    Result<> whileBusy(const std::function<void()> &work);
    void setNeed(Need need, const QString &error);

    QString m_path;
    QString m_keyFile;
    Environment m_environment;
    std::unique_ptr<DataFolder> m_folder;
    std::unique_ptr<Replica> m_replica;
    Need m_need = Nothing;
    Need m_needBeforeKeeper = Nothing;
    bool m_busy = false;
    QString m_error;
    QString m_news;
    Opening m_opening;
    std::function<void()> m_then;
};

} // namespace evertill
