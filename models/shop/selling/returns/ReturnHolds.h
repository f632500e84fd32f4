#pragma once

#include "models/shop/selling/SalesBook.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

// Before a till of a chain refunds a sale, the server sets those lines aside, so that no other till which is
// online refunds them too. The refund settles the hold. Only its till or a manager releases it, since the money may
// have been paid.

struct ReturnHold
{
    QString id;
    /// "NORTH01"
    QString till;
    /// By the line's position, from 1.
    QMap<qsizetype, Quantity> quantities;
};

/// Those of other tills that are open, as far as this one knows.
QList<ReturnHold> returnHoldsOn(Transaction &transaction, const QString &saleId);

/// Before the server is asked for it, so that it is released if the till stops. Gives its id.
QString noteReturnHold(Transaction &transaction, const QString &saleId, const QString &refundId);
/// Not once a manager has released it.
bool hasReturnHold(Transaction &transaction, const QString &refundId);
void settleReturnHolds(Transaction &transaction, const QString &refundId);
void releaseReturnHolds(Transaction &transaction, const QString &refundId);
/// Those of this till that a basket's exchange still needs.
QStringList holdsOfExchanges(Transaction &transaction);

/// For a manager, when the till that began the refund is gone. If it has paid after all, the sale is flagged as
/// refunded twice.
Result<> releaseOthersReturnHolds(Replica &replica, const Staff &manager, const QString &saleId);

} // namespace evertill
