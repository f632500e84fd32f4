#pragma once

#include "models/shop/common/ShopProfile.h"

// The basket on the screen is kept on disk, so that it comes back after a crash. Checkout clears it in the sale's own
// transaction: after a crash there is the basket or the sale, never both.

namespace evertill {

/// A new, empty one if none was saved. One that came back with a backup, and is known to have been sold since, has only
/// its goods: its payments and its exchange are in that sale.
Basket loadOpenBasket(Transaction &transaction, const Currency &currency);
/// Writes only what differs from `saved`, the basket as it was last loaded or saved. Under another id, `basket` takes
/// its place.
void saveOpenBasket(Transaction &transaction, const Basket &basket, const Basket &saved, const Currency &currency);
void clearBasket(Transaction &transaction, const QString &saleId);

struct ParkedBasket
{
    Basket basket;
    Instant parkedAt;

    QJsonObject toJson(const Currency &currency) const;
    /// Throws a Refusal.
    static ParkedBasket fromJson(const QJsonObject &json, const Currency &currency);
};

void addParkedBasket(Transaction &transaction, const ParkedBasket &parked, const Currency &currency);

/// Sets the open basket aside, if there is one. Refuses one that is partly paid.
void parkOpenBasket(Transaction &transaction, const Currency &currency);
/// Makes a parked basket the open one, and parks whatever was open.
void recallBasket(Transaction &transaction, const QString &saleId, const Currency &currency);
/// Newest first.
QList<ParkedBasket> parkedBaskets(Transaction &transaction, const Currency &currency);

/// Refuses while money has been taken for `basket`, which no sale accounts for yet.
void checkNothingPaid(const Basket &basket);
/// Refuses while money may have been taken, and nobody has said whether it was.
void checkNoAttempt(Transaction &transaction, const Currency &currency);
/// Both, for the open basket.
void checkNothingPaid(Transaction &transaction, const Currency &currency);

/// Those that were asked for when the till last stopped, and are no part of the open basket's payment. Only for when
/// nothing else is asking for one.
void releaseAbandonedHolds(Replica &replica);

[[noreturn]] void refuseForOpenAttempt();
/// Whether the card terminal has a payment or a refund that is not settled. See TerminalJob.
bool hasTerminalJob(Transaction &transaction);

} // namespace evertill
