#pragma once

#include <QStringList>

namespace evertill {

// The search index holds text that is already folded and split, so that what counts as a match is decided here and
// not by whichever SQLite the system has.

/// `text` as space-separated words without case or accents. In scripts that put no spaces between words, each
/// character is a word.
QString searchWords(const QString &text);

/// What the index holds for `text`: its searchWords(), with letters that people confuse made one, and with words that
/// a mark joins also as one word. "M&M's" is found by "mms".
QString indexedWords(const QString &text);
/// What it holds for a code that is searched by its end: its last digits, backwards.
QString indexedEnd(const QString &code);

/// The terms of a search, folded as indexedWords() are. They hold only letters and digits, so none can act as an
/// operator. A run of unspaced script is one term, with spaces inside it.
QStringList searchTerms(const QString &typed);
/// Whether that term is looked for inside words too: it has only letters, and enough of them to mean something.
bool isWordPart(QStringView term);
/// The ends of `word` at which such a term could start, with spaces between.
QString wordTails(const QString &word);

} // namespace evertill
