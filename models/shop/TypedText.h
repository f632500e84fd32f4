#pragma once

#include <QString>

namespace evertill {

/// One line of someone's text, with its spaces tidied and its control characters gone. Throws a Refusal if it is too
/// long. `what` begins that message: "The name".
QString typedText(const QString &text, const QString &what);
/// The same, and not empty.
QString requiredText(const QString &text, const QString &what);

} // namespace evertill
