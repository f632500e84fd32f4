#include "models/retail/Barcode.h"
#include "models/retail/Multiplier.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/ShiftReports.h"
#include "tests/support/TestTill.h"

namespace evertill {

class SellingRulesTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found(TestTill::usualShop(), "sku,name,price,unit,barcode,category,minimum age,discountable\n"
                                             "BEER,Beer,2.00,,,Drinks,,\nCOLA,Cola,1.00,,,Drinks,0,\n"
                                             "CIG,Cigarettes,12.00,,,,18,no\nBEEF,Beef,8.00,lb,4006381333931,,,\n"
                                             "HAM,Ham,10.00,kg,036000291452,,,\nMAG,Magazine,4.00,,9771234567003,,,\n");
    }

    void aLabelsMeasureIsChargedOrRefused()
    {
        const auto sold = [&](const QString &code) {
            const auto line = m_till->replica->read(
                [&](Transaction &transaction) { return lookUpScan(transaction, code).line(transaction); });
            if (!line)
                return line.error().message;
            const SaleLine rung =
                must(ringSale(*m_till->replica, m_till->owner, {m_till->environment.newId(), {*line}}, {}))
                    .lines.first();
            return QString(rung.quantity.toString() + u' ' + Currency().toString(rung.amount));
        };
        QCOMPARE(sold("(01)04006381333931(3202)000250"), "2.5 20.00");
        QCOMPARE(sold("(01)04006381333931(3103)001000"), "2.205 17.64");
        QCOMPARE(sold("(01)00036000291452(3202)000250"), "1.134 11.34");
        QCOMPARE(sold("(01)04006381333931(3202)000250(3952)000900"), "2.5 22.50");
        QCOMPARE(sold("(01)09771234567003(3202)000250(3952)000800"), "1 20.00");
        for (const QString measure : {"(3202)000250", "(3112)000250", "(3152)000075"})
            QVERIFY2(sold("(01)09771234567003" + measure).contains("does not fit how it is sold"), qPrintable(measure));
        QCOMPARE(sold("977123456700305") + u' ' + sold("977123456700351299"), "1 4.00 1 4.00");
    }

    void anAgeIsCheckedOnceAndARefusalIsRecorded()
    {
        Replica &replica = *m_till->replica;
        must(saveListed(replica, m_till->owner, ShopList::Categories, m_till->product("BEER").categoryId,
                        {{"min_age", "16"}}));
        const Staff cashier = m_till->hire("Cat");
        {
            Checkout checkout(replica);
            for (const BasketLine &line : m_till->basket({"BEER", "COLA", "CIG"}).lines)
                checkout.add(line);
            QVERIFY_REFUSED(attempt([&] { checkout.beginPayment(cashier); }), ErrorCode::Invalid, "18 or over");
            checkout.refuseAge(cashier);
            QVERIFY_REFUSED(attempt([&] { checkout.beginPayment(cashier); }), ErrorCode::Invalid, "16 or over");
            checkout.confirmAge();
        }
        Checkout restarted(replica);
        restarted.beginPayment(cashier);
        const Sale sale = restarted.take(cashier, {"cash"}, Checkout::Shortfall::IsMistake).value_or(Sale());
        QCOMPARE(sale.total, Money{300});
        QCOMPARE(sale.checkedAge, 16);
        const Takings takings =
            m_till->read([&](Transaction &transaction) { return Takings::ofDay(transaction, {}, sale.businessDay); });
        QCOMPARE(takings.ageRefusals.amount, Money{1200});
        QCOMPARE(takings.voids.count, 0);
        QVERIFY_REFUSED(attempt([&] { return restarted.sellWhole(cashier, m_till->basket({"BEER"}), {}); }),
                        ErrorCode::Invalid, "16 or over");
        QCOMPARE(restarted.sellWhole(cashier, m_till->basket({"COLA"}), {}).checkedAge, 0);
    }

    void someGoodsTakeNoDiscount()
    {
        Basket basket = m_till->basket({"CIG", "MAG"});
        basket.discount.percent = {50 * Percent::one};
        const Sale sale = must(ringSale(*m_till->replica, m_till->owner, basket, {}));
        QCOMPARE(sale.total, Money{1400});
        // A limit in percent is measured against the magazine alone.
        QCOMPARE(demandsOf(sale, {}), (QList<Demand>{{Deed::Discount, {200}, {400}}}));
        const RefundRequest request{m_till->environment.newId(), sale.id, {{Quantity::one}, {}}};
        QCOMPARE(must(ringRefund(*m_till->replica, m_till->owner, request)).total, Money{-1200});
        basket.lines[0].discount.amount = {10};
        QVERIFY_REFUSED(priceBasket(basket, {}), ErrorCode::Invalid, "cannot be discounted");
    }

    void theBusinessDayMayStartAtFour()
    {
        must(changeSettings(*m_till->replica, m_till->owner, {{"day_starts_at", "4:00"}}));
        const ShopProfile shop = m_till->read(ShopProfile::read);
        QStringList days;
        // The clocks go forward in the night of 29 March.
        for (const char *time : {"2026-03-15T03:59:59.000Z", "2026-03-15T04:00:00.000Z", "2026-03-29T02:59:00.000Z",
                                 "2026-03-29T03:00:00.000Z"})
            days << shop.businessDay(parseInstant(time));
        QCOMPARE(days.join(u' '), "2026-03-14 2026-03-15 2026-03-28 2026-03-29");
        QVERIFY_REFUSED(changeSettings(*m_till->replica, m_till->owner, {{"day_starts_at", "16:00"}}),
                        ErrorCode::Invalid, "12:00");
    }

    void onlyAMultiplierMultiplies()
    {
        QStringList read;
        for (const char *typed : {"12*", "12x", "3 X tea", "2*tea", "12x330ml", "0*", "12"})
            read << QString("%1|%2").arg(Multiplied::parse(typed).times).arg(Multiplied::parse(typed).rest);
        QCOMPARE(read.join(u' '), "12| 12| 3|tea 2|tea 1|12x330ml 1|0* 1|12");
        QVERIFY(isUnlikelyCash({125000}, {1250}) && isUnlikelyCash({200000}, {1999}));
        QVERIFY(!isUnlikelyCash({5000}, {95}) && !isUnlikelyCash({2250}, {1250}));
    }
};

EVERTILL_TEST(SellingRulesTest)

} // namespace evertill

#include "SellingRulesTest.moc"
