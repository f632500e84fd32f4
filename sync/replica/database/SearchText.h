#pragma once

#include <QString>

// The search index holds text that is already folded and split, so that what counts as a match is decided here and
// not by whichever SQLite the system has.

namespace evertill {

/// `text` as space-separated words without case or accents. In scripts that put no spaces between words, each
/// character is a word.
QString searchWords(const QString &text);

/// An FTS4 expression for rows in which every typed word starts some word. Empty if nothing typed can be searched
/// for. It holds only letters and digits of `typed`, so no input can act as an operator.
QString searchExpression(const QString &typed);

} // namespace evertill
