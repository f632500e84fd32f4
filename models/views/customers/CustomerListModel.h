#pragma once

#include "models/views/customers/CustomerDoubles.h"
#include "models/views/customers/CustomerForm.h"
#include "models/views/selling/SalesListModel.h"

namespace evertill {

/// The customers that match the search, and the details and purchases of the one selected.
class CustomerListModel : public GrowingListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QString search MEMBER m_search WRITE setSearch NOTIFY searchChanged)
    // These three are empty if nobody is selected.
    Q_PROPERTY(QString chosenId READ chosenId NOTIFY selected)
    Q_PROPERTY(QString chosenName READ chosenName NOTIFY selected)
    /// All else that is known of them, a line each.
    Q_PROPERTY(QString chosenDetails READ chosenDetails NOTIFY selected)
    Q_PROPERTY(evertill::CustomerForm *form READ form CONSTANT)
    Q_PROPERTY(int chosenRow READ chosenRow NOTIFY selected)
    /// "3 purchases, £12.40 in all"
    Q_PROPERTY(QString custom MEMBER m_custom NOTIFY selected)
    /// What they owe or have, and their points.
    Q_PROPERTY(QString balances MEMBER m_balances NOTIFY selected)
    Q_PROPERTY(evertill::SalesListModel *purchases READ purchases CONSTANT)
    Q_PROPERTY(evertill::CustomerDoubles *doubles READ doubles CONSTANT)

public:
    CustomerListModel(Replica &replica, const ShopProfile &shop, const Staff &staff);

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_customers.size());
    }
    QString chosenId() const { return m_chosen.id; }
    QString chosenName() const { return m_chosen.name; }
    QString chosenDetails() const;
    CustomerForm *form() { return &m_form; }
    int chosenRow() const;
    SalesListModel *purchases() { return &m_purchases; }

    CustomerDoubles *doubles() { return &m_doubles; }
    void setSearch(const QString &text);
    Q_INVOKABLE void select(int row);

    Q_INVOKABLE void loadChosen() { m_form.load(m_chosen); }
    /// Those that have prices or offers of their own, if whoever is signed in may put a customer in one.
    Q_INVOKABLE QList<QString> groups() const;
    /// Empties the form. What was searched for in vain starts the new customer off.
    Q_INVOKABLE void loadNew();
    /// Saves the form and selects its customer, or gives the problem.
    Q_INVOKABLE QString save();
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
    CustomerForm m_form;
    QString m_custom;
    QString m_balances;
    SalesListModel m_purchases;
    CustomerDoubles m_doubles;
};

} // namespace evertill
