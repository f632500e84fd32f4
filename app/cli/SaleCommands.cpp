#include "app/cli/BasketJson.h"
#include "app/cli/Commands.h"
#include "app/cli/FigureOutput.h"
#include "app/cli/OpenTill.h"
#include "app/cli/PlainReceipt.h"
#include "app/devices/terminal/TerminalDrivers.h"
#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/common/ClockCheck.h"
#include "models/shop/selling/BalanceTenders.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/selling/SaleSearch.h"
#include "models/shop/selling/Slips.h"
#include "models/shop/selling/TenderChanges.h"
#include "models/shop/terminals/ScriptTerminal.h"
#include "sync/protocol/Limits.h"

#include <QFile>

#include <QJsonArray>
#include <cstdio>
#include <limits>

namespace evertill {

namespace {

/// Room for a basket of the most lines, each with a note.
constexpr qsizetype longestBasketLine = 4 * limits::mebibyte;

/// The next line with its ending, as soon as it has come; empty at the end. Of a line that is too long it gives one
/// byte too many and no ending, and skips the rest.
QByteArray nextLine(std::FILE *input)
{
    QByteArray line;
    for (int byte = 0; byte != '\n' && (byte = getc_unlocked(input)) != EOF;) {
        if (line.size() <= longestBasketLine)
            line += char(byte);
    }
    if (std::ferror(input) != 0)
        refuse(ErrorCode::Storage, QObject::tr("The baskets cannot be read (%1).").arg(qt_error_string()));
    return line;
}

/// `newCodes` are of the gift cards that the till has made for it, which nothing can show again.
void printSale(const Invocation &call, const Sale &sale, const ShopProfile &shop, const QStringList &newCodes)
{
    QJsonObject json = saleToJson(sale, shop.rules.currency);
    QStringList lines = call.terminal.wantsJson() ? QStringList() : plainReceipt(layOutReceipt(sale, shop));
    if (!newCodes.isEmpty())
        json.insert(u"new_codes", QJsonArray::fromStringList(newCodes));
    for (const QString &code : newCodes)
        lines << QObject::tr("The new gift card's code is %1.").arg(cardCodeInGroups(code));
    call.terminal.resultInLines(json, lines);
    for (const BalanceEntry &entry : sale.balanceEntries) {
        if (entry.isUnchecked)
            Terminal::tell(QObject::tr("%1 could not be checked, since the server does not answer.")
                               .arg(balanceName(entry.balance)));
    }
}

/// After its sale or refund has been printed.
void finishWith(ScriptTerminal &terminal)
{
    const TerminalOutcome &outcome = terminal.last();
    if (!outcome.slipToSign.isEmpty())
        Terminal::tell(QObject::tr("The customer must sign the shop's copy of the slip.") + u'\n'
                       + outcome.slipToSign.join(u'\n'));
    if (outcome.kind == TerminalOutcome::Paid && outcome.sale && !outcome.message.isEmpty())
        Terminal::tell(outcome.message);
    terminal.shown();
}

/// A script that was broken off may be sending the same again. So nothing is done if that turns out to have been paid.
void settleFirst(const Invocation &call, ScriptTerminal &terminal, const Staff &staff, const ShopProfile &shop)
{
    const TerminalOutcome outcome = terminal.recover(staff);
    if (outcome.kind == TerminalOutcome::Unknown)
        refuse(ErrorCode::Invalid,
               outcome.message + u' '
                   + QObject::tr("Say what you find with \"terminal recover --paid\" or \"--not-paid\"."));
    if (outcome.kind != TerminalOutcome::Paid)
        return;
    if (outcome.sale)
        printSale(call, *outcome.sale, shop, {});
    finishWith(terminal);
    refuse(ErrorCode::Invalid,
           QString(QObject::tr("An earlier card payment had gone through, and is now settled. Nothing new was done.")
                   + u' ' + (outcome.sale ? QString() : outcome.message))
               .trimmed());
}

ExitStatus sellCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Approver approver = till.approver();
    const ShopProfile shop = till.shop();
    const Currency &currency = shop.rules.currency;
    const QString path = call.arguments.value(0, "-");
    if (path != u"-" && !std::freopen(QFile::encodeName(path).constData(), "rb", stdin))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, qt_error_string()));

    // The window asks. A script cannot be asked, and must not be stopped.
    if (must(till.replica().read(clockIsImplausible)))
        Terminal::tell(QObject::tr("Check this computer's clock: these sales will be dated %1.")
                           .arg(shop.businessDay(till.replica().environment().clock.now())));

    Checkout checkout(till.replica());
    ScriptTerminal terminal(till.replica(), checkout, makeTerminal);
    settleFirst(call, terminal, staff, shop);
    ExitStatus status = Done;
    int number = 0;
    for (QByteArray line; !(line = nextLine(stdin)).isEmpty();) {
        if (++number == 1 && (line.startsWith("\xff\xfe") || line.startsWith("\xfe\xff")))
            refuse(ErrorCode::Invalid, QObject::tr("The baskets are in UTF-16. Save them as UTF-8."));
        const bool isTooLong = line.size() > longestBasketLine && !line.endsWith('\n');
        if (!isTooLong && line.trimmed().isEmpty())
            continue;
        QStringList newCodes;
        const auto sale = attempt([&] {
            if (isTooLong)
                refuse(ErrorCode::TooLarge,
                       QObject::tr("The line is longer than %1 MB. Put each basket on a line of its own.")
                           .arg(longestBasketLine / limits::mebibyte));
            const TenderedBasket read = must(till.replica().read(
                [&](Transaction &transaction) { return readBasketJson(line, transaction, currency); }));
            if (read.isRefusedForAge) {
                checkout.refuseAgeOf(read.basket, staff);
                refuse(ErrorCode::Invalid,
                       QObject::tr("The customer's age was not shown. The refusal has been recorded."));
            }
            for (const BasketLine &each : read.basket.lines) {
                if (!each.newCode.isEmpty())
                    newCodes << each.newCode;
            }
            return sellWithHolds(
                till.replica(), till.transport(), checkout, staff, read.basket, read.tenders, approver,
                [&](const QList<Tender> &tenders) { return terminal.sell(staff, read.basket, tenders, approver); });
        });
        if (sale) {
            printSale(call, *sale, shop, newCodes);
        } else {
            status = Failed;
            call.terminal.result({{"error", sale.error().message}, {"input_line", number}},
                                 QObject::tr("error: line %1 was not sold. %2").arg(number).arg(sale.error().message));
        }
        finishWith(terminal);
    }
    return status;
}

/// The --line options, as line numbers and quantities.
QMap<int, Quantity> chosenLines(const Invocation &call)
{
    QMap<int, Quantity> chosen;
    for (const QString &choice : call.options.values("line")) {
        bool isNumber = false;
        const int line = choice.section(u'=', 0, 0).toInt(&isNumber);
        if (!isNumber || !choice.contains(u'='))
            throw UsageMistake(QObject::tr("--line takes a line's number and a quantity, such as 2=1."));
        chosen[line].units += must(parseQuantity(choice.section(u'=', 1))).units;
    }
    return chosen;
}

RefundRequest refundRequest(const Invocation &call, const QString &id, const QMap<int, Quantity> &chosen,
                            Transaction &transaction)
{
    const QString receipt = call.arguments.first();
    RefundRequest request{transaction.environment.newId(), id, Refundable(transaction, id).remaining(),
                          call.options.isSet("write-off") ? StockEffect::None : StockEffect::Moves,
                          call.options.value("reason")};
    if (!chosen.isEmpty())
        request.returned.fill({});
    for (auto line = chosen.begin(); line != chosen.end(); ++line) {
        if (line.key() < 1 || line.key() > request.returned.size())
            refuse(ErrorCode::Invalid, QObject::tr("%1 has no line %2.").arg(receipt, QString::number(line.key())));
        request.returned[line.key() - 1] = *line;
    }
    return request;
}

ExitStatus refundCommand(const Invocation &call)
{
    const QMap<int, Quantity> chosen = chosenLines(call);
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Approver approver = till.approver();
    const ShopProfile shop = till.shop();
    if (call.options.isSet("to-card") && call.options.isSet("to-customer"))
        throw UsageMistake(QObject::tr("Give --to-card or --to-customer, not both."));
    const QString customerId =
        call.options.isSet("to-customer") ? till.customer(call.options.value("to-customer")).id : QString();
    Checkout checkout(till.replica());
    ScriptTerminal terminal(till.replica(), checkout, makeTerminal);
    settleFirst(call, terminal, staff, shop);
    const QString saleId = till.saleId(call.arguments.first(), staff, approver, call.options.isSet(anyStoreOption()));
    QStringList newCodes;
    const RefundRequest request = must(till.replica().read([&](Transaction &transaction) {
        RefundRequest asked = refundRequest(call, saleId, chosen, transaction);
        asked.creditTo = {PaymentKind::Account, customerId};
        if (call.options.isSet("to-card")) {
            const ReceivingCard card = namedReceivingCard(transaction, call.options.value("to-card"));
            asked.creditTo = card.balance;
            newCodes = card.newCode.isEmpty() ? QStringList() : QStringList{card.newCode};
        }
        return asked;
    }));
    printSale(call,
              call.options.isSet("by-hand")
                  ? refundWithHolds(till.replica(), till.transport(), staff, request, approver)
                  : terminal.refund(till.transport(), staff, request, approver),
              shop, newCodes);
    finishWith(terminal);
    return Done;
}

ExitStatus receiptCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    const QString saleId =
        till.saleId(call.arguments.first(), staff, till.approver(), call.options.isSet(anyStoreOption()));
    const Sale sale = must(till.replica().read(
        [&](Transaction &transaction) { return SalesBook(transaction, shop.rules.currency).find(saleId).value(); }));
    const QList<ReceiptRow> rows = must(till.replica().read([&](Transaction &transaction) {
        return call.options.isSet("ticket") ? layOutTicket(transaction, sale, shop)
               : call.options.isSet("gift") ? layOutGiftReceipt(sale, shop)
                                            : layOutReceipt(sale, shop, Printing::Copy);
    }));
    if (rows.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("Nothing in %1 goes on a ticket.").arg(sale.receipt));
    call.terminal.resultInLines(saleToJson(sale, shop.rules.currency), plainReceipt(rows));
    return Done;
}

ExitStatus changeTenderCommand(const Invocation &call)
{
    const QString reason = call.required("reason");
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ShopProfile shop = till.shop();
    const QString saleId = till.saleId(call.arguments.first(), staff, {}, false);
    const Sale sale = must(till.replica().read(
        [&](Transaction &transaction) { return SalesBook(transaction, shop.rules.currency).find(saleId).value(); }));
    const int number = call.options.isSet("payment") ? call.options.value("payment").toInt()
                       : sale.payments.size() == 1   ? 1
                                                     : 0;
    if (number < 1 || number > sale.payments.size())
        refuse(ErrorCode::Invalid,
               QObject::tr("Say which payment with --payment, from 1 to %1.").arg(sale.payments.size()));
    const Sale changed =
        must(changeTender(till.replica(), staff, sale.id, sale.payments.at(number - 1).id,
                          {call.arguments.at(1), {}, call.options.value("reference")}, reason, till.approver()));
    call.terminal.resultInLines(saleToJson(changed, shop.rules.currency),
                                plainReceipt(layOutReceipt(changed, shop, Printing::Copy)));
    return Done;
}

ExitStatus salesCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const ShopProfile shop = till.shop();
    const MoneyFormat format = shop.format();
    must(till.replica().read([&](Transaction &transaction) {
        const SalesBook book(transaction, shop.rules.currency);
        const auto print = [&](const Sale &sale) {
            call.terminal.result(saleToJson(sale, shop.rules.currency),
                                 QString("%1  %2  %3")
                                     .arg(sale.receipt, shop.localTime(sale.soldAt).toString("yyyy-MM-dd HH:mm"),
                                          format.amount(sale.total).rightJustified(12)));
        };
        if (!call.options.isSet("search")) {
            book.forEach(print);
            return;
        }
        const QList<ListedSale> found =
            findSales(transaction, shop, {call.options.value("search")}, std::numeric_limits<int>::max());
        for (qsizetype index = found.size() - 1; index >= 0; --index)
            print(book.find(found.at(index).id).value());
    }));
    return Done;
}

} // namespace

QList<Command> saleCommands()
{
    return {
        {"sell",
         {"[FILE]"},
         QObject::tr("Ring one basket for each line of FILE or standard input.\nEach receipt is printed once its sale "
                     "is on disk. A basket looks like this, and needs only \"lines\":\n"
                     "  {\"lines\": [{\"sku\": \"A1\", \"qty\": \"2\", \"price\": \"1.99\", \"discount\": \"10%\"}, "
                     "{\"barcode\": \"4006381333931\"}], "
                     "\"discount\": \"1.00\", \"payments\": [{\"method\": \"card\", \"amount\": \"2.00\"}, "
                     "{\"method\": \"cash\"}]}"),
         {},
         sellCommand},
        {"refund",
         {"RECEIPT"},
         QObject::tr("Refund some lines of a sale, or all that is left, to the original tender."),
         {{"line", QObject::tr("That quantity of that line, from 1. It may be repeated."), "N=QTY"},
          {"write-off", QObject::tr("Do not put the goods back in stock.")},
          {"reason", QObject::tr("Why it is refunded."), "TEXT"},
          {"by-hand", QObject::tr("Do not ask the card terminal. You refund the card yourself.")},
          {"to-card", QObject::tr("As store credit on this gift card, or on a \"new\" one."), "CODE"},
          {"to-customer", QObject::tr("As store credit on this customer's account."), "ID"},
          anyStoreOption()},
         refundCommand},
        {"receipt",
         {"RECEIPT"},
         QObject::tr("Print a copy of a receipt."),
         {{"gift", QObject::tr("As a gift receipt, with no prices.")},
          {"ticket", QObject::tr("As its ticket, for whoever makes the goods.")},
          anyStoreOption()},
         receiptCommand},
        {"tender change",
         {"RECEIPT", "METHOD"},
         QObject::tr("Say how a finished sale was really paid. It takes a manager."),
         {{"reason", QObject::tr("Why it is changed."), "TEXT"},
          {"payment", QObject::tr("Which of several payments, from 1."), "N"},
          {"reference", QObject::tr("The card terminal's reference, or a voucher's number."), "TEXT"}},
         changeTenderCommand},
        {"sales",
         {},
         QObject::tr("List the sales and refunds that this till holds, oldest first."),
         {{"search", QObject::tr("Only those with this item, amount, customer, reference or day."), "TEXT"}},
         salesCommand}};
}

} // namespace evertill
