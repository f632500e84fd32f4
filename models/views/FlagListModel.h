#pragma once

#include "models/shop/Flags.h"
#include "models/views/RowListModel.h"

namespace evertill {

/// What a manager should look at. Anyone else sees an empty list.
class FlagListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(int count READ rowCount NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    FlagListModel(Replica &replica, const ShopProfile &shop, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_flags.size()); }

    Q_INVOKABLE void dismiss(int row);
    void refresh();

signals:
    void changed();
    void recorded();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    QList<Flag> m_flags;
    QString m_problem;
};

} // namespace evertill
