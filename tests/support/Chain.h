#pragma once

#include "models/shop/reports/SalesReport.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// Three stores with a till each, whose clocks are right. Prices include tax, and cash is rounded to 0.05.
/// TEA (3.10, at 20%) and JAM (2.50, at 5%) come from the supplier Leaf; BUN (0.99) bears no tax.
struct Chain
{
    explicit Chain(const TestServer &server);

    /// Until each has all of the others' work.
    void syncAll();
    /// A day with every kind of money in it, in each store, with MAIN's drawer 0.50 short. It leaves the clocks on that
    /// day.
    void trade(QDate day);
    static QString storeOf(TestTill &till) { return till.read(ShopProfile::read).storeId; }
    /// A company with an address, made on `main`.
    QString addHotel();

    TestServer::Tenant tenant;
    TestTill main;
    TestTill north;
    TestTill south;
};

/// In the first row that starts with `row`, or else in the totals or what follows them. Empty if there is none.
QString cellOf(const Figures &figures, const QString &row, const QString &column);
/// What hledger makes of that file: each account's balance, as in "-12.50". Throws unless its strict checks pass.
QMap<QString, QString> hledgerBalances(const QString &path);

} // namespace evertill
