#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/staff/Pins.h"

namespace evertill {

namespace {

void printPerson(const Invocation &call, const Person &person)
{
    call.terminal.result({{"id", person.id},
                          {"name", person.name},
                          {"email", textOrNull(person.email)},
                          {"role", roleName(person.role)},
                          {"stores", QJsonArray::fromStringList(person.stores)},
                          {"revoked", person.isRevoked},
                          {"has_pin", person.hasPin},
                          {"pin_locked", person.pinIsLocked}},
                         person.name + (person.email.isEmpty() ? QString() : " <" + person.email + u'>') + "  "
                             + person.describe());
}

QString askNewPassword()
{
    return must(Terminal::newSecret("EVERTILL_NEW_PASSWORD", QObject::tr("New password")));
}

PersonEdit editFromOptions(const Invocation &call, const QString &id)
{
    const auto option = [&](const QString &name) {
        return call.options.isSet(name) ? std::optional(call.options.value(name)) : std::nullopt;
    };
    PersonEdit edit{.id = id, .email = option("email"), .role = option("role")};
    if (const auto stores = option("stores"))
        edit.stores = *stores == u"all" ? QStringList() : stores->split(u',');
    if (call.options.isSet("new-pin"))
        edit.pin = must(Terminal::newSecret("EVERTILL_NEW_PIN", QObject::tr("New PIN")));
    edit.pinStore = call.options.value("pin-store");
    return edit;
}

ExitStatus peopleCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    must(till.replica().read([&](Transaction &transaction) {
        staff.mustBeAbleToApprove(transaction, QObject::tr("list the staff"));
        for (const Person &person : listPeople(transaction))
            printPerson(call, person);
    }));
    return Done;
}

ExitStatus addPersonCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInManager(QObject::tr("change the staff"), SignInFor::Server);
    PersonEdit edit = editFromOptions(call, till.replica().environment().newId());
    edit.name = call.arguments.first();
    edit.role = edit.role.value_or(roleName(Role::Cashier));
    if (edit.email)
        edit.password = askNewPassword();
    printPerson(call, must(changePerson(till.replica(), till.transport(), staff, edit)));
    return Done;
}

ExitStatus setPersonCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser(SignInFor::Server);
    PersonEdit edit = editFromOptions(call, till.person(call.arguments.first()).id);
    if (call.options.isSet("name"))
        edit.name = call.options.value("name");
    if (call.options.isSet("new-password"))
        edit.password = askNewPassword();
    if (call.options.isSet("no-pin"))
        edit.pin = QString();
    printPerson(call, must(changePerson(till.replica(), till.transport(), staff, edit)));
    return Done;
}

ExitStatus revokePersonCommand(bool revoked, const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser(SignInFor::Server);
    printPerson(call, must(changePerson(till.replica(), till.transport(), staff,
                                        {.id = till.person(call.arguments.first()).id, .revoked = revoked})));
    return Done;
}

ExitStatus unlockPersonCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    must(unlockPin(till.replica(), staff, till.person(call.arguments.first()).id));
    printPerson(call, till.person(call.arguments.first()));
    return Done;
}

ExitStatus resetPasswordCommand(const Invocation &call)
{
    const QString email = call.required("user");
    OpenTill till(call);
    const QString code = must(Terminal::secret("EVERTILL_RECOVERY_CODE", QObject::tr("Recovery code")));
    must(resetPassword(till.replica(), code, email, askNewPassword()));
    call.terminal.result({{"reset", true}}, QObject::tr("%1 can now sign in with the new password.").arg(email));
    return Done;
}

} // namespace

QList<Command> peopleCommands()
{
    const QList<QCommandLineOption> shared{
        {"role", QObject::tr("cashier, manager, owner or bookkeeper."), "ROLE"},
        {"stores", QObject::tr("The only stores that they work in, such as MAIN,NORTH; or all."), "CODES"},
        {"email", QObject::tr("To sign in with. A cashier with a PIN needs none."), "EMAIL"},
        {"new-pin", QObject::tr("Set a PIN for this store, from EVERTILL_NEW_PIN or a prompt.")},
        {"pin-store", QObject::tr("For an owner: the store that the PIN is for, if it is not this one."), "CODE"}};
    const QList<QCommandLineOption> further{
        {"name", QObject::tr("Their new name."), "NAME"},
        {"new-password", QObject::tr("Set a password, from EVERTILL_NEW_PASSWORD or a prompt.")},
        {"no-pin", QObject::tr("Remove their PIN in this store.")}};
    return {
        {"people", {}, QObject::tr("List the staff."), {}, peopleCommand},
        {"person add",
         {"NAME"},
         QObject::tr(
             "Add someone, as a cashier unless --role says otherwise.\nWith --email, their password comes from EVERTILL_NEW_PASSWORD or a prompt."),
         shared,
         addPersonCommand},
        {"person set",
         {"WHO"},
         QObject::tr("Change someone, named by email, name or id."),
         shared + further,
         setPersonCommand},
        {"person revoke",
         {"WHO"},
         QObject::tr("End someone's access. Their sales stay."),
         {},
         std::bind_front(revokePersonCommand, true)},
        {"person reinstate",
         {"WHO"},
         QObject::tr("Give someone their access back."),
         {},
         std::bind_front(revokePersonCommand, false)},
        {"person unlock", {"WHO"}, QObject::tr("Unlock a PIN on this till."), {}, unlockPersonCommand},
        {"reset-password",
         {},
         QObject::tr(
             "Give --user, the owner of a shop with no server, a new password.\nIt reads EVERTILL_RECOVERY_CODE and EVERTILL_NEW_PASSWORD, or asks."),
         {},
         resetPasswordCommand}};
}

} // namespace evertill
