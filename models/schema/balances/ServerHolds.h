#pragma once

#include "models/schema/balances/BalanceQueries.h"

namespace evertill {

/// A row of `balance_holds`, as the server finds it.
struct StoredHold
{
    BalanceRef balance;
    BalanceFigure amount;
    QString takerId;
    bool isOpen = false;
};

std::optional<StoredHold> findHold(const ActionCall &call, const QString &id);

struct HoldOutcome
{
    /// Without this hold.
    Standing standing;
    /// Zero if it was refused.
    BalanceFigure granted;
};

/// Sets the claim aside under that id, if the balance has it. Asking again gives the same hold. Refuses with Clash if
/// the id has been settled or released, even before it was asked for, or is another hold's.
HoldOutcome takeHold(const ActionCall &call, const QString &id, const Claim &claim, QDate today,
                     UnsentWork unsent = {});

} // namespace evertill
