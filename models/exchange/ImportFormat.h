#pragma once

#include "models/exchange/ImportField.h"

#include <QMap>
#include <QRegularExpression>

namespace evertill {

/// A heading as it is compared: its words, without case, accents or punctuation.
struct Heading
{
    explicit Heading(const QString &text);

    QStringList typed;
    QStringList words;
    /// The words run together, without digits or a currency: "Option 1 (€)" is "option".
    QString key;
};

/// A heading, or the start or end of those that go on to name a location: "price *".
struct HeadingPattern
{
    explicit HeadingPattern(const QString &text);

    /// The location, which is empty unless the pattern has a star; or nothing if it does not match.
    std::optional<QString> match(const Heading &heading) const;

    Heading fixed;
    bool isStart;
    bool isEnd;
};

/// How some other program writes its files, from resources/import. docs/import.md explains each part.
struct ImportFormat
{
    /// Empty for the headings that any spreadsheet may have.
    QString name;
    /// A header is of this format if it has all the headings of any one of these.
    QList<QList<HeadingPattern>> signs;
    /// The best first.
    QMap<ImportField, QList<HeadingPattern>> columns;
    QList<HeadingPattern> ignores;
    QList<ImportField> inherits;
    QMap<ImportField, QList<std::pair<QRegularExpression, QString>>> tidies;
    /// Evertill's own export, in which nothing needs interpreting.
    bool isVerbatim = false;

    static const QList<ImportFormat> &known();
    static const ImportFormat &anySpreadsheet(ImportKind kind);
};

/// A list of resources/import/words.json, in lower case.
const QStringList &importWords(const QString &list);

} // namespace evertill
