#include "models/views/customers/CustomerDoubles.h"

#include "models/shop/balances/BalanceLists.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

CustomerDoubles::CustomerDoubles(Replica &replica, const Staff &staff) : m_replica(replica), m_staff(staff)
{
    watchTables(replica, this, {"customers", "customer_pairs"}, [this] { look(); });
}

void CustomerDoubles::setShowing(bool isShowing)
{
    m_isShowing = isShowing;
    look();
}

void CustomerDoubles::look()
{
    m_isOutdated = m_looking.isRunning();
    if (m_isOutdated || !m_isShowing || !m_staff.isManager())
        return;
    m_looking.start(
        m_replica,
        [](const BackgroundTask::Tools &tools) {
            constexpr qsizetype mostPairs = 500;
            return must(
                tools.replica.read([](Transaction &transaction) { return likelyDoubles(transaction, mostPairs); }));
        },
        [this](const Result<QList<CustomerPair>> &found) {
            if (m_isOutdated) {
                look();
                return;
            }
            // The pair that someone is reading stays in front.
            const CustomerPair shown = m_pairs.value(0);
            m_pairs = found.value_or(QList<CustomerPair>());
            const auto same = std::ranges::find_if(m_pairs, [&](const CustomerPair &pair) {
                return pair.first.id == shown.first.id && pair.second.id == shown.second.id;
            });
            std::rotate(m_pairs.begin(), same, m_pairs.end());
            emit changed();
        });
}

QString CustomerDoubles::inWords(const Customer &customer) const
{
    if (customer.id.isEmpty())
        return {};
    QStringList lines{customer.name,    customer.company,    customer.phone,         customer.email,
                      customer.address, customer.memberCard, customer.note.left(100)};
    std::ignore = m_replica.read([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        lines << customerBalances(transaction, customer.id)
              << remarksOn({PaymentKind::Account}, {.creditLimit = BalanceFigure::fromStored(customer.creditLimit)},
                           shop, {});
    });
    lines.removeAll(QString());
    return lines.join(u'\n');
}

QString CustomerDoubles::decide(bool areSame)
{
    return problemOf([&] {
        const CustomerPair pair = m_pairs.value(0);
        if (areSame)
            must(makeCustomersOne(m_replica, m_staff, pair.first.id, pair.second.id));
        else
            must(keepCustomersApart(m_replica, m_staff, pair.first.id, pair.second.id));
        m_pairs.removeFirst();
        emit changed();
    });
}

void CustomerDoubles::skip()
{
    if (!m_pairs.isEmpty())
        m_pairs << m_pairs.takeFirst();
    emit changed();
}

} // namespace evertill
