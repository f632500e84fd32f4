#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/review/Deciding.h"
#include "models/shop/review/Flags.h"
#include "sync/replica/outbox/Replay.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// Work that comes to the server in another order than it was done in, after a restore or after being rejected.
class ReturnOrderTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    QTemporaryDir m_files;
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_first = nullptr;
    TestTill *m_second = nullptr;

    QString sql(const QString &statement) { return m_server.sql(m_shop->tenant, statement); }
    void backUp() { m_server.run({"backup", m_files.filePath("dump")}).field("file"); }
    void restore() { m_server.run({"restore", m_files.filePath("dump"), "--replace"}).field("restored"); }
    void addField() { m_server.run({"field", "add", m_shop->tenant.id, "x_origin"}).field("additions"); }

    std::unique_ptr<TestTill> newTill(const QString &store = "MAIN")
    {
        auto till = std::make_unique<TestTill>();
        till->setRightTime();
        must(till->join(m_server, m_server.invite(m_shop->tenant, store)));
        return till;
    }

    /// What differs from the server, once they have synced in that order until all is quiet.
    static QString syncAll(const QList<TestTill *> &tills)
    {
        for (TestTill *till : tills + tills)
            must(till->sync());
        for (TestTill *till : tills) {
            if (const Verification found = till->verify(); !found.matches())
                return found.describe();
        }
        return {};
    }

    /// Restores the server for each order in which the tills can return, and gives the different outcomes.
    QStringList inEveryOrder(const QList<TestTill *> &given, const QString &statement)
    {
        QStringList outcomes;
        QList<int> order(given.size());
        std::iota(order.begin(), order.end(), 0);
        do {
            QList<TestTill *> tills;
            for (const int index : std::as_const(order))
                tills << given.at(index);
            restore();
            const QString differences = syncAll(tills);
            outcomes << differences + sql(statement) + ", open: " + QString::number(tills.first()->status().conflicts);
            if (outcomes.last() != outcomes.first())
                qWarning() << "The order" << order << "gives" << outcomes.last() << "and not" << outcomes.first();
        } while (std::ranges::next_permutation(order).found);
        outcomes.removeDuplicates();
        return outcomes;
    }

    static void decide(TestTill &till, const Choice &choice)
    {
        must(till.sync());
        must(decideConflicts(*till.replica, till.owner, {till.conflicts().at(0).id}, choice));
        must(till.sync());
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_first = &m_shop->first;
        m_second = &m_shop->second;
    }

    void aDecisionOnAPriceStands_data()
    {
        QTest::addColumn<QString>("chosen");
        QTest::addColumn<QString>("later");
        QTest::newRow("the first") << "4"
                                   << "";
        QTest::newRow("the second") << "5"
                                    << "";
        QTest::newRow("a third") << "4.5"
                                 << "";
        QTest::newRow("the loser's again, afterwards") << "4"
                                                       << "5";
    }

    void aDecisionOnAPriceStands()
    {
        QFETCH(QString, chosen);
        QFETCH(QString, later);
        const auto office = newTill();
        backUp();
        m_first->set("TEA", {{"price", "4"}});
        // The edit that loses has the latest stamp of all.
        m_second->clock.advance(later.isEmpty() ? 1h : 0h);
        m_second->set("TEA", {{"price", "5"}});
        m_shop->syncBoth();
        decide(*office, {.typed = {{"price", chosen}}});
        m_shop->syncBoth();
        if (!later.isEmpty())
            m_second->set("TEA", {{"price", later}});
        QCOMPARE(syncAll({m_second, m_first, office.get()}), "");
        QCOMPARE(inEveryOrder({m_first, m_second, office.get()},
                              "SELECT trim_scale(price) FROM products WHERE OURS AND sku = 'TEA'"),
                 QStringList{(later.isEmpty() ? chosen : later) + ", open: 0"});
    }

    void aDecisionOnADeleteStands_data()
    {
        QTest::addColumn<bool>("deleteCameFirst");
        QTest::addColumn<bool>("stays");
        for (const int choice : {0, 1, 2, 3})
            QTest::addRow("%d", choice) << (choice / 2 == 0) << (choice % 2 == 0);
    }

    void aDecisionOnADeleteStands()
    {
        QFETCH(bool, deleteCameFirst);
        QFETCH(bool, stays);
        backUp();
        m_second->set("TEA", {{"price", "5"}});
        must(deleteProduct(*m_first->replica, m_first->owner, m_first->product("TEA").id));
        must((deleteCameFirst ? m_first : m_second)->sync());
        must((deleteCameFirst ? m_second : m_first)->sync());
        decide(*m_second, {stays == deleteCameFirst ? Side::Till : Side::Server});
        m_shop->syncBoth();
        QCOMPARE(inEveryOrder(
                     {m_first, m_second},
                     "SELECT trim_scale(max(price)), (SELECT count(*) FROM barcodes WHERE OURS AND deleted_at IS NULL)"
                     " FROM products WHERE OURS AND sku = 'TEA' AND deleted_at IS NULL"),
                 QStringList{stays ? "5|2, open: 0" : "|1, open: 0"});
    }

    void twoProductsThatWereToldApartAreNotAskedAboutAgain()
    {
        const auto office = newTill();
        backUp();
        m_first->import("sku,name,price\nOAT,Oatcakes,1\n");
        m_second->import("sku,name,price\nOAT,Porridge,2\n");
        m_shop->syncBoth();
        decide(*office, {.newSku = "OAT-2"});
        m_shop->syncBoth();
        QCOMPARE(
            inEveryOrder({m_first, m_second, office.get()},
                         "SELECT string_agg(sku || name, ' ' ORDER BY sku) FROM products WHERE OURS AND sku ~ 'OAT'"),
            QStringList{"OATOatcakes OAT-2Porridge, open: 0"});
    }

    void aStoreThatIsOpenedAgainTakesItsOldTillBack_data()
    {
        QTest::addColumn<bool>("hadAnotherId");
        QTest::newRow("opened by this release") << false;
        QTest::newRow("opened by one that drew its id at random") << true;
    }

    void aStoreThatIsOpenedAgainTakesItsOldTillBack()
    {
        QFETCH(bool, hadAnotherId);
        backUp();
        const auto old = newTill("NORTH");
        old->sell({"TEA"});
        must(old->sync());
        if (hadAnotherId)
            must(old->replica->write(
                [](Transaction &transaction) { moveToStore(transaction, transaction.environment.newId()); }));
        old->sell({"TEA"});
        restore();
        const auto fresh = newTill("NORTH");
        fresh->sell({"TEA"});
        must(old->join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        QCOMPARE(syncAll({old.get(), fresh.get(), m_first}), "");
        QCOMPARE(sql("SELECT count(*), count(DISTINCT store_id) FROM sales WHERE OURS"), "3|1");
        QCOMPARE(old->read(ShopProfile::read).tillCode() + old->stock("TEA") + fresh->stock("TEA"), "NORTH02-3-3");
    }

    void editsWithAFieldFromAfterTheBackupApplyAndItsValuesWait()
    {
        backUp();
        addField();
        m_shop->syncBoth();
        m_first->import("sku,name,price\nFIG,Figs,2\n");
        m_first->set("FIG", {{"x_origin", "Turkey"}});
        m_first->set("TEA", {{"x_origin", "India"}});
        m_shop->syncBoth();
        m_second->set("TEA", {{"x_origin", "Assam"}, {"price", "4"}});
        m_second->set("FIG", {{"price", "3"}});
        m_shop->syncBoth();
        restore();
        QCOMPARE(syncAll({m_second, m_first}), "");
        QCOMPARE(m_first->product("FIG").price->toString() + m_first->product("TEA").price->toString(), "34");

        addField();
        QCOMPARE(syncAll({m_second, m_first}), "");
        QCOMPARE(m_first->count("products WHERE sku || x_origin IN ('FIGTurkey', 'TEAAssam')"), 2);
        QCOMPARE(sql("SELECT count(*) FROM sync_waiting_values WHERE OURS"), "0");
    }

    void aProductWhoseEntryIsParkedOnItsReturnStaysOnSale()
    {
        backUp();
        m_first->import("sku,name,price\nFIG,Figs,2\n");
        m_shop->syncBoth();
        restore();
        m_first->spoilPushes("Figs");
        must(m_first->sync());
        m_first->setOffline(false);
        QCOMPARE(m_first->search("fig"), QStringList{"FIG"});
        must(dismissFlags(*m_first->replica, m_first->owner, {m_first->flags(rejectedFlag).at(0).id}));
        QCOMPARE(syncAll({m_first, m_second}), "");
        QCOMPARE(m_first->search("fig"), QStringList());
    }

    void rejectedEditsOfOnePriceEndWithTheLastInAnyOrder()
    {
        std::array order{0, 1, 2};
        int price = 10;
        do {
            m_first->spoilPushes("Damson");
            for (int count = 0; count < 3; ++count)
                m_first->set("JAM", {{"price", QString::number(++price)}});
            must(m_first->sync());
            m_first->setOffline(false);
            QList<Flag> rejected = m_first->flags(rejectedFlag);
            std::ranges::sort(rejected, {}, [](const Flag &flag) { return flag.exported["entry"]["seq"].toInt(); });
            for (const int place : order) {
                must(retryRejected(*m_first->replica, m_first->owner, {rejected.at(place).id}));
                must(m_first->sync());
            }
            QCOMPARE(syncAll({m_first, m_second}), "");
            QCOMPARE(m_second->product("JAM").price->toString(), QString::number(price));
            QCOMPARE(m_second->status().conflicts, 0);
        } while (std::ranges::next_permutation(order).found);
    }

    void anOfferAdmitsNoMoreThanAPush()
    {
        const auto north = newTill("NORTH");
        const Staff manager = m_first->hire("absent", Role::Manager);
        const Staff cashier = m_first->hire("cashier");
        must(m_first->sync());
        must(m_first->recordStock(StockWork::Dispatch, {{"TEA", "10"}},
                                  {{"store", north->read(ShopProfile::read).storeId}}));
        const Sale sale = m_first->sell({"TEA"});
        m_shop->syncBoth();
        const QJsonObject held = m_first->contents();
        const auto offer = [&](TestTill &till, const QString &table, Row row, const Row &changes = {}) {
            row.insert("id", till.environment.newId());
            for (const QString &field : changes.keys())
                row.insert(field, changes[field]);
            const QJsonArray fact{QJsonObject{{"table", table}, {"row", row}}};
            QJsonArray facts;
            facts.append(fact);
            return curl(m_server.url(), till.token(), "POST /sync/offer", {{"facts", facts}})
                .body.value("taken")
                .toInt(-1);
        };
        const Row transfer = held["transfers"][0].toObject();
        QCOMPARE(offer(*north, "transfers", transfer), 0);
        QCOMPARE(offer(*m_second, "transfers", transfer, {{"staff_id", cashier.id}}), 0);
        QCOMPARE(offer(*m_second, "transfers", transfer, {{"staff_id", manager.id}}), 0);
        QCOMPARE(offer(*m_second, "transfers", transfer), 1);

        Row movement = held["stock_movements"][0].toObject();
        QCOMPARE(offer(*m_second, "stock_movements", movement, {{"staff_id", cashier.id}}), 0);
        movement.remove("staff_id");
        QCOMPARE(offer(*m_second, "stock_movements", movement, {{"sale_id", sale.id}}), 0);

        // Money stands, and a manager is told.
        QCOMPARE(
            offer(*m_second, "sales", held["sales"][0].toObject(), {{"staff_id", cashier.id}, {"refund_of", sale.id}}),
            1);
        must(m_first->sync());
        QCOMPARE(m_first->flags(unauthorisedFlag).size(), 1);
    }

    void aDecisionRejectsNoValueThatItsManagerWasNotShown()
    {
        const auto office = newTill();
        backUp();
        m_first->set("TEA", {{"price", "7"}});
        m_second->set("TEA", {{"price", "5"}});
        m_shop->syncBoth();
        must(office->sync());
        restore();
        // As half way through its snapshot, which brings the products before the conflicts.
        must(office->replica->write([](Transaction &transaction) {
            transaction.sql.run("UPDATE products SET price = 31000 WHERE sku = 'TEA'");
        }));
        must(decideConflicts(*office->replica, office->owner, {office->conflicts().at(0).id}, {Side::Server}));
        QCOMPARE(syncAll({office.get(), m_first, m_second}), "");
        QCOMPARE(m_first->product("TEA").price->toString(), "7");
    }
};

EVERTILL_TEST(ReturnOrderTest)

} // namespace evertill

#include "ReturnOrderTest.moc"
