#include "app/cli/Commands.h"

#include "app/cli/FigureOutput.h"
#include "app/cli/PdfOutput.h"
#include "app/cli/StockArguments.h"
#include "models/exchange/SheetWriter.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/purchasing/OrderPapers.h"
#include "models/shop/purchasing/SuggestedOrder.h"
#include "models/shop/reports/RecentSales.h"

namespace evertill {

namespace {

void printOrder(const Invocation &call, const PurchaseOrder &order, const ShopProfile &shop)
{
    const Currency &currency = shop.rules.currency;
    QJsonArray lines;
    for (const OrderLine &line : order.lines)
        lines.append(QJsonObject{{"sku", line.sku},
                                 {"name", line.name},
                                 {"qty", line.ordered.toString()},
                                 {"received", line.received.toString()},
                                 {"cost", line.cost ? line.cost->toString(currency.digits) : QJsonValue()}});
    call.terminal.result({{"id", order.id},
                          {"number", order.number},
                          {"supplier", order.supplier},
                          {"store_id", order.storeId},
                          {"open", order.isOpen()},
                          {"total", currency.toString(order.total(currency))},
                          {"lines", lines}},
                         dotted({order.number, order.supplier, order.store, order.stateInWords(),
                                 shop.format().amount(order.total(currency))}));
}

QList<Need> needsAsked(const Invocation &call, OpenTill &till, const Staff &staff)
{
    const QString storeId = till.storeAsked();
    const QHash<QString, Quantity> sold = soldLately(till.replica(), till.transport(), staff, storeId);
    QList<Need> needs = must(till.replica().read([&](Transaction &transaction) {
        return needsOf(transaction, supplierCalled(transaction, call.arguments.first()).key, storeId, sold);
    }));
    needs.removeIf([](const Need &need) { return need.suggested().units == 0; });
    return needs;
}

SignInFor purposeOfSuggesting(const Invocation &call)
{
    return call.options.isSet("store") ? SignInFor::Server : SignInFor::Till;
}

ExitStatus suggestOrderCommand(const Invocation &call)
{
    OpenTill till(call);
    for (const Need &need : needsAsked(call, till, till.signInUser(purposeOfSuggesting(call))))
        call.terminal.result({{"sku", need.product.sku},
                              {"name", need.product.name},
                              {"stock", need.stock.toString()},
                              {"on_order", need.onOrder.toString()},
                              {"sold", need.sold.toString()},
                              {"qty", need.suggested().toString()}},
                             need.suggested().toString().rightJustified(8) + "  "
                                 + dotted({need.product.name, need.product.sku}));
    return Done;
}

ExitStatus placeOrderCommand(const Invocation &call)
{
    OpenTill till(call);
    const bool takesSuggestion = call.arguments.size() == 1;
    const Staff staff = till.signInUser(takesSuggestion ? purposeOfSuggesting(call) : SignInFor::Till);
    StockPaper paper{
        StockWork::Order,
        {{"supplier", call.arguments.first()}, {"store", till.storeAsked()}, {"note", call.options.value("note")}}};
    for (const Need &need : takesSuggestion ? needsAsked(call, till, staff) : QList<Need>())
        paper.lines << StockLine{need.product, need.suggested()};
    if (takesSuggestion && paper.lines.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("Nothing of that supplier's needs ordering."));
    takeQuantities(call, 1, till, paper);
    printOrder(
        call,
        must(till.replica().write([&](Transaction &transaction) { return placeOrder(transaction, staff, paper); })),
        till.shop());
    return Done;
}

ExitStatus ordersCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see stock records"));
    for (const PurchaseOrder &order :
         must(till.replica().read([](Transaction &transaction) { return listOrders(transaction, -1); })))
        printOrder(call, order, till.shop());
    return Done;
}

ExitStatus showOrderCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see stock records"));
    must(till.replica().read([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const PurchaseOrder order = findOrder(transaction, call.arguments.first());
        if (call.options.isSet("pdf"))
            writePdf(orderDocument(transaction, order), call.required("pdf"));
        if (call.options.isSet("csv"))
            must(writeFigures(call.required("csv"), orderFigures(transaction, order),
                              localeAsked(call, shop.rules.locale)));
        printOrder(call, order, shop);
    }));
    return Done;
}

/// `change` gets the order's id.
ExitStatus changeOrder(const Invocation &call, OpenTill &till,
                       const std::function<void(Transaction &, const QString &)> &change)
{
    const PurchaseOrder order = must(till.replica().write([&](Transaction &transaction) {
        const QString id = findOrder(transaction, call.arguments.first()).id;
        change(transaction, id);
        return findOrder(transaction, id);
    }));
    printOrder(call, order, till.shop());
    return Done;
}

ExitStatus receiveOrderCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    StockPaper paper = must(
        till.replica().read([&](Transaction &transaction) { return deliveryOf(transaction, call.arguments.first()); }));
    for (StockLine &line : paper.lines)
        line.quantity = call.arguments.size() > 1 ? Quantity() : line.quantity;
    takeQuantities(call, 1, till, paper);
    paper.details.insert(u"note", call.options.value("note"));
    return changeOrder(call, till,
                       [&](Transaction &transaction, const QString &) { recordStock(transaction, staff, paper); });
}

ExitStatus closeOrderCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    return changeOrder(call, till,
                       [&](Transaction &transaction, const QString &id) { closeOrder(transaction, staff, id); });
}

} // namespace

QList<Command> orderCommands()
{
    const QCommandLineOption store("store", QObject::tr("That store (default: this one)."), "CODE");
    const QCommandLineOption note("note", QObject::tr("A remark to keep with it."), "TEXT");
    return {{"orders", {}, QObject::tr("List the purchase orders of all stores."), {}, ordersCommand},
            {"order suggest",
             {"SUPPLIER"},
             QObject::tr("List what a store should order from a supplier."),
             {store},
             suggestOrderCommand},
            {"order place",
             {"SUPPLIER", "[SKU=QTY…]"},
             QObject::tr("Make a purchase order of those products, or else of what is suggested."),
             {store, note},
             placeOrderCommand},
            {"order show",
             {"NUMBER"},
             QObject::tr("Show a purchase order, and save it for its supplier."),
             {{"pdf", QObject::tr("Write it to this PDF file."), "FILE"},
              {"csv", QObject::tr("Write it to this CSV or XLSX file."), "FILE"},
              localeOption()},
             showOrderCommand},
            {"order receive",
             {"NUMBER", "[SKU=QTY…]"},
             QObject::tr("Receive those products of an order, or else all that is outstanding."),
             {note},
             receiveOrderCommand},
            {"order close", {"NUMBER"}, QObject::tr("Expect nothing more of an order."), {}, closeOrderCommand}};
}

} // namespace evertill
