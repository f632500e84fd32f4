#include "models/views/customers/CustomerListModel.h"

#include "models/retail/Countries.h"
#include "models/shop/balances/BalanceLists.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/pricing/Promotions.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"
#include "sync/replica/inbox/LocalErasure.h"

#include <QRegularExpression>

namespace evertill {

CustomerListModel::CustomerListModel(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : GrowingListModel({"title", "detail"}), m_replica(replica), m_shop(shop), m_staff(staff),
      m_purchases(replica, shop), m_doubles(replica, staff)
{
    watchTables(replica, this, {"customers", "customer_pairs", "sales", "balances"});
    connect(&m_purchases, &GrowingListModel::failed, this, &GrowingListModel::failed);
}

QString CustomerListModel::chosenDetails() const
{
    QStringList lines{
        m_chosen.company == m_chosen.name ? QString() : m_chosen.company,
        m_chosen.phone,
        m_chosen.email,
        m_chosen.address,
        dotted({placeInWords(m_chosen.postcode, m_chosen.city, m_chosen.country),
                m_chosen.country.isEmpty() ? QString() : countryName(m_chosen.country, m_shop.rules.locale)}),
        m_chosen.taxNumber,
        m_chosen.group.isEmpty() ? QString() : tr("Group: %1").arg(m_chosen.group),
        m_chosen.memberCard.isEmpty() ? QString() : tr("Member's card: %1").arg(m_chosen.memberCard),
        m_chosen.creditLimit.isEmpty()
            ? QString()
            : tr("Credit limit: %1")
                  .arg(m_shop.format().amount(m_shop.rules.currency.fromStored(m_chosen.creditLimit))),
        m_chosen.note};
    lines.removeAll(QString());
    return lines.join(u'\n');
}

QStringList CustomerListModel::groups() const
{
    return m_staff.isManager() ? m_replica.read(customerGroupsWithOffers).value_or(QStringList()) : QStringList();
}

void CustomerListModel::loadNew()
{
    static const QRegularExpression phone(R"(\A[-+()0-9 ]+\z)");
    m_form.load({});
    if (m_customers.isEmpty())
        m_form.setProperty(m_search.contains(u'@') ? "email" : m_search.contains(phone) ? "phone" : "name", m_search);
}

void CustomerListModel::setSearch(const QString &text)
{
    m_search = text;
    restart();
    select(0);
    emit searchChanged();
}

void CustomerListModel::select(int row)
{
    choose(m_customers.value(row).id);
}

int CustomerListModel::chosenRow() const
{
    const auto found = std::ranges::find(m_customers, m_chosen.id, &Customer::id);
    return found == m_customers.end() ? -1 : int(found - m_customers.begin());
}

QString CustomerListModel::save()
{
    return problemOf([&] {
        const Customer customer = must(saveCustomer(m_replica, m_staff, m_form.shown(), m_form.edited()));
        refresh();
        choose(customer.id);
        if (chosenRow() < 0) {
            setSearch(customer.name);
            choose(customer.id);
        }
    });
}

void CustomerListModel::refresh()
{
    const QString before = m_chosen.id;
    load(m_replica, m_customers, &Customer::id,
         [&](Transaction &transaction, qsizetype count) { return searchCustomers(transaction, m_search, count); });
    const bool isGone =
        m_replica.read([&](Transaction &transaction) { return isErased(transaction, before); }).value_or(false);
    choose(before.isEmpty() || isGone ? m_customers.value(0).id : before);
}

void CustomerListModel::choose(const QString &customerId)
{
    const Result<> read = m_replica.read([&](Transaction &transaction) {
        m_chosen = findCustomer(transaction, shownCustomerId(booksOf(transaction), customerId)).value_or(Customer());
        m_balances = m_chosen.id.isEmpty() ? QString() : dotted(customerBalances(transaction, customerId));
        const PurchaseSummary purchases = purchasesOf(transaction, customerId, m_shop.rules.currency);
        const QString spent = m_shop.format().amount(purchases.spent);
        m_custom = purchases.purchases == 0 ? tr("No purchases yet")
                   : purchases.purchases == 1
                       ? tr("1 purchase, %1").arg(spent)
                       : tr("%1 purchases, %2 in all").arg(m_shop.rules.locale.toString(purchases.purchases), spent);
    });
    if (!read)
        emit failed(read.error().message);
    if (!m_chosen.id.isEmpty())
        m_purchases.setCustomer(m_chosen.id);
    emit selected();
}

QVariant CustomerListModel::valueAt(int row, int role) const
{
    const Customer &customer = m_customers.at(row);
    return role == 0 ? customer.name
                     : dotted({customer.company == customer.name ? QString() : customer.company, customer.phone,
                               customer.email});
}

} // namespace evertill
