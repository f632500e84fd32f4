#include "models/schema/ShopSchema.h"
#include "models/shop/setup/AfterRebuild.h"
#include "models/shop/setup/Joining.h"
#include "models/shop/staff/People.h"
#include "sync/replica/recovery/Backups.h"
#include "sync/replica/recovery/PageFile.h"
#include "sync/server/access/Enrolments.h"
#include "tests/simulator/SimNetwork.h"
#include "tests/support/TestTill.h"

#include <QDir>

namespace evertill {

/// Spoils each page of a small till in turn, and follows its work to the server.
class EveryPageTest : public QObject
{
    Q_OBJECT

    static constexpr auto serverState =
        "SELECT (SELECT string_agg(receipt || ' ' || trim_scale(total) || ' ' || (SELECT count(*) FROM sale_lines WHERE sale_id = sales.id)"
        "         || (SELECT trim_scale(sum(amount)) FROM payments WHERE sale_id = sales.id), ', ' ORDER BY receipt) FROM sales),"
        " (SELECT string_agg(sku || ' ' || trim_scale(price) || ' ' || md5(coalesce(description, '')) || ' '"
        "         || coalesce((SELECT trim_scale(qty) FROM stock_level WHERE product_id = products.id), 0),"
        "         ', ' ORDER BY sku) FROM products),"
        " (SELECT count(*) FROM barcodes), (SELECT count(*) FROM shifts), (SELECT count(*) FROM devices),"
        " (SELECT count(*) FROM sync_parked), (SELECT count(*) FROM sync_conflicts)";

    SimServer m_server;
    SimServer::Image m_empty = m_server.save();
    QRandomGenerator m_dice{1};
    QMap<QString, qint64> m_faults;
    SimNetwork m_network{m_server, m_dice, m_faults};
    QString m_code;
    QString m_news;

    QString stateOfServer()
    {
        const PgRows state = m_server.query(serverState);
        QStringList parts;
        for (int column = 0; column < state.columnCount(); ++column)
            parts << state.text(0, column);
        return parts.join(u'\n');
    }

    void start(TestTill &till)
    {
        till.close();
        till.folder = must(DataFolder::hold(till.folderPath(), shopSchema(), till.environment));
        till.folder->rebuildIfDamaged(
            [this](Replica &replica, const Rebuilt &rebuilt) { m_news += finishRebuild(replica, rebuilt); });
        till.replica = must(till.folder->open(till.keyFile(), {}));
    }

    /// As a person would, who is told to start it again.
    void persist(TestTill &till, const std::function<void()> &work)
    {
        Result<> outcome = attempt(work);
        if (!outcome && outcome.error().code == ErrorCode::Damaged) {
            start(till);
            outcome = attempt(work);
        }
        must(outcome);
    }

    void reachServer(TestTill &till)
    {
        if (!till.status().joined) {
            if (m_news.contains("Passwords may have been lost"))
                must(
                    resetPassword(*till.replica, till.replica->source().key.recoveryCode(), ownerEmail, ownerPassword));
            must(joinServer(*till.replica, m_network, {"http://127.0.0.1:1", m_code, ownerEmail, ownerPassword}));
        }
        must(SyncCycle(*till.replica, must(ServerLink::of(*till.replica, m_network))).run());
    }

    static void trade(TestTill &till)
    {
        // The description and its entry run over several pages.
        till.import("sku,name,price,stock,barcode,description\nFIG,Figs,2,30,96385074,"
                    + QByteArray("Dried. ").repeated(1500) + '\n');
        for (int round = 1; round <= 4; ++round) {
            till.clock.advance(1s);
            till.sell({"TEA", "FIG"});
            till.set(round % 2 == 0 ? "FIG" : "JAM", {{"price", QString::number(round + 10)}});
            till.sell({"JAM"});
        }
    }

    void noPageHoldsTheOnlyCopyOfAnyWork(bool isJoined, bool backupFindsIt)
    {
        m_server.load(m_empty);
        const ServerContext context = m_server.context();
        m_code = must(context.database.transact(
            [&] { return createEnrolmentCode(context, createTenant(context, "Corner Shop"), {}); }));
        TestTill till;
        till.found();
        till.sell({"BUN"});
        if (isJoined)
            reachServer(till);
        trade(till);
        till.close();
        const QTemporaryDir sound;
        copyFolder(till.folderPath(), sound.path());
        const SimServer::Image before = m_server.save();
        start(till);
        reachServer(till);
        const QString wanted = stateOfServer();
        QCOMPARE(wanted.count("MAIN01-"), 9);

        const QByteArray database = readFile(sound.filePath("till.db"));
        int rebuilds = 0;
        for (qsizetype page = 0; page < database.size() / PageFile::pageBytes; ++page) {
            till.close();
            QVERIFY(QDir(till.folderPath()).removeRecursively());
            copyFolder(sound.path(), till.folderPath());
            // The first page's first bytes are the salt.
            writeFile(
                till.folderPath() + "/till.db",
                QByteArray(database).replace(page * PageFile::pageBytes + page * 997 % 4000, 64, QByteArray(64, 'x')));
            m_server.load(before);
            m_news.clear();
            const Result<> outcome = attempt([&] {
                start(till);
                if (backupFindsIt)
                    persist(till, [&] { must(Backups(till.replica->source()).make(*till.replica)); });
                persist(till, [&] { reachServer(till); });
            });
            const QString found = outcome ? stateOfServer() : outcome.error().message;
            QVERIFY2(found == wanted && !m_news.contains("may be missing"),
                     qPrintable(QString("Page %1. %2\n%3\ninstead of\n%4").arg(page + 1).arg(m_news, found, wanted)));
            rebuilds += m_news.isEmpty() ? 0 : 1;
        }
        QVERIFY(rebuilds > 30);
    }

    // Not rows of one function, since those share its limit of five minutes, and each new table adds pages.
private slots:
    void aloneAndFoundByTheDailyBackup() { noPageHoldsTheOnlyCopyOfAnyWork(false, true); }
    void aloneAndFoundWhileItJoins() { noPageHoldsTheOnlyCopyOfAnyWork(false, false); }
    void joined() { noPageHoldsTheOnlyCopyOfAnyWork(true, false); }
};

EVERTILL_TEST(EveryPageTest)

} // namespace evertill

#include "EveryPageTest.moc"
