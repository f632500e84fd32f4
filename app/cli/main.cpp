#include "app/cli/Commands.h"

#include "models/system/Language.h"

#include <QCoreApplication>

int main(int argc, char **argv)
{
    using namespace evertill;
    const QCoreApplication application(argc, argv);
    useLanguage();
    const CommandLine line{
        "evertill-cli",
        QObject::tr("The Evertill till, for scripts. The password comes from EVERTILL_PASSWORD or a prompt.\n"
                    "Exit status: 0 done, 1 refused or failed, 2 wrong usage, 3 server unreachable."),
        {{"data", QObject::tr("The till's data folder (default: ~/.local/share/evertill)."), "DIR"},
         {"key-file", QObject::tr("A file of 64 hex digits that replaces the system keychain."), "FILE"},
         {"user", QObject::tr("Who signs in."), "EMAIL"},
         {"pin", QObject::tr("Sign in with a PIN, from EVERTILL_PIN or a prompt. --user may then be a name.")},
         {"approver",
          QObject::tr(
              "The manager who approves a cashier's refunds, discounts and prices, with a PIN from EVERTILL_APPROVER_PIN or a prompt."),
          "WHO"}},
        setupCommands() + catalogueCommands() + priceCommands() + promotionCommands() + listCommands()
            + spreadsheetCommands() + stockCommands() + stocktakeCommands() + orderCommands() + bookCommands()
            + saleCommands() + terminalCommands() + shiftCommands() + customerCommands() + balanceCommands()
            + settingsCommands() + syncCommands() + peerCommands() + reviewCommands() + peopleCommands()
            + permissionCommands() + tillCommands() + apiKeyCommands() + auditCommands() + supportCommands()};
    return line.run(QCoreApplication::arguments());
}
