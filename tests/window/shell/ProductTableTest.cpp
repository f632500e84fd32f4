#include "tests/window/WindowDriver.h"

namespace evertill {

/// The back office's table of products.
class ProductTableTest : public QObject
{
    Q_OBJECT

    static constexpr auto clothes = "sku,name,price,cost,stock,brand,category,supplier\n"
                                    "CAP,Cap,12,5,4,Acme,Hats,Northern Wool\n"
                                    "SCARF,Scarf,20,8,0,Bolt,Winter,Northern Wool\n"
                                    "TEE,T-shirt,15,6,9,Acme,Tops,Cotton Mill\n";

    static QString topRow(WindowDriver &window)
    {
        const auto *table = window.property("products", "table").value<QAbstractItemModel *>();
        return table->index(0, 0).data(Qt::UserRole).toStringList().value(0);
    }

private slots:
    void sortsFiltersAndEditsInPlace()
    {
        TestTill till;
        till.found(TestTill::usualShop(), clothes);
        WindowDriver window(till);
        window.openOffice("Products");
        QTRY_SHOWS(window, "products Cap", "Cap | CAP | £12.00 | £5.00 | 4 | Acme | Hats | Northern Wool");
        window.click("sort Stock");
        QTRY_COMPARE(topRow(window), "Scarf");
        window.click("sort Stock");
        QTRY_COMPARE(topRow(window), "T-shirt");
        window.pick("productBrand", "Acme");
        QTRY_HAS(window, "products", "count", 2);
        window.fill("productSearch", "ca");
        QTRY_HAS(window, "products", "count", 1);

        window.typeInCell("Cap Price", "twelve");
        QTRY_MENTIONS(window, "productsProblem", "twelve");
        window.photograph("products-refused");
        window.press(Qt::Key_Escape);
        window.typeInCell("Cap Price", "13.5");
        window.typeInCell("Cap Stock", "7");
        QTRY_MENTIONS(window, "products Cap", "£13.50 | £5.00 | 7 |");
        window.click("showSell");
        QTRY_HAS(window, "tile Cap", "price", "£13.50");
    }

    void changesOnlyThoseThatAreTicked()
    {
        TestTill till;
        till.found(TestTill::usualShop(), clothes);
        WindowDriver window(till);
        window.openOffice("Products");
        window.click("tick Cap");
        window.click("tick Scarf");
        window.click("changeMany");
        QTRY_SHOWS(window, "listed", "Ticked products: 2");
        QCOMPARE(window.text("tickedNames"), "Cap, Scarf");
        window.press(Qt::Key_Return);
        window.pick("bulkField", "Supplier");
        // Half a name is that supplier, and not a new one.
        window.fill("bulkValue", "Cot");
        window.press(Qt::Key_Tab);
        window.photograph("change-many");
        window.click("submit");
        QTRY_SHOWS(window, "workOutcome", "Saved, for 2 products.");
        window.click("submit");
        QTRY_MENTIONS(window, "products Scarf", "| Winter | Cotton Mill");
        QTRY_HAS(window, "productSupplier", "choices", QStringList({"All suppliers", "Cotton Mill", "Northern Wool"}));
        window.click("tick Cap");
        window.click("changeMany");
        window.pick("bulkField", "Delete them");
        window.click("submit");
        QTRY_SHOWS(window, "workOutcome", "1 product has been deleted.");
        window.click("submit");
        QTRY_HAS(window, "products", "count", 2);
        QVERIFY(!window.shows("products Cap"));
    }

    void makesVariantsAsAMatrix()
    {
        TestTill till;
        till.found(TestTill::usualShop(), clothes);
        WindowDriver window(till);
        window.openOffice("Products");
        window.click("products T-shirt");
        window.click("showVariants");
        window.click("showMatrix");
        window.fill("sizes", "L, S, M");
        window.fill("colours", "Blue, Red");
        QTRY_SHOWS(window, "matrix Blue", "Blue | 9 | 0 | 0");
        window.typeInCell("Red M", "5");
        window.typeInCell("Red L", "");
        window.photograph("matrix");
        window.click("submit");
        QTRY_MENTIONS(window, "products T-shirt", "T-shirt | 5 variants | £15.00 | £6.00 | 14 | Acme");
        QTRY_MENTIONS(window, "products Red / M", "| 5 |");
        window.photograph("products-variants");

        window.click("showVariants");
        window.click("addVariant");
        window.fill("variant", "Blue / XS");
        window.click("submit");
        QTRY_MENTIONS(window, "products Blue / XS", "£6.00 | 0 |");
        QVERIFY(window.await("products Blue / XS")->y() < window.await("products Blue / S")->y());
        window.click("T-shirt Name");
        QTRY_HAS(window, "products", "count", 3);
    }
};

EVERTILL_TEST(ProductTableTest)

} // namespace evertill

#include "ProductTableTest.moc"
