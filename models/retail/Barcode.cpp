#include "models/retail/Barcode.h"

#include <algorithm>

namespace evertill {

namespace {

constexpr qsizetype shortestGtin = 8;
constexpr qsizetype longestGtin = 14;
constexpr qsizetype upcALength = 12;

/// There are four ways to drop a UPC-A's zeros. Those that apply expand to it again.
QStringList upcESpellings(const QString &upcA)
{
    QStringList spellings;
    for (const QString &middle :
         {QString(upcA.mid(1, 2) + upcA.mid(8, 3) + upcA[3]), QString(upcA.mid(1, 3) + upcA.mid(9, 2) + u'3'),
          QString(upcA.mid(1, 4) + upcA[10] + u'4'), QString(upcA.mid(1, 5) + upcA[10])}) {
        if (const QString upcE = upcA.front() + middle + upcA.back(); expandUpcE(upcE) == upcA)
            spellings << upcE;
    }
    return spellings;
}

} // namespace

bool isDigits(QStringView text)
{
    return !text.isEmpty() && std::ranges::all_of(text, [](QChar each) { return each >= u'0' && each <= u'9'; });
}

QChar gtinCheckDigit(QStringView digits)
{
    int sum = 0;
    for (qsizetype fromRight = 0; fromRight < digits.size(); ++fromRight)
        sum += digits[digits.size() - 1 - fromRight].digitValue() * (fromRight % 2 == 0 ? 3 : 1);
    return QChar(u'0' + (10 - sum % 10) % 10);
}

bool isGtin(QStringView code)
{
    return code.size() >= shortestGtin && code.size() <= longestGtin && isDigits(code)
           && gtinCheckDigit(code.chopped(1)) == code.back();
}

bool looksLikeBarcode(const QString &typed)
{
    return isGtin(typed.trimmed()) && !typed.trimmed().endsWith(u"000");
}

std::optional<QString> expandUpcE(const QString &code)
{
    const bool isWhole = code.size() == 8;
    if (!isDigits(code) || (isWhole ? code.front() > u'1' : code.size() != 6))
        return std::nullopt;
    // The last of the six says where the zeros were.
    const QString six = isWhole ? code.mid(1, 6) : code;
    const int rule = six.back().digitValue();
    QString digits = isWhole ? code.left(1) : "0";
    if (rule <= 2)
        digits += six.left(2) + six.back() + "0000" + six.mid(2, 3);
    else if (rule <= 4)
        digits += six.left(rule) + "00000" + six.mid(rule, 5 - rule);
    else
        digits += six.left(5) + "0000" + six.back();
    digits += gtinCheckDigit(digits);
    return !isWhole || digits.back() == code.back() ? std::optional(digits) : std::nullopt;
}

QStringList barcodeSpellings(const QString &code)
{
    QStringList spellings{code};
    if (!isGtin(code))
        return spellings;
    const QString longest = code.rightJustified(longestGtin, u'0');
    for (QString spelling = longest; spelling.size() >= shortestGtin; spelling.remove(0, 1)) {
        if (spelling != code)
            spellings << spelling;
        if (!spelling.startsWith(u'0'))
            break;
    }
    return longest.startsWith(u"00") ? spellings + upcESpellings(longest.right(upcALength)) : spellings;
}

} // namespace evertill
