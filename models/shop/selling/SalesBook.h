#pragma once

#include "models/retail/Sale.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

/// Whether `code` has the form of a receipt's number.
bool isReceiptNumber(const QString &code);

/// Reads the sales that this till holds: its own, those of its store's other tills, and the few that it has borrowed.
class SalesBook
{
public:
    SalesBook(Transaction &transaction, Currency currency) : m_transaction(transaction), m_currency(std::move(currency))
    {}

    std::optional<Sale> find(const QString &id) const;
    /// By id or by receipt number. A cloned till can repeat a number, so there may be several.
    QStringList idsFor(const QString &receiptOrId) const;
    /// Those that other stores have paid too, of which only the amounts are known.
    QList<Sale> refundsOf(const QString &saleId) const;
    /// What the server lent with that sale, by table. Empty if it is not borrowed.
    QJsonObject borrowedRows(const QString &saleId) const;
    /// Oldest first, without holding them all in memory.
    void forEach(const std::function<void(const Sale &)> &visit) const;

private:
    /// Gives the rows of a table in which a column has an id.
    using RowSource = std::function<QList<Row>(const QString &table, const QString &column, const QString &id)>;

    static RowSource among(const QJsonObject &rowsByTable);
    std::optional<Sale> read(const QString &id, const RowSource &source) const;
    SaleSummary summaryOf(const Row &row) const;
    Payment paymentOf(const Row &row) const;
    SaleLine lineOf(const Row &row, const QList<TaxTotal> &taxes) const;
    Money money(const Row &row, QStringView column) const
    {
        return m_currency.fromStored(row.value(column).toString());
    }

    Transaction &m_transaction;
    Currency m_currency;
};

} // namespace evertill
