#pragma once

#include "models/shop/reports/ReportSource.h"

namespace evertill {

/// Lays out the rows of a query of reportQueries(), which was asked for `withTakings`.
Figures salesFigures(Transaction &transaction, const QString &by, const ReportScope &scope,
                     const QList<QStringList> &rows);

} // namespace evertill
