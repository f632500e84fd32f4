#include "models/retail/Barcode.h"

#include <algorithm>

namespace evertill {

QChar gtinCheckDigit(QStringView digits)
{
    int sum = 0;
    for (qsizetype fromRight = 0; fromRight < digits.size(); ++fromRight)
        sum += digits[digits.size() - 1 - fromRight].digitValue() * (fromRight % 2 == 0 ? 3 : 1);
    return QChar(u'0' + (10 - sum % 10) % 10);
}

QStringList barcodeSpellings(const QString &scanned)
{
    constexpr qsizetype shortestGtin = 8;
    constexpr qsizetype longestGtin = 14;
    QStringList spellings{scanned};
    const bool allDigits = std::ranges::all_of(scanned, [](QChar each) { return each >= u'0' && each <= u'9'; });
    if (!allDigits || scanned.size() < shortestGtin || scanned.size() > longestGtin
        || gtinCheckDigit(QStringView(scanned).chopped(1)) != scanned.back())
        return spellings;
    for (QString spelling = scanned.rightJustified(longestGtin, u'0'); spelling.size() >= shortestGtin;
         spelling.remove(0, 1)) {
        if (spelling != scanned)
            spellings << spelling;
        if (!spelling.startsWith(u'0'))
            break;
    }
    return spellings;
}

} // namespace evertill
