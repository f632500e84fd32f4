#include "models/shop/staff/Clearance.h"
#include "models/shop/catalogue/CounterEdits.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/reports/AuditTrail.h"
#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/ShiftReports.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// The owner's permissions, as a till holds its people to them.
class ClearanceTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;
    Staff m_cashier;
    Staff m_manager;

    Replica &replica() { return *m_till->replica; }

    void allow(Role role, Deed deed, const QString &text)
    {
        must(changePermissions(replica(), m_till->owner, {{role, deed, must(Allowance::parse(text, deed, {}))}}));
    }

    Basket basketOf(const QString &scanned, const QString &quantity = {})
    {
        BasketLine line =
            m_till->read([&](Transaction &transaction) { return lookUpScan(transaction, scanned).line(transaction); });
        if (!quantity.isEmpty())
            line.quantity = Quantity::fromStored(quantity);
        return {m_till->environment.newId(), {line}};
    }

    Result<Sale> sellWithOff(const QString &onLine, const QString &onBasket, const Approver &approver = {})
    {
        Basket basket = basketOf("WINE");
        basket.lines.first().discount = must(Discount::parse(onLine, {}));
        basket.discount = must(Discount::parse(onBasket, {}));
        return ringSale(replica(), m_cashier, basket, {}, approver);
    }

    QList<AuditItem> trail(const QString &kind)
    {
        return m_till->read(
            [&](Transaction &transaction) { return readAuditTrail(transaction, m_till->owner, {kind}, 10); });
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found(TestTill::usualShop(), "sku,name,price,unit,barcode\nWINE,Wine,100.00,bottle,4006381333931\n"
                                             "CIG,Packet,13.50,,\nHAM,Ham,20.00,kg,036000291452\n");
        m_cashier = m_till->hire("cal");
        m_manager = m_till->hire("mia", Role::Manager);
    }

    void aDiscountIsHeldToItsLimit_data()
    {
        QTest::addColumn<QString>("limit");
        QTest::addColumn<QString>("onLine");
        QTest::addColumn<QString>("onBasket");
        QTest::addColumn<bool>("isAllowed");
        QTest::newRow("at the percentage") << "10%"
                                           << "10.00"
                                           << "0" << true;
        QTest::newRow("a penny over it") << "10%"
                                         << "10.01"
                                         << "0" << false;
        QTest::newRow("on the basket") << "10%"
                                       << "0"
                                       << "10%" << true;
        QTest::newRow("each within it, and together over") << "10%"
                                                           << "6%"
                                                           << "6%" << false;
        QTest::newRow("at the amount") << "5.00"
                                       << "2.00"
                                       << "3.00" << true;
        QTest::newRow("over the amount") << "5.00"
                                         << "2.00"
                                         << "3.01" << false;
        QTest::newRow("any") << "allowed"
                             << "100%"
                             << "0" << true;
        QTest::newRow("none") << "approval"
                              << "0.01"
                              << "0" << false;
    }

    void aDiscountIsHeldToItsLimit()
    {
        QFETCH(QString, limit);
        QFETCH(QString, onLine);
        QFETCH(QString, onBasket);
        QFETCH(bool, isAllowed);
        allow(Role::Cashier, Deed::Discount, limit);
        QCOMPARE(sellWithOff(onLine, onBasket).has_value(), isAllowed);
        QCOMPARE(must(sellWithOff(onLine, onBasket, m_manager)).approverId, isAllowed ? QString() : m_manager.id);
    }

    void aManagerApprovesNoMoreThanAManagerMayDo()
    {
        allow(Role::Manager, Deed::Discount, "20%");
        QCOMPARE(sellWithOff("20%", "0").error().approver, Role::Manager);
        QVERIFY_REFUSED(sellWithOff("21%", "0", m_manager), ErrorCode::Denied, "Only an owner");
        QVERIFY(sellWithOff("21%", "0", m_till->owner));
    }

    void refundsVoidsAndTheDrawerAreHeldToo()
    {
        allow(Role::Cashier, Deed::Refund, "20.00");
        allow(Role::Cashier, Deed::PaidOut, "10.00");
        allow(Role::Cashier, Deed::Void, "15.00");
        allow(Role::Cashier, Deed::NoSale, "approval");
        const auto refund = [&](const QString &sku) {
            return ringRefund(replica(), m_cashier,
                              {m_till->environment.newId(), m_till->sell({sku}).id, {{Quantity::one}}});
        };
        QVERIFY(refund("CIG"));
        QVERIFY_REFUSED(refund("WINE"), ErrorCode::Denied, "approve a refund");
        Basket returned = basketOf("CIG");
        returned.isReturn = true;
        QVERIFY_REFUSED(ringReturn(replica(), m_cashier, returned, {"cash"}, StockEffect::Moves), ErrorCode::Denied,
                        "without a receipt");

        QVERIFY(moveCash(replica(), m_cashier, {-1000}, "Milk"));
        QVERIFY_REFUSED(moveCash(replica(), m_cashier, {-1001}, "Windows"), ErrorCode::Denied, "cash paid out");
        m_till->clock.advance(1min);
        QVERIFY(moveCash(replica(), m_cashier, {-1001}, "Windows", m_manager));
        const AuditItem paidOut = trail("cash").first();
        QCOMPARE(QStringList({paidOut.headline, paidOut.details, paidOut.staff, paidOut.approver}),
                 QStringList({"Paid out", "Windows", "cal", "mia"}));
        QVERIFY_REFUSED(recordNoSale(replica(), m_cashier), ErrorCode::Denied, "no sale");

        Checkout checkout(replica());
        checkout.add(basketOf("WINE").lines.first());
        checkout.add(basketOf("CIG").lines.first());
        checkout.removeLine(1, m_cashier);
        QVERIFY_REFUSED(attempt([&] { checkout.clear(m_cashier); }), ErrorCode::Denied, "approve a void");
        QCOMPARE(Checkout(replica()).basket().lines.size(), 1);
        checkout.clear(m_cashier, m_manager);
        QCOMPARE(trail("void").size(), 2);
    }

    void aLabelOrAFractionUndercutsNoPrice_data()
    {
        QTest::addColumn<QString>("scanned");
        QTest::addColumn<QString>("quantity");
        QTest::addColumn<QString>("refusal");
        QTest::newRow("a counted label") << "(01)04006381333931(30)1(3922)1"
                                         << ""
                                         << "change of price";
        QTest::newRow("a tenth of a packet") << "CIG"
                                             << "0.1"
                                             << "sold by the piece";
        QTest::newRow("a weighed label, too cheap") << "(01)00036000291452(3103)000500(3922)1"
                                                    << ""
                                                    << "change of price";
        QTest::newRow("a weighed label") << "(01)00036000291452(3103)000500(3922)1000"
                                         << ""
                                         << "";
        QTest::newRow("a typed weight") << "HAM"
                                        << "0.1"
                                        << "";
    }

    void aLabelOrAFractionUndercutsNoPrice()
    {
        QFETCH(QString, scanned);
        QFETCH(QString, quantity);
        QFETCH(QString, refusal);
        const Result<Sale> alone = ringSale(replica(), m_cashier, basketOf(scanned, quantity), {});
        QCOMPARE(alone.has_value(), refusal.isEmpty());
        QVERIFY(alone || alone.error().message.contains(refusal));
        QVERIFY(ringSale(replica(), m_cashier, basketOf(scanned, quantity), {}, m_manager));
        QCOMPARE(trail("override").size(), refusal.isEmpty() ? 0 : 1);
    }

    void aProductMayBeSoldInParts()
    {
        m_till->set("CIG", {{"divisible", "yes"}});
        QCOMPARE(must(ringSale(replica(), m_cashier, basketOf("CIG", "0.1"), {})).total.minor, 135);
        QVERIFY_REFUSED(editProduct(replica(), m_till->owner, m_till->product("CIG").id, {{"divisible", "half"}}),
                        ErrorCode::Invalid, "neither yes nor no");
    }

    void whatWasGivenAwayIsInTheAuditAndTheReport()
    {
        must(sellWithOff("1.50", "0", m_manager));
        QCOMPARE(trail("override").first().amount.value().minor, 9850);
        QCOMPARE(trail("override").first().givenAway.value().minor, 150);
        Basket basket = basketOf("CIG", "2");
        basket.lines.first().reprice(UnitPrice::fromStored("12"));
        must(ringSale(replica(), m_manager, basket, {}));
        const Shift shift = must(closeShift(replica(), m_manager, {}));
        must(changeSettings(replica(), m_till->owner, {{"name", "New Name"}}));
        const QList<ReceiptRow> rows = m_till->read([&](Transaction &transaction) {
            return ShiftReport(transaction, m_cashier, shift.id).layOut(ShopProfile::read(transaction));
        });
        QVERIFY(rows.contains({ReceiptRow::Style::Entry, "Price changes", "£3.00"}));
        QCOMPARE(rows.first().label, "Corner Shop");
    }

    void aPinChangesAProductOnlyIfTheOwnerAllowsIt()
    {
        const auto reprice = [&](const Staff &staff, const Approver &approver) {
            return setPriceAtCounter(replica(), staff, approver, m_till->product("CIG").id,
                                     UnitPrice::fromStored("14"));
        };
        QVERIFY_REFUSED(reprice(m_manager, {}), ErrorCode::PasswordNeeded, "password");
        allow(Role::Manager, Deed::ProductByPin, "allowed");
        QVERIFY_REFUSED(reprice(m_cashier, {}), ErrorCode::Denied, "Only a manager");
        must(reprice(m_cashier, m_manager));
        QCOMPARE(m_till->product("CIG").price->toString(), "14");
        QCOMPARE(trail("override").first().details, "Packet: £13.50 → £14.00");
        must(addScannedProduct(replica(), m_manager, {"5000000000005", "Oat cakes", UnitPrice::fromStored("1.89")}));
        QCOMPARE(trail("override").size(), 2);
        QVERIFY_REFUSED(deleteProduct(replica(), m_manager, m_till->product("CIG").id), ErrorCode::PasswordNeeded,
                        "password");
    }

    void onlyAnOwnerSetsThemAndASetNeverChanges()
    {
        const PermissionEdit edit{Role::Cashier, Deed::Refund, {Allowance::Kind::Allowed}};
        QVERIFY_REFUSED(changePermissions(replica(), must(m_till->signInAs("mia")), {edit}), ErrorCode::Denied,
                        "Only an owner");
        QVERIFY_REFUSED(changePermissions(replica(), m_till->owner, {{Role::Owner}}), ErrorCode::Invalid,
                        "cashier and manager");
        QVERIFY_REFUSED(Allowance::parse("10%", Deed::Refund, {}), ErrorCode::Invalid, "an amount such as");
        QVERIFY_REFUSED(Allowance::parse("5", Deed::NoSale, {}), ErrorCode::Invalid, "allowed or approval");
        QVERIFY(!Allowance::parse("-5", Deed::Refund, {}) && !Allowance::parse("101%", Deed::Discount, {}));
        for (int time = 0; time < 2; ++time)
            must(changePermissions(replica(), m_till->owner, {edit}));
        QCOMPARE(m_till->count("permission_sets"), 2);
    }

    void aBookkeeperOnlyReads()
    {
        const Sale sale = m_till->sell({"CIG"});
        m_till->change({.id = m_till->environment.newId(),
                        .name = "Books",
                        .email = "books@shop.example",
                        .role = "bookkeeper",
                        .password = ownerPassword});
        const Staff books = must(m_till->signInAs("books"));
        QVERIFY(makeReport(replica(), m_till->network, books, {.by = "day", .to = {2026, 3, 14}}));
        QCOMPARE(m_till->read([&](Transaction &transaction) {
            return DayReport(transaction, books, "2026-03-14").takings.total().minor;
        }),
                 1350);
        QVERIFY(replica().read([&](Transaction &transaction) { readAuditTrail(transaction, books, {}, 1); }));

        const qint64 pending = m_till->status().pending;
        QVERIFY_REFUSED(ringSale(replica(), books, basketOf("CIG"), {}), ErrorCode::Denied, "bookkeeper");
        QVERIFY(!ringRefund(replica(), books, {m_till->environment.newId(), sale.id, {{Quantity::one}}}, m_manager));
        QVERIFY(!moveCash(replica(), books, {100}, "Change") && !recordNoSale(replica(), books)
                && !closeShift(replica(), books, {}));
        QVERIFY(!saveCustomer(replica(), books, {}, {.name = "Cafe"}) && !markReviewed(replica(), books, {sale.id}));
        QVERIFY(!editProduct(replica(), books, m_till->product("CIG").id, {{"price", "1"}}));
        QVERIFY(!sellWithOff("1", "0", books));
        QCOMPARE(m_till->status().pending, pending);
    }
};

EVERTILL_TEST(ClearanceTest)

} // namespace evertill

#include "ClearanceTest.moc"
