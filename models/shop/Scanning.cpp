#include "models/shop/Scanning.h"

#include "sync/replica/EntryWriter.h"

namespace evertill {

namespace {

QDate todayIn(const ShopProfile &shop, const Transaction &transaction)
{
    return shop.localTime(transaction.environment.clock.now()).date();
}

} // namespace

BasketLine ScannedItem::line(Transaction &transaction, std::optional<UnitPrice> price) const
{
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
    const ShopProfile shop = ShopProfile::read(transaction);
    const Catalogue catalogue(transaction);
    // A layout that only a later release understands must not stop ordinary scans.
    const ScaleLayout scales = ScaleLayout::parse(shop.scaleLabels).value_or(ScaleLayout());
    for (const ScanReading &reading : readScan(scanned, scales, todayIn(shop, transaction))) {
        if (const auto product = catalogue.byCode(reading.productCode))
            return {*product, reading};
    }
    refuse(ErrorCode::NotFound, QObject::tr("No product has that code."));
}

Result<> setScaleLabels(Replica &replica, const Staff &staff, const QString &setting)
{
    return replica.write([&](Transaction &transaction) {
        if (!staff.isOwner())
            refuse(ErrorCode::Denied, QObject::tr("Only the shop's owner can change its settings."));
        must(ScaleLayout::parse(setting));
        EntryWriter::record(transaction, staff.id, "settings", [&](EntryWriter &entry) {
            entry.update(u"shops", ShopProfile::read(transaction).id,
                         {{"scale_labels", setting.simplified().toUpper()}});
        });
    });
}

} // namespace evertill
