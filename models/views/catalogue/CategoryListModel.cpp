#include "models/views/catalogue/CategoryListModel.h"

#include "models/views/common/TableWatch.h"

namespace evertill {

CategoryListModel::CategoryListModel(Replica &replica)
    : RowListModel({"categoryId", "name", "number"}), m_replica(replica)
{
    watchTables(replica, this, {"categories", "products", "key_pages", "quick_keys"});
}

void CategoryListModel::refresh()
{
    auto categories = m_replica.read([this](Transaction &transaction) {
        const Catalogue catalogue(transaction);
        QList<Category> shelves = catalogue.keyPages();
        if (catalogue.hasShelf(Catalogue::favourites))
            shelves << Category{Catalogue::favourites, tr("Favourites")};
        m_ownShelves = int(shelves.size());
        return shelves + catalogue.categories();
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
        return std::max(0, row - m_ownShelves);
    return role == 0 ? m_categories.at(row).id : m_categories.at(row).name;
}

} // namespace evertill
