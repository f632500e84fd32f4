#include "tests/support/TestTill.h"

namespace evertill {

/// The commands for shifts, reports, customers and settings.
class CliTradingTest : public QObject
{
    Q_OBJECT

private slots:
    void aShiftGoesFromFloatToZReport()
    {
        const CliTill till;
        till.open(threeProducts);
        QCOMPARE(till.run({"shift", "report"}).status, 1);
        QVERIFY(till.run({"shift"}).messages.contains("followed by one of open, paid-in"));
        QCOMPARE(till.run({"shift", "open", "--float", "50"}).field("float"), "50.00");
        QCOMPARE(till.run({"shift", "open"}).status, 1);
        const Finished sold = till.run(
            {"sell"},
            R"({"lines":[{"sku":"TEA","qty":"2"}],"payments":[{"method":"card","amount":"1"},{"method":"cash"}]})");
        QCOMPARE(till.run({"refund", sold.field("receipt"), "--line", "1=1"}).field("is_refund"), "true");
        QCOMPARE(till.run({"shift", "paid-in", "5"}).status, 2);
        QCOMPARE(till.run({"shift", "paid-in", "5", "--reason", "Change"}).field("amount"), "5.00");
        QCOMPARE(till.run({"shift", "paid-out", "1.25", "--reason", "Milk"}).field("amount"), "-1.25");
        QCOMPARE(till.run({"shift", "no-sale"}).status, 0);
        QCOMPARE(till.run({"shift", "report"}).field("expected"), "56.85");

        QCOMPARE(till.run({"shift", "close", "--counted", "-1"}).status, 1);
        QCOMPARE(till.run({"shift", "close", "--counted", "96385074"}).status, 1);
        const Finished closed = till.run({"shift", "close", "--counted", "56.80"});
        QCOMPARE(closed.field("over") + closed.field("refunded") + closed.field("no_sales"), "-0.05-3.101");
        QCOMPARE(till.run({"shift", "report", till.run({"shifts"}).field("id")}).output, closed.output);
        QCOMPARE(till.run({"report", sold.field("business_day")}).field("sold"), "6.20");
        QCOMPARE(till.run({"report", "2001-01-01"}).field("total"), "0.00");
        QVERIFY(till.run({"report", "14/03/2026"}).messages.contains("not a day"));
    }

    void aSaleTakesACustomerNotesAndTheShopsOwnTenders()
    {
        const CliTill till;
        till.open(threeProducts);
        QVERIFY(till.run({"settings", "tenders=Voucher, CARD"}).messages.contains("has \"CARD\" already"));
        QCOMPARE(till.run({"settings", "colour=red"}).status, 2);
        QCOMPARE(till.run({"settings", "tenders=Voucher,,Cheque", "phone=01632 960001"}).field("tenders"),
                 "Voucher, Cheque");
        const QString id = till.run({"customer", "add", "name=Hotel", "email=a=b@hotel.example"}).field("id");
        QCOMPARE(till.run({"customer", "set", id, "name=Hotel kitchen"}).field("email"), "a=b@hotel.example");
        QCOMPARE(till.run({"customers", "--search", "kit"}).field("id"), id);

        const QString basket = R"({"lines":[{"misc":"Gift wrap","price":"1.50","note":"Blue"}],"note":"Friday",)"
                               R"("customer":"%1","payments":[{"method":"voucher","reference":"V-17"}]})";
        const Finished sold = till.run({"sell"}, basket.arg(id).toUtf8());
        QCOMPARE(sold.field("customer") + sold.field("note"), id + "Friday");
        QVERIFY(sold.output.contains(R"("method":"Voucher","reference":"V-17")")
                && sold.output.contains(R"("note":"Blue")"));
        QCOMPARE(till.run({"receipt", sold.field("receipt")}).output, sold.output);
        QCOMPARE(till.run({"refund", sold.field("receipt")}).field("customer"), id);
        QVERIFY(till.run({"sell"}, basket.arg("nobody").toUtf8()).output.contains("No customer"));
    }

    void theCounterWorksFromAScript()
    {
        const CliTill till;
        till.open("sku,name,price,stock,category\nCOLA,Cola,1.00,100,Drinks\nLATTE,Latte,3.00,,Coffee\n");
        QCOMPARE(till.run({"product", "set", "COLA", "deposit=0.50"}).field("deposit"), "0.50");
        QCOMPARE(till.run({"pack", "add", "COLA", "--barcode", "CASE", "--qty", "6", "--price", "5"}).field("price"),
                 "5.00");
        till.run({"list", "add", "modifier-sets", "name=Milk", "required=yes", "choices=Whole,Oat=0.40"}).field("id");
        till.run({"list", "add", "discounts", "name=Staff", "off=10%"}).field("id");
        till.run({"list", "add", "key-pages", "name=Front"}).field("id");
        QVERIFY(till.run({"quick-key", "set", "Front", "COLA", "--colour", "blue"})
                    .output.contains(R"({"colour":"blue","sku":"COLA"})"));
        QVERIFY(till.run({"product", "set", "LATTE", "modifiers=milk"}).output.contains(R"("modifiers":["Milk"])"));
        QCOMPARE(till.run({"category", "set", "coffee", "ticket=yes"}).field("ticket"), "true");
        QCOMPARE(till.run({"settings", "tips=yes"}).field("tips"), "yes");
        QCOMPARE(till.run({"list", "show", "colours"}).status, 2);
        QCOMPARE(till.run({"price-check", "CASE"}).field("total"), "8.00");

        QVERIFY(till.run({"sell"}, R"({"lines":[{"sku":"LATTE"}]})").output.contains("needs a choice"));
        const Finished sold = till.run(
            {"sell"},
            R"({"lines":[{"barcode":"CASE","qty":2},{"sku":"LATTE","modifiers":["Oat"],"discount":"Staff"},)"
            R"({"misc":"Map","price":"1","category":"Drinks","code":"123"},{"payout":"Bottles","price":"0.75"}]})");
        QCOMPARE(sold.field("total"), "19.31");
        QCOMPARE(till.run({"products", "--search", "cola"}).field("stock"), "88");
        QCOMPARE(till.run({"receipt", sold.field("receipt"), "--ticket"}).status, 0);
        QCOMPARE(till.run({"sales", "--search", "map"}).field("id"), sold.field("id"));
        QVERIFY(till.run({"tender", "change", sold.field("receipt"), "card", "--reason", "Wrong key"})
                    .output.contains(R"("reason":"Wrong key")"));
        const Finished back = till.run({"refund", sold.field("receipt"), "--line", "1=6", "--reason", "Dented"});
        QCOMPARE(back.field("total") + back.field("reason"), "-8.00Dented");
        QCOMPARE(till.run({"sell"}, R"({"lines":[{"payout":"Lottery","price":"5"}]})").field("total"), "-5.00");
        till.run({"sell"}, R"({"lines":[{"sku":"COLA"}],"payments":[{"kind":"card","tip":"0.30"}]})").field("id");
        QCOMPARE(till.run({"shift", "close", "--pieces", "5=1", "--counted", "6"}).status, 1);
        const Finished closed = till.run({"shift", "close", "--pieces", "5=1", "--pieces", "0.20=2"});
        QCOMPARE(closed.field("counted") + closed.field("expected") + closed.field("tips"), "5.40-5.000.30");
        for (const char *list : {"key-pages", "packs", "modifier-sets", "discounts"})
            QCOMPARE(till.run({"export", list, till.path("list.csv")}).field("rows"), "1");
    }

    void pricesAndPromotionsReachASale()
    {
        const CliTill till;
        till.open(threeProducts);
        const Finished added = till.run(
            {"promotion", "add"},
            R"({"name": "Three for two", "groups": [{"skus": ["TEA", "JAM"], "qty": "3"}], "off": "100%", "cheapest": "1"})"
            "\n"
            R"({"name": "Nothing", "groups": [], "off": "1"})"
            "\n"
            R"({"name": "Spring", "off": "10%", "min_total": "5.00", "code": "SPRING", "stores": ["MAIN"]})");
        QCOMPARE(added.status, 1);
        QVERIFY(added.objects().value(1).value(u"error").toString().contains("Choose the goods"));
        QCOMPARE(till.run({"promotions"}).objects().value(1).value(u"groups")[0][u"skus"][1], "JAM");
        QCOMPARE(till.run({"price", "set", "BUN", "0.80", "--group", "Trade"}).status, 0);
        const QString customer = till.run({"customer", "add", "name=Café", "group=Trade"}).field("id");
        const QByteArray basket =
            QString(
                R"({"lines": [{"sku": "TEA", "qty": 2}, {"sku": "JAM"}, {"sku": "BUN"}], "codes": ["spring"], "customer": "%1"})")
                .arg(customer)
                .toUtf8();
        const Finished sold = till.run({"sell"}, basket);
        QCOMPARE(sold.field("total"), "6.30");
        QCOMPARE(sold.objects().first().value(u"promotions")[0][u"amount"], "2.50");
        QCOMPARE(till.run({"shift", "report"}).field("promotions"), "3.20");
        QCOMPARE(till.run({"promotion", "pause", "spring"}).status, 0);
        QVERIFY(till.run({"sell"}, basket).output.contains("Paused"));

        QCOMPARE(till.run({"price", "set", "TEA", "2", "--ends", "2999-01-01"}).status, 0);
        QCOMPARE(till.run({"products", "--search", "TEA"}).field("price"), "2.00");
        QCOMPARE(till.run({"price", "remove", "TEA", "--ends", "2999-01-02"}).status, 1);
        QCOMPARE(till.run({"price", "remove", "TEA", "--ends", "2999-01-01"}).status, 0);
        QCOMPARE(till.run({"prices", "--all", "--by", "+1", "--store", "MAIN"}).field("changed"), "3");
        QCOMPARE(till.run({"price", "show", "TEA"}).field("price"), "4.10");
        QCOMPARE(till.run({"price", "undo"}).field("changed"), "3");
        QCOMPARE(till.run({"price", "history", "TEA"}).objects().size(), 4);
        QCOMPARE(till.run({"products", "--search", "TEA"}).field("price"), "3.10");
    }
};

EVERTILL_TEST(CliTradingTest)

} // namespace evertill

#include "CliTradingTest.moc"
