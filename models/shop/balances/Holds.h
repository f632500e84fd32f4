#pragma once

#include "models/retail/balances/Standing.h"
#include "models/shop/staff/Staff.h"
#include "sync/client/Transport.h"

namespace evertill {

// Taking something off a balance has three steps, so that the window can make the second on another thread:
// beginHold(), askForHold() and concludeHold(). A sale or a move then settles the hold, or it is released.

/// A hold that is on the disk, in `holds_asked`, and may now be asked for.
struct HoldRequest
{
    QString id;
    Claim claim;
    /// Empty on a till that works alone, whose own books are the whole truth.
    QByteArray body;
};

/// The server's word. There is none if it stayed silent for a second, or could not say.
using HoldAnswer = std::optional<Standing>;

/// What may be taken off.
struct Hold
{
    QString id;
    BalanceRef from;
    BalanceFigure amount;
    /// What the balance is without it.
    BalanceFigure left;
    /// The server gave no word, so it goes by what this till knows.
    bool isUnchecked = false;
};

/// What becomes of an unchecked claim beyond the owner's offline limit.
struct OfflineLeave
{
    /// A manager who allows it.
    Approver lifter;
    /// Otherwise it is refused, with an Error that asks for a manager.
    bool isCutToLimit = false;
};

// Each throws a Refusal.

HoldRequest beginHold(Replica &replica, const Claim &claim);
HoldAnswer askForHold(Replica &replica, Transport &transport, const HoldRequest &request);
/// If it refuses, the hold is released. With no answer it can then be called again, with more leave.
Hold concludeHold(Replica &replica, const Staff &staff, const HoldRequest &request, const HoldAnswer &answer,
                  const OfflineLeave &leave = {});
/// All three.
Hold takeHold(Replica &replica, Transport &transport, const Staff &staff, const Claim &claim,
              const OfflineLeave &leave = {});

/// The release goes through the outbox, so it works offline. A hold that has been settled or released is left alone.
void releaseHold(Transaction &transaction, const QString &holdId);
/// The same. It never throws: what stays is released when the till next starts.
void releaseHolds(Replica &replica, const QStringList &holdIds);
/// The row of `hold_releases` by which a manager frees any till's hold.
Row releaseByManager(Transaction &transaction, const Staff &manager, const QString &holdId);
/// Those that this till has asked for, and neither settled nor released.
QStringList askedHoldIds(Transaction &transaction);

struct CheckedStanding
{
    Standing standing;
    bool isUnchecked = false;
};

/// Asks the server as a hold does, and holds nothing. Refuses a card that does not exist.
CheckedStanding checkBalance(Replica &replica, Transport &transport, const Staff &staff, const BalanceRef &balance);

} // namespace evertill
