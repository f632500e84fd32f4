#pragma once

#include "models/retail/Money.h"
#include "models/retail/PaymentKind.h"
#include "sync/protocol/Schema.h"

#include <QDate>

namespace evertill {

// Gift cards, store credit, accounts and points are sums over one ledger. docs/balances.md explains them.

/// Money, or for points their number. It is what the shop owes the holder, so a debt is below zero.
using BalanceFigure = FixedPoint<struct BalanceFigureKind, amountScale>;

BalanceFigure figureOf(Money amount, const Currency &currency);

inline BalanceFigure figureOfPoints(qint64 points)
{
    return {points * BalanceFigure::one};
}

/// Names one balance. A customer's store credit is their account, above zero.
struct BalanceRef
{
    PaymentKind kind = PaymentKind::GiftCard;
    /// A gift card's id, or a customer's.
    QString holderId;
    /// The end of a gift card's code.
    QString label;

    bool isSet() const { return !holderId.isEmpty(); }
    bool isCard() const { return kind == PaymentKind::GiftCard; }
    /// Of its row in `balances`.
    QString sumId() const { return Derivation::rowIdOf({holderId, paymentKindName(kind)}); }

    /// From and to "kind", "holder_id" and "label".
    static BalanceRef fromRow(const Row &row);
    Row toRow() const;

    bool operator==(const BalanceRef &) const = default;
};

/// What a payment or a line has to do with a balance.
struct BalanceDraw
{
    BalanceRef balance;
    /// Under which it is taken off. A stored sale has that only in its entries.
    QString holdId;
    /// For a payment in points: how many, with the sign of its amount.
    qint64 points = 0;

    bool operator==(const BalanceDraw &) const = default;
};

/// Why a balance changed.
namespace ledger {

// A sale's or a refund's.
/// A card is sold or topped up, or an account is paid into.
constexpr auto load = "load";
/// A load is refunded.
constexpr auto unload = "unload";
constexpr auto spend = "spend";
/// Money or points come back, or a refund is given as store credit.
constexpr auto refund = "refund";
constexpr auto earn = "earn";
constexpr auto takeBack = "take_back";

// A manager's.
constexpr auto opening = "opening";
/// One of two entries, from a card and to another.
constexpr auto move = "move";
constexpr auto adjust = "adjust";
constexpr auto writeOff = "write_off";
/// These two have no amount. The later stands.
constexpr auto block = "block";
constexpr auto unblock = "unblock";

/// The server's, when two tills have each imported a balance.
constexpr auto openedTwice = "opened_twice";

} // namespace ledger

/// A row of `balance_entries`.
struct BalanceEntry
{
    BalanceRef balance;
    BalanceFigure amount;
    QString reason;
    /// The hold that it settles.
    QString holdId;
    /// It was taken off with no word from the server.
    bool isUnchecked = false;
    /// The manager who allowed that beyond the offline limit.
    QString liftedBy;
    /// The balance after it, as well as its till knew that. Receipts say so.
    std::optional<BalanceFigure> after;
    /// For what is added to a gift card: the last day on which the card can be spent.
    QDate expiresOn;
    /// For a move: the other card.
    QString otherId;
    QString note;
    QString id;
    QString saleId;
    /// The sale's number, since other stores do not hold the sale; or what an API key gave as its reference.
    QString receipt;
    /// Empty, as is `staffId`, for an API key's.
    QString storeId;
    QString staffId;
    QString deviceId;
    Instant madeAt;
    QString businessDay;

    static BalanceEntry fromRow(const Row &row);
    Row toRow() const;
};

} // namespace evertill
