#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/retail/ScaleLabels.h"
#include "models/shop/setup/ShopSettings.h"
#include "sync/replica/database/FileStore.h"

namespace evertill {

namespace {

ExitStatus settingsCommand(const Invocation &call)
{
    OpenTill till(call);
    const ShopSettings changes = call.assignments(0, must(till.replica().read(readSettings)).keys());
    const Staff staff = till.signInUser();
    if (!changes.isEmpty())
        must(changeSettings(till.replica(), staff, changes));
    const ShopSettings settings = must(till.replica().read(readSettings));
    QJsonObject json;
    QStringList lines;
    for (auto setting = settings.begin(); setting != settings.end(); ++setting) {
        json.insert(setting.key(), *setting);
        lines << setting.key() + u'=' + *setting;
    }
    call.terminal.resultInLines(json, lines);
    return Done;
}

ExitStatus logoCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    if (call.options.isSet("remove"))
        must(setLogo(till.replica(), staff, {}));
    else if (!call.arguments.isEmpty())
        must(setLogo(till.replica(), staff, contentOfFile(call.arguments.first())));
    const QString hash = till.shop().logo;
    call.terminal.result({{"logo", textOrNull(hash)}}, hash.isEmpty() ? QObject::tr("Receipts have no logo.") : hash);
    return Done;
}

ExitStatus scaleLabelsCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    if (!call.arguments.isEmpty())
        must(changeSettings(till.replica(), staff, {{"scale_labels", call.arguments.first()}}));
    const QString layout = till.shop().scaleLabels;
    call.terminal.result({{"scale_labels", layout}},
                         layout.isEmpty() ? QObject::tr("No scale labels are read.") : layout);
    return Done;
}

} // namespace

QList<Command> settingsCommands()
{
    return {
        {"settings",
         {"[NAME=VALUE…]"},
         QObject::tr(
             "Show or change the shop's settings.\nThey are name, prices_include_tax, tax_rounding, cash_rounding, locale, hide_decimals; address, postcode, city, country, phone, tax_number and receipt_footer "
             "for receipts; tenders, such as \"Voucher, Cheque\"; tips, cashback_limit, deposits_taxed and gift_receipts; gift_cards, gift_card_months, accounts, points_per_unit, point_value and offline_spend_limit; day_starts_at and day_ends_at, such as 23:55; share_in_store; scale_labels; idle_lock_minutes; pin_offline_hours; and long_offline_hours."),
         {},
         settingsCommand},
        {"logo",
         {"[FILE]"},
         QObject::tr("Show or set the JPEG or PNG at the top of receipts."),
         {{"remove", QObject::tr("Print none.")}},
         logoCommand},
        {"scale-labels",
         {"[LAYOUT]"},
         QObject::tr("Show or set how scales lay out their labels.\nLAYOUT is one of %1, patterns such as "
                     "20IIIIIPPP.PP, or empty for none.")
             .arg(ScaleLayout::countries().join(", ")),
         {},
         scaleLabelsCommand}};
}

} // namespace evertill
