#pragma once

#include "models/retail/Money.h"

#include <QSet>

namespace evertill {

/// Knows what stands beside an amount to name its currency: "€", "USD", "Rp", "руб.", "円".
class CurrencyWords
{
public:
    enum class Meaning { None, Own, Foreign, Hundredths };

    CurrencyWords() = default;
    /// Without a currency, none is foreign.
    explicit CurrencyWords(const Currency &own);

    Meaning meaningOf(const QString &word) const;

private:
    QString m_code;
    QSet<QString> m_own;
};

/// Whether a shop's prices in it are whole numbers, either because it has no decimals or because they buy nothing.
bool isPricedInWholeUnits(const Currency &currency);

} // namespace evertill
