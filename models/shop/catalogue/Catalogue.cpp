#include "models/shop/catalogue/Catalogue.h"

#include "models/retail/Barcode.h"
#include "models/shop/catalogue/PriceRows.h"
#include "models/shop/common/QuantityWords.h"
#include "sync/protocol/Entry.h"
#include "sync/replica/text/Alphabet.h"

namespace evertill {

namespace {

constexpr auto browseSource = "products p WHERE p.deleted_at IS NULL";

std::optional<Product> firstOf(const QList<Product> &products)
{
    return products.isEmpty() ? std::nullopt : std::optional(products.first());
}

} // namespace

QString priceInWords(const Product &product, const MoneyFormat &format)
{
    const std::optional<UnitPrice> price = product.shelfPrice();
    if (!price)
        return QObject::tr("Ask price");
    return product.unit.isEmpty() ? format.price(*price) : format.price(*price) + u'/' + product.unit;
}

QString stockInWords(const Product &product, const MoneyFormat &format)
{
    if (!product.tracksStock)
        return {};
    const QString held = quantityInUnit(product.stock, product.unit, format);
    return product.stock.units <= 0 ? QObject::tr("Out of stock") : QObject::tr("%1 in stock").arg(held);
}

QString variantName(const QString &family, const QString &variant)
{
    return variant.isEmpty() ? family : family + " - " + variant;
}

QString liveRecordName(Transaction &transaction, QStringView table, const QString &id)
{
    const Row record = id.isEmpty() ? Row() : transaction.rows.find(table, id).value_or(Row());
    return isDeleted(record) ? QString() : record.value(u"name").toString();
}

Catalogue::Catalogue(Transaction &transaction)
    : m_transaction(transaction), m_storeId(transaction.meta.text(LocalMeta::StoreId))
{}

QDate Catalogue::today() const
{
    if (!m_today.isValid())
        m_today = ShopProfile::read(m_transaction).localTime(m_transaction.environment.clock.now()).date();
    return m_today;
}

/// In `source` the products are `p`, and `values` start at ?2.
void Catalogue::visitWhere(const QString &source, const QVariantList &values,
                           const std::function<void(const Product &)> &visit) const
{
    static const QString select =
        "SELECT coalesce((SELECT qty + unconfirmed FROM stock_level WHERE id = p.id || '/' || ?1), 0) + coalesce("
        // The stock of products merged into it counts at once, though only the server moves it.
        " (SELECT sum(qty + unconfirmed) FROM products gone CROSS JOIN stock_level ON stock_level.id = gone.id || '/' || ?1"
        "  WHERE gone.merged_into = p.id AND +gone.deleted_at IS NOT NULL), 0),"
        " EXISTS (SELECT 1 FROM prices WHERE product_id = p.id AND deleted_at IS NULL), "
        + Product::columns() + " FROM ";
    m_transaction.sql.each(select + source, QVariantList{m_storeId} + values, [&](const QSqlQuery &row) {
        Product product = Product::fromStored(row, 2);
        if (row.value(1).toBool())
            applyPriceRows(product, priceRowsOf(m_transaction, product.id), m_storeId, today());
        product.stock = {row.value(0).toLongLong()};
        visit(product);
    });
}

QList<Product> Catalogue::select(const QString &source, const QVariantList &values) const
{
    QList<Product> products;
    visitWhere(source, values, [&](const Product &product) { products << product; });
    return products;
}

std::optional<Product> Catalogue::byId(const QString &id) const
{
    return firstOf(select(browseSource + QString(" AND p.id = ?2"), {id}));
}

Product Catalogue::onSale(const QString &id) const
{
    const std::optional<Product> product = byId(id);
    if (!product)
        refuse(ErrorCode::NotFound, QObject::tr("That product is no longer on sale."));
    return *product;
}

// Two offline tills can each make the same SKU or barcode. Ordering by id has every till pick the same product.

std::optional<Product> Catalogue::bySku(const QString &sku) const
{
    // An import asks this of every row, and nearly always in vain.
    if (!m_transaction.sql.value(QStringLiteral("SELECT 1 FROM products WHERE sku = ? COLLATE NOCASE"), {sku})
             .isValid())
        return std::nullopt;
    return firstOf(
        select(browseSource + QString(" AND p.sku = ?2 COLLATE NOCASE AND p.sku = ?2 ORDER BY +p.id LIMIT 1"), {sku}));
}

std::optional<Product> Catalogue::byName(const QString &name) const
{
    const QList<Product> found = select(browseSource + QString(" AND p.name = ?2 COLLATE NOCASE LIMIT 2"), {name});
    return found.size() == 1 ? firstOf(found) : std::nullopt;
}

std::optional<Product> Catalogue::byBarcode(const QString &code) const
{
    for (const QString &spelling : barcodeSpellings(code)) {
        if (!m_transaction.sql.value(QStringLiteral("SELECT 1 FROM barcodes WHERE code = ? COLLATE NOCASE"), {spelling})
                 .isValid())
            continue;
        const QList<Product> found = select("barcodes b CROSS JOIN products p ON p.id = b.product_id"
                                            " WHERE b.code = ?2 COLLATE NOCASE AND b.deleted_at IS NULL"
                                            " AND p.deleted_at IS NULL ORDER BY b.code <> ?2, +p.id LIMIT 1",
                                            {spelling});
        if (!found.isEmpty())
            return found.first();
    }
    return std::nullopt;
}

std::optional<Product> Catalogue::byCode(const QString &code) const
{
    if (auto found = byBarcode(code))
        return found;
    return firstOf(
        select(browseSource + QString(" AND p.sku = ?2 COLLATE NOCASE ORDER BY p.sku <> ?2, +p.id LIMIT 1"), {code}));
}

void Catalogue::checkSkuIsFree(const QString &sku) const
{
    if (const auto holder = bySku(sku))
        refuse(ErrorCode::Invalid, QObject::tr("%1 already has the SKU %2.").arg(holder->name, sku));
}

Catalogue::Page Catalogue::page(const Filter &filter, qsizetype index) const
{
    if (!filter.ids.isEmpty() || filter.narrowing != Narrowing()) {
        Page found;
        for (const QString &id : orderedIds(filter, {}, (index + 1) * pageSize).mid(index * pageSize)) {
            if (const std::optional<Product> product = byId(id))
                found.products << *product;
        }
        found.more = found.products.size() == pageSize;
        return found;
    }
    if (!filter.text.trimmed().isEmpty())
        return search(filter.text.trimmed(), index);
    QVariantList values{pageSize, index * pageSize};
    const QString source = browsing(filter, values);
    // Sorting only their numbers spares looking up the stock of those that are on other pages.
    QList<Product> products = select("(SELECT p.local_id AS shown FROM " + source
                                         + " LIMIT ?2 OFFSET ?3) CROSS JOIN products p ON p.local_id = shown",
                                     values);
    for (Product &product : products) {
        if (filter.categoryId.startsWith(keyPage))
            product.colour =
                m_transaction.sql
                    .value("SELECT colour FROM quick_keys WHERE page_id = ? AND product_id = ? AND deleted_at IS NULL",
                           {filter.categoryId.mid(keyPage.size()), product.id})
                    .toLongLong();
        else if (filter.foldsVariants && filter.categoryId != favourites && !product.family.isEmpty())
            product.variants =
                m_transaction.sql
                    .value("SELECT count(*) FROM products WHERE family = ? COLLATE NOCASE AND deleted_at IS NULL",
                           {product.family})
                    .toLongLong();
    }
    return {products, products.size() == pageSize};
}

QString Catalogue::browsing(const Filter &filter, QVariantList &values) const
{
    QString source = browseSource;
    if (filter.categoryId == favourites)
        return source + " AND p.favourite > 0 ORDER BY p.favourite, +p.id";
    if (filter.categoryId.startsWith(keyPage)) {
        values << filter.categoryId.mid(keyPage.size());
        return QString("quick_keys k CROSS JOIN products p ON p.id = k.product_id WHERE k.page_id = ?%1"
                       " AND k.deleted_at IS NULL AND p.deleted_at IS NULL ORDER BY k.position, k.id")
            .arg(values.size() + 1);
    }
    if (!filter.categoryId.isEmpty()) {
        values << filter.categoryId;
        source += QString(" AND p.category_id = ?%1").arg(values.size() + 1);
    }
    source += narrowed(filter.narrowing, values);
    if (filter.foldsVariants)
        source +=
            QString(
                " AND (p.family IS NULL OR p.local_id = (SELECT local_id FROM products WHERE family = p.family COLLATE NOCASE"
                " AND deleted_at IS NULL%1 ORDER BY position LIMIT 1))")
                .arg(filter.categoryId.isEmpty() ? "" : " AND +category_id = p.category_id");
    return source + " ORDER BY " + indexedName(filter.categoryId);
}

QString Catalogue::indexedName(const QString &categoryId) const
{
    return "p.name"
           + (categoryId.isEmpty() ? collationFor(m_transaction.sql, "products")
                                   : collationFor(m_transaction.sql, "products WHERE category_id = ?", {categoryId}));
}

QList<Product> Catalogue::variantsOf(const QString &family) const
{
    return family.isEmpty()
               ? QList<Product>()
               : select(browseSource + QString(" AND p.family = ?2 COLLATE NOCASE ORDER BY p.position, +p.id"),
                        {family});
}

QList<Product> Catalogue::lowOnStock(qsizetype count) const
{
    QVariantList values{count};
    const QString low = narrowed({.stock = Narrowing::Stock::Low}, values);
    return select("products p NOT INDEXED WHERE p.deleted_at IS NULL" + low
                      + " ORDER BY p.name COLLATE ALPHABET LIMIT ?2",
                  values);
}

void Catalogue::forEach(const Filter &filter, const std::function<void(const Product &)> &visit) const
{
    for (const QString &id : filter.ids) {
        if (const std::optional<Product> product = byId(id))
            visit(*product);
    }
    if (!filter.ids.isEmpty())
        return;
    if (!filter.text.trimmed().isEmpty()) {
        forEachMatch(filter, visit);
        return;
    }
    QVariantList values;
    const QString source = browsing(filter, values);
    visitWhere(source + ", p.id", values, visit);
}

QStringList Catalogue::barcodes(const QString &productId) const
{
    QStringList codes;
    m_transaction.sql.each("SELECT code FROM barcodes WHERE product_id = ? AND deleted_at IS NULL ORDER BY code",
                           {productId}, [&](const QSqlQuery &row) { codes << row.value(0).toString(); });
    return codes;
}

Quantity Catalogue::stockInAllStores(const QString &productId) const
{
    // A level's id is "<product>/<store>", and "0" follows "/".
    return {
        m_transaction.sql
            .value(
                "SELECT sum(qty + unconfirmed) FROM products p CROSS JOIN stock_level ON stock_level.id > p.id || '/'"
                " AND stock_level.id < p.id || '0' WHERE p.id = ?1 OR (p.merged_into = ?1 AND p.deleted_at IS NOT NULL)",
                {productId})
            .toLongLong()};
}

Quantity Catalogue::stockIn(const QString &storeId, const QString &productId) const
{
    return {
        m_transaction.sql
            .value(
                "SELECT sum(qty + unconfirmed) FROM products p CROSS JOIN stock_level ON stock_level.id = p.id || '/' || ?2"
                " WHERE p.id = ?1 OR (p.merged_into = ?1 AND p.deleted_at IS NOT NULL)",
                {productId, storeId})
            .toLongLong()};
}

QList<Category> Catalogue::keyPages() const
{
    QList<Category> found;
    m_transaction.sql.each(
        "SELECT id, name FROM key_pages WHERE deleted_at IS NULL AND EXISTS (SELECT 1 FROM quick_keys"
        " WHERE page_id = key_pages.id AND deleted_at IS NULL) ORDER BY position, id",
        {}, [&](const QSqlQuery &row) {
            found << Category{keyPage.toString() + row.value(0).toString(), row.value(1).toString()};
        });
    return found;
}

QList<Category> Catalogue::categories() const
{
    QList<Category> found;
    m_transaction.sql.each("SELECT id, name FROM categories WHERE deleted_at IS NULL ORDER BY position, id", {},
                           [&](const QSqlQuery &row) {
                               found << Category{row.value(0).toString(), row.value(1).toString()};
                           });
    return found;
}

bool Catalogue::hasShelf(const QString &categoryId) const
{
    if (categoryId.startsWith(keyPage))
        return std::ranges::count(keyPages(), categoryId, &Category::id) > 0;
    return (categoryId == favourites
                ? m_transaction.sql.value("SELECT 1 FROM products WHERE favourite > 0 AND deleted_at IS NULL LIMIT 1")
                : m_transaction.sql.value("SELECT 1 FROM categories WHERE id = ? AND deleted_at IS NULL", {categoryId}))
        .isValid();
}

qint64 Catalogue::count(const Filter &filter) const
{
    qint64 matches = 0;
    if (filter.text.trimmed().isEmpty() && filter.categoryId.isEmpty() && filter.ids.isEmpty()) {
        QVariantList values;
        const QString source = browseSource + narrowed(filter.narrowing, values);
        return m_transaction.sql.value("SELECT count(*), ?1 FROM " + source, QVariantList{m_storeId} + values)
            .toLongLong();
    }
    forEach(filter, [&](const Product &) { ++matches; });
    return matches;
}

QList<ListLine> Catalogue::lines(const Filter &filter, qsizetype count) const
{
    const MoneyFormat format = ShopProfile::read(m_transaction).format();
    QList<ListLine> found;
    Page next{.more = true};
    for (qsizetype index = 0; next.more && found.size() < count; ++index) {
        next = page(filter, index);
        for (const Product &product : std::as_const(next.products))
            found << ListLine{product.id, product.name, dotted({product.sku, stockInWords(product, format)}),
                              priceInWords(product, format)};
    }
    return found.mid(0, count);
}

QList<Tax> Catalogue::taxes() const
{
    QList<Tax> found;
    m_transaction.sql.each(
        "SELECT min(id), name, rate FROM taxes WHERE deleted_at IS NULL GROUP BY rate, name ORDER BY rate, name", {},
        [&](const QSqlQuery &row) {
            found << Tax{row.value(0).toString(), row.value(1).toString(), {row.value(2).toLongLong()}};
        });
    return found;
}

QStringList Catalogue::likelyTaxIds() const
{
    Product typical;
    if (ShopProfile::read(m_transaction).defaultTaxIds.isEmpty()) {
        const QVariant commonest = m_transaction.sql.value(
            "SELECT tax_ids FROM (SELECT tax_ids FROM products WHERE deleted_at IS NULL LIMIT 1000)"
            " GROUP BY tax_ids ORDER BY count(*) DESC LIMIT 1");
        typical.taxIds = fromJsonText(commonest.toString().toUtf8()).toVariant().toStringList();
    }
    QStringList ids;
    for (const Tax &tax : taxesOf(typical))
        ids << tax.id;
    return ids;
}

bool Catalogue::isEmpty() const
{
    return !m_transaction.sql.value("SELECT 1 FROM products WHERE deleted_at IS NULL LIMIT 1").isValid();
}

} // namespace evertill
