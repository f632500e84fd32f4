#include "app/devices/scale/ScaleFrames.h"

#include "models/retail/Units.h"

#include <QRegularExpression>

#include <numeric>

namespace evertill {

namespace {

using ScaleState = ScaleReading::State;

QRegularExpression wholly(const QString &pattern)
{
    return QRegularExpression(QRegularExpression::anchoredPattern(pattern),
                              QRegularExpression::DotMatchesEverythingOption);
}

/// Silent if either cannot be read.
ScaleReading steadyAt(const QString &figure, const QString &unit, bool isNet)
{
    constexpr int decimals = 4;
    constexpr qint64 heaviest = 100'000 * powerOfTen(decimals);
    constexpr qint64 mostNanograms = 1000 * powerOfTen(12);
    const std::optional<qint64> weight = parseDecimal(QString(figure).remove(u' '), decimals);
    const std::optional<qint64> each = nanogramsIn(unit);
    if (!weight || !each || std::abs(*weight) >= heaviest)
        return {};
    const qint64 nanograms = *weight * (*each / powerOfTen(decimals));
    if (nanograms < 0 || nanograms > mostNanograms)
        return {nanograms < 0 ? ScaleState::BelowZero : ScaleState::Overloaded};
    return {ScaleState::Steady, nanograms, isNet};
}

/// STX, then a weight and N if it is net, or ? and a byte of flags; then CR.
ScaleReading toledoReading(const QString &frame, const QString &unit)
{
    static const QRegularExpression weight = wholly(R"(\x02 ?([0-9]{1,3}\.[0-9]{2,3})(N?)\r)");
    static const QRegularExpression status = wholly(R"(\x02\?(.)\r)");
    if (const auto match = weight.match(frame); match.hasMatch())
        return steadyAt(match.captured(1), unit, !match.captured(2).isEmpty());
    const QString flag = status.match(frame).captured(1);
    const int flags = flag.isEmpty() ? 0 : flag.front().unicode();
    return {(flags & 0x02) != 0   ? ScaleState::Overloaded
            : (flags & 0x04) != 0 ? ScaleState::BelowZero
            : (flags & 0x01) != 0 ? ScaleState::Moving
            : (flags & 0x10) != 0 ? ScaleState::Steady
            : (flags & 0x08) != 0 ? ScaleState::Faulty
                                  : ScaleState::Silent};
}

/// Perhaps LF, a weight, its unit and CR; then LF, perhaps S, two or more bytes of flags, CR and ETX.
ScaleReading nciReading(const QString &frame)
{
    static const QRegularExpression form = wholly(R"((?:\n([^\r]*)\r)?\nS?([0-?])([0-?p-\x7f])([0-?p-\x7f]*)\r\x03)");
    static const QRegularExpression weight = wholly(R"(([ \-0-9.]+)([A-Za-z]{1,2}) ?)");
    static const QRegularExpression inOunces = wholly(R"( *([0-9]+) ?(?i:lb)([ 0-9.]+)(?i:oz))");
    const QRegularExpressionMatch match = form.match(frame);
    if (!match.hasMatch())
        return {};
    const auto has = [&](int group, int bits) {
        return match.capturedLength(group) > 0 && (match.captured(group).front().unicode() & bits) != 0;
    };
    if (has(2, 0x0c) || has(3, 0x0c) || has(4, 0x08))
        return {ScaleState::Faulty};
    if (has(3, 0x03) || has(2, 0x01))
        return {has(3, 0x02) ? ScaleState::Overloaded : has(3, 0x01) ? ScaleState::BelowZero : ScaleState::Moving};
    // With no other reason, only a weight below zero is left out.
    if (match.capturedLength(1) == 0)
        return {has(2, 0x02) ? ScaleState::Steady : ScaleState::BelowZero};
    if (const auto parts = inOunces.match(match.captured(1)); parts.hasMatch()) {
        const ScaleReading pounds = steadyAt(parts.captured(1), "lb", false);
        const ScaleReading ounces = steadyAt(parts.captured(2), "oz", false);
        return pounds.state == ScaleState::Steady && ounces.state == ScaleState::Steady
                   ? ScaleReading{ScaleState::Steady, pounds.nanograms + ounces.nanograms, has(4, 0x04)}
                   : ScaleReading();
    }
    const QRegularExpressionMatch parts = weight.match(match.captured(1));
    return steadyAt(parts.captured(1), parts.captured(2), has(4, 0x04));
}

/// SOH, STX, S or U, a sign or F, six characters of weight, two of unit, their XOR, ETX and EOT.
ScaleReading casReading(const QByteArray &frame)
{
    const QByteArray data = frame.sliced(2, 10);
    if (!frame.endsWith("\x03\x04") || std::accumulate(data.begin(), data.end(), 0, std::bit_xor()) != frame.at(12))
        return {};
    if (data.at(1) == 'F' || data.at(1) == '-')
        return {data.at(1) == 'F' ? ScaleState::Overloaded : ScaleState::BelowZero};
    if (data.at(0) != 'S')
        return {data.at(0) == 'U' ? ScaleState::Moving : ScaleState::Silent};
    return steadyAt(QString::fromLatin1(data.sliced(2, 6)), QString::fromLatin1(data.sliced(8)), false);
}

ScaleStep casStep(QByteArray &received)
{
    constexpr qsizetype frameLength = 15;
    const qsizetype start = received.indexOf("\x01\x02");
    if (start >= 0 && received.size() >= start + frameLength)
        return {{}, casReading(std::exchange(received, {}).sliced(start, frameLength))};
    if (start >= 0 || !received.contains('\x06'))
        return {};
    // Its ACK is answered by DC1, which asks for the weight alone.
    received.clear();
    return {"\x11"};
}

} // namespace

QByteArray scaleQuestion(const ScaleSettings &settings)
{
    return settings.protocol == u"toledo" ? "W" : settings.protocol == u"nci" ? "W\r" : "\x05";
}

ScaleStep readScale(const ScaleSettings &settings, QByteArray &received)
{
    if (settings.protocol == u"cas")
        return casStep(received);
    // The eighth bit is parity, where an adapter passes that on.
    for (char &each : received)
        each = char(each & 0x7f);
    const bool isToledo = settings.protocol == u"toledo";
    const qsizetype start = received.indexOf(isToledo ? '\x02' : '\n');
    // Toledo's flags may themselves be CR.
    const qsizetype end = start < 0 ? -1 : received.indexOf(isToledo ? '\r' : '\x03', start + 3);
    if (end < 0)
        return {};
    const QString frame = QString::fromLatin1(std::exchange(received, {}).sliced(start, end + 1 - start));
    return {{}, isToledo ? toledoReading(frame, settings.unit) : nciReading(frame)};
}

} // namespace evertill
