#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"
#include "models/exchange/ProductImport.h"
#include "models/shop/ProductEdits.h"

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

void printProduct(const Invocation &call, const Catalogue &catalogue, const Product &product, const ShopProfile &shop)
{
    if (!call.terminal.wantsJson()) {
        const MoneyFormat format = shop.format();
        call.terminal.result(
            {}, QString("%1  %2  %3  %4")
                    .arg(product.sku.leftJustified(14), product.name.leftJustified(40),
                         (product.price ? format.price(*product.price) : QObject::tr("ask")).rightJustified(10),
                         format.quantity(product.stock).rightJustified(8)));
        return;
    }
    call.terminal.result({{"id", product.id},
                          {"sku", product.sku},
                          {"name", product.name},
                          {"price", product.price ? product.price->toString(shop.rules.currency.digits) : QJsonValue()},
                          {"description", product.description},
                          {"unit", product.unit},
                          {"barcodes", QJsonArray::fromStringList(catalogue.barcodes(product.id))},
                          {"stock", product.stock.toString()},
                          {"stock_total", catalogue.stockInAllStores(product.id).toString()}},
                         {});
}

ExitStatus productsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const ShopProfile shop = till.shop();
    must(till.replica().read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        catalogue.forEach(call.options.value("search"),
                          [&](const Product &product) { printProduct(call, catalogue, product, shop); });
    }));
    return Done;
}

Product namedProduct(const Invocation &call, OpenTill &till)
{
    const QString sku = call.arguments.first();
    const auto product =
        must(till.replica().read([&](Transaction &transaction) { return Catalogue(transaction).bySku(sku); }));
    if (!product)
        refuse(ErrorCode::NotFound, QObject::tr("No product has the SKU \"%1\".").arg(sku.left(80)));
    return *product;
}

ExitStatus setProductCommand(const Invocation &call)
{
    const QMap<QString, QString> fields = call.assignments(1, productFieldNames());
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Product product = must(editProduct(till.replica(), staff, namedProduct(call, till).id, fields));
    must(till.replica().read([&](Transaction &transaction) {
        printProduct(call, Catalogue(transaction), product, ShopProfile::read(transaction));
    }));
    return Done;
}

ExitStatus deleteProductCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Product product = namedProduct(call, till);
    must(deleteProduct(till.replica(), staff, product.id));
    must(till.replica().read([&](Transaction &transaction) {
        printProduct(call, Catalogue(transaction), product, ShopProfile::read(transaction));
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
         productsCommand},
        {"product set",
         {"SKU", "FIELD=VALUE…"},
         QObject::tr(
             "Change a product.\nThe fields are %1. An empty price is asked for at the till, and a barcode is added to those that it has.")
             .arg(productFieldNames().join(", ")),
         {},
         setProductCommand},
        {"product delete",
         {"SKU"},
         QObject::tr("Take a product and its barcodes off sale. Its sales stay."),
         {},
         deleteProductCommand}};
}

} // namespace evertill
