#include "models/shop/selling/Refund.h"
#include "models/shop/review/Flags.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/support/TestTill.h"

namespace evertill {

class RefundTest : public QObject
{
    Q_OBJECT

    static Result<Sale> giveBack(TestTill &till, const Sale &sale, const Refundable::Quantities &returned,
                                 StockEffect stock = StockEffect::Moves)
    {
        return ringRefund(*till.replica, till.owner, {till.environment.newId(), sale.id, returned, stock});
    }

    static NewShop roundingCash(bool pricesIncludeTax = false)
    {
        NewShop shop = TestTill::usualShop();
        shop.cashRounding = "0.05";
        shop.pricesIncludeTax = pricesIncludeTax;
        return shop;
    }

    /// Adds every figure of a sale to `sums`, by name.
    static void tally(QMap<QString, qint64> &sums, const Sale &sale)
    {
        sums["total"] += sale.total.minor;
        sums["net"] += sale.net.minor;
        sums["tax"] += sale.tax.minor;
        sums["discount"] += sale.discount.minor;
        sums["rounding"] += sale.rounding.minor;
        for (const TaxTotal &total : sale.taxes) {
            sums["tax " + total.tax.id] += total.amount.minor;
            sums["base " + total.tax.id] += total.base.minor;
        }
        for (const Payment &payment : sale.payments)
            sums[payment.method] += payment.amount.minor;
    }

    static QList<Payment> withoutIds(QList<Payment> payments)
    {
        for (Payment &payment : payments)
            payment.id = payment.reversesId = {};
        return payments;
    }

    static constexpr Quantity one{Quantity::one};

private slots:
    void partsAddUpAndNoMoreIsRefunded()
    {
        TestTill till;
        till.found(TestTill::usualShop(), "sku,name,price\nMUG,Mug,4.00\n");
        Basket basket = till.basket({"MUG"});
        basket.lines.first().quantity = {3 * Quantity::one};
        basket.discount.amount = {200};
        const Sale sale = must(ringSale(*till.replica, till.owner, basket, {}));
        till.import("sku,name,price\nMUG,Mug,9.00\n");

        QVERIFY_REFUSED(giveBack(till, sale, {{4 * Quantity::one}}), ErrorCode::Invalid, "Only 3 of Mug");
        QCOMPARE(must(giveBack(till, sale, {one})).total.minor, -333);
        QCOMPARE(must(giveBack(till, sale, {one})).total.minor, -334);
        const Sale last = must(giveBack(till, sale, {one}, StockEffect::None));
        QCOMPARE(last.total.minor, -333);
        QCOMPARE(last.receipt, "MAIN01-20260314-0004");
        QCOMPARE(till.stock("MUG"), "-1");
        QVERIFY_REFUSED(giveBack(till, sale, {one}), ErrorCode::Invalid, "Only 0 of Mug");
        QVERIFY_REFUSED(giveBack(till, last, {one}), ErrorCode::Invalid, "itself a refund");
    }

    void paysBackAsItWasPaid()
    {
        TestTill till;
        till.found(roundingCash(), "sku,name,price\nA,A,9.98\n");
        const auto backFrom = [&](const QList<Tender> &tenders) {
            return withoutIds(
                must(giveBack(till, must(ringSale(*till.replica, till.owner, till.basket({"A"}), tenders)), {one}))
                    .payments);
        };
        QCOMPARE(backFrom({{"cash", Money{2000}}}), QList<Payment>({{"cash", {-1000}, {-1000}}}));
        QCOMPARE(backFrom({{"card"}}), QList<Payment>({{"card", {-998}, {-998}}}));
        QCOMPARE(backFrom({{"card", Money{996}}, {"cash"}}), QList<Payment>({{"card", {-996}, {-996}}}));
        QCOMPARE(backFrom({{"cash", Money{301}}, {"card"}}),
                 QList<Payment>({{"card", {-697}, {-697}}, {"cash", {-301}, {-301}}}));
    }

    void eachCardGetsItsOwnPaymentBack()
    {
        TestTill till;
        till.found(TestTill::usualShop(), "sku,name,price\nA,A,2.00\nB,B,18.00\n");
        const Sale sale = must(ringSale(*till.replica, till.owner, till.basket({"A", "B"}),
                                        {{"card", Money{500}, "1111"}, {"card", Money{1500}, "2222"}}));
        const Sale first = must(giveBack(till, sale, {one, {}}));
        QCOMPARE(withoutIds(first.payments), QList<Payment>({{"card", {-200}, {-200}, "1111"}}));
        const Sale rest = must(giveBack(till, sale, {{}, one}));
        QCOMPARE(withoutIds(rest.payments),
                 QList<Payment>({{"card", {-300}, {-300}, "1111"}, {"card", {-1500}, {-1500}, "2222"}}));
        QCOMPARE(rest.payments.at(0).reversesId, sale.payments.at(0).id);
        QCOMPARE(rest.payments.at(1).reversesId, sale.payments.at(1).id);
        QVERIFY(sale.payments.at(0).id != sale.payments.at(1).id);
    }

    void askingTwiceMakesOneRefund()
    {
        TestTill till;
        till.found();
        Basket basket = till.basket({"TEA"});
        basket.lines.first().quantity = {2 * Quantity::one};
        const RefundRequest request{
            till.environment.newId(), must(ringSale(*till.replica, till.owner, basket, {})).id, {one}};
        for (int count = 0; count < 2; ++count)
            QVERIFY(ringRefund(*till.replica, till.owner, request));
        QCOMPARE(till.stock("TEA"), "99");
    }

    void anyWayOfReturningASaleCancelsIt()
    {
        for (const bool included : {false, true}) {
            TestTill till;
            till.found(roundingCash(included),
                       "sku,name,price,tax\nA,A,1.37,20%\nB,B,0.335,5%+7%\nC,C,12.99,\nD,D,4.01,5%\n");
            for (quint32 seed = 0; seed < 100; ++seed) {
                QRandomGenerator dice(seed);
                Basket basket = till.basket({"A", "B", "C", "D"});
                for (BasketLine &line : basket.lines) {
                    line.quantity = {dice.bounded(500, 6000)};
                    line.discount.percent = {dice.bounded(2) * qint64(dice.bounded(400'000))};
                }
                basket.discount.amount = {dice.bounded(100)};
                const QList<QList<Tender>> ways{
                    {}, {{"card"}}, {{"card", Money{213}}, {"cash"}}, {{"cash", Money{213}}, {"card"}}};
                const Sale sale = must(ringSale(*till.replica, till.owner, basket, ways[seed % 4]));

                QMap<QString, qint64> sums;
                tally(sums, sale);
                const auto remaining = [&] {
                    return till.read(
                        [&](Transaction &transaction) { return Refundable(transaction, sale.id).remaining(); });
                };
                for (auto left = remaining(); left != Refundable::Quantities(4); left = remaining()) {
                    for (Quantity &quantity : left)
                        quantity.units = std::min<qint64>(quantity.units, dice.bounded(1, 2500));
                    const Sale refund = must(giveBack(till, sale, left));
                    Money paid;
                    for (const Payment &payment : refund.payments)
                        paid += payment.amount;
                    QCOMPARE(paid, refund.paid());
                    tally(sums, refund);
                }
                for (auto sum = sums.cbegin(); sum != sums.cend(); ++sum)
                    QVERIFY2(*sum == 0, qPrintable(QString("seed %1: %2 is %3").arg(seed).arg(sum.key()).arg(*sum)));
            }
            QCOMPARE(till.stock("B"), "0");
        }
    }

    void twoOfflineRefundsBothStand()
    {
        const TestServer server;
        TwoTills shop(server);
        const Sale sale = shop.first.sell({"TEA"});
        shop.syncBoth();
        QVERIFY(giveBack(shop.first, sale, {one}));
        QVERIFY(giveBack(shop.second, sale, {one}));
        shop.syncBoth();
        QCOMPARE(server.sql(shop.tenant, "SELECT count(refund_of), sum(total) FROM sales"), "2|-3.10");
        QCOMPARE(shop.first.contents(), shop.second.contents());
        QVERIFY_REFUSED(giveBack(shop.second, sale, {Quantity()}), ErrorCode::Invalid, "refunded already");

        const auto flags = [](TestTill &till) { return till.flags("double_refund"); };
        QCOMPARE(flags(shop.first).size(), 1);
        QVERIFY(flags(shop.first)
                    .at(0)
                    .explanation.startsWith(
                        "Earl Grey tea: 1 sold and 2 refunded, on MAIN01-20260314-0002, MAIN02-20260314-0001."));
        must(dismissFlags(*shop.second.replica, shop.second.owner, {flags(shop.second).at(0).id}));

        // Two refunds of different lines are no excess.
        const Sale other = shop.first.sell({"TEA", "JAM"});
        shop.syncBoth();
        QVERIFY(giveBack(shop.first, other, {one, {}}) && giveBack(shop.second, other, {{}, one}));
        shop.syncBoth();
        QCOMPARE(flags(shop.first).size(), 0);
    }

    void anExchangeMovesOnlyTheDifference()
    {
        TestTill till;
        till.found(roundingCash(), "sku,name,price,tax\nA,A,1.37,20%\nB,B,4.01,5%\n");
        must(changeSettings(*till.replica, till.owner, {{"tenders", "Voucher"}}));
        const QList<QList<Tender>> ways{
            {}, {{"card"}}, {{"Voucher", Money{101}}, {"cash"}}, {{"cash", Money{113}}, {"card"}}};
        const auto find = [&](const QString &id) {
            return till.read(
                [&](Transaction &transaction) { return SalesBook(transaction, {"GBP"}).find(id).value(); });
        };
        for (quint32 seed = 0; seed < 120; ++seed) {
            QRandomGenerator dice(seed);
            const Sale first = must(ringSale(*till.replica, till.owner, till.basket({"A", "B"}), ways[seed % 4]));
            Basket basket = till.basket({dice.bounded(2) == 0 ? "A" : "B"});
            basket.lines.first().quantity = {dice.bounded(1, 2500)};
            basket.exchange = {till.environment.newId(), first.id, {{dice.bounded(2) * Quantity::one}, one}};
            const Bill bill = till.read([&](Transaction &transaction) {
                return Bill(transaction, basket, ShopProfile::read(transaction).rules);
            });
            const Sale second = must(ringSale(*till.replica, till.owner, basket, ways[dice.bounded(2)]));
            const Sale refund = find(second.exchangeFor);

            Money exchanged;
            Money moved;
            for (const Payment &payment : refund.payments + second.payments) {
                exchanged += payment.exchanged;
                moved += payment.amount - payment.exchanged;
            }
            QCOMPARE(exchanged, Money());
            QCOMPARE(moved, second.paid() + refund.paid());
            QVERIFY2(bill.due == Money() || bill.paidOut() == Money(), qPrintable(QString::number(seed)));
            QVERIFY2(std::abs((moved - bill.due + bill.paidOut()).minor) <= 2, qPrintable(QString::number(seed)));

            // Once everything is back, every tender has had exactly its own.
            QMap<QString, qint64> sums;
            for (const Sale &each :
                 {first, refund, second, must(giveBack(till, second, {second.lines.first().quantity}))})
                tally(sums, each);
            if (basket.exchange->returned.first() != one)
                tally(sums, must(giveBack(till, first, {one, {}})));
            for (auto sum = sums.cbegin(); sum != sums.cend(); ++sum)
                QVERIFY2(*sum == 0, qPrintable(QString("seed %1: %2 is %3").arg(seed).arg(sum.key()).arg(*sum)));
        }
    }

    void anExchangeIsWholeOrNothing()
    {
        TestTill till;
        till.found();
        Basket basket = till.basket({"TEA"});
        basket.exchange = {till.environment.newId(), till.sell({"JAM"}).id, {one}};
        QVERIFY_REFUSED(ringSale(*till.replica, till.owner, basket, {{"cash", Money{59}}}), ErrorCode::Invalid,
                        "£0.01 short");
        QCOMPARE(till.receipts().size(), 1);
        for (int count = 0; count < 2; ++count)
            QCOMPARE(must(ringSale(*till.replica, till.owner, basket, {{"cash", Money{100}}})).change.minor, 40);
        QCOMPARE(till.receipts().size(), 3);
    }

    void aReturnWithoutAReceiptNeedsAManager()
    {
        TestTill till;
        till.found(roundingCash(), "sku,name,price,tax\nA,A,8.32,20%\n");
        Basket basket = till.basket({"A"});
        basket.isReturn = true;
        const Staff cashier = till.hire("cashier");
        QVERIFY_REFUSED(ringReturn(*till.replica, cashier, basket, {"cash"}, StockEffect::Moves), ErrorCode::Denied,
                        "Only a manager");

        QMap<QString, qint64> sums;
        const Sale back = must(ringReturn(*till.replica, till.owner, basket, {"cash"}, StockEffect::Moves));
        QCOMPARE(back.paid().minor, -1000);
        QCOMPARE(till.stock("A"), "1");
        tally(sums, back);
        tally(sums, till.sell({"A"}));
        QCOMPARE(sums.values(), QList<qint64>(sums.size()));
        QVERIFY_REFUSED(giveBack(till, back, {one}), ErrorCode::Invalid, "itself a refund");
    }

    void afterADoubleRefundTheRestIsStillOwedInFull()
    {
        const TestServer server;
        TwoTills shop(server);
        const Sale sale = shop.first.sell({"TEA", "JAM"});
        const Sale split = must(ringSale(*shop.first.replica, shop.first.owner, shop.first.basket({"JAM", "JAM"}),
                                         {{"card", Money{250}}, {"cash"}}));
        shop.syncBoth();
        QVERIFY(giveBack(shop.first, sale, {one, {}}) && giveBack(shop.second, sale, {one, {}}));
        QVERIFY(giveBack(shop.first, split, {one, {}}) && giveBack(shop.second, split, {{}, one}));
        shop.syncBoth();
        QCOMPARE(must(giveBack(shop.first, sale, {{}, one})).paid().minor, -250);
        shop.syncBoth();
        QStringList told;
        for (const Flag &flag : shop.second.flags("double_refund"))
            told << flag.explanation.left(34);
        told.sort();
        QCOMPARE(told, QStringList({"Card: £2.50 more went back than wa", "Earl Grey tea: 1 sold and 2 refund"}));
    }

    void anExchangeOutlivesItsTendersName()
    {
        TestTill till;
        till.found();
        for (const char *renamed : {"VOUCHER", ""}) {
            must(changeSettings(*till.replica, till.owner, {{"tenders", "Voucher"}}));
            Basket basket = till.basket({"TEA"});
            basket.exchange = {till.environment.newId(),
                               must(ringSale(*till.replica, till.owner, till.basket({"JAM"}), {{"Voucher"}})).id,
                               {one}};
            must(changeSettings(*till.replica, till.owner, {{"tenders", renamed}}));
            QCOMPARE(withoutIds(must(ringSale(*till.replica, till.owner, basket, {})).payments).at(0),
                     Payment({"Voucher", {250}, {250}, {}, {250}}));
        }
    }
};

EVERTILL_TEST(RefundTest)

} // namespace evertill

#include "RefundTest.moc"
