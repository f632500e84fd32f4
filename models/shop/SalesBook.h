#pragma once

#include "models/retail/Tender.h"
#include "models/shop/ShopProfile.h"

namespace evertill {

/// The head of a stored sale. A sale never changes.
struct SaleSummary
{
    QString id;
    QString receipt;
    QString businessDay;
    Instant soldAt;
    QString staffId;
    bool pricesIncludeTax = false;
    /// On the basket as a whole.
    Money discount;
    Money net;
    Money tax;
    /// Before cash rounding.
    Money total;
    Money rounding;
    Money change;
    bool createdOffline = false;
    std::chrono::milliseconds offlineDuration{0};

    Money paid() const { return total + rounding; }
    bool operator==(const SaleSummary &) const = default;
};

struct SaleLine
{
    QString sku;
    QString name;
    QString unit;
    Quantity quantity;
    UnitPrice unitPrice;
    Money discount;
    Money basketDiscount;
    /// After both discounts.
    Money amount;
};

struct Sale : SaleSummary
{
    QString cashier;
    QList<SaleLine> lines;
    QList<TaxTotal> taxes;
    QList<Payment> payments;
};

/// Reads the sales that this till holds: its own, and those of its store's other tills.
class SalesBook
{
public:
    SalesBook(Transaction &transaction, Currency currency) : m_transaction(transaction), m_currency(std::move(currency))
    {}

    std::optional<Sale> find(const QString &id) const;
    QList<SaleSummary> newest(qsizetype count) const;
    /// Oldest first, without holding them all in memory.
    void forEach(const std::function<void(const Sale &)> &visit) const;

private:
    SaleSummary summaryOf(const Row &row) const;
    Money money(const Row &row, QStringView column) const
    {
        return m_currency.fromStored(row.value(column).toString());
    }

    Transaction &m_transaction;
    Currency m_currency;
};

} // namespace evertill
