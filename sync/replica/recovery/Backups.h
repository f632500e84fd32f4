#pragma once

#include "sync/replica/database/Replica.h"

#include <QJsonObject>

namespace evertill {

/// A device's backups: whole databases under its own key, so that its recovery code opens them anywhere. They go to a
/// folder that has been chosen, or else to `backups` beside the database. The choice is kept outside the database,
/// since it is needed most when that cannot be read.
class Backups
{
public:
    struct Backup
    {
        QString path;
        Instant madeAt;
        /// Counts the device's backups, and so orders them whatever its clock said. 0 in a name that has only a time.
        qint64 serial = 0;
    };

    explicit Backups(const ReplicaSource &source) : Backups(source.path, source.key.fingerprint()) {}
    Backups(QString databasePath, QString keyFingerprint)
        : m_databasePath(std::move(databasePath)), m_keyFingerprint(std::move(keyFingerprint))
    {}

    /// Empty if none has been chosen.
    QString chosenFolder() const { return readNote().value(u"folder").toString(); }
    QString usualFolder() const;
    /// It must exist and take files. Empty for the usual one.
    Result<> chooseFolder(const QString &folder) const;
    /// Why the last try failed, or missed the chosen folder. Empty if it did neither.
    QString problem() const { return readNote().value(u"problem").toString(); }

    /// In both folders, the newest first.
    QList<Backup> list() const;
    /// Once a day.
    bool isDue(Instant now) const;
    /// It holds up no write, and removes all but the newest few. If the chosen folder cannot take it, it goes to the
    /// usual one and the result is that failure. `pause` as for ReplicaCopy.
    Result<Backup> make(
        Replica &replica, const std::function<void()> &pause = [] {}) const;

private:
    QString notePath() const;
    QJsonObject readNote() const;
    Result<> note(const QString &name, const QString &value) const;
    QString stem() const;
    QList<Backup> listIn(const QString &folder) const;
    Backup store(const QString &file, const QString &folder, Instant now, qint64 serial) const;

    QString m_databasePath;
    QString m_keyFingerprint;
};

/// Puts a copy in place only once it is whole and on the disk. Throws a Refusal.
void copyFileDurably(const QString &from, const QString &to);

} // namespace evertill
