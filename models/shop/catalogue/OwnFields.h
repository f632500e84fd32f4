#pragma once

#include "sync/protocol/Schema.h"

namespace evertill {

// The fields that a shop has added to its products on its server.

/// Those of a type that can be typed.
QList<const Column *> ownProductFields(const Schema &schema);

/// From what was typed, with a plain number. Empty for no value. Throws a Refusal that names the field.
QJsonValue typedOwnField(const Schema &schema, const QString &name, const QString &text);

/// As typedOwnField() takes it.
QString ownFieldText(const Column &column, const QJsonValue &value);

} // namespace evertill
