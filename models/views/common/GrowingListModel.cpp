#include "models/views/common/GrowingListModel.h"

namespace evertill {

void GrowingListModel::fetchMore(const QModelIndex &parent)
{
    if (canFetchMore(parent)) {
        ++m_pages;
        refresh();
    }
}

void GrowingListModel::restart()
{
    m_pages = 1;
    refresh();
}

} // namespace evertill
