#include "models/exchange/reading/workbooks/NumberStyle.h"

#include "models/exchange/reading/SheetText.h"
#include "models/exchange/reading/WrittenNumber.h"
#include "models/retail/Barcode.h"

#include <QDate>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace evertill {

namespace {

/// A spreadsheet keeps 15 digits.
constexpr double firstInexactNumber = 1e15;

/// A workbook holds binary fractions. Its own 15 digits give back the decimal that was typed.
QString typedDecimal(double value)
{
    return QString::number(QString::number(value, 'g', 15).toDouble(), 'f', QLocale::FloatingPointShortest);
}

QString builtInFormat(int id)
{
    const auto isOneOf = [id](std::initializer_list<int> ids) { return std::ranges::count(ids, id) > 0; };
    if (isOneOf({1, 3, 5, 6, 37, 38, 41, 42}))
        return "#0";
    if (isOneOf({2, 4, 7, 8, 39, 40, 43, 44}))
        return "0.00";
    if (isOneOf({9, 10}))
        return "0%";
    // From 27 on, East Asian dates, and times.
    return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58) ? "d"
                                                                                                                : "";
}

QString significantDigits(const QString &text)
{
    QString digits;
    for (const QChar each : text) {
        if (each.isDigit() && (each.digitValue() != 0 || !digits.isEmpty()))
            digits += QChar(u'0' + each.digitValue());
    }
    return digits;
}

} // namespace

NumberStyle NumberStyle::of(int id, const QString &custom)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General|Standard)", anyCase);
    static const QRegularExpression date(R"(\A[^0#]*[dmyhs][^0#]*\z|s\.0)", anyCase);
    // Not a fraction, an exponent, or a number in thousands.
    static const QRegularExpression fixed(R"(\A[^0#?/]*[#,?\d ]*[0#?](?:\.([0#?]*))?[^0#?/,]*\z)");
    const QString code = (custom.isEmpty() ? builtInFormat(id) : custom.left(255)).remove(literal).section(u';', 0, 0);
    const QRegularExpressionMatch shown = fixed.match(code);
    return {.isPercentage = code.contains(u'%'),
            .isDate = code.contains(date),
            .width = code.count(u'0') == code.size() ? std::min<qsizetype>(code.size(), 40) : 0,
            .decimals = shown.hasMatch() ? int(shown.capturedLength(1)) : -1};
}

std::optional<NumberStyle> NumberStyle::showing(double value, const QString &shown)
{
    // An error, such as #DIV/0!, is kept with the value 0.
    if (!std::isfinite(value) || std::abs(value) >= firstInexactNumber || shown.startsWith(u'#')
        || std::ranges::none_of(shown, [](QChar each) { return each.isDigit(); }))
        return std::nullopt;
    NumberStyle style{.isPercentage = shown.contains(u'%') || shown.contains(u'٪'),
                      .width = isDigits(shown) ? std::min<qsizetype>(shown.size(), 40) : 0};
    const QString typed = typedDecimal(style.isPercentage ? value * 100 : value);
    const QString digits = significantDigits(shown);
    constexpr int mostDecimals = 15;
    for (style.decimals = 0; style.decimals <= mostDecimals; ++style.decimals) {
        const QString rounded = roundedNumber(typed, style.decimals);
        if (significantDigits(rounded.section(u'.', 0, 0)
                              + rounded.section(u'.', 1).leftJustified(style.decimals, u'0'))
            == digits)
            return style;
    }
    return std::nullopt;
}

QString NumberStyle::spell(double value, bool isFormula) const
{
    if (!std::isfinite(value))
        return "#NUM!";
    if (std::abs(value) >= firstInexactNumber)
        return QString::number(value, 'E', 14);
    if (isDate) {
        const QDate dayZero = countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
        return dayZero.addDays(qint64(std::clamp(value, 0.0, 2e6))).toString(Qt::ISODate);
    }
    // A rate of 8.875% must not become the 9% that a narrow format shows.
    if (isPercentage)
        return typedDecimal(value * 100) + u'%';
    QString text = typedDecimal(value);
    // Nobody types more decimals than a price has, so those are a formula's that was pasted as a value.
    const bool isWorkedOut = isFormula || (decimals > 0 && text.section(u'.', 1).size() > UnitPrice::scale);
    if (decimals >= 0 && isWorkedOut)
        text = roundedNumber(text, decimals);
    return text.section(u'.', 1).size() == 3  ? QChar(certainNumber) + text
           : text.contains(u'.') || value < 0 ? text
                                              : text.rightJustified(width, u'0');
}

QString NumberStyle::spell(const QString &stored, bool isFormula) const
{
    bool isNumber = false;
    const double value = stored.toDouble(&isNumber);
    return isNumber ? spell(value, isFormula) : stored;
}

} // namespace evertill
