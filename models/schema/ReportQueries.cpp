#include "models/schema/ReportQueries.h"

#include "models/retail/LineKind.h"

#include <QStringList>

namespace evertill {

namespace {

class ReportWording : public SqlWording
{
public:
    using SqlWording::SqlWording;

    /// Of the sales' parts in `table`, which is `p`.
    QString query(const QString &key, const QString &names, const QString &figures, const QString &table,
                  const QString &joins = {}, const QString &narrowing = {}) const
    {
        return "SELECT " + key + ", " + names
               + ", count(DISTINCT CASE WHEN s.refund_of IS NULL AND s.without_receipt IS NULL THEN "
               + either("s.local_id", "s.id") + " END), " + figures + " FROM sales s" + parts(table) + joins + " WHERE "
               + inReport("s") + narrowing + " GROUP BY 1";
    }

    QString noCost() const { return either("0, 0, 0", "0, 0"); }

    QString ofLines(const QString &key, const QString &names, const QString &joins = {},
                    const QString &quantity = "p.qty") const
    {
        // Each line's cost is rounded half away from zero, to thousandths. SQLite makes a float of a product that
        // passes 64 bits, so a till sums the unit cost's last nine digits apart from the rest.
        const QString cost =
            either("sum((p.qty * (p.unit_cost % 1000000000) + CASE WHEN p.qty < 0 THEN -5000 ELSE 5000 END) / 10000),"
                   " sum(p.qty * (p.unit_cost / 1000000000))",
                   sum("round(p.qty * p.unit_cost, 3)"));
        const QStringList figures{sum(quantity), sum("p.net"), sum("p.tax"),
                                  sum("CASE WHEN p.unit_cost IS NOT NULL THEN p.net END"), cost};
        return query(key, names, figures.join(", "), "sale_lines", joins, " AND " + turnoverCondition("p.kind"));
    }
};

} // namespace

QString tenderChangeJoin(SqlDialect dialect)
{
    const ReportWording sql(dialect);
    return sql.join("LEFT", "tender_changes", "c",
                    "c.id = (SELECT id FROM tender_changes WHERE " + sql.either({}, "tenant_id = $1 AND ")
                        + "payment_id = p.id ORDER BY changed_at DESC, id DESC LIMIT 1)");
}

QString changedCashSql(const QString &shiftId)
{
    return "(SELECT coalesce(sum(c.amount * (c.kind = 'cash') - p.amount * (coalesce(p.kind, p.method) = 'cash')), 0)"
           " FROM payments p"
           + tenderChangeJoin(SqlDialect::Till)
           + " WHERE p.id IN (SELECT payment_id FROM tender_changes WHERE shift_id = " + shiftId + "))";
}

QMap<QString, QString> reportQueries(SqlDialect dialect)
{
    const ReportWording sql(dialect);
    const QString product = sql.join("LEFT", "products", "r", "r.id = p.product_id");
    // A till has no time zones in SQL, so it gives quarters of UTC hours.
    const QString hour = sql.either(
        "substr(s.sold_at, 1, 14) || substr(100 + substr(s.sold_at, 15, 2) / 15 * 15, 2) || ':00.000Z'",
        "extract(hour FROM s.sold_at AT TIME ZONE coalesce(r.timezone, (SELECT min(timezone) FROM shops WHERE tenant_id = $1)))");
    const QString withoutExtras = "CASE WHEN p.parent_position IS NULL THEN p.qty ELSE 0 END";
    const auto named = [&](const QString &table, const QString &id, const QString &joins = {},
                           const QString &quantity = "p.qty") {
        return sql.ofLines(id, "max(n.name), ''", joins + sql.join("LEFT", table, "n", "n.id = " + id), quantity);
    };
    QMap<QString, QString> queries{
        {"store", named("stores", "s.store_id")},
        {"supplier", named("suppliers", "r.supplier_id", product, withoutExtras)},
        {"customer", named("customers", "s.customer_id")},
        {"day", sql.ofLines("s.business_day", "'', ''")},
        {"hour", sql.ofLines(hour, "'', ''", sql.either({}, sql.join("LEFT", "stores", "r", "r.id = s.store_id")))},
        {"product", sql.ofLines("coalesce(CAST(coalesce(r.merged_into, p.product_id) AS text), p.name)",
                                "max(coalesce(r.name, p.name)), max(coalesce(r.sku, p.sku))", product)},
        {"category",
         sql.ofLines("c.id", "max(c.name), ''",
                     product
                         + sql.join("LEFT", "categories", "c",
                                    "c.id = coalesce(r.category_id, p.category_id) AND c.deleted_at IS NULL"),
                     withoutExtras)},
        {"cashier", named("staff", "s.staff_id")},
        {"promotion", sql.query("p.promotion_id", "max(coalesce(r.name, p.name)), ''",
                                QStringList{"sum(p.uses) * 1000", sql.sum("p.net"), sql.sum("p.saving"),
                                            sql.sum("p.costed_net"), sql.sum("p.cost") + sql.either(", 0", {})}
                                    .join(", "),
                                "sale_promotions", sql.join("LEFT", "promotions", "r", "r.id = p.promotion_id"))},
        {"tax", sql.query(sql.rate("p.rate") + " || ' ' || p.name", "max(p.name), " + sql.rate("max(p.rate)"),
                          "0, " + sql.sum("p.base") + ", " + sql.sum("p.amount") + ", " + sql.noCost(), "sale_taxes")},
        {"tender", sql.query("coalesce(c.method, p.method)", "max(coalesce(c.method, p.method)), ''",
                             "0, " + sql.sum("coalesce(c.amount, p.amount)") + ", 0, " + sql.noCost(), "payments",
                             tenderChangeJoin(dialect))},
    };
    // In the report's own statement, so that a sale which arrives meanwhile is in all of it or in none.
    const QString takings =
        QString(" UNION ALL SELECT '%1', '', '', 0, 0, %2, %3, %4, %5 FROM sales s WHERE %6")
            .arg(takingsKey, sql.sum("s.net"), sql.sum("s.tax"),
                 "coalesce(" + sql.sum("s.rounding") + ", 0) + coalesce((SELECT " + sql.sum("c.amount - p.amount")
                     + " FROM sales s" + sql.parts("payments") + tenderChangeJoin(dialect) + " WHERE "
                     + sql.inReport("s") + " AND s.id IN (SELECT sale_id FROM tender_changes t WHERE " + sql.own("t")
                     + "1 = 1)), 0)",
                 sql.either("0, 0", "0"), sql.inReport("s"));
    const QString untaxed =
        " UNION ALL "
        + sql.query(
            QString("CASE WHEN %1 THEN '%2' ELSE '%3' END").arg(turnoverCondition("p.kind"), untaxedKey, outsideKey),
            "'', ''", "0, " + sql.sum("p.net") + ", 0, " + sql.noCost(), "sale_lines", {}, " AND p.tax_shares IS NULL");
    for (const QString &name : queries.keys()) {
        // The columns are named anew, since the parts of a union must agree in their types.
        const QString texts =
            "SELECT CAST(k AS text), n, CAST(c AS text), s, q, a, b, d, e FROM (%1) part (k, n, c, s, q, a, b, d, e)";
        queries.insert(name + withTakings, sql.either("%1", texts).arg(queries.value(name))
                                               + (name == u"tax" ? untaxed : QString()) + takings);
    }
    return queries;
}

} // namespace evertill
