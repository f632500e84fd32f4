#include "models/shop/catalogue/OwnFields.h"

#include "models/shop/common/TypedText.h"
#include "sync/protocol/Description.h"

#include <QObject>

namespace evertill {

namespace {

QString exampleOf(const Column &column)
{
    switch (column.type) {
    case ColumnType::Integer:
        return QObject::tr("a whole number");
    case ColumnType::Decimal:
        return QObject::tr("a number with at most %1 decimals").arg(column.scale);
    case ColumnType::Day:
        return QObject::tr("a date such as 2026-03-14");
    default:
        return QObject::tr("shorter");
    }
}

} // namespace

QList<const Column *> ownProductFields(const Schema &schema)
{
    const QList typed{ColumnType::Text,    ColumnType::LongText, ColumnType::Integer,
                      ColumnType::Decimal, ColumnType::Boolean,  ColumnType::Day};
    QList<const Column *> fields;
    for (const Column &column : schema.table(u"products").columns) {
        if (column.name.startsWith(addedPrefix) && typed.contains(column.type))
            fields << &column;
    }
    return fields;
}

QJsonValue typedOwnField(const Schema &schema, const QString &name, const QString &text)
{
    const Column *column = schema.table(u"products").column(name);
    if (!ownProductFields(schema).contains(column))
        refuse(ErrorCode::Invalid,
               QObject::tr("Products have no field \"%1\" here. If it is new, sync first.").arg(name.left(40)));
    const QString label = column->label.isEmpty() ? name : column->label;
    const QString typed = column->type == ColumnType::Text ? typedText(text, label) : text.trimmed();
    if (typed.isEmpty())
        return {};
    if (column->type == ColumnType::Boolean)
        return typedYesOrNo(typed);
    bool isWhole = false;
    const qint64 number = typed.toLongLong(&isWhole);
    QJsonValue value = column->type == ColumnType::Integer && isWhole ? QJsonValue(number) : typed;
    if (!column->accepts(value))
        refuse(ErrorCode::Invalid, QObject::tr("%1 must be %2.").arg(label, exampleOf(*column)));
    return value;
}

QString ownFieldText(const Column &column, const QJsonValue &value)
{
    if (value.isBool())
        return value.toBool() ? "yes" : "no";
    return value.isDouble() ? QString::number(value.toInteger()) : column.canonical(value).toString();
}

} // namespace evertill
