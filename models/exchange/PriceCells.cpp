#include "models/exchange/PriceCells.h"

#include "models/retail/Barcode.h"
#include "models/shop/common/WideSums.h"

namespace evertill {

namespace {

/// Half away from zero. Other systems work costs out to more decimals than a price has.
QString toPriceDecimals(const QString &number)
{
    const qsizetype point = number.indexOf(u'.');
    if (point < 0 || number.size() - point <= UnitPrice::scale + 1 || !isDigits(QStringView(number).mid(point + 1)))
        return number;
    const auto tenths = parseDecimal(QStringView(number).left(point + UnitPrice::scale + 2), UnitPrice::scale + 1);
    return tenths && *tenths >= 0 ? formatDecimal((*tenths + 5) / 10, UnitPrice::scale) : number;
}

/// Zero for an empty cell. It may be negative.
UnitPrice amountIn(const ImportRow &row, ImportField field)
{
    const QString number = row.number(field).value_or(QString());
    if (number.isEmpty())
        return {};
    const bool isNegative = number.startsWith(u'-');
    const UnitPrice size = must(parsePrice(toPriceDecimals(number.mid(isNegative ? 1 : 0))));
    return {isNegative ? -size.units : size.units};
}

} // namespace

QJsonValue priceOrNull(const QString &number)
{
    return number.isEmpty() ? QJsonValue() : must(parsePrice(toPriceDecimals(number))).toString(2);
}

PriceCells::PriceCells(const ImportFile &file, const Currency &currency, QDate today)
    : m_currency(currency), m_today(today),
      m_measure(measureIn(file.header().value(file.plan().columnsOf(ImportField::MeasurePrice).value(0, -1)))),
      m_locations(file.plan().storePrices())
{
    for (const int column : file.plan().columnsOf(ImportField::Price))
        m_plainColumn = m_locations.contains(column) ? m_plainColumn : column;
}

QMap<QString, std::optional<UnitPrice>> PriceCells::byLocation(const ImportRow &row) const
{
    QMap<QString, std::optional<UnitPrice>> prices;
    for (auto location = m_locations.begin(); location != m_locations.end(); ++location) {
        std::optional<QString> number = row.numberAt(location.key(), ImportField::Price);
        if (number == QString() && m_plainColumn >= 0)
            number = row.numberAt(m_plainColumn, ImportField::Price);
        if (number)
            prices.insert(*location,
                          number->isEmpty() ? std::nullopt : std::optional(must(parsePrice(toPriceDecimals(*number)))));
    }
    return prices;
}

bool PriceCells::isOfferInForce(const ImportRow &row) const
{
    const auto dayIn = [&](ImportField field) {
        return QDate::fromString(row.raw(field).value_or(QString()).left(10), Qt::ISODate);
    };
    const QDate last = dayIn(ImportField::SaleUntil);
    return dayIn(ImportField::SaleFrom) <= m_today && (!last.isValid() || last >= m_today);
}

UnitPrice PriceCells::discounted(const ImportRow &row, UnitPrice price) const
{
    using enum ImportField;
    const bool isPercent = row.flag(DiscountIsPercent) == true;
    const UnitPrice amount = isPercent ? UnitPrice() : amountIn(row, Discount);
    const QString number = row.number(isPercent ? Discount : DiscountPercent).value_or(QString());
    const Percent off = number.isEmpty() ? Percent() : must(parsePercent(number));
    if (off.units == 0)
        return {price.units - amount.units};
    // To the currency's smallest coin, half up.
    const qint64 coin = powerOfTen(UnitPrice::scale - m_currency.digits);
    const Wide whole = Wide(100) * Percent::one * coin;
    return {qint64((Wide(price.units) * (100 * Percent::one - off.units) + whole / 2) / whole) * coin};
}

bool PriceCells::read(const ImportRow &row, ProductDraft &draft) const
{
    using enum ImportField;
    const bool isOnOffer = row.says(SalePrice) && isOfferInForce(row);
    const bool isByMeasure = !isOnOffer && !row.says(Price) && row.says(MeasurePrice);
    const std::optional<QString> number = row.flag(AsksPrice) == true ? QString()
                                                                      : row.number(isOnOffer     ? SalePrice
                                                                                   : isByMeasure ? MeasurePrice
                                                                                                 : Price);
    if (!number)
        return false;
    draft.fields.insert(u"price", priceOrNull(*number));
    if (isByMeasure)
        draft.fields.insert(u"unit", m_measure.isEmpty() ? "kg" : m_measure);
    if (number->isEmpty() || (!row.says(Surcharge) && !row.says(Discount) && !row.says(DiscountPercent)))
        return isOnOffer;

    const UnitPrice full{must(parsePrice(toPriceDecimals(*number))).units + amountIn(row, Surcharge).units};
    const UnitPrice price = !isOnOffer && full.units > 0 && isOfferInForce(row) ? discounted(row, full) : full;
    draft.fields.insert(u"price", priceOrNull(price.toString()));
    return isOnOffer || price != full;
}

} // namespace evertill
