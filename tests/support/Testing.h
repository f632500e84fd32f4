#pragma once

#include "sync/protocol/Environment.h"
#include "sync/protocol/Result.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRandomGenerator>
#include <QTest>

#include <atomic>
#include <functional>
#include <mutex>

/// Lets the folder's test program run this class by name.
#define EVERTILL_TEST(Class)                                                                                           \
    const bool registered##Class = registerTest(#Class, [] { return std::make_unique<Class>(); });

/// Checks that a Result failed with that code, and that its message holds those words.
#define QVERIFY_REFUSED(result, wantedCode, words)                                                                     \
    do {                                                                                                               \
        const auto &refused = (result);                                                                                \
        QVERIFY2(!refused, "It succeeded.");                                                                           \
        QVERIFY2(refused.error().code == (wantedCode) && refused.error().message.contains(words),                      \
                 qPrintable(refused.error().message));                                                                 \
    } while (false)

namespace evertill {

using namespace std::chrono_literals;

/// Only a test that is failing ever waits this long, so it is generous to slow machines. EVERTILL_PATIENCE gives
/// another number of seconds, for working on a test that fails.
inline const int patienceMs = 1000 * qEnvironmentVariable("EVERTILL_PATIENCE", "60").toInt();

bool registerTest(const QString &name, const std::function<std::unique_ptr<QObject>()> &make);
/// Runs the class that the first argument names, with the rest as Qt Test's own.
int runTests(QStringList arguments);

class ManualClock : public Clock
{
public:
    Instant now() const override { return m_now; }
    Uptime uptime() const override { return {QString::number(m_boots), m_uptime}; }
    /// As a person would: no time passes.
    void set(const QString &instant) { m_now = parseInstant(instant); }
    void advance(std::chrono::milliseconds step)
    {
        m_now = now() + step;
        m_uptime = m_uptime.load() + std::max(step, 0ms);
    }
    /// The computer restarts.
    void restart()
    {
        ++m_boots;
        m_uptime = 0ms;
    }

private:
    std::atomic<Instant> m_now = parseInstant("2026-03-14T10:00:00.000Z");
    std::atomic<std::chrono::milliseconds> m_uptime = 0ms;
    std::atomic<int> m_boots = 0;
};

class SeededRandom : public Random
{
public:
    explicit SeededRandom(quint32 seed) : m_dice(seed) {}
    quint64 next() override
    {
        const std::lock_guard guard(m_mutex);
        return m_dice.generate64();
    }

private:
    std::mutex m_mutex;
    QRandomGenerator m_dice;
};

QByteArray readFile(const QString &path);
/// Gives the path.
QString writeFile(const QString &path, const QByteArray &bytes);

} // namespace evertill
