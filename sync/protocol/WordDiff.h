#pragma once

#include <QStringList>

#include <optional>

namespace evertill {

/// The words, spaces and marks of `text`, which join up to it again. None ends inside a character, however many code
/// points that has.
QStringList splitWords(const QString &text);

/// The words of the old text from `from` up to `to` became `words`.
struct WordChange
{
    qsizetype from = 0;
    qsizetype to = 0;
    QStringList words;

    bool operator==(const WordChange &) const = default;
};

/// In order. Changes with only spaces between them count as one, since they rewrite one phrase.
QList<WordChange> diffWords(const QStringList &before, const QStringList &after);

/// `base` with the changes of both sides. Nothing if two different changes overlap or touch.
std::optional<QString> mergeTexts(const QString &base, const QString &one, const QString &other);

} // namespace evertill
