#pragma once

#include "sync/protocol/Schema.h"

namespace evertill {

/// A column of `products` that is only typed, checked and stored. Its line in plainProductFields() is all that the
/// schema, the command line, the API, files and conflicts need to know of it.
struct PlainField
{
    Column column;
    /// Untranslated; see label().
    const char *labelText;
    /// From plain text that is not empty. Throws a Refusal.
    QJsonValue (*parse)(const QString &text);

    QString label() const;
    /// Null for nothing typed. Throws a Refusal.
    QJsonValue valueOf(const QString &text) const;
    /// As valueOf() reads it.
    static QString textOf(const QJsonValue &value);
    bool isNumber() const { return column.type == ColumnType::Decimal || column.type == ColumnType::Integer; }
};

/// Files have them in this order, so a new one goes last.
const QList<PlainField> &plainProductFields();
/// Null if that column is none of them.
const PlainField *plainProductField(const QString &column);

/// "yes" or "no", in English or the till's language, or "true" or "false". Throws a Refusal.
bool typedYesOrNo(const QString &text);

/// Whole years, as "18" or "18+". Throws a Refusal.
QJsonValue typedAge(const QString &text);

} // namespace evertill
