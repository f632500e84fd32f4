#pragma once

#include "models/views/ReceiptModel.h"

namespace evertill {

/// The sales that the till holds, newest first, a page at a time; and the receipt of the one selected.
class SalesListModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(evertill::ReceiptModel *receipt READ receipt CONSTANT)

public:
    SalesListModel(Replica &replica, const ShopProfile &shop);

    ReceiptModel *receipt() { return &m_receipt; }

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_sales.size()); }
    bool canFetchMore(const QModelIndex &parent) const override { return !parent.isValid() && m_more; }
    void fetchMore(const QModelIndex &parent) override;

    Q_INVOKABLE void select(int row);
    /// Reads the fetched pages again.
    void refresh();

signals:
    void failed(const QString &message);

protected:
    QVariant valueAt(int row, int role) const override;

private:
    QString dayName(const QString &businessDay) const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    QList<SaleSummary> m_sales;
    qsizetype m_pages = 1;
    bool m_more = false;
    ReceiptModel m_receipt;
};

} // namespace evertill
