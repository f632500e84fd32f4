#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/PriceEditor.h"
#include "models/shop/staff/SignIn.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

struct CatalogueNames;

/// With a rate, the shop's tax at that rate, and of that name if one is given; it is made if there is none. With only a
/// name, the shop's tax of that name.
struct DraftTax
{
    std::optional<Percent> rate;
    QString name;
    /// For one with no name, if it has to be made.
    QString nameIfNew;
};

/// What a product should become. Whatever is not given stays as it is.
struct ProductDraft
{
    QString sku;
    /// Columns of `products` to set. A null clears one.
    Row fields;
    /// These two are by name, made if the shop lacks them, and empty for none.
    std::optional<QString> category;
    std::optional<QString> supplier;
    /// Empty for the shop's default.
    std::optional<QList<DraftTax>> taxes;
    /// Added to those that it has.
    QStringList barcodes;
    /// The level in this store, reached by one movement of the difference.
    std::optional<Quantity> stock;
    /// By name. One that the shop lacks is made, with no choices yet.
    std::optional<QStringList> modifierSets;
    /// By the id of the store. One that is nothing, or the product's own, is taken away.
    QMap<QString, std::optional<UnitPrice>> storePrices;
};

/// Makes and updates products, within one outbox entry. Saving a draft twice changes nothing the second time.
class CatalogueEditor
{
public:
    struct Outcome
    {
        enum class Effect { Created, Updated, Unchanged };

        Effect effect = Effect::Unchanged;
        /// What of the draft was left out, and why.
        QStringList problems;
        QString productId;
    };

    /// Refuses while the till is still fetching the catalogue: a product that has not arrived yet would be made a
    /// second time.
    static void checkIsWhole(Transaction &transaction);
    /// Runs `work` with an editor, if `staff` may edit the catalogue.
    static void edit(Transaction &transaction, const Staff &staff, const std::function<void(CatalogueEditor &)> &work);
    /// The same, for one of a long job's many entries.
    static void edit(Transaction &transaction, const Staff &staff, CatalogueNames &names,
                     const std::function<void(CatalogueEditor &)> &work);

    Outcome save(const ProductDraft &draft) { return save(m_catalogue.bySku(draft.sku), draft, "import"); }
    /// Makes a new product if there is no `existing`. `reason` is for the stock movement.
    Outcome save(const std::optional<Product> &existing, const ProductDraft &draft, const QString &reason);
    /// What save() would say of a new product, for a fraction of the work.
    Outcome foresee(const ProductDraft &draft) const;

    /// Call it before a product's cost is changed, so that its stock can still be valued as of an earlier day.
    void noteNewCost(const Product &product, const QJsonValue &cost);

    // These give a record's id, and make it if the shop lacks it.
    QString taxAt(Percent rate, const QString &name, const QJsonArray &skipped = {}, const QString &nameIfNew = {});
    QString categoryNamed(const QString &name);
    QString supplierNamed(const QString &name);
    /// For a table of counterTables() that has names.
    QString recordNamed(const QString &table, const QString &name);
    /// The same on every till that makes such a record, so that they make one between them.
    QString naturalId(const QString &table, const QString &content) const;

    const Catalogue &catalogue() const { return m_catalogue; }
    PriceEditor &prices() { return m_prices; }
    EntryWriter &entry() { return m_entry; }

private:
    CatalogueEditor(Transaction &transaction, EntryWriter &entry, CatalogueNames &names, const QString &staffId);
    Row columnsOf(const ProductDraft &draft, const std::optional<Product> &existing, Outcome &outcome);
    /// Those that no product has.
    QStringList freeBarcodes(const ProductDraft &draft, Outcome &outcome) const;
    /// With a rate for each. Nothing if a name is unknown.
    std::optional<QList<DraftTax>> ratedTaxes(const ProductDraft &draft, Outcome &outcome) const;

    Transaction &m_transaction;
    EntryWriter &m_entry;
    CatalogueNames &m_names;

    Catalogue m_catalogue;
    PriceEditor m_prices;
    /// What all of its stock movements share.
    Row m_moment;
};

} // namespace evertill
