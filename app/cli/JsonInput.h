#pragma once

#include <QJsonObject>
#include <QStringList>
#include <optional>

namespace evertill {

// Reading what a script sends. Each throws a Refusal that names what is wrong.

QJsonObject objectWith(const QJsonValue &value, const QStringList &fields);
/// A whole number may go without quotes. A fraction may not, since JSON's numbers are not exact.
std::optional<QString> textField(const QJsonObject &object, const QString &name);
/// Empty if it is left out.
QStringList textsField(const QJsonObject &object, const QString &name);

} // namespace evertill
