#include "tests/support/PowerCut.h"
#include "models/shop/selling/Checkout.h"
#include "sync/replica/outbox/Outbox.h"
#include "tests/support/TestTill.h"

namespace evertill {

class PowerCutTest : public QObject
{
    Q_OBJECT

    /// Sells until the power fails, and gives the receipts that were shown. Closing now and then makes checkpoints.
    static QStringList sellUntilCut(TestTill &till, quint32 seed, const QString &synchronous)
    {
        till.close();
        QStringList shown;
        PowerCut cut(QRandomGenerator(seed).bounded(700), seed);
        std::ignore = attempt([&] {
            while (!cut.hasHappened()) {
                till.reopen();
                // The setting cannot change within a transaction.
                must(till.replica->read([&](Transaction &transaction) {
                    for (const QString &statement :
                         synchronous.isEmpty() ? QStringList()
                                               : QStringList{"COMMIT", "PRAGMA synchronous = " + synchronous, "BEGIN"})
                        transaction.sql.run(statement);
                }));
                for (int count = 0; count < 4; ++count)
                    shown << till.sell({"TEA", "JAM"}).receipt;
            }
        });
        till.close();
        cut.leaveDisk();
        return shown;
    }

    /// Empty if all is well. A sale that was not shown may be there, but only whole.
    static QString faultAfterCut(TestTill &till, const QStringList &shown)
    {
        till.reopen();
        const QStringList held = till.receipts();
        for (const QString &receipt : shown) {
            if (!held.contains(receipt))
                return receipt + " is missing";
        }
        const qint64 sales = held.size();
        const bool isWhole =
            till.count("sale_lines") == 2 * sales && till.count("payments") == sales
            && till.stock("TEA") == QString::number(100 - sales)
            && till.read([](Transaction &transaction) { return Outbox(transaction).pendingCount("sale"); }) == sales
            && (held.isEmpty() || held.last().right(4).toInt() == sales);
        if (!isWhole)
            return "a sale is there in part";
        return till
            .read([](Transaction &transaction) { return transaction.sql.value("PRAGMA integrity_check").toString(); })
            .remove("ok");
    }

private slots:
    void everySaleThatWasShownIsThere()
    {
        TestTill till;
        till.found();
        qsizetype shownInAll = 0;
        for (quint32 seed = 1; seed <= 150; ++seed) {
            const QStringList shown = sellUntilCut(till, seed, {});
            shownInAll += shown.size();
            QCOMPARE(faultAfterCut(till, shown), "");
        }
        QVERIFY(shownInAll > 300);
    }

    void theSameCutsLoseSalesIfCommitsAreNotSynced()
    {
        TestTill till;
        till.found();
        QString fault;
        for (quint32 seed = 1; seed <= 20 && fault.isEmpty(); ++seed)
            fault = faultAfterCut(till, sellUntilCut(till, seed, "NORMAL"));
        QVERIFY2(fault.endsWith("is missing"), qPrintable(fault));
    }
};

EVERTILL_TEST(PowerCutTest)

} // namespace evertill

#include "PowerCutTest.moc"
