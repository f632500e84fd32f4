#pragma once

#include <QStringList>

namespace evertill {

// Each till tells its server what it can do, so that an owner sees which tills will ignore a feature.

/// Holds its staff to the owner's permissions and to their stores, and knows the role of bookkeeper.
constexpr auto permissionsAbility = "permissions";
/// Keeps with each sale what its receipt said.
constexpr auto receiptCopiesAbility = "receipt_copies";
/// Checks ages, spares the goods that are never discounted, and starts the business day when the store says.
constexpr auto sellingRulesAbility = "selling_rules";

/// Rings deposits, levies, modifiers and packs; holds a tender to its categories; and knows of tips, cashback and
/// changed tenders.
constexpr auto counterAbility = "counter";

/// Charges a store's own prices and special ones, and applies promotions.
constexpr auto offersAbility = "offers";

/// Sells and takes gift cards, keeps accounts and points, and puts a refund back on them.
constexpr auto balancesAbility = "balances";
constexpr auto sharingAbility = "sharing";
/// Knows what other stores have refunded, its store's own reorder levels, and that an erased customer must leave its
/// outbox.
constexpr auto chainAbility = "chain";

/// All of this release's.
QStringList abilityNames();
/// Completes "Too old for".
QString abilityInWords(const QString &name);

} // namespace evertill
