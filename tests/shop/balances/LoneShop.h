#pragma once

#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/setup/ShopSettings.h"
#include "tests/support/Balances.h"

namespace evertill {

/// A till that works alone, with what the tests of balances ask of it.
struct LoneShop : TestTill
{
    explicit LoneShop(const ShopSettings &settings = {})
    {
        found();
        choose(settings);
    }

    void choose(const ShopSettings &settings) { must(changeSettings(*replica, owner, settings)); }

    /// Days pass, and the owner signs in again.
    void wait(int days)
    {
        clock.advance(days * 24h);
        owner = must(signInAs("owner"));
    }

    QString receiptOf(const Sale &sale)
    {
        QStringList lines;
        for (const ReceiptRow &row : layOutReceipt(sale, read(ShopProfile::read)))
            lines << (row.label + u' ' + row.amount).trimmed();
        return lines.join(u'\n');
    }

    QString report(const QString &kind, QDate day = {2026, 3, 14})
    {
        const Figures figures = must(makeReport(*replica, network, owner, {kind, {}, day}));
        QStringList lines;
        for (const QStringList &row : figures.rows + QList<QStringList>{figures.totals})
            lines << row.join(u'|');
        return lines.join(u'\n');
    }
};

} // namespace evertill
