#include "models/shop/stock/Movements.h"
#include "models/shop/stock/StockJob.h"
#include "models/shop/stock/StockRecords.h"
#include "tests/support/TestTill.h"

namespace evertill {

class StockTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_counter = nullptr;
    TestTill *m_seller = nullptr;

    /// For the tills and for the server, whose clock is the machine's.
    void pass(std::chrono::milliseconds time = 400ms)
    {
        QTest::qSleep(int(time.count()));
        m_counter->clock.advance(time);
        m_seller->clock.advance(time);
    }

    QString settled()
    {
        m_shop->syncBoth();
        const QString level = m_server.sql(
            m_shop->tenant, "SELECT trim_scale(sum(qty_delta)) FROM stock_movements WHERE OURS AND product_id = '"
                                + m_counter->product("TEA").id + "'");
        return m_counter->stock("TEA") == level && m_seller->stock("TEA") == level ? level : "They differ.";
    }

    QString corrections()
    {
        return m_server.sql(
            m_shop->tenant,
            "SELECT trim_scale(qty_delta) FROM stock_movements WHERE OURS AND reason = 'late' ORDER BY change_id");
    }

    /// So that both know the server's time as of one moment.
    void meet()
    {
        for (TestTill *till : {m_counter, m_seller})
            till->sell({"BUN"});
        must(m_counter->sync());
        must(m_seller->sync());
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server);
        m_counter = &m_shop->first;
        m_seller = &m_shop->second;
    }

    void aSaleBeforeACountIsNotTakenOffTwice_data()
    {
        QTest::addColumn<QString>("sellersClock");
        QTest::addColumn<bool>("restarts");
        QTest::addColumn<bool>("countSyncsFirst");
        QTest::newRow("the count arrives first") << "2026-03-14T10:00:00.000Z" << false << true;
        QTest::newRow("the sales arrive first") << "2026-03-14T10:00:00.000Z" << false << false;
        QTest::newRow("a clock years ahead") << "2040-01-01T00:00:00.000Z" << true << true;
        QTest::newRow("a clock years behind") << "2020-01-01T00:00:00.000Z" << true << true;
    }

    void aSaleBeforeACountIsNotTakenOffTwice()
    {
        QFETCH(QString, sellersClock);
        QFETCH(bool, restarts);
        QFETCH(bool, countSyncsFirst);
        m_seller->clock.set(sellersClock);
        meet();
        if (restarts)
            m_seller->clock.restart();
        m_seller->sell({"TEA", "TEA"});
        m_seller->sell({"TEA"});
        pass(2s);
        must(m_counter->recordStock(StockWork::Count, {{"TEA", "90"}}));
        pass();
        m_seller->sell({"TEA"});
        must((countSyncsFirst ? m_counter : m_seller)->sync());
        QCOMPARE(settled(), "89");
        QCOMPARE(corrections(), "3");
        m_seller->sell({"TEA"});
        QCOMPARE(settled(), "88");
        QVERIFY(m_seller->verify().matches());
    }

    void theLaterOfTwoCountsStands()
    {
        meet();
        must(m_seller->recordStock(StockWork::Count, {{"TEA", "60"}}));
        pass(2s);
        must(m_counter->recordStock(StockWork::Count, {{"TEA", "100"}}));
        QCOMPARE(settled(), "100");
    }

    void aCountDatedFarAheadSwallowsNoSale()
    {
        m_counter->clock.restart();
        m_counter->clock.set("2040-01-01T00:00:00.000Z");
        must(m_counter->recordStock(StockWork::Count, {{"TEA", "50"}}));
        QCOMPARE(settled(), "50");
        m_seller->sell({"TEA"});
        QCOMPARE(settled(), "49");
    }

    void aCountInHandOutlastsARestartAndTheSalesMeanwhile()
    {
        const auto onJob = [&](const std::function<void(StockJob &)> &step) {
            must(m_counter->replica->write([&](Transaction &transaction) {
                StockJob job(transaction, StockWork::Count);
                step(job);
            }));
        };
        const Product tea = m_counter->product("TEA");
        for (int scan = 0; scan < 3; ++scan)
            onJob([&](StockJob &job) { job.add(tea, {Quantity::one}); });
        pass();
        m_counter->sell({"TEA"});
        m_counter->reopen();
        onJob([&](StockJob &job) { job.finish(m_counter->owner); });
        QCOMPARE(m_counter->stock("TEA"), "2");
        QCOMPARE(settled(), "2");
        QCOMPARE(corrections() + QString::number(m_counter->count("stock_job_lines")), "0");
    }

    void deliveriesAndAdjustmentsMakeAHistory()
    {
        m_counter->set("TEA", {{"reorder_level", "103"}});
        const auto low = [&] {
            return m_counter->read(
                [](Transaction &transaction) { return Catalogue(transaction).lowOnStock(9).size(); });
        };
        must(
            m_counter->recordStock(StockWork::Delivery, {{"TEA", "6"}}, {{"supplier", "Leaf & Co"}, {"note", "DN-7"}}));
        QCOMPARE(low(), 0);
        QVERIFY_REFUSED(m_counter->recordStock(StockWork::Adjustment, {{"TEA", "3"}}), ErrorCode::Invalid,
                        "needs a reason");
        must(m_counter->recordStock(StockWork::Adjustment, {{"TEA", "3"}}, {{"reason", "damaged"}}));
        QCOMPARE(low(), 1);
        QCOMPARE(settled(), "103");
        const QList<ListLine> history = m_seller->read(
            [id = m_seller->product("TEA").id](Transaction &transaction) { return stockHistory(transaction, id, 9); });
        QCOMPARE(history.size(), 3);
        QCOMPARE(history[0].title + history[0].figure + history[1].figure, "Damaged−3+6");
        QVERIFY(history[1].detail.endsWith("owner · Leaf & Co · DN-7"));
    }

    void aTransferIsWrittenByEachStoreAndTakenInOnce()
    {
        std::array<TestTill, 2> north;
        for (TestTill &till : north)
            must(till.join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        must(m_counter->sync());
        QVERIFY_REFUSED(m_counter->recordStock(StockWork::Dispatch, {{"TEA", "10"}},
                                               {{"store", m_counter->read(ShopProfile::read).storeId}}),
                        ErrorCode::Invalid, "another");
        must(m_counter->recordStock(StockWork::Dispatch, {{"TEA", "10"}},
                                    {{"store", north[0].read(ShopProfile::read).storeId}}));
        must(m_counter->sync());
        const auto newest = [](TestTill &till) {
            return till.read([](Transaction &transaction) {
                return findStockRecord(transaction, listStockRecords(transaction, 1).at(0).key).value();
            });
        };
        const QJsonObject transfer{{"transfer", newest(*m_counter).heading.key}};
        QVERIFY_REFUSED(m_counter->recordStock(StockWork::Arrival, {{"TEA", "10"}}, transfer), ErrorCode::Invalid,
                        "not waiting");
        for (TestTill &till : north) {
            must(till.sync());
            QVERIFY(newest(till).isAwaited && till.stock("TEA") == "0");
            must(till.recordStock(StockWork::Arrival, {{"TEA", "9"}}, transfer));
        }
        for (TestTill *till : {&north.front(), &north.back(), &north.front(), m_counter})
            must(till->sync());
        QCOMPARE(north[0].stock("TEA") + north[1].stock("TEA") + m_counter->stock("TEA"), "9990");
        QCOMPARE(newest(*m_counter).heading.figure + newest(*m_counter).lines[0].detail, "Arrived, not as sent10 sent");
        QVERIFY_REFUSED(north[0].recordStock(StockWork::Arrival, {{"TEA", "1"}}, transfer), ErrorCode::Invalid,
                        "not waiting");
        QVERIFY(north[1].verify().matches());
    }
};

EVERTILL_TEST(StockTest)

} // namespace evertill

#include "StockTest.moc"
