#pragma once

#include "models/schema/ProductFields.h"

namespace evertill {

/// One line of someone's text, with its spaces tidied and its control characters gone. Throws a Refusal if it is too
/// long. `what` begins that message: "The name".
QString typedText(const QString &text, const QString &what);
/// The same, and not empty.
QString requiredText(const QString &text, const QString &what);

/// A label, as it is written in the middle of a sentence.
QString withinSentence(const QString &label);

/// What someone may type for a column of a record.
enum class Typing { Nothing, Text, Price };
Typing typingOf(const QString &table, const QString &column);
/// The value for that column; a price is a plain number. Throws a Refusal if it will not do.
QJsonValue typedField(const QString &table, const QString &column, const QString &text);

/// What to save for a field of a form that showed `shown`, where the record has come to hold `current` meanwhile.
/// Prose is merged if it can be. Anything else is refused, since it would undo an edit that nobody here has seen.
QString reconciled(const QString &shown, const QString &typed, const QString &current, bool isProse);

} // namespace evertill
