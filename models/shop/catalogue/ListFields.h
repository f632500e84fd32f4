#pragma once

#include "sync/protocol/Schema.h"

#include <QString>
#include <QStringList>

namespace evertill {

struct Transaction;

/// One field of a record of the shop's lists, as someone reads and types it.
struct ListField
{
    enum class Kind {
        Text,
        YesOrNo, ///< "yes" or "no".
        One,     ///< Of `options`.
        Several, ///< Of `options`, with line breaks between. Commas do too.
        Choices, ///< A line for each modifier: "Oat milk=0.40". Commas do too.
    };

    /// As the command line calls it.
    QString name;
    QString label;
    QString value;
    Kind kind = Kind::Text;
    QString hint;
    QStringList options;
};

/// "tax" for `tax_ids`.
QString listFieldName(const QString &column);
ListField listField(Transaction &transaction, const QString &table, const QString &column, const Row &row);
/// The value to store. Throws a Refusal.
QJsonValue typedListField(Transaction &transaction, const QString &table, const QString &column, const QString &text);

} // namespace evertill
