#pragma once

#include "models/retail/Money.h"

#include <QLocale>

namespace evertill {

/// Numbers as the shop's people read and type them.
class MoneyFormat
{
public:
    MoneyFormat() = default;
    /// With `hidesDecimals`, a whole amount is "Rp12.000". One that is not whole still shows all of its decimals.
    MoneyFormat(Currency currency, const QLocale &locale, bool hidesDecimals = false);

    /// "£1,234.50"
    QString amount(Money money) const;
    /// Like amount(), with more decimals where the price has them.
    QString price(UnitPrice unitPrice) const;
    QString quantity(Quantity count) const;
    QString percent(Percent rate) const;
    const QString &symbol() const { return m_symbol; }
    QString decimalPoint() const { return m_locale.decimalPoint(); }

    /// A typed number in the form that the parse functions read. Thousands may be grouped as the locale groups them;
    /// any other comma or point marks the decimals.
    QString plain(const QString &typed) const;
    /// Like plain(), for a price or an amount. Refuses what is more likely a barcode.
    Result<QString> plainAmount(const QString &typed) const;
    Result<Money> readAmount(const QString &typed) const;

    bool operator==(const MoneyFormat &) const = default;

private:
    QString number(qint64 units, int scale, int minDecimals) const;
    QString withSymbol(qint64 units, int scale) const;

    Currency m_currency;
    QLocale m_locale;
    QString m_symbol;
    bool m_hidesDecimals = false;
};

} // namespace evertill
