#include "models/shop/reports/AuditTrail.h"
#include "tests/support/TestTill.h"

#include <QDirIterator>

namespace evertill {

/// What earlier releases stored opens whole, and syncs. scripts/make-fixtures says what each fixture holds.
class FixtureTest : public QObject
{
    Q_OBJECT

    static constexpr auto anyTrouble = "SELECT (SELECT count(*) FROM sync_flags), (SELECT count(*) FROM sync_parked)";

    /// The till is left open, with the server's present address.
    static void restore(const TestServer &server, const QString &dump, TestTill &till, const QString &database)
    {
        server.run({"restore", writeFile(till.path("dump"), readFile(dump))}).field("restored");
        till.close();
        writeFile(till.folderPath() + "/till.db", readFile(database));
        writeFile(till.keyFile(), QByteArray(64, '0'));
        till.setRightTime();
        till.reopen();
        must(till.replica->write(
            [&](Transaction &transaction) { transaction.meta.set(LocalMeta::ServerUrl, server.url()); }));
    }

    /// Without the fields that `then` lacks, at any depth.
    static QJsonValue asFarAsKnown(const QJsonValue &now, const QJsonValue &then)
    {
        if (now.isArray()) {
            QJsonArray items;
            for (const auto &item : now.toArray())
                items << asFarAsKnown(item, then[items.size()]);
            return items;
        }
        if (!now.isObject())
            return now;
        QJsonObject fields;
        for (const QString &name : then.toObject().keys())
            fields.insert(name, asFarAsKnown(now[name], then[name]));
        return fields;
    }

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
        restore(server, folder + "/server.dump", till, folder + "/till.db");
        const auto sql = [&](const QString &statement) { return server.sql({}, statement); };
        QCOMPARE(sql("SELECT count(*), sum(total), sum(tax) FROM sales"), "2|6.22|0.62");
        QCOMPARE(till.status().pending, 2);
        QCOMPARE(till.search("earl").join(u' ') + till.product("TEA").price->toString(), "TEA3.25");
        QCOMPARE(till.stock("TEA") + till.stock("JAM"), "9998");

        till.owner = must(till.signInAs("owner"));
        till.sell({"TEA"});
        must(till.sync());
        QVERIFY2(till.verify().matches(), qPrintable(till.verify().describe()));
        QCOMPARE(sql("SELECT count(*), sum(total) FROM sales"), "4|12.62");
        QCOMPARE(sql("SELECT price, x_origin FROM products WHERE sku = 'TEA'"), "3.25|Assam");
        QCOMPARE(sql(anyTrouble), "0|0");
    }

    /// A cashier may sell part of a piece, which is audited, and may give no discount.
    void aShopOfTheFirstReleaseKeepsItsRules()
    {
        const TestServer server;
        TestTill till;
        restore(server, ":/fixtures/1/server.dump", till, ":/fixtures/1/till.db");
        till.owner = must(till.signInAs("owner"));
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
        QCOMPARE(server.sql({}, "SELECT count(*) FROM sales"), "4");
        QCOMPARE(server.sql({}, anyTrouble), "0|0");
    }

    void aGrocersDataMeansWhatItDid_data()
    {
        QTest::addColumn<QString>("folder");
        for (const QFileInfo &folder : QDir(":/fixtures").entryInfoList()) {
            if (QFile::exists(folder.filePath() + "/grocer.txt"))
                QTest::newRow(qPrintable(folder.fileName())) << folder.filePath();
        }
    }

    void aGrocersDataMeansWhatItDid()
    {
        QFETCH(QString, folder);
        const TestServer server;
        TestTill till;
        restore(server, folder + "/grocer.dump", till, folder + "/grocer.db");
        till.close();
        const auto run = [&](const QString &command, const QByteArray &input = {}) {
            return runProgram(QStringList{programPath("evertill-cli"), "--data", till.folderPath(), "--key-file",
                                          till.keyFile(), "--user", ownerEmail, "--json"}
                                  + command.split(u' '),
                              input);
        };
        QList<std::pair<QString, QJsonArray>> answers;
        for (const QByteArray &line : readFile(folder + "/grocer.txt").trimmed().split('\n')) {
            if (line.startsWith('{'))
                answers.last().second << fromJsonText(line);
            else
                answers.append({line, {}});
        }
        for (const auto &[command, then] : std::as_const(answers)) {
            QJsonArray now;
            for (const QJsonObject &row : run(command).objects())
                now << row;
            QVERIFY2(!then.isEmpty(), qPrintable(command));
            QCOMPARE(asFarAsKnown(now, then), then);
        }

        const auto sql = [&](const QString &statement) { return server.sql({}, statement); };
        QCOMPARE(sql("SELECT count(*), sum(total) FROM sales"), "5|35.95");
        QCOMPARE(run("sync").status, 0);
        QCOMPARE(sql("SELECT count(*), sum(total) FROM sales"), "7|41.75");
        QCOMPARE(run("holds").output + run("notices").output, "");
        QCOMPARE(run("gift-card show 77112233").field("available"), "22.20");
        const QByteArray beer = R"({"lines": [{"sku": "BEER", "qty": "3"}], "age_checked": true})";
        QCOMPARE(run("sell", beer).field("total"), "3.75");
        QCOMPARE(run("sync").status + run("verify").status, 0);
    }
};

EVERTILL_TEST(FixtureTest)

} // namespace evertill

#include "FixtureTest.moc"
