#pragma once

#include "models/shop/catalogue/Catalogue.h"
#include "models/views/common/RowListModel.h"

namespace evertill {

/// The shop's categories in their order, after "All", whose id is empty, the pages of quick keys and any favourites.
/// With none of those it has no rows.
class CategoryListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")

public:
    explicit CategoryListModel(Replica &replica);

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_categories.size());
    }
    void refresh();

signals:
    void failed(const QString &message);

protected:
    QVariant valueAt(int row, int role) const override;

private:
    Replica &m_replica;
    QList<Category> m_categories;
    /// How many of those are pages of keys, or the favourites.
    int m_ownShelves = 0;
};

} // namespace evertill
