#include "models/shop/shifts/Takings.h"

#include "models/shop/staff/Audit.h"

namespace evertill {

namespace {

/// Of the facts whose `column` holds `value`.
Takings addUp(Transaction &transaction, const Currency &currency, const QString &column, const QString &value)
{
    // In each statement `f` is the fact, and %1 the condition on it.
    const auto each = [&](const QString &statement, const std::function<void(const QSqlQuery &)> &visit) {
        transaction.sql.each(statement.arg("f." + column + " = ?"), {value}, visit);
    };
    const auto money = [&](const QSqlQuery &row, int index) {
        return currency.fromScaled(row.value(index).toLongLong());
    };
    const auto tally = [&](const QSqlQuery &row) {
        return Subtotal{row.value(0).toString(), row.value(1).toLongLong(), money(row, 2)};
    };

    Takings sums;
    bool hasPriceChanges = false;
    each("SELECT refund_of IS NOT NULL OR without_receipt IS 1, count(*), sum(total), sum(net), sum(tax), sum(rounding)"
         " FROM sales f WHERE %1 GROUP BY 1",
         [&](const QSqlQuery &row) {
             Subtotal &side = row.value(0).toBool() ? sums.refunds : sums.sales;
             side.count = row.value(1).toLongLong();
             side.amount = money(row, 2);
             sums.net += money(row, 3);
             sums.tax += money(row, 4);
             sums.rounding += money(row, 5);
         });
    each("SELECT sum(l.discount + l.basket_discount), sum(l.net * (l.tax_shares IS NULL)), sum((l.net + l.tax) * NOT "
             + turnoverCondition("l.kind")
             + "), count(l.list_price) FROM sales f CROSS JOIN sale_lines l ON l.sale_id = f.id WHERE %1",
         [&](const QSqlQuery &row) {
             sums.discounts = money(row, 0);
             sums.untaxed = money(row, 1);
             sums.outsideTurnover = money(row, 2);
             hasPriceChanges = row.value(3).toBool();
         });
    if (hasPriceChanges)
        each("SELECT l.qty, l.list_price, l.amount + l.discount + l.basket_discount"
             " FROM sales f CROSS JOIN sale_lines l ON l.sale_id = f.id WHERE %1 AND l.list_price IS NOT NULL",
             [&](const QSqlQuery &row) {
                 sums.priceChanges +=
                     amountAt({row.value(0).toLongLong()}, {row.value(1).toLongLong()}, currency) - money(row, 2);
             });
    each("SELECT p.method, count(*), sum(p.amount), sum(p.amount * (coalesce(p.kind, p.method) = 'cash'))"
         " FROM sales f CROSS JOIN payments p ON p.sale_id = f.id WHERE %1"
         " GROUP BY p.method ORDER BY p.method <> 'cash', p.method <> 'card', p.method",
         [&](const QSqlQuery &row) {
             sums.tenders << tally(row);
             sums.cashTaken += money(row, 3);
         });
    each("SELECT t.name, t.rate, sum(t.base), sum(t.amount) FROM sales f CROSS JOIN sale_taxes t ON t.sale_id = f.id"
         " WHERE %1 GROUP BY t.rate, t.name ORDER BY t.rate, t.name",
         [&](const QSqlQuery &row) {
             sums.taxes << TaxTotal{
                 {{}, row.value(0).toString(), {row.value(1).toLongLong()}}, money(row, 2), money(row, 3)};
         });
    each(
        "SELECT coalesce(s.name, f.staff_id), count(*), sum(f.total) FROM sales f LEFT JOIN staff s ON s.id = f.staff_id"
        " WHERE %1 GROUP BY f.staff_id ORDER BY 1",
        [&](const QSqlQuery &row) { sums.cashiers << tally(row); });
    each("SELECT reason, amount FROM cash_movements f WHERE %1 ORDER BY moved_at, local_id", [&](const QSqlQuery &row) {
        sums.cashMovements << CashMovement{row.value(0).toString(), money(row, 1)};
    });
    each("SELECT kind, count(*), sum(amount) FROM audit_events f WHERE %1 GROUP BY kind", [&](const QSqlQuery &row) {
        const Subtotal events = tally(row);
        if (events.name == audit::noSale) {
            sums.noSales = events.count;
        } else if (events.name == audit::ageRefused) {
            sums.ageRefusals = events;
        } else if (events.name == audit::voidLine || events.name == audit::voidBasket) {
            sums.voids.count += events.count;
            sums.voids.amount += events.amount;
        }
    });
    return sums;
}

} // namespace

Takings Takings::ofShift(Transaction &transaction, const Currency &currency, const QString &shiftId)
{
    return addUp(transaction, currency, "shift_id", shiftId);
}

Takings Takings::ofDay(Transaction &transaction, const Currency &currency, const QString &businessDay)
{
    return addUp(transaction, currency, "business_day", businessDay);
}

Money Takings::paidIn() const
{
    Money sum;
    for (const CashMovement &movement : cashMovements)
        sum += std::max(movement.amount, Money());
    return sum;
}

Money Takings::paidOut() const
{
    Money sum;
    for (const CashMovement &movement : cashMovements)
        sum += std::min(movement.amount, Money());
    return sum;
}

} // namespace evertill
