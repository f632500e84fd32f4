#pragma once

#include "models/retail/Sale.h"
#include "models/shop/common/ShopProfile.h"

namespace evertill {

/// Whether `code` has the form of a receipt's number.
bool isReceiptNumber(const QString &code);

/// Reads the sales that this till holds: its own, and those of its store's other tills.
class SalesBook
{
public:
    SalesBook(Transaction &transaction, Currency currency) : m_transaction(transaction), m_currency(std::move(currency))
    {}

    std::optional<Sale> find(const QString &id) const;
    /// By id or by receipt number. A cloned till can repeat a number, so there may be several.
    QStringList idsFor(const QString &receiptOrId) const;
    QList<Sale> refundsOf(const QString &saleId) const;
    /// Oldest first, without holding them all in memory.
    void forEach(const std::function<void(const Sale &)> &visit) const;

private:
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
