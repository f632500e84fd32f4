#include "tests/simulator/Simulation.h"

namespace evertill {

/// EVERTILL_SEEDS names other seeds than the usual, as in "1-2000". A single one also prints all that happens.
class SimulatorTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<SimServer> m_server;
    std::unique_ptr<SimStart> m_start;

private slots:
    void initTestCase()
    {
        QHashSeed::setDeterministicGlobalSeed();
        m_server = std::make_unique<SimServer>();
        m_start = std::make_unique<SimStart>(*m_server);
    }

    void everySeedEndsWithAllInAgreement()
    {
        const QStringList range = qEnvironmentVariable("EVERTILL_SEEDS", "1-45").split(u'-');
        const quint32 first = range.first().toUInt();
        const quint32 last = range.last().toUInt();
        QVERIFY2(first > 0 && first <= last, "EVERTILL_SEEDS must be a seed from 1, or a range such as 1-2000.");

        QMap<QString, qint64> counts;
        qint64 faults = 0;
        QStringList failed;
        for (quint32 seed = first; seed <= last; ++seed) {
            if (seed % 10 == 0)
                m_server->vacuum();
            Simulation simulation(*m_server, *m_start, seed);
            const QStringList wrong = simulation.run();
            if (first == last)
                qInfo("%s", qPrintable(simulation.trace().join(u'\n')));
            if (!wrong.isEmpty()) {
                failed << QString::number(seed);
                qInfo("Seed %u: %s", seed, qPrintable(wrong.mid(0, first == last ? 20 : 2).join(u'\n')));
            }
            for (auto fault = simulation.faults().begin(); fault != simulation.faults().end(); ++fault) {
                counts[fault.key()] += *fault;
                faults += fault.key().startsWith(u'(') ? 0 : *fault;
            }
            counts["(sales and refunds)"] += simulation.ledger().saleCount();
            counts["(edits)"] += simulation.ledger().editCount();
            counts["(decisions on prices)"] += simulation.ledger().rulingCount();
            counts["(entries that only a carrier brought)"] +=
                m_server->query("SELECT FROM sync_verdicts WHERE carried_by IS NOT NULL").size();
            counts["(holds)"] += m_server->query("SELECT FROM balance_holds").size();
            counts["(overspends flagged)"] += m_server->query("SELECT FROM sync_flags WHERE kind = 'overspent'").size();
            counts["(parked at the end)"] += m_server->query("SELECT FROM sync_parked").size();
        }
        for (auto count = counts.cbegin(); count != counts.cend(); ++count)
            qInfo("%8lld %s", *count, qPrintable(count.key()));
        qInfo("%u seeds, %lld faults", last - first + 1, faults);
        QVERIFY2(failed.isEmpty(), qPrintable("These seeds fail: " + failed.join(u' ')));
    }

    void aSeedReplaysExactly()
    {
        const auto traceOf = [&](quint32 seed) {
            Simulation simulation(*m_server, *m_start, seed);
            simulation.run();
            return simulation.trace();
        };
        const QStringList first = traceOf(7);
        QVERIFY(traceOf(8) != first);
        QCOMPARE(traceOf(7), first);
    }
};

EVERTILL_TEST(SimulatorTest)

} // namespace evertill

#include "SimulatorTest.moc"
