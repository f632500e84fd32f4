#include "sync/protocol/Environment.h"

#include "sync/platform/Process.h"

#include <QRandomGenerator>
#include <QSysInfo>
#include <QUuid>

namespace evertill {

namespace {

class SystemClock : public Clock
{
public:
    Instant now() const override
    {
        return std::chrono::floor<std::chrono::milliseconds>(std::chrono::system_clock::now());
    }
};

class SystemRandom : public Random
{
public:
    quint64 next() override { return QRandomGenerator::system()->generate64(); }
};

constexpr qsizetype idLength = 36;

constexpr bool isHyphenAt(qsizetype position)
{
    return position == 8 || position == 13 || position == 18 || position == 23;
}

} // namespace

Uptime Clock::uptime() const
{
    static const QString bootId = QString::fromLatin1(QSysInfo::bootUniqueId());
    return {bootId, platform::timeSinceBoot()};
}

QDateTime toDateTime(Instant instant)
{
    return QDateTime::fromMSecsSinceEpoch(instant.time_since_epoch().count(), Qt::UTC);
}

QString formatInstant(Instant instant)
{
    return toDateTime(instant).toString(Qt::ISODateWithMs);
}

Instant parseInstant(const QString &text)
{
    const QDateTime parsed = QDateTime::fromString(text, Qt::ISODateWithMs);
    return Instant(std::chrono::milliseconds(parsed.isValid() ? parsed.toMSecsSinceEpoch() : 0));
}

Environment Environment::system()
{
    static const SystemClock systemClock;
    static SystemRandom systemRandom;
    return {systemClock, systemRandom};
}

QString Environment::newId() const
{
    const auto milliseconds = quint64(clock.now().time_since_epoch().count());
    quint64 high = milliseconds << 16U | 0x7000U | (random.next() & 0xfffU);
    quint64 low = random.next() >> 2U | quint64(1) << 63U;

    QString id(idLength, u'-');
    for (qsizetype position = idLength - 1; position >= 0; --position) {
        if (isHyphenAt(position))
            continue;
        quint64 &half = position > 18 ? low : high;
        id[position] = QLatin1Char("0123456789abcdef"[half & 0xfU]);
        half >>= 4U;
    }
    return id;
}

bool isId(QStringView text)
{
    if (text.size() != idLength)
        return false;
    // By counting, since a branch on each random digit would be mispredicted.
    int digits = 0;
    for (const QChar character : text)
        digits += int(unsigned(character.unicode() - u'0') < 10) + int(unsigned(character.unicode() - u'a') < 6);
    return digits == 32 && text[8] == u'-' && text[13] == u'-' && text[18] == u'-' && text[23] == u'-';
}

QString idDerivedFrom(const QString &id, const QString &purpose)
{
    return QUuid::createUuidV5(QUuid::fromString(id), purpose).toString(QUuid::WithoutBraces);
}

} // namespace evertill
