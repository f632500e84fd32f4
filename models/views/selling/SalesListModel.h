#pragma once

#include "models/shop/selling/SaleSearch.h"
#include "models/views/common/BackgroundTask.h"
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
    /// See SaleFilter.
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY searchChanged)
    /// The rows are still those of an earlier search.
    Q_PROPERTY(bool isSearching READ isSearching NOTIFY searchChanged)
    Q_PROPERTY(QString chosenId MEMBER m_chosenId NOTIFY selected)
    Q_PROPERTY(bool canRefund MEMBER m_canRefund NOTIFY selected)
    /// The store has the address that an invoice needs.
    Q_PROPERTY(bool canInvoice READ canInvoice NOTIFY selected)
    Q_PROPERTY(bool canChangeTender MEMBER m_canChangeTender NOTIFY selected)

public:
    SalesListModel(Replica &replica, const ShopProfile &shop);

    ReceiptModel *receipt() { return &m_receipt; }

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_sales.size()); }

    QString search() const { return m_search; }
    void setSearch(const QString &part);
    /// In the place of what the till holds, until the search or the customer changes.
    void showFound(const QList<ListedSale> &found);
    bool isSearching() const { return m_searching.isRunning(); }
    bool canInvoice() const { return !m_chosenId.isEmpty() && !m_shop.address.isEmpty(); }
    /// Narrows the list to the purchases of one.
    void setCustomer(const QString &customerId);
    Q_INVOKABLE void select(int row);
    void refresh() override;

signals:
    void searchChanged();
    /// The search or the customer has changed.
    void narrowed();
    void selected();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    void showChosen();
    /// Off this thread, since it may read every sale.
    void searchSlowly();
    QString dayName(const QString &businessDay) const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    QList<ListedSale> m_sales;
    std::optional<QList<ListedSale>> m_found;
    QString m_search;
    QString m_customerId;
    QString m_chosenId;
    bool m_canRefund = false;
    bool m_canChangeTender = false;
    ReceiptModel m_receipt;
    /// What was asked has changed since that search began.
    bool m_isStale = false;
    BackgroundTask m_searching;
};

} // namespace evertill
