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
    /// Part of a receipt number.
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY searchChanged)
    /// The selected sale's id; empty for a refund.
    Q_PROPERTY(QString refundableId MEMBER m_refundableId NOTIFY selected)

public:
    SalesListModel(Replica &replica, const ShopProfile &shop);

    ReceiptModel *receipt() { return &m_receipt; }

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_sales.size()); }
    bool canFetchMore(const QModelIndex &parent) const override { return !parent.isValid() && m_more; }
    void fetchMore(const QModelIndex &parent) override;

    void setSearch(const QString &part);
    Q_INVOKABLE void select(int row);
    /// Reads the fetched pages again.
    void refresh();

signals:
    void searchChanged();
    void selected();
    void failed(const QString &message);

protected:
    QVariant valueAt(int row, int role) const override;

private:
    QString dayName(const QString &businessDay) const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    QList<SaleSummary> m_sales;
    QString m_search;
    QString m_refundableId;
    qsizetype m_pages = 1;
    bool m_more = false;
    ReceiptModel m_receipt;
};

} // namespace evertill
