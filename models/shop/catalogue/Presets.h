#pragma once

#include "models/retail/Basket.h"

#include <QList>
#include <QMap>
#include <QStringList>
#include <optional>

namespace evertill {

struct Transaction;

// What a manager has listed for the counter to offer, in that order. Lists.h changes them.

QList<Discount> savedDiscounts(Transaction &transaction, const Currency &currency);

enum class Occasion { Refund, Void };
QStringList reasonsFor(Transaction &transaction, Occasion occasion);

/// Such as empty bottles, or a lottery win.
struct PayoutKind
{
    QString name;
    /// Without one, the cashier is asked.
    std::optional<UnitPrice> price;
};
QList<PayoutKind> payoutKinds(Transaction &transaction);
/// Refuses one with no name or no price.
BasketLine payoutLine(const QString &name, UnitPrice price);

/// The ids of the only categories that a named tender pays for, by its name. Any other tender pays for everything.
QMap<QString, QStringList> categoriesOfTenders(Transaction &transaction);

} // namespace evertill
