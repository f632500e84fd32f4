#include "app/server/Commands.h"
#include "app/server/ServerDatabase.h"
#include "sync/protocol/Limits.h"
#include "sync/server/access/StaffChanges.h"
#include "sync/server/api/Api.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/postgres/TenantSchemas.h"

#include <QFile>

namespace evertill {

namespace {

ExitStatus createTenantCommand(const Invocation &call)
{
    QString tenantId;
    const QString code =
        ServerDatabase(call, ServerDatabase::Use::MakeIfMissing).transact([&](const ServerContext &context) {
            tenantId = createTenant(context, call.arguments.first());
            return createEnrolmentCode(context, tenantId, {});
        });
    call.terminal.resultInLines(
        {{"tenant_id", tenantId}, {"code", code}},
        QObject::tr("Tenant: %1\nCode for its first till: %2").arg(tenantId, code).split(u'\n'));
    return Done;
}

ExitStatus inviteCommand(const Invocation &call)
{
    const QString tenantId = call.arguments.first().toLower();
    const QString store = must(parseStoreCode(call.required("store")));
    QStringList stores;
    const QString code =
        ServerDatabase(call, ServerDatabase::Use::Existing).transact([&](const ServerContext &context) {
            QString made = createEnrolmentCode(context, tenantId, store);
            stores = storeCodes(context, tenantId);
            return made;
        });
    if (!stores.isEmpty() && !stores.contains(store))
        Terminal::tell(QObject::tr("%1 will be a new store, beside %2.").arg(store, stores.join(", ")));
    call.terminal.result({{"code", code}}, QObject::tr("Code for a till of %1: %2").arg(store, code));
    return Done;
}

ExitStatus resetPasswordCommand(const Invocation &call)
{
    const QString tenantId = call.arguments.first().toLower();
    const QString &email = call.arguments.at(1);
    const QString password =
        must(Terminal::newSecret("EVERTILL_PASSWORD", QObject::tr("New password for %1").arg(email)));
    ServerDatabase(call, ServerDatabase::Use::Existing).transact([&](const ServerContext &context) {
        resetOwnersPassword(context, tenantId, email, password);
        announceNews(context.database, tenantId);
    });
    call.terminal.result({{"reset", true}}, QObject::tr("%1 can now sign in with the new password.").arg(email));
    return Done;
}

ExitStatus extendSchemaOf(const Invocation &call, const QJsonArray &tables)
{
    const QString tenantId = call.arguments.first().toLower();
    const QJsonArray additions =
        ServerDatabase(call, ServerDatabase::Use::Existing).transact([&](const ServerContext &context) {
            addToSchema(context, tenantId, tables);
            announceNews(context.database, tenantId);
            return additionsOf(context, tenantId);
        });
    call.terminal.result({{"additions", additions}},
                         QObject::tr("Added. The tenant's tills get it when they next sync."));
    return Done;
}

ExitStatus addFieldCommand(const Invocation &call)
{
    const QString &name = call.arguments.at(1);
    QJsonObject column{{"name", name},
                       {"type", call.required("type")},
                       {"label", call.options.isSet("label") ? call.required("label") : name.mid(2)}};
    if (column.value(u"type") == "decimal")
        column.insert(u"scale", 4);
    return extendSchemaOf(call, {QJsonObject{{"name", "products"}, {"columns", QJsonArray{column}}}});
}

ExitStatus extendCommand(const Invocation &call)
{
    QFile file(call.arguments.at(1));
    if (!file.open(QIODevice::ReadOnly))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(file.fileName(), file.errorString()));
    const QJsonArray tables = fromJsonText(file.read(limits::smallRequestBytes)).toArray();
    if (tables.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("%1 must hold a JSON array of tables, in UTF-8.").arg(file.fileName()));
    return extendSchemaOf(call, tables);
}

} // namespace

QList<Command> tenantCommands()
{
    return {{"tenant create",
             {"NAME"},
             QObject::tr("Make an empty tenant, and a one-time code for its first till."),
             {},
             createTenantCommand},
            {"invite",
             {"TENANT_ID"},
             QObject::tr("Make a one-time code for another till."),
             {{"store", QObject::tr("The till's store. A new code makes a new store."), "CODE"}},
             inviteCommand},
            {"reset-password",
             {"TENANT_ID", "EMAIL"},
             QObject::tr("Give an owner a new password, from EVERTILL_PASSWORD or a prompt."),
             {},
             resetPasswordCommand},
            {"field add",
             {"TENANT_ID", "NAME"},
             QObject::tr("Give a tenant's products a field of its own, such as x_origin."),
             {{"type", QObject::tr("text (the default), long_text, integer, decimal, boolean or day."), "TYPE", "text"},
              {"label", QObject::tr("What the tills call it."), "TEXT"}},
             addFieldCommand},
            {"extend",
             {"TENANT_ID", "FILE"},
             QObject::tr("Give a tenant the tables and columns that a JSON file describes."),
             {},
             extendCommand}};
}

} // namespace evertill
