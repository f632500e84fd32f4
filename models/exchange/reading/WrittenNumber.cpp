#include "models/exchange/reading/WrittenNumber.h"

#include "models/retail/Barcode.h"

#include <QRegularExpression>

namespace evertill {

namespace {

constexpr char16_t arabicDecimalMark = 0x66b;

/// Without what keeps a cell as text in a spreadsheet.
QString withoutTextMarks(const QString &text)
{
    if (text.size() > 2 && text.startsWith(u"=\"") && text.endsWith(u'"'))
        return text.mid(2).chopped(1);
    return text.startsWith(u'\'') ? text.mid(1) : text;
}

/// `number` is digits with at most one point.
QString timesPowerOfTen(const QString &number, int power)
{
    QString digits = QString(number).remove(u'.');
    const qsizetype point = (number.contains(u'.') ? number.indexOf(u'.') : number.size()) + power;
    if (point <= 0)
        return "0." + QString(-point, u'0') + digits;
    return point >= digits.size() ? digits.leftJustified(point, u'0') : digits.insert(point, u'.');
}

/// Of digits and the marks between them, with nothing around.
WrittenNumber readingsOfDigits(const QString &digits)
{
    // Groups are of three, or of two and then three as in India.
    const auto form = [](const char *group, const char *mark) {
        return QRegularExpression(
            QString(R"(\A(?:[0-9]*|[1-9][0-9]{0,2}(?:[%1 '][0-9]{2,3})*[%1 '][0-9]{3})(?:[%2][0-9]+)?\z)")
                .arg(group, mark));
    };
    static const QRegularExpression pointForm = form(",", ".");
    static const QRegularExpression commaForm = form(".", ",");
    static const QRegularExpression exponent(R"(\A([0-9]+(?:[.,][0-9]+)?)[eE]([-+]?[0-9]{1,3})\z)");
    static const QRegularExpression signForMark(R"(\A([0-9]+)\p{Sc}([0-9]{1,2})\z)");
    if (isDigits(digits))
        return {digits, digits};

    WrittenNumber number;
    if (pointForm.match(digits).hasMatch())
        number.withPoint = QString(digits).remove(u' ').remove(u'\'').remove(u',');
    if (commaForm.match(digits).hasMatch())
        number.withComma = QString(digits).remove(u' ').remove(u'\'').remove(u'.').replace(u',', u'.');
    if (!number.withPoint.isEmpty() || !number.withComma.isEmpty())
        return number;
    constexpr int largestPower = 20;
    if (const auto found = exponent.match(digits);
        found.hasMatch() && qAbs(found.captured(2).toInt()) <= largestPower) {
        const QString given = found.captured(1).replace(u',', u'.');
        const int power = found.captured(2).toInt();
        number.withPoint = number.withComma = timesPowerOfTen(given, power);
        number.lacksDigits = power > given.section(u'.', 1).size();
    } else if (const auto split = signForMark.match(digits); split.hasMatch()) {
        number.withPoint = number.withComma = split.captured(1) + u'.' + split.captured(2);
    }
    return number;
}

} // namespace

QString withPlainMarks(const QString &cell)
{
    static const QHash<char16_t, QChar> plainer{{u'−', u'-'},  {u'–', u'-'},
                                                {u'—', u'-'},  {u'،', u','},
                                                {u'٬', u' '},  {u'’', u'\''},
                                                {u'´', u'\''}, {u'·', u'.'},
                                                {u'。', u'.'}, {u'￥', u'¥'},
                                                {u'￦', u'₩'}, {u'￡', u'£'},
                                                {u'٪', u'%'},  {arabicDecimalMark, u'.'}};
    QString text;
    for (const QChar each : cell) {
        const char16_t code = each.unicode();
        if (code < 0x80)
            text += each;
        else if (code >= u'！' && code <= u'～')
            text += QChar(code - u'！' + u'!');
        else if (each.category() != QChar::Other_Format)
            text += plainer.value(code, each);
    }
    return withAsciiDigits(text);
}

WrittenNumber WrittenNumber::of(const QString &cell, const CurrencyWords &currencies)
{
    // Nearly every cell is this plain, and the patterns are slow.
    if (const qsizetype point = cell.indexOf(u'.');
        isDigits(cell)
        || (isDigits(QStringView(cell).left(point)) && cell.size() - point <= 3
            && isDigits(QStringView(cell).mid(point + 1))))
        return {cell, point < 0 ? cell : QString()};

    constexpr qsizetype longestNumber = 80;
    const QString text = cell.size() > longestNumber ? QString() : withoutTextMarks(withPlainMarks(cell).simplified());
    const auto isDigit = [](QChar each) { return each.isDigit(); };
    qsizetype first = std::ranges::find_if(text, isDigit) - text.begin();
    const qsizetype end = text.rend() - std::find_if(text.rbegin(), text.rend(), isDigit);
    if (first >= end)
        return {};
    // The point of "$.50" marks decimals. That of "Rs.50" and "S/.50" ends a word.
    const bool endsWord =
        first > 1 && (text.at(first - 2).isLetter() || text.at(first - 2).isMark() || text.at(first - 2) == u'/');
    const bool startsWithMark = first > 0 && (text.at(first - 1) == u'.' || text.at(first - 1) == u',') && !endsWord;
    first -= startsWithMark ? 1 : 0;
    WrittenNumber number = readingsOfDigits((startsWithMark ? "0" : "") + text.mid(first, end - first));
    if (cell.contains(QChar(arabicDecimalMark)))
        number.withComma.clear();

    // "49,-", "120/-" and "12." have no cents.
    static const QRegularExpression noCents(R"(\A ?[.,:/] ?[-=]{1,2}|\A[.,])");
    QString before = text.left(first);
    QString after = end == text.size() ? QString() : text.mid(end).remove(noCents);
    const bool isBracketed = before.count(u'(') == 1 && after.count(u')') == 1;
    if (isBracketed) {
        before.remove(u'(');
        after.remove(u')');
    }
    const qsizetype minuses = before.count(u'-') + after.count(u'-') + (isBracketed ? 1 : 0);
    if (minuses > 1)
        return {};
    for (const QString &word : {before.remove(u'-').remove(u'+').trimmed(), after.remove(u'-').trimmed()}) {
        using enum CurrencyWords::Meaning;
        const CurrencyWords::Meaning meaning = word.isEmpty() ? Own : currencies.meaningOf(word);
        if (meaning == None || (meaning == Hundredths && !isDigits(number.withPoint)))
            return {};
        if (meaning == Hundredths)
            number.withPoint = number.withComma = timesPowerOfTen(number.withPoint, -2);
        else if (meaning == Foreign)
            number.foreignCurrency = word;
    }
    for (QString *reading : {&number.withPoint, &number.withComma}) {
        if (minuses == 1 && !reading->isEmpty())
            reading->prepend(u'-');
    }
    return number;
}

QString roundedNumber(const QString &number, int decimals)
{
    const qsizetype point = number.indexOf(u'.');
    if (point < 0 || number.size() - point <= decimals + 1 || !isDigits(QStringView(number).mid(point + 1)))
        return number;
    const auto tenths = parseDecimal(QStringView(number).left(point + decimals + 2), decimals + 1);
    return tenths ? formatDecimal(*tenths / 10 + *tenths % 10 / 5, decimals) : number;
}

} // namespace evertill
