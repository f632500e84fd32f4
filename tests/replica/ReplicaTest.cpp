#include "sync/replica/inbox/Inbox.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "sync/replica/outbox/Outbox.h"
#include "tests/support/TestTill.h"

#include <QUuid>

#include <thread>

namespace evertill {

/// On a schema that has nothing to do with shops.
class ReplicaTest : public QObject
{
    Q_OBJECT

    const Schema m_birds{1, {{.name = "birds", .columns = {Column{"name"}.required(), decimal("weight", 3)}}}};
    std::unique_ptr<QTemporaryDir> m_home;
    const DatabaseKey m_key = DatabaseKey::generate();
    ManualClock m_clock;
    SeededRandom m_random{1};

    Result<std::unique_ptr<Replica>> open(const Schema &schema)
    {
        return Replica::open({m_home->filePath("birds.db"), m_key, &schema, std::make_shared<WriteLock>()},
                             {m_clock, m_random}, WriteLock::Priority::Foreground, Sql::Mode::Create);
    }

    static Result<> add(Replica &replica, const QList<Row> &birds)
    {
        return replica.write([&](Transaction &transaction) {
            EntryWriter::record(transaction, {}, "birds", [&](EntryWriter &entry) {
                for (const Row &bird : birds)
                    entry.insert(u"birds", bird);
            });
        });
    }

    static QList<Entry> entries(Replica &replica)
    {
        QList<Entry> read;
        for (const auto &queued :
             must(replica.read([](Transaction &transaction) { return Outbox(transaction).nextBatch(); })))
            read << must(Entry::fromJson(fromJsonText(queued.body).toObject(), replica.schema()));
        return read;
    }

    static QVariant value(Replica &replica, const QString &statement)
    {
        return must(replica.read([&](Transaction &transaction) { return transaction.sql.value(statement); }));
    }

private slots:
    void init() { m_home = std::make_unique<QTemporaryDir>(); }

    void commitsDurably()
    {
        const auto replica = must(open(m_birds));
        QCOMPARE(value(*replica, "PRAGMA journal_mode").toString(), "wal");
        QCOMPARE(value(*replica, "PRAGMA synchronous").toInt(), 2);
    }

    void keepsTextAsText()
    {
        const auto replica = must(open(m_birds));
        const QString name = "Robin'); DROP TABLE birds; -- ?1 :name \"🐦\"";
        must(add(*replica, {{{"name", name}, {"weight", "0.018"}}}));
        QCOMPARE(value(*replica, "SELECT name FROM birds").toString(), name);
        QCOMPARE(value(*replica, "SELECT weight FROM birds").toInt(), 18);
    }

    void aRowAndItsEntryCommitTogetherOrNotAtAll()
    {
        const auto replica = must(open(m_birds));
        QVERIFY_REFUSED(add(*replica, {{{"name", "Wren"}}, {{"name", "Rook"}, {"weight", "0.0001"}}}),
                        ErrorCode::Invalid, "birds.weight");
        QVERIFY_REFUSED(add(*replica, {{{"name", QString("Wr") + QChar(0)}}}), ErrorCode::Invalid, "birds.name");
        QVERIFY_REFUSED(add(*replica, QList<Row>(20'000, Row{{"name", QString(500, u'x')}})), ErrorCode::TooLarge,
                        "too large to send");
        QCOMPARE(value(*replica, "SELECT count(*) FROM birds").toInt(), 0);
        QVERIFY(entries(*replica).isEmpty());
    }

    void entriesFormAChainWhateverTheClockDoes()
    {
        must(add(*must(open(m_birds)), {{{"name", "Wren"}}}));
        m_clock.advance(-24h);
        const auto replica = must(open(m_birds));
        must(add(*replica, {{{"name", "Rook"}}}));
        const QList<Entry> chain = entries(*replica);
        QCOMPARE(chain.size(), 2);
        QCOMPARE(chain[1].sequence, 2);
        QCOMPARE(chain[1].previousId, chain[0].outboxId);
        QVERIFY(chain[1].stamp > chain[0].stamp);
    }

    void idsAreVersionSeven()
    {
        const Environment environment{m_clock, m_random};
        const QUuid id = QUuid::fromString(environment.newId());
        QCOMPARE(id.data3 >> 12U, 7);
        QCOMPARE(id.variant(), QUuid::DCE);
        QCOMPARE(qint64(id.data1) << 16 | id.data2, m_clock.now().time_since_epoch().count());
    }

    void growsWithItsSchemaAndRefusesAnOlderOne()
    {
        must(add(*must(open(m_birds)), {{{"name", "Wren"}}}));
        const Schema later{2,
                           {{.name = "birds", .columns = {Column{"name"}.searchable(), decimal("weight", 3), {"song"}}},
                            {.name = "nests", .columns = {reference("bird_id", "birds")}}}};
        {
            const auto replica = must(open(later));
            must(add(*replica, {{{"name", "Rook"}, {"song", "caw"}}}));
            QCOMPARE(value(*replica, "SELECT count(*) FROM birds_search WHERE words MATCH 'wren OR rook'").toInt(), 2);
            QCOMPARE(value(*replica, "SELECT count(*) FROM nests").toInt(), 0);
            QCOMPARE(entries(*replica).size(), 2);
        }
        QVERIFY_REFUSED(open(m_birds), ErrorCode::TooNew, "later release");
    }

    void aSumThatOnlyALaterServerKnowsIsKeptWhole()
    {
        const Table unknown{.name = "tallies", .kind = TableKind::Derived, .columns = {decimal("sum", 2), {"note"}}};
        Table wider = unknown;
        wider.derivation = {.source = "staff", .total = "sum"};
        for (const Table &table : {unknown, wider}) {
            const Schema schema(1, {table});
            const QTemporaryDir home;
            const auto folder = must(DataFolder::hold(home.path(), schema, Environment::system()));
            must(must(folder->create({KeyKeeper::Kind::File, home.filePath("key")}))
                     ->write([&](Transaction &transaction) {
                         for (const int version : {1, 2}) {
                             const Row row{
                                 {"id", "a"}, {"version", version}, {"sum", "1.5"}, {"note", QString::number(version)}};
                             QVERIFY(
                                 Inbox().apply(transaction, must(ArrivedRow::check(schema.table(u"tallies"), row))));
                             QCOMPARE(transaction.rows.find(u"tallies", "a"), row);
                         }
                     }));
        }
    }

    void aBackgroundWriteGivesWayToASale()
    {
        const auto counter = must(open(m_birds));
        std::atomic<bool> working = false;
        std::atomic<bool> sold = false;
        bool sawTheSale = false;
        std::jthread background([&] {
            const auto own =
                must(Replica::open(counter->source(), counter->environment(), WriteLock::Priority::Background));
            const QDeadlineTimer patience(patienceMs);
            const auto step = [&](Transaction &) {
                working = true;
                return !sold && !patience.hasExpired();
            };
            must(own->writeInSlices(step, [](Transaction &) {}));
            sawTheSale = sold;
        });
        QTRY_VERIFY_WITH_TIMEOUT(working, patienceMs);
        must(add(*counter, {{{"name", "Swift"}}}));
        sold = true;
        background.join();
        QVERIFY(sawTheSale);
    }

    void aCommitAnnouncesTheTablesThatItWrote()
    {
        TestTill till;
        till.found();
        QList<QSet<QString>> heard;
        till.replica->source().listeners->add(this, [&](const QSet<QString> &tables) { heard << tables; });
        till.set("TEA", {{"price", "1"}});
        QCOMPARE(heard.size(), 1);
        QVERIFY(heard.last().contains("products") && !heard.last().contains("sales"));
        till.sell({"TEA"});
        QVERIFY(heard.last().contains("sales") && heard.last().contains("stock_movements"));

        heard.clear();
        QVERIFY(!till.replica->write([](Transaction &transaction) {
            transaction.sql.run("DELETE FROM barcodes");
            refuse(ErrorCode::Invalid, "It is undone.");
        }));
        must(till.replica->write(
            [](Transaction &transaction) { transaction.sql.run("UPDATE products SET name = 'A'"); }));
        QCOMPARE(heard.size(), 1);
        QVERIFY(heard.last().contains("products") && !heard.last().contains("barcodes"));
    }
};

EVERTILL_TEST(ReplicaTest)

} // namespace evertill

#include "ReplicaTest.moc"
