#include "tests/support/TestTill.h"

#include <QThread>

namespace evertill {

/// SIGKILL at random moments. The seed is printed, and EVERTILL_SEED sets it.
class CrashTest : public QObject
{
    Q_OBJECT

    QRandomGenerator m_dice;

    static QByteArray baskets(int count)
    {
        return QByteArray(R"({"lines":[{"sku":"TEA"},{"sku":"JAM","qty":"2"}]})"
                          "\n")
            .repeated(count);
    }

    /// Every sale is whole, none is there twice, and the stock is what they leave.
    static void checkWhole(const CliTill &till, qsizetype count)
    {
        QSet<QString> receipts;
        QHash<QString, int> lastOfDay;
        const QList<QJsonObject> sales = till.run({"sales"}).objects();
        for (const QJsonObject &sale : sales) {
            QCOMPARE(sale["total"], "8.10");
            QCOMPARE(sale["lines"].toArray().size() + sale["payments"].toArray().size(), 3);
            receipts << sale["receipt"].toString();
            int &last = lastOfDay[sale["business_day"].toString()];
            last = std::max(last, sale["receipt"].toString().section(u'-', 2).toInt());
        }
        QCOMPARE(sales.size(), count);
        QCOMPARE(receipts.size(), count);
        QCOMPARE(std::accumulate(lastOfDay.begin(), lastOfDay.end(), 0), count);
        QCOMPARE(till.run({"products", "--search", "JAM"}).field("stock"), QString::number(100 - 2 * count));
    }

private slots:
    void initTestCase()
    {
        const quint32 seed = qEnvironmentVariableIsSet("EVERTILL_SEED")
                                 ? qEnvironmentVariableIntValue("EVERTILL_SEED")
                                 : QRandomGenerator::global()->bounded(1'000'000);
        qInfo("EVERTILL_SEED=%u", seed);
        m_dice.seed(seed);
    }

    void killedWhileSelling()
    {
        constexpr int kills = 25;
        const CliTill till;
        till.open(threeProducts);
        const QString input = writeFile(till.path("baskets.jsonl"), baskets(20'000));
        QList<QJsonObject> reported;
        for (int round = 0; round < kills; ++round) {
            const auto selling = startProgram(till.command({"sell", input}));
            QVERIFY(selling->waitForReadyRead(patienceMs));
            QThread::usleep(m_dice.bounded(60'000));
            selling->kill();
            const Finished killed = finish(*selling);
            QCOMPARE(killed.status, -1);
            reported << killed.objects();
        }

        const QList<QJsonObject> kept = till.run({"sales"}).objects();
        for (const QJsonObject &receipt : std::as_const(reported))
            QVERIFY2(kept.contains(receipt), qPrintable(receipt["receipt"].toString()));
        // A kill can fall between a sale's commit and its receipt.
        QVERIFY(kept.size() <= reported.size() + kills);
        checkWhole(till, kept.size());
    }

    void killedWhileSyncing()
    {
        constexpr int rounds = 16;
        constexpr int salesEach = 150;
        TestServer server;
        const auto tenant = server.newTenant();
        const CliTill seller;
        const CliTill reader;
        seller.open(threeProducts);
        seller.run({"join", "--server", server.url(), "--code", tenant.code}).field("till");
        reader.run({"join", "--server", server.url(), "--code", server.invite(tenant)}).field("till");

        // The kills are spread over the time that an undisturbed sync takes on this machine.
        seller.run({"sell"}, baskets(salesEach)).field("id");
        QElapsedTimer timer;
        timer.start();
        QCOMPARE(seller.run({"sync"}).field("pending"), "0");
        const qint64 spanUs = timer.nsecsElapsed() / 1000;

        int interrupted = 0;
        for (int round = 1; round < rounds; ++round) {
            seller.run({"sell"}, baskets(salesEach)).field("id");
            for (const CliTill *till : {&seller, &reader}) {
                const auto syncing = startProgram(till->command({"sync"}));
                QThread::usleep(m_dice.bounded(spanUs * 3 / 2));
                const bool serversTurn = till == &seller && round % 4 == 0;
                if (serversTurn)
                    server.kill();
                else
                    syncing->kill();
                interrupted += finish(*syncing).status == 0 ? 0 : 1;
                if (serversTurn)
                    server.start();
            }
        }
        QVERIFY(interrupted > 0);

        QCOMPARE(seller.run({"sync"}).field("parked"), "0");
        QCOMPARE(reader.run({"sync"}).status, 0);
        constexpr int sales = rounds * salesEach;
        checkWhole(seller, sales);
        checkWhole(reader, sales);
        QCOMPARE(server.sql(tenant, "SELECT count(*), count(DISTINCT receipt), (SELECT count(*) FROM sale_lines),"
                                    " (SELECT sum(qty) FROM stock_level) FROM sales"),
                 QString("%1|%1|%2|%3").arg(sales).arg(2 * sales).arg(300 - 3 * sales));
    }
};

EVERTILL_TEST(CrashTest)

} // namespace evertill

#include "CrashTest.moc"
