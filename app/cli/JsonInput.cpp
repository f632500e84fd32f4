#include "app/cli/JsonInput.h"

#include "sync/protocol/Schema.h"

#include <QJsonArray>
#include <QObject>

namespace evertill {

QJsonObject objectWith(const QJsonValue &value, const QStringList &fields)
{
    if (!value.isObject())
        refuse(ErrorCode::Invalid, QObject::tr("Expected an object with the fields %1.").arg(fields.join(", ")));
    QJsonObject object = value.toObject();
    for (const QString &key : object.keys()) {
        if (!fields.contains(key))
            refuse(ErrorCode::Invalid,
                   QObject::tr("\"%1\" is not a field here. Use %2.").arg(key.left(40), fields.join(", ")));
    }
    return object;
}

std::optional<QString> textField(const QJsonObject &object, const QString &name)
{
    const QJsonValue value = object.value(name);
    if (isNull(value))
        return std::nullopt;
    if (value.toInteger(0) == value.toInteger(1))
        return QString::number(value.toInteger());
    if (!value.isString())
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a string, in quotes.").arg(name));
    return value.toString();
}

QStringList textsField(const QJsonObject &object, const QString &name)
{
    const QJsonValue value = object.value(name);
    const QJsonArray items = value.toArray();
    if (!isNull(value) && (!value.isArray() || !std::all_of(items.begin(), items.end(), [](const QJsonValue &item) {
            return item.isString();
        })))
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be an array of strings.").arg(name));
    return value.toVariant().toStringList();
}

} // namespace evertill
