#include "models/exchange/SheetWriter.h"
#include "models/exchange/books/JournalFiles.h"
#include "models/shop/chain/Overview.h"
#include "models/shop/shifts/Shifts.h"
#include "models/shop/stock/Stock.h"
#include "tests/support/Balances.h"
#include "tests/support/Chain.h"

namespace evertill {

/// Reports and the journal of a chain.
class BooksTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<Chain> m_chain;
    QDate m_day;

    Figures report(const QString &by, bool asksServer = true, const QString &storeId = {})
    {
        return must(makeReport(*m_chain->main.replica, m_chain->main.network, m_chain->main.owner,
                               {by, m_day, m_day.addDays(1), asksServer, storeId}));
    }

    Journal journal(bool asksServer = true, const QString &storeId = {})
    {
        return must(makeJournal(*m_chain->main.replica, m_chain->main.network, m_chain->main.owner,
                                {m_day, m_day.addDays(1), asksServer, storeId}));
    }

    static QString takingsOf(const Figures &figures)
    {
        return cellOf(figures, figures.afterTotals.isEmpty() ? "Total" : "Takings", "total");
    }

private slots:
    void initTestCase()
    {
        m_chain = std::make_unique<Chain>(m_server);
        m_day = QDate::currentDate().addDays(-5);
        m_chain->trade(m_day);
        m_chain->trade(m_day.addDays(1));
        for (TestTill *till : {&m_chain->main, &m_chain->north, &m_chain->south})
            till->setRightTime();
        m_chain->syncAll();
    }

    void everyReportEndsAtTheTakings()
    {
        // A store's day is 9.70 and 10.00 in cash, 3.49 by card, and 3.10 back.
        for (const QString by :
             {"day", "hour", "product", "category", "tax", "tender", "cashier", "store", "supplier", "customer"}) {
            QCOMPARE(by + takingsOf(report(by)), by + "120.54");
            QCOMPARE(by + takingsOf(report(by, false)), by + "40.18");
            QCOMPARE(by + takingsOf(report(by, true, Chain::storeOf(m_chain->north))), by + "40.18");
        }
        QCOMPARE(cellOf(report("tax"), "No tax", "total"), "11.88");
        QCOMPARE(cellOf(report("supplier"), "Leaf", "total"), "48.60");
        QCOMPARE(report("store").rows.size(), 3);
    }

    void hledgerAcceptsTheJournalAndAgreesWithTheReports()
    {
        TestTill &till = m_chain->main;
        must(saveBookSettings(*till.replica, till.owner, {{"cash", "1000"}, {"turnover 20", "4000"}}));
        writeJournal(journal(), JournalFormat::Hledger, till.path("books.journal"), till.clock.now());
        const Figures taxes = report("tax");
        const Figures tenders = report("tender");
        const auto credit = [&](const QString &row, const QString &column) {
            return u'-' + cellOf(taxes, row, column);
        };
        // The drawers also paid 12.00 out, and were 1.00 short.
        QCOMPARE(cellOf(tenders, "Cash", "total"), "99.60");
        const QMap<QString, QString> expected{{"assets:1000 cash", "86.60"},
                                              {"assets:card", cellOf(tenders, "Card", "total")},
                                              {"assets:paid out", "12.00"},
                                              {"expenses:over short", "1.00"},
                                              {"income:4000 turnover 20%", credit("Tax 20%", "net")},
                                              {"income:turnover 5%", credit("Tax 5%", "net")},
                                              {"income:turnover", credit("No tax", "net")},
                                              {"income:rounding", credit("Cash rounding", "total")},
                                              {"liabilities:tax 20%", credit("Tax 20%", "tax")},
                                              {"liabilities:tax 5%", credit("Tax 5%", "tax")},
                                              {"liabilities:gift card", "-60.00"}};
        const QMap<QString, QString> balances = hledgerBalances(till.path("books.journal"));
        QCOMPARE(balances.keys(), expected.keys());
        QCOMPARE(balances.values(), expected.values());
        QCOMPARE(journal().entries.size(), 6);
        QCOMPARE(journal(false).trialBalance.rows, journal(true, Chain::storeOf(till)).trialBalance.rows);

        writeFile(till.path("broken.journal"), readFile(till.path("books.journal")).replace("-10.00", "-10.01"));
        QVERIFY(!attempt([&] { hledgerBalances(till.path("broken.journal")); }));
    }

    void aShortageIsBookedOnTheDayOfItsCount()
    {
        TestTill till;
        till.found();
        till.clock.set("2026-03-31T17:00:00.000Z");
        must(openShift(*till.replica, till.owner, {10'000}));
        till.clock.advance(24h);
        must(closeShift(*till.replica, till.owner, {9'900}));
        const auto entriesOn = [&](QDate day) {
            return must(makeJournal(*till.replica, till.network, till.owner, {day, day})).entries.size();
        };
        QCOMPARE(entriesOn({2026, 3, 31}), 0);
        QCOMPARE(entriesOn({2026, 4, 1}), 1);
    }

    void datevNamesWhatItLacksAndThenBooksEveryPosting()
    {
        TestTill &till = m_chain->main;
        const ReportScope oneDay{m_day, m_day, true};
        const auto write = [&] {
            return attempt([&] {
                writeJournal(must(makeJournal(*till.replica, till.network, till.owner, oneDay)), JournalFormat::Datev,
                             till.path("EXTF.csv"), till.clock.now());
            });
        };
        QVERIFY(write().error().message.contains("adviser's number"));
        QVERIFY(!saveBookSettings(*till.replica, till.owner, {{"datev_adviser", "12"}}));
        must(saveBookSettings(*till.replica, till.owner, {{"datev_adviser", "1001"}, {"datev_client", "7"}}));
        QVERIFY(write().error().message.contains("Gift cards"));
        QMap<QString, QString> numbers{{"clearing", "1590"}};
        for (const QStringList &row : journal().trialBalance.rows)
            numbers.insert(row.first(), QString::number(2000 + numbers.size()));
        must(saveBookSettings(*till.replica, till.owner, numbers));
        must(write());

        const QList<QByteArray> lines = readFile(till.path("EXTF.csv")).trimmed().split('\n');
        QVERIFY(lines.first().startsWith("\"EXTF\";700;21;"));
        qint64 clearing = 0;
        for (const QByteArray &line : lines.mid(2)) {
            const QList<QByteArray> cells = line.split(';');
            QCOMPARE(cells.size(), lines.at(1).split(';').size());
            clearing += QByteArray(cells.first()).replace(",", "").toLongLong() * (cells.at(1) == "\"S\"" ? 1 : -1);
        }
        QCOMPARE(clearing, 0);
        QCOMPARE(lines.size() - 2,
                 postingsOf(must(makeJournal(*till.replica, till.network, till.owner, oneDay))).rows.size());
    }

    void anExportNamesItsStoreAndDays()
    {
        const Figures figures = report("tender", true, Chain::storeOf(m_chain->north));
        const QString days = m_day.toString(Qt::ISODate) + u',' + m_day.addDays(1).toString(Qt::ISODate);
        QCOMPARE(fileNameOf(figures), "Sales by tender NORTH " + QString(days).replace(u',', u' '));
        const QString path = m_chain->main.path("tenders.csv");
        must(writeFigures(path, figures));
        QVERIFY2(readFile(path).contains("6.98,NORTH," + days.toUtf8()), readFile(path));
        must(writeFigures(path, figures, QLocale("de_DE")));
        QVERIFY2(readFile(path).contains("6,98;NORTH;" + m_day.toString("dd.MM.yyyy").toUtf8()), readFile(path));
    }

    void stockIsValuedAsItWasOnAPastDay()
    {
        TestTill &till = m_chain->south;
        const auto valueOn = [&](QDate day, bool asksServer) {
            return cellOf(must(makeReport(*till.replica, till.network, till.owner,
                                          {"stock", day, day, asksServer, Chain::storeOf(till)})),
                          "Total", "cost");
        };
        const auto receive = [&](const QString &quantity, const QString &cost) {
            till.clock.advance(24h);
            const StockPaper paper{StockWork::Delivery,
                                   {},
                                   {{till.product("NUT"), must(parseQuantity(quantity)), must(parsePrice(cost))}}};
            must(till.replica->write([&](Transaction &transaction) { recordStock(transaction, till.owner, paper); }));
        };
        till.import("sku,name,price\nNUT,Nuts,5\n");
        till.clock.set(m_day.addDays(1).toString(Qt::ISODate) + "T12:00:00.000Z");
        receive("10", "1");
        receive("10", "3");
        till.setRightTime();
        must(till.sync());
        for (const bool asksServer : {false, true})
            QCOMPARE(valueOn(m_day.addDays(2), asksServer) + u' ' + valueOn(m_day.addDays(3), asksServer),
                     "10.00 40.00");
    }

    void aSilentTillIsNamed()
    {
        TestTill &till = m_chain->main;
        QVERIFY(!report("day").coverage.contains("NORTH01"));
        m_server.sql(m_chain->tenant,
                     "UPDATE devices SET last_seen_at = now() - interval '9 days' WHERE OURS AND store_code = 'NORTH'");
        QVERIFY2(report("day").coverage.contains("NORTH01"), qPrintable(report("day").coverage));
        QVERIFY(journal().trialBalance.coverage.contains("NORTH01"));
        for (const Figures &figures : {report("day"), postingsOf(journal())}) {
            must(writeFigures(till.path("silent.csv"), figures));
            QVERIFY(readFile(till.path("silent.csv")).contains("last heard: NORTH01"));
        }
        QVERIFY(!report("day", true, Chain::storeOf(till)).coverage.contains("NORTH01"));
        QStringList headlines;
        for (const Concern &concern : must(makeOverview(*till.replica, till.network, till.owner, true)).concerns)
            headlines << concern.headline;
        QVERIFY2(headlines.contains("NORTH01 is silent") && headlines.filter("were £1.00 short").size() == 1,
                 qPrintable(headlines.join(u'\n')));
    }
};

EVERTILL_TEST(BooksTest)

} // namespace evertill

#include "BooksTest.moc"
