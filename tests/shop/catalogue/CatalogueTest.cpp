#include "models/shop/catalogue/CatalogueEditor.h"
#include "sync/replica/text/Alphabet.h"
#include "tests/support/TestTill.h"

namespace evertill {

class CatalogueTest : public QObject
{
    Q_OBJECT

    TestTill m_till;

private slots:
    void initTestCase()
    {
        m_till.found(TestTill::usualShop(), "sku,name,price,barcode\n"
                                            "CF,Crème Fraîche,1,036000291452\n"
                                            "IC,Vanilla ice cream,1,4006381333931\n"
                                            "CC,Cream crackers,1,36000291452x\n"
                                            "RU,Ёлка НОВОГОДНЯЯ,1,\n"
                                            "DE,Weißbier,1,\n"
                                            "DK,Smørrebrød,1,\n"
                                            "FR,L'Oréal shampoo,1,\n"
                                            "TH,หนังสือการ์ตูนไทย,1,\n"
                                            "JP,緑茶ティーバッグ,1,\n"
                                            "OR,Salt OR pepper NEAR you,1,\n"
                                            "VM,Frische Vollmilch,1,\n"
                                            "MI,Reis mit Milch,1,\n"
                                            "KO,서울우유,1,\n"
                                            "BR,식빵,1,\n"
                                            "AT,الشاي الأخضر,1,\n"
                                            "AC,قهوة,1,\n"
                                            "MM,M&M's Peanut,1,\n"
                                            "85123A,T-light holder,1,\n"
                                            "85123a,Lantern,1,\n");
    }

    void findsWordStartsAndThenParts_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("skus");
        const QList<std::pair<const char *, const char *>> cases{
            {"creme", "CF"},       {"FRAICH", "CF"},        {"fra crè", "CF"},
            {"cream", "CC IC"},    {"ream", "CC IC"},       {"ea", ""},
            {"milch", "MI VM"},    {"frische milch", "VM"}, {"milch ische", "VM"},
            {"milch cream", ""},   {"우유", "KO"},          {"빵", "BR"},
            {"شاي", "AT"},         {"قهوه", "AC"},          {"てぃー", "JP"},
            {"mms", "MM"},         {"m&m's", "MM"},         {"tlight", "85123A"},
            {"3931", "IC"},        {"1333931", "IC"},       {"931", ""},
            {"елк", "RU"},         {"новогод", "RU"},       {"weiss", "DE"},
            {"smorre", "DK"},      {"loreal", "FR"},        {"oreal", "FR"},
            {"l’or", "FR"},        {"การ์ตูน", "TH"},         {"茶", "JP"},
            {"t-li", "85123A"},    {"light", "85123A"},     {"4006381333931", "IC"},
            {"salt OR cream", ""}, {"\"salt* (NEAR", "OR"}, {"-*\"", ""}};
        for (const auto &each : cases)
            QTest::newRow(each.first) << each.first << each.second;
    }

    void findsWordStartsAndThenParts()
    {
        QFETCH(QString, typed);
        QTEST(m_till.search(typed).join(u' '), "skus");
        QStringList listed;
        m_till.read([&](Transaction &transaction) {
            Catalogue(transaction).forEach({typed}, [&](const Product &product) { listed << product.sku; });
        });
        QTEST(listed.join(u' '), "skus");
    }

    void listsNamesAsADictionaryDoesUnlessTheyAreVeryMany()
    {
        TestTill till;
        till.found(TestTill::usualShop(), "sku,name,price,category\n1,Zucker,1,Food\n2,Äpfel,1,Food\n3,apfel,1,Food\n"
                                          "4,Kuchen,1,Food\n5,Käse,1,Food\n6,Ñoquis,1,Food\n7,Nuez,1,Food\n"
                                          "8,Øl,1,Food\n9,Якорь,1,Food\n10,ёлка,1,Food\n11,茶,1,Food\n");
        const auto listed = [&](bool isOfCategory) {
            return till.read([&](Transaction &transaction) {
                const Catalogue catalogue(transaction);
                const QString category = isOfCategory ? catalogue.categories().first().id : QString();
                QStringList tiles;
                QStringList table;
                for (const Product &product : catalogue.page({.categoryId = category}, 0).products.mid(0, 11))
                    tiles << product.name;
                for (const QString &id : catalogue.orderedIds({.narrowing = {category}}, {}, 11))
                    table << catalogue.onSale(id).name;
                return tiles == table ? tiles.join(u' ') : "They differ.";
            });
        };
        const QString dictionary = "apfel Äpfel Käse Kuchen Nuez Ñoquis Øl Zucker ёлка Якорь 茶";
        QCOMPARE(listed(false), dictionary);

        QByteArray many = "sku,name,price\n";
        for (int number = 0; number < mostAlphabetical; ++number)
            many += "Z" + QByteArray::number(number) + ",Zz,1\n";
        till.import(many);
        QCOMPARE(listed(true), dictionary);
        QCOMPARE(listed(false), "apfel Kuchen Käse Nuez Zucker Zz Zz Zz Zz Zz Zz");
    }

    void findsWhatAScannerSends()
    {
        const auto scan = [&](const QString &code) {
            return m_till.read(
                [&](Transaction &transaction) { return Catalogue(transaction).byCode(code).value_or(Product()).sku; });
        };
        QCOMPARE(scan("036000291452"), "CF");
        QCOMPARE(scan("0036000291452"), "CF");
        QCOMPARE(scan("04006381333931"), "IC");
        QCOMPARE(scan("85123a"), "85123a");
        QCOMPARE(scan("85123A"), "85123A");
        QCOMPARE(scan("cf"), "CF");
        QCOMPARE(scan("4006381333932"), "");
    }

    void forgetsAnOldName()
    {
        m_till.import("sku,name,price\nDE,Pilsner,1\n");
        QCOMPARE(m_till.search("weiss"), QStringList());
        QCOMPARE(m_till.search("pils"), QStringList{"DE"});
    }

    void pagesThroughEveryMatchOnce()
    {
        QByteArray csv = "sku,name,price\n";
        for (int number = 0; number < 250; ++number)
            csv += QString("N%1,Nail %2,1\n").arg(number).arg(number % 7).toUtf8();
        m_till.import(csv + "NAIL,Zinc nail,1\n");
        QStringList skus;
        m_till.read([&](Transaction &transaction) {
            Catalogue::Page page{.more = true};
            for (int index = 0; page.more; ++index) {
                page = Catalogue(transaction).page({"nail"}, index);
                for (const Product &product : std::as_const(page.products))
                    skus << product.sku;
            }
        });
        QCOMPARE(skus.first(), "NAIL");
        QCOMPARE(skus.size(), 251);
        QCOMPARE(skus.removeDuplicates(), 0);
    }

    void pagesFromWordStartsOnIntoParts()
    {
        QByteArray csv = "sku,name,price\n";
        for (int number = 0; number < 300; ++number)
            csv += QString("S%1,%2 %1,1\n").arg(number).arg(number % 2 == 0 ? "Woodscrew" : "Screw").toUtf8();
        m_till.import(csv);
        QStringList names;
        m_till.read([&](Transaction &transaction) {
            Catalogue::Page page{.more = true};
            for (int index = 0; page.more; ++index) {
                page = Catalogue(transaction).page({"screw"}, index);
                for (const Product &product : std::as_const(page.products))
                    names << product.name;
            }
        });
        QCOMPARE(names.size(), 300);
        QCOMPARE(m_till.read([](Transaction &transaction) {
            return Catalogue(transaction).count({.text = "screw", .isByWordStarts = true});
        }),
                 150);
        QVERIFY(names.at(149).startsWith("Screw") && names.at(150).startsWith("Woodscrew"));
        QCOMPARE(names.removeDuplicates(), 0);
    }

    void aWordThatWasRolledBackIsLearnedAgain()
    {
        const auto save = [&](bool fails) {
            return m_till.replica->write([&](Transaction &transaction) {
                CatalogueEditor::edit(transaction, m_till.owner, [](CatalogueEditor &editor) {
                    editor.save({.sku = "BB", .fields = {{"name", "Blackberry"}}});
                });
                if (fails)
                    refuse(ErrorCode::Storage, "Injected.");
            });
        };
        QVERIFY(!save(true));
        QVERIFY(save(false));
        QCOMPARE(m_till.search("berry"), QStringList{"BB"});
    }
};

EVERTILL_TEST(CatalogueTest)

} // namespace evertill

#include "CatalogueTest.moc"
