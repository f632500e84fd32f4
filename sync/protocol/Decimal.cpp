#include "sync/protocol/Decimal.h"

namespace evertill {

std::optional<qint64> parseDecimal(QStringView text, int scale)
{
    const bool negative = text.startsWith(u'-');
    qint64 units = 0;
    int decimals = 0;
    bool afterPoint = false;
    bool anyDigit = false;
    for (const QChar character : text.mid(negative ? 1 : 0)) {
        if (character == u'.' && !afterPoint) {
            afterPoint = true;
            continue;
        }
        const int digit = character.unicode() - u'0';
        if (digit < 0 || digit > 9)
            return std::nullopt;
        anyDigit = true;
        if (afterPoint && decimals == scale) {
            if (digit != 0)
                return std::nullopt;
            continue;
        }
        if (constexpr qint64 full = powerOfTen(17); units >= full)
            return std::nullopt;
        units = units * 10 + digit;
        decimals += afterPoint ? 1 : 0;
    }
    if (!anyDigit || units >= powerOfTen(18 - (scale - decimals)))
        return std::nullopt;
    units *= powerOfTen(scale - decimals);
    return negative ? -units : units;
}

QString formatDecimal(qint64 units, int scale, int minDecimals)
{
    for (; scale > minDecimals && units % 10 == 0; --scale)
        units /= 10;
    QString text = QString::number(qAbs(units)).rightJustified(scale + 1, u'0');
    if (scale > 0)
        text.insert(text.size() - scale, u'.');
    return units < 0 ? u'-' + text : text;
}

} // namespace evertill
