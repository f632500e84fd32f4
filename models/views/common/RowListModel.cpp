#include "models/views/common/RowListModel.h"

namespace evertill {

RowListModel::RowListModel(const QByteArrayList &roles)
{
    for (const QByteArray &name : roles)
        m_roles.insert(Qt::UserRole + int(m_roles.size()), name);
}

QVariant RowListModel::data(const QModelIndex &index, int role) const
{
    if (!index.isValid() || index.row() >= rowCount() || !m_roles.contains(role))
        return {};
    return valueAt(index.row(), role - Qt::UserRole);
}

} // namespace evertill
