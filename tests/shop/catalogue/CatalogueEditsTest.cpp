#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/PriceChange.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/support/TestTill.h"

namespace evertill {

class CatalogueEditsTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    Result<Product> edit(const QString &id, const ProductFields &fields)
    {
        return editProduct(*m_till->replica, m_till->owner, id, fields);
    }

    QList<ListLine> lines(ShopList list)
    {
        return m_till->read([&](Transaction &transaction) { return linesOfList(transaction, list); });
    }

    QString tiles(const QString &categoryId = {})
    {
        QStringList names;
        for (const Product &product : m_till->read([&](Transaction &transaction) {
                 return Catalogue(transaction).page({{}, categoryId, true}, 0).products;
             }))
            names << product.name + (product.variants > 1 ? " ×" + QString::number(product.variants) : QString());
        return names.join(", ");
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found();
    }

    void variantsShareANameAndATile()
    {
        const QString tea = m_till->product("TEA").id;
        const Product large =
            must(edit({}, {{"name", "Earl Grey tea"}, {"variant", "Large"}, {"variant_of", tea}, {"price", "5"}}));
        QCOMPARE(large.name, "Earl Grey tea - Large");
        QCOMPARE(tiles(), "Crème bun, Damson jam, Earl Grey tea ×2");
        QVERIFY_REFUSED(edit({}, {{"name", "Earl Grey tea"}, {"variant", "large"}}), ErrorCode::Invalid, "already");
        QVERIFY_REFUSED(edit({}, {{"name", "Earl Grey tea"}, {"variant_of", tea}}), ErrorCode::Invalid,
                        "tells this variant");
        must(edit(tea, {{"name", "Assam"}}));
        must(moveVariant(*m_till->replica, m_till->owner, large.id, -1));
        QCOMPARE(tiles(), "Assam - Large ×2, Crème bun, Damson jam");
        must(deleteProduct(*m_till->replica, m_till->owner, large.id));
        QCOMPARE(tiles(), "Assam, Crème bun, Damson jam");
    }

    void barcodesAreReplacedOrRefused()
    {
        const QString tea = m_till->product("TEA").id;
        QVERIFY_REFUSED(edit(tea, {{"barcodes", "036000291452"}}), ErrorCode::Invalid, "belongs to Damson jam");
        QCOMPARE(m_till->search("4006381333931"), QStringList{"TEA"});
        must(edit(tea, {{"barcodes", "96385074, X-1"}}));
        QCOMPARE(m_till->search("4006381333931") + m_till->search("96385074"), QStringList{"TEA"});
        QVERIFY_REFUSED(edit({}, {{"name", "Twin"}, {"sku", "TEA"}}), ErrorCode::Invalid, "already has the SKU");
        QVERIFY_REFUSED(edit({}, {{"price", "1"}}), ErrorCode::Invalid, "name is missing");
    }

    void listsAreArrangedAndGuarded()
    {
        Replica &replica = *m_till->replica;
        for (const char *sku : {"TEA", "JAM"})
            m_till->set(sku, {{"favourite", "yes"}, {"category", sku}});
        must(moveListed(replica, m_till->owner, ShopList::Favourites, m_till->product("JAM").id, -1));
        QCOMPARE(tiles(Catalogue::favourites), "Damson jam, Earl Grey tea");
        must(moveListed(replica, m_till->owner, ShopList::Categories, lines(ShopList::Categories).first().key, 5));
        QCOMPARE(lines(ShopList::Categories).first().title, "JAM");
        QVERIFY_REFUSED(saveListed(replica, m_till->owner, ShopList::Categories, {}, {{"name", "jam"}}),
                        ErrorCode::Invalid, "already");

        const QString tax =
            must(saveListed(replica, m_till->owner, ShopList::Taxes, {}, {{"name", "VAT"}, {"rate", "10"}}));
        must(setUsualTax(replica, m_till->owner, tax, true));
        QCOMPARE(m_till->sell({"TEA"}).tax.minor, 31);
        must(saveListed(replica, m_till->owner, ShopList::Taxes, tax, {{"rate", "24%"}}));
        must(changeSettings(replica, m_till->owner, {{"prices_include_tax", "yes"}}));
        QCOMPARE(m_till->sell({"TEA"}).tax.minor, 60);
        QVERIFY_REFUSED(removeListed(replica, m_till->owner, ShopList::Taxes, tax), ErrorCode::Invalid, "usual tax");
        m_till->set("JAM", {{"tax_ids", tax}});
        QVERIFY_REFUSED(removeListed(replica, m_till->owner, ShopList::Taxes, tax), ErrorCode::Invalid, "Damson jam");
        QVERIFY_REFUSED(saveListed(replica, m_till->owner, ShopList::Stores, lines(ShopList::Stores).first().key,
                                   {{"timezone", "Mars"}}),
                        ErrorCode::Invalid, "not a time zone");
    }

    void pricesChangeByARule_data()
    {
        QTest::addColumn<QString>("by");
        QTest::addColumn<QString>("rounding");
        QTest::addColumn<QString>("prices");
        QTest::newRow("half goes up") << "+10%"
                                      << ""
                                      << "1.05 2.75 3.41";
        QTest::newRow("to a step") << "-10%"
                                   << "0.05"
                                   << "0.85 2.25 2.8";
        QTest::newRow("to an ending") << "+0"
                                      << "x.99"
                                      << "0.99 2.99 2.99";
        QTest::newRow("never to nothing") << "-2.50"
                                          << ""
                                          << "0.95 2.5 0.6";
        QTest::newRow("all alike") << "=2"
                                   << ""
                                   << "2 2 2";
    }

    void pricesChangeByARule()
    {
        QFETCH(QString, by);
        QFETCH(QString, rounding);
        m_till->import("sku,name,price\nASK,Flowers,\n");
        QVERIFY(!changePrices(*m_till->replica, m_till->owner, {}, must(PriceChange::parse(by, rounding, {"GBP", 2})))
                     .stopped);
        QStringList prices;
        for (const char *sku : {"BUN", "JAM", "TEA"})
            prices << m_till->product(sku).price->toString();
        QTEST(prices.join(u' '), "prices");
        QVERIFY(!m_till->product("ASK").price);
    }
};

EVERTILL_TEST(CatalogueEditsTest)

} // namespace evertill

#include "CatalogueEditsTest.moc"
