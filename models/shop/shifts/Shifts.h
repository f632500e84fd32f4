#pragma once

#include "models/retail/Denominations.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/shifts/Takings.h"
#include "models/shop/staff/SignIn.h"

// A shift is the time from one count of a till's drawer to the next. Its opening, its cash movements and its close are
// separate facts, and every sale names its shift, so no clock and no late sync can move a sale to another.

namespace evertill {

struct CountCorrection
{
    /// A name.
    QString by;
    QString reason;
    /// What was entered when the shift closed.
    Money firstCount;

    bool operator==(const CountCorrection &) const = default;
};

struct ShiftClose
{
    QString closedBy;
    Instant closedAt;
    /// With any tender that has been changed since.
    Money expected;
    /// The corrected count, if there is one.
    Money counted;
    std::optional<CountCorrection> correction;
    /// Of the first count, if it was made by notes and coins.
    CashPieces pieces;
    /// The part of `expected` that comes from tenders changed after the close.
    Money changedSince;

    /// Negative when the drawer is short.
    Money over() const { return counted - expected; }
    bool operator==(const ShiftClose &) const = default;
};

struct Shift
{
    QString id;
    /// "MAIN02"
    QString till;
    /// Counts that till's shifts.
    qint64 number = 0;
    QString openedBy;
    Instant openedAt;
    QString businessDay;
    Money openingFloat;
    std::optional<ShiftClose> close;

    bool operator==(const Shift &) const = default;
};

/// Reads the shifts of all the store's tills.
class ShiftBook
{
public:
    ShiftBook(Transaction &transaction, Currency currency) : m_transaction(transaction), m_currency(std::move(currency))
    {}

    /// This till's, if one is open.
    std::optional<Shift> current() const;
    std::optional<Shift> find(const QString &id) const;
    QList<Shift> newest(qsizetype count) const;

private:
    Shift shiftOf(const Row &row) const;
    QString nameOfStaff(const Row &row) const;

    Transaction &m_transaction;
    Currency m_currency;
};

Result<Shift> openShift(Replica &replica, const Staff &staff, Money openingFloat);
/// Cash put into the drawer, or taken out of it if `amount` is negative, other than by a sale or a refund.
Result<CashMovement> moveCash(Replica &replica, const Staff &staff, Money amount, const QString &reason,
                              const Approver &approver = {});
/// Records that the drawer is opened with no sale.
Result<> recordNoSale(Replica &replica, const Staff &staff, const Approver &approver = {});
/// Whether to count again before closing, since `counted` is far from what the drawer should hold. It says so only once
/// in a shift, so that nobody can find the figure by trying, and it records the count that it doubted.
Result<bool> asksForRecount(Replica &replica, const Staff &staff, Money counted);
/// The count is given before anyone is told what to expect. `pieces` are kept if they add up to it.
Result<Shift> closeShift(Replica &replica, const Staff &staff, Money counted, const CashPieces &pieces = {});
/// For a manager. It is a new fact, and the Z report shows both counts.
Result<Shift> correctCount(Replica &replica, const Staff &staff, const QString &shiftId, Money counted,
                           const QString &reason);

/// Makes the end of day due for today's sales so far, as at the close of a shift.
void askForEndOfDay(Transaction &transaction);

} // namespace evertill
