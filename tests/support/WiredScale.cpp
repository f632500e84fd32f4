#include "tests/support/WiredScale.h"

#include "tests/support/Testing.h"

#include <fcntl.h>
#include <numeric>
#include <unistd.h>

namespace evertill {

WiredScale::WiredScale(QString protocol)
    : m_protocol(std::move(protocol)), m_master(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC)),
      m_notifier(m_master, QSocketNotifier::Read)
{
    std::array<char, 64> name{};
    if (grantpt(m_master) != 0 || unlockpt(m_master) != 0 || ptsname_r(m_master, name.data(), name.size()) != 0)
        refuse(ErrorCode::Storage, "There is no pseudo-terminal.");
    m_port = name.data();
    m_slave = ::open(name.data(), O_RDWR | O_NOCTTY | O_CLOEXEC);
    QObject::connect(&m_notifier, &QSocketNotifier::activated, &m_notifier, [this] {
        QByteArray question(16, 0);
        question.resize(std::max<qsizetype>(::read(m_master, question.data(), question.size()), 0));
        const QByteArray answer = answerTo(question);
        if (m_state != ScaleReading::State::Silent)
            std::ignore = ::write(m_master, answer.constData(), answer.size());
    });
}

WiredScale::~WiredScale()
{
    m_notifier.setEnabled(false);
    ::close(m_slave);
    ::close(m_master);
}

void WiredScale::show(ScaleReading::State state, const QByteArray &weight, const QByteArray &unit)
{
    std::tie(m_state, m_weight, m_unit, m_weighings) = std::tuple(state, weight, unit, 0);
    if (!QTest::qWaitFor([&] { return m_weighings >= (state == ScaleReading::State::Silent ? 2 : 3); }, patienceMs))
        refuse(ErrorCode::TooSlow, "The till does not ask the scale.");
}

QByteArray WiredScale::answerTo(const QByteArray &question)
{
    using enum ScaleReading::State;
    const auto byState = [&](const QByteArray &moving, const QByteArray &below, const QByteArray &over,
                             const QByteArray &steady) {
        return m_state == Moving ? moving : m_state == BelowZero ? below : m_state == Overloaded ? over : steady;
    };
    m_weighings += question == "\x11" ? 0 : 1;
    if (m_protocol == u"toledo" && question == "W")
        return '\x02' + byState("?A", "?D", "?B", m_weight) + '\r';
    if (m_protocol == u"nci" && question == "W\r")
        return '\n' + byState("S10", "S01", "S02", m_weight + m_unit.toUpper() + "\r\nS00") + "\r\x03";
    if (m_protocol != u"cas" || question != "\x11")
        return m_protocol == u"cas" && question == "\x05" ? "\x06" : "";
    const QByteArray data = byState("U ", "S-", "UF", "S ") + m_weight + m_unit;
    return "\x01\x02" + data + char(std::accumulate(data.begin(), data.end(), 0, std::bit_xor())) + "\x03\x04";
}

} // namespace evertill
