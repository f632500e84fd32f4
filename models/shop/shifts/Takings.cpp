#include "models/shop/shifts/Takings.h"

#include "models/retail/Adjustment.h"
#include "models/schema/ReportQueries.h"
#include "models/shop/staff/Audit.h"
#include "sync/protocol/Entry.h"

#include <QJsonArray>
#include <QMap>

namespace evertill {

namespace {

/// Of the facts whose `column` holds `value`.
class TakingsReader
{
public:
    TakingsReader(Transaction &transaction, Currency currency, const QString &column, QString value)
        : m_transaction(transaction), m_currency(std::move(currency)), m_condition("f." + column + " = ?"),
          m_value(std::move(value))
    {}

    Takings read() const
    {
        Takings sums;
        addSales(sums);
        addLines(sums);
        addPayments(sums);
        addDrawerAndEvents(sums);
        return sums;
    }

private:
    /// In each statement `f` is the fact, and %1 the condition on it.
    void each(const QString &statement, const std::function<void(const QSqlQuery &)> &visit) const
    {
        m_transaction.sql.each(statement.arg(m_condition), {m_value}, visit);
    }

    Money money(const QSqlQuery &row, int index) const { return m_currency.fromScaled(row.value(index).toLongLong()); }
    Subtotal tally(const QSqlQuery &row) const
    {
        return {row.value(0).toString(), row.value(1).toLongLong(), money(row, 2)};
    }

    void addSales(Takings &sums) const
    {
        each(
            "SELECT refund_of IS NOT NULL OR without_receipt IS 1, count(*), sum(total), sum(net), sum(tax), sum(rounding)"
            " FROM sales f WHERE %1 GROUP BY 1",
            [&](const QSqlQuery &row) {
                Subtotal &side = row.value(0).toBool() ? sums.refunds : sums.sales;
                side.count = row.value(1).toLongLong();
                side.amount = money(row, 2);
                sums.net += money(row, 3);
                sums.tax += money(row, 4);
                sums.rounding += money(row, 5);
            });
        each(
            "SELECT t.name, t.rate, sum(t.base), sum(t.amount) FROM sales f CROSS JOIN sale_taxes t ON t.sale_id = f.id"
            " WHERE %1 GROUP BY t.rate, t.name ORDER BY t.rate, t.name",
            [&](const QSqlQuery &row) {
                sums.taxes << TaxTotal{
                    {{}, row.value(0).toString(), {row.value(1).toLongLong()}}, money(row, 2), money(row, 3)};
            });
        each(
            "SELECT coalesce(s.name, f.staff_id), count(*), sum(f.total) FROM sales f LEFT JOIN staff s ON s.id = f.staff_id"
            " WHERE %1 GROUP BY f.staff_id ORDER BY 1",
            [&](const QSqlQuery &row) { sums.cashiers << tally(row); });

        QMap<QString, Money> saved;
        each(
            R"(SELECT adjustments FROM sales f WHERE %1 AND (instr(adjustments, '"name"') OR instr(adjustments, '"special"')))",
            [&](const QSqlQuery &row) {
                for (const Adjustment &adjustment :
                     adjustmentsFromJson(fromJsonText(row.value(0).toString().toUtf8()).toArray(), m_currency)) {
                    if (!adjustment.name.isEmpty() && !adjustment.isAutomatic())
                        saved[adjustment.name] += adjustment.amount;
                    else if (adjustment.source == Adjustment::Source::Special)
                        sums.specialPrices += adjustment.amount;
                }
            });
        for (auto discount = saved.cbegin(); discount != saved.cend(); ++discount)
            sums.savedDiscounts << Subtotal{.name = discount.key(), .amount = *discount};
    }

    void addLines(Takings &sums) const
    {
        bool hasPriceChanges = false;
        each(
            "SELECT sum(l.discount + l.basket_discount), sum(l.net * (l.tax_shares IS NULL)), sum((l.net + l.tax) * NOT "
                + turnoverCondition("l.kind")
                + "), count(l.list_price) FROM sales f CROSS JOIN sale_lines l ON l.sale_id = f.id WHERE %1",
            [&](const QSqlQuery &row) {
                sums.discounts = money(row, 0);
                sums.untaxed = money(row, 1);
                sums.outsideTurnover = money(row, 2);
                hasPriceChanges = row.value(3).toBool();
            });
        each("SELECT p.name, sum(p.uses), sum(p.saving) FROM sales f CROSS JOIN sale_promotions p ON p.sale_id = f.id"
             " WHERE %1 GROUP BY p.name ORDER BY p.name",
             [&](const QSqlQuery &row) { sums.promotions << tally(row); });
        sums.discounts -= sums.allPromotions();
        if (hasPriceChanges)
            each("SELECT l.qty, l.list_price, l.amount + l.discount + l.basket_discount"
                 " FROM sales f CROSS JOIN sale_lines l ON l.sale_id = f.id WHERE %1 AND l.list_price IS NOT NULL",
                 [&](const QSqlQuery &row) {
                     sums.priceChanges +=
                         amountAt({row.value(0).toLongLong()}, {row.value(1).toLongLong()}, m_currency) - money(row, 2);
                 });

        each("SELECT coalesce(l.balance_kind, l.name) AS named, count(*), sum(l.net + l.tax), l.balance_kind"
             " FROM sales f CROSS JOIN sale_lines l ON l.sale_id = f.id WHERE %1 AND NOT "
                 + turnoverCondition("l.kind") + " GROUP BY l.kind, named ORDER BY l.kind, named",
             [&](const QSqlQuery &row) {
                 Subtotal &lines = sums.linesOutsideTurnover.emplaceBack(tally(row));
                 if (row.value(3).isValid())
                     lines.name = parsePaymentKind(lines.name) == PaymentKind::GiftCard
                                      ? QObject::tr("Gift cards sold")
                                      : QObject::tr("Paid into accounts");
             });
        each("SELECT c.name, count(*), sum(l.net + l.tax) FROM sales f CROSS JOIN sale_lines l ON l.sale_id = f.id"
             " LEFT JOIN products r ON r.id = l.product_id"
             " LEFT JOIN categories c ON c.id = coalesce(r.category_id, l.category_id) AND c.deleted_at IS NULL"
             " WHERE %1 AND "
                 + turnoverCondition("l.kind") + " GROUP BY c.id ORDER BY c.id IS NULL, c.position, c.id",
             [&](const QSqlQuery &row) { sums.categories << tally(row); });
    }

    void addPayments(Takings &sums) const
    {
        const QString payments = " FROM sales f CROSS JOIN payments p ON p.sale_id = f.id";
        each(
            "SELECT coalesce(c.method, p.method) AS paid_by, count(*), sum(coalesce(c.amount, p.amount)),"
            " sum(coalesce(c.amount, p.amount) * (coalesce(c.kind, p.kind, p.method) = 'cash')),"
            " sum(c.amount - p.amount), sum(p.cashback), sum(p.holder_id IS NOT NULL AND p.amount > 0), sum(max(p.amount, 0))"
                + payments + tenderChangeJoin(SqlDialect::Till)
                + " WHERE %1 GROUP BY paid_by ORDER BY paid_by <> 'cash', paid_by <> 'card', paid_by",
            [&](const QSqlQuery &row) {
                sums.tenders << tally(row);
                sums.cashTaken += money(row, 3);
                sums.rounding += money(row, 4);
                sums.cashback += money(row, 5);
                if (row.value(6).toBool())
                    sums.balanceSpends << Subtotal{sums.tenders.last().name, row.value(6).toLongLong(), money(row, 7)};
            });
        each("SELECT coalesce(s.name, f.staff_id), count(*), sum(p.tip)" + payments
                 + " LEFT JOIN staff s ON s.id = f.staff_id WHERE %1 AND p.tip <> 0 GROUP BY f.staff_id ORDER BY 1",
             [&](const QSqlQuery &row) { sums.tips << tally(row); });
    }

    void addDrawerAndEvents(Takings &sums) const
    {
        each("SELECT reason, amount FROM cash_movements f WHERE %1 ORDER BY moved_at, local_id",
             [&](const QSqlQuery &row) {
                 sums.cashMovements << CashMovement{row.value(0).toString(), money(row, 1)};
             });
        each("SELECT kind, count(*), sum(amount) FROM audit_events f WHERE %1 GROUP BY kind",
             [&](const QSqlQuery &row) {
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
    }

    Transaction &m_transaction;
    Currency m_currency;
    QString m_condition;
    QString m_value;
};

} // namespace

Takings Takings::ofShift(Transaction &transaction, const Currency &currency, const QString &shiftId)
{
    return TakingsReader(transaction, currency, "shift_id", shiftId).read();
}

Takings Takings::ofDay(Transaction &transaction, const Currency &currency, const QString &businessDay)
{
    return TakingsReader(transaction, currency, "business_day", businessDay).read();
}

Money Takings::allPromotions() const
{
    Money sum;
    for (const Subtotal &promotion : promotions)
        sum += promotion.amount;
    return sum;
}

Money Takings::allTips() const
{
    Money sum;
    for (const Subtotal &cashier : tips)
        sum += cashier.amount;
    return sum;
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
