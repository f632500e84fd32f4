#pragma once

#include "models/retail/Money.h"

#include <QList>
#include <QMap>

namespace evertill {

/// How many there are of each note and coin.
using CashPieces = QMap<Money, qint64>;

/// The notes and coins in use, largest first, down to the shop's smallest coin. For a currency that is not listed, they
/// are the usual ones, twos and fives.
QList<Money> denominationsOf(const Currency &currency, Money smallestCoin);
/// A whole number of notes or coins, as it is typed. Nothing typed is none.
Result<qint64> parsePieces(const QString &text);
Money valueOf(const CashPieces &pieces);

} // namespace evertill
