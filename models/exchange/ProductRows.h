#pragma once

#include "models/exchange/ModifierRows.h"
#include "models/exchange/PriceCells.h"
#include "models/exchange/TaxCells.h"

#include <QSet>

namespace evertill {

/// What one row says of a product.
struct ProductRow
{
    ProductDraft draft;
    /// The file gave none, so the SKU was made from what else the row says, and the shop may have it under another.
    bool hasMadeSku = false;
    /// No other row has its name, and the file has nothing surer to know it by.
    bool isKnownByName = false;
    /// What its SKU would be made from. An earlier file with no SKUs may have brought it in under that.
    QString madeFrom;
    /// What followed that SKU because an earlier row was given it: "-2".
    QString repeat;
    /// The file's SKU for it, if other rows have that too.
    QString sharedSku;
    /// No other row has its name.
    bool hasOwnName = false;
    QString rowId;
    /// No other row would be given that SKU, and none has its barcode as a SKU.
    bool isKnownAgain = false;
    /// Among its variants.
    int position = 0;
    /// See PriceCells::byLocation().
    QMap<QString, std::optional<UnitPrice>> locatedPrices;
    /// What was left out of it.
    QStringList problems;

    qsizetype longTextSize() const { return draft.fields.value(u"description").toString().size(); }
};

/// Turns a file's rows into products, in order. It looks through the file first, for the rows that variants take from.
class ProductRows
{
public:
    /// `today` decides whether an offer price is in force.
    ProductRows(const ImportFile &file, const Currency &currency, QDate today);

    /// Nothing for a row that is no product; notes() counts those. Throws a Refusal for one that must be left out.
    std::optional<ProductRow> read(int number, const QStringList &cells);
    QStringList notes() const;
    const ModifierRows &modifiers() const { return m_modifiers; }

private:
    enum Remark { IsParent, IsNoItem, IsNotOnSale, IsOnlyDetail, IsTotal, HasOffer, HasNoSku, IsModifier, RemarkCount };

    void survey();
    /// Under which later rows may ask for this one.
    static QStringList keysOf(const ImportRow &row);
    static QString wantedKey(const ImportRow &row);
    bool continuesAnother(const ImportRow &row) const;
    /// With what the rows below it add.
    ImportRow wholeRow(int number, const QStringList &cells) const;
    void refuseStray(const ImportRow &row) const;
    /// The row that a variant takes from. Null for none.
    const ImportRow *headOf(const ImportRow &row) const;
    std::optional<Remark> reasonToSkip(const ImportRow &row) const;
    static bool isOffSale(const ImportRow &row);
    QString variantOf(const ImportRow &row) const;
    void readName(const ImportRow &row, const ImportRow *head, ProductRow &product);
    void readTaxes(const ImportRow &row, ProductDraft &draft);
    void readDetails(const ImportRow &row, ProductRow &product) const;
    void readCodes(int number, const ImportRow &row, ProductRow &product);
    QString madeSku(ProductRow &product);

    const ImportFile &m_file;
    const ImportFormat &m_format;
    PriceCells m_prices;
    TaxCells m_taxes;
    ModifierRows m_modifiers;
    QList<ImportField> m_inherited;
    QHash<QString, ImportRow> m_heads;
    std::optional<ImportRow> m_lastNamed;
    std::optional<ImportRow> m_lastParent;
    /// By the number of the row that they continue.
    QHash<int, QList<ImportRow>> m_continuations;
    /// By hash, since only how many matters.
    QHash<size_t, int> m_rowsWithName;
    QSet<size_t> m_givenSkus;
    QSet<size_t> m_sharedSkus;
    /// Of the rows with one of those: by SKU and name.
    QHash<QString, int> m_rowOfNamedSku;
    QHash<QString, int> m_rowOfSku;
    QHash<QString, int> m_rowOfBarcode;
    QHash<QString, int> m_familySizes;
    QHash<QString, int> m_repeats;
    QHash<QString, int> m_rowOfVariant;
    /// Given as bare numbers, which could be amounts or codes.
    QList<Percent> m_bareRates;
    std::array<int, RemarkCount> m_remarks{};
};

} // namespace evertill
