#include "app/cli/Commands.h"
#include "app/cli/OpenTill.h"

#include "app/cli/PriceOptions.h"
#include "models/schema/ProductFields.h"
#include "models/shop/catalogue/CounterEdits.h"
#include "models/shop/catalogue/InStoreBarcodes.h"
#include "models/shop/catalogue/ListFields.h"
#include "models/shop/catalogue/OwnFields.h"
#include "models/shop/catalogue/Packs.h"
#include "models/shop/catalogue/PriceChange.h"
#include "models/shop/catalogue/PriceCheck.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/catalogue/Scanning.h"
#include "sync/protocol/Description.h"
#include "sync/replica/database/FileStore.h"

namespace evertill {

namespace {

QJsonObject ownFieldsOf(Transaction &transaction, const Product &product)
{
    const QList<const Column *> columns = ownProductFields(transaction.rows.schema());
    const Row row = columns.isEmpty() ? Row() : transaction.rows.find(u"products", product.id).value_or(Row());
    QJsonObject fields;
    for (const Column *column : columns)
        fields.insert(column->name, column->canonical(row.value(column->name)));
    return fields;
}

void printProduct(const Invocation &call, Transaction &transaction, const Catalogue &catalogue, const Product &product,
                  const ShopProfile &shop)
{
    const std::optional<UnitPrice> onShelf = product.shelfPrice();
    if (!call.terminal.wantsJson()) {
        const MoneyFormat format = shop.format();
        call.terminal.result({}, QString("%1  %2  %3  %4")
                                     .arg(product.sku.leftJustified(14), product.name.leftJustified(40),
                                          (onShelf ? format.price(*onShelf) : QObject::tr("ask")).rightJustified(10),
                                          format.quantity(product.stock).rightJustified(8)));
        return;
    }
    const auto price = [&](std::optional<UnitPrice> amount) {
        return amount ? amount->toString(shop.rules.currency.digits) : QJsonValue();
    };
    QJsonObject json{{"id", product.id},
                     {"sku", product.sku},
                     {"name", product.name},
                     {"price", price(onShelf)},
                     {"description", product.description},
                     {"unit", product.unit},
                     {"cost", price(product.cost)},
                     {"variant_of", textOrNull(product.family)},
                     {"variant", textOrNull(product.variant)},
                     {"photo", textOrNull(product.photo)},
                     {"barcodes", QJsonArray::fromStringList(catalogue.barcodes(product.id))},
                     {"fields", ownFieldsOf(transaction, product)},
                     {"stock", product.stock.toString()},
                     {"stock_total", catalogue.stockInAllStores(product.id).toString()}};
    for (const PlainField &field : plainProductFields())
        json.insert(field.column.name, product.value(field.column.name));
    json.insert(u"regular_price", price(product.price));
    json.insert(u"own_price", price(product.ownPrice));
    json.insert(u"last_paid", price(product.lastPaid));
    json.insert(u"deposit", price(product.deposit));
    const auto names = [&](const QString &column) {
        const QJsonValue ids = product.value(column);
        return ids.toArray().isEmpty()
                   ? QJsonArray()
                   : QJsonArray::fromStringList(listField(transaction, "products", column, {{column, ids}})
                                                    .value.split(u'\n', Qt::SkipEmptyParts));
    };
    json.insert(u"modifiers", names("modifier_set_ids"));
    json.insert(u"levies", names("levy_ids"));
    QJsonArray packs;
    for (const Pack &pack : packsOf(transaction, product.id))
        packs.append(
            QJsonObject{{"barcode", pack.code}, {"qty", pack.quantity.toString()}, {"price", price(pack.price)}});
    json.insert(u"packs", packs);
    call.terminal.result(json, {});
}

ExitStatus productsCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const ShopProfile shop = till.shop();
    must(till.replica().read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        const auto print = [&](const Product &product) { printProduct(call, transaction, catalogue, product, shop); };
        if (call.options.isSet("low"))
            std::ranges::for_each(catalogue.lowOnStock(-1), print);
        else
            catalogue.forEach({call.options.value("search")}, print);
    }));
    return Done;
}

ExitStatus priceCheckCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    must(till.replica().read([&](Transaction &transaction) {
        const PriceCheck check = checkPrice(transaction, lookUpScan(transaction, call.arguments.first().trimmed()));
        QStringList lines = QStringList{check.name, check.price} + check.details;
        QJsonArray stores;
        for (const StoreStock &store : check.stores) {
            stores.append(QJsonObject{{"store", store.code}, {"stock", store.stock.toString()}});
            lines << store.name + ": " + store.stock.toString();
        }
        call.terminal.resultInLines(
            {{"name", check.name},
             {"total",
              check.total ? ShopProfile::read(transaction).rules.currency.toString(*check.total) : QJsonValue()},
             {"stores", stores}},
            lines);
    }));
    return Done;
}

/// Those that selectedProducts() reads.
QList<QCommandLineOption> productSelectionOptions()
{
    return {{"search", QObject::tr("Of the products with words that start so, or with this barcode."), "TEXT"},
            {"category", QObject::tr("Of the products in this category."), "NAME"},
            {"all", QObject::tr("Of every product.")}};
}

void checkOneSelection(const Invocation &call)
{
    if (int(call.options.isSet("all")) + int(call.options.isSet("search")) + int(call.options.isSet("category")) != 1)
        throw UsageMistake(QObject::tr("Give one of --search, --category and --all."));
}

Catalogue::Filter selectedProducts(const Invocation &call, OpenTill &till)
{
    Catalogue::Filter filter{.text = call.options.isSet("search") ? call.required("search") : QString(),
                             .isByWordStarts = true};
    for (const Category &category :
         must(till.replica().read([](Transaction &transaction) { return Catalogue(transaction).categories(); }))) {
        if (category.name.compare(call.options.value("category"), Qt::CaseInsensitive) == 0)
            filter.categoryId = category.id;
    }
    if (!call.options.isSet("all") && filter.categoryId.isEmpty() && filter.text.trimmed().isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("There is no category \"%1\".").arg(call.options.value("category")));
    return filter;
}

ExitStatus makeBarcodesCommand(const Invocation &call)
{
    checkOneSelection(call);
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Barcoding done = giveInStoreBarcodes(till.replica(), staff, selectedProducts(call, till));
    call.terminal.result({{"given", done.given}}, done.describe());
    if (done.stopped)
        throw Refusal(*done.stopped);
    return Done;
}

ExitStatus pricesCommand(const Invocation &call)
{
    const QString by = call.required("by");
    checkOneSelection(call);
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const PriceChange change = must(PriceChange::parse(by, call.options.value("round"), till.shop().rules.currency));
    const Repricing done =
        changePrices(till.replica(), staff, selectedProducts(call, till), change, {}, priceTermsOf(call, till));
    call.terminal.result({{"changed", done.changed}, {"spared", done.spared}, {"batch", done.batchId}},
                         done.describe());
    if (done.stopped)
        throw Refusal(*done.stopped);
    return Done;
}

ExitStatus saveProductCommand(const Invocation &call, bool isNew)
{
    QStringList names = productFieldNames();
    for (const QString &argument : call.arguments) {
        if (argument.startsWith(addedPrefix))
            names << argument.section(u'=', 0, 0);
    }
    const ProductFields fields = call.assignments(isNew ? 0 : 1, names);
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const QString photo = fields.value("photo");
    const QString id = isNew ? QString() : till.product(call.arguments.first()).id;
    const bool isAtCounter =
        !isNew && fields.keys() == QStringList{"price"} && (!staff.gavePassword || call.options.isSet("approver"));
    if (isAtCounter)
        must(setPriceAtCounter(till.replica(), staff, till.approver(), id, must(parsePrice(fields.first()))));
    const Product product = isAtCounter ? till.product(call.arguments.first())
                                        : must(editProduct(till.replica(), staff, id, fields,
                                                           photo.isEmpty() ? QByteArray() : contentOfFile(photo)));
    must(till.replica().read([&](Transaction &transaction) {
        printProduct(call, transaction, Catalogue(transaction), product, ShopProfile::read(transaction));
    }));
    return Done;
}

ExitStatus deleteProductCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const Product product = till.product(call.arguments.first());
    must(deleteProduct(till.replica(), staff, product.id));
    must(till.replica().read([&](Transaction &transaction) {
        printProduct(call, transaction, Catalogue(transaction), product, ShopProfile::read(transaction));
    }));
    return Done;
}

} // namespace

QList<Command> catalogueCommands()
{
    return {

        {"products",
         {},
         QObject::tr("List the products on sale, with price and stock."),
         {{"search", QObject::tr("Only those with these words or parts of words, or with a barcode that ends so."),
           "TEXT"},
          {"low", QObject::tr("Only those that are low on stock.")}},
         productsCommand},
        {"price-check",
         {"CODE"},
         QObject::tr("Show what a code costs, and its stock in every store. Nothing is sold."),
         {},
         priceCheckCommand},
        {"product add",
         {"FIELD=VALUE…"},
         QObject::tr("Add a product.\nThe fields are those of \"product set\". Without a SKU it is given one."),
         {},
         [](const Invocation &call) { return saveProductCommand(call, true); }},
        {"product set",
         {"SKU", "FIELD=VALUE…"},
         QObject::tr(
             "Change a product.\nThe fields are %1, and the shop's own. An empty price is asked for at the till, a barcode is added to those that it has, and a photo is a file's path.")
             .arg(productFieldNames().join(", ")),
         {},
         [](const Invocation &call) { return saveProductCommand(call, false); }},
        {"prices",
         {},
         QObject::tr("Change many prices at once."),
         priceTermOptions()
             + QList<QCommandLineOption>{{"by", QObject::tr("Such as +10%, -0.50 or =2.00."), "CHANGE"},
                                         {"round", QObject::tr("To a step such as 0.05, or to an ending such as x.99."),
                                          "HOW"}}
             + productSelectionOptions(),
         pricesCommand},
        {"barcodes make",
         {},
         QObject::tr(
             "Give an in-store barcode to the products that have none.\nFor one product, use \"product set SKU barcode=new\"."),
         productSelectionOptions(),
         makeBarcodesCommand},
        {"product delete",
         {"SKU"},
         QObject::tr("Take a product and its barcodes off sale. Its sales stay."),
         {},
         deleteProductCommand}};
}

} // namespace evertill
