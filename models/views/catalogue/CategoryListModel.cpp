#include "models/views/catalogue/CategoryListModel.h"

#include "models/views/common/TableWatch.h"

namespace evertill {

CategoryListModel::CategoryListModel(Replica &replica)
    : RowListModel({"categoryId", "name", "number"}), m_replica(replica)
{
    watchTables(replica, this, {"categories", "products"});
}

void CategoryListModel::refresh()
{
    auto categories = m_replica.read([](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        QList<Category> shelves = catalogue.categories();
        if (catalogue.hasShelf(Catalogue::favourites))
            shelves.prepend({Catalogue::favourites, tr("Favourites")});
        return shelves;
    });
    if (!categories) {
        emit failed(categories.error().message);
        return;
    }
    if (!categories->isEmpty())
        categories->prepend({{}, tr("All")});
    replaceRows(m_categories, *categories, &Category::id);
    if (!m_categories.isEmpty())
        emit dataChanged(index(0), index(rowCount() - 1));
}

QVariant CategoryListModel::valueAt(int row, int role) const
{
    // Only real categories have a colour, and they count from 1.
    if (role == 2)
        return std::max(0, row - (m_categories.value(1).id == Catalogue::favourites ? 1 : 0));
    return role == 0 ? m_categories.at(row).id : m_categories.at(row).name;
}

} // namespace evertill
