#pragma once

#include "models/retail/Sale.h"

namespace evertill {

// What may take an approval. The till, the server and the audit trail all ask here.

enum class Deed {
    Discount,
    PriceChange,
    PartOfPiece,
    Refund,
    ReturnWithoutReceipt,
    Void,
    PaidOut,
    PaidIn,
    NoSale,
    /// Changing a product's price, or adding one, at the counter on a manager's PIN and with no password.
    ProductByPin,
    /// Finding another store's receipt, or a customer's purchases there, and refunding one.
    OtherStores
};

/// One deed that someone has done, or wants to.
struct Demand
{
    Deed deed;
    /// What it gives away, or moves. Negative for a price that is raised.
    Money amount;
    /// For a discount or a change of price: what that is taken from.
    Money base;
    /// The index of the sale's line; negative if it is not about one.
    qsizetype line = -1;

    bool operator==(const Demand &) const = default;
};

/// Of a sale or a refund. Any discount that no automatic adjustment accounts for is somebody's own.
QList<Demand> demandsOf(const Sale &sale, const Currency &currency);
/// Of cash that is paid in, or with a negative amount paid out.
QList<Demand> demandsOfCash(Money amount);
/// Of an event of the audit trail.
QList<Demand> demandsOfEvent(const QString &kind, Money amount);

/// What those demands' discounts and changes of price come to.
Money givenAway(const QList<Demand> &demands);

} // namespace evertill
