#include "models/views/catalogue/ProductListModel.h"

#include "models/retail/ShortNames.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {
enum class ProductRole {
    ProductId,
    Name,
    Price,
    Stock,
    SoldOut,
    CategoryNumber,
    Photo,
    HasVariants,
    ShortName,
    KeyColour
};

const QString &nameOnTile(const Product &product)
{
    return product.variants > 1 ? product.family : product.name;
}

} // namespace

ProductListModel::ProductListModel(Replica &replica, MoneyFormat format)
    : RowListModel({"productId", "name", "price", "stock", "soldOut", "categoryNumber", "photo", "hasVariants",
                    "shortName", "keyColour"}),
      m_replica(replica), m_format(std::move(format))
{
    watchTables(replica, this,
                {"products", "prices", "barcodes", "stock_level", "categories", "key_pages", "quick_keys"});
}

void ProductListModel::fetchMore(const QModelIndex &parent)
{
    if (canFetchMore(parent))
        load(m_pages, m_pages + 1);
}

void ProductListModel::refresh()
{
    load(0, m_pages);
}

void ProductListModel::showFirstShelf()
{
    const auto pages = m_replica.read([](Transaction &transaction) { return Catalogue(transaction).keyPages(); });
    setCategoryId(pages.value_or(QList<Category>()).value(0, {Catalogue::favourites}).id);
}

void ProductListModel::setFormat(const MoneyFormat &format)
{
    m_format = format;
    rewordRows();
}

void ProductListModel::setFilter(const QString &typed, const QString &categoryId)
{
    if (typed == search() && categoryId == m_filter.categoryId)
        return;
    m_typed = Multiplied::parse(typed);
    m_filter = Catalogue::Filter{m_typed.rest, categoryId, true};
    load(0, 1, Match::ByPlace);
    emit filterChanged();
}

void ProductListModel::load(qsizetype firstPage, qsizetype pages, Match match)
{
    QList<Product> products = firstPage == 0 ? QList<Product>() : m_products;
    const Result<bool> more = m_replica.read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        m_catalogueIsEmpty = catalogue.isEmpty();
        m_categoryNumbers.clear();
        // A category that has been deleted has no button by which to leave it.
        if (!m_filter.categoryId.isEmpty() && !catalogue.hasShelf(m_filter.categoryId)) {
            m_filter.categoryId.clear();
            QMetaObject::invokeMethod(this, &ProductListModel::filterChanged, Qt::QueuedConnection);
        }
        for (const Category &category : catalogue.categories())
            m_categoryNumbers.insert(category.id, int(m_categoryNumbers.size()) + 1);
        Catalogue::Page page{.more = true};
        for (qsizetype index = firstPage; index < pages && page.more; ++index) {
            page = catalogue.page(m_filter, index);
            products << page.products;
        }
        return page.more;
    });
    m_more = false;
    if (!more) {
        emit failed(more.error().message);
        return;
    }
    m_pages = pages;
    replaceRows(m_products, products, [&](const Product &each) { return match == Match::ById ? each.id : QString(); });
    m_more = *more;
    emit refreshed();
}

QVariant ProductListModel::valueAt(int row, int role) const
{
    const Product &product = m_products.at(row);
    switch (ProductRole(role)) {
    case ProductRole::ProductId:
        return product.id;
    case ProductRole::Name:
        return nameOnTile(product);
    case ProductRole::ShortName: {
        // Those that can be on the screen with it.
        constexpr int nearby = 48;
        QStringList others;
        for (int other = std::max(0, row - nearby); other < std::min(rowCount(), row + nearby); ++other)
            others << nameOnTile(m_products.at(other));
        return nameAmong(nameOnTile(product), others);
    }
    case ProductRole::KeyColour:
        return int(product.colour);
    case ProductRole::Price:
        return product.variants > 1 ? tr("%1 choices").arg(product.variants) : priceInWords(product, m_format);
    case ProductRole::Stock:
        return product.variants > 1 ? QString() : stockInWords(product, m_format);
    case ProductRole::SoldOut:
        return product.tracksStock && product.stock.units <= 0;
    case ProductRole::Photo:
        return product.photo;
    case ProductRole::HasVariants:
        return product.variants > 1;
    case ProductRole::CategoryNumber:
        return m_categoryNumbers.value(product.categoryId);
    }
    Q_UNREACHABLE();
}

QVariantList ProductListModel::variantsOf(const QString &productId) const
{
    const auto variants = m_replica.read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        return catalogue.variantsOf(catalogue.byId(productId).value_or(Product()).family);
    });
    QVariantList choices;
    for (const Product &each : variants.value_or(QList<Product>()))
        choices << QVariantMap{{"productId", each.id},
                               {"name", each.variant.isEmpty() ? each.name : each.variant},
                               {"price", priceInWords(each, m_format)},
                               {"stock", stockInWords(each, m_format)}};
    return choices;
}

} // namespace evertill
