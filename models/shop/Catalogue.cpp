#include "models/shop/Catalogue.h"

#include "models/retail/Barcode.h"
#include "models/shop/TypedText.h"
#include "sync/protocol/Entry.h"
#include "sync/replica/SearchText.h"

namespace evertill {

namespace {

constexpr auto searchSource = "products_search CROSS JOIN products p ON p.local_id = products_search.docid"
                              " WHERE words MATCH ?2";
constexpr auto browseSource = "products p WHERE p.deleted_at IS NULL";
constexpr auto byName = " ORDER BY p.name COLLATE NOCASE";

std::optional<UnitPrice> optionalPrice(const QVariant &stored)
{
    return stored.isValid() ? std::optional(UnitPrice{stored.toLongLong()}) : std::nullopt;
}

std::optional<Product> firstOf(const QList<Product> &products)
{
    return products.isEmpty() ? std::nullopt : std::optional(products.first());
}

} // namespace

Catalogue::Catalogue(Transaction &transaction)
    : m_transaction(transaction), m_storeId(transaction.meta.text(LocalMeta::StoreId))
{}

/// In `source` the products are `p`, and `values` start at ?2.
void Catalogue::visitWhere(const QString &source, const QVariantList &values,
                           const std::function<void(const Product &)> &visit) const
{
    m_transaction.sql.each(
        "SELECT p.id, p.sku, p.name, p.description, p.unit, p.category_id, p.price, p.cost, p.tax_ids, p.tracks_stock,"
        " (SELECT qty + unconfirmed FROM stock_level WHERE id = p.id || '/' || ?1),"
        // The stock of products merged into it counts at once, though only the server moves it.
        " (SELECT sum(qty + unconfirmed) FROM products gone CROSS JOIN stock_level ON stock_level.id = gone.id || '/' || ?1"
        "  WHERE gone.merged_into = p.id AND +gone.deleted_at IS NOT NULL) FROM "
            + source,
        QVariantList{m_storeId} + values, [&](const QSqlQuery &row) {
            const auto text = [&](int column) { return row.value(column).toString(); };
            Product product{text(0),
                            text(1),
                            text(2),
                            text(3),
                            text(4),
                            text(5),
                            optionalPrice(row.value(6)),
                            optionalPrice(row.value(7))};
            if (!row.isNull(8))
                product.taxIds = fromJsonText(text(8).toUtf8()).toVariant().toStringList();
            product.tracksStock = row.value(9).toBool();
            product.stock = {row.value(10).toLongLong() + row.value(11).toLongLong()};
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

// Two offline tills can each make the same SKU or barcode. Ordering by id has every till pick the same product.

std::optional<Product> Catalogue::bySku(const QString &sku) const
{
    return firstOf(
        select(browseSource + QString(" AND p.sku = ?2 COLLATE NOCASE AND p.sku = ?2 ORDER BY +p.id LIMIT 1"), {sku}));
}

std::optional<Product> Catalogue::byBarcode(const QString &code) const
{
    for (const QString &spelling : barcodeSpellings(code)) {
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
    if (!filter.text.trimmed().isEmpty())
        return search(filter.text.trimmed(), index);
    QString source = browseSource;
    QVariantList values{pageSize, index * pageSize};
    if (!filter.categoryId.isEmpty()) {
        source += " AND p.category_id = ?4";
        values << filter.categoryId;
    }
    const QList<Product> products = select(source + byName + " LIMIT ?2 OFFSET ?3", values);
    return {products, products.size() == pageSize};
}

Catalogue::Page Catalogue::search(const QString &text, qsizetype index) const
{
    // Sorting every match of one letter would take as long as the catalogue is large, so only a page is ranked.
    Page found;
    if (const QString expression = searchExpression(text); !expression.isEmpty())
        found.products =
            select(searchSource + QString(" LIMIT ?3 OFFSET ?4"), {expression, pageSize, index * pageSize});
    found.more = found.products.size() == pageSize;

    const QString typed = searchWords(text);
    QHash<QString, std::pair<bool, QString>> rank;
    for (const Product &product : std::as_const(found.products)) {
        const QString words = searchWords(product.name);
        rank.insert(product.id, {!words.startsWith(typed), words});
    }
    std::ranges::stable_sort(found.products, {}, [&](const Product &product) { return rank.value(product.id); });

    if (const auto exact = byCode(text)) {
        found.products.removeOne(*exact);
        if (index == 0)
            found.products.prepend(*exact);
    }
    return found;
}

void Catalogue::forEach(const QString &text, const std::function<void(const Product &)> &visit) const
{
    if (text.trimmed().isEmpty()) {
        visitWhere(browseSource + QString(byName) + ", p.id", {}, visit);
        return;
    }
    const auto exact = byCode(text.trimmed());
    if (exact)
        visit(*exact);
    if (const QString expression = searchExpression(text); !expression.isEmpty()) {
        visitWhere(searchSource + QString(byName) + ", p.id", {expression}, [&](const Product &product) {
            if (product != exact)
                visit(product);
        });
    }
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

QList<Category> Catalogue::categories() const
{
    QList<Category> found;
    m_transaction.sql.each("SELECT id, name FROM categories WHERE deleted_at IS NULL ORDER BY position, id", {},
                           [&](const QSqlQuery &row) {
                               found << Category{row.value(0).toString(), row.value(1).toString()};
                           });
    return found;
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

QList<Tax> Catalogue::taxesOf(const Product &product) const
{
    QStringList ids = product.taxIds ? *product.taxIds : ShopProfile::read(m_transaction).defaultTaxIds;
    ids.removeDuplicates();
    QList<Tax> taxes;
    for (const QString &id : std::as_const(ids)) {
        const auto row = m_transaction.rows.find(u"taxes", id);
        if (!row)
            refuse(ErrorCode::NotFound,
                   QObject::tr("The tax on %1 has not reached this till yet. Sync, then try again.").arg(product.name));
        if (row->contains(u"deleted_at"))
            continue;
        // Two taxes can have one name and rate, and a receipt must still round it once. So a tax stands for
        // the first of its twins that this product does not bear already.
        Tax tax{id, row->value(u"name").toString(), Percent::fromStored(row->value(u"rate").toString())};
        m_transaction.sql.scan("SELECT id FROM taxes WHERE name = ? AND rate = ? AND deleted_at IS NULL ORDER BY id",
                               {tax.name, tax.rate.units}, [&](const QSqlQuery &twin) {
                                   tax.id = twin.value(0).toString();
                                   return taxes.contains(tax);
                               });
        taxes << tax;
    }
    return taxes;
}

BasketLine Catalogue::lineFor(const Product &product, std::optional<UnitPrice> price) const
{
    if (!price && !product.price)
        refuse(ErrorCode::Invalid, QObject::tr("%1 has no set price. Give one for this sale.").arg(product.name));
    BasketLine line{.productId = product.id,
                    .sku = product.sku,
                    .name = product.name,
                    .unit = product.unit,
                    .unitPrice = product.price ? *product.price : *price,
                    .unitCost = product.cost};
    line.taxes = taxesOf(product);
    if (price)
        line.reprice(*price);
    if (line.unitPrice.units < 0 || line.unitPrice > largestPrice
        || std::ranges::any_of(line.taxes, [](const Tax &tax) { return tax.rate.units < 0; }))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 has an impossible price or tax rate. Correct the product.").arg(product.name));
    return line;
}

BasketLine Catalogue::miscellaneousLine(const QString &name, UnitPrice price,
                                        const std::optional<QStringList> &taxIds) const
{
    const QString typed = typedText(name, QObject::tr("The name"));
    return lineFor({.name = typed.isEmpty() ? QObject::tr("Miscellaneous") : typed, .price = price, .taxIds = taxIds});
}

} // namespace evertill
