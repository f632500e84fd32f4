#include "models/shop/balances/BalanceReports.h"
#include "models/shop/customers/CustomerPairs.h"
#include "models/shop/selling/SaleSearch.h"
#include "models/shop/shifts/Takings.h"
#include "tests/shop/balances/LoneShop.h"

namespace evertill {

class AccountsAndPointsTest : public QObject
{
    Q_OBJECT

private slots:
    void aCustomerPaysLaterUpToTheLimit()
    {
        LoneShop till;
        const QString id = addCustomer(till, {.name = "Hotel"});
        const BalanceRef account{PaymentKind::Account, id};
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "1", id), {from(account)}), ErrorCode::Invalid,
                        "no credit limit");
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "1"), {from({PaymentKind::Account})}), ErrorCode::Invalid,
                        "with a customer");
        const Customer limited{.id = id, .name = "Hotel", .creditLimit = "100"};
        QVERIFY_REFUSED(saveCustomer(*till.replica, till.hire("cal"), {id, "Hotel"}, limited), ErrorCode::Denied,
                        "credit limit");
        must(saveCustomer(*till.replica, till.owner, {id, "Hotel"}, limited));

        const Sale first = must(sellPaying(till, basketOf(till, "30", id, 2), {from(account)}));
        QVERIFY(till.receiptOf(first).contains("Now owed on account £60.00"));
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "40.01", id), {from(account)}), ErrorCode::Invalid,
                        "Only £40.00 more");
        till.wait(40);
        must(sellPaying(till, basketOf(till, "40", id), {from(account)}));
        till.wait(30);
        Basket payment{.saleId = till.environment.newId(),
                       .lines = {accountPaymentLine(id, {2500}, {"GBP", 2})},
                       .customerId = id};
        QVERIFY_REFUSED(sellPaying(till, payment, {from(account)}), ErrorCode::Invalid, "pays into it");
        must(sellPaying(till, payment, {{"card", Money{500}}, {"cash"}}));

        const Takings day = till.read([](Transaction &transaction) {
            return Takings::ofDay(transaction, {"GBP", 2}, "2026-05-23");
        });
        QCOMPARE(day.total() - day.outsideTurnover, Money());
        QCOMPARE(day.cashTaken, Money{2000});
        QCOMPARE(till.report("debts", {2026, 5, 23}),
                 "Hotel|2026-03-14|40.00|0.00|35.00|75.00\nTotal||40.00|0.00|35.00|75.00");
        QCOMPARE(till.report("debts", {2026, 4, 14}),
                 "Hotel|2026-03-14|0.00|60.00|0.00|60.00\nTotal||0.00|60.00|0.00|60.00");

        QCOMPARE(paidBy(must(refundOf(till, first, 1))), "account -30.00");
        QVERIFY_REFUSED(
            attempt([&] { writeOffBalance(*till.replica, till.owner, account, BalanceFigure{45'010}, "Gone"); }),
            ErrorCode::Invalid, "£45.00");
        writeOffBalance(*till.replica, till.owner, account, BalanceFigure{5'000}, "Late delivery");
        const Figures statement = till.read([&](Transaction &transaction) {
            return statementOf(transaction, account, {2026, 5, 1}, {2026, 5, 31});
        });
        QStringList lines;
        for (const QStringList &row : statement.rows)
            lines << row.at(1) + u' ' + row.at(3) + u' ' + row.at(4);
        QCOMPARE(lines, QStringList({"Brought forward  100.00", "Payment received -25.00 75.00", "Refund -30.00 45.00",
                                     "Written off · Late delivery -5.00 40.00"}));
        QCOMPARE(till.report("debts", {2026, 5, 23}).section(u'|', 1, 1), "2026-04-23");
        QCOMPARE(till.report("balances", {2026, 5, 23}), "Owed on accounts|1||40.00\nTotal||0.00|40.00");
    }

    void aPartOnAccountKeepsItsCustomer()
    {
        LoneShop till;
        const QString id = addCustomer(till, {.name = "Hotel", .creditLimit = "10"});
        Checkout checkout(*till.replica);
        checkout.add(basketOf(till, "30").lines.first());
        Basket basket = checkout.basket();
        basket.customerId = id;
        checkout.change(basket);
        checkout.beginPayment(till.owner);
        const Claim claim = claimToPay(basket, {PaymentKind::Account, id}, {3000}, true, till.read(ShopProfile::read));
        QVERIFY(!payWithHold(*till.replica, checkout, till.owner,
                             takeHold(*till.replica, till.network, till.owner, claim), {3000}));

        Checkout restarted(*till.replica);
        QCOMPARE(restarted.bill().due, Money{2000});
        QVERIFY_REFUSED(attempt([&] { takeHold(*till.replica, till.network, till.owner, claim); }), ErrorCode::Invalid,
                        "credit limit");
        basket = restarted.basket();
        basket.customerId.clear();
        QVERIFY_REFUSED(attempt([&] { restarted.change(basket); }), ErrorCode::Invalid, "account or points");
        restarted.undoLastPart(till.owner);
        QCOMPARE(till.count("holds_asked") + till.count("balance_entries"), 0);
    }

    void pointsAreEarnedOnWhatIsPaidAndSpentAsMoney()
    {
        LoneShop till({{"points_per_unit", "2"}, {"point_value", "0.05"}});
        const QString id = addCustomer(till, {.name = "Member"});
        const BalanceRef points{PaymentKind::Points, id};
        must(sellPaying(till, basketOf(till, "99"), {}));
        Basket basket = basketOf(till, "20.99", id);
        basket.lines << cardBasket(till, "50").lines;
        QVERIFY(till.receiptOf(must(sellPaying(till, basket, {}))).contains("Points earned 40\nPoints now 40"));
        QCOMPARE(must(sellPaying(till, basket, {})).pointsEarned, 40);
        QCOMPARE(balanceOn(till, points), "40");

        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "10", id), {from(points, "2.01"), {"cash"}}),
                        ErrorCode::Invalid, "only 40 points (£2.00)");
        const Sale spent = must(sellPaying(till, basketOf(till, "10", id), {from(points, "1.01"), from(cardOf(till))}));
        QVERIFY(till.receiptOf(spent).contains("Points spent 21"));
        QCOMPARE(balanceOn(till, points), "35");
        QCOMPARE(paidBy(must(sellPaying(till, basketOf(till, "3", id), {from(points)}))), "points 1.75, cash 1.25");
        QCOMPARE(till.report("balances"), "Gift cards|1|41.01|\nPoints|1|0.10|\nTotal||41.11|0.00");
        QVERIFY_REFUSED(changeSettings(*till.replica, till.owner, {{"point_value", "0"}}), ErrorCode::Invalid,
                        "such as 0.01");
    }

    void refundsUndoPointsExactlyWhateverTheRulesAreThen()
    {
        LoneShop till({{"points_per_unit", "1.5"}, {"point_value", "0.03"}});
        const QString id = addCustomer(till, {.name = "Member"});
        const BalanceRef points{PaymentKind::Points, id};
        adjustBalance(*till.replica, till.owner, points, figureOfPoints(500), "Welcome");
        const Sale sale = must(sellPaying(till, basketOf(till, "3.50", id, 7), {from(points, "8"), {"cash"}}));
        QCOMPARE(balanceOn(till, points), "257");

        till.choose({{"points_per_unit", "10"}, {"point_value", "1"}});
        QStringList after;
        for (int piece = 0; piece < 7; ++piece) {
            must(refundOf(till, sale, 1));
            after << balanceOn(till, points);
        }
        QCOMPARE(after.join(u' '), "374 491 521 515 510 504 500");
        QVERIFY_REFUSED(refundOf(till, sale), ErrorCode::Invalid, "already");
    }

    void twoCustomersBecomeOne()
    {
        LoneShop till({{"points_per_unit", "1"}});
        const QString first = addCustomer(till, {.name = "Zoë Member", .phone = "01632 960001"});
        const QString second = addCustomer(till, {.name = "Zoe M",
                                                  .email = "z@shop.example",
                                                  .phone = "+44 1632 960001",
                                                  .memberCard = "M-77",
                                                  .creditLimit = "50"});
        const QString namesake = addCustomer(till, {.name = "zoe member"});
        addCustomer(till, {.name = "Zoe M", .phone = "01632 960999"});
        QVERIFY_REFUSED(saveCustomer(*till.replica, till.owner, {}, {.name = "Other", .memberCard = "m-77"}),
                        ErrorCode::Invalid, "Zoe M has that");
        const auto doubles = [&] {
            QStringList names;
            for (const CustomerPair &pair :
                 till.read([](Transaction &transaction) { return likelyDoubles(transaction, 9); }))
                names << pair.first.name + u'=' + pair.second.name;
            return names.join(", ");
        };
        QCOMPARE(doubles(), "Zoë Member=zoe member, Zoë Member=Zoe M");
        must(sellPaying(till, basketOf(till, "10", first), {}));
        must(sellPaying(till, basketOf(till, "20", second), {from({PaymentKind::Account, second})}));

        QVERIFY_REFUSED(makeCustomersOne(*till.replica, till.hire("cal"), second, first), ErrorCode::Denied, "manager");
        const Customer one = must(makeCustomersOne(*till.replica, till.owner, second, first));
        QCOMPARE(QStringList({one.id, one.email, one.phone, one.creditLimit}),
                 QStringList({first, "z@shop.example", "01632 960001", "50"}));
        must(keepCustomersApart(*till.replica, till.owner, namesake, second));
        QCOMPARE(doubles(), "");
        QCOMPARE(balanceOn(till, {PaymentKind::Points, first}) + balanceOn(till, {PaymentKind::Account, first}),
                 "30-20.00");
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "31", first), {from({PaymentKind::Account, first})}),
                        ErrorCode::Invalid, "£30.00");
        QCOMPARE(till.report("debts").section(u'|', 0, 0), "Zoë Member");
        till.read([&](Transaction &transaction) {
            QCOMPARE(searchCustomers(transaction, {}, 9).size(), 3);
            QCOMPARE(searchCustomers(transaction, "M-77", 9).size(), 1);
            QCOMPARE(findMember(transaction, "m-77").value().id, first);
            QCOMPARE(purchasesOf(transaction, first, {"GBP", 2}).spent, Money{3000});
            QCOMPARE(findSales(transaction, ShopProfile::read(transaction), {.customerId = first}, 9).size(), 2);
        });
    }

    void aFileOfCustomersBringsTheirBalancesOnce()
    {
        LoneShop till;
        const ImportOptions options = importOptionsFor(till.read(ShopProfile::read), ImportKind::Customers);
        const QByteArray file = "Customer name,Customer code,Points balance,Balance due,Store credit,Credit limit\n"
                                "Hotel,H1,12.75,120.50,,500\nCafe,H1,0,,4.00,\nInn,,,lots,,\n";
        for (const int created : {2, 0}) {
            const ImportReport report = till.import(file, ImportMode::Save, options);
            QCOMPARE(report.created, created);
            QCOMPARE(report.problems.size(), 2);
            QCOMPARE(till.report("balances"),
                     "Store credit|1|4.00|\nPoints|1|0.12|\nOwed on accounts|1||120.50\nTotal||4.12|120.50");
        }
        QCOMPARE(till.read([](Transaction &transaction) { return findMember(transaction, "H1"); }).value().creditLimit,
                 "500");
    }

    void aRefundOfWhatWasWrittenOffGivesNoCredit()
    {
        TestTill till;
        till.found();
        const BalanceRef account{PaymentKind::Account, addCustomer(till, {.name = "Cafe", .creditLimit = "50"})};
        const Sale sale = must(sellPaying(till, basketOf(till, "10", account.holderId, 3), {from(account)}));
        writeOffBalance(*till.replica, till.owner, account, BalanceFigure{25'000}, "Closed down");
        must(refundOf(till, sale, 1));
        QCOMPARE(balanceOn(till, account), "0.00");
        must(ringSale(*till.replica, till.owner,
                      {.saleId = till.environment.newId(),
                       .lines = {accountPaymentLine(account.holderId, {400}, {"GBP", 2})},
                       .customerId = account.holderId},
                      {}));
        must(refundOf(till, sale));
        QCOMPARE(balanceOn(till, account), "4.00");
        till.read([&](Transaction &transaction) {
            QCOMPARE(BalanceBook(transaction).writtenOffSince(account, sale.id).units, 0);
            QCOMPARE(purchasesOf(transaction, account.holderId, {"GBP", 2}).purchases, 1);
            const Takings day = Takings::ofDay(transaction, {"GBP", 2}, sale.businessDay);
            QCOMPARE(day.balanceSpends.value(0).amount, Money{3000});
        });
    }
};

EVERTILL_TEST(AccountsAndPointsTest)

} // namespace evertill

#include "AccountsAndPointsTest.moc"
