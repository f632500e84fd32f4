#include "app/cli/Commands.h"

#include "app/cli/FigureOutput.h"
#include "app/cli/OpenTill.h"
#include "models/exchange/SheetWriter.h"
#include "models/shop/stock/Stocktake.h"

namespace evertill {

namespace {

void printStocktake(const Invocation &call, const Stocktake &stocktake, const ShopProfile &shop)
{
    const ListLine heading = stocktake.heading(shop);
    const QJsonValue variance = stocktake.close.value(u"variance");
    call.terminal.result({{"id", stocktake.id},
                          {"open", stocktake.isOpen()},
                          {"counted", stocktake.close.value(u"counted").toInteger()},
                          {"not_counted", stocktake.close.value(u"not_counted").toInteger()},
                          {"variance", stocktake.isOpen() ? QJsonValue()
                                                          : shop.rules.currency.toString(
                                                              shop.rules.currency.fromStored(variance.toString()))}},
                         dotted({heading.title, heading.detail, heading.figure}));
}

Stocktake latestStocktake(Transaction &transaction)
{
    const QList<Stocktake> latest = listStocktakes(transaction, 1);
    if (latest.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("This store has had no stocktake."));
    return openStocktake(transaction).value_or(latest.first());
}

ExitStatus startStocktakeCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    QString categoryId;
    for (const Category &each :
         must(till.replica().read([](Transaction &transaction) { return Catalogue(transaction).categories(); }))) {
        if (each.name.compare(call.options.value("category"), Qt::CaseInsensitive) == 0)
            categoryId = each.id;
    }
    if (call.options.isSet("category") && categoryId.isEmpty())
        refuse(ErrorCode::NotFound,
               QObject::tr("\"%1\" is not in that list. Add it there first.").arg(call.options.value("category")));
    must(startStocktake(till.replica(), staff, categoryId));
    printStocktake(call, must(till.replica().read(latestStocktake)), till.shop());
    return Done;
}

ExitStatus showStocktakeCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see stock records"));
    must(till.replica().read([&](Transaction &transaction) {
        const Stocktake stocktake = latestStocktake(transaction);
        const Figures figures = stocktake.isOpen() ? stocktakeFigures(stocktakeLines(transaction, stocktake),
                                                                      ShopProfile::read(transaction).rules.currency)
                                                   : stocktakePaper(transaction, stocktake);
        if (call.options.isSet("export"))
            call.terminal.result(
                {{"file", call.required("export")}, {"rows", must(writeFigures(call.required("export"), figures))}},
                QObject::tr("Saved as %1.").arg(call.required("export")));
        else
            printFigures(call, figures);
    }));
    return Done;
}

ExitStatus finishStocktakeCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    printStocktake(
        call,
        must(finishStocktake(till.replica(), staff,
                             call.options.isSet("zero-uncounted") ? Uncounted::BecomeNothing : Uncounted::Stay)),
        till.shop());
    return Done;
}

ExitStatus abandonStocktakeCommand(const Invocation &call)
{
    OpenTill till(call);
    must(abandonStocktake(till.replica(), till.signInUser()));
    printStocktake(call, must(till.replica().read(latestStocktake)), till.shop());
    return Done;
}

} // namespace

QList<Command> stocktakeCommands()
{
    return {
        {"stocktake start",
         {},
         QObject::tr(
             "Start a stocktake of this store.\nUntil it is finished, \"stock count\" on any of its tills adds to it."),
         {{"category", QObject::tr("Only of this category."), "NAME"}},
         startStocktakeCommand},
        {"stocktake show",
         {},
         QObject::tr("List what has and has not been counted; or the last stocktake's paper."),
         {{"export", QObject::tr("Write it to this CSV or XLSX file."), "FILE"}},
         showStocktakeCommand},
        {"stocktake finish",
         {},
         QObject::tr("Set the stock to what was counted, and keep the paper."),
         {{"zero-uncounted", QObject::tr("Set what nobody counted to nothing.")}},
         finishStocktakeCommand},
        {"stocktake abandon", {}, QObject::tr("End the stocktake, and change no stock."), {}, abandonStocktakeCommand}};
}

} // namespace evertill
