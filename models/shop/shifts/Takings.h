#pragma once

#include "models/retail/Tender.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// How many of something, and what they come to.
struct Subtotal
{
    QString name;
    qint64 count = 0;
    Money amount;
};

struct CashMovement
{
    QString reason;
    Money amount;
    Instant at;
    /// These two are names.
    QString staff;
    QString approver;
};

/// What a shift or a business day adds up to. Refunds count against sales throughout, with their negative amounts.
struct Takings
{
    static Takings ofShift(Transaction &transaction, const Currency &currency, const QString &shiftId);
    /// Over all the store's tills, as far as they have synced with this one.
    static Takings ofDay(Transaction &transaction, const Currency &currency, const QString &businessDay);

    Subtotal sales;
    Subtotal refunds;
    /// Given by hand, on lines and on baskets. The other figures are after them.
    Money discounts;
    /// What lines sold at another price than their product's came to less. The other figures are after it.
    Money priceChanges;
    /// The part of the total that is deposits, payouts or stored value.
    Money outsideTurnover;
    /// That part, by name.
    QList<Subtotal> linesOutsideTurnover;
    /// The parts of `discounts` that were saved ones, by name.
    QList<Subtotal> savedDiscounts;
    /// What each promotion took off, with its uses; and what special prices did. The other figures are after them.
    QList<Subtotal> promotions;
    Money specialPrices;
    /// The turnover with its tax, by the category that each product is in now. Goods with none have no name.
    QList<Subtotal> categories;
    Money net;
    /// The net of the lines that bear no tax.
    Money untaxed;
    Money tax;
    Money rounding;
    /// Named by their method, after any change. They add up to the total plus the rounding.
    QList<Subtotal> tenders;
    /// Of those that are balances: what was spent, before what went back to them.
    QList<Subtotal> balanceSpends;
    Money cashTaken;
    /// These two were charged to cards on top of `tenders`. The tips are named by their cashier.
    QList<Subtotal> tips;
    Money cashback;
    /// Taxes with one name and rate count as one, and have no id.
    QList<TaxTotal> taxes;
    QList<Subtotal> cashiers;
    QList<CashMovement> cashMovements;
    Subtotal voids;
    Subtotal ageRefusals;
    qint64 noSales = 0;

    Money total() const { return sales.amount + refunds.amount; }
    Money allPromotions() const;
    Money allTips() const;
    Money paidIn() const;
    /// Negative.
    Money paidOut() const;
    /// To the drawer, by all of these.
    Money cashAdded() const { return cashTaken - cashback + paidIn() + paidOut(); }
};

} // namespace evertill
