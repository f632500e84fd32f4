#pragma once

#include "models/shop/selling/Receipt.h"
#include "models/shop/shifts/Shifts.h"
#include "models/shop/shifts/Takings.h"
#include "models/shop/terminals/TerminalEvents.h"

namespace evertill {

/// An X report while the shift is open, and a Z report once it is closed.
struct ShiftReport
{
    /// An open shift's figures would give away what its drawer should hold, so only a manager gets them.
    ShiftReport(Transaction &transaction, const Staff &reader, const QString &shiftId);

    Shift shift;
    Takings takings;
    /// For a closed shift: that of its last sale.
    std::optional<Letterhead> letterhead;
    std::optional<TerminalDay> terminalDay;

    Money expectedCash() const { return shift.openingFloat + takings.cashAdded(); }
    /// "Z report MAIN02-17"
    QString title() const;
    QList<ReceiptRow> layOut(const ShopProfile &shop) const;
};

struct DayReport
{
    /// For managers only. `day` is YYYY-MM-DD.
    DayReport(Transaction &transaction, const Staff &reader, const QString &day);

    QString businessDay;
    /// False for a day before those that this till keeps.
    bool isWhole = true;
    Takings takings;

    QString title() const;
    QList<ReceiptRow> layOut(const ShopProfile &shop) const;
};

/// For the drawer, with a line to sign.
QList<ReceiptRow> layOutCashSlip(const CashMovement &movement, const ShopProfile &shop);

/// "£2.00 short", "£0.10 over" or "Exact".
QString overOrShort(Money over, const MoneyFormat &format);

} // namespace evertill
