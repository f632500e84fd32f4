#pragma once

#include "models/shop/customers/Customers.h"
#include "models/views/selling/SalesListModel.h"

namespace evertill {

/// The customers that match the search, and the details and purchases of the one selected.
class CustomerListModel : public GrowingListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY searchChanged)
    /// With "id", "name", "email", "phone" and "note", all empty if nobody is selected.
    Q_PROPERTY(QVariantMap chosen READ chosen NOTIFY selected)
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY selected)
    /// "3 purchases, £12.40 in all"
    Q_PROPERTY(QString custom MEMBER m_custom NOTIFY selected)
    Q_PROPERTY(evertill::SalesListModel *purchases READ purchases CONSTANT)

public:
    CustomerListModel(Replica &replica, const ShopProfile &shop, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_customers.size());
    }
    QVariantMap chosen() const;
    int chosenRow() const;
    SalesListModel *purchases() { return &m_purchases; }

    void setSearch(const QString &text);
    Q_INVOKABLE void select(int row);

    /// Both are like `chosen`; `shown` is as the form opened, and empty for a new customer. Selects the customer, or
    /// gives the problem.
    Q_INVOKABLE QString save(const QVariantMap &shown, const QVariantMap &edited);
    void refresh() override;

signals:
    void searchChanged();
    void selected();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    void choose(const QString &customerId);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    QString m_search;
    QList<Customer> m_customers;
    Customer m_chosen;
    QString m_custom;
    SalesListModel m_purchases;
};

} // namespace evertill
