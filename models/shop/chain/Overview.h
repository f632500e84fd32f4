#pragma once

#include "models/shop/reports/ReportSource.h"

namespace evertill {

/// What a store has taken today, and by this time on the same day of last week.
struct StoreDay
{
    struct Trade
    {
        qint64 sales = 0;
        Money takings;
        /// Before refunds.
        Money sold;

        Money averageBasket() const;
    };

    QString storeId;
    QString store;
    Trade today;
    Trade lastWeek;
};

/// Something to see to.
struct Concern
{
    enum class Place { Review, Stores, Shifts, Tills, LowStock, Papers, Stocktake, Orders, Receipts };

    Place place;
    QString headline;
    QString detail;
    /// The store that it is in; or for Receipts, the receipt.
    QString subject;
};

struct Overview
{
    QList<StoreDay> stores;
    StoreDay all;
    QList<Concern> concerns;
    QString coverage;
};

/// Of today. With `asksServer`, of every store that the person may see. It reads the whole catalogue, for what is
/// running low.
Result<Overview> makeOverview(Replica &replica, Transport &transport, const Staff &staff, bool asksServer);

} // namespace evertill
