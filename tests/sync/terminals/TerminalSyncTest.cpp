#include "models/schema/ShopSchema.h"
#include "sync/replica/recovery/Backups.h"
#include "tests/support/TestTerminal.h"

namespace evertill {

class TerminalSyncTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    /// Makes `copy` what the till is at that step of a sale, which the till itself then finishes.
    static void copyDuringSale(TestTerminal &terminal, int step, TestTill &copy)
    {
        const QTemporaryDir folder;
        terminal.simulator->setOptions({.fault = [&](int each) {
            if (each == step)
                copyFolder(terminal.till.path(""), folder.path());
            return TestTerminal::Fault::None;
        }});
        must(terminal.sell({"TEA"}));
        terminal.simulator->setOptions({});
        copy.becomeCopyOf(folder.path());
        copy.owner = terminal.till.owner;
    }

    static TerminalOutcome recoverOn(TestTill &till)
    {
        Checkout checkout(*till.replica);
        ScriptTerminal script(*till.replica, checkout, makeTerminal);
        TerminalOutcome outcome = script.recover(till.owner);
        script.shown();
        return outcome;
    }

private slots:
    void anotherTillSeesTheSlipTheNoticeAndRefundsOnItsOwnTerminal()
    {
        TwoTills tills(m_server);
        TestTerminal first(tills.first, zvtProtocol);
        TestTerminal second(tills.second, zvtProtocol);
        const Sale sale = must(first.sell({"TEA", "JAM"}));
        first.simulator->chargeByHand({1});
        first.closeShift();
        tills.syncBoth();
        QCOMPARE(tills.second.contents(), tills.first.contents());
        must(second.refund(sale, {0, 1}));
        QCOMPARE(second.charged(), -250);
        must(dismissFlags(*tills.second.replica, tills.second.owner,
                          {tills.second.flags(terminalDayEvent).value(0).id}));
        tills.syncBoth();
        QVERIFY(tills.first.flags(terminalDayEvent).isEmpty());
    }

    void aCopyFromTheMiddleOfAPaymentNeverMakesASecondSaleUnseen_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<int>("step");
        QTest::addColumn<bool>("syncsFirst");
        for (const bool syncsFirst : {false, true}) {
            for (const int step : {0, 8, 12, 13})
                QTest::addRow("zvt %d %d", step, int(syncsFirst)) << "zvt" << step << syncsFirst;
            for (const int step : {0, 1})
                QTest::addRow("adyen %d %d", step, int(syncsFirst)) << "adyen" << step << syncsFirst;
        }
    }
    void aCopyFromTheMiddleOfAPaymentNeverMakesASecondSaleUnseen()
    {
        QFETCH(QString, protocol);
        QFETCH(int, step);
        QFETCH(bool, syncsFirst);
        TwoTills tills(m_server);
        TestTerminal terminal(tills.first, protocol);
        TestTill copy;
        copyDuringSale(terminal, step, copy);
        must(tills.first.sync());
        if (syncsFirst)
            must(copy.sync());
        const TerminalOutcome outcome = recoverOn(copy);
        QVERIFY(outcome.kind != TerminalOutcome::Unknown);
        must(copy.sync());
        must(copy.sync());
        tills.syncBoth();

        QCOMPARE(terminal.charged(), 310);
        // Nothing tells a copied disk that it is one, so only the server can see what it has done offline.
        const qint64 doubled = !syncsFirst && outcome.sale ? 1 : 0;
        QCOMPARE(tills.second.flags("charge_in_two_sales").size(), doubled);
        QCOMPARE(tills.second.count("sales"), 1 + doubled);
        QCOMPARE(copy.count("sales"), 1 + doubled);
    }

    void aBackupFromTheMiddleOfAPaymentWaitsForASync()
    {
        TwoTills tills(m_server);
        TestTerminal terminal(tills.first, adyenProtocol);
        terminal.simulator->setOptions({.forgets = true, .fault = TestTerminal::at(2)});
        QVERIFY(!terminal.sell({"TEA"}));
        const QString backup = must(Backups(tills.first.replica->source()).make(*tills.first.replica)).path;
        terminal.simulator->setOptions({});
        QVERIFY(terminal.recover().sale);
        must(tills.first.sync());

        TestTill restored;
        restored.close();
        QDir(restored.folderPath()).removeRecursively();
        QFile::remove(restored.keyFile());
        restored.folder = must(DataFolder::hold(restored.folderPath(), shopSchema(), restored.environment));
        restored.replica = must(restored.folder->restore(backup, tills.first.replica->source().key.recoveryCode(),
                                                         {KeyKeeper::Kind::File, restored.keyFile()}));
        restored.owner = tills.first.owner;
        QVERIFY(recoverOn(restored).message.contains("restored from a backup"));
        must(restored.sync());
        QCOMPARE(recoverOn(restored).sale.value().receipt, tills.first.receipts().value(0));
        QCOMPARE(restored.count("sales"), 1);
    }

    void onePaymentInTwoSalesIsFlagged()
    {
        TwoTills tills(m_server);
        TestTerminal terminal(tills.first, zvtProtocol);
        must(terminal.simulator->settings().save(*tills.second.replica, tills.second.owner));
        // One till's request is lost. Before it asks about that, another takes the same amount on the same terminal.
        const auto isKilled = std::make_shared<std::atomic<bool>>(false);
        terminal.controls.isStopped = [=] { return isKilled->load(); };
        terminal.simulator->setOptions({.fault = [=](int step) {
            *isKilled = step >= 8;
            return *isKilled ? TestTerminal::Fault::Drop : TestTerminal::Fault::None;
        }});
        QVERIFY(!terminal.sell({"TEA"}));
        terminal.simulator->setOptions({});
        Checkout checkout(*tills.second.replica);
        ScriptTerminal(*tills.second.replica, checkout, makeTerminal)
            .sell(tills.second.owner, tills.second.basket({"TEA"}), {TestTerminal::card()});
        QCOMPARE(recoverOn(tills.first).kind, TerminalOutcome::Paid);
        tills.syncBoth();
        QCOMPARE(tills.first.flags("charge_in_two_sales").value(0).headline,
                 "One card payment of £3.10 is on two receipts");
    }
};

EVERTILL_TEST(TerminalSyncTest)

} // namespace evertill

#include "TerminalSyncTest.moc"
