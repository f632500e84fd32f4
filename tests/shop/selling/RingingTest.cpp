#include "models/shop/common/ClockCheck.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/support/FullDisk.h"
#include "tests/support/TestTill.h"

namespace evertill {

class RingingTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    void save(const Basket &basket, const Basket &before)
    {
        must(
            m_till->replica->write([&](Transaction &transaction) { saveOpenBasket(transaction, basket, before, {}); }));
    }

    Basket openBasket()
    {
        return m_till->read([](Transaction &transaction) { return loadOpenBasket(transaction, {}); });
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found();
    }

    void aSaleIsOneEntryWithAllItsParts()
    {
        m_till->sell({"BUN"});
        const qint64 before = m_till->status().pending;
        const Sale sale = m_till->sell({"TEA", "JAM", "TEA"});
        QCOMPARE(sale.total.minor, 870);
        QCOMPARE(m_till->status().pending, before + 1);
        QCOMPARE(m_till->count("sale_lines"), 4);
        QCOMPARE(m_till->count("payments"), 2);
        QCOMPARE(m_till->count("shifts"), 1);
        QCOMPARE(m_till->stock("TEA"), "98");
    }

    void receiptNumbersSurviveAClockThatGoesBack()
    {
        QCOMPARE(m_till->sell({"TEA"}).receipt, "MAIN01-20260314-0001");
        QVERIFY(!ringSale(*m_till->replica, m_till->owner, m_till->basket({"TEA"}), {{"cash", Money{1}}}));
        QCOMPARE(m_till->sell({"TEA"}).receipt, "MAIN01-20260314-0002");
        m_till->clock.advance(24h);
        QCOMPARE(m_till->sell({"TEA"}).receipt, "MAIN01-20260315-0001");
        m_till->clock.advance(-25h);
        m_till->reopen();
        QCOMPARE(m_till->sell({"TEA"}).receipt, "MAIN01-20260314-0003");
    }

    void theBusinessDayIsTheStores()
    {
        m_till->clock.set("2026-03-28T23:30:00.000Z");
        QCOMPARE(m_till->sell({"TEA"}).businessDay, "2026-03-28");
        // London has gone over to summer time.
        m_till->clock.advance(24h);
        QCOMPARE(m_till->sell({"TEA"}).businessDay, "2026-03-30");
    }

    void doubtsAClockFarFromTheLastSale()
    {
        const auto doubted = [&](const QString &instant) {
            m_till->clock.set(instant);
            return m_till->read(clockIsImplausible);
        };
        QVERIFY(doubted("2001-01-01T00:00:00.000Z"));
        m_till->sell({"TEA"});
        QVERIFY(!doubted("2026-03-14T10:00:00.000Z"));
        m_till->sell({"TEA"});
        QVERIFY(!doubted("2026-03-14T09:00:00.000Z"));
        QVERIFY(!doubted("2026-03-28T10:00:00.000Z"));
        QVERIFY(doubted("2026-03-13T10:00:00.000Z"));
        QVERIFY(doubted("2050-03-14T10:00:00.000Z"));
    }

    void aSaleIsPricedAsItWasShown()
    {
        m_till->import("sku,name,price,tax\nALE,Ale,10,20%\n");
        const ShownTerms shown{m_till->read(ShopProfile::read).rules};
        must(changeSettings(*m_till->replica, m_till->owner, {{"prices_include_tax", "yes"}}));
        QCOMPARE(must(ringSale(*m_till->replica, m_till->owner, m_till->basket({"ALE"}), {}, {}, shown)).total.minor,
                 1200);
        QCOMPARE(m_till->sell({"ALE"}).total.minor, 1000);
    }

    void aRestoredBasketDoesNotRepeatThePaymentsOfItsSale()
    {
        const Currency currency = m_till->read(ShopProfile::read).rules.currency;
        Basket basket = m_till->basket({"TEA"});
        basket.paid << Tender{cardMethod.toString(), Money{200}};
        must(ringSale(*m_till->replica, m_till->owner, basket, {}));
        must(m_till->replica->write([&](Transaction &transaction) {
            saveOpenBasket(transaction, basket, {.saleId = basket.saleId}, currency);
        }));

        QVERIFY(!ringSale(*m_till->replica, m_till->owner, basket, {}));
        const Basket loaded =
            m_till->read([&](Transaction &transaction) { return loadOpenBasket(transaction, currency); });
        const Sale again = must(ringSale(*m_till->replica, m_till->owner, loaded, {}));
        QCOMPARE(again.payments.size(), 1);
        QCOMPARE(again.payments.first().amount.minor, 310);
    }

    void theCommandLineWarnsOfAClockFarFromTheLastSale()
    {
        m_till->clock.set("2999-01-01T00:00:00.000Z");
        m_till->sell({"TEA"});
        m_till->close();
        const auto sell = [&] {
            return runProgram({programPath("evertill-cli"), "--data", m_till->folderPath(), "--key-file",
                               m_till->keyFile(), "--user", ownerEmail, "sell"},
                              R"({"lines": [{"sku": "TEA"}]})");
        };
        const Finished first = sell();
        QCOMPARE(first.status, 0);
        QVERIFY2(first.messages.contains("Check this computer's clock"), qPrintable(first.messages));
        QCOMPARE(sell().messages, "");
    }

    void payingTwiceMakesOneSale()
    {
        const Basket basket = m_till->basket({"TEA"});
        const Sale first = must(ringSale(*m_till->replica, m_till->owner, basket, {}));
        QCOMPARE(must(ringSale(*m_till->replica, m_till->owner, basket, {{"card"}})).payments, first.payments);
        QCOMPARE(m_till->receipts(), QStringList{first.receipt});
        QCOMPARE(m_till->stock("TEA"), "99");
    }

    void aSaleKeepsItsOwnNameAndPrice()
    {
        const Sale sale = m_till->sell({"TEA"});
        m_till->import("sku,name,price\nTEA,Lapsang,9.99\n");
        const Sale later =
            m_till->read([&](Transaction &transaction) { return SalesBook(transaction, {}).find(sale.id).value(); });
        QCOMPARE(later.lines.first().name, "Earl Grey tea");
        QCOMPARE(later.total.minor, 310);
    }

    void theOpenBasketComesBackUntilItIsSold()
    {
        m_till->import("sku,name,price,tax,cost,unit\nHAM,Ham,12.345,5%+7%,8,kg\n");
        Basket full = m_till->basket({"TEA", "JAM", "HAM"});
        full.discount.percent = must(parsePercent("12.5"));
        save(full, {full.saleId});
        Basket basket = full;
        basket.lines.removeFirst();
        basket.lines.last().quantity = must(parseQuantity("0.25"));
        basket.lines.last().labelPrice = Money{309};
        basket.lines.first().reprice(must(parsePrice("2")));
        save(basket, full);

        m_till->sell({"BUN"});
        m_till->reopen();
        QCOMPARE(openBasket().saleId, basket.saleId);
        QCOMPARE(openBasket().lines, basket.lines);
        QCOMPARE(openBasket().discount, basket.discount);

        must(ringSale(*m_till->replica, m_till->owner, basket, {}));
        QVERIFY(openBasket().lines.isEmpty());
        QVERIFY(openBasket().saleId != basket.saleId);
    }

    void aFullDiskMakesNoSaleAndHarmsNothing()
    {
        const Basket basket = m_till->basket({"TEA", "JAM"});
        save(basket, {basket.saleId});
        const qint64 pending = m_till->status().pending;
        // The disk fills at a later point of the commit each time, until the sale fits.
        int refusals = 0;
        for (qint64 room = 0; room < 1'000'000; room += 3001, ++refusals) {
            const auto sale = [&] {
                const FullDisk full(room);
                return ringSale(*m_till->replica, m_till->owner, basket, {});
            }();
            if (sale)
                break;
            QVERIFY_REFUSED(sale, ErrorCode::DiskFull, "The disk is full");
            if (refusals % 2 == 1)
                m_till->reopen();
            QCOMPARE(m_till->count("sales") + m_till->count("sale_lines"), 0);
            QCOMPARE(m_till->status().pending, pending);
            QCOMPARE(openBasket().lines, basket.lines);
        }
        QVERIFY(refusals > 10);
        QCOMPARE(m_till->receipts(), QStringList{"MAIN01-20260314-0001"});
        QCOMPARE(m_till->stock("TEA"), "99");
        QCOMPARE(m_till->read([](Transaction &transaction) { return transaction.sql.value("PRAGMA integrity_check"); }),
                 "ok");
    }

    void theReceiptAddsUp()
    {
        m_till->import("sku,name,price,tax\nPEN,Pen,2.00,20%\n");
        Basket basket = m_till->basket({"PEN", "TEA"});
        basket.lines.first().quantity = must(parseQuantity("3"));
        basket.lines.first().discount.amount = {100};
        basket.discount.percent = must(parsePercent("10"));
        const Sale sale = must(ringSale(*m_till->replica, m_till->owner, basket, {{"cash", Money{1000}}}));

        QStringList rows;
        for (const ReceiptRow &row : layOutReceipt(sale, m_till->read(ShopProfile::read))) {
            if (row.style != ReceiptRow::Style::Rule)
                rows << QString(row.label + u' ' + row.amount).trimmed();
        }
        QCOMPARE(rows, QStringList({"Corner Shop", "14/03/2026 10:00", "MAIN01-20260314-0001", "Pen £6.00", "3 × £2.00",
                                    "Discount −£1.00", "Earl Grey tea £3.10", "Subtotal £8.10", "Discount −£0.81",
                                    "Tax 20% on £4.50 £0.90", "Total £8.19", "Cash £10.00", "Change £1.81",
                                    "Served by owner", "MAIN01-20260314-0001"}));
    }
};

EVERTILL_TEST(RingingTest)

} // namespace evertill

#include "RingingTest.moc"
