#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/pricing/Promotions.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/shifts/Takings.h"
#include "tests/shop/balances/LoneShop.h"

#include <QSqlQuery>

namespace evertill {

class GiftCardTest : public QObject
{
    Q_OBJECT

private slots:
    void aCardIsNoTurnoverAndPaysWhatItHas()
    {
        LoneShop till;
        const Sale sold = sellCard(till, "50");
        QVERIFY(till.receiptOf(sold).contains("Gift card …1234 now has £50.00"));
        QCOMPARE(sold.tax, Money());
        sellCard(till, "5", " 6000 1111 2222 1234 ");
        QCOMPARE(paidBy(must(sellPaying(till, basketOf(till, "20"), {from(cardOf(till), "15"), {"card"}}))),
                 "gift_card 15.00, card 5.00");
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "119"), {from(cardOf(till), "119")}), ErrorCode::Invalid,
                        "has only £40.00");
        const Sale last = must(sellPaying(till, basketOf(till, "119"), {from(cardOf(till))}));
        QCOMPARE(paidBy(last), "gift_card 40.00, cash 79.00");
        QVERIFY(till.receiptOf(last).contains("Gift card …1234 £40.00\nCash £79.00\n\nGift card …1234 now has £0.00"));
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "1"), {from(cardOf(till))}), ErrorCode::Invalid,
                        "nothing left");
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "1"), {from(cardOf(till, otherCardCode))}), ErrorCode::NotFound,
                        "No gift card");
        QCOMPARE(till.count("sales") * 10 + till.count("holds_asked"), 40);

        const Takings day = till.read([](Transaction &transaction) {
            return Takings::ofDay(transaction, {"GBP", 2}, "2026-03-14");
        });
        QCOMPARE(day.total() - day.outsideTurnover, Money{13'900});
        QCOMPARE(day.linesOutsideTurnover.size(), 1);
        QCOMPARE(day.linesOutsideTurnover.first().name, "Gift cards sold");
        QCOMPARE(day.cashTaken, Money{13'400});
        QCOMPARE(till.report("tender"), "Cash|3|134.00\nGift card|2|55.00\nCard|1|5.00\nTotal||194.00");
        QVERIFY(till.report("day").endsWith("139.00|0.00|139.00|||"));
    }

    void nothingButAHoldPaysFromABalance()
    {
        LoneShop till;
        sellCard(till, "50");
        QVERIFY_REFUSED(ringSale(*till.replica, till.owner, basketOf(till, "5"), {from(cardOf(till), "5")}),
                        ErrorCode::Invalid, "checked first");
        QVERIFY_REFUSED(ringSale(*till.replica, till.owner, basketOf(till, "5"), {{"gift_card"}}), ErrorCode::Invalid,
                        "not a way to pay");
        QVERIFY_REFUSED(sellPaying(till, cardBasket(till, "5"), {from(cardOf(till))}), ErrorCode::Invalid,
                        "tops it up");
        // The hold is good, and the sale is not.
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "9"), {from(cardOf(till), "5")}), ErrorCode::Invalid, "short");
        QCOMPARE(paidBy(must(sellPaying(till, basketOf(till, "60"),
                                        {from(cardOf(till), "30"), from(cardOf(till)), {"cash", Money{2000}}}))),
                 "gift_card 30.00, gift_card 20.00, cash 10.00");
    }

    void noOfferOrDiscountTouchesOne()
    {
        LoneShop till;
        must(savePromotion(*till.replica, till.owner, {},
                           {.name = "Big shop", .off = {.amount = {500}}, .minTotal = {3000}}));
        Basket basket = cardBasket(till, "50");
        basket.lines << basketOf(till, "10").lines;
        basket.discount = {{10 * Percent::one}};
        QCOMPARE(must(sellPaying(till, basket, {})).total, Money{5900});
        QCOMPARE(balanceOn(till, cardOf(till)), "50.00");

        for (const auto &spoil :
             QList<std::function<void(Basket &)>>{[](Basket &each) { each.lines[0].discount.amount = {1}; },
                                                  [](Basket &each) { each.lines[0].reprice({1}); },
                                                  [](Basket &each) { each.lines[0].quantity.units *= 2; }}) {
            Basket spoilt = cardBasket(till, "50");
            spoil(spoilt);
            QVERIFY_REFUSED(sellPaying(till, spoilt, {}), ErrorCode::Invalid, "Gift card …1234");
        }
        QVERIFY_REFUSED(attempt([&] { cardBasket(till, "5", "4006381333931"); }), ErrorCode::Invalid, "Earl Grey tea");
    }

    void theCodeIsStoredNowhere()
    {
        LoneShop till;
        Checkout checkout(*till.replica);
        const Basket made = cardBasket(till, "20", {});
        const QString code = made.lines.first().newCode;
        QCOMPARE(code.size(), 20);
        checkout.add(made.lines.first());
        QCOMPARE(Checkout(*till.replica).basket().lines.first().newCode, code);
        checkout.beginPayment(till.owner);
        QVERIFY(checkout.take(till.owner, {"cash"}, Checkout::Shortfall::IsMistake));
        must(sellPaying(till, basketOf(till, "5"), {from(cardOf(till, cardCodeInGroups(code)))}));

        QByteArray everything;
        till.read([&](Transaction &transaction) {
            for (const Table &table : transaction.rows.schema().tables()) {
                for (const Row &row : transaction.rows.select(table.name, {}))
                    everything += toJsonText(row);
            }
            transaction.sql.each("SELECT body FROM sync_outbox", {},
                                 [&](const QSqlQuery &row) { everything += row.value(0).toByteArray(); });
        });
        QVERIFY(everything.contains(code.right(4).toLatin1()) && !everything.contains(code.left(16).toLatin1()));
        QVERIFY(cardWithCode(code, "another shop").holderId != cardOf(till, code).holderId);
    }

    void aRefundGoesBackToItAndASpentCardStays()
    {
        LoneShop till;
        const Sale sold = sellCard(till, "50");
        const Sale spent = must(sellPaying(till, basketOf(till, "30", {}, 2), {from(cardOf(till))}));
        QVERIFY_REFUSED(refundOf(till, sold), ErrorCode::Invalid, "has been spent");
        QCOMPARE(paidBy(must(refundOf(till, spent, 1))), "gift_card -30.00");
        QCOMPARE(paidBy(must(refundOf(till, spent, 1))), "gift_card -20.00, cash -10.00");
        QCOMPARE(balanceOn(till, cardOf(till)), "50.00");
        QCOMPARE(paidBy(must(refundOf(till, sold))), "cash -50.00");
        QCOMPARE(balanceOn(till, cardOf(till)), "0.00");
    }

    void anExchangeTakesOnlyTheDifference()
    {
        LoneShop till;
        sellCard(till, "30");
        const Sale spent = must(sellPaying(till, basketOf(till, "30"), {from(cardOf(till))}));
        Basket cheaper = basketOf(till, "18");
        cheaper.exchange = {till.environment.newId(), spent.id, {{Quantity::one}}};
        QCOMPARE(paidBy(must(sellPaying(till, cheaper, {}))), "gift_card 18.00");
        QCOMPARE(balanceOn(till, cardOf(till)), "12.00");
    }

    void aRefundCanBecomeStoreCreditOnce()
    {
        LoneShop till({{"cash_rounding", "0.05"}});
        const Sale sale = must(sellPaying(till, basketOf(till, "3.34", {}, 3), {{"card", Money{200}}, {"cash"}}));
        QCOMPARE(paidBy(sale), "card 2.00, cash 8.00");
        QCOMPARE(paidBy(must(refundOf(till, sale, 2, cardOf(till)))), "gift_card -2.00, gift_card -4.70");
        QCOMPARE(paidBy(must(refundOf(till, sale))), "cash -3.30");
        QCOMPARE(balanceOn(till, cardOf(till)), "6.70");

        const Sale spent = must(sellPaying(till, basketOf(till, "1"), {from(cardOf(till))}));
        QVERIFY_REFUSED(refundOf(till, spent, 0, cardOf(till, otherCardCode)), ErrorCode::Invalid, "must go back");

        const BalanceRef account{PaymentKind::Account, addCustomer(till, {.name = "Regular"})};
        Basket back = basketOf(till, "4", account.holderId);
        back.isReturn = true;
        QVERIFY(till.receiptOf(must(ringReturn(*till.replica, till.owner, back, from(account), StockEffect::Moves)))
                    .contains("Store credit now £4.00"));
        QCOMPARE(paidBy(must(sellPaying(till, basketOf(till, "4", account.holderId), {from(account)}))),
                 "account 4.00");
    }

    void aLostCardIsBlockedAndReplaced()
    {
        LoneShop till({{"gift_card_months", "12"}});
        const Staff cashier = till.hire("cal");
        sellCard(till, "50");
        const Sale spent = must(sellPaying(till, basketOf(till, "20"), {from(cardOf(till))}));
        QVERIFY_REFUSED(attempt([&] { setCardBlocked(*till.replica, cashier, cardOf(till), true); }), ErrorCode::Denied,
                        "manager");
        setCardBlocked(*till.replica, till.owner, cardOf(till), true);
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "1"), {from(cardOf(till))}), ErrorCode::Invalid, "is blocked");
        QVERIFY_REFUSED(attempt([&] { sellCard(till, "1"); }), ErrorCode::Invalid, "is blocked");
        till.clock.advance(-1h);
        setCardBlocked(*till.replica, till.owner, cardOf(till), false);
        must(sellPaying(till, basketOf(till, "1"), {from(cardOf(till))}));

        till.wait(100);
        const BalanceRef next = cardOf(till, otherCardCode);
        QCOMPARE(moveCardBalance(*till.replica, till.network, till.owner, cardOf(till), next).toString(), "29");
        QCOMPARE(checkBalance(*till.replica, till.network, cashier, next).standing.expiresOn, QDate(2027, 3, 14));
        must(refundOf(till, spent));
        QCOMPARE(balanceOn(till, cardOf(till)) + u' ' + balanceOn(till, next), "0.00 49.00");
        QCOMPARE(till.count("audit_events WHERE kind = 'balance_changed'"), 4);
    }

    void aCardExpiresAfterItsLastDay()
    {
        LoneShop till;
        sellCard(till, "10", otherCardCode);
        till.choose({{"gift_card_months", "1"}});
        sellCard(till, "10", otherCardCode);
        QVERIFY(till.receiptOf(sellCard(till, "10")).contains("Good until 14/04/2026"));
        till.wait(31);
        must(sellPaying(till, basketOf(till, "1"), {from(cardOf(till))}));
        till.wait(1);
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "1"), {from(cardOf(till))}), ErrorCode::Invalid,
                        "expired after 14/04/2026");
        must(sellPaying(till, basketOf(till, "1"), {from(cardOf(till, otherCardCode))}));
        QCOMPARE(till.report("balances", {2026, 4, 15}),
                 "Gift cards|1|19.00|\nExpired gift cards|1|9.00|\nTotal||28.00|0.00");
        QCOMPARE(till.report("balances"), "Gift cards|2|30.00|\nTotal||30.00|0.00");
        QCOMPARE(writeOffBalance(*till.replica, till.owner, cardOf(till), {}, "Expired").toString(), "9");
        QCOMPARE(till.report("gift-cards", {2026, 4, 15}), "…5678|2026-04-15||19.00\nTotal|||19.00");
    }

    void guessingIsSlowed()
    {
        LoneShop till;
        sellCard(till, "10");
        const auto check = [&](const QString &code) {
            return attempt([&] { checkBalance(*till.replica, till.network, till.owner, cardOf(till, code)); });
        };
        for (int guess = 0; guess < 10; ++guess) {
            QVERIFY(check(cardCode));
            QVERIFY_REFUSED(check("GUESS" + QString::number(guess)), ErrorCode::NotFound, "No gift card");
        }
        till.clock.set("2026-03-13T10:00:00.000Z");
        till.reopen();
        QVERIFY_REFUSED(check(cardCode), ErrorCode::TooManyTries, "in 30 s");
        QVERIFY_REFUSED(sellPaying(till, basketOf(till, "1"), {from(cardOf(till))}), ErrorCode::TooManyTries,
                        "Too many");
        till.clock.advance(29s);
        QVERIFY(check(cardCode));
        QCOMPARE(till.count("audit_events WHERE kind = 'card_guesses'"), 1);
    }

    void openingBalancesComeInOnce()
    {
        LoneShop till;
        const ImportOptions options = importOptionsFor(till.read(ShopProfile::read), ImportKind::GiftCards);
        const QByteArray file =
            "Gift card number;Current balance;Expires\n6000111122221234;1.234,50;31/12/2027\nOLD-7;0;\n"
            "****9999;5,00;\nOLD-8;-1,00;\nOLD-9;2,005;\n6000-1111-2222-1234;1,00;\nOLD-10;7,25;soon\nOLD-11;;\n";
        QCOMPARE(till.import(file, ImportMode::DryRun, options).created + till.count("balance_entries"), 1);
        const ImportReport first = till.import(file, ImportMode::Save, options);
        QCOMPARE(first.created, 1);
        QStringList problems;
        for (const ImportProblem &problem : first.problems)
            problems << problem.message.left(14);
        QCOMPARE(problems, QStringList({"The file has o", "Balance: -1.00", "Balance: 2.005", "Row 2 has the ",
                                        "\"soon\" is not ", "The balance is"}));
        QCOMPARE(till.import(file, ImportMode::Save, options).unchanged, 1);
        QVERIFY(till.import("code,balance\n6000111122221234,9\n", ImportMode::Save, options)
                    .problems.value(0)
                    .message.contains("£1,234.50"));
        QCOMPARE(till.report("gift-cards"), "…1234|2026-03-14|2027-12-31|1234.50\nTotal|||1234.50");
        QCOMPARE(till.import("code,balance,expires\nOLD-12,3,46826\nTotal,3,\n", ImportMode::Save, options)
                     .problems.value(0)
                     .message,
                 "It is a row of totals. The row was left out.");
        QVERIFY(till.report("gift-cards").contains("|2028-03-14|3.00\n"));
        QCOMPARE(till.import("name,points\nCafe,3\nTotal:,3\n", ImportMode::Save,
                             importOptionsFor(till.read(ShopProfile::read), ImportKind::Customers))
                     .created,
                 1);
        QVERIFY(till.import("name,price\nTea,1\n", ImportMode::Save, options)
                    .stopped.value()
                    .message.contains("each card's code"));
    }
};

EVERTILL_TEST(GiftCardTest)

} // namespace evertill

#include "GiftCardTest.moc"
