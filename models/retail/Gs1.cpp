#include "models/retail/Gs1.h"

#include "models/retail/Barcode.h"

#include <QRegularExpression>
#include <QUrlQuery>

#include <array>

namespace evertill {

namespace {

constexpr QChar groupSeparator{0x1d};

struct AiShape
{
    qsizetype digits = 0;
    /// 0 if the value runs to a separator or the end.
    qsizetype valueLength = 0;
};

/// An AI's first two digits fix how long it is, and whether its value needs a separator after it.
AiShape shapeOf(QStringView text)
{
    struct Range
    {
        int first;
        int last;
        AiShape shape;
    };
    static constexpr std::array ranges{
        Range{0, 0, {2, 18}},   Range{1, 3, {2, 14}},  Range{10, 10, {2, 0}}, Range{11, 19, {2, 6}},
        Range{20, 20, {2, 2}},  Range{21, 22, {2, 0}}, Range{23, 25, {3, 0}}, Range{30, 30, {2, 0}},
        Range{31, 36, {4, 6}},  Range{37, 37, {2, 0}}, Range{39, 39, {4, 0}}, Range{40, 40, {3, 0}},
        Range{41, 41, {3, 13}}, Range{42, 42, {3, 0}}, Range{43, 43, {4, 0}}, Range{70, 70, {4, 0}},
        Range{71, 71, {3, 0}},  Range{72, 72, {4, 0}}, Range{80, 82, {4, 0}}, Range{90, 99, {2, 0}}};
    const int start = text.size() >= 2 && isDigits(text.left(2)) ? text.left(2).toInt() : -1;
    for (const Range &range : ranges) {
        if (start >= range.first && start <= range.last)
            return range.shape;
    }
    return {};
}

bool addField(Gs1Fields &fields, const QString &ai, const QString &value)
{
    const AiShape shape = shapeOf(ai);
    const bool fits = shape.digits == ai.size() && isDigits(ai) && !value.isEmpty()
                      && (shape.valueLength == 0 || (value.size() == shape.valueLength && isDigits(value)))
                      && (ai != u"01" || isGtin(value));
    if (fits)
        fields.insert(ai, value);
    return fits;
}

Gs1Fields readRaw(QStringView text)
{
    Gs1Fields fields;
    while (!text.isEmpty()) {
        if (text.front() == groupSeparator) {
            text = text.mid(1);
            continue;
        }
        const AiShape shape = shapeOf(text);
        const QStringView rest = text.mid(shape.digits);
        const QStringView value = rest.left(shape.valueLength > 0 ? shape.valueLength : rest.indexOf(groupSeparator));
        if (!addField(fields, text.left(shape.digits).toString(), value.toString()))
            return {};
        text = rest.mid(value.size());
    }
    return fields;
}

Gs1Fields readBracketed(const QString &text)
{
    static const QRegularExpression element(R"(\((\d{2,4})\)(.*?)(?=\(\d{2,4}\)|\z))");
    Gs1Fields fields;
    for (const QRegularExpressionMatch &found : element.globalMatch(text)) {
        if (!addField(fields, found.captured(1), found.captured(2)))
            return {};
    }
    return fields;
}

Gs1Fields readDigitalLink(const QUrl &address)
{
    // The path ends in pairs of AI and value. Whatever comes before them is the brand's own.
    Gs1Fields fields;
    QStringList path = address.path(QUrl::FullyEncoded).split(u'/', Qt::SkipEmptyParts);
    while (path.size() >= 2 && !fields.contains("01")) {
        const QString value = QUrl::fromPercentEncoding(path.takeLast().toLatin1());
        const QString ai = path.takeLast();
        // Early links did not pad a GTIN to 14 digits.
        if (!addField(fields, ai, ai == u"01" ? value.rightJustified(14, u'0') : value))
            break;
    }
    if (fields.isEmpty())
        return {};
    for (const auto &item : QUrlQuery(address).queryItems(QUrl::FullyDecoded)) {
        if (isDigits(item.first) && !addField(fields, item.first, item.second))
            return {};
    }
    return fields;
}

} // namespace

std::optional<Gs1Fields> parseGs1(const QString &text)
{
    const bool isLink =
        text.startsWith(u"http://", Qt::CaseInsensitive) || text.startsWith(u"https://", Qt::CaseInsensitive);
    const Gs1Fields fields = isLink                  ? readDigitalLink(QUrl(text))
                             : text.startsWith(u'(') ? readBracketed(text)
                                                     : readRaw(text);
    return fields.isEmpty() ? std::nullopt : std::optional(fields);
}

std::optional<QString> gs1Decimal(const Gs1Fields &fields, const QString &family)
{
    const auto field = fields.lowerBound(family);
    if (field == fields.end() || !field.key().startsWith(family))
        return std::nullopt;
    const int decimals = field.key().back().digitValue();
    QString number = field->rightJustified(decimals + 1, u'0');
    return decimals == 0 ? number : number.insert(number.size() - decimals, u'.');
}

QDate gs1Date(const QString &value, QDate today)
{
    const int earliest = today.year() - 49;
    const int year = earliest + (value.left(2).toInt() - earliest % 100 + 100) % 100;
    const int month = value.mid(2, 2).toInt();
    const int day = value.mid(4, 2).toInt();
    return {year, month, day == 0 ? QDate(year, month, 1).daysInMonth() : day};
}

} // namespace evertill
