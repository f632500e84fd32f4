#include "models/schema/chain/ChainQueries.h"

#include "models/retail/LineKind.h"
#include "models/schema/ShopWatches.h"
#include "models/schema/SqlWording.h"

#include <QStringList>

namespace evertill {

namespace {

QString timeText(const SqlWording &sql, const QString &column)
{
    return sql.either(column, instantText("(" + column + " AT TIME ZONE 'UTC')"));
}

/// Each shift `f` with its first close `z`. The two expressions are what its drawer was expected to hold, and held.
struct ClosedShifts
{
    QString source;
    QString expected;
    QString counted;
};

ClosedShifts closedShifts(SqlDialect dialect)
{
    const SqlWording sql(dialect);
    const auto cashOf = [](const QString &kind, const QString &amount) {
        return QString("CASE WHEN %1 = 'cash' THEN %2 ELSE 0 END").arg(kind, amount);
    };
    return {" FROM shifts f"
                + sql.join("LEFT", "shift_closes", "z",
                           "z.id = (SELECT id FROM shift_closes y WHERE " + sql.own("y")
                               + "shift_id = f.id ORDER BY id LIMIT 1)"),
            "z.expected - coalesce(z.changed_cash, 0) + coalesce((SELECT sum(" + cashOf("c.kind", "c.amount") + " - "
                + cashOf("coalesce(p.kind, p.method)", "p.amount") + ") FROM payments p" + tenderChangeJoin(dialect)
                + " WHERE " + sql.own("p") + "p.id IN (SELECT payment_id FROM tender_changes t WHERE " + sql.own("t")
                + "shift_id = f.id)), 0)",
            "coalesce((SELECT counted FROM count_corrections k WHERE " + sql.own("k")
                + "shift_id = f.id ORDER BY corrected_at DESC, id DESC LIMIT 1), z.counted)"};
}

QString journalQuery(SqlDialect dialect)
{
    const SqlWording sql(dialect);
    QStringList parts;
    const auto add = [&](const QString &alias, const QString &role, const QString &detail, const QString &debit,
                         const QString &source, const QString &store = "store_id") {
        parts << "SELECT " + alias + u'.' + store + ", " + alias + ".business_day, CAST(" + role + " AS text), CAST("
                     + detail + " AS text), " + sql.sum(debit) + source + " GROUP BY 1, 2, 3, 4";
    };
    const auto ofSales = [&](const QString &joins) -> QString {
        return " FROM sales s" + joins + " WHERE " + sql.inReport("s");
    };
    const QString rates = "(SELECT " + sql.rate("sum(rate)") + " FROM sale_taxes t WHERE " + sql.own("t")
                          + "t.sale_id = s.id AND " + sql.either("instr(p.tax_shares, ", "strpos(p.tax_shares::text, ")
                          + R"('"' || t.position || '":') > 0))";
    add("s", "CASE WHEN " + turnoverCondition("p.kind") + " THEN 'turnover' ELSE coalesce(p.balance_kind, p.kind) END",
        "CASE WHEN p.tax_shares IS NOT NULL THEN " + rates + " END", "-p.net", ofSales(sql.parts("sale_lines")));
    add("s", "'tax'", sql.rate("p.rate"), "-p.amount", ofSales(sql.parts("sale_taxes")));
    add("s", "'rounding'", "NULL", "-s.rounding", ofSales({}));

    const QString paid = ofSales(sql.parts("payments") + tenderChangeJoin(dialect));
    add("s", "coalesce(c.kind, p.kind, CASE WHEN p.method IN ('cash', 'card') THEN p.method ELSE 'named' END)",
        "coalesce(c.method, p.method)", "coalesce(c.amount, p.amount) + coalesce(p.tip, 0) + coalesce(p.cashback, 0)",
        paid);
    add("s", "'rounding'", "NULL", "p.amount - c.amount", paid + " AND c.id IS NOT NULL");
    const QString extras = ofSales(sql.parts("payments"));
    add("s", "'tips'", "NULL", "-p.tip", extras + " AND p.tip <> 0");
    add("s", "'cash'", "NULL", "-p.cashback", extras + " AND p.cashback <> 0");

    const QString moved = " FROM cash_movements m WHERE " + sql.inReport("m");
    add("m", "'cash'", "NULL", "m.amount", moved);
    add("m", "CASE WHEN m.amount > 0 THEN 'paid_in' ELSE 'paid_out' END", "NULL", "-m.amount", moved);

    const ClosedShifts shifts = closedShifts(dialect);
    const QString closed = " FROM (SELECT " + sql.either("", "f.tenant_id, ")
                           + "f.store_id, coalesce(z.closed_on, f.business_day) AS business_day, " + shifts.counted
                           + " - (" + shifts.expected + ") AS surplus" + shifts.source
                           + " WHERE z.id IS NOT NULL) o WHERE " + sql.inReport("o");
    add("o", "'cash'", "NULL", "o.surplus", closed);
    add("o", "'over_short'", "NULL", "-o.surplus", closed);

    // What a sale does to a balance is among its lines and payments, but for a debt that its refund writes off.
    const QString byHand = " FROM balance_entries b WHERE " + sql.inReport("b", "at_store_id")
                           + " AND b.kind <> 'points' AND (b.sale_id IS NULL OR b.reason = 'write_off')";
    add("b", "b.kind", "NULL", "-b.amount", byHand, "at_store_id");
    add("b", "CASE WHEN b.reason IN ('spend', 'refund') THEN 'web' ELSE 'balance_changes' END", "NULL", "b.amount",
        byHand, "at_store_id");
    return parts.join(" UNION ALL ");
}

QString homeQuery(SqlDialect dialect)
{
    const SqlWording sql(dialect);
    // A change of tender can add or undo cash rounding.
    const QString changed = "coalesce((SELECT sum(c.amount - p.amount) FROM payments p" + tenderChangeJoin(dialect)
                            + " WHERE " + sql.own("p") + "p.sale_id = s.id), 0)";
    QString query =
        "SELECT s.store_id, s.business_day, count(CASE WHEN refund_of IS NULL AND without_receipt IS NULL THEN 1 END), "
        + sql.sum("total + rounding + " + changed) + ", "
        + sql.sum("CASE WHEN refund_of IS NULL AND without_receipt IS NULL THEN total ELSE 0 END")
        + " FROM sales s WHERE " + sql.own("s")
        + "business_day IN (?1, ?2) AND (business_day = ?1 OR sold_at <= ?3) AND store_id = coalesce(?4, store_id) GROUP BY 1, 2";
    for (int number = 4; number > 0; --number)
        query.replace(u'?' + QString::number(number),
                      sql.either(u'?' + QString::number(number), u'$' + QString::number(number + 1)));
    return query;
}

} // namespace

QMap<QString, QString> chainQueries(SqlDialect dialect)
{
    const SqlWording sql(dialect);
    const ClosedShifts shifts = closedShifts(dialect);
    QMap<QString, QString> queries{{"journal", journalQuery(dialect)},
                                   {"home", homeQuery(dialect)},
                                   {"shifts", "SELECT f.id, f.store_id, f.till, f.number, "
                                                  + timeText(sql, "f.opened_at") + ", (SELECT name FROM staff n WHERE "
                                                  + sql.own("n") + "id = coalesce(z.staff_id, f.staff_id)), "
                                                  + timeText(sql, "z.closed_at") + ", " + sql.scaled(shifts.expected)
                                                  + ", " + sql.scaled(shifts.counted) + shifts.source + " WHERE "
                                                  + sql.inReport("f") + " ORDER BY f.opened_at DESC, f.id"}};
    if (dialect == SqlDialect::Till)
        return queries;
    queries.insert("receipts", "SELECT * FROM (" + receiptListQuery(sql.inReport("s"))
                                   + QString(" LIMIT %1) newest").arg(mostListedReceipts));
    queries.insert("notices", "SELECT store_id, count(*) FROM sync_flags WHERE tenant_id = $1 AND dismissed IS NULL"
                              " AND store_id = coalesce($2, store_id) GROUP BY 1");
    queries.insert("levels",
                   "SELECT product_id, trunc(sum(held) * 1000) FROM (SELECT product_id, sum(qty_delta) AS held"
                   " FROM stock_movements WHERE tenant_id = $1 AND moved_at < $2 AND store_id = coalesce($3, store_id)"
                   " GROUP BY product_id, store_id) levels WHERE held > 0 GROUP BY 1");
    return queries;
}

QString receiptListQuery(const QString &condition)
{
    const SqlWording sql(SqlDialect::Server);
    return "SELECT s.id, s.receipt, s.business_day, " + timeText(sql, "s.sold_at") + ", " + sql.scaled("s.total")
           + ", s.refund_of IS NOT NULL OR s.without_receipt IS TRUE,"
             " (SELECT string_agg(name, ', ' ORDER BY position) FROM sale_lines WHERE tenant_id = $1 AND sale_id = s.id"
             "  AND parent_position IS NULL AND position <= 12),"
             " (SELECT string_agg(DISTINCT coalesce(c.method, p.method), chr(10)) FROM payments p"
           + tenderChangeJoin(SqlDialect::Server)
           + " WHERE p.tenant_id = $1 AND p.sale_id = s.id), (SELECT name FROM staff WHERE tenant_id = $1 AND id = s.staff_id), s.store_id"
             " FROM sales s WHERE s.tenant_id = $1 AND "
           + condition + " ORDER BY s.sold_at DESC, s.id DESC";
}

} // namespace evertill
