#pragma once

#include "models/retail/Money.h"
#include "models/shop/common/ShopProfile.h"

#include <QList>
#include <QStringList>
#include <functional>

namespace evertill {

/// What a list of receipts says of one.
struct ListedSale
{
    QString id;
    QString receipt;
    QString businessDay;
    Instant soldAt;
    Money total;
    bool isRefund = false;
    /// The names of its goods, with commas between.
    QString items;
    /// As they stand after any change.
    QStringList methods;
    QString cashier;

    bool operator==(const ListedSale &) const = default;
};

struct SaleFilter
{
    /// A day; or words that must each be in a sale's number, items, SKUs, payments, customer or cashier, or be its
    /// total or its day.
    QString text;
    QString customerId;

    /// Otherwise a search may read every sale that the till holds.
    bool isQuick() const;
};

/// Newest first. It gives up, with what it has, once `goesOn` says no.
QList<ListedSale> findSales(Transaction &transaction, const ShopProfile &shop, const SaleFilter &filter,
                            qsizetype count, const std::function<bool()> &goesOn = {});

} // namespace evertill
