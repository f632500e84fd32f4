#pragma once

#include "models/views/common/GrowingListModel.h"
#include "models/views/selling/ReceiptModel.h"

namespace evertill {

/// The sales that the till holds, newest first, a page at a time; and the receipt of the one selected.
class SalesListModel : public GrowingListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(evertill::ReceiptModel *receipt READ receipt CONSTANT)
    /// Part of a receipt number.
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY searchChanged)
    Q_PROPERTY(QString chosenId MEMBER m_chosenId NOTIFY selected)
    Q_PROPERTY(bool canRefund MEMBER m_canRefund NOTIFY selected)

public:
    SalesListModel(Replica &replica, const ShopProfile &shop);

    ReceiptModel *receipt() { return &m_receipt; }

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_sales.size()); }

    void setSearch(const QString &part);
    /// Narrows the list to the purchases of one.
    void setCustomer(const QString &customerId);
    Q_INVOKABLE void select(int row);
    void refresh() override;

signals:
    void searchChanged();
    void selected();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    QString dayName(const QString &businessDay) const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    QList<SaleSummary> m_sales;
    QString m_search;
    QString m_customerId;
    QString m_chosenId;
    bool m_canRefund = false;
    ReceiptModel m_receipt;
};

} // namespace evertill
