#pragma once

#include "models/retail/Tender.h"
#include "models/shop/common/ShopProfile.h"

#include <numeric>

namespace evertill {

/// The head of a stored sale, or of a refund, whose amounts are negative. Neither ever changes.
struct SaleSummary
{
    QString id;
    QString receipt;
    QString businessDay;
    Instant soldAt;
    QString staffId;
    /// The manager who allowed it, if it needed one and was not rung by one.
    QString approverId;
    /// For a refund: the id of the sale.
    QString refundOf;
    /// A refund that names no sale.
    bool withoutReceipt = false;
    /// In the selling half of an exchange: the id of the refund.
    QString exchangeFor;
    QString customerId;
    QString note;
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

    bool isRefund() const { return !refundOf.isEmpty() || withoutReceipt; }
    Money paid() const { return total + rounding; }
    bool operator==(const SaleSummary &) const = default;
};

struct SaleLine
{
    QString productId;
    QString sku;
    QString name;
    QString unit;
    Quantity quantity;
    UnitPrice unitPrice;
    std::optional<UnitPrice> listPrice;
    std::optional<UnitPrice> unitCost;
    Money discount;
    Money basketDiscount;
    /// After both discounts.
    Money amount;
    /// By the tax's id.
    QMap<QString, Money> taxShares;
    /// For a refund's line: which line of the sale it returns, from 1.
    qsizetype refundedPosition = 0;
    QString note;

    Money tax() const { return std::accumulate(taxShares.begin(), taxShares.end(), Money()); }
    Money net(bool pricesIncludeTax) const { return pricesIncludeTax ? amount - tax() : amount; }
};

struct Sale : SaleSummary
{
    QString cashier;
    QString approver;
    QString customer;
    /// For a refund: the sale's receipt number.
    QString refundedReceipt;
    QList<SaleLine> lines;
    QList<TaxTotal> taxes;
    QList<Payment> payments;
};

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
    /// Of those whose receipt number holds `part`, and that were for the customer, if one is given.
    QList<SaleSummary> newest(qsizetype count, const QString &part, const QString &customerId = {}) const;
    /// Oldest first, without holding them all in memory.
    void forEach(const std::function<void(const Sale &)> &visit) const;

private:
    SaleSummary summaryOf(const Row &row) const;
    SaleLine lineOf(const Row &row, const QList<TaxTotal> &taxes) const;
    Money money(const Row &row, QStringView column) const
    {
        return m_currency.fromStored(row.value(column).toString());
    }

    Transaction &m_transaction;
    Currency m_currency;
};

} // namespace evertill
