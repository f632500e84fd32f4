#pragma once

#include "models/retail/balances/Standing.h"
#include "models/schema/ReportQueries.h"

namespace evertill {

// How a balance stands, by the same queries on a till and on the server.

/// Either database. Statements are worded for the server; a till's `ask` drops their "tenant_id = $1".
struct Books
{
    SqlDialect dialect;
    Ask ask;
};

/// The customers that a manager has found to be one person with this one, and this one, in order.
QStringList familyOf(const Books &books, const QString &customerId);
/// The one of that family who is shown for them all.
inline QString shownCustomerId(const Books &books, const QString &customerId)
{
    return familyOf(books, customerId).first();
}

/// What a till has done that the books may not have yet. It is all of one balance's.
struct UnsentWork
{
    /// Those whose ids the books have are passed over. A part that has been paid is one too, with its hold's id.
    QList<BalanceEntry> entries;
    /// Holds that no longer count.
    QStringList closedHoldIds;
    QStringList family;
    std::optional<BalanceFigure> creditLimit;

    /// Throws a Refusal.
    static UnsentWork fromJson(const QJsonObject &json);
    QJsonObject toJson() const;
};

Standing readStanding(const Books &books, const BalanceRef &balance, const UnsentWork &unsent = {});

/// SQL, worded as for Books: that the hold `h` has been neither settled nor released.
QString holdIsOpen();

} // namespace evertill
