#pragma once

#include "models/schema/SqlWording.h"

#include <QMap>
#include <QString>

namespace evertill {

// A report's row has: what it is grouped by, two columns that name it, how many sales, then quantity, net, tax, the net
// of the lines that have a cost, and that cost, each in thousandths. On a till the cost is in two parts, and a last
// column has the second, in hundreds. A query's three values are the first and last business day, and a store's id or
// null for all.

/// The server's, by name: "day", "hour", "product", "category", "tax", "tender", "cashier", "store", "supplier",
/// "customer" and "promotion". In the last, the quantity is its uses, and what it saved stands in the place of the tax.
QMap<QString, QString> reportQueries();

/// A till makes a report in two steps, so that it can keep the first step's rows for days that are over.
struct ReportPart
{
    /// Sums facts, and reads no record. Its rows for two spans of days add up to those for both.
    QString summing;
    /// Makes the report's rows of those, with the records as they are now. It reads them as `p`, from what replaces %1,
    /// by the names in reportColumns.
    QString naming;
};
constexpr auto reportColumns = "k, n, c, s, q, a, b, d, e, f";

/// The till's reports, by the server's names. A report is the rows of all its parts. In "product", "category" and
/// "supplier", which show quantities, a sale counts once for each of its products.
const QMap<QString, QList<ReportPart>> &reportParts();

/// After a report's name, this asks for more rows, which a till of release 0.1.0 would take for groups.
constexpr auto withTakings = "+takings";
/// The key of the row for all the sales: their net, their tax, and in the next place their cash rounding.
constexpr auto takingsKey = "*";
/// In "tax", those of the lines that bear none: turnover, and the rest.
constexpr auto untaxedKey = "*untaxed";
constexpr auto outsideKey = "*outside";

/// Joins to the payment `p` the change `c` that stands for it, if it has any. On the server, $1 is the tenant.
QString tenderChangeJoin(SqlDialect dialect);
/// For a till: what changed tenders have added to the cash of the shift whose id is `shiftId`, an expression.
QString changedCashSql(const QString &shiftId);

} // namespace evertill
