#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "app/cli/PlainReceipt.h"
#include "app/devices/terminal/TerminalDrivers.h"
#include "models/retail/Barcode.h"
#include "models/shop/shifts/ShiftReports.h"

namespace evertill {

namespace {

QJsonObject shiftToJson(const Shift &shift, const Currency &currency)
{
    const ShiftClose close = shift.close.value_or(ShiftClose());
    const auto onceClosed = [&](const QString &value) { return shift.close ? value : QJsonValue(); };
    return {{"id", shift.id},
            {"till", shift.till},
            {"number", shift.number},
            {"business_day", shift.businessDay},
            {"opened_at", formatInstant(shift.openedAt)},
            {"opened_by", shift.openedBy},
            {"float", currency.toString(shift.openingFloat)},
            {"closed_at", onceClosed(formatInstant(close.closedAt))},
            {"closed_by", onceClosed(close.closedBy)},
            {"expected", onceClosed(currency.toString(close.expected))},
            {"counted", onceClosed(currency.toString(close.counted))},
            {"first_counted", close.correction ? currency.toString(close.correction->firstCount) : QJsonValue()},
            {"over", onceClosed(currency.toString(close.over()))}};
}

QJsonObject withTakings(QJsonObject json, const Takings &takings, const Currency &currency)
{
    const auto tallies = [&](const QList<Subtotal> &list, const QString &nameField) {
        QJsonArray array;
        for (const Subtotal &tally : list)
            array.append(QJsonObject{
                {nameField, tally.name}, {"count", tally.count}, {"amount", currency.toString(tally.amount)}});
        return array;
    };
    QJsonArray taxes;
    for (const TaxTotal &total : takings.taxes) {
        taxes.append(QJsonObject{{"name", total.tax.name},
                                 {"rate", total.tax.rate.toString()},
                                 {"base", currency.toString(total.base)},
                                 {"amount", currency.toString(total.amount)}});
    }
    const QMap<QString, Money> amounts{{"sold", takings.sales.amount},
                                       {"refunded", takings.refunds.amount},
                                       {"total", takings.total()},
                                       {"net", takings.net},
                                       {"tax", takings.tax},
                                       {"rounding", takings.rounding},
                                       {"discounts", takings.discounts},
                                       {"promotions", takings.allPromotions()},
                                       {"special_prices", takings.specialPrices},
                                       {"price_changes", takings.priceChanges},
                                       {"outside_turnover", takings.outsideTurnover},
                                       {"paid_in", takings.paidIn()},
                                       {"paid_out", takings.paidOut()},
                                       {"tips", takings.allTips()},
                                       {"cashback", takings.cashback},
                                       {"voided", takings.voids.amount}};
    for (auto amount = amounts.begin(); amount != amounts.end(); ++amount)
        json.insert(amount.key(), currency.toString(*amount));
    json.insert(u"sales", takings.sales.count);
    json.insert(u"refunds", takings.refunds.count);
    json.insert(u"voids", takings.voids.count);
    json.insert(u"age_refusals", takings.ageRefusals.count);
    json.insert(u"no_sales", takings.noSales);
    json.insert(u"tenders", tallies(takings.tenders, "method"));
    json.insert(u"balance_spends", tallies(takings.balanceSpends, "method"));
    json.insert(u"cashiers", tallies(takings.cashiers, "name"));
    json.insert(u"categories", tallies(takings.categories, "name"));
    json.insert(u"outside_turnover_lines", tallies(takings.linesOutsideTurnover, "name"));
    json.insert(u"taxes", taxes);
    return json;
}

Money cashAmount(const QString &text, const Currency &currency)
{
    if (looksLikeBarcode(text))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 looks like a barcode. If it is an amount, write it as %1.0.").arg(text));
    return must(currency.parse(text));
}

QString shiftInWords(const Shift &shift, const ShopProfile &shop)
{
    return QString("%1  %2-%3  %4  %5")
        .arg(shift.id, shift.till, QString::number(shift.number),
             shop.localTime(shift.openedAt).toString("yyyy-MM-dd HH:mm"),
             shift.close ? overOrShort(shift.close->over(), shop.format()) : QObject::tr("Open"));
}

/// Of the open shift, if `shiftId` is empty.
void printShiftReport(const Invocation &call, OpenTill &till, const Staff &staff, const QString &shiftId)
{
    const ShopProfile shop = till.shop();
    const Currency &currency = shop.rules.currency;
    const ShiftReport report = must(till.replica().read([&](Transaction &transaction) {
        const std::optional<Shift> open = ShiftBook(transaction, currency).current();
        if (shiftId.isEmpty() && !open)
            refuse(ErrorCode::NotFound,
                   QObject::tr("No shift is open on this till. \"shifts\" lists the closed ones."));
        return ShiftReport(transaction, staff, shiftId.isEmpty() ? open->id : shiftId);
    }));
    QJsonObject json = withTakings(shiftToJson(report.shift, currency), report.takings, currency);
    if (!report.shift.close)
        json.insert(u"expected", currency.toString(report.expectedCash()));
    if (const std::optional<TerminalDay> &day = report.terminalDay)
        json.insert(u"terminal",
                    QJsonObject{{"total", day->total ? currency.toString(*day->total) : QJsonValue()},
                                {"through_till", currency.toString(day->throughTill)},
                                {"by_hand", currency.toString(day->byHand)},
                                {"difference", day->total ? currency.toString(day->difference()) : QJsonValue()}});
    call.terminal.resultInLines(json, plainReceipt(report.layOut(shop)));
}

ExitStatus openShiftCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    const Shift shift =
        must(openShift(till.replica(), staff, cashAmount(call.options.value("float"), shop.rules.currency)));
    call.terminal.result(shiftToJson(shift, shop.rules.currency), shiftInWords(shift, shop));
    return Done;
}

ExitStatus moveCashCommand(const Invocation &call, bool isIn)
{
    const QString reason = call.required("reason");
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    const Money typed = cashAmount(call.arguments.first(), shop.rules.currency);
    const Money amount = isIn ? typed : -typed;
    const CashMovement made = must(moveCash(till.replica(), staff, amount, reason, till.approver()));
    call.terminal.resultInLines(
        {{"amount", shop.rules.currency.toString(amount)}},
        plainReceipt(layOutCashSlip(made, shop))
            << (isIn ? QObject::tr("%1 paid in.") : QObject::tr("%1 paid out.")).arg(shop.format().amount(typed)));
    return Done;
}

ExitStatus noSaleCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    must(recordNoSale(till.replica(), staff, till.approver()));
    call.terminal.result({{"recorded", true}}, QObject::tr("Recorded."));
    return Done;
}

CashPieces countedPieces(const Invocation &call, const PricingRules &rules)
{
    CashPieces pieces;
    for (const QString &count : call.options.values("pieces")) {
        if (!count.contains(u'='))
            throw UsageMistake(QObject::tr("--pieces takes a note or a coin and how many there are, such as 20=3."));
        const Money value = must(rules.currency.parse(count.section(u'=', 0, 0)));
        if (!denominationsOf(rules.currency, {}).contains(value))
            refuse(ErrorCode::Invalid,
                   QObject::tr("This till knows no note or coin of %1. Correct it, or give the total alone.")
                       .arg(rules.format().amount(value)));
        pieces[value] += must(parsePieces(count.section(u'=', 1)));
    }
    return pieces;
}

ExitStatus closeShiftCommand(const Invocation &call)
{
    const QString counted = call.options.isSet("pieces") ? call.options.value("counted") : call.required("counted");
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const PricingRules rules = till.shop().rules;
    const CashPieces pieces = countedPieces(call, rules);
    const Money total = counted.isEmpty() ? valueOf(pieces) : cashAmount(counted, rules.currency);
    if (!pieces.isEmpty() && total != valueOf(pieces))
        refuse(ErrorCode::Invalid, QObject::tr("Those notes and coins come to %1, not %2.")
                                       .arg(rules.format().amount(valueOf(pieces)), rules.format().amount(total)));
    const Shift shift = must(closeShift(till.replica(), staff, total, pieces));
    if (must(till.replica().read(TerminalSettings::read)).isSet()) {
        const TerminalDay day = endTerminalDay(till.replica(), makeTerminal, {}, staff, shift.id);
        if (!day.total || day.differs())
            Terminal::tell(day.inWords(rules.format()));
    }
    printShiftReport(call, till, staff, shift.id);
    return Done;
}

ExitStatus correctCountCommand(const Invocation &call)
{
    const QString counted = call.required("counted");
    const QString reason = call.required("reason");
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Shift shift = must(correctCount(till.replica(), staff, call.arguments.first(),
                                          cashAmount(counted, till.shop().rules.currency), reason));
    printShiftReport(call, till, staff, shift.id);
    return Done;
}

ExitStatus shiftReportCommand(const Invocation &call)
{
    OpenTill till(call);
    printShiftReport(call, till, till.signInUser(), call.arguments.value(0));
    return Done;
}

ExitStatus shiftsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const ShopProfile shop = till.shop();
    for (const Shift &shift : must(till.replica().read([&](Transaction &transaction) {
             return ShiftBook(transaction, shop.rules.currency).newest(std::numeric_limits<int>::max());
         })))
        call.terminal.result(shiftToJson(shift, shop.rules.currency), shiftInWords(shift, shop));
    return Done;
}

ExitStatus dayReportCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    const QString day = call.arguments.value(0, shop.businessDay(till.replica().environment().clock.now()));
    const DayReport report =
        must(till.replica().read([&](Transaction &transaction) { return DayReport(transaction, staff, day); }));
    call.terminal.resultInLines(withTakings({{"business_day", day}}, report.takings, shop.rules.currency),
                                plainReceipt(report.layOut(shop)));
    return Done;
}

} // namespace

QList<Command> shiftCommands()
{
    const QCommandLineOption reason("reason", QObject::tr("What it is for."), "TEXT");
    return {{"shift open",
             {},
             QObject::tr("Open a shift on this till."),
             {{"float", QObject::tr("The cash in the drawer (default: 0)."), "AMOUNT", "0"}},
             openShiftCommand},
            {"shift paid-in",
             {"AMOUNT"},
             QObject::tr("Record cash put into the drawer."),
             {reason},
             [](const Invocation &call) { return moveCashCommand(call, true); }},
            {"shift paid-out",
             {"AMOUNT"},
             QObject::tr("Record cash taken out of the drawer."),
             {reason},
             [](const Invocation &call) { return moveCashCommand(call, false); }},
            {"shift no-sale", {}, QObject::tr("Record that the drawer was opened with no sale."), {}, noSaleCommand},
            {"shift close",
             {},
             QObject::tr("Close the open shift, and print its Z report."),
             {{"counted", QObject::tr("The cash in the drawer, float included."), "AMOUNT"},
              {"pieces", QObject::tr("Or how many there are of one note or coin. It may be repeated."), "VALUE=N"}},
             closeShiftCommand},
            {"shift correct",
             {"ID"},
             QObject::tr("Correct the count of a closed shift, and print its Z report."),
             {{"counted", QObject::tr("The cash in the drawer, float included."), "AMOUNT"}, reason},
             correctCountCommand},
            {"shift report",
             {"[ID]"},
             QObject::tr("Print the X report of the open shift, or the report of the shift with that id."),
             {},
             shiftReportCommand},
            {"shifts", {}, QObject::tr("List the shifts of the store's tills, newest first."), {}, shiftsCommand},
            {"report",
             {"[DAY]"},
             QObject::tr("Print the store's report for today, or for a day such as 2026-03-14."),
             {},
             dayReportCommand}};
}

} // namespace evertill
