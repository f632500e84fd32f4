#include "sync/server/backup/BackupFile.h"

#include "sync/server/postgres/Interruption.h"

#include <QFileInfo>
#include <QRegularExpression>

namespace evertill {

namespace {

Result<QString> listDump(const PostgresTools &tools, const QString &path)
{
    return attempt([&] {
        QString listing;
        ToolRun(tools, "pg_restore", {"--list", path}).readLines([&](QByteArrayView line) {
            listing += QString::fromUtf8(line);
        });
        return listing;
    });
}

} // namespace

BackupFile::BackupFile(const QString &path, const QList<PostgresTools> &tools)
    : m_path(QFileInfo(path).absoluteFilePath())
{
    if (tools.isEmpty())
        refuse(ErrorCode::Storage, QObject::tr("PostgreSQL's pg_dump, pg_restore and psql are needed. Install them."));
    QString complaint;
    for (const PostgresTools &each : tools) {
        const Result<QString> listing = listDump(each, m_path);
        refuseIfInterrupted();
        if (listing) {
            static const QRegularExpression created(R"(Archive created at (\S+) (\S+))");
            const QRegularExpressionMatch made = created.match(*listing);
            m_tools = each;
            m_madeAt = QDateTime::fromString(made.captured(1) + u'T' + made.captured(2), Qt::ISODate);
            m_isOfServer = listing->contains(" server_format ") && listing->contains(" sync_verdicts ");
            return;
        }
        complaint = listing.error().message;
    }
    if (QFile file(path); !file.open(QIODevice::ReadOnly))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, file.errorString()));
    if (!isDump(path))
        refuse(ErrorCode::Invalid, QObject::tr("%1 is not a backup of an Evertill server.").arg(path));
    refuse(ErrorCode::Damaged, QObject::tr("%1 is damaged, or needs the pg_restore of a newer PostgreSQL than is "
                                           "installed here (%2).")
                                   .arg(path, complaint));
}

bool BackupFile::isDump(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) && file.read(5) == "PGDMP";
}

ScriptTally BackupFile::tally(const QString &schemaName) const
{
    ScriptTally tally(schemaName);
    const Result<> read = attempt([&] { readScript({"--data-only"}, [&](QByteArrayView line) { tally.take(line); }); });
    refuseIfInterrupted();
    if (!read)
        refuse(ErrorCode::Damaged, QObject::tr("%1 is damaged (%2).").arg(m_path, read.error().message));
    return tally;
}

ServerContents BackupFile::tenantsOnly() const
{
    ScriptTally tally;
    readScript({"--data-only", "--table=tenants"}, [&](QByteArrayView line) { tally.take(line); });
    return tally.contents();
}

void BackupFile::readScript(const QStringList &options, const std::function<void(QByteArrayView)> &take) const
{
    ToolRun(m_tools, "pg_restore", options + QStringList{"--file=-", m_path}).readLines(take);
}

} // namespace evertill
