#include "models/shop/selling/SalesBook.h"

#include "models/shop/balances/BalanceBook.h"
#include "models/shop/selling/StoredLetterhead.h"
#include "models/shop/staff/Staff.h"
#include "sync/protocol/erasure/Erasure.h"
#include <QJsonArray>
#include <QRegularExpression>

namespace evertill {

bool isReceiptNumber(const QString &code)
{
    static const QRegularExpression form(R"(\A[A-Za-z0-9]{3,}-[0-9]{8}-[0-9]{4,}\z)");
    return form.match(code).hasMatch();
}

SalesBook::RowSource SalesBook::among(const QJsonObject &rowsByTable)
{
    return [rowsByTable](const QString &table, const QString &column, const QString &id) {
        QList<Row> found;
        for (const auto &row : rowsByTable.value(table).toArray()) {
            if (row[column] == id)
                found << row.toObject();
        }
        return found;
    };
}

std::optional<Sale> SalesBook::find(const QString &id) const
{
    std::optional<Sale> sale = read(id, [this](const QString &table, const QString &column, const QString &value) {
        return m_transaction.rows.select(table, "WHERE " + column + " = ?", {value});
    });
    if (sale)
        return sale;
    sale = read(id, among(borrowedRows(id)));
    if (sale)
        sale->isBorrowed = true;
    return sale;
}

QJsonObject SalesBook::borrowedRows(const QString &saleId) const
{
    return m_transaction.rows.find(u"borrowed_sales", saleId).value_or(Row()).value(u"rows").toObject();
}

std::optional<Sale> SalesBook::read(const QString &id, const RowSource &source) const
{
    RowStore &rows = m_transaction.rows;
    const auto findIn = [&](const QString &table, const QString &wanted) {
        const QList<Row> found = wanted.isEmpty() ? QList<Row>() : source(table, "id", wanted);
        return found.isEmpty() ? std::nullopt : std::optional(found.first());
    };
    const std::optional<Row> head = findIn("sales", id);
    if (!head)
        return std::nullopt;
    const auto partsIn = [&](const QString &table) {
        QList<Row> parts = source(table, "sale_id", id);
        std::ranges::sort(parts, {}, [](const Row &part) {
            return std::tuple(part.value(u"position").toInteger(), part.value(u"changed_at").toString(),
                              part.value(u"id").toString());
        });
        return parts;
    };
    const auto text = [](const Row &row, QStringView column) { return row.value(column).toString(); };

    Sale sale{summaryOf(*head)};
    if (const std::optional<Row> row = findIn("letterheads", text(*head, u"letterhead_id"))) {
        const StoredLetterhead stored = StoredLetterhead::fromRow(*row);
        std::tie(sale.letterhead, sale.cashier, sale.approver) =
            std::tie(stored.letterhead, stored.cashier, stored.approver);
    } else {
        sale.cashier = staffName(m_transaction, sale.staffId);
        sale.approver = staffName(m_transaction, sale.approverId);
    }
    if (!sale.customerId.isEmpty()) {
        const std::optional<Row> copy = rows.find(u"customer_copies", text(*head, u"customer_copy_id"));
        sale.customer = text(copy ? *copy : rows.find(u"customers", sale.customerId).value_or(Row()), u"name");
        if (sale.customer == QLatin1String(erasedText))
            sale.customer.clear();
    }
    sale.adjustments = adjustmentsFromJson(head->value(u"adjustments").toArray(), m_currency);
    if (!sale.refundOf.isEmpty())
        sale.refundedReceipt =
            findIn("sales", sale.refundOf).value_or(Row()).value(u"receipt").toString(text(*head, u"refunded_receipt"));
    for (const Row &row : partsIn("sale_taxes")) {
        sale.taxes << TaxTotal{{text(row, u"tax_id"), text(row, u"name"), Percent::fromStored(text(row, u"rate"))},
                               money(row, u"base"),
                               money(row, u"amount")};
    }
    for (const Row &row : partsIn("sale_lines"))
        sale.lines << lineOf(row, sale.taxes);
    for (const Row &row : partsIn("payments"))
        sale.payments << paymentOf(row);
    sale.balanceEntries = BalanceBook(m_transaction).entriesOfSale(id);
    for (const BalanceEntry &entry : std::as_const(sale.balanceEntries))
        sale.pointsEarned += entry.reason == ledger::earn || entry.reason == ledger::takeBack
                                 ? entry.amount.units / BalanceFigure::one
                                 : 0;
    for (const Row &row : partsIn("tender_changes")) {
        sale.tenderChanges << TenderChange{
            text(row, u"payment_id"),
            text(row, u"method"),
            parsePaymentKind(text(row, u"kind")),
            money(row, u"amount"),
            text(row, u"reference"),
            staffName(m_transaction, text(row, row.contains(u"approved_by") ? u"approved_by" : u"staff_id")),
            text(row, u"reason"),
            parseInstant(text(row, u"changed_at"))};
    }
    return sale;
}

QStringList SalesBook::idsFor(const QString &receiptOrId) const
{
    QStringList ids;
    m_transaction.sql.each("SELECT id FROM sales WHERE receipt = ?1 COLLATE NOCASE OR id = ?1", {receiptOrId.trimmed()},
                           [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

QList<Sale> SalesBook::refundsOf(const QString &saleId) const
{
    QList<Sale> refunds;
    m_transaction.sql.each("SELECT id FROM sales WHERE refund_of = ?", {saleId},
                           [&](const QSqlQuery &row) { refunds << find(row.value(0).toString()).value(); });
    const auto addFrom = [&](const QJsonObject &rowsByTable) {
        const RowSource source = among(rowsByTable);
        for (const Row &head : source("sales", "refund_of", saleId)) {
            if (const QString id = head.value(u"id").toString(); std::ranges::count(refunds, id, &Sale::id) == 0)
                refunds << read(id, source).value();
        }
    };
    for (const Row &elsewhere : m_transaction.rows.select(u"returns_elsewhere", "WHERE sale_id = ?", {saleId}))
        addFrom(elsewhere.value(u"rows").toObject());
    addFrom(borrowedRows(saleId));
    return refunds;
}

void SalesBook::forEach(const std::function<void(const Sale &)> &visit) const
{
    m_transaction.sql.each("SELECT id FROM sales ORDER BY sold_at, receipt", {},
                           [&](const QSqlQuery &row) { visit(find(row.value(0).toString()).value()); });
}

Payment SalesBook::paymentOf(const Row &row) const
{
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    Payment payment{text(u"method"),
                    money(row, u"amount"),
                    money(row, u"tendered"),
                    text(u"reference"),
                    money(row, u"exchanged"),
                    row.contains(u"kind") ? parsePaymentKind(text(u"kind")) : kindOfMethod(text(u"method")),
                    text(u"id"),
                    text(u"reverses_id"),
                    money(row, u"tip"),
                    money(row, u"cashback")};
    if (row.contains(u"holder_id"))
        payment.draw = {{payment.kind, text(u"holder_id"), payment.reference}, {}, row.value(u"points").toInteger()};
    for (const auto &position : row.value(u"covers").toArray())
        payment.covers << position.toInteger();
    if (row.contains(u"terminal"))
        payment.terminal = TerminalRecord::fromJson(row.value(u"terminal").toObject(), m_currency);
    payment.isByHand = row.value(u"by_hand").toBool();
    return payment;
}

SaleLine SalesBook::lineOf(const Row &row, const QList<TaxTotal> &taxes) const
{
    const auto text = [&](QStringView column) { return row.value(column).toString(); };
    const auto price = [&](QStringView column) {
        return row.contains(column) ? std::optional(UnitPrice::fromStored(text(column))) : std::nullopt;
    };
    SaleLine line{.productId = text(u"product_id"),
                  .sku = text(u"sku"),
                  .name = text(u"name"),
                  .unit = text(u"unit"),
                  .quantity = Quantity::fromStored(text(u"qty")),
                  .unitPrice = UnitPrice::fromStored(text(u"unit_price")),
                  .listPrice = price(u"list_price"),
                  .unitCost = price(u"unit_cost"),
                  .discount = money(row, u"discount"),
                  .basketDiscount = money(row, u"basket_discount"),
                  .amount = money(row, u"amount"),
                  .refundedPosition = row.value(u"refunded_position").toInt(),
                  .note = text(u"note"),
                  .kind = parseLineKind(text(u"kind")),
                  .adjustmentShares = sharesFromJson(row.value(u"adjustment_shares").toObject(), m_currency),
                  .isPartOfPiece = row.value(u"part_of_piece").toBool(),
                  .isDiscountable = !row.value(u"never_discounted").toBool(),
                  .parentPosition = row.value(u"parent_position").toInt(),
                  .categoryId = text(u"category_id"),
                  .packSize = Quantity::fromStored(text(u"pack_size")),
                  .weightSource = parseWeightSource(text(u"weight_source")),
                  .tare = Quantity::fromStored(text(u"tare"))};
    if (row.contains(u"holder_id"))
        line.draw.balance = {parsePaymentKind(text(u"balance_kind")), text(u"holder_id"), line.sku};
    const Row shares = row.value(u"tax_shares").toObject();
    for (const QString &position : shares.keys())
        line.taxShares.insert(taxes.value(position.toInt() - 1).tax.id, money(shares, position));
    return line;
}

SaleSummary SalesBook::summaryOf(const Row &row) const
{
    return {.id = row.value(u"id").toString(),
            .receipt = row.value(u"receipt").toString(),
            .businessDay = row.value(u"business_day").toString(),
            .soldAt = parseInstant(row.value(u"sold_at").toString()),
            .staffId = row.value(u"staff_id").toString(),
            .approverId = row.value(u"approved_by").toString(),
            .refundOf = row.value(u"refund_of").toString(),
            .withoutReceipt = row.value(u"without_receipt").toBool(),
            .exchangeFor = row.value(u"exchange_for").toString(),
            .customerId = row.value(u"customer_id").toString(),
            .note = row.value(u"note").toString(),
            .pricesIncludeTax = row.value(u"prices_include_tax").toBool(),
            .discount = money(row, u"discount"),
            .net = money(row, u"net"),
            .tax = money(row, u"tax"),
            .total = money(row, u"total"),
            .rounding = money(row, u"rounding"),
            .change = money(row, u"change"),
            .createdOffline = row.value(u"created_offline").toBool(),
            .offlineDuration = std::chrono::milliseconds(row.value(u"offline_duration_ms").toInteger()),
            .checkedAge = row.value(u"checked_age").toInteger(),
            .reason = row.value(u"reason").toString(),
            .storeId = row.value(u"store_id").toString(),
            .soldAtStoreId = row.value(u"sold_at_store_id").toString()};
}

} // namespace evertill
