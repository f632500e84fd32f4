#include "models/schema/ReportQueries.h"

#include "models/retail/LineKind.h"

#include <QStringList>

namespace evertill {

namespace {

class ReportWording
{
public:
    explicit ReportWording(SqlDialect dialect) : m_isServer(dialect == SqlDialect::Server) {}

    QString either(const QString &till, const QString &server) const { return m_isServer ? server : till; }

    /// A till holds decimals as whole thousandths already.
    QString sum(const QString &amount) const { return either("sum(%1)", "trunc(sum(%1) * 1000)").arg(amount); }

    QString join(const QString &kind, const QString &table, const QString &alias, const QString &condition) const
    {
        return QString(" %1 JOIN %2 %3 ON %4%5")
            .arg(kind, table, alias, either({}, alias + ".tenant_id = $1 AND "), condition);
    }

    /// Of the sales' parts in `table`, which is `p`.
    QString query(const QString &key, const QString &names, const QString &figures, const QString &table,
                  const QString &joins = {}, const QString &narrowing = {}) const
    {
        const QString sales =
            either("s.business_day BETWEEN ?1 AND ?2 AND s.store_id = coalesce(?3, s.store_id)",
                   "s.tenant_id = $1 AND s.business_day BETWEEN $2 AND $3 AND s.store_id = coalesce($4, s.store_id)");
        return "SELECT " + key + ", " + names
               + ", count(DISTINCT CASE WHEN s.refund_of IS NULL AND s.without_receipt IS NULL THEN "
               + either("s.local_id", "s.id") + " END), " + figures + " FROM sales s"
               + join(either("CROSS", "INNER"), table, "p", "p.sale_id = s.id") + joins + " WHERE " + sales + narrowing
               + " GROUP BY 1";
    }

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

private:
    bool m_isServer;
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
    const QString noCost = sql.either("0, 0", "0");
    return {
        {"day", sql.ofLines("s.business_day", "'', ''")},
        {"hour", sql.ofLines(hour, "'', ''", sql.either({}, sql.join("LEFT", "stores", "r", "r.id = s.store_id")))},
        {"product", sql.ofLines("coalesce(CAST(coalesce(r.merged_into, p.product_id) AS text), p.name)",
                                "max(coalesce(r.name, p.name)), max(coalesce(r.sku, p.sku))", product)},
        {"category",
         sql.ofLines("c.id", "max(c.name), ''",
                     product
                         + sql.join("LEFT", "categories", "c",
                                    "c.id = coalesce(r.category_id, p.category_id) AND c.deleted_at IS NULL"),
                     "CASE WHEN p.parent_position IS NULL THEN p.qty ELSE 0 END")},
        {"cashier", sql.ofLines("s.staff_id", "max(r.name), ''", sql.join("LEFT", "staff", "r", "r.id = s.staff_id"))},
        {"promotion", sql.query("p.promotion_id", "max(coalesce(r.name, p.name)), ''",
                                QStringList{"sum(p.uses) * 1000", sql.sum("p.net"), sql.sum("p.saving"),
                                            sql.sum("p.costed_net"), sql.sum("p.cost") + sql.either(", 0", {})}
                                    .join(", "),
                                "sale_promotions", sql.join("LEFT", "promotions", "r", "r.id = p.promotion_id"))},
        {"tax", sql.query(sql.either("p.rate", "trunc(p.rate * 10000)") + " || ' ' || p.name",
                          "max(p.name), " + sql.either("max(p.rate)", "trunc(max(p.rate) * 10000)"),
                          "0, " + sql.sum("p.base") + ", " + sql.sum("p.amount") + ", 0, " + noCost, "sale_taxes")},
        {"tender", sql.query("coalesce(c.method, p.method)", "max(coalesce(c.method, p.method)), ''",
                             "0, " + sql.sum("coalesce(c.amount, p.amount)") + ", 0, 0, " + noCost, "payments",
                             tenderChangeJoin(dialect))},
    };
}

} // namespace evertill
