#pragma once

#include "models/exchange/ImportChoices.h"
#include "models/exchange/ImportedRow.h"
#include "models/exchange/ProductRows.h"
#include "models/shop/catalogue/CatalogueNames.h"

namespace evertill {

/// Finds which of the shop's products each row of one import is, and saves it.
class ProductSaver
{
public:
    /// `isOwnExport` is for a file that Evertill wrote.
    ProductSaver(const Staff &staff, ImportMode mode, ImportChoices choices, bool isOwnExport);

    /// Once, before all else. Refuses a chosen tax that is only a name which the shop lacks.
    void prepare(Transaction &transaction, const ShopProfile &shop);
    void beginTransaction(Transaction &transaction) { m_names.beginTransaction(transaction); }
    /// As one outbox entry.
    QList<ImportedRow> saveAll(Transaction &transaction, const QList<ProductRow> &rows);
    QStringList notes() const;

private:
    /// The product that a row updates, if any, and the SKU that it is saved under.
    struct Match
    {
        std::optional<Product> product;
        QString sku;
    };

    Match match(const Catalogue &catalogue, const ProductRow &row) const;
    std::optional<Product> knownProduct(const Catalogue &catalogue, const ProductRow &row) const;
    /// Gives the chosen taxes to a draft that has none. Says whether it is left with none that nobody chose.
    bool settleTaxes(const std::optional<Product> &known, ProductDraft &draft) const;
    ImportedRow save(Transaction &transaction, CatalogueEditor &editor, const ProductRow &row);

    const Staff &m_staff;
    ImportMode m_mode;
    ImportChoices m_choices;
    bool m_isOwnExport;
    bool m_shopIsNew = false;
    bool m_shopHasUsualTax = false;
    CatalogueNames m_names;
    QSet<QString> m_levelsKept;
    QSet<QString> m_levelsReplaced;
    QSet<QString> m_keptApart;
    /// By the words of their names and of their codes. Empty in a shop that has one.
    QHash<QString, ListLine> m_stores;
    QStringList m_pricedStores;
};

} // namespace evertill
