#include "models/retail/Barcode.h"
#include "tests/support/TestTill.h"

namespace evertill {

class CliTest : public QObject
{
    Q_OBJECT

    static QString fields(const QJsonObject &object, const QStringList &names)
    {
        QStringList values;
        for (const QString &name : names)
            values << object.value(name).toVariant().toString();
        return values.join(u' ');
    }

private slots:
    void twoTillsSellOfflineAndThenAgree()
    {
        TestServer server;
        const auto tenant = server.newTenant();
        const CliTill first;
        const CliTill second;
        first.open(threeProducts);
        QCOMPARE(first.run({"join", "--server", server.url(), "--code", tenant.code}).field("till"), "MAIN01");
        QCOMPARE(second.run({"join", "--server", server.url(), "--code", server.invite(tenant)}).field("till"),
                 "MAIN02");
        QCOMPARE(first.run({"sell"}, R"({"lines":[{"sku":"BUN"}]})").field("created_offline"), "false");
        QCOMPARE(second.run({"sync"}).field("pulled"), "0");

        QCOMPARE(server.stop(), 0);
        const QByteArray baskets = QByteArray(R"({"lines":[{"sku":"TEA","qty":"2"},{"barcode":"0036000291452"}]})"
                                              "\n")
                                       .repeated(5);
        QCOMPARE(first.run({"sell"}, baskets).field("created_offline"), "true");
        QCOMPARE(second.run({"sell", writeFile(second.path("baskets.jsonl"), baskets)}).objects().size(), 5);
        const Finished unreachable = second.run({"sync"});
        QCOMPARE(unreachable.status, 3);
        QVERIFY(unreachable.messages.contains("cannot be reached"));
        QCOMPARE(fields(second.run({"status"}).objects().first(), {"state", "pending", "parked", "conflicts"}),
                 "offline 6 0 0");

        server.start();
        QCOMPARE(first.run({"sync"}).field("pushed"), "7");
        QCOMPARE(second.run({"sync"}).field("pending"), "0");
        QCOMPARE(first.run({"sync"}).status, 0);
        QCOMPARE(first.run({"status"}).field("state"), "idle");
        QCOMPARE(first.run({"sales"}).objects().size(), 11);
        QCOMPARE(first.run({"sales"}).output, second.run({"sales"}).output);
        QCOMPARE(first.run({"products"}).output, second.run({"products"}).output);
        QCOMPARE(second.run({"products", "--search", "grey"}).field("stock"), "80");
        QCOMPARE(server.sql(tenant, "SELECT count(DISTINCT receipt), sum(total) FROM sales"), "11|87.95");
    }

    void sellTakesDiscountsTaxAndSplitPayments()
    {
        const CliTill till;
        till.open("sku,name,price,tax,barcode\nA1,Mug,5,20%,\nB2,Book,7.49,,4006381333931\nC3,Flowers,,,\n",
                  {"--cash-rounding", "0.05"});
        const QJsonObject receipt =
            till.run(
                    {"sell"},
                    R"({"lines": [{"sku": "A1", "qty": "2", "price": "1.99", "discount": "10%"}, {"barcode": "4006381333931"}],)"
                    R"( "discount": "1.00", "payments": [{"method": "card", "amount": "2.00"}, {"method": "cash", "amount": "10"}]})")
                .objects()
                .first();
        QCOMPARE(fields(receipt, {"net", "tax", "total", "rounding", "change"}), "10.07 0.65 10.72 -0.02 1.30");
        QCOMPARE(fields(receipt["lines"][0].toObject(), {"sku", "qty", "amount"}), "A1 2 3.26");
        QCOMPARE(receipt["receipt"].toString(), "MAIN01-" + receipt["business_day"].toString().remove(u'-') + "-0001");
        QCOMPARE(till.run({"sales"}).objects(), QList{receipt});
        QVERIFY(till.run({"products", "--search", "flow"}).objects().first().value("price").isNull());
    }

    void aBadBasketIsReportedInItsPlace()
    {
        const CliTill till;
        till.open(threeProducts + QByteArray("ASK,Flowers,,,\n"));
        const QList<std::pair<QByteArray, QString>> baskets{
            {"\xef\xbb\xbf"
             R"({"lines":[{"sku":"TEA","qty":2}]})"
             "\r",
             ""},
            {"not json", "one JSON object"},
            {QByteArray(3, 0), "one JSON object"},
            {R"({"lines":[]})", "empty"},
            {R"({"lines":[{"sku":"TEA"},{"sku":"NOPE"}]})", "Item 2: No product has the SKU"},
            {R"({"lines":[{"sku":"TEA","qty":"-1"}]})", "not a quantity"},
            {R"({"lines":[{"sku":"TEA","price":1.1}]})", "in quotes"},
            {R"({"lines":[{"sku":"TEA","discont":"1"}]})", "\"discont\" is not a field"},
            {R"({"lines":[{"sku":"TEA","discount":"4"}]})", "more than"},
            {R"({"lines":[{"sku":"ASK"}]})", "no set price"},
            {R"({"lines":[{"sku":"TEA"}],"payments":[{"method":"cash","amount":"3"}]})", "0.10 short"},
            {R"({"lines":[{"sku":"ASK","price":"5"}]})", ""}};
        QByteArray input;
        for (const auto &basket : baskets)
            input += basket.first + "\n\n";
        const Finished sold = till.run({"sell"}, input);
        QCOMPARE(sold.status, 1);
        QCOMPARE(sold.objects().size(), baskets.size());
        for (qsizetype index = 0; index < baskets.size(); ++index) {
            const QString error = sold.objects()[index].value("error").toString();
            QVERIFY2(baskets[index].second.isEmpty() ? error.isEmpty() : error.contains(baskets[index].second),
                     qPrintable(error));
        }
        QCOMPARE(till.run({"sales"}).objects().size(), 2);
    }

    void sellAnswersEachBasketAsItComesAndHoldsTheFolder()
    {
        const CliTill till;
        till.open(threeProducts);
        const auto selling = startProgram(till.command({"sell"}));
        selling->write("{\"lines\":[{\"sku\":\"TEA\"}]}\n");
        QVERIFY(selling->waitForReadyRead(patienceMs));
        const Finished second = till.run({"status"});
        QCOMPARE(second.status, 1);
        QVERIFY(second.messages.contains("Another Evertill program is using the data folder"));
        QCOMPARE(finish(*selling).field("total"), "3.10");
        QCOMPARE(till.run({"status"}).status, 0);
    }

    void refundsByReceiptNumber()
    {
        const CliTill till;
        till.open(threeProducts);
        const QString receipt =
            till.run({"sell"}, R"({"lines":[{"sku":"TEA"},{"sku":"JAM","qty":"3"}]})").field("receipt");
        QCOMPARE(till.run({"refund", receipt, "--line", "2"}).status, 2);
        QVERIFY(till.run({"refund", receipt, "--line", "3=1"}).messages.contains("has no line 3"));
        QVERIFY(till.run({"refund", "MAIN01-1"}).messages.contains("holds no receipt"));
        const QJsonObject part = till.run({"refund", receipt, "--line", "2=2"}).objects().value(0);
        QCOMPARE(fields(part["lines"][0].toObject(), {"sku", "qty", "amount"}), "JAM -2 -5.00");
        QCOMPARE(till.run({"refund", receipt, "--write-off"}).field("total"), "-5.60");
        QCOMPARE(till.run({"refund", receipt}).status, 1);
        QCOMPARE(till.run({"sales"}).objects().size(), 3);
        QCOMPARE(till.run({"products", "--search", "jam"}).field("stock"), "99");
    }

    void sellReadsScaleLabels()
    {
        const CliTill till;
        till.open("sku,name,price,unit\n42,Ham,14.50,kg\n");
        QCOMPARE(till.run({"scale-labels", "gb"}).field("scale_labels"), "GB");
        const QJsonObject label{{"barcode", "200004292875" + QString(gtinCheckDigit(u"200004292875"))}};
        QCOMPARE(till.run({"sell"}, toJsonText(QJsonObject{{"lines", QJsonArray{label, label}}})).field("total"),
                 "57.50");
        QJsonObject several = label;
        several["qty"] = "2";
        QVERIFY(till.run({"sell"}, toJsonText(QJsonObject{{"lines", QJsonArray{several}}}))
                    .output.contains("for one piece"));
    }

    void importReportsByRow()
    {
        const CliTill till;
        till.open(threeProducts);
        const QString file = writeFile(till.path("more.csv"), "sku,name,price\nTEA,Tea,1\nNEW,New,1\nBAD,Bad,x\n");
        const QJsonObject report = till.run({"import", file, "--dry-run"}).objects().first();
        QCOMPARE(fields(report, {"created", "updated"}), "1 1");
        QCOMPARE(report["problems"][0]["row"], 4);
        QCOMPARE(till.run({"products"}).objects().size(), 3);
        QCOMPARE(till.run({"import", till.path("none.csv")}).status, 1);
    }

    void importWarnsOfNoTaxAndRemembersColumns()
    {
        const CliTill till;
        till.open(threeProducts);
        const QString file = writeFile(till.path("more.csv"), "Cork,0.20,1.00\n");
        const auto first = till.run({"import", file, "--column", "3=price"});
        QCOMPARE(fields(first.objects().first(), {"created", "untaxed"}), "1 1");
        QVERIFY(first.messages.contains("--tax RATE"));
        const QJsonObject second = till.run({"import", file, "--tax", "20%"}).objects().first();
        QCOMPARE(fields(second, {"updated", "untaxed"}), "1 0");
        QCOMPARE(second["columns"]["3"], "price");
        QCOMPARE(till.run({"barcodes", "make", "--all"}).field("given"), "2");
    }

    void namesCannotCommandTheTerminal()
    {
        const CliTill till;
        till.open(threeProducts);
        QStringList command = till.command({"sell"});
        command.removeOne("--json");
        const Finished sold = runProgram(command, R"({"lines":[{"sku":"\u001bc"}]})"
                                                  "\n"
                                                  R"({"lines":[{"sku":"TEA"}]})");
        QVERIFY(sold.output.startsWith("error") && sold.output.contains("Earl Grey tea"));
        QVERIFY(!sold.output.contains('\x1b'));
    }

    void exitStatusesTellUsageFromRefusal()
    {
        const CliTill till;
        for (const QStringList &wrong :
             QList<QStringList>{{}, {"frobnicate"}, {"init"}, {"import"}, {"sync", "now"}, {"sales", "--all"}})
            QCOMPARE(till.run(wrong).status, 2);
        for (const char *name :
             {"init", "join", "demo", "recover", "import", "products", "sell", "sales", "sync", "status"})
            QVERIFY(till.run({name, "--help"}).output.startsWith("Usage: evertill-cli [OPTIONS] " + QByteArray(name)));
        QVERIFY(till.run({"status"}).messages.contains("There is no till"));
        QCOMPARE(till.run(initArguments() << "--rounding"
                                          << "sideways")
                     .status,
                 1);
        QVERIFY(!QFile::exists(till.folder()) && !QFile::exists(till.keyFile()));

        till.open(threeProducts);
        QCOMPARE(till.run(initArguments()).status, 1);
        QVERIFY(till.run({"sync"}).messages.contains("works alone"));
        const Finished denied = runProgram(till.command({"sales"}), {}, {"EVERTILL_PASSWORD=guess"});
        QCOMPARE(denied.status, 1);
        QVERIFY(denied.messages.contains("do not match"));
    }

    void recoversFromALostKeyFile()
    {
        const CliTill till;
        const QString code = till.run(initArguments()).messages.trimmed().section(u' ', -1);
        QVERIFY(QFile::remove(till.keyFile()));
        QCOMPARE(till.run(initArguments()).status, 1);
        QVERIFY(!QFile::exists(till.keyFile()));

        const QStringList bare{programPath("evertill-cli"), "--data", till.folder()};
        QCOMPARE(runProgram(bare + QStringList{"recover", "--passphrase"}, {},
                            {"EVERTILL_RECOVERY_CODE=" + code, "EVERTILL_PASSPHRASE=open sesame"})
                     .status,
                 0);
        QCOMPARE(runProgram(bare + QStringList{"status"}, {}, {"EVERTILL_PASSPHRASE=open sesame"}).status, 0);
        QCOMPARE(runProgram(bare + QStringList{"status"}, {}, {"EVERTILL_PASSPHRASE=open barley"}).status, 1);
    }
};

EVERTILL_TEST(CliTest)

} // namespace evertill

#include "CliTest.moc"
