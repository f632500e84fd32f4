#include "models/views/selling/SalesListModel.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/selling/TenderChanges.h"
#include "models/views/common/TableWatch.h"
#include "sync/client/StopFlag.h"

#include <algorithm>

namespace evertill {

namespace {
enum class SaleRole { Receipt, Day, Time, Till, Total, Items, Details };
} // namespace

SalesListModel::SalesListModel(Replica &replica, const ShopProfile &shop)
    : GrowingListModel({"receipt", "day", "time", "till", "total", "items", "details"}), m_replica(replica),
      m_shop(shop)
{
    watchTables(replica, this, {"sales"});
    watchTables(replica, this, {"tender_changes"}, [this] {
        refresh();
        showChosen();
    });
}

void SalesListModel::setSearch(const QString &part)
{
    m_search = part;
    m_found.reset();
    restart();
    emit narrowed();
    emit searchChanged();
}

void SalesListModel::showFound(const QList<ListedSale> &found)
{
    m_found = found;
    restart();
    emit searchChanged();
}

void SalesListModel::setCustomer(const QString &customerId)
{
    if (std::exchange(m_customerId, customerId) == customerId) {
        refresh();
        return;
    }
    m_found.reset();
    restart();
    emit narrowed();
}

void SalesListModel::select(int row)
{
    m_chosenId = m_sales.value(row).id;
    showChosen();
}

void SalesListModel::showChosen()
{
    m_canRefund = m_canChangeTender = false;
    const auto rows = m_replica.read([&](Transaction &transaction) {
        const SalesBook book(transaction, m_shop.rules.currency);
        const std::optional<Sale> sale = book.find(m_chosenId);
        if (!sale)
            return QList<ReceiptRow>();
        m_canRefund = !sale->isRefund();
        m_canChangeTender = m_canRefund && !sale->isBorrowed && std::ranges::any_of(sale->payments, canChangeTender)
                            && book.refundsOf(m_chosenId).isEmpty();
        return layOutReceipt(*sale, sale->isBorrowed ? ShopProfile::ofStore(transaction, sale->storeId) : m_shop);
    });
    if (!rows)
        emit failed(rows.error().message);
    m_receipt.show(rows.value_or(QList<ReceiptRow>()));
    emit selected();
}

void SalesListModel::refresh()
{
    m_isStale = true;
    m_searching.cancel();
    if (m_found)
        load(m_replica, m_sales, &ListedSale::id,
             [&](Transaction &, qsizetype count) { return m_found->mid(0, count); });
    else if (const SaleFilter filter{m_search, m_customerId}; filter.isQuick())
        load(m_replica, m_sales, &ListedSale::id,
             [&](Transaction &transaction, qsizetype count) { return findSales(transaction, m_shop, filter, count); });
    else if (!isSearching())
        searchSlowly();
}

void SalesListModel::searchSlowly()
{
    static constexpr qsizetype mostFound = 500;
    m_isStale = false;
    const auto search = [shop = m_shop,
                         filter = SaleFilter{m_search, m_customerId}](const BackgroundTask::Tools &tools) {
        return must(tools.replica.read([&](Transaction &transaction) {
            return findSales(transaction, shop, filter, mostFound, [&] { return !tools.stop.isRaised(); });
        }));
    };
    m_searching.start(m_replica, search, [this](const Result<QList<ListedSale>> &found) {
        if (m_isStale)
            refresh();
        else
            load(m_replica, m_sales, &ListedSale::id,
                 [&](Transaction &, qsizetype count) { return must(found).mid(0, count); });
        emit searchChanged();
    });
}

QVariant SalesListModel::valueAt(int row, int role) const
{
    const ListedSale &sale = m_sales.at(row);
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
    case SaleRole::Items:
        return sale.isRefund ? tr("Refund: %1").arg(oneLine(sale.items)) : oneLine(sale.items);
    case SaleRole::Details: {
        QStringList methods;
        for (const QString &method : sale.methods)
            methods << methodName(method);
        return dotted({methods.join(" + "), sale.cashier});
    }
    }
    Q_UNREACHABLE();
}

QString SalesListModel::dayName(const QString &businessDay) const
{
    if (businessDay == m_shop.businessDay(m_replica.environment().clock.now()))
        return tr("Today");
    return weekdayAndDate(QDate::fromString(businessDay, Qt::ISODate), m_shop.rules.locale);
}

} // namespace evertill
