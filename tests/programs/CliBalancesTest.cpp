#include "tests/support/TestTill.h"

#include <QJsonArray>

namespace evertill {

class CliBalancesTest : public QObject
{
    Q_OBJECT

private slots:
    void aGiftCardIsSoldSpentAndReplaced()
    {
        const CliTill till;
        till.open(threeProducts);
        const Finished sold = till.run(
            {"sell"}, R"({"lines":[{"gift_card":"GC-2026-0001","price":"5.00"},{"gift_card":"new","price":"9"}]})");
        QCOMPARE(sold.field("total") + sold.field("tax"), "14.000.00");
        const QString made = sold.objects().first()["new_codes"][0].toString();
        QCOMPARE(till.run({"gift-card", "show", made}).field("balance"), "9.00");
        QCOMPARE(till.run({"gift-card", "show", "GC-2026-0002"}).status, 1);

        const Finished paid = till.run(
            {"sell"}, R"({"lines":[{"sku":"TEA","qty":"2"}],"payments":[{"kind":"gift_card","code":"gc 2026 0001"}]})");
        const QJsonArray payments = paid.objects().first()["payments"].toArray();
        QCOMPARE(payments.at(0)["kind"].toString() + payments.at(0)["amount"].toString()
                     + payments.at(1)["amount"].toString(),
                 "gift_card5.001.20");
        QVERIFY(till.run({"refund", sold.field("receipt")}).messages.contains("has been spent"));
        QCOMPARE(till.run({"refund", paid.field("receipt"), "--to-card", made}).status, 0);
        QCOMPARE(till.run({"gift-card", "show", "GC-2026-0001"}).field("balance")
                     + till.run({"gift-card", "show", made}).field("balance"),
                 "5.0010.20");
        for (const QByteArray payment :
             {R"({"kind":"gift_card"})", R"({"kind":"gift_card","code":"GC-2026-0001","amount":"9"})",
              R"({"kind":"points"})"})
            QCOMPARE(till.run({"sell"}, R"({"lines":[{"sku":"TEA","qty":"9"}],"payments":[)" + payment + "]}").status,
                     1);

        const QString id = till.run({"gift-card", "show", "GC-2026-0001"}).field("id");
        QCOMPARE(till.run({"gift-card", "move", id, "new"}).field("balance"), "5.00");
        QCOMPARE(till.run({"gift-card", "show", "GC-2026-0001"}).field("blocked"), "true");
        QCOMPARE(till.run({"gift-card", "import", writeFile(till.path("cards.csv"), "code,balance\nOLD-0001,1.80\n")})
                     .field("created"),
                 "1");
        QCOMPARE(till.run({"figures", "balances"}).field("shop_owes"), "17.00");
        QCOMPARE(till.run({"balance", "history", "gift_card", id}).objects().size(), 5);
        QCOMPARE(till.run({"gift-cards"}).objects().size(), 4);
        for (const QStringList &command :
             {QStringList{"sales"}, {"gift-cards"}, {"audit"}, {"figures", "gift-cards"}}) {
            const Finished listed = till.run(command);
            QVERIFY(listed.status == 0 && !listed.output.contains("GC")
                    && !listed.output.contains(made.left(16).toLatin1()));
        }
    }

    void aCustomerOwesAndEarns()
    {
        const CliTill till;
        till.open(threeProducts);
        QCOMPARE(till.run({"settings", "points_per_unit=10", "point_value=0.02", "offline_spend_limit=25",
                           "tenders=Account"})
                     .field("offline_spend_limit"),
                 "25.00");
        const QString id = till.run({"customer", "add", "name=Hotel"}).field("id");
        QCOMPARE(till.run({"customer", "set", id, "credit_limit=10"}).field("credit_limit"), "10.00");
        const auto sell = [&](const QByteArray &payments) {
            return till.run({"sell"}, R"({"lines":[{"sku":"TEA","qty":"2"}],"customer":")" + id.toLatin1()
                                          + R"(","payments":[)" + payments + "]}");
        };
        const auto standing = [&] {
            return till.run({"customers"}).field("owes") + u' ' + till.run({"customers"}).field("points");
        };
        QCOMPARE(sell(R"({"kind":"account"})").field("points_earned"), "60");
        QVERIFY(sell(R"({"kind":"account"})").output.contains("credit limit"));
        QCOMPARE(sell(R"({"method":"account"})").objects().first()["payments"][0]["kind"], "named");
        QCOMPARE(sell(R"({"kind":"points","amount":"2.40"},{"kind":"account"})").status, 0);
        QCOMPARE(standing(), "10.00 30");
        QVERIFY(till.run({"account", "pay", id, "10.01"}).messages.contains("owes £10.00"));
        QCOMPARE(till.run({"account", "pay", id, "4"}).field("owes"), "6.00");
        QCOMPARE(till.run({"shift", "report"}).field("expected"), "4.00");
        QCOMPARE(till.run({"balance", "write-off", "account", id, "1", "--reason", "Goodwill"}).field("balance"),
                 "-5.00");
        QCOMPARE(till.run({"balance", "adjust", "points", id, "5", "--deduct", "--reason", "Slip"}).field("balance"),
                 "25");
        QCOMPARE(till.run({"figures", "debts"}).field("owes"), "5.00");

        const QString twin = till.run({"customer", "add", "name=hotel", "phone=01632 960001"}).field("id");
        QCOMPARE(till.run({"customer", "doubles"}).field("other_id"), twin);
        QCOMPARE(till.run({"customer", "merge", twin, id}).field("phone"), "01632 960001");
        QCOMPARE(till.run({"customers"}).objects().size(), 1);
        QCOMPARE(standing(), "5.00 25");
    }
};

EVERTILL_TEST(CliBalancesTest)

} // namespace evertill

#include "CliBalancesTest.moc"
