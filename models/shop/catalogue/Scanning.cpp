#include "models/shop/catalogue/Scanning.h"

#include "models/retail/Barcode.h"
#include "models/retail/Units.h"
#include "models/shop/catalogue/CounterEdits.h"
#include "models/shop/common/TypedText.h"

namespace evertill {

namespace {

QDate todayIn(const ShopProfile &shop, const Transaction &transaction)
{
    return shop.localTime(transaction.environment.clock.now()).date();
}

QList<ScanReading> readingsOf(const QString &scanned, Transaction &transaction)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    // A layout that only a later release understands must not stop ordinary scans.
    const ScaleLayout scales = ScaleLayout::parse(shop.scaleLabels).value_or(ScaleLayout());
    return readScan(scanned, scales, todayIn(shop, transaction));
}

} // namespace

bool ScannedItem::needsWeight() const
{
    return isWeight(product.unit) && !reading.isOfOnePiece() && !pack;
}

BasketLine ScannedItem::line(Transaction &transaction, std::optional<UnitPrice> price) const
{
    if (pack) {
        Product single = product;
        const PackPrice together{pack->quantity, pack->price.value_or(UnitPrice())};
        single.price = pack->price ? together.each() : single.price;
        // Of a case's own label only the date counts: its measures are not those of one piece.
        BasketLine made =
            ScannedItem{single, {.useBy = reading.useBy}}.line(transaction, pack->price ? std::nullopt : price);
        made.quantity = pack->quantity;
        made.isDivisible = made.isDivisible || made.isPartOfPiece();
        if (pack->price)
            made.pack = together;
        if (pack->price && price)
            made.reprice(*price);
        return made;
    }
    ScanReading label = reading;
    if (price)
        label.price.clear();
    else if (!product.price && !label.price.isEmpty())
        price = UnitPrice();
    BasketLine made = Catalogue(transaction).lineFor(product, price);
    const ShopProfile shop = ShopProfile::read(transaction);
    must(label.applyTo(made, shop.rules.currency, todayIn(shop, transaction)));
    return made;
}

ScannedItem lookUpScan(Transaction &transaction, const QString &scanned)
{
    const Catalogue catalogue(transaction);
    for (const ScanReading &reading : readingsOf(scanned, transaction)) {
        const std::optional<Pack> pack = findPack(transaction, reading.productCode);
        if (const auto product = pack ? catalogue.byId(pack->productId) : catalogue.byCode(reading.productCode))
            return {*product, reading, pack};
    }
    refuse(ErrorCode::NotFound, QObject::tr("No product has that code."));
}

Result<> addScannedProduct(Replica &replica, const Staff &staff, const NewProduct &product, const Approver &approver)
{
    return replica.write([&](Transaction &transaction) {
        if (const auto known = attempt([&] { return lookUpScan(transaction, product.scanned); }))
            refuse(ErrorCode::Invalid, QObject::tr("That code now belongs to %1.").arg(known->product.name));
        // A label's weight, price and date differ from piece to piece, so they stay out of the product's code.
        const QList<ScanReading> readings = readingsOf(product.scanned, transaction);
        const bool isLabel = readings.size() > 1 && !expandUpcE(readings.first().productCode);
        const QString code = requiredText(readings.at(isLabel ? 1 : 0).productCode, QObject::tr("The code"));
        const Row fields{{"name", requiredText(product.name, QObject::tr("The name"))},
                         {"price", product.price ? product.price->toString() : QJsonValue()},
                         {"unit", product.isWeighed ? "kg" : QJsonValue()},
                         {"tax_ids", QJsonArray::fromStringList(product.taxIds)}};
        editAtCounter(transaction, staff, approver, [&](CatalogueEditor &editor) {
            editor.save({.sku = code, .fields = fields, .barcodes = {code}});
            return QString("%1: %2").arg(fields.value(u"name").toString(),
                                         product.price ? ShopProfile::read(transaction).format().price(*product.price)
                                                       : code.left(40));
        });
    });
}

} // namespace evertill
