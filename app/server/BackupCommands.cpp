#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "sync/server/backup/ServerBackup.h"
#include "sync/server/backup/ServerRestore.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/http/TlsIdentity.h"
#include "sync/server/postgres/RowSecurity.h"

#include <QJsonArray>

namespace evertill {

namespace {

QJsonObject contentsAsJson(const ServerContents &contents)
{
    QJsonArray tenants;
    for (const QString &id : contents.tenants.keys())
        tenants.append(QJsonObject{{"id", id}, {"name", contents.tenants.value(id)}});
    QJsonObject rows;
    for (const QString &table : contents.rows.keys())
        rows.insert(table, contents.rows.value(table));
    return {{"tenants", tenants}, {"rows", rows}};
}

QString describeContents(const ServerContents &contents)
{
    return "\n  " + QObject::tr("Tenants: %1").arg(describeTenants(contents.tenants)) + "\n  "
           + QObject::tr("Stores: %L1. Tills: %L2. Products: %L3. Customers: %L4. Sales: %L5.")
                 .arg(contents.rows.value("stores"))
                 .arg(contents.rows.value("devices"))
                 .arg(contents.rows.value("products"))
                 .arg(contents.rows.value("customers"))
                 .arg(contents.rows.value("sales"));
}

/// Like must(), and a failure's message goes on to say what came of the command.
template <class T>
T mustOrAdd(Result<T> result, const QString &outcome)
{
    if (!result)
        refuse(result.error().code, result.error().message + u'\n' + outcome);
    return must(std::move(result));
}

/// 0 without --keep.
int backupsKept(const Invocation &call)
{
    const int kept = call.options.value("keep").toInt();
    if (call.options.isSet("keep") && kept < 1)
        throw UsageMistake(QObject::tr("--keep takes a whole number from 1."));
    return kept;
}

ExitStatus backupCommand(const Invocation &call)
{
    const int kept = backupsKept(call);
    const QString &given = call.arguments.first();
    ServerDatabase database(call, ServerDatabase::Use::Existing);
    const QString path = kept > 0 ? must(nextBackupIn(given, Environment::system().clock.now())) : given;
    const ServerContents contents =
        mustOrAdd(backUpServer(database.connection(), database.url(), path), QObject::tr("No backup was made."));
    const Rotation rotation = kept > 0
                                  ? mustOrAdd(rotateBackups(given, kept, contents),
                                              QObject::tr("Saved to %1, but no older backup was removed.").arg(path))
                                  : Rotation();

    for (const QString &remark : rotation.remarks)
        Terminal::tell(remark);
    QJsonObject fields = contentsAsJson(contents);
    fields.insert(u"file", path);
    fields.insert(u"removed", QJsonArray::fromStringList(rotation.removed));
    QString text =
        QObject::tr("Saved to %1, and checked against the database. It is not encrypted: keep it safe.").arg(path)
        + describeContents(contents);
    for (const QString &removed : rotation.removed)
        text += u'\n' + QObject::tr("Removed the older backup %1.").arg(removed);
    call.terminal.resultInLines(fields, text.split(u'\n'));
    return Done;
}

/// Nothing, if there is no database yet. It makes none, and migrates none.
ServerContents contentsToReplace(const Invocation &call, std::optional<ServerDatabase> &database)
{
    const Result<> opened = attempt([&] { database.emplace(call, ServerDatabase::Use::Unmigrated); });
    if (!opened && opened.error().code == ErrorCode::NotFound)
        return {};
    must(opened);
    return database->transact([](const ServerContext &context) {
        // Outdated policies would hide every tenant. They are renewed only for the count.
        context.database.script("SAVEPOINT unchanged");
        renewOperatorPolicies(context.database);
        ServerContents contents = countContents(context.database);
        context.database.script("ROLLBACK TO unchanged");
        return contents;
    });
}

void requireMayReplace(const Invocation &call, const ServerContents &backup, const ServerContents &replaced)
{
    if (replaced.tenants.isEmpty())
        return;
    if (backup.tenants.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("The backup has no tenants, and would only empty the database. Choose "
                                               "another backup. Nothing was changed."));
    if (!call.options.isSet("replace") && !call.options.isSet("dry-run"))
        refuse(ErrorCode::Invalid,
               QObject::tr(
                   "The database has tenants. Add --replace to put the backup in their place. Nothing was changed."));
}

ExitStatus restoreCommand(const Invocation &call)
{
    const QString &path = call.arguments.first();
    const InspectedBackup backup =
        mustOrAdd(inspectServerBackup(path, shopSchema()), QObject::tr("Nothing was changed."));
    Terminal::tell(
        QObject::tr("The backup was made at %1, and holds:").arg(backup.madeAt.toString("yyyy-MM-dd HH:mm:ss"))
        + describeContents(backup.contents));
    // It stays open, so that a private PostgreSQL is started only once.
    std::optional<ServerDatabase> inspected;
    const ServerContents replaced = contentsToReplace(call, inspected);
    Terminal::tell(inspected ? QObject::tr("It replaces what the database holds now:") + describeContents(replaced)
                             : QObject::tr("It replaces nothing, since there is no Evertill server there yet."));
    if (const QMap<QString, QString> lost = replaced.tenantsMissingFrom(backup.contents); !lost.isEmpty())
        Terminal::tell(QObject::tr("These tenants are not in the backup: %1").arg(describeTenants(lost)));
    requireMayReplace(call, backup.contents, replaced);

    QJsonObject fields = contentsAsJson(backup.contents);
    fields.insert(u"made_at", backup.madeAt.toString(Qt::ISODate));
    fields.insert(u"replaces", contentsAsJson(replaced));
    fields.insert(u"restored", !call.options.isSet("dry-run"));
    if (call.options.isSet("dry-run")) {
        call.terminal.result(fields, QObject::tr("The whole backup can be read. Nothing was changed."));
        return Done;
    }
    ServerDatabase database(call, ServerDatabase::Use::MakeIfMissing);
    const auto identity = database.transact([](const auto &context) { return TlsIdentity::own(context.database); });
    must(restoreServer(database.connection(), database.url(), path, shopSchema()));
    database.transact([&](const auto &context) {
        TlsIdentity::keepIfLater(context.database, identity);
        announceNews(context.database, {});
    });
    call.terminal.result(
        fields,
        QObject::tr(
            "Restored. Tills send what is missing as they sync. Owners should review their staff, tills and keys."));
    return Done;
}

} // namespace

QList<Command> backupCommands()
{
    return {{"backup",
             {"FILE"},
             QObject::tr("Save the whole database to a file, and check that it holds every row."),
             {{"keep", QObject::tr("FILE is a folder: add a dated backup to it, and keep the last N."), "N"}},
             backupCommand},
            {"restore",
             {"FILE"},
             QObject::tr("Load a file from \"backup\". The tills then send what came after it."),
             {{"replace", QObject::tr("Even if the database has tenants, which then go.")},
              {"dry-run", QObject::tr("Only say what the file holds, and what it would replace.")}},
             restoreCommand}};
}

} // namespace evertill
