#pragma once

#include "models/exchange/ImportField.h"

#include <QMap>
#include <QRegularExpression>
#include <QSet>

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
    /// The headings of another sheet, which lists the taxes that the rows name.
    QMap<ImportField, QList<HeadingPattern>> taxSheet;
    /// A row with no name, code or price adds its tax and its variant to the row above.
    bool continues = false;
    /// A row with a name is no variant itself, and no product at all if other rows of its group follow.
    bool namedRowIsParent = false;
    /// Evertill's own export, in which nothing needs interpreting.
    bool isVerbatim = false;

    static const QList<ImportFormat> &known();
    static const ImportFormat &anySpreadsheet(ImportKind kind);
};

/// The column of each of those fields, if `header` has them all. Otherwise none.
QMap<ImportField, qsizetype> columnsUnder(const QMap<ImportField, QList<HeadingPattern>> &headings,
                                          const QStringList &header);

/// A list of resources/import/words.json with those of languages.json, in lower case but for the names of taxes.
const QStringList &importWords(const QString &list);
/// Whether a cell says only "Total", or the like.
bool meansTotal(QString cell);
/// The same words, each as the key of a Heading.
const QSet<QString> &importKeys(const QString &list);

/// The unit that a heading such as "Price per kg" or "Preis/100 g" names. Empty if it names none.
QString measureIn(const QString &heading);

} // namespace evertill
