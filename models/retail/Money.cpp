#include "models/retail/Money.h"

#include <QObject>

namespace evertill {

namespace {

/// `what` completes "... is not": "a price".
Result<qint64> parseWithin(const QString &text, int scale, qint64 least, qint64 most, const QString &what)
{
    const auto units = parseDecimal(QStringView(text).trimmed(), scale);
    if (units && *units >= least && *units <= most)
        return *units;
    if (QStringView(text).trimmed().isEmpty())
        return failure(ErrorCode::Invalid, QObject::tr("Type a number first."));
    const QString advice =
        units && *units < least ? QObject::tr("It must be at least %1.").arg(formatDecimal(least, scale))
        : units                 ? QObject::tr("It must be at most %1.").arg(formatDecimal(most, scale))
        : scale == 0            ? QObject::tr("Type a whole number, such as 12.")
                                : QObject::tr("Type a number such as 12.5, with at most %1 decimals.").arg(scale);
    return failure(ErrorCode::Invalid, QObject::tr("\"%1\" is not %2. %3").arg(text.left(40), what, advice));
}

} // namespace

Result<Money> Currency::parse(const QString &text) const
{
    return attempt([&] {
        return Money{
            must(parseWithin(text, digits, 0, largestAmount().minor, QObject::tr("an amount in %1").arg(code)))};
    });
}

QString withAsciiDigits(QString text)
{
    for (QChar &character : text) {
        if (character.isDigit())
            character = QChar(u'0' + character.digitValue());
    }
    return text;
}

Result<UnitPrice> parsePrice(const QString &text)
{
    return attempt([&] {
        return UnitPrice{must(parseWithin(text, UnitPrice::scale, 0, largestPrice.units, QObject::tr("a price")))};
    });
}

Result<Quantity> parseQuantity(const QString &text)
{
    return attempt([&] {
        return Quantity{must(parseWithin(text, Quantity::scale, 1, largestQuantity.units, QObject::tr("a quantity")))};
    });
}

Result<Percent> parsePercent(const QString &text)
{
    const QString number = text.trimmed().endsWith(u'%') ? text.trimmed().chopped(1) : text;
    return attempt([&] {
        return Percent{must(parseWithin(number, Percent::scale, 0, 100 * Percent::one, QObject::tr("a percentage")))};
    });
}

Result<QList<Percent>> parseTaxRates(const QString &text)
{
    return attempt([&] {
        constexpr qsizetype mostTaxes = 8;
        QList<Percent> rates;
        for (QString part : text.split(u'+', Qt::SkipEmptyParts)) {
            rates << must(parsePercent(part.replace(u',', u'.')));
            // A spreadsheet that loses the cell's format writes 20% as 0.2.
            if (!part.contains(u'%') && rates.last().units > 0 && rates.last().units < Percent::one)
                refuse(ErrorCode::Invalid,
                       QObject::tr("\"%1\" could be a fraction or a percentage. Write it with a % sign.").arg(part));
        }
        if (rates.size() > mostTaxes)
            refuse(ErrorCode::Invalid, QObject::tr("A product can bear at most %1 taxes.").arg(mostTaxes));
        return rates;
    });
}

Result<Quantity> parseStockLevel(const QString &text)
{
    constexpr qint64 largestStock = 999'999'999 * Quantity::one;
    const auto units = parseDecimal(text.trimmed(), Quantity::scale);
    if (!units || qAbs(*units) > largestStock)
        return failure(
            ErrorCode::Invalid,
            QObject::tr("\"%1\" is not a stock level. Use a number below a billion, with at most 3 decimals.")
                .arg(text.left(40)));
    return Quantity{*units};
}

} // namespace evertill
