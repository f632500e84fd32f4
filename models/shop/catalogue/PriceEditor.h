#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/PriceRows.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

/// Finds the price that a product has on some terms.
class PriceReader
{
public:
    PriceReader(Transaction &transaction, const Catalogue &catalogue)
        : m_transaction(transaction), m_catalogue(catalogue)
    {}

    /// What has been set on just those terms.
    std::optional<UnitPrice> held(const Product &product, const PriceTerms &terms) const;
    /// That, or else the regular price that it would replace.
    std::optional<UnitPrice> replaced(const Product &product, const PriceTerms &terms) const;
    /// Of the record that holds a price on those terms. For a product's own price, that is the product.
    QString idOf(const Product &product, const PriceTerms &terms) const;

protected:
    /// A regular price whose first day has come needs none.
    PriceTerms plain(PriceTerms terms) const;
    QList<PriceRow> rowsOn(const Product &product, const PriceTerms &terms) const;
    Transaction &transaction() const { return m_transaction; }
    QDate today() const { return m_catalogue.today(); }

private:
    Transaction &m_transaction;
    const Catalogue &m_catalogue;
};

/// Sets prices within one outbox entry, and records each change in their history.
class PriceEditor : public PriceReader
{
public:
    /// Changes that are made together, and can be undone together.
    struct Batch
    {
        QString id;
        /// Of the batch that it takes back.
        QString undoesId;
    };

    PriceEditor(Transaction &transaction, EntryWriter &entry, const Catalogue &catalogue, QString staffId);

    /// Sets the price on those terms, or with none takes it away. Says whether that changed anything.
    bool set(const Product &product, PriceTerms terms, std::optional<UnitPrice> price, const Batch &batch = {});
    /// For one who is about to write the product's own price along with other fields.
    void prepareOwnPrice(const Product &product, std::optional<UnitPrice> price, const Batch &batch = {});

private:
    void record(const Product &product, const PriceTerms &terms, std::optional<UnitPrice> price, const Batch &batch);

    EntryWriter &m_entry;
    QString m_staffId;
};

} // namespace evertill
