#include "models/shop/catalogue/PriceChange.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/pricing/OfferTrial.h"
#include "models/shop/pricing/PriceHistory.h"
#include "models/shop/pricing/ShelfLabels.h"
#include "models/shop/reports/AuditTrail.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/shifts/Takings.h"
#include "models/shop/stock/StockValue.h"
#include "tests/support/TestTill.h"

#include <QRandomGenerator>

namespace evertill {

class PricesAndOffersTest : public QObject
{
    Q_OBJECT

    const QDate m_july{2026, 7, 1};
    std::unique_ptr<TestTill> m_till;

    Replica &replica() { return *m_till->replica; }
    const Staff &owner() { return m_till->owner; }
    QString id(const QString &sku) { return m_till->product(sku).id; }
    QString storeId() { return m_till->read(ShopProfile::read).storeId; }
    qint64 totalOf(const QStringList &skus) { return m_till->sell(skus).total.minor; }
    QString add(const Promotion &offer) { return must(savePromotion(replica(), owner(), {}, offer)); }
    Promotion teaAndJam()
    {
        return {.name = "Tea and jam", .groups = {{{id("TEA")}}, {{id("JAM")}}}, .price = Money{400}};
    }

    void set(const QString &sku, const QString &price, const PriceTerms &terms)
    {
        must(setPrice(replica(), owner(), id(sku), terms, must(parsePrice(price))));
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found();
        // London's summer, so its midnight is not that of UTC.
        m_till->clock.set("2026-06-30T22:58:00.000Z");
    }

    void aScheduledPriceStartsAtTheStoresMidnight()
    {
        set("TEA", "3.50", {.starts = m_july});
        set("TEA", "3.00", {.starts = m_july.addDays(1), .ends = m_july.addDays(1)});
        QCOMPARE(totalOf({"TEA"}), 310);
        m_till->clock.advance(2min);
        QCOMPARE(totalOf({"TEA"}), 350);
        m_till->clock.advance(24h);
        QCOMPARE(totalOf({"TEA"}), 300);
        QCOMPARE(m_till->product("TEA").ownPrice, UnitPrice{35000});
        m_till->clock.advance(24h);
        QCOMPARE(totalOf({"TEA"}), 350);

        // A later edit wins, even if it goes back to the price that the record still has.
        m_till->set("TEA", {{"price", "3.10"}});
        QCOMPARE(totalOf({"TEA"}), 310);
        set("TEA", "2.80", {storeId()});
        m_till->set("TEA", {{"price", "9"}});
        QCOMPARE(totalOf({"TEA"}), 280);
        // 94 teas at 2.80, and the others' 345.00.
        QCOMPARE(m_till->read([](Transaction &transaction) { return stockValue(transaction, {}); }).totals.last(),
                 "608.20");
        const QString tea = id("TEA");
        QStringList history;
        for (const PriceEvent &event :
             m_till->read([&](Transaction &transaction) { return priceHistory(transaction, tea); }))
            history << event.was.value_or(UnitPrice()).toString() + u'>' + event.price.value_or(UnitPrice()).toString();
        QCOMPARE(history.join(u' '), "3.1>9 3.1>2.8 3.5>3.1 3.5>3 3.1>3.5");
        QVERIFY_REFUSED(setPrice(replica(), owner(), id("TEA"), {.ends = m_july}, UnitPrice()), ErrorCode::Invalid,
                        "has passed");
        QVERIFY_REFUSED(setPrice(replica(), m_till->hire("cal"), id("TEA"), {}, UnitPrice()), ErrorCode::Denied,
                        "manager");
    }

    void aBulkChangeIsUndoneWhereItStillStands()
    {
        const auto raise = [&](const PriceTerms &terms) {
            return changePrices(replica(), owner(), {}, must(PriceChange::parse("+10%", {}, {"GBP", 2})), {}, terms);
        };
        const auto undo = [&] {
            const Repricing done =
                undoRepricing(replica(), owner(), m_till->read(lastRepricing).value_or(ListLine()).key);
            return std::pair(done.changed, done.spared);
        };
        QCOMPARE(raise({}).changed, 3);
        m_till->set("BUN", {{"price", "2"}});
        QCOMPARE(undo(), (std::pair<qint64, qint64>(2, 1)));
        QCOMPARE(totalOf({"TEA", "BUN"}), 510);
        QVERIFY(!m_till->read(lastRepricing));

        for (const QString &store : {QString(), storeId()}) {
            for (const bool hasStarted : {false, true}) {
                raise({.storeId = store,
                       .starts = m_till->read([](Transaction &transaction) { return Catalogue(transaction).today(); })
                                     .addDays(1)});
                QCOMPARE(totalOf({"TEA"}), 310);
                m_till->clock.advance(hasStarted ? 24h : 0h);
                QCOMPARE(totalOf({"TEA"}), hasStarted ? 341 : 310);
                QCOMPARE(undo().first, 3);
                QCOMPARE(m_till->count("prices WHERE deleted_at IS NULL"), 0);
                QCOMPARE(totalOf({"TEA"}), 310);
            }
        }
    }

    void labelsAreOfWhatHasChanged()
    {
        m_till->set("JAM", {{"name", "Damson jam 340 g"}, {"price", "2.40"}});
        set("JAM", "2.04", {.starts = m_july});
        set("TEA", "2.50", {.starts = m_july, .ends = m_july});
        set("BUN", "0.50", {.customerGroup = "Staff", .starts = m_july});
        const auto since = [&](QDate day) {
            QStringList labels;
            for (const ShelfLabel &label : m_till->read([&](Transaction &transaction) {
                     return shelfLabels(transaction, {.changedSince = day, .showsUnitPrice = true});
                 }))
                labels << dotted({label.price, label.detail});
            return labels.join(u'|');
        };
        QVERIFY_REFUSED(attempt([&] { return since(m_july.addDays(2)); }), ErrorCode::NotFound, "None of those");
        // The evening before, and on the day.
        QCOMPARE(since(m_july), "£2.04 · Was £2.40 · £6.00/kg|£2.50 · Was £3.10");
        m_till->clock.advance(1h);
        QCOMPARE(since(m_july), "£2.04 · Was £2.40 · £6.00/kg|£2.50 · Was £3.10");
        m_till->set("TEA", {{"price", "3.00"}});
        QCOMPARE(since(m_july), "£2.04 · Was £2.40 · £6.00/kg|£2.50");
        m_till->clock.advance(24h);
        QCOMPARE(since(m_july.addDays(1)), "£3.00");

        const PricingRules rules = m_till->read(ShopProfile::read).rules;
        QStringList units;
        for (const char *name : {"Cola 6 x 330ml", "Oil (0,5 L)", "Wine 75cl", "5G phone", "Rice 1.000 g", "Model 3XL"})
            units << unitPriceByName(name, {19800}, rules.format(), rules.currency);
        QCOMPARE(units.join(u'|'), "£1.00/l|£3.96/l|£2.64/l|||");
        QCOMPARE(parseDay("3/1", {2026, 12, 25}, rules.locale), QDate(2027, 1, 3));
        QCOMPARE(parseDay("3/1/27", {}, QLocale("en_US")), QDate(2027, 3, 1));
        QVERIFY_REFUSED(attempt([&] { return parseDay("31/2", m_july, rules.locale); }), ErrorCode::Invalid,
                        "01/07/2026");
    }

    void aCashierNeedsNoApprovalAndTheBooksKeepOffersApart()
    {
        add(teaAndJam());
        add({.name = "Spring", .off = {.amount = {50}}, .code = "SPRING"});
        set("BUN", "0.80", {.customerGroup = "Trade"});
        const Staff cashier = m_till->hire("cal");
        const Customer customer = must(saveCustomer(replica(), cashier, {}, {.name = "Café"}));
        Customer trader = customer;
        trader.group = "trade";
        QVERIFY_REFUSED(saveCustomer(replica(), cashier, customer, trader), ErrorCode::Denied, "Only a manager");
        must(saveCustomer(replica(), owner(), customer, trader));

        Basket basket = m_till->basket({"TEA", "JAM", "BUN"});
        basket.customerId = customer.id;
        basket.codes = {"WINTER"};
        QVERIFY_REFUSED(attempt([&] { return Checkout(replica()).sellWhole(cashier, basket, {}); }),
                        ErrorCode::NotFound, "WINTER");
        basket.codes = {"spring"};
        const Sale sale = Checkout(replica()).sellWhole(cashier, basket, {});
        QCOMPARE(sale.total, Money{430});
        QStringList rows;
        for (const ReceiptRow &row : layOutReceipt(sale, m_till->read(ShopProfile::read)))
            rows << row.label + u' ' + row.amount;
        const QString receipt = rows.join(u'|');
        QVERIFY2(receipt.contains("Price for Trade | |Subtotal £6.40|Tea and jam −£1.60|Spring −£0.50|Total £4.30")
                     && receipt.contains("Saved on offers £2.25"),
                 qPrintable(receipt));
        const auto overrides = [&] {
            return m_till
                ->read([&](Transaction &transaction) {
                    return readAuditTrail(transaction, owner(), {.kind = "override"}, 10);
                })
                .size();
        };
        QCOMPARE(overrides(), 0);

        basket = m_till->basket({"TEA", "JAM"});
        basket.discount.amount = {30};
        QVERIFY_REFUSED(ringSale(replica(), cashier, basket, {}), ErrorCode::Denied, "");
        QCOMPARE(must(ringSale(replica(), owner(), basket, {})).total, Money{370});
        QCOMPARE(overrides(), 1);
        const Takings day = m_till->read([&](Transaction &transaction) {
            return Takings::ofDay(transaction, {"GBP", 2}, sale.businessDay);
        });
        QCOMPARE((QList{day.allPromotions(), day.specialPrices, day.discounts}), (QList<Money>{{370}, {15}, {30}}));
    }

    void theTotalHoldsFromPayOn()
    {
        Promotion offer = teaAndJam();
        offer.ends = m_july.addDays(-1);
        const QString offerId = add(offer);
        auto checkout = std::make_unique<Checkout>(replica());
        for (const BasketLine &line : m_till->basket({"TEA", "JAM"}).lines)
            checkout->add(line);
        checkout->beginPayment(owner());
        m_till->clock.advance(5min);
        checkout->followOffers();
        checkout->followShop();
        QCOMPARE(checkout->bill().due, Money{400});
        checkout->take(owner(), {"card", Money{100}}, Checkout::Shortfall::IsPart);
        must(deletePromotion(replica(), owner(), offerId));
        checkout.reset();
        m_till->close();
        m_till->reopen();
        checkout = std::make_unique<Checkout>(replica());
        QCOMPARE(checkout->take(owner(), {"cash"}, Checkout::Shortfall::IsMistake).value_or(Sale()).total, Money{400});

        // Until Pay it follows.
        for (const BasketLine &line : m_till->basket({"TEA", "JAM"}).lines)
            checkout->add(line);
        QCOMPARE(checkout->bill().due, Money{560});
        add(teaAndJam());
        checkout->followOffers();
        QCOMPARE(checkout->bill().due, Money{400});
    }

    void returnsPayBackTheStoredShares()
    {
        m_till->set("TEA", {{"tax", "20%"}});
        const QStringList offers{
            add(teaAndJam()),
            add({.name = "Buns", .groups = {{{id("BUN"), id("JAM")}, {}, 3}}, .off = {{33 * Percent::one}}}),
            add({.name = "Big", .off = {{7 * Percent::one}}, .minTotal = {900}})};
        QRandomGenerator dice(3);
        QList<Sale> sales;
        for (int round = 0; round < 25; ++round) {
            Basket basket = m_till->basket({"TEA", "JAM", "BUN"});
            for (BasketLine &line : basket.lines)
                line.quantity.units *= dice.bounded(1, 5);
            sales << must(ringSale(replica(), owner(), basket, {}));
        }
        for (const QString &offer : offers)
            must(deletePromotion(replica(), owner(), offer));
        for (const Sale &sale : std::as_const(sales)) {
            QList<qsizetype> pieces;
            for (qsizetype index = 0; index < sale.lines.size(); ++index)
                pieces << QList<qsizetype>(sale.lines.at(index).quantity.units / Quantity::one, index);
            std::ranges::shuffle(pieces, dice);
            for (const qsizetype index : std::as_const(pieces)) {
                QList<Quantity> returned(sale.lines.size());
                returned[index] = {Quantity::one};
                must(ringRefund(replica(), owner(), {m_till->environment.newId(), sale.id, returned}));
            }
        }
        QVERIFY(m_till->count("sale_promotions WHERE saving > 0") > 50);
        QCOMPARE(m_till->count(
                     "(SELECT 1 FROM sales GROUP BY coalesce(refund_of, id) HAVING sum(total) <> 0 OR sum(tax) <> 0)"),
                 0);
        QCOMPARE(m_till->count(
                     "(SELECT 1 FROM sale_promotions GROUP BY promotion_id HAVING sum(saving) <> 0 OR sum(net) <> 0)"),
                 0);
    }

    void aManagerIsWarned()
    {
        m_till->set("TEA", {{"cost", "1"}, {"category", "Drinks"}});
        m_till->set("JAM", {{"cost", "2.40"}, {"category", "Drinks"}});
        add(teaAndJam());
        const auto warnings = [&](const Promotion &offer) {
            return m_till
                ->read([&](Transaction &transaction) {
                    return warningsAbout(transaction, offer, sampleFor(transaction, offer));
                })
                .join(u'|');
        };
        const QString said =
            warnings({.groups = {{{}, {m_till->product("TEA").categoryId}}}, .off = {{10 * Percent::one}}});
        QVERIFY2(said.contains("overlaps with: Tea and jam") && said.contains("1 × Damson jam would bring in £2.25"),
                 qPrintable(said));
        QCOMPARE(warnings({.groups = {{{id("BUN")}}}, .off = {{10 * Percent::one}}}), "");
        QVERIFY_REFUSED(
            savePromotion(replica(), owner(), {}, {.name = "Coupon", .off = {.amount = {1}}, .code = "tea"}),
            ErrorCode::Invalid, "has that code");
    }
};

EVERTILL_TEST(PricesAndOffersTest)

} // namespace evertill

#include "PricesAndOffersTest.moc"
