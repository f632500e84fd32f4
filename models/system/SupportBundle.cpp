#include "models/system/SupportBundle.h"

#include "models/system/LogFile.h"
#include "sync/client/SyncStatus.h"
#include "sync/replica/database/DataFolder.h"
#include "sync/replica/database/TillFiles.h"

#include <QDir>
#include <QJsonDocument>
#include <QLocale>
#include <QStorageInfo>

#include <zip.h>

namespace evertill {

namespace {

QJsonObject aboutComputer(const QString &dataFolder)
{
    const QStorageInfo disk(dataFolder);
    return {{"system", QSysInfo::prettyProductName()},
            {"kernel", QSysInfo::kernelVersion()},
            {"processor", QSysInfo::currentCpuArchitecture()},
            {"qt", qVersion()},
            {"locale", QLocale::system().name()},
            {"time", QDateTime::currentDateTimeUtc().toString(Qt::ISODate)},
            {"file_system", QString::fromLatin1(disk.fileSystemType())},
            {"free_bytes", disk.bytesAvailable()},
            {"database_bytes", QFileInfo(DataFolder::databaseIn(dataFolder)).size()}};
}

QJsonObject aboutTill(Transaction &transaction, const Schema &schema)
{
    QJsonObject rows;
    for (const Table &table : schema.tables())
        rows.insert(table.name, transaction.sql.value("SELECT count(*) FROM \"" + table.name + u'"').toLongLong());
    const SyncStatus status = SyncStatus::read(transaction);
    return {{"device_id", transaction.meta.text(LocalMeta::DeviceId)},
            {"sqlcipher", transaction.sql.value("PRAGMA cipher_version").toString()},
            {"migration", transaction.sql.value("PRAGMA user_version").toInt()},
            {"schema", schema.version()},
            {"joined", status.joined},
            {"revoked", status.revoked},
            {"state", stateName(status.state)},
            {"pending", status.pending},
            {"parked", status.rejected},
            {"conflicts", status.conflicts},
            {"cursor", transaction.meta.number(LocalMeta::LastChangeId)},
            {"last_synced", status.lastSuccess ? formatInstant(*status.lastSuccess) : QJsonValue()},
            {"last_pushed", transaction.meta.text(LocalMeta::LastPushAt)},
            {"clock_ahead_ms", qint64(status.clockAhead.count())},
            {"rows", rows}};
}

void saveZip(const QString &path, const QMap<QString, QByteArray> &files)
{
    checkIsNoTillFile(path);
    const auto fail = [&](const char *reason) {
        refuse(ErrorCode::Storage, QObject::tr("%1 could not be saved (%2).").arg(path, reason));
    };
    int code = 0;
    std::unique_ptr<zip_t, decltype(&zip_discard)> archive(
        zip_open(QFile::encodeName(path).constData(), ZIP_CREATE | ZIP_EXCL, &code), zip_discard);
    if (!archive) {
        zip_error_t error;
        zip_error_init_with_code(&error, code);
        const auto free = qScopeGuard([&] { zip_error_fini(&error); });
        fail(zip_error_strerror(&error));
    }
    for (auto file = files.begin(); file != files.end(); ++file) {
        zip_source_t *source = zip_source_buffer(archive.get(), file->constData(), zip_uint64_t(file->size()), 0);
        if (zip_file_add(archive.get(), file.key().toUtf8().constData(), source, 0) < 0) {
            zip_source_free(source);
            fail(zip_strerror(archive.get()));
        }
    }
    if (zip_close(archive.get()) != 0)
        fail(zip_strerror(archive.get()));
    // Closing has freed it.
    std::ignore = archive.release();
}

} // namespace

Result<> saveSupportBundle(const QString &path, const QString &dataFolder, Replica *replica)
{
    QJsonObject about{{"version", EVERTILL_VERSION}, {"computer", aboutComputer(dataFolder)}, {"till", QJsonValue()}};
    if (replica) {
        const auto till =
            replica->read([&](Transaction &transaction) { return aboutTill(transaction, replica->schema()); });
        if (till)
            about.insert(u"till", *till);
    }
    QMap<QString, QByteArray> files{{"about.json", QJsonDocument(about).toJson()}};
    for (const QString &log : LogFile::filesIn(dataFolder)) {
        if (QFile file(log); file.open(QIODevice::ReadOnly))
            files.insert(QFileInfo(log).fileName(), file.readAll());
    }
    return attempt([&] { saveZip(path, files); });
}

} // namespace evertill
