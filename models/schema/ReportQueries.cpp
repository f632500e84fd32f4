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

    QString ofPromotions(const QString &name, const QString &joins = {}) const
    {
        const QStringList figures{"sum(p.uses) * 1000", sum("p.net"), sum("p.saving"), sum("p.costed_net"),
                                  sum("p.cost") + either(", 0", {})};
        return query("p.promotion_id", "max(" + name + "), ''", figures.join(", "), "sale_promotions", joins);
    }

    QString ofTaxes() const
    {
        return query(rate("p.rate") + " || ' ' || p.name", "max(p.name), " + rate("max(p.rate)"),
                     "0, " + sum("p.base") + ", " + sum("p.amount") + ", " + noCost(), "sale_taxes");
    }

    QString ofUntaxed() const
    {
        return query(
            QString("CASE WHEN %1 THEN '%2' ELSE '%3' END").arg(turnoverCondition("p.kind"), untaxedKey, outsideKey),
            "'', ''", "0, " + sum("p.net") + ", 0, " + noCost(), "sale_lines", {}, " AND p.tax_shares IS NULL");
    }

    QString ofTenders(const QString &changes) const
    {
        return query("coalesce(c.method, p.method)", "max(coalesce(c.method, p.method)), ''",
                     "0, " + sum("coalesce(c.amount, p.amount)") + ", 0, " + noCost(), "payments", changes);
    }

    QString ofTakings(const QString &changes) const
    {
        return QString("SELECT '%1', '', '', 0, 0, %2, %3, %4, %5 FROM sales s WHERE %6")
            .arg(takingsKey, sum("s.net"), sum("s.tax"),
                 "coalesce(" + sum("s.rounding") + ", 0) + coalesce((SELECT " + sum("c.amount - p.amount")
                     + " FROM sales s" + parts("payments") + changes + " WHERE " + inReport("s")
                     + " AND s.id IN (SELECT sale_id FROM tender_changes t WHERE " + own("t") + "1 = 1)), 0)",
                 either("0, 0", "0"), inReport("s"));
    }
};

constexpr auto qtyWithoutExtras = "CASE WHEN p.parent_position IS NULL THEN p.qty ELSE 0 END";

QMap<QString, QList<ReportPart>> makeReportParts()
{
    const ReportWording sql(SqlDialect::Till);
    const QString changes = tenderChangeJoin(SqlDialect::Till);
    const auto part = [](const QString &summing, const QString &key = "k", const QString &names = "max(n), max(c)",
                         const QString &joins = {}) {
        return ReportPart{summing, "SELECT " + key + ", " + names
                                       + ", sum(s), sum(q), sum(a), sum(b), sum(d), sum(e), sum(f) FROM %1 p" + joins
                                       + " GROUP BY 1"};
    };
    const auto record = [&](const QString &table) { return sql.join("LEFT", table, "r", "r.id = k"); };
    const auto named = [&](const QString &table, const QString &id) {
        return part(sql.ofLines(id, "'', ''"), "k", "max(r.name), ''", record(table));
    };
    // Each ends in its GROUP BY. A line with no product has only its own name and category.
    const QString goods = sql.ofLines("p.product_id", "p.name, p.sku") + ", 2, 3";
    const QString shelves = sql.ofLines("p.product_id", "'', p.category_id", {}, qtyWithoutExtras) + ", 3";
    // A till has no time zones in SQL, so it gives quarters of UTC hours.
    const QString quarter =
        "substr(s.sold_at, 1, 14) || substr(100 + substr(s.sold_at, 15, 2) / 15 * 15, 2) || ':00.000Z'";
    const QMap<QString, QList<ReportPart>> own{
        {"store", {named("stores", "s.store_id")}},
        {"customer", {named("customers", "s.customer_id")}},
        {"cashier", {named("staff", "s.staff_id")}},
        {"day", {part(sql.ofLines("s.business_day", "'', ''"))}},
        {"hour", {part(sql.ofLines(quarter, "'', ''"))}},
        {"product",
         {part(goods, "coalesce(r.merged_into, k, n)", "max(coalesce(r.name, n)), max(coalesce(r.sku, c))",
               record("products"))}},
        {"supplier",
         {part(shelves, "r.supplier_id", "max(g.name), ''",
               record("products") + sql.join("LEFT", "suppliers", "g", "g.id = r.supplier_id"))}},
        {"category",
         {part(
             shelves, "g.id", "max(g.name), ''",
             record("products")
                 + sql.join("LEFT", "categories", "g", "g.id = coalesce(r.category_id, c) AND g.deleted_at IS NULL"))}},
        {"promotion", {part(sql.ofPromotions("p.name"), "k", "max(coalesce(r.name, n)), ''", record("promotions"))}},
        {"tax", {part(sql.ofTaxes())}},
        {"tender", {part(sql.ofTenders(changes))}},
    };
    QMap<QString, QList<ReportPart>> reports = own;
    for (auto report = own.cbegin(); report != own.cend(); ++report) {
        QList<ReportPart> &parts = reports[report.key() + withTakings] = *report;
        if (report.key() == u"tax")
            parts << part(sql.ofUntaxed());
        parts << part(sql.ofTakings(changes));
    }
    return reports;
}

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

QMap<QString, QString> reportQueries()
{
    const ReportWording sql(SqlDialect::Server);
    const QString changes = tenderChangeJoin(SqlDialect::Server);
    const QString product = sql.join("LEFT", "products", "r", "r.id = p.product_id");
    const auto named = [&](const QString &table, const QString &id, const QString &joins = {},
                           const QString &quantity = "p.qty") {
        return sql.ofLines(id, "max(n.name), ''", joins + sql.join("LEFT", table, "n", "n.id = " + id), quantity);
    };
    QMap<QString, QString> queries{
        {"store", named("stores", "s.store_id")},
        {"supplier", named("suppliers", "r.supplier_id", product, qtyWithoutExtras)},
        {"customer", named("customers", "s.customer_id")},
        {"day", sql.ofLines("s.business_day", "'', ''")},
        {"hour", sql.ofLines("extract(hour FROM s.sold_at AT TIME ZONE"
                             " coalesce(r.timezone, (SELECT min(timezone) FROM shops WHERE tenant_id = $1)))",
                             "'', ''", sql.join("LEFT", "stores", "r", "r.id = s.store_id"))},
        {"product", sql.ofLines("coalesce(CAST(coalesce(r.merged_into, p.product_id) AS text), p.name)",
                                "max(coalesce(r.name, p.name)), max(coalesce(r.sku, p.sku))", product)},
        {"category",
         sql.ofLines("c.id", "max(c.name), ''",
                     product
                         + sql.join("LEFT", "categories", "c",
                                    "c.id = coalesce(r.category_id, p.category_id) AND c.deleted_at IS NULL"),
                     qtyWithoutExtras)},
        {"cashier", named("staff", "s.staff_id")},
        {"promotion",
         sql.ofPromotions("coalesce(r.name, p.name)", sql.join("LEFT", "promotions", "r", "r.id = p.promotion_id"))},
        {"tax", sql.ofTaxes()},
        {"tender", sql.ofTenders(changes)},
    };
    for (const QString &name : queries.keys()) {
        // The columns are named anew, since the parts of a union must agree in their types.
        const QString texts =
            "SELECT CAST(k AS text), n, CAST(c AS text), s, q, a, b, d, e FROM (%1) part (k, n, c, s, q, a, b, d, e)";
        // In the report's own statement, so that a sale which arrives meanwhile is in all of it or in none.
        queries.insert(name + withTakings, texts.arg(queries.value(name))
                                               + (name == u"tax" ? " UNION ALL " + sql.ofUntaxed() : QString())
                                               + " UNION ALL " + sql.ofTakings(changes));
    }
    return queries;
}

const QMap<QString, QList<ReportPart>> &reportParts()
{
    static const QMap<QString, QList<ReportPart>> parts = makeReportParts();
    return parts;
}

} // namespace evertill
