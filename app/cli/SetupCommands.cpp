#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/shop/setup/DemoShop.h"
#include "models/shop/setup/Joining.h"
#include "models/shop/setup/ShopSetup.h"
#include "models/shop/setup/TillBackups.h"

namespace evertill {

namespace {

void reportTill(const Invocation &call, OpenTill &till, const QString &headline)
{
    const ShopProfile shop = till.shop();
    const QString deviceId =
        must(till.replica().read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::DeviceId); }));

    call.terminal.result({{"device_id", deviceId},
                          {"till", shop.tillCode()},
                          {"till_number", shop.isOffice() ? QJsonValue() : shop.tillNumber},
                          {"office", shop.isOffice()},
                          {"store", shop.storeCode}},
                         headline.arg(shop.tillCode(), shop.name));
}

ExitStatus initCommand(const Invocation &call)
{
    NewShop shop{.name = call.required("shop"),
                 .storeCode = call.required("store"),
                 .currency = call.required("currency"),
                 .timezone = call.required("timezone"),
                 .locale = call.options.value("locale"),
                 .pricesIncludeTax = call.options.isSet("prices-include-tax"),
                 .rounding = call.options.value("rounding"),
                 .cashRounding = call.options.value("cash-rounding"),
                 .ownerName = call.options.value("name"),
                 .ownerEmail = call.required("user"),
                 .country = call.options.value("country"),
                 .usualTax = call.options.value("tax"),
                 .taxName = call.options.value("tax-name")};
    shop.password =
        must(Terminal::newSecret("EVERTILL_PASSWORD", QObject::tr("New password for %1").arg(shop.ownerEmail)));
    must(checkNewShop(shop));
    OpenTill till(call, OpenTill::Opening::CreateIfMissing);
    must(foundShop(till.replica(), shop));
    reportTill(call, till,
               shop.usualTax.trimmed().isEmpty() ? QObject::tr(
                   "This is till %1 of %2. It has no usual tax, so a product with no tax of its own sells untaxed.")
                                                 : QObject::tr("This is till %1 of %2."));
    return Done;
}

ExitStatus joinCommand(const Invocation &call)
{
    JoinRequest request{call.required("server"), call.required("code"), call.required("user")};
    must(ServerLink::parseAddress(request.server));
    request.password = askPassword(request.email);
    request.asOffice = call.options.isSet("office");
    request.recoveryCode = qEnvironmentVariable("EVERTILL_RECOVERY_CODE");
    OpenTill till(call, OpenTill::Opening::CreateIfMissing);
    const auto alone = till.replica().alone();
    must(joinServer(till.replica(), till.transport(), request,
                    [](const SyncProgress &progress) { Terminal::progress(progress.describe()); }));
    Terminal::progress({});
    reportTill(call, till, QObject::tr("Joined as till %1 of %2."));
    return Done;
}

ExitStatus demoCommand(const Invocation &call)
{
    OpenTill till(call, OpenTill::Opening::CreateIfMissing);
    must(makeDemoShop(till.replica()));
    call.terminal.result(
        {{"user", demoEmail}, {"password", demoPassword}},
        QObject::tr("Made a demo shop. Sign in as %1 with the password %2.").arg(demoEmail, demoPassword));
    return Done;
}

ExitStatus recoverCommand(const Invocation &call)
{
    const OpenTill till(call, OpenTill::Opening::WithRecoveryCode);
    call.terminal.result({{"recovered", true}}, QObject::tr("The till opens again."));
    return Done;
}

ExitStatus backupCommand(const Invocation &call)
{
    OpenTill till(call);
    if (call.options.isSet("folder"))
        must(chooseBackupFolder(till.replica(), till.signInUser(), call.options.value("folder")));
    const QString file = must(Backups(till.replica().source()).make(till.replica())).path;
    call.terminal.result({{"file", file}}, QObject::tr("Saved to %1.").arg(file));
    return Done;
}

ExitStatus restoreCommand(const Invocation &call)
{
    OpenTill till(call, OpenTill::Opening::FromBackup);
    reportTill(call, till, QObject::tr("Restored till %1 of %2. If it has a server, sync before selling."));
    return Done;
}

} // namespace

QList<Command> setupCommands()
{
    const QCommandLineOption passphrase(
        "passphrase", QObject::tr("Keep the key under a passphrase, from EVERTILL_PASSPHRASE or a prompt."));
    return {
        {"init",
         {},
         QObject::tr("Make a shop that works alone, with --user as its owner."),
         {{"shop", QObject::tr("The shop's name."), "NAME"},
          {"store", QObject::tr("A short code that starts each receipt number, such as MAIN."), "CODE"},
          {"currency", QObject::tr("Its ISO code, such as GBP."), "CODE"},
          {"timezone", QObject::tr("Such as Europe/London."), "ZONE"},
          {"locale", QObject::tr("For numbers and dates, such as en_GB (default: by the country)."), "LOCALE"},
          {"country", QObject::tr("Such as DE (default: by the time zone)."), "CODE"},
          {"tax", QObject::tr("The usual tax, such as 20%, or 5%+7% for two at once."), "RATE"},
          {"tax-name", QObject::tr("Its name on receipts, such as VAT, or GST+PST."), "NAME"},
          {"prices-include-tax", QObject::tr("Tax is inside prices, not added to them.")},
          {"rounding", QObject::tr("How tax rounds: half-up (the default) or half-even."), "RULE", "half-up"},
          {"cash-rounding", QObject::tr("The smallest coin, such as 0.05."), "AMOUNT"},
          {"name", QObject::tr("The owner's name, for receipts."), "NAME"},
          passphrase},
         initCommand},
        {"join",
         {},
         QObject::tr(
             "Enrol with a server, sync, and sign --user in.\nAn empty folder becomes a new till; a shop "
             "from \"init\" becomes the first till of an empty tenant. A till that a restored server has forgotten, or whose server has moved, joins again with all its data. A move takes an owner, or this till's recovery code in EVERTILL_RECOVERY_CODE."),
         {{"server", QObject::tr("The server's address."), "URL"},
          {"code", QObject::tr("A one-time code from evertill-server."), "CODE"},
          {"office", QObject::tr("Join as an office, which has no till number and does not sell.")},
          passphrase},
         joinCommand},
        {"demo", {}, QObject::tr("Make a demo shop with a few days of sales."), {passphrase}, demoCommand},
        {"backup",
         {},
         QObject::tr("Make an encrypted backup now. The window and \"end-of-day\" make one each day."),
         {{"folder", QObject::tr("From now on, put them in this folder (owners only). Empty for the data folder."),
           "DIR"}},
         backupCommand},
        {"restore",
         {"FILE"},
         QObject::tr(
             "Make an empty folder the till that made that backup.\nIts recovery code comes from EVERTILL_RECOVERY_CODE or a prompt."),
         {passphrase},
         restoreCommand},
        {"recover",
         {},
         QObject::tr("Open a till whose key is lost, and keep the key anew.\nThe code comes from "
                     "EVERTILL_RECOVERY_CODE or a prompt. The key goes to the keychain, --key-file or --passphrase."),
         {passphrase},
         recoverCommand}};
}

} // namespace evertill
