#include "models/shop/reports/SalesReport.h"

#include "models/schema/ReportQueries.h"
#include "models/shop/balances/BalanceReports.h"
#include "models/shop/common/Stores.h"
#include "models/shop/reports/SalesTable.h"
#include "models/shop/stock/StockValue.h"

namespace evertill {

namespace {

Figures stockReport(Replica &replica, ReportSource &source, const ReportRequest &request)
{
    const ShopProfile &shop = source.shop();
    if (!request.to.isValid() || request.to >= shop.businessDate(replica.environment().clock.now()))
        return must(replica.read([&](Transaction &transaction) { return stockValue(transaction, source.storeId()); }));
    std::optional<QHash<QString, Quantity>> levels;
    if (request.asksServer) {
        levels.emplace();
        for (const QStringList &row : source.rows("levels", {formatInstant(shop.endOf(request.to))}))
            levels->insert(row.value(0), {row.value(1).toLongLong()});
    }
    Figures figures = must(replica.read(
        [&](Transaction &transaction) { return stockValueOn(transaction, source.storeId(), request.to, levels); }));
    if (request.asksServer)
        figures.coverage += u' ' + source.coverage();
    return figures;
}

} // namespace

QStringList reportKinds()
{
    return QStringList{"day",     "hour",      "product", "category", "tax",      "tender",
                       "cashier", "promotion", "store",   "supplier", "customer", "stock"}
           + balanceReportKinds();
}

Result<Figures> makeReport(Replica &replica, Transport &transport, const Staff &staff, const ReportRequest &request)
{
    return attempt([&] {
        ReportSource source(replica, transport, staff, request.scope());
        if (!reportKinds().contains(request.by))
            refuse(ErrorCode::Invalid, QObject::tr("There is no report by \"%1\". Use one of %2.")
                                           .arg(request.by.left(40), reportKinds().join(", ")));
        if (request.by == u"stock")
            return stockReport(replica, source, request);
        if (balanceReportKinds().contains(request.by)) {
            return must(replica.read([&](Transaction &transaction) {
                Figures figures = balanceReport(transaction, request.by, request.to);
                figures.store = storeTitle(transaction, {});
                figures.from = figures.to = request.to;
                return figures;
            }));
        }
        const QList<QStringList> rows = source.rows(request.by + withTakings);
        return source.labelled(must(replica.read(
            [&](Transaction &transaction) { return salesFigures(transaction, request.by, request.scope(), rows); })));
    });
}

} // namespace evertill
