#include "models/views/selling/SalesListModel.h"

#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {
enum class SaleRole { Receipt, Day, Time, Till, Total };
} // namespace

SalesListModel::SalesListModel(Replica &replica, const ShopProfile &shop)
    : GrowingListModel({"receipt", "day", "time", "till", "total"}), m_replica(replica), m_shop(shop)
{
    watchTables(replica, this, {"sales"});
}

void SalesListModel::setSearch(const QString &part)
{
    m_search = part;
    restart();
    emit searchChanged();
}

void SalesListModel::setCustomer(const QString &customerId)
{
    if (std::exchange(m_customerId, customerId) == customerId)
        refresh();
    else
        restart();
}

void SalesListModel::select(int row)
{
    const auto sale = m_replica.read([&](Transaction &transaction) {
        return SalesBook(transaction, m_shop.rules.currency).find(m_sales.value(row).id);
    });
    if (!sale)
        emit failed(sale.error().message);
    m_receipt.show(sale && *sale ? layOutReceipt(**sale, m_shop) : QList<ReceiptRow>());
    m_chosenId = m_sales.value(row).id;
    m_canRefund = !m_chosenId.isEmpty() && !m_sales.at(row).isRefund();
    emit selected();
}

void SalesListModel::refresh()
{
    load(m_replica, m_sales, &SaleSummary::id, [&](Transaction &transaction, qsizetype count) {
        return SalesBook(transaction, m_shop.rules.currency).newest(count, m_search, m_customerId);
    });
}

QVariant SalesListModel::valueAt(int row, int role) const
{
    const SaleSummary &sale = m_sales.at(row);
    switch (SaleRole(role)) {
    case SaleRole::Receipt:
        return sale.receipt;
    case SaleRole::Day:
        return dayName(sale.businessDay);
    case SaleRole::Time:
        return m_shop.timeOfDay(sale.soldAt);
    case SaleRole::Till: {
        const QString till = sale.receipt.section(u'-', 0, 0);
        return till == m_shop.tillCode() ? tr("This till") : tr("Till %1").arg(till);
    }
    case SaleRole::Total:
        return m_shop.format().amount(sale.total);
    }
    Q_UNREACHABLE();
}

QString SalesListModel::dayName(const QString &businessDay) const
{
    if (businessDay == m_shop.businessDay(m_replica.environment().clock.now()))
        return tr("Today");
    return m_shop.rules.locale.toString(QDate::fromString(businessDay, Qt::ISODate), QLocale::LongFormat);
}

} // namespace evertill
