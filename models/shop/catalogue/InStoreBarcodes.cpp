#include "models/shop/catalogue/InStoreBarcodes.h"

#include "models/retail/Barcode.h"
#include "models/retail/ScaleLabels.h"
#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/common/Plural.h"

namespace evertill {

namespace {

bool lacksBarcode(const Catalogue &catalogue, const Product &product)
{
    return !isGtin(product.sku) && catalogue.barcodes(product.id).isEmpty();
}

} // namespace

QString newInStoreBarcode(Transaction &transaction)
{
    constexpr int triesInRange = 100;
    constexpr int randomDigits = 10;
    const Catalogue catalogue(transaction);
    const ScaleLayout scales = ScaleLayout::parse(ShopProfile::read(transaction).scaleLabels).value_or(ScaleLayout());
    // No country's scales use 04, so a layout that is set later leaves these alone too. The others are for a shop
    // whose own patterns do.
    for (const QString range : {"04", "20", "21", "22", "23", "24", "25", "26", "27", "28", "29"}) {
        for (int tries = 0; tries < triesInRange; ++tries) {
            const quint64 number = transaction.environment.random.next() % quint64(powerOfTen(randomDigits));
            QString code = range + QString::number(number).rightJustified(randomDigits, u'0');
            code += gtinCheckDigit(code);
            if (!scales.claims(code) && !catalogue.byCode(code))
                return code;
        }
    }
    refuse(ErrorCode::Invalid,
           QObject::tr(
               "The layout of scale labels leaves no numbers for the shop's own barcodes. Narrow it in Settings."));
}

QString Barcoding::describe() const
{
    return plural(given, QObject::tr("1 product was given a barcode."),
                  QObject::tr("%L1 products were given a barcode."));
}

Barcoding giveInStoreBarcodes(Replica &replica, const Staff &staff, const Catalogue::Filter &filter,
                              const std::function<bool(qint64, qint64)> &proceed)
{
    constexpr qsizetype barcodesPerEntry = 50;
    Barcoding done;
    const Result<> outcome = attempt([&] {
        QStringList ids;
        must(replica.read([&](Transaction &transaction) {
            staff.mustBeManager(transaction, QObject::tr("change products"));
            const Catalogue catalogue(transaction);
            catalogue.forEach(filter, [&](const Product &product) {
                if (lacksBarcode(catalogue, product))
                    ids << product.id;
            });
        }));
        for (qsizetype from = 0; from < ids.size(); from += barcodesPerEntry) {
            if (proceed && !proceed(from, ids.size()))
                refuse(ErrorCode::Cancelled, QObject::tr("It was stopped."));
            qint64 given = 0;
            must(replica.write([&](Transaction &transaction) {
                CatalogueEditor::edit(transaction, staff, [&](CatalogueEditor &editor) {
                    for (const QString &id : ids.mid(from, barcodesPerEntry)) {
                        const std::optional<Product> product = editor.catalogue().byId(id);
                        if (!product || !lacksBarcode(editor.catalogue(), *product))
                            continue;
                        editor.entry().insert(u"barcodes",
                                              {{"product_id", id}, {"code", newInStoreBarcode(transaction)}});
                        ++given;
                    }
                });
            }));
            done.given += given;
        }
    });
    if (!outcome)
        done.stopped = outcome.error();
    return done;
}

} // namespace evertill
