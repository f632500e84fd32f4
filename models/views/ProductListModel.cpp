#include "models/views/ProductListModel.h"

namespace evertill {

namespace {
enum class ProductRole { ProductId, Name, Price, Stock, SoldOut, CategoryNumber };
}

ProductListModel::ProductListModel(Replica &replica, MoneyFormat format)
    : RowListModel({"productId", "name", "price", "stock", "soldOut", "categoryNumber"}), m_replica(replica),
      m_format(std::move(format))
{}

void ProductListModel::fetchMore(const QModelIndex &parent)
{
    if (canFetchMore(parent))
        load(m_pages, m_pages + 1);
}

void ProductListModel::refresh()
{
    load(0, m_pages);
}

void ProductListModel::setFilter(const Catalogue::Filter &filter)
{
    if (filter.text == m_filter.text && filter.categoryId == m_filter.categoryId)
        return;
    m_filter = filter;
    load(0, 1);
    emit filterChanged();
}

void ProductListModel::load(qsizetype firstPage, qsizetype pages)
{
    QList<Product> products = firstPage == 0 ? QList<Product>() : m_products;
    const Result<bool> more = m_replica.read([&](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        m_catalogueIsEmpty = catalogue.isEmpty();
        m_categoryNumbers.clear();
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
    replaceRows(m_products, products, &Product::id);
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
        return product.name;
    case ProductRole::Price:
        if (!product.price)
            return tr("Ask price");
        return product.unit.isEmpty() ? m_format.price(*product.price)
                                      : m_format.price(*product.price) + u'/' + product.unit;
    case ProductRole::Stock:
        return stockText(product);
    case ProductRole::SoldOut:
        return product.tracksStock && product.stock.units <= 0;
    case ProductRole::CategoryNumber:
        return m_categoryNumbers.value(product.categoryId);
    }
    Q_UNREACHABLE();
}

QString ProductListModel::stockText(const Product &product) const
{
    if (!product.tracksStock)
        return {};
    return product.stock.units <= 0 ? tr("Out of stock") : tr("%1 in stock").arg(m_format.quantity(product.stock));
}

} // namespace evertill
