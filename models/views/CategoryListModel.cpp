#include "models/views/CategoryListModel.h"

namespace evertill {

CategoryListModel::CategoryListModel(Replica &replica) : RowListModel({"categoryId", "name"}), m_replica(replica) {}

void CategoryListModel::refresh()
{
    auto categories = m_replica.read([](Transaction &transaction) { return Catalogue(transaction).categories(); });
    if (!categories) {
        emit failed(categories.error().message);
        return;
    }
    if (!categories->isEmpty())
        categories->prepend({{}, tr("All")});
    replaceRows(m_categories, *categories, &Category::id);
}

QVariant CategoryListModel::valueAt(int row, int role) const
{
    return role == 0 ? m_categories.at(row).id : m_categories.at(row).name;
}

} // namespace evertill
