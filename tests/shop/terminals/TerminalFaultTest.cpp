#include "tests/support/PowerCut.h"
#include "tests/support/TestTerminal.h"

namespace evertill {

/// Breaks each exchange at each of its steps. Afterwards the terminal's charges must equal the till's.
class TerminalFaultTest : public QObject
{
    Q_OBJECT

    using Fault = TerminalSimulator::Fault;
    using Options = TerminalSimulator::Options;
    /// Does what comes before the exchange, and gives the exchange.
    using Scene = std::function<std::function<void()>(TestTerminal &)>;

    static Scene sceneNamed(const QString &name)
    {
        return [name](TestTerminal &terminal) -> std::function<void()> {
            if (name == u"sale")
                return [&terminal] { std::ignore = terminal.sell({"TEA"}); };
            if (name == u"split")
                return [&terminal] {
                    std::ignore = terminal.sell(
                        {"TEA", "JAM"}, {TestTerminal::card(Money{200}), {"cash", Money{100}}, TestTerminal::card()});
                };
            return [&terminal, name, sale = must(terminal.sell({"TEA", "JAM"}))] {
                std::ignore = terminal.refund(sale, {1, name == u"reversal" ? 1 : 0});
            };
        };
    }

    static void addRows(const QStringList &scenes)
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<bool>("keeps");
        QTest::addColumn<QString>("scene");
        for (const QString &scene : scenes) {
            QTest::addRow("zvt %s", qPrintable(scene)) << "zvt" << false << scene;
            QTest::addRow("zvt that keeps, %s", qPrintable(scene)) << "zvt" << true << scene;
            QTest::addRow("adyen %s", qPrintable(scene)) << "adyen" << false << scene;
        }
    }

    /// `kind` is Drop for a till that is killed too. Only a reply that was tampered with may need a person.
    static void breakEachStep(Fault kind, bool kills = false)
    {
        QFETCH(QString, protocol);
        QFETCH(bool, keeps);
        QFETCH(QString, scene);
        TestTill till;
        till.found();
        TestTerminal terminal(till, protocol);
        const Options sound{.printsBlocks = true, .keepsUnacknowledged = keeps};
        const TerminalControls unhurried{.promptly = 2s};
        // An earlier payment of the same amount is the one to mistake it for.
        must(terminal.sell({"TEA"}));
        int steps = 0;
        QSet<bool> moved;
        for (int step = -1; step < steps; ++step) {
            const auto exchange = sceneNamed(scene)(terminal);
            const qint64 before = terminal.charged();
            const auto isKilled = std::make_shared<std::atomic<bool>>(false);
            Options faulty = sound;
            faulty.lateness = 250ms;
            faulty.fault = [=](int each) {
                *isKilled = *isKilled || (kills && each == step);
                return each == step && !kills ? kind : Fault::None;
            };
            terminal.simulator->setOptions(faulty);
            terminal.controls = step < 0 ? unhurried : TerminalControls{.promptly = 80ms, .patiently = 160ms};
            terminal.controls.isStopped = [=] { return isKilled->load(); };
            exchange();
            moved << (terminal.charged() != before);
            steps = step < 0 ? terminal.simulator->steps() : steps;

            terminal.simulator->setOptions(sound);
            terminal.controls = unhurried;
            if (terminal.recover().kind == TerminalOutcome::Unknown) {
                QVERIFY2(kind != Fault::Drop && kind != Fault::Late, qPrintable(QString("asked at step %1").arg(step)));
                terminal.decide(terminal.charged() != terminal.recorded());
            }
            QVERIFY2(terminal.charged() == terminal.recorded(), qPrintable(QString("step %1").arg(step)));
            QVERIFY(Checkout(*till.replica).basket().isBlank());
        }
        QVERIFY(steps >= 3 && moved.contains(true) && (kind != Fault::Drop || moved.contains(false)));
        QVERIFY(!terminal.closeShift().differs());
    }

private slots:
    void theLineDrops_data() { addRows({"sale", "split", "refund", "reversal"}); }
    void theLineDrops() { breakEachStep(Fault::Drop); }
    void theTillIsKilled_data() { addRows({"sale", "split", "refund", "reversal"}); }
    void theTillIsKilled() { breakEachStep(Fault::Drop, true); }
    void aReplyIsLate_data() { addRows({"sale", "reversal"}); }
    void aReplyIsLate() { breakEachStep(Fault::Late); }
    void aReplyIsGarbled_data() { addRows({"sale", "refund"}); }
    void aReplyIsGarbled() { breakEachStep(Fault::Garble); }
    void aReplyIsForMore_data() { addRows({"sale", "refund"}); }
    void aReplyIsForMore() { breakEachStep(Fault::LargerAmount); }
    void aReplyIsForLess_data() { addRows({"sale", "refund"}); }
    void aReplyIsForLess() { breakEachStep(Fault::SmallerAmount); }

    void thePowerFails_data() { addRows({"sale", "refund"}); }
    void thePowerFails()
    {
        QFETCH(QString, protocol);
        QFETCH(bool, keeps);
        QFETCH(QString, scene);
        TestTill till;
        till.found();
        TestTerminal terminal(till, protocol);
        terminal.simulator->setOptions({.keepsUnacknowledged = keeps});
        terminal.controls.promptly = 1s;
        must(terminal.sell({"TEA"}));
        QSet<int> outcomes;
        // A commit takes more operations than this, so each of them is still cut.
        constexpr int stride = 5;
        for (int operations = 0, isCut = 1; isCut != 0; operations += stride) {
            const auto exchange = sceneNamed(scene)(terminal);
            till.close();
            {
                PowerCut cut(operations, quint32(operations));
                terminal.controls.isStopped = [&] { return cut.hasHappened(); };
                if (attempt([&] { till.reopen(); }))
                    exchange();
                isCut = cut.hasHappened() ? 1 : 0;
                till.close();
                cut.leaveDisk();
            }
            terminal.controls.isStopped = [] { return false; };
            till.reopen();
            outcomes << terminal.recover().kind;
            QVERIFY2(terminal.charged() == terminal.recorded(), qPrintable(QString::number(operations)));
        }
        QCOMPARE(outcomes, QSet<int>({TerminalOutcome::None, TerminalOutcome::NotPaid, TerminalOutcome::Paid}));
    }

    void aTillFromAnOlderCopyNeitherReversesNorAdoptsTheLastPayment_data() { addRows({"sale"}); }
    void aTillFromAnOlderCopyNeitherReversesNorAdoptsTheLastPayment()
    {
        QFETCH(QString, protocol);
        QFETCH(bool, keeps);
        TestTill till;
        till.found();
        TestTerminal terminal(till, protocol);
        terminal.controls.promptly = 1s;
        must(terminal.sell({"JAM"}));
        const QTemporaryDir copy;
        till.close();
        copyFolder(till.path(""), copy.path());
        till.reopen();
        must(terminal.sell({"TEA"}));
        till.becomeCopyOf(copy.path());
        if (!till.replica)
            till.reopen();

        // The request arrives, and nothing more.
        terminal.simulator->setOptions(
            {.keepsUnacknowledged = keeps, .fault = TestTerminal::at(protocol == u"zvt" ? 10 : 1)});
        QVERIFY_REFUSED(terminal.sell({"TEA"}), ErrorCode::Invalid, "did not go through");
        must(terminal.sell({"BUN"}));
        QCOMPARE(terminal.charged(), 250 + 310 + 95);
        // The sale that was lost with the old till shows at the end of the day.
        QCOMPARE(terminal.closeShift().difference().minor, 310);
        QCOMPARE(till.flags(terminalDayEvent).size(), 1);
    }
};

EVERTILL_TEST(TerminalFaultTest)

} // namespace evertill

#include "TerminalFaultTest.moc"
