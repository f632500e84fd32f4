#include "models/schema/ProductFields.h"

#include "models/retail/Money.h"
#include "sync/protocol/OneLine.h"

#include <QCoreApplication>

namespace evertill {

namespace {

QJsonValue shortLine(const QString &text)
{
    constexpr qsizetype longest = 100;
    const QString line = oneLine(text).simplified();
    if (line.size() > longest)
        refuse(ErrorCode::Invalid, QObject::tr("\"%1…\" is too long. Use at most %2 characters.")
                                       .arg(line.left(30), QString::number(longest)));
    return textOrNull(line);
}

} // namespace

const QList<PlainField> &plainProductFields()
{
    const auto level = [](const QString &text) -> QJsonValue { return must(parseStockLevel(text)).toString(); };
    const auto flag = [](const QString &text) -> QJsonValue { return typedYesOrNo(text); };
    const auto price = [](const QString &text) -> QJsonValue { return must(parsePrice(text)).toString(); };
    static const QList<PlainField> fields{
        // It is low on stock at this level and below.
        {decimal("reorder_level", Quantity::scale).mergedBy(MergePolicy::Latest),
         QT_TRANSLATE_NOOP("QObject", "Reorder level"), level},
        // Whether anyone may sell a part of one. Null leaves that to its unit.
        {Column{"divisible", ColumnType::Boolean}, QT_TRANSLATE_NOOP("QObject", "Sold in parts"), flag},
        // Null leaves it to its category, and 0 is none.
        {Column{"min_age", ColumnType::Integer}, QT_TRANSLATE_NOOP("QObject", "Minimum age"), typedAge},
        // Null is yes.
        {Column{"discountable", ColumnType::Boolean}, QT_TRANSLATE_NOOP("QObject", "Takes discounts"), flag},
        // For each piece.
        {decimal("deposit", UnitPrice::scale), QT_TRANSLATE_NOOP("QObject", "Deposit"), price},
        // The packaging that a scale weighs with it, in its own unit.
        {decimal("tare", Quantity::scale), QT_TRANSLATE_NOOP("QObject", "Tare"),
         [](const QString &text) -> QJsonValue {
             return parseDecimal(text.trimmed(), 0) == 0 ? QJsonValue() : must(parseQuantity(text)).toString();
         }},
        {Column{"brand"}.sparse().searchable().mergedBy(MergePolicy::Latest), QT_TRANSLATE_NOOP("QObject", "Brand"),
         shortLine},
        {Column{"supplier_code"}.mergedBy(MergePolicy::Latest), QT_TRANSLATE_NOOP("QObject", "Supplier's code"),
         shortLine},
        // Orders are rounded up to whole cases.
        {decimal("case_size", Quantity::scale).mergedBy(MergePolicy::Latest), QT_TRANSLATE_NOOP("QObject", "Case size"),
         [](const QString &text) -> QJsonValue { return must(parseQuantity(text)).toString(); }},
        // What was last paid for one. `cost` is the average of those in stock.
        {decimal("last_paid", UnitPrice::scale).mergedBy(MergePolicy::Latest),
         QT_TRANSLATE_NOOP("QObject", "Last paid for one"), price},
    };
    return fields;
}

const PlainField *plainProductField(const QString &column)
{
    const QList<PlainField> &fields = plainProductFields();
    const auto found = std::ranges::find_if(fields, [&](const PlainField &each) { return each.column.name == column; });
    return found == fields.end() ? nullptr : &*found;
}

QString PlainField::label() const
{
    return QObject::tr(labelText);
}

QJsonValue PlainField::valueOf(const QString &text) const
{
    return text.trimmed().isEmpty() ? QJsonValue() : parse(text);
}

QString PlainField::textOf(const QJsonValue &value)
{
    return value.isBool() ? (value.toBool() ? "yes" : "no") : value.toVariant().toString();
}

bool typedYesOrNo(const QString &text)
{
    const QStringList words{"no", "yes", "false", "true", QObject::tr("No").toLower(), QObject::tr("Yes").toLower()};
    const qsizetype place = words.indexOf(text.trimmed().toLower());
    if (place < 0)
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is neither yes nor no.").arg(text.left(40)));
    return place % 2 == 1;
}

QJsonValue typedAge(const QString &text)
{
    constexpr int oldest = 99;
    bool isNumber = false;
    const int age = withAsciiDigits(text).remove(u'+').toInt(&isNumber);
    if (!isNumber || age < 0 || age > oldest)
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not an age. Type the years, such as 18.").arg(text.left(40)));
    return age;
}

} // namespace evertill
