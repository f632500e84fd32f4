#include "models/exchange/ProductSaver.h"

#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/common/Plural.h"
#include "models/shop/common/Stores.h"
#include "sync/replica/text/SearchText.h"

#include <QObject>

namespace evertill {

namespace {

QString nameInRow(const ProductRow &row)
{
    return row.draft.fields.value(u"name").toString();
}

bool isNamedAsRow(const std::optional<Product> &product, const ProductRow &row)
{
    return product && product->name.compare(nameInRow(row), Qt::CaseInsensitive) == 0;
}

/// The product that an earlier import gave a SKU made from what the row says, in this release or in 0.1.0.
std::optional<Product> byMadeSku(const Catalogue &catalogue, const ProductRow &row)
{
    const std::optional<Product> found = catalogue.bySku(skuFrom(row.madeFrom) + row.repeat);
    return found ? found : catalogue.bySku(longSkuFrom(row.madeFrom) + row.repeat);
}

/// A file that is imported again, to mend a price, must not undo what has been sold since.
bool repeatsLastImport(Transaction &transaction, const Product &product, Quantity level)
{
    const QVariant last = transaction.sql.value(
        "SELECT counted FROM stock_movements WHERE product_id = ? AND reason = 'import' ORDER BY moved_at DESC, local_id DESC LIMIT 1",
        {product.id});
    return last.isValid() && last.toLongLong() == level.units;
}

} // namespace

ProductSaver::ProductSaver(const Staff &staff, ImportMode mode, ImportChoices choices, bool isOwnExport)
    : m_staff(staff), m_mode(mode), m_choices(std::move(choices)), m_isOwnExport(isOwnExport)
{}

void ProductSaver::prepare(Transaction &transaction, const ShopProfile &shop)
{
    const Catalogue catalogue(transaction);
    m_shopIsNew = catalogue.isEmpty();
    for (const QList<ListLine> stores = listStores(transaction); const ListLine &store : stores) {
        if (stores.size() > 1) {
            m_stores.insert(searchWords(store.title), store);
            m_stores.insert(searchWords(store.figure), store);
        }
    }
    m_shopHasUsualTax = std::ranges::any_of(shop.defaultTaxIds, [&](const QString &id) {
        return !isDeleted(transaction.rows.find(u"taxes", id).value_or(Row()));
    });
    for (const DraftTax &tax : m_choices.taxes.value_or(QList<DraftTax>())) {
        const auto isIt = [&](const Tax &each) { return each.name.compare(tax.name, Qt::CaseInsensitive) == 0; };
        if (!tax.rate && std::ranges::none_of(catalogue.taxes(), isIt))
            refuse(
                ErrorCode::NotFound,
                QObject::tr("The shop has no tax called \"%1\". Give its rate too, as in \"VAT 20%\".").arg(tax.name));
    }
}

QList<ImportedRow> ProductSaver::saveAll(Transaction &transaction, const QList<ProductRow> &rows)
{
    QList<ImportedRow> outcomes;
    CatalogueEditor::edit(transaction, m_staff, m_names, [&](CatalogueEditor &editor) {
        for (const ProductRow &row : rows)
            outcomes << save(transaction, editor, row);
    });
    return outcomes;
}

QStringList ProductSaver::notes() const
{
    QStringList said;
    if (!m_pricedStores.isEmpty())
        said
            << QObject::tr("Each of these stores has the prices of its own column: %1.").arg(m_pricedStores.join(", "));
    if (!m_keptApart.isEmpty())
        said << plural(
            m_keptApart.size(),
            QObject::tr("1 product has another SKU than in the file, since the shop uses that one for something else."),
            QObject::tr(
                "%L1 products have another SKU than in the file, since the shop uses those for something else."));
    if (!m_levelsReplaced.isEmpty())
        said << plural(
            m_levelsReplaced.size(),
            QObject::tr(
                "The file replaces the stock level of 1 product. To keep the shop's levels, leave the stock column out."),
            QObject::tr(
                "The file replaces the stock level of %L1 products. To keep the shop's levels, leave the stock column out."));
    if (!m_levelsKept.isEmpty())
        said << plural(
            m_levelsKept.size(),
            QObject::tr(
                "1 stock level was left as it is: the file repeats an earlier import, and the stock has moved since."),
            QObject::tr(
                "%L1 stock levels were left as they are: the file repeats an earlier import, and the stock has moved since."));
    return said;
}

ProductSaver::Match ProductSaver::match(const Catalogue &catalogue, const ProductRow &row) const
{
    const ProductDraft &draft = row.draft;
    // No two rows of a file are one product.
    if (m_shopIsNew)
        return {catalogue.bySku(draft.sku), draft.sku};
    // Whichever of the rows that share a SKU comes first this time, each keeps its own product.
    if (!row.sharedSku.isEmpty() && row.hasOwnName) {
        for (const std::optional<Product> &found :
             {catalogue.bySku(row.sharedSku), byMadeSku(catalogue, row), catalogue.bySku(draft.barcodes.value(0))}) {
            if (isNamedAsRow(found, row))
                return {found, found->sku};
        }
    }
    const std::optional<Product> known = knownProduct(catalogue, row);
    if (row.hasMadeSku)
        return {known, known ? known->sku : draft.sku};
    if (!known || known->sku != draft.sku || isNamedAsRow(known, row) || nameInRow(row).isEmpty()
        || (!draft.barcodes.isEmpty()
            && catalogue.byBarcode(draft.barcodes.first()).value_or(Product()).id == known->id))
        return {known, draft.sku};
    // Once kept apart, they stay so.
    const QString apart = skuFrom(nameInRow(row) + u' ' + draft.sku);
    const std::optional<Product> beside = catalogue.bySku(apart);
    return beside || m_choices.keepsBoth ? Match{beside, apart} : Match{known, draft.sku};
}

std::optional<Product> ProductSaver::knownProduct(const Catalogue &catalogue, const ProductRow &row) const
{
    const ProductDraft &draft = row.draft;
    std::optional<Product> found = catalogue.bySku(draft.sku);
    if (!found && (row.hasMadeSku ? draft.sku != draft.barcodes.value(0) : row.isKnownAgain))
        found = byMadeSku(catalogue, row);
    if (found || (!row.hasMadeSku && draft.barcodes.isEmpty()))
        return found;
    if (!draft.barcodes.isEmpty())
        found = catalogue.byBarcode(draft.barcodes.first());
    if (!row.hasMadeSku)
        return found && found->sku == draft.barcodes.first() && row.isKnownAgain ? found : std::nullopt;
    if (found || !row.hasOwnName)
        return found;
    found = catalogue.byName(nameInRow(row));
    // A format that an earlier release did not know was read by it as a plain spreadsheet.
    if (found && !row.isKnownByName)
        return QStringList{row.rowId, longSkuFrom(found->name), draft.barcodes.value(0)}.contains(found->sku)
                   ? found
                   : std::nullopt;
    return found && (draft.barcodes.isEmpty() || catalogue.barcodes(found->id).isEmpty()) ? found : std::nullopt;
}

bool ProductSaver::settleTaxes(const std::optional<Product> &known, ProductDraft &draft) const
{
    if (draft.fields.contains(u"tax_ids") || !draft.taxes.value_or(QList<DraftTax>()).isEmpty())
        return false;
    // An empty cell stands for the usual tax. Where the shop has none, it must not take away one that was chosen.
    if (known && known->taxIds && (!draft.taxes || (!m_shopHasUsualTax && !m_isOwnExport))) {
        draft.taxes.reset();
        return false;
    }
    if (!m_choices.taxes)
        return !m_shopHasUsualTax && draft.fields.contains(u"name");
    draft.taxes = m_choices.taxes->isEmpty() ? std::nullopt : m_choices.taxes;
    if (!draft.taxes)
        draft.fields.insert(u"tax_ids", QJsonArray());
    return false;
}

ImportedRow ProductSaver::save(Transaction &transaction, CatalogueEditor &editor, const ProductRow &row)
{
    const auto [known, sku] = match(editor.catalogue(), row);
    ProductDraft draft = row.draft;
    if (!known && !draft.fields.contains(u"name"))
        return {.problems = {
                    QObject::tr("The shop has no product %1, and the file has no name for it. The row was left out.")
                        .arg(draft.sku)}};
    if (std::exchange(draft.sku, sku) != sku && !row.hasMadeSku)
        m_keptApart << sku;
    if (known && draft.stock && draft.stock != known->stock && repeatsLastImport(transaction, *known, *draft.stock)) {
        draft.stock.reset();
        m_levelsKept << known->id;
    } else if (known && known->tracksStock && draft.stock && draft.stock != known->stock) {
        m_levelsReplaced << known->id;
    }
    if (row.position > 0 && (!known || known->family.isEmpty()))
        draft.fields.insert(u"position", row.position);
    for (auto price = row.locatedPrices.begin(); price != row.locatedPrices.end(); ++price) {
        if (const auto store = m_stores.constFind(searchWords(price.key())); store != m_stores.cend()) {
            draft.storePrices.insert(store->key, *price);
            if (!m_pricedStores.contains(store->title))
                m_pricedStores << store->title;
        }
    }
    const bool lacksTax = settleTaxes(known, draft);
    // A dry run does the same work for a product that the shop has, and rolls it back.
    const CatalogueEditor::Outcome outcome =
        !known && m_mode == ImportMode::DryRun ? editor.foresee(draft) : editor.save(known, draft, "import");

    ImportedRow said{.effect = outcome.effect,
                     .name = draft.fields.value(u"name").toString(known ? known->name : QString()),
                     .detail = draft.sku,
                     .category = draft.category.value_or(QString()),
                     .price = draft.fields.value(u"price"),
                     .stock = draft.fields.value(u"tracks_stock").isNull() ? std::nullopt : draft.stock,
                     .problems = row.problems + outcome.problems,
                     .draftTaxes = draft.taxes.value_or(QList<DraftTax>()),
                     .lacksTax = lacksTax};
    if (draft.fields.contains(u"tax_ids"))
        said.taxIds.emplace();
    else if (known && !draft.taxes)
        said.taxIds = known->taxIds;
    if (known && known->name.compare(said.name, Qt::CaseInsensitive) != 0)
        said.formerName = known->name;
    if (known && !said.price.isUndefined()
        && (said.price.isNull() || known->ownPrice != UnitPrice::fromStored(said.price.toString())))
        said.formerPrice = known->ownPrice;
    return said;
}

} // namespace evertill
