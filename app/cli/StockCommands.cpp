#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "app/cli/StockArguments.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/stock/Movements.h"
#include "models/shop/stock/ReorderLevels.h"
#include "models/shop/stock/Stock.h"
#include "models/shop/stock/StockRecords.h"
#include "models/shop/stock/Stocktake.h"
#include "sync/replica/database/FileStore.h"

#include <QFileInfo>

namespace evertill {

namespace {

ExitStatus stockWorkCommand(const Invocation &call, StockWork work)
{
    OpenTill till(call);
    const Staff staff = till.signInManager(QObject::tr("change stock"));
    StockPaper paper{work};
    QByteArray attachment;
    if (work == StockWork::Arrival) {
        paper = must(till.replica().read(
            [&](Transaction &transaction) { return arrivalOf(transaction, call.arguments.first()); }));
    } else if (work == StockWork::Dispatch) {
        paper.details.insert(u"store", till.storeId(call.required("to")));
    } else if (work == StockWork::Adjustment) {
        paper.details.insert(u"reason", call.required("reason"));
    } else if (work == StockWork::SupplierReturn) {
        paper.details.insert(u"supplier", call.required("supplier"));
    } else if (work == StockWork::Delivery) {
        paper.details = {{"supplier", call.options.value("supplier")},
                         {"attachment_name", QFileInfo(call.options.value("attach")).fileName()}};
        attachment = call.options.isSet("attach") ? contentOfFile(call.required("attach")) : QByteArray();
    }
    paper.details.insert(u"note", call.options.value("note"));
    takeQuantities(call, work == StockWork::Arrival ? 1 : 0, till, paper);
    const QString remark = must(till.replica().write([&](Transaction &transaction) {
        QString words = work == StockWork::Count && openStocktake(transaction)
                            ? QObject::tr("It is a part of the stocktake. Stock changes when that is finished.")
                            : shortfallInWords(transaction, paper);
        const QString supplier = paper.details.value(u"supplier").toString().trimmed();
        if (work == StockWork::Delivery && !supplier.isEmpty()
            && !attempt([&] { return supplierCalled(transaction, supplier); }))
            words = QObject::tr("The shop had no supplier \"%1\", so it has been added.").arg(supplier);
        if (!attachment.isEmpty())
            paper.details.insert(u"attachment", FileStore(transaction).add(attachment));
        recordStock(transaction, staff, paper);
        return words;
    }));
    if (!remark.isEmpty())
        Terminal::tell(remark);
    for (const StockLine &line : std::as_const(paper.lines)) {
        const Product now = must(till.replica().read([&](Transaction &transaction) {
            return Catalogue(transaction).byId(line.product.id).value_or(line.product);
        }));
        call.terminal.result({{"sku", now.sku}, {"stock", now.stock.toString()}},
                             QObject::tr("%1: %2 in stock").arg(now.name, now.stock.toString()));
    }
    return Done;
}

ExitStatus stockPapersCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see stock records"));
    must(till.replica().read([&](Transaction &transaction) {
        for (const ListLine &paper : listStockRecords(transaction, -1)) {
            const StockRecord record = findStockRecord(transaction, paper.key).value();
            call.terminal.result({{"id", paper.key},
                                  {"title", paper.title},
                                  {"awaited", record.isAwaited},
                                  {"attachment", textOrNull(record.attachment)}},
                                 paper.key + "  " + dotted({paper.title, paper.detail, paper.figure}));
        }
    }));
    return Done;
}

ExitStatus stockHistoryCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see stock records"));
    const QString id = till.product(call.arguments.first()).id;
    must(till.replica().read([&](Transaction &transaction) {
        for (const ListLine &line : stockHistory(transaction, id, -1))
            call.terminal.result(transaction.rows.find(u"stock_movements", line.key).value(),
                                 line.figure.rightJustified(10) + "  " + dotted({line.title, line.detail}));
    }));
    return Done;
}

ExitStatus reorderCommand(const Invocation &call)
{
    const QMap<QString, QString> fields = call.assignments(1, {"level", "target"});
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Product product = till.product(call.arguments.first());
    const QString storeId = till.storeAsked();
    if (!fields.isEmpty())
        must(setReorderLevel(till.replica(), staff, product.id, storeId, fields));
    const ReorderLevel now = must(
        till.replica().read([&](Transaction &transaction) { return reorderLevelOf(transaction, product, storeId); }));
    const QString level = now.level ? now.level->toString() : QString();
    const QString target = now.target ? now.target->toString() : QString();
    call.terminal.result({{"sku", product.sku}, {"level", textOrNull(level)}, {"target", textOrNull(target)}},
                         QString("%1  level=%2  target=%3").arg(product.name, level, target));
    return Done;
}

} // namespace

QList<Command> stockCommands()
{
    const auto doing = [](StockWork work) {
        return [work](const Invocation &call) { return stockWorkCommand(call, work); };
    };
    const QCommandLineOption note("note", QObject::tr("A remark to keep with it."), "TEXT");
    return {
        {"stock receive",
         {"SKU=QTY…"},
         QObject::tr("Record a delivery.\nSKU=QTY@COST gives what one cost."),
         {note,
          {"supplier", QObject::tr("Who sent it."), "NAME"},
          {"attach", QObject::tr("Its delivery note."), "FILE"}},
         doing(StockWork::Delivery)},
        {"stock count",
         {"SKU=QTY…"},
         QObject::tr("Record what is in this store now."),
         {note},
         doing(StockWork::Count)},
        {"stock adjust",
         {"SKU=QTY…"},
         QObject::tr("Write stock off, or add what was found."),
         {note, {"reason", QObject::tr("One of %1.").arg(adjustmentReasons().join(", ")), "REASON"}},
         doing(StockWork::Adjustment)},
        {"stock send",
         {"SKU=QTY…"},
         QObject::tr("Send stock to another store."),
         {note, {"to", QObject::tr("That store."), "CODE"}},
         doing(StockWork::Dispatch)},
        {"stock return",
         {"SKU=QTY…"},
         QObject::tr("Send stock back to a supplier."),
         {note, {"supplier", QObject::tr("That supplier."), "NAME"}},
         doing(StockWork::SupplierReturn)},
        {"stock reorder",
         {"SKU", "[FIELD=VALUE…]"},
         QObject::tr("Show or set when one store orders a product (level), and up to what (target)."),
         {{"store", QObject::tr("That store (default: this one)."), "CODE"}},
         reorderCommand},
        {"stock take-in",
         {"ID", "[SKU=QTY…]"},
         QObject::tr("Take in a transfer.\nName only the products that came in another quantity."),
         {note},
         doing(StockWork::Arrival)},
        {"stock papers", {}, QObject::tr("List this store's deliveries and transfers."), {}, stockPapersCommand},
        {"stock history", {"SKU"}, QObject::tr("List a product's movements in this store."), {}, stockHistoryCommand}};
}

} // namespace evertill
