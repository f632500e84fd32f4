#include "models/views/catalogue/ProductTable.h"

#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/bulk/BulkEdits.h"
#include "models/views/catalogue/ProductTableRows.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {

constexpr qsizetype productsPerPage = 60;
constexpr qsizetype mostSlowlyOrdered = 5000;

} // namespace

ProductTable::ProductTable(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : m_replica(replica), m_shop(shop), m_staff(staff),
      m_table(shop,
              {.editable = {"name", "sku", "price", "cost", "brand", ProductTableRows::stockPrefix + shop.storeId},
               .edit = std::bind_front(&ProductTable::edit, this),
               .alarming = ProductTableRows::stockPrefix + shop.storeId,
               .sort =
                   [this](const QString &column, bool isDescending) {
                       m_order = ProductTableRows::orderBy(column, isDescending);
                       restart();
                   },
               .fetch =
                   [this] {
                       ++m_pages;
                       refresh();
                   }}),
      m_ordering(replica)
{
    watchTables(replica, this,
                {"products", "prices", "barcodes", "categories", "suppliers", "stores", "taxes", "stock_level",
                 "stock_movements"});
    connect(&m_ordering, &LatestTask::changed, this, &ProductTable::busyChanged);
    connect(this, &ProductTable::showingChanged, this, &ProductTable::restart);
}

void ProductTable::narrow(int &choice, int place)
{
    choice = place;
    setSearch(m_search);
}

void ProductTable::setSearch(const QString &text)
{
    m_search = text;
    m_table.aimAt({});
    restart();
    emit choicesChanged();
}

Catalogue::Filter ProductTable::listing() const
{
    using By = Catalogue::Order::By;
    const bool isByFamily = m_order.by != By::Sku && m_order.by < By::Price;
    return {.text = m_search,
            .foldsVariants = isByFamily && m_search.trimmed().isEmpty() && m_stock == 0,
            .narrowing = {m_categories.value(m_category).key, m_brands.value(m_brand).key,
                          m_suppliers.value(m_supplier).key, Catalogue::Narrowing::Stock(m_stock)}};
}

Catalogue::Filter ProductTable::filter() const
{
    return {.text = m_search, .narrowing = listing().narrowing, .ids = m_table.ticked()};
}

QStringList ProductTable::firstIds() const
{
    QStringList ids = m_table.ticked().mid(0, productsPerPage);
    for (int place = 0; m_table.tickedCount() == 0 && place < std::min<qsizetype>(m_table.rowCount(), productsPerPage);
         ++place) {
        const TableRow row = m_table.row(m_table.keyAt(place));
        ids << (row.members.isEmpty() ? QStringList{row.key} : row.members);
    }
    ids.removeDuplicates();
    return ids;
}

QString ProductTable::chosenId() const
{
    const TableRow row = m_table.row(m_table.chosenKey());
    return row.members.value(0, row.key);
}

void ProductTable::restart()
{
    m_pages = 1;
    m_ordering.drop();
    if (!m_isShowing)
        return;
    if (Catalogue::isQuick(listing(), m_order)) {
        m_orderedIds.clear();
        refresh();
        return;
    }
    m_ordering.start(
        [this, filter = listing(), order = m_order](const BackgroundTask::Tools &tools) {
            const QStringList ids = must(tools.replica.read([&](Transaction &transaction) {
                return Catalogue(transaction).orderedIds(filter, order, mostSlowlyOrdered);
            }));
            return [this, ids] {
                m_orderedIds = ids;
                refresh();
            };
        },
        [this](const Error &error) { emit failed(error.message); });
}

void ProductTable::readChoices(Transaction &transaction)
{
    bool hasChanged = false;
    const auto take = [&](QList<ListLine> &held, int &chosen, QList<ListLine> fresh, const QString &all) {
        fresh.prepend({{}, all});
        chosen = std::max(0, placeOf(fresh, held.value(chosen).key));
        hasChanged = std::exchange(held, fresh) != fresh || hasChanged;
    };
    QList<ListLine> categoryLines;
    for (const Category &each : Catalogue(transaction).categories())
        categoryLines << ListLine{each.id, each.name};
    QList<ListLine> brandLines;
    for (const QString &name : Catalogue(transaction).brands())
        brandLines << ListLine{name, name};
    take(m_categories, m_category, categoryLines, tr("All categories"));
    take(m_brands, m_brand, brandLines, tr("All brands"));
    take(m_suppliers, m_supplier, linesOfList(transaction, ShopList::Suppliers), tr("All suppliers"));
    if (hasChanged)
        emit choicesChanged();
}

void ProductTable::refresh()
{
    if (!m_isShowing || busy())
        return;
    Figures figures;
    QList<TableRow> rows;
    const qsizetype wanted = m_pages * productsPerPage;
    QStringList ids;
    const Result<> read = m_replica.read([&](Transaction &transaction) {
        readChoices(transaction);
        const Catalogue catalogue(transaction);
        const ProductTableRows layout(transaction, m_shop);
        const Catalogue::Filter filter = listing();
        ids = Catalogue::isQuick(filter, m_order) ? catalogue.orderedIds(filter, m_order, wanted)
                                                  : m_orderedIds.mid(0, wanted);
        figures.columns = layout.columns();
        for (const QString &id : std::as_const(ids)) {
            const std::optional<Product> product = catalogue.byId(id);
            const QList<Product> variants =
                product && filter.foldsVariants ? catalogue.variantsOf(product->family) : QList<Product>();
            if (variants.size() > 1)
                rows << layout.ofFamily(variants, m_unfolded.contains(ProductTableRows::familyKey(product->family)));
            else if (product)
                rows << layout.ofProduct(*product);
        }
    });
    if (!read) {
        emit failed(read.error().message);
        return;
    }
    if (m_orderedIds.size() == mostSlowlyOrdered)
        figures.coverage = tr("In this order, only the first %L1 are listed. A search or a filter finds the others.")
                               .arg(mostSlowlyOrdered);
    m_table.showRows(figures, rows, ids.size() == wanted);
}

void ProductTable::fold(int row)
{
    if (const QString key = m_table.keyAt(row); !m_unfolded.remove(key))
        m_unfolded << key;
    refresh();
}

void ProductTable::showOnly(const QString &search)
{
    m_category = m_brand = m_supplier = m_stock = 0;
    m_order = {};
    m_table.forgetSorting();
    setSearch(search);
}

void ProductTable::reveal(const QString &productId)
{
    const Product product =
        m_replica
            .read([&](Transaction &transaction) { return Catalogue(transaction).byId(productId).value_or(Product()); })
            .value_or(Product());
    if (!m_isShowing || product.id.isEmpty())
        return;
    if (!product.family.isEmpty())
        m_unfolded << ProductTableRows::familyKey(product.family);
    m_table.aimAt(productId);
    refresh();
    if (m_table.chosenKey() != productId)
        showOnly(product.sku);
}

void ProductTable::edit(const QString &key, const QString &column, const QString &text)
{
    const bool isStock = column.startsWith(ProductTableRows::stockPrefix);
    const ProductFields fields = !isStock         ? ProductFields{{column, text}}
                                 : text.isEmpty() ? ProductFields{{"tracks_stock", "no"}}
                                                  : ProductFields{{"stock", text}};
    const QStringList members = m_table.row(key).members;
    if (members.isEmpty())
        must(editProduct(m_replica, m_staff, key, fields));
    else
        editProducts(m_replica, m_staff, {.ids = members}, fields);
    refresh();
}

} // namespace evertill
