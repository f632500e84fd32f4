#pragma once

#include "models/exchange/ImportFormat.h"
#include "models/exchange/reading/ShopRegion.h"

#include <array>

namespace evertill {

struct ImportOptions
{
    ImportKind kind = ImportKind::Products;
    /// Of a file that is not Unicode. Empty to guess.
    QString encoding;
    ShopRegion region;
    /// Of a workbook. Empty for the first that has a header.
    QString sheet;
    /// Whose price, stock and tax to take, in a file that has them for several. Empty for one that has any of
    /// `storeNames`, or else the first.
    QString location;
    QStringList storeNames;
    /// Decides between a price with tax and one without.
    bool pricesIncludeTax = false;
    /// Corrections of the guess, by column from 0.
    QMap<int, ImportField> columns;
    /// Corrects the guess at whether the first row holds headings.
    std::optional<bool> hasHeader;
    /// What the columns of earlier files held, by ImportFile::layout().
    QHash<QString, QMap<int, ImportField>> remembered;
    /// A wrong guess could then spoil them, so less is guessed.
    bool shopHasProducts = false;
};

/// What each column of a header holds.
class ColumnPlan
{
public:
    ColumnPlan() = default;
    /// A guess, without the corrections in `options`.
    ColumnPlan(const QStringList &header, const ImportOptions &options);

    void correct(const QMap<int, ImportField> &columns);
    /// Like correct(), with a note for each.
    void suppose(const QMap<int, ImportField> &columns);

    const ImportFormat &format() const { return *m_format; }
    /// The best first.
    const QList<int> &columnsOf(ImportField field) const { return m_columns.at(size_t(field)); }
    bool has(ImportField field) const { return !columnsOf(field).isEmpty(); }
    ImportField fieldAt(int column) const;
    /// Its heading is none that is known, whether to take or to pass over.
    bool isUnknown(int column) const { return !m_isTaken.at(column); }
    /// How many fields it found, by which a header is told from a title.
    int score() const;

    const QStringList &locations() const { return m_locations; }
    const QString &location() const { return m_location; }
    /// The location that each column holds the price of, where the file has them for several.
    QMap<int, QString> storePrices() const;
    /// What was guessed with less than certainty.
    QStringList notes() const;

private:
    struct Candidate
    {
        int column;
        QString location;
    };

    QList<Candidate> freeMatches(const HeadingPattern &pattern) const;
    void takeExact(ImportField field, const QList<HeadingPattern> &patterns);
    void takeQualified(ImportField field, const QList<HeadingPattern> &patterns, const QString &qualifiers);
    void takeLocated(ImportField field, const HeadingPattern &pattern);
    void takeFormat();
    void takeMeasurePrices(const ImportFormat &common);
    void takeCommon(const ImportFormat &common, bool pricesIncludeTax);
    void take(ImportField field, int column);

    const ImportFormat *m_format = nullptr;
    QStringList m_header;
    QList<Heading> m_headings;
    QList<bool> m_isTaken;
    std::array<QList<int>, importFieldCount> m_columns;
    QStringList m_wantedLocations;
    QStringList m_locations;
    QString m_location;
    QMap<int, QString> m_locatedPrices;
    QMap<int, QString> m_doubts;
};

} // namespace evertill
