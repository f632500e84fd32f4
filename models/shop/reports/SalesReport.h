#pragma once

#include "models/shop/common/Figures.h"
#include "models/shop/staff/SignIn.h"

#include <QDate>

namespace evertill {

struct ReportRequest
{
    /// Of reportKinds().
    QString by;
    /// Business days. Without a first, all history.
    QDate from;
    QDate to;
    /// Otherwise of what this till holds.
    bool asksServer = false;
    /// For the server. Empty for all stores.
    QString storeId;
};

/// "day", "hour", "product", "category", "tax", "tender", "cashier", "promotion" and "stock"; and
/// balanceReportKinds(), which are of the last day and never ask the server.
QStringList reportKinds();

/// For managers. Refunds count against sales. The server wants the token of an online sign-in.
Result<Figures> makeReport(Replica &replica, Transport &transport, const Staff &staff, const ReportRequest &request);

} // namespace evertill
