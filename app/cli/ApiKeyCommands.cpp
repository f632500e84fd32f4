#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/schema/ShopSchema.h"
#include "models/shop/staff/ApiKeys.h"

namespace evertill {

namespace {

ExitStatus keysCommand(const Invocation &call, const KeyEdit &edit)
{
    OpenTill till(call);
    const Staff owner = till.signInUser(SignInFor::Server);
    const KeyRing ring = must(manageKeys(till.replica(), till.transport(), owner, edit));
    if (edit.name) {
        call.terminal.result({{"key", ring.made}, {"key_id", ring.made.section(u'.', 2, 2)}}, ring.made);
        Terminal::tell(QObject::tr("Keep it safe. It cannot be shown again."));
        return Done;
    }
    for (const ApiKey &key : ring.keys) {
        if (edit.revokedId.isEmpty() || key.id == edit.revokedId)
            call.terminal.result(
                {{"key_id", key.id},
                 {"name", key.name},
                 {"may_write", key.mayWrite},
                 {"revoked", key.isRevoked},
                 {"scopes", key.scopes.isEmpty() ? QJsonValue() : QJsonArray::fromStringList(key.scopes)}},
                QStringList{key.id, key.name, key.describe(till.shop())}.join("  "));
    }
    return Done;
}

} // namespace

QList<Command> apiKeyCommands()
{
    return {{"keys",
             {},
             QObject::tr("List the API keys."),
             {},
             [](const Invocation &call) { return keysCommand(call, {}); }},
            {"key create",
             {"NAME"},
             QObject::tr("Make an API key for another system."),
             {{"write", QObject::tr("Let it change data as well as read it.")},
              {"scopes",
               QObject::tr("Limit it to some of %1, with commas between (default: all).")
                   .arg(shopSchema().keyScopes().join(", ")),
               "SCOPES"}},
             [](const Invocation &call) {
                 return keysCommand(
                     call, {call.arguments.first(),
                            call.options.isSet("write"),
                            {},
                            call.options.isSet("scopes") ? call.options.value("scopes").split(u',') : QStringList()});
             }},
            {"key revoke", {"ID"}, QObject::tr("End an API key for good."), {}, [](const Invocation &call) {
                 return keysCommand(call, {.revokedId = call.arguments.first()});
             }}};
}

} // namespace evertill
