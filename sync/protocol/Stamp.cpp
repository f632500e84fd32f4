#include "sync/protocol/Stamp.h"

#include "sync/protocol/Limits.h"

namespace evertill {

namespace {
constexpr int timeDigits = 15;
constexpr int counterDigits = 5;
constexpr int lastCounter = 99'999;
} // namespace

std::optional<Stamp> Stamp::parse(QStringView text)
{
    if (text.size() != timeDigits + 1 + counterDigits || text[timeDigits] != u'-')
        return std::nullopt;
    bool timeRead = false;
    bool counterRead = false;
    const Stamp stamp{qint64(text.left(timeDigits).toULongLong(&timeRead)),
                      int(text.right(counterDigits).toUInt(&counterRead))};
    return timeRead && counterRead ? std::optional(stamp) : std::nullopt;
}

bool Stamp::isAheadOf(Instant serverTime) const
{
    return time() > serverTime + limits::clockSkew;
}

bool clockIsWrong(std::chrono::milliseconds ahead)
{
    return ahead > limits::clockSkew || ahead < -limits::clockLag;
}

Stamp Stamp::next(Instant now) const
{
    const Stamp tick = counter < lastCounter ? Stamp{milliseconds, counter + 1} : Stamp{milliseconds + 1, 0};
    return std::max(at(now), tick);
}

QString Stamp::toString() const
{
    return QString::number(milliseconds).rightJustified(timeDigits, u'0') + u'-'
           + QString::number(counter).rightJustified(counterDigits, u'0');
}

} // namespace evertill
