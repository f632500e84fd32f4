#pragma once

#include "models/views/selling/SaleController.h"

namespace evertill {

/// The baskets that have been set aside on this till, newest first.
class ParkedListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(int count READ rowCount NOTIFY refreshed)

public:
    ParkedListModel(Replica &replica, const ShopProfile &shop, SaleController &sale);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_baskets.size()); }

    Q_INVOKABLE void park();
    /// Whatever is in the basket is parked in its place.
    Q_INVOKABLE void recall(int row);

signals:
    void refreshed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Shown
    {
        QString saleId;
        QStringList roles;

        bool operator==(const Shown &) const = default;
    };

    void refresh();

    Replica &m_replica;
    const ShopProfile &m_shop;
    SaleController &m_sale;
    QList<Shown> m_baskets;
};

} // namespace evertill
