#include "models/shop/customers/Customers.h"
#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/ShiftReports.h"
#include "models/shop/staff/Clearance.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// The sale in progress, and what its lines and payments become.
class CheckoutTest : public QObject
{
    Q_OBJECT

    using Phase = Checkout::Phase;
    static constexpr auto asPart = Checkout::Shortfall::IsPart;

    std::unique_ptr<TestTill> m_till;
    std::optional<Checkout> m_checkout;

    BasketLine line(const QString &sku) { return m_till->basket({sku}).lines.first(); }
    const Staff &owner() const { return m_till->owner; }

    void restart()
    {
        m_checkout.reset();
        m_till->reopen();
        m_checkout.emplace(*m_till->replica);
    }

    QString receiptText(const QString &saleId)
    {
        return m_till->read([&](Transaction &transaction) {
            const ShopProfile shop = ShopProfile::read(transaction);
            QStringList labels;
            for (const ReceiptRow &row :
                 layOutReceipt(SalesBook(transaction, shop.rules.currency).find(saleId).value(), shop))
                labels << row.label;
            return labels.join(u'\n');
        });
    }

    Takings takings()
    {
        return m_till->read(
            [](Transaction &transaction) { return Takings::ofDay(transaction, {"GBP"}, "2026-03-14"); });
    }

private slots:
    void init()
    {
        m_checkout.reset();
        m_till = std::make_unique<TestTill>();
        m_till->found();
        m_checkout.emplace(*m_till->replica);
    }

    void aScanEndsAPaymentOnlyBeforeMoneyIsTaken()
    {
        m_checkout->add(line("TEA"));
        m_checkout->beginPayment(owner());
        m_checkout->add(line("JAM"));
        QCOMPARE(m_checkout->phase(), Phase::Ringing);
        QVERIFY_REFUSED(attempt([&] { m_checkout->take(owner(), {"card"}, asPart); }), ErrorCode::Invalid, "Press Pay");

        m_checkout->beginPayment(owner());
        QVERIFY(!m_checkout->take(owner(), {"card", Money{100}}, asPart));
        restart();
        m_checkout->resumeRinging();
        QVERIFY_REFUSED(attempt([&] { m_checkout->add(line("BUN")); }), ErrorCode::Invalid, "under way");
        QCOMPARE(m_checkout->phase(), Phase::Paying);
        const QString partId = m_checkout->basket().paid.first().id;
        const Sale sale = m_checkout->take(owner(), {"cash", Money{500}}, asPart).value();
        QCOMPARE(sale.change.minor, 40);
        QCOMPARE(sale.payments.first().id, partId);
        QCOMPARE(m_till->count("payments_under_way") + m_till->count("baskets"), 0);
    }

    void itFinishesAtTheTotalThatWasShown()
    {
        m_till->import("sku,name,price,tax\nALE,Ale,10,20%\n");
        m_checkout->add(line("ALE"));
        m_checkout->beginPayment(owner());
        must(changeSettings(*m_till->replica, owner(), {{"prices_include_tax", "yes"}}));
        QVERIFY_REFUSED(attempt([&] { m_checkout->followShop(); }), ErrorCode::Invalid, "Check the total");
        QCOMPARE(m_checkout->phase(), Phase::Ringing);

        m_checkout->beginPayment(owner());
        m_checkout->take(owner(), {"card", Money{400}}, asPart);
        must(changeSettings(*m_till->replica, owner(), {{"prices_include_tax", "no"}}));
        m_checkout->followShop();
        restart();
        QCOMPARE(m_checkout->take(owner(), {"cash"}, asPart).value().total.minor, 1000);
    }

    void anAttemptOutlivesEverythingButItsAnswer()
    {
        m_checkout->add(line("TEA"));
        m_checkout->beginPayment(owner());
        m_checkout->beginAttempt(owner(), {"card", Money{110}});
        restart();
        const QList<std::function<void()>> others{[&] { m_checkout->add(line("JAM")); },
                                                  [&] { m_checkout->clear(owner()); },
                                                  [&] { m_checkout->park(); },
                                                  [&] { m_checkout->backToBasket(); },
                                                  [&] { m_checkout->take(owner(), {"cash"}, asPart); },
                                                  [&] { m_checkout->beginAttempt(owner(), {"card"}); },
                                                  [&] { m_checkout->sellWhole(owner(), m_till->basket({"TEA"}), {}); }};
        for (const auto &other : others)
            QVERIFY_REFUSED(attempt(other), ErrorCode::Invalid, "payment");
        m_checkout->followShop();
        m_checkout->attemptWasNotPaid();

        m_checkout->beginAttempt(owner(), {"card"});
        const QString id = m_checkout->openAttempt().value().id;
        restart();
        const Sale sale = m_checkout->attemptWasPaid(owner()).value();
        QCOMPARE(sale.payments, QList<Payment>({{"card", {310}, {310}, {}, {}, PaymentKind::Card, id}}));
        restart();
        QVERIFY(!m_checkout->openAttempt() && m_checkout->basket().isBlank());
    }

    void anApprovalOutlivesARestartAndATightening()
    {
        const Staff cashier = m_till->hire("cal");
        const auto allow = [&](const QString &text) {
            must(
                changePermissions(*m_till->replica, owner(),
                                  {{Role::Cashier, Deed::Discount, must(Allowance::parse(text, Deed::Discount, {}))}}));
        };
        const auto takePartOfADiscountedSale = [&](const Approver &approver) {
            BasketLine tea = line("TEA");
            tea.discount.amount = {30};
            m_checkout->add(tea);
            m_checkout->beginPayment(cashier, approver);
            m_checkout->take(cashier, {"card", Money{100}}, asPart);
        };
        takePartOfADiscountedSale(owner());
        restart();
        QCOMPARE(m_checkout->take(cashier, {"cash"}, asPart).value().approverId, owner().id);

        allow("10%");
        takePartOfADiscountedSale({});
        allow("approval");
        m_checkout->followShop();
        restart();
        QCOMPARE(m_checkout->take(cashier, {"cash"}, asPart).value().total.minor, 280);
        QVERIFY_REFUSED(attempt([&] { takePartOfADiscountedSale({}); }), ErrorCode::Denied, "approve a discount");
    }

    void theKindOfALineDecidesStockDiscountAndTurnover()
    {
        Basket basket = m_till->basket({"TEA", "JAM", "BUN"});
        basket.lines[1].kind = LineKind::Deposit;
        basket.lines[2].kind = LineKind::Payout;
        basket.discount = must(Discount::parse("10%", {}));
        const Sale sale = m_checkout->sellWhole(owner(), basket, {});
        QCOMPARE(sale.total.minor, 279 + 250 - 95);
        QCOMPARE(sale.adjustments,
                 QList<Adjustment>({{Adjustment::Source::Manual, Adjustment::Effect::BasketDiscount, {31}}}));
        QCOMPARE(sale.lines.at(0).adjustmentShares.value(0).minor, 31);
        QCOMPARE(m_till->stock("TEA") + m_till->stock("JAM") + m_till->stock("BUN"), "99100100");
        QCOMPARE(takings().outsideTurnover.minor, 250 - 95);
        QCOMPARE(must(makeReport(*m_till->replica, m_till->network, owner(), {.by = "product", .to = {2026, 3, 14}}))
                     .rows.size(),
                 1);

        constexpr Quantity one{Quantity::one};
        const Sale refund =
            must(ringRefund(*m_till->replica, owner(), {m_till->environment.newId(), sale.id, {one, one, one}}));
        QCOMPARE(refund.total, -sale.total);
        QCOMPARE(refund.adjustments.first().amount.minor, -31);
        QCOMPARE(m_till->stock("TEA") + m_till->stock("JAM"), "100100");
        QCOMPARE(takings().outsideTurnover.minor, 0);
    }

    void onlyACardsReferenceIsTakenForACardsNumber()
    {
        must(changeSettings(*m_till->replica, owner(), {{"tenders", "Voucher"}}));
        const auto payBy = [&](const QString &method) {
            return attempt([&] {
                return m_checkout->sellWhole(owner(), m_till->basket({"TEA"}), {{method, {}, "9983038836852"}});
            });
        };
        QCOMPARE(must(payBy("Voucher")).payments.first().reference, "9983038836852");
        QVERIFY_REFUSED(payBy("card"), ErrorCode::Invalid, "card's number");
    }

    void aReceiptNeverChanges()
    {
        const Staff cashier = m_till->hire("cal");
        must(changeSettings(*m_till->replica, owner(), {{"address", "1 Old Row"}, {"tax_number", "GB111"}}));
        const Customer cafe = must(saveCustomer(*m_till->replica, owner(), {}, {.name = "Old Cafe"}));
        const auto sell = [&] {
            Basket basket = m_till->basket({"TEA"});
            basket.customerId = cafe.id;
            return m_checkout->sellWhole(cashier, basket, {}).id;
        };
        const QString first = sell();
        sell();
        QCOMPARE(m_till->count("letterheads") + m_till->count("customer_copies"), 2);
        const QString printed = receiptText(first);
        for (const QString words : {"1 Old Row", "GB111", "Old Cafe", "cal"})
            QVERIFY2(printed.contains(words), qPrintable(printed));

        must(changeSettings(
            *m_till->replica, owner(),
            {{"name", "New Shop"}, {"address", "2 New Row"}, {"tax_number", "GB222"}, {"receipt_footer", "Bye"}}));
        must(saveCustomer(*m_till->replica, owner(), cafe, {.id = cafe.id, .name = "New Cafe"}));
        m_till->change({.id = cashier.id, .name = "Renamed"});
        QCOMPARE(receiptText(first), printed);
        const QString next = receiptText(sell());
        for (const QString words : {"New Shop", "2 New Row", "GB222", "New Cafe", "Renamed"})
            QVERIFY2(next.contains(words), qPrintable(next));
    }

    void aPartIsGivenBackEvenIfDamageHasTakenTheLines()
    {
        TestTill till;
        till.found();
        {
            Checkout before(*till.replica);
            before.add(till.basket({"TEA"}).lines.first());
            before.beginPayment(till.owner);
            QVERIFY(!before.take(till.owner, {"cash", Money{100}}, Checkout::Shortfall::IsPart));
            before.backToBasket();
        }
        must(till.replica->write([](Transaction &transaction) { transaction.sql.run("DELETE FROM basket_lines"); }));
        Checkout checkout(*till.replica);
        checkout.beginPayment(till.owner);
        QCOMPARE(checkout.undoLastPart(till.owner).amount, Money{100});
        QVERIFY(checkout.basket().isBlank());
    }
};

EVERTILL_TEST(CheckoutTest)

} // namespace evertill

#include "CheckoutTest.moc"
