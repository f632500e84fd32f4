#include "models/retail/Barcode.h"
#include "models/shop/catalogue/InStoreBarcodes.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/catalogue/Scanning.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/TestTill.h"

namespace evertill {

class InStoreBarcodeTest : public QObject
{
    Q_OBJECT

    static QStringList codesOf(TestTill &till, const QString &sku)
    {
        const QString id = till.product(sku).id;
        return till.read([&](Transaction &transaction) { return Catalogue(transaction).barcodes(id); });
    }

    static void layOutScales(TestTill &till, const QString &layout)
    {
        must(till.replica->write([&](Transaction &transaction) {
            EntryWriter::record(transaction, till.owner.id, "settings", [&](EntryWriter &entry) {
                entry.update(u"shops", ShopProfile::read(transaction).id, {{"scale_labels", layout}});
            });
        }));
    }

private slots:
    void onlyProductsWithNoneGetOne()
    {
        TestTill till;
        till.found();
        QCOMPARE(giveInStoreBarcodes(*till.replica, till.owner, {}).given, 1);
        QCOMPARE(giveInStoreBarcodes(*till.replica, till.owner, {}).given, 0);
        const QString code = codesOf(till, "BUN").at(0);
        QVERIFY2(code.size() == 13 && code.startsWith("04") && isGtin(code), qPrintable(code));
        // A scanner may send it as a UPC-A.
        QCOMPARE(till.read([&](Transaction &transaction) { return lookUpScan(transaction, code.mid(1)); }).product.sku,
                 "BUN");
    }

    void keepsClearOfScaleLabels()
    {
        TestTill till;
        till.found();
        const QString bun = till.product("BUN").id;
        layOutScales(till, "04IIIIIPPP.PP 20IIIIICPP.PP");
        must(editProduct(*till.replica, till.owner, bun, {{"barcode", "new"}}));
        QCOMPARE(codesOf(till, "BUN").at(0).left(2), "21");
        layOutScales(till, "0IIIIIIPPP.PP 2IIIIIIPPP.PP");
        QVERIFY_REFUSED(editProduct(*till.replica, till.owner, bun, {{"barcode", "new"}}), ErrorCode::Invalid,
                        "leaves no numbers");
    }
};

EVERTILL_TEST(InStoreBarcodeTest)

} // namespace evertill

#include "InStoreBarcodeTest.moc"
