#include "models/retail/ScaleLabels.h"

#include "models/retail/Barcode.h"

#include <QMap>
#include <QObject>
#include <QRegularExpression>

namespace evertill {

namespace {

/// The layouts of each country's GS1 organisation.
const QMap<QString, QString> &nationalLayouts()
{
    static const QString balticWeights = "23IIIIIIW.WWW 24IIIIIIWW.WW 25IIIIIIWWW.W";
    static const QString nordic = "20IIIIIIPP.PP 21IIIIIIPPP.P 22IIIIIIPPPP " + balticWeights;
    static const QMap<QString, QString> layouts{
        {"DE", "22IIIICPPP.PP 23IIIICPPP.PP 25IIIICNNNNN 26IIIICNNNNN 28IIIICWW.WWW 29IIIICWW.WWW"},
        {"DK", "21IIIIPPPP.PP 22IIIIPPPP.PP 23IIIIPPPP.PP 24IIIIPPPP.PP 26IIIIWWW.WWW 27IIIIIWW.WWW 28IIIIWWW.WWW"},
        {"EE", balticWeights},
        {"FI", balticWeights},
        {"GB", "20IIIIICPP.PP"},
        {"LT", balticWeights},
        {"LV", balticWeights},
        {"NO", nordic},
        {"SE", nordic}};
    return layouts;
}

/// GS1's check digit for a price or weight of four or five digits. Each digit is replaced by a "weighted product".
QChar valueCheckDigit(QStringView value)
{
    constexpr QStringView twoMinus = u"0246891357";
    constexpr QStringView three = u"0369258147";
    constexpr QStringView fivePlus = u"0516273849";
    constexpr QStringView fiveMinus = u"0594837261";
    const QList<QStringView> weights = value.size() == 4 ? QList{twoMinus, twoMinus, three, fiveMinus}
                                                         : QList{fivePlus, twoMinus, fiveMinus, fivePlus, twoMinus};
    int sum = 0;
    for (qsizetype index = 0; index < value.size(); ++index)
        sum += weights[index][value[index].digitValue()].digitValue();
    if (value.size() == 4)
        return QChar(u'0' + sum * 3 % 10);
    return QChar(u'0' + int(fiveMinus.indexOf(QChar(u'0' + (10 - sum % 10) % 10))));
}

/// A prefix, the item, perhaps a check digit, and one kind of value.
QRegularExpressionMatch partsOf(const QString &pattern)
{
    static const QRegularExpression form(R"(\A(\d{1,3})(I+)(C?)(([PWN])\5*(?:\.\5+)?)\z)");
    return form.match(pattern);
}

} // namespace

Result<ScaleLayout> ScaleLayout::parse(const QString &setting)
{
    const QString text = setting.simplified().toUpper();
    ScaleLayout layout;
    layout.m_patterns = nationalLayouts().value(text, text).split(u' ', Qt::SkipEmptyParts);
    for (const QString &pattern : std::as_const(layout.m_patterns)) {
        const QRegularExpressionMatch parts = partsOf(pattern);
        const qsizetype valueDigits = parts.captured(4).remove(u'.').size();
        const bool checkFits = parts.captured(3).isEmpty() || valueDigits == 4 || valueDigits == 5;
        if (!parts.hasMatch() || pattern.size() - pattern.count(u'.') != 12 || !checkFits)
            return failure(ErrorCode::Invalid, QObject::tr("\"%1\" is not a layout of scale labels. Name one of %2, or "
                                                           "give patterns of 12 digits such as 20IIIIIPPP.PP.")
                                                   .arg(pattern.left(40), countries().join(", ")));
    }
    return layout;
}

QStringList ScaleLayout::countries()
{
    return nationalLayouts().keys();
}

bool ScaleLayout::claims(const QString &code) const
{
    return std::ranges::any_of(m_patterns,
                               [&](const QString &pattern) { return code.startsWith(partsOf(pattern).captured(1)); });
}

std::optional<ScaleLabel> ScaleLayout::read(const QString &code) const
{
    if (code.size() < 12 || code.size() > 13 || !isGtin(code))
        return std::nullopt;
    const QString digits = code.rightJustified(13, u'0').chopped(1);
    for (const QString &pattern : m_patterns) {
        const QRegularExpressionMatch parts = partsOf(pattern);
        if (!digits.startsWith(parts.captured(1)))
            continue;
        QString value = digits.mid(parts.capturedStart(4));
        if (!parts.captured(3).isEmpty() && digits[parts.capturedStart(3)] != valueCheckDigit(value))
            return std::nullopt;
        if (const qsizetype point = parts.captured(4).indexOf(u'.'); point >= 0)
            value.insert(point, u'.');

        const QString stem = digits.left(parts.capturedEnd(2));
        const QString zeroed = stem.leftJustified(12, u'0');
        const QString item = stem.mid(parts.capturedStart(2));
        return ScaleLabel{ScaleLabel::Measure(QStringView(u"PWN").indexOf(parts.captured(5))),
                          value,
                          {zeroed + gtinCheckDigit(zeroed), stem, item, QString::number(item.toLongLong())}};
    }
    return std::nullopt;
}

} // namespace evertill
