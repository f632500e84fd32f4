#include "models/retail/Scan.h"

#include "models/retail/Barcode.h"
#include "models/retail/Gs1.h"
#include "models/retail/Pricing.h"
#include "models/retail/Units.h"

#include <QObject>
#include <QRegularExpression>
#include <numeric>

namespace evertill {

namespace {

/// Rounds half away from zero. GS1 allows up to nine decimals.
qint64 roundedUnits(const QString &decimal, int scale)
{
    const qsizetype point = decimal.indexOf(u'.');
    const auto tenths = parseDecimal(QStringView(decimal).left(point < 0 ? -1 : point + scale + 2), scale + 1);
    if (!tenths || *tenths < 0)
        refuse(ErrorCode::Invalid, QObject::tr("The label's \"%1\" is not a number.").arg(decimal.left(20)));
    return (*tenths + 5) / 10;
}

/// Nothing unless both units are weights that convert.
std::optional<Quantity> convertedWeight(const QString &weight, const QString &from, const QString &to)
{
    const std::optional<qint64> target = nanogramsIn(to);
    if (weight.isEmpty() || !target)
        return std::nullopt;
    const qint64 source = nanogramsIn(from).value_or(0);
    const qint64 common = std::gcd(source, *target);
    // A weight has six digits, so this stays within 64 bits.
    return Quantity{(2 * roundedUnits(weight, Quantity::scale) * (source / common) + *target / common)
                    / (2 * (*target / common))};
}

std::optional<Quantity> labelQuantity(const ScanReading &reading, const BasketLine &line)
{
    if (!reading.count.isEmpty())
        return Quantity{roundedUnits(reading.count, Quantity::scale)};
    const std::optional<int> places = line.unit.isEmpty() && reading.isFromScale ? 0 : placesBelowKilogram(line.unit);
    if (!reading.kilograms.isEmpty() && places)
        return Quantity{roundedUnits(reading.kilograms, Quantity::scale + *places)};
    if (!reading.kilograms.isEmpty() && reading.isFromScale)
        refuse(ErrorCode::Invalid,
               QObject::tr("The label gives kilograms, but %1 is sold by the %2.").arg(line.name, line.unit));
    if (!reading.pounds.isEmpty())
        return convertedWeight(reading.pounds, "lb", line.unit);
    return convertedWeight(reading.kilograms, "kg", line.unit);
}

void chargeLabelPrice(BasketLine &line, Money price, bool quantityIsKnown, const Currency &currency)
{
    const UnitPrice asUnitPrice = must(parsePrice(currency.toString(price)));
    line.labelPrice = price;
    // Wherever the quantity is known, a label below the product's own price is a change of price like any other. A
    // scale may round the last coin either way.
    const Money slack{line.quantity.units % Quantity::one == 0 ? 0 : 1};
    if ((quantityIsKnown || line.unit.isEmpty()) && line.quantity.units > 0
        && price + slack < amountAt(line.quantity, line.unitPrice, currency)) {
        line.listPrice = line.unitPrice;
        line.unitPrice = {asUnitPrice.units * Quantity::one / line.quantity.units};
    }
    if ((line.unitPrice.units == 0 && !line.listPrice) || (line.unit.isEmpty() && !quantityIsKnown)) {
        line.quantity = {Quantity::one};
        line.unitPrice = asUnitPrice;
    } else if (!quantityIsKnown) {
        // For the stock: the weight that the price stands for.
        const qint64 each = line.unitPrice.units;
        line.quantity = {std::max<qint64>(1, (asUnitPrice.units * Quantity::one + each / 2) / each)};
    }
}

/// The AI of a label's count, or of its net weight, length, area or volume. Empty if it has none.
QString tradeMeasureOf(const Gs1Fields &fields)
{
    static const QRegularExpression measures(R"(\A(30|(31[0-6]|32[0-9]|35[01267]|36[01456])[0-9])\z)");
    const QStringList found = fields.keys().filter(measures);
    // A count comes first among the keys, and a price per unit is for the measure.
    return found.value(found.size() - 1);
}

ScanReading readingOfGs1(const Gs1Fields &fields, QDate today)
{
    ScanReading reading{.productCode = fields.value("01"),
                        .price = gs1Decimal(fields, "392").value_or(QString()),
                        .kilograms = gs1Decimal(fields, "310").value_or(QString()),
                        .count = fields.value("30"),
                        .hasForeignPrice = gs1Decimal(fields, "393").has_value(),
                        .useBy = gs1Date(fields.value("17"), today),
                        .pounds = gs1Decimal(fields, "320").value_or(QString())};
    const QString measure = tradeMeasureOf(fields);
    // A GTIN that starts with 9 is of goods that vary. Any other with kilograms may be a fixed pack.
    reading.variesInMeasure =
        measure.size() == 4 && (!measure.startsWith(u"310") || reading.productCode.startsWith(u'9'));
    const auto perUnit = fields.lowerBound("395");
    if (reading.price.isEmpty() && !measure.isEmpty() && perUnit != fields.end() && perUnit.key().startsWith(u"395")) {
        const QString amount = fields.value(measure);
        const int decimals =
            perUnit.key().back().digitValue() + (measure.size() == 4 ? measure.back().digitValue() : 0);
        if (perUnit->size() == 6 && isDigits(*perUnit) && amount.size() <= 8 && isDigits(amount))
            reading.price = formatDecimal(amount.toLongLong() * perUnit->toLongLong(), decimals);
        else
            reading.variesInMeasure = true;
    }
    return reading;
}

/// Magazines and books have two or five more digits after their EAN or UPC.
std::optional<QString> withoutAddOn(QString code)
{
    code.remove(u' ');
    for (const qsizetype length : {13, 12}) {
        const qsizetype added = code.size() - length;
        if ((added == 2 || added == 5) && isDigits(code) && !isGtin(code) && isGtin(code.left(length)))
            return code.left(length);
    }
    return std::nullopt;
}

} // namespace

Result<> ScanReading::applyTo(BasketLine &line, const Currency &currency, QDate today) const
{
    return attempt([&] {
        if (useBy.isValid() && useBy < today)
            refuse(ErrorCode::Invalid,
                   QObject::tr("This %1 expired on %2. Do not sell it.").arg(line.name, useBy.toString(Qt::ISODate)));
        if (hasForeignPrice)
            refuse(ErrorCode::Invalid,
                   QObject::tr("The label of %1 is priced in a currency of its own. Add it by name.").arg(line.name));
        const std::optional<Quantity> quantity = labelQuantity(*this, line);
        if (variesInMeasure && !quantity && price.isEmpty())
            refuse(
                ErrorCode::Invalid,
                QObject::tr(
                    "The label of %1 gives a measure that does not fit how it is sold. Add it by name, and type the quantity.")
                    .arg(line.name));
        line.quantity = quantity.value_or(line.quantity);
        line.isDivisible = line.isDivisible || (quantity && count.isEmpty());
        if (!price.isEmpty()) {
            const Money amount{roundedUnits(price, currency.digits)};
            if (amount == Money())
                refuse(ErrorCode::Invalid,
                       QObject::tr("The label of %1 has no price on it. Weigh it again.").arg(line.name));
            chargeLabelPrice(line, amount, quantity.has_value(), currency);
        }
        if (line.quantity.units <= 0 || line.quantity > largestQuantity)
            refuse(ErrorCode::Invalid, QObject::tr("The label of %1 comes to a quantity of %2. Weigh it again.")
                                           .arg(line.name, line.quantity.toString()));
    });
}

QString withoutSymbologyPrefix(QString scanned)
{
    static const QRegularExpression symbology(R"(\A\][A-Za-z][0-9A-Za-z])");
    return scanned.remove(symbology);
}

QList<ScanReading> readScan(const QString &scanned, const ScaleLayout &scales, QDate today)
{
    const QString code = withoutSymbologyPrefix(scanned);
    QList<ScanReading> readings{{code}};
    if (const auto expanded = expandUpcE(code))
        readings << ScanReading{*expanded};

    if (const auto label = scales.read(code)) {
        ScanReading reading{.isFromScale = true};
        using Measure = ScaleLabel::Measure;
        (label->measure == Measure::Price   ? reading.price
         : label->measure == Measure::Count ? reading.count
                                            : reading.kilograms) = label->value;
        for (const QString &productCode : label->productCodes) {
            reading.productCode = productCode;
            readings << reading;
        }
    }

    if (const auto fields = parseGs1(code); fields && fields->contains("01"))
        readings << readingOfGs1(*fields, today);
    else if (const auto main = withoutAddOn(code))
        readings << ScanReading{*main};
    return readings;
}

} // namespace evertill
