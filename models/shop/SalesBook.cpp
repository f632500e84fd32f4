#include "models/shop/SalesBook.h"

namespace evertill {

std::optional<Sale> SalesBook::find(const QString &id) const
{
    RowStore &rows = m_transaction.rows;
    const std::optional<Row> head = rows.find(u"sales", id);
    if (!head)
        return std::nullopt;
    const auto partsIn = [&](QStringView table) {
        return rows.select(table, "WHERE sale_id = ? ORDER BY position", {id});
    };
    const auto text = [](const Row &row, QStringView column) { return row.value(column).toString(); };

    Sale sale{summaryOf(*head)};
    sale.cashier = text(rows.find(u"staff", sale.staffId).value_or(Row()), u"name");
    for (const Row &row : partsIn(u"sale_lines")) {
        sale.lines << SaleLine{text(row, u"sku"),
                               text(row, u"name"),
                               text(row, u"unit"),
                               Quantity::fromStored(text(row, u"qty")),
                               UnitPrice::fromStored(text(row, u"unit_price")),
                               money(row, u"discount"),
                               money(row, u"basket_discount"),
                               money(row, u"amount")};
    }
    for (const Row &row : partsIn(u"sale_taxes")) {
        sale.taxes << TaxTotal{{text(row, u"tax_id"), text(row, u"name"), Percent::fromStored(text(row, u"rate"))},
                               money(row, u"base"),
                               money(row, u"amount")};
    }
    for (const Row &row : partsIn(u"payments"))
        sale.payments << Payment{text(row, u"method"), money(row, u"amount"), money(row, u"tendered")};
    return sale;
}

QList<SaleSummary> SalesBook::newest(qsizetype count) const
{
    QList<SaleSummary> sales;
    for (const Row &row : m_transaction.rows.select(u"sales", "ORDER BY sold_at DESC, local_id DESC LIMIT ?", {count}))
        sales << summaryOf(row);
    return sales;
}

void SalesBook::forEach(const std::function<void(const Sale &)> &visit) const
{
    m_transaction.sql.each("SELECT id FROM sales ORDER BY sold_at, receipt", {},
                           [&](const QSqlQuery &row) { visit(find(row.value(0).toString()).value()); });
}

SaleSummary SalesBook::summaryOf(const Row &row) const
{
    return {.id = row.value(u"id").toString(),
            .receipt = row.value(u"receipt").toString(),
            .businessDay = row.value(u"business_day").toString(),
            .soldAt = parseInstant(row.value(u"sold_at").toString()),
            .staffId = row.value(u"staff_id").toString(),
            .pricesIncludeTax = row.value(u"prices_include_tax").toBool(),
            .discount = money(row, u"discount"),
            .net = money(row, u"net"),
            .tax = money(row, u"tax"),
            .total = money(row, u"total"),
            .rounding = money(row, u"rounding"),
            .change = money(row, u"change"),
            .createdOffline = row.value(u"created_offline").toBool(),
            .offlineDuration = std::chrono::milliseconds(row.value(u"offline_duration_ms").toInteger())};
}

} // namespace evertill
