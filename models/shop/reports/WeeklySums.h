#pragma once

#include "models/schema/ReportQueries.h"
#include "sync/client/Verifier.h"

#include <QDate>

// A year's report would read half a million lines. So a till keeps what each ReportPart sums for each week that is
// over, and reads only the days at a report's two ends.
//
// The sums are a cache: no backup, sync or rebuild carries them, and they are made again when they are missing. A
// week's sums are never used once one of its facts has come, gone or changed. A fact that has come has a higher
// `local_id` than its table's mark, which costs a sale nothing. Triggers see to the other two, which are rare.

namespace evertill {

/// Business days, with both ends.
struct DaySpan
{
    QDate first;
    QDate last;
};

/// What a till's own reports are given for their store: all stores' balances are on it, but only its own store's sales.
QVariant storeOfReports(Transaction &transaction);

/// Gives each row of a report to `visit`. It is right whichever weeks have been summed.
void readReport(Transaction &transaction, const QList<ReportPart> &parts, const DaySpan &days,
                const std::function<void(const QSqlQuery &)> &visit);

/// Sums those of the span's whole weeks that are over and have no good sums. It sums outside its writes, which are
/// short. `pause` runs before each week, and may throw a Refusal.
Result<> sumWeeks(Replica &replica, const QList<ReportPart> &parts, const DaySpan &days,
                  const std::function<void()> &pause = {});
/// For every report, so that even the first is quick.
Result<> sumAllWeeks(Replica &replica, const std::function<void()> &pause = {});

/// Runs the Verifier, and also sums each kept week again from its facts. Weeks that differ are a TableCheck of
/// `report_sums`; a repair drops all sums.
Result<Verification> verifyTill(Replica &replica, const ServerLink &link, Verifier::Mode mode);

} // namespace evertill
