#pragma once

#include "models/retail/Tender.h"
#include "sync/protocol/Environment.h"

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
    /// The age that was checked; 0 if nothing in it asked for one.
    qint64 checkedAge = 0;
    /// Why a refund was made.
    QString reason;
    QString storeId;
    /// For the refund of another store's sale: that store.
    QString soldAtStoreId;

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
    LineKind kind = LineKind::Goods;
    AdjustmentShares adjustmentShares;
    bool isPartOfPiece = false;
    bool isDiscountable = true;
    /// For a modifier, a deposit or a levy: which line it goes with, from 1.
    qsizetype parentPosition = 0;
    /// Only of a line with no product. Any other is in its product's.
    QString categoryId;
    /// Zero unless it was sold in packs, at their own price.
    Quantity packSize;
    /// For stored value.
    BalanceDraw draw;
    WeightSource weightSource = WeightSource::Unsaid;
    Quantity tare;

    /// At the price that it was sold at.
    Money beforeDiscounts() const { return amount + basketDiscount + discount; }
    bool returnsGiftCard() const { return draw.balance.isSet() && draw.balance.isCard() && amount < Money(); }
    bool takesDiscounts() const { return isDiscountable && rulesOf(kind).takesDiscounts; }
    Money tax() const { return std::accumulate(taxShares.begin(), taxShares.end(), Money()); }
    Money net(bool pricesIncludeTax) const { return pricesIncludeTax ? amount - tax() : amount; }
};

/// What a receipt said of the shop, and how it wrote numbers and times.
struct Letterhead
{
    QString shop;
    QString address;
    QString phone;
    QString taxNumber;
    QString footer;
    QString locale;
    QString timezone;
    QString postcode;
    QString city;
    QString country;
    bool hidesDecimals = false;
    /// A file's hash.
    QString logo;
};

/// A manager's word on how one of a sale's payments was really made.
struct TenderChange
{
    QString paymentId;
    QString method;
    PaymentKind kind = PaymentKind::Cash;
    /// It differs from the payment's only where cash is rounded.
    Money amount;
    QString reference;
    /// A name.
    QString by;
    QString reason;
    Instant at;
};

struct Sale : SaleSummary
{
    // These three names are as they were then.
    QString cashier;
    QString approver;
    QString customer;
    /// For a refund: the sale's receipt number.
    QString refundedReceipt;
    QList<SaleLine> lines;
    QList<TaxTotal> taxes;
    QList<Payment> payments;
    /// Release 0.1.0 stored neither of these two.
    QList<Adjustment> adjustments;
    std::optional<Letterhead> letterhead;
    /// Oldest first. Of several for one payment, the last stands.
    QList<TenderChange> tenderChanges;
    /// By its customer. A refund takes some back.
    qint64 pointsEarned = 0;
    /// Only once it is stored.
    QList<BalanceEntry> balanceEntries;
    /// The till does not hold it, and the server has lent it. For a refund that is still a draft, that is said of its
    /// sale.
    bool isBorrowed = false;

    /// With its payments and its rounding as those changes have left them.
    Sale asPaid() const;
    bool hasPayouts() const;
    /// Of a refund: the payments whose money a terminal should send back.
    QList<Payment> owedByTerminal() const;
    /// Gives each of those what the terminal said of it, or else makes it a card refunded by hand. Refuses if the
    /// terminal has paid back anything other than this refund does.
    void notePaidBack(PaidBack paidBack);
};

} // namespace evertill
