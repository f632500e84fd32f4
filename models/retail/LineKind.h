#pragma once

#include <QString>

namespace evertill {

/// A payout is such as a bottle return or a lottery win, and stored value such as a gift card that is sold.
enum class LineKind { Goods, Modifier, Deposit, Payout, StoredValue };

/// All that differs between the kinds.
struct LineRules
{
    /// As it is stored.
    const char *name;
    bool isTurnover;
    bool movesStock;
    bool takesDiscounts;
    bool bearsTax;
    /// Its price comes off the total.
    bool goesToCustomer;
};

const LineRules &rulesOf(LineKind kind);
/// Goods for no name. One that only a later release knows counts as stored value: neither turnover nor stock.
LineKind parseLineKind(const QString &name);
/// SQL for both databases: that the line whose kind is in `column` is turnover.
QString turnoverCondition(const QString &column);

} // namespace evertill
