#include "app/devices/scanner/ScanFilter.h"

#include <QCoreApplication>
#include <QScopedValueRollback>

#include "app/devices/scanner/KeyPositions.h"

namespace evertill {

namespace {

using namespace std::chrono_literals;

/// Scanners leave 1 to 30 ms between keys. A fast typist manages this for two keys, but not for a whole code.
constexpr auto longestGap = 45ms;
constexpr qsizetype shortestScan = 3;
/// A scanner that sends no Enter is still recognised by a run of digits as long as a GTIN.
constexpr qsizetype shortestBareScan = 8;

bool isModifier(int key)
{
    return key == Qt::Key_Shift || key == Qt::Key_Control || key == Qt::Key_Alt || key == Qt::Key_AltGr
           || key == Qt::Key_CapsLock || key == Qt::Key_NumLock;
}

} // namespace

ScanFilter::ScanFilter(QWindow &window, std::function<bool()> isWanted, Taker take)
    : m_window(window), m_isWanted(std::move(isWanted)), m_take(std::move(take))
{
    // If the window was busy, the rest of a scan may be queued behind the first timer. The second lets it arrive.
    for (QTimer *timer : {&m_pause, &m_confirmation}) {
        timer->setSingleShot(true);
        timer->setTimerType(Qt::PreciseTimer);
    }
    m_pause.setInterval(longestGap);
    m_confirmation.setInterval(5ms);
    connect(&m_pause, &QTimer::timeout, &m_confirmation, qOverload<>(&QTimer::start));
    connect(&m_confirmation, &QTimer::timeout, this, &ScanFilter::endBurst);
    window.installEventFilter(this);
}

bool ScanFilter::eventFilter(QObject * /*watched*/, QEvent *event)
{
    if (m_passingOn || event->type() != QEvent::KeyPress)
        return false;
    if (!m_isWanted()) {
        passOn();
        return false;
    }
    return takeKey(*static_cast<QKeyEvent *>(event));
}

bool ScanFilter::takeKey(const QKeyEvent &key)
{
    if (isModifier(key.key()))
        return false;
    // By the keys' own times, so that a busy window cannot make a scanner look slow, or a person fast.
    const bool isSoon = key.timestamp() - m_lastKeyAt <= quint64(longestGap.count());
    // X11 calls a doubled key with no gap a repeat. A key that is really held starts to repeat only after a pause.
    const bool isHeldDown = key.isAutoRepeat() && (!isSoon || m_held.empty());
    const bool followsFast = isSoon && !isHeldDown;
    m_lastKeyAt = key.timestamp();
    const bool afterScan = std::exchange(m_justScanned, false) && followsFast;
    if (!followsFast)
        endBurst();

    const bool ends =
        key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter || key.key() == Qt::Key_Tab || key.text() == u"\n";
    if (ends && m_byPosition.size() >= shortestScan)
        return m_justScanned = offerScan();
    // Some scanners end with both a carriage return and a line feed.
    if (afterScan && ends)
        return true;

    // GS1 codes separate their fields with this control character, which scanners type as Ctrl+].
    // Another layout has "+" or "$" on that key, and accents that type nothing by themselves on some others.
    const QChar byPosition = characterByPosition(key);
    const bool isDead = key.key() >= Qt::Key_Dead_Grave && key.key() <= Qt::Key_Dead_Horn;
    const QString text = byPosition == u'\x1d' && !m_held.empty() ? QString(byPosition) : key.text();
    const bool isCharacter = (text.size() == 1 && (text.front().isPrint() || text == u"\x1d"))
                             || (isDead && !byPosition.isNull() && !m_held.empty());
    // A space on its own presses a button, which needs the press before the release.
    if (!isCharacter || isHeldDown || (m_held.empty() && key.key() == Qt::Key_Space)) {
        endBurst();
        return false;
    }
    m_held.emplace_back(key.clone());
    m_text += text;
    m_byPosition += text == u"\x1d" ? text.front() : byPosition;
    m_confirmation.stop();
    m_pause.start();
    return true;
}

bool ScanFilter::offerScan()
{
    auto keys = std::exchange(m_held, {});
    const QString byPosition = std::exchange(m_byPosition, {});
    if (m_take(std::exchange(m_text, {}), byPosition.contains(QChar()) ? QString() : byPosition))
        return true;
    m_held = std::move(keys);
    passOn();
    return false;
}

void ScanFilter::endBurst()
{
    const auto isNumber = [](const QString &text) {
        return text.size() >= shortestBareScan && std::ranges::all_of(text, [](QChar each) { return each.isDigit(); });
    };
    if (isNumber(m_text) || isNumber(m_byPosition))
        offerScan();
    passOn();
}

void ScanFilter::passOn()
{
    const QScopedValueRollback passing(m_passingOn, true);
    m_text.clear();
    m_byPosition.clear();
    for (const auto &key : std::exchange(m_held, {}))
        QCoreApplication::sendEvent(&m_window, key.get());
}

} // namespace evertill
