#include "tests/support/TestTerminal.h"

#include <QDirIterator>
#include <csignal>

namespace evertill {

class CliTerminalTest : public QObject
{
    Q_OBJECT

    using Fault = TerminalSimulator::Fault;

    static constexpr auto teaByCard = R"({"lines":[{"sku":"TEA"}],"payments":[{"kind":"terminal"}]})";

    static std::unique_ptr<TerminalSimulator> equip(const CliTill &till, const QString &protocol)
    {
        till.open(threeProducts);
        auto simulator = TerminalSimulator::start(protocol, {"GBP"});
        const TerminalSettings settings = simulator->settings();
        QStringList arguments{"terminal", "set", protocol, settings.address};
        if (protocol == adyenProtocol)
            arguments << "--id" << settings.terminalId << "--key-id" << settings.keyId << "--root"
                      << writeFile(till.path("root.pem"), settings.authority);
        runProgram(till.command(arguments), {}, {"EVERTILL_TERMINAL_SECRET=" + settings.secret}).field("protocol");
        return simulator;
    }

private slots:
    void aScriptThatIsKilledAndSendsAgainChargesOnce_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addRow("zvt") << "zvt";
        QTest::addRow("adyen") << "adyen";
    }
    void aScriptThatIsKilledAndSendsAgainChargesOnce()
    {
        QFETCH(QString, protocol);
        const CliTill till;
        const auto simulator = equip(till, protocol);
        till.run({"sell"}, teaByCard).field("receipt");
        simulator->setOptions({.printsBlocks = true});
        till.run({"sell"}, teaByCard).field("receipt");
        QCOMPARE(simulator->charged().minor, 620);
        // The last step of ZVT comes after the till has all that it needs.
        const int steps = simulator->steps() - (protocol == zvtProtocol ? 1 : 0);
        QSet<int> statuses;
        for (int step = 0; step < steps; ++step) {
            const auto process = startProgram(till.command({"sell"}));
            simulator->setOptions({.printsBlocks = true, .fault = [step, id = pid_t(process->processId())](int each) {
                                       if (each == step && id > 0)
                                           ::kill(id, SIGKILL);
                                       return Fault::None;
                                   }});
            QCOMPARE(finish(*process, teaByCard).status, -1);
            simulator->setOptions({.printsBlocks = true});
            const Finished again = till.run({"sell"}, teaByCard);
            statuses << again.status;
            QCOMPARE(again.objects().size(), 1);
            QCOMPARE(again.objects().first()[u"payments"][0][u"kind"], "terminal");
            QCOMPARE(simulator->charged().minor, 310 * (step + 3));
        }
        QCOMPARE(statuses, QSet<int>({0, 1}));
        QCOMPARE(till.run({"sales"}).objects().size(), steps + 2);
        QCOMPARE(till.run({"terminal", "recover"}).field("outcome"), "none");
        QCOMPARE(till.run({"shift", "close", "--counted", "0"}).objects().value(0).value(u"terminal")[u"difference"],
                 "0.00");
    }

    void anUnknownOutcomeStopsSalesUntilSomeoneSays()
    {
        const CliTill till;
        const auto simulator = equip(till, "zvt");
        simulator->setOptions({.keepsUnacknowledged = true, .forgets = true, .fault = TestTerminal::at(10)});
        QCOMPARE(till.run({"sell"}, teaByCard).status, 1);
        QCOMPARE(till.run({"terminal", "recover"}).field("outcome"), "unknown");
        const Finished cash = till.run({"sell"}, R"({"lines":[{"sku":"JAM"}]})");
        QVERIFY(cash.status == 1 && cash.messages.contains("terminal recover --paid"));
        const QString receipt = till.run({"terminal", "recover", "--paid"}).field("receipt");
        QCOMPARE(till.run({"sales"}).objects().size(), 1);

        const QJsonValue payment = till.run({"refund", receipt, "--by-hand"}).objects().value(0).value(u"payments")[0];
        QVERIFY(payment[u"kind"] == "card" && payment[u"by_hand"] == true);
        QCOMPARE(simulator->charged().minor, 310);
    }

    void theSimulatorRefusesWhatIsNoNumber()
    {
        for (const QString option : {"--port=many", "--port=70000", "--seconds=-1"}) {
            const Finished refused = runProgram({programPath("evertill-cli"), "terminal", "simulate", "zvt", option});
            QCOMPARE(refused.status, 2);
            QVERIFY(refused.messages.contains("takes a whole number from 0 to"));
        }
    }

    void thePassphraseIsNowhereButInTheDatabase()
    {
        const CliTill till;
        const auto simulator = equip(till, "adyen");
        simulator->setOptions({.fault = TestTerminal::at(2)});
        QByteArray seen = till.run({"sell"}, teaByCard).output + till.run({"terminal", "show"}).output
                          + till.run({"terminal", "test"}).output + till.run({"settings"}).output;
        QCOMPARE(till.run({"support-bundle", till.path("bundle.zip")}).status, 0);
        for (QDirIterator files(till.folder(), QDir::Files, QDirIterator::Subdirectories); files.hasNext();)
            seen += readFile(files.next());
        QVERIFY(seen.contains("V400m-000000001") && !seen.contains(simulator->settings().secret.toUtf8()));
    }
};

EVERTILL_TEST(CliTerminalTest)

} // namespace evertill

#include "CliTerminalTest.moc"
