#include "tests/support/TestTill.h"

namespace evertill {

/// Comparing a till with the server, and fetching only some tables.
class VerifyTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static void damage(TestTill &till, const QStringList &statements)
    {
        must(till.replica->write([&](Transaction &transaction) {
            for (const QString &statement : statements)
                transaction.sql.run(statement);
        }));
    }

    static QString faults(const Verification &found)
    {
        QStringList words;
        for (const TableCheck &check : found.tables) {
            if (check.wrong + check.onlyHere > 0)
                words << QString("%1 %2/%3+%4").arg(check.table).arg(check.mended).arg(check.wrong).arg(check.onlyHere);
        }
        return words.join(", ");
    }

private slots:
    void findsAndMendsEachKindOfDamageAndLeavesUnsentWork()
    {
        TwoTills shop(m_server);
        QByteArray csv = "sku,name,price\n";
        for (int number = 0; number < 1200; ++number)
            csv += QString("P%1,Peg %1,1.50\n").arg(number).toUtf8();
        shop.first.import(csv);
        shop.first.sell({"TEA", "JAM"});
        shop.syncBoth();
        TestTill &till = shop.second;
        QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));

        till.sell({"TEA"});
        till.set("BUN", {{"price", "7"}});
        till.import("sku,name,price,stock\nNEW,Unsent,1,4\n");
        shop.first.set("P5", {{"price", "9"}});
        shop.first.sell({"BUN"});
        must(shop.first.sync());
        const Verification ahead = till.verify();
        QVERIFY(ahead.isSound() && ahead.isBehind && ahead.unsent == 4);
        const QJsonObject whole = till.contents();

        damage(
            till,
            {"UPDATE products SET price = 1 WHERE sku = 'P700'", "DELETE FROM barcodes WHERE code LIKE '036%'",
             "INSERT INTO categories (id, name, position, version) VALUES ('ffffffff-0000-7000-8000-000000000000', 'Ghost', 1, 1)",
             "UPDATE stock_level SET qty = 0, unconfirmed = 5000 WHERE unconfirmed = -1000",
             "DELETE FROM sale_lines WHERE sku = 'JAM'", "UPDATE sales SET total = 1 WHERE receipt LIKE 'MAIN01%'"});
        QCOMPARE(faults(till.verify()),
                 "categories 0/1+0, products 0/1+0, barcodes 0/1+0, stock_level 0/2+0, sale_lines 0/1+0, sales 0/1+0");
        QVERIFY(till.contents() != whole);
        QVERIFY(till.verify(Verifier::Mode::Repair).isSound());
        QCOMPARE(till.contents(), whole);
        QCOMPARE(till.search("291452"), QStringList{"JAM"});
        QCOMPARE(till.stock("TEA") + till.stock("NEW"), "984");
        QCOMPARE(till.status().pending, 4);
        shop.syncBoth();
        QVERIFY(till.verify().matches());
        QCOMPARE(till.contents(), shop.first.contents());
    }

    void neverRemovesTheLastCopyOfAFact()
    {
        TwoTills shop(m_server);
        shop.first.sell({"TEA"});
        shop.syncBoth();
        m_server.sql(shop.tenant, "DELETE FROM payments WHERE OURS");
        QCOMPARE(faults(shop.second.verify(Verifier::Mode::Repair)), "payments 0/0+1");
        QCOMPARE(shop.second.count("payments"), 1);
    }

    void wideningTheTablesFetchesWhatWasSkipped()
    {
        TwoTills shop(m_server);
        shop.first.set("TEA", {{"price", "9"}, {"barcode", "96385074"}});
        shop.first.sell({"TEA"});
        must(shop.first.sync());
        SyncCycle narrow(*shop.second.replica, must(ServerLink::of(*shop.second.replica, shop.second.network)));
        must(narrow.run({}, {.tables = {"products"}}));
        QCOMPARE(shop.second.product("TEA").price->toString() + shop.second.stock("TEA"), "9100");
        QCOMPARE(shop.second.count("sales") + shop.second.search("96385074").size(), 0);
        must(narrow.run({}, {.tables = {"products", "sales"}}));
        QCOMPARE(shop.second.count("sale_lines") + shop.second.count("shifts"), 1);
        QVERIFY_REFUSED(narrow.run({}, {.tables = {"baskets"}}), ErrorCode::Invalid, "not a table");

        QStringList fetched;
        shop.second.network.fault = [&](const HttpRequest &request, const auto &send) {
            fetched << QUrlQuery(request.url).queryItemValue("table");
            return send();
        };
        must(shop.second.sync());
        QVERIFY(fetched.contains("barcodes") && !fetched.contains("products"));
        QCOMPARE(shop.second.contents(), shop.first.contents());
    }
};

EVERTILL_TEST(VerifyTest)

} // namespace evertill

#include "VerifyTest.moc"
