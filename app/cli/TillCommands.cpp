#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/staff/Invitation.h"
#include "models/shop/staff/Tills.h"

namespace evertill {

namespace {

void printTill(const Invocation &call, const Till &till, const ShopProfile &shop)
{
    call.terminal.result({{"device_id", till.id},
                          {"till", till.code},
                          {"label", till.label},
                          {"store", till.store},
                          {"access", till.access},
                          {"release", textOrNull(till.release)},
                          {"abilities", QJsonArray::fromStringList(till.abilities)},
                          {"too_old_for", QJsonArray::fromStringList(till.lacks())},
                          {"office", till.isOffice},
                          {"waiting", till.waiting},
                          {"proof", till.proof.isEmpty() ? QJsonValue() : till.proof},
                          {"last_seen_at", formatInstant(till.lastSeen)}},
                         till.title() + "  " + till.describe(shop));
}

ExitStatus tillsCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff owner = till.signInUser(SignInFor::Server);
    for (const Till &each : must(manageTills(till.replica(), till.transport(), owner)))
        printTill(call, each, till.shop());
    return Done;
}

ExitStatus editTill(const Invocation &call, TillEdit edit)
{
    OpenTill till(call);
    const Staff owner = till.signInUser(SignInFor::Server);
    const QString &named = call.arguments.first();
    for (const Till &each : must(manageTills(till.replica(), till.transport(), owner))) {
        if (each.id == named || each.code == named.toUpper())
            edit.id = each.id;
    }
    if (edit.id.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("This shop has no till %1. \"tills\" lists them.").arg(named));
    for (const Till &each : must(manageTills(till.replica(), till.transport(), owner, edit))) {
        if (each.id == edit.id)
            printTill(call, each, till.shop());
    }
    return Done;
}

ExitStatus inviteTillCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff owner = till.signInUser(SignInFor::Server);
    const QString store = call.options.isSet("store") ? call.required("store") : till.shop().storeCode;
    const Invitation made = must(inviteTill(till.replica(), till.transport(), owner, store));
    call.terminal.result(
        {{"code", made.code}, {"server", made.server}, {"expires_at", formatInstant(made.expiresAt)}},
        QObject::tr("Code for one till, until %1: %2").arg(till.shop().dateAndTime(made.expiresAt), made.code));
    return Done;
}

} // namespace

QList<Command> tillCommands()
{
    const auto giving = [](const char *access) {
        return [access](const Invocation &call) { return editTill(call, {.access = access}); };
    };
    return {{"tills", {}, QObject::tr("List the tills of all stores."), {}, tillsCommand},
            {"till invite",
             {},
             QObject::tr("Make a one-time code for another till."),
             {{"store", QObject::tr("Its store (default: this one). A new code makes a new store."), "CODE"}},
             inviteTillCommand},
            {"till name",
             {"TILL", "NAME"},
             QObject::tr("Name a till, such as MAIN02."),
             {},
             [](const Invocation &call) { return editTill(call, {.label = call.arguments.at(1)}); }},
            {"till revoke", {"TILL"}, QObject::tr("Shut a till out."), {}, giving("revoked")},
            {"till collect",
             {"TILL"},
             QObject::tr("Shut a till out, but for a day take the sales that it has not sent."),
             {},
             giving("handing_in")},
            {"till reinstate", {"TILL"}, QObject::tr("Let a revoked till back in."), {}, giving("active")}};
}

} // namespace evertill
