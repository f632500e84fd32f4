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

    /// Pays for tea and jam with 1.00 in cash and then by a terminal, whose charges it notes by their attempts' ids.
    static void payByTerminal(TestTill &till, Checkout &checkout, QSet<QString> &charged)
    {
        if (const std::optional<Tender> open = checkout.openAttempt(); open && charged.contains(open->id)) {
            checkout.attemptWasPaid(till.owner).value();
            return;
        }
        if (checkout.openAttempt())
            checkout.attemptWasNotPaid();
        for (const BasketLine &line : till.basket({"TEA", "JAM"}).lines.mid(checkout.basket().lines.size()))
            checkout.add(line);
        checkout.beginPayment(till.owner);
        if (checkout.basket().paid.isEmpty())
            checkout.take(till.owner, {"cash", Money{100}}, Checkout::Shortfall::IsPart);
        if (checkout.bill().due == Money()) {
            checkout.take(till.owner, {"cash"}, Checkout::Shortfall::IsMistake).value();
            return;
        }
        checkout.beginAttempt(till.owner, {"card"});
        charged << checkout.openAttempt().value().id;
        checkout.attemptWasPaid(till.owner).value();
    }

private slots:
    void aCutAtAnyPointOfAPaymentIsResolvedAtTheNextStart()
    {
        TestTill till;
        till.found();
        QSet<QString> charged;
        QSet<QString> statesFound;
        for (int operations = 0;; ++operations) {
            till.close();
            bool isCut = false;
            {
                PowerCut cut(operations, quint32(operations));
                std::ignore = attempt([&] {
                    till.reopen();
                    Checkout checkout(*till.replica);
                    payByTerminal(till, checkout, charged);
                });
                isCut = cut.hasHappened();
                till.close();
                cut.leaveDisk();
            }
            till.reopen();
            Checkout checkout(*till.replica);
            statesFound << QString("%1 paid, %2 asked")
                               .arg(checkout.basket().paid.size())
                               .arg(checkout.openAttempt().has_value());
            if (!checkout.basket().isBlank())
                payByTerminal(till, checkout, charged);
            QCOMPARE(till.count("sales WHERE total = 5600"), charged.size());
            QCOMPARE(till.count("payments"), 2 * charged.size());
            QCOMPARE(
                till.count(QString("payments WHERE amount = 4600 AND id IN ('%1')").arg(charged.values().join("', '"))),
                charged.size());
            if (!isCut)
                break;
        }
        QCOMPARE(statesFound,
                 QSet<QString>({"0 paid, 0 asked", "1 paid, 0 asked", "1 paid, 1 asked", "2 paid, 0 asked"}));
    }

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
