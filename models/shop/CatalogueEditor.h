#pragma once

#include "models/shop/Catalogue.h"
#include "models/shop/SignIn.h"
#include "sync/replica/EntryWriter.h"

namespace evertill {

/// What a product should become. Whatever is not given stays as it is.
struct ProductDraft
{
    QString sku;
    /// Columns of `products` to set. A null clears one.
    Row fields;
    /// By name, made if the shop lacks it; empty for none.
    std::optional<QString> category;
    /// Each made if the shop lacks it; empty for the shop's default.
    std::optional<QList<Percent>> taxRates;
    /// Added to those that it has.
    QString barcode;
    /// The level in this store, reached by one movement of the difference.
    std::optional<Quantity> stock;
};

/// Makes and updates products by SKU, within one outbox entry. Saving a draft twice changes nothing the second time.
class CatalogueEditor
{
public:
    struct Outcome
    {
        enum class Effect { Created, Updated, Unchanged };

        Effect effect = Effect::Unchanged;
        /// Why the draft's barcode was left out, if it was.
        QString barcodeProblem;
    };

    /// Runs `work` with an editor, if `staff` may edit the catalogue.
    static void edit(Transaction &transaction, const Staff &staff, const std::function<void(CatalogueEditor &)> &work);

    Outcome save(const ProductDraft &draft) { return save(m_catalogue.bySku(draft.sku), draft, "import"); }
    /// Makes a new product if there is no `existing`. `reason` is for the stock movement.
    Outcome save(const std::optional<Product> &existing, const ProductDraft &draft, const QString &reason);
    /// The id of the shop's tax at that rate, made under `name` if there is none. `skipped` are passed over.
    QString taxAt(Percent rate, const QString &name, const QJsonArray &skipped = {});

private:
    CatalogueEditor(Transaction &transaction, EntryWriter &entry);
    Row columnsOf(const ProductDraft &draft);
    QString categoryNamed(const QString &name);
    /// The same on every till that makes such a record, so that they make one between them.
    QString naturalId(const QString &table, const QString &content) const;

    Transaction &m_transaction;
    EntryWriter &m_entry;
    Catalogue m_catalogue;
    QHash<QString, QString> m_categoryIds;
};

} // namespace evertill
