#pragma once

#include "models/retail/balances/Balance.h"

namespace evertill {

// A gift card's code is a bearer secret. Only a hash of it is stored, which is the card's id, and its end.

/// The card that has this code in that shop. Case, spaces and hyphens do not count. Throws a Refusal for what cannot be
/// a code, and never repeats the code.
BalanceRef cardWithCode(const QString &code, const QString &shopId);

/// Twenty digits, of which 19 are random. Digits read the same on every keyboard layout.
QString newCardCode();

/// In groups of four.
QString cardCodeInGroups(const QString &code);

} // namespace evertill
