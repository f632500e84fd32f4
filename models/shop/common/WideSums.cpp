#include "models/shop/common/WideSums.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/Result.h"

#include <QObject>

namespace evertill {

namespace {

[[noreturn]] void refuseHugeFigure()
{
    refuse(
        ErrorCode::TooLarge,
        QObject::tr(
            "A figure in this report is too large to show. Look for a mistyped cost, price or stock level, or choose other days."));
}

} // namespace

Wide parseWide(QStringView text)
{
    // Leaves room to add up many, and to multiply them.
    constexpr qsizetype mostDigits = 27;
    const bool isNegative = text.startsWith(u'-');
    const QStringView digits = text.mid(isNegative ? 1 : 0);
    if (digits.size() > mostDigits)
        refuseHugeFigure();
    Wide number = 0;
    for (const QChar digit : digits) {
        if (digit < u'0' || digit > u'9')
            refuseHugeFigure();
        number = number * 10 + (digit.unicode() - u'0');
    }
    return isNegative ? -number : number;
}

Wide dividedRounding(Wide amount, Wide by)
{
    return (amount + (amount < 0 ? -by : by) / 2) / by;
}

qint64 narrowed(Wide figure)
{
    if (constexpr qint64 bound = powerOfTen(18); figure >= bound || figure <= -bound)
        refuseHugeFigure();
    return qint64(figure);
}

} // namespace evertill
