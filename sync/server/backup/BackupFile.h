#pragma once

#include "sync/server/backup/DumpScript.h"
#include "sync/server/postgres/PostgresTools.h"

#include <QDateTime>

namespace evertill {

/// A file in the custom format of pg_dump. Its functions throw a Refusal on failure.
class BackupFile
{
public:
    /// It is read by the first of `tools` that can, since a pg_restore cannot read a newer pg_dump's files.
    BackupFile(const QString &path, const QList<PostgresTools> &tools);

    /// Whether the file begins as one of that format does. It may still be damaged.
    static bool isDump(const QString &path);

    const PostgresTools &tools() const { return m_tools; }
    /// By the clock, and in the time zone, of the computer that made it. The file does not name that zone.
    QDateTime madeAt() const { return m_madeAt; }
    bool isOfServer() const { return m_isOfServer; }

    /// Reads the whole file. `schemaName` is as for ScriptTally.
    ScriptTally tally(const QString &schemaName = {}) const;
    /// Reads only the tenants, which is quick.
    ServerContents tenantsOnly() const;
    /// Gives `take` each line of the script that pg_restore makes with `options`.
    void readScript(const QStringList &options, const std::function<void(QByteArrayView)> &take) const;

private:
    QString m_path;
    PostgresTools m_tools;
    QDateTime m_madeAt;
    bool m_isOfServer = false;
};

} // namespace evertill
