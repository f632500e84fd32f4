#include "models/shop/reports/AuditTrail.h"
#include "tests/support/TestTill.h"

#include <QDirIterator>

namespace evertill {

/// What earlier releases stored opens whole, and syncs. scripts/make-fixtures says what each fixture holds.
class FixtureTest : public QObject
{
    Q_OBJECT

private slots:
    void opensAndSyncs_data()
    {
        QTest::addColumn<QString>("folder");
        for (const QFileInfo &folder : QDir(":/fixtures").entryInfoList())
            QTest::newRow(qPrintable(folder.fileName())) << folder.filePath();
    }

    void opensAndSyncs()
    {
        QFETCH(QString, folder);
        const TestServer server;
        TestTill till;
        server.run({"restore", writeFile(till.path("dump"), readFile(folder + "/server.dump"))}).field("restored");
        const auto sql = [&](const QString &statement) { return server.sql({}, statement); };
        QCOMPARE(sql("SELECT count(*), sum(total), sum(tax) FROM sales"), "2|6.22|0.62");

        till.close();
        writeFile(till.folderPath() + "/till.db", readFile(folder + "/till.db"));
        writeFile(till.keyFile(), QByteArray(64, '0'));
        till.setRightTime();
        till.reopen();
        QCOMPARE(till.status().pending, 2);
        QCOMPARE(till.search("earl").join(u' ') + till.product("TEA").price->toString(), "TEA3.25");
        QCOMPARE(till.stock("TEA") + till.stock("JAM"), "9998");

        must(till.replica->write(
            [&](Transaction &transaction) { transaction.meta.set(LocalMeta::ServerUrl, server.url()); }));
        till.owner = must(till.signInAs("owner"));
        till.sell({"TEA"});
        must(till.sync());
        QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));
        QCOMPARE(sql("SELECT count(*), sum(total) FROM sales"), "4|12.62");
        QCOMPARE(sql("SELECT price, x_origin FROM products WHERE sku = 'TEA'"), "3.25|Assam");

        // The shop keeps its rules: a cashier may sell part of a piece, which is audited, and may give no discount.
        const Staff cashier = till.hire("cal");
        Basket basket = till.basket({"JAM"});
        basket.lines.first().quantity = {Quantity::one / 2};
        must(ringSale(*till.replica, cashier, basket, {}));
        QCOMPARE(till.read([&](Transaction &transaction) {
            return readAuditTrail(transaction, till.owner, {"override"}, 9).size();
        }),
                 1);
        basket.saleId = till.environment.newId();
        basket.discount.amount = {1};
        QVERIFY_REFUSED(ringSale(*till.replica, cashier, basket, {}), ErrorCode::Denied, "approve a discount");
        must(till.sync());
        QCOMPARE(sql("SELECT count(*) FROM sync_flags") + sql("SELECT count(*) FROM sync_parked"), "00");
    }
};

EVERTILL_TEST(FixtureTest)

} // namespace evertill

#include "FixtureTest.moc"
