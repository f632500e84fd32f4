#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/exchange/ProductImport.h"
#include "models/shop/Catalogue.h"

namespace evertill {

namespace {

ExitStatus importCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const ProductFile file = must(ProductFile::open(call.arguments.first(), call.options.value("encoding")));
    const bool dryRun = call.options.isSet("dry-run");
    const ImportReport report =
        importProducts(till.replica(), staff, file, dryRun ? ImportMode::DryRun : ImportMode::Save, [&](int done) {
            Terminal::progress(QObject::tr("%L1 of %L2 rows").arg(done).arg(file.rowCount()));
            return true;
        });
    Terminal::progress({});
    for (const QString &note : file.notes())
        Terminal::tell(note);

    QJsonArray problems;
    QStringList lines;
    for (const ImportProblem &problem : report.problems) {
        problems.append(QJsonObject{{"row", problem.row}, {"message", problem.message}});
        lines << problem.describe();
    }
    lines << (dryRun ? QObject::tr("Dry run, nothing saved: %1") : "%1").arg(report.describe());
    call.terminal.result({{"created", report.created},
                          {"updated", report.updated},
                          {"unchanged", report.unchanged},
                          {"problems", problems}},
                         lines.join(u'\n'));
    if (report.stopped)
        throw Refusal(*report.stopped);
    return report.imported() == 0 && !report.problems.isEmpty() ? Failed : Done;
}

ExitStatus productsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const ShopProfile shop = till.shop();
    const MoneyFormat format = shop.format();
    must(till.replica().read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        catalogue.forEach(call.options.value("search"), [&](const Product &product) {
            if (!call.terminal.wantsJson()) {
                call.terminal.result(
                    {}, QString("%1  %2  %3  %4")
                            .arg(product.sku.leftJustified(14), product.name.leftJustified(40),
                                 (product.price ? format.price(*product.price) : QObject::tr("ask")).rightJustified(10),
                                 format.quantity(product.stock).rightJustified(8)));
                return;
            }
            call.terminal.result(
                {{"id", product.id},
                 {"sku", product.sku},
                 {"name", product.name},
                 {"price", product.price ? product.price->toString(shop.rules.currency.digits) : QJsonValue()},
                 {"description", product.description},
                 {"unit", product.unit},
                 {"barcodes", QJsonArray::fromStringList(catalogue.barcodes(product.id))},
                 {"stock", product.stock.toString()},
                 {"stock_total", catalogue.stockInAllStores(product.id).toString()}},
                {});
        });
    }));
    return Done;
}

} // namespace

QList<Command> catalogueCommands()
{
    return {
        {"import",
         {"FILE"},
         QObject::tr("Import products from a CSV file.\nIts columns are sku, name and price, and optionally barcode, "
                     "tax, category, cost, stock, unit and description."),
         {{"dry-run", QObject::tr("Report what would happen, and save nothing.")},
          {"encoding", QObject::tr("The code page of a file that is not Unicode, such as windows-1250."), "NAME"}},
         importCommand},
        {"products",
         {},
         QObject::tr("List the products on sale, with price and stock."),
         {{"search", QObject::tr("Only those with words that start so, or with this barcode."), "TEXT"}},
         productsCommand}};
}

} // namespace evertill
