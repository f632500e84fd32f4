#pragma once

#include "models/shop/reports/ReportSource.h"

#include <QDate>

namespace evertill {

struct ReportRequest
{
    /// Of reportKinds().
    QString by;
    /// See ReportScope.
    QDate from;
    QDate to;
    bool asksServer = false;
    QString storeId;

    ReportScope scope() const { return {from, to, asksServer, storeId}; }
};

/// Those of reportQueries(); "stock", as it was at the end of the last day; and balanceReportKinds(), which are of the
/// last day too and never ask the server.
QStringList reportKinds();

/// For managers. Refunds count against sales. The server wants the token of an online sign-in.
Result<Figures> makeReport(Replica &replica, Transport &transport, const Staff &staff, const ReportRequest &request);

} // namespace evertill
