#include "models/shop/selling/OpenBasket.h"
#include "models/views/selling/PaymentController.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// A backup can bring back a basket whose sale the till hears of only later.
class RestoredBasketTest : public QObject
{
    Q_OBJECT

    struct Controllers
    {
        Controllers(TestTill &till, Staff user)
            : shop(till.read(ShopProfile::read)), staff(std::move(user)), question(shop), approval(*till.replica),
              checkout(*till.replica), sale(*till.replica, shop, staff, checkout, question, approval),
              line(*till.replica, {}), terminal(*till.replica, shop, staff, sale, line),
              payment(*till.replica, shop, staff, sale, question, terminal)
        {}

        void takePart(const QString &amount)
        {
            payment.begin();
            payment.setSplits(true);
            payment.payBy("card", amount, {});
        }

        ShopProfile shop;
        Staff staff;
        Question question;
        Approval approval;
        Checkout checkout;
        SaleController sale;
        TerminalLine line;
        TerminalPayments terminal;
        PaymentController payment;
    };

    TestServer m_server;

    static void save(TestTill &till, const Basket &basket)
    {
        must(till.replica->write(
            [&](Transaction &transaction) { saveOpenBasket(transaction, basket, {basket.saleId}, {"GBP"}); }));
    }

    /// Leaves the till as it was before it sold `basket` and synced.
    static void sellAndRestore(TestTill &till, const Basket &basket)
    {
        save(till, basket);
        const QTemporaryDir backup;
        copyFolder(till.path(""), backup.path());
        must(ringSale(*till.replica, till.owner, basket, {}));
        must(till.sync());
        till.becomeCopyOf(backup.path());
    }

private slots:
    void theNextPartPaymentIsKept_data()
    {
        QTest::addColumn<bool>("isVoided");
        QTest::addColumn<bool>("syncsFirst");
        QTest::newRow("voided, after the sync") << true << true;
        QTest::newRow("voided, before the sync") << true << false;
        QTest::newRow("added to, after the sync") << false << true;
        QTest::newRow("added to, before the sync") << false << false;
    }

    void theNextPartPaymentIsKept()
    {
        QFETCH(bool, isVoided);
        QFETCH(bool, syncsFirst);
        TwoTills shop(m_server);
        TestTill &till = shop.second;
        sellAndRestore(till, till.basket({"TEA"}));
        if (syncsFirst)
            must(till.sync());
        Controllers counter(till, till.owner);
        if (isVoided)
            counter.sale.clear();
        counter.sale.add(till.basket({"JAM"}).lines.first());
        counter.takePart("1");
        QCOMPARE(till.count("baskets"), 1);
        QCOMPARE(till.count("basket_lines"), isVoided ? 1 : 2);

        must(till.sync());
        counter.sale.followShop();
        counter.payment.payCash({});
        QCOMPARE(counter.sale.problem(), "");
        shop.syncBoth();
        QCOMPARE(shop.first.count("sales"), 2);
        QCOMPARE(shop.first.count("payments WHERE method = 'card' AND amount = 1000"), 1);
        QCOMPARE(till.count("baskets") + till.count("basket_lines"), 0);
    }

    void aPartAddedToRestoredPartsIsKept()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.second;
        Basket basket = till.basket({"TEA"});
        basket.paid << Tender{"card", Money{50}};
        sellAndRestore(till, basket);
        Controllers counter(till, till.owner);
        counter.takePart("1");
        must(till.sync());
        counter.sale.followShop();
        QCOMPARE(counter.payment.lastPart(), "£1.00 by card");
    }

    void theNextExchangeIsKept()
    {
        TwoTills shop(m_server);
        TestTill &till = shop.second;
        const Sale jam = till.sell({"JAM"});
        sellAndRestore(till, till.basket({"TEA"}));
        Controllers counter(till, till.owner);
        counter.checkout.beginExchange({till.environment.newId(), jam.id, {{Quantity::one}}});
        must(till.sync());
        counter.sale.followShop();
        QCOMPARE(counter.sale.total(), "£0.60");
    }

    void anApprovalOutlastsAPartButNotTheBasket()
    {
        TestTill till;
        till.found();
        const Staff manager = till.hire("mia", Role::Manager);
        Controllers counter(till, till.hire("cal"));
        BasketLine cheaper = till.basket({"TEA"}).lines.first();
        cheaper.reprice(UnitPrice::fromStored("2"));
        const auto ringAndApprove = [&] {
            counter.sale.add(cheaper);
            counter.payment.begin();
            QCOMPARE(counter.sale.phase(), SaleController::Ringing);
            counter.approval.answer(manager.id, usualPin);
            QTRY_COMPARE_WITH_TIMEOUT(counter.sale.phase(), SaleController::Paying, patienceMs);
            counter.payment.backToBasket();
        };
        ringAndApprove();
        counter.sale.removeLine(0);
        ringAndApprove();

        counter.takePart("1");
        counter.payment.backToBasket();
        counter.payment.begin();
        QCOMPARE(counter.sale.phase(), SaleController::Paying);
        counter.payment.payCash({});
        QCOMPARE(till.count("sales WHERE approved_by IS NOT NULL"), 1);
    }
};

EVERTILL_TEST(RestoredBasketTest)

} // namespace evertill

#include "RestoredBasketTest.moc"
