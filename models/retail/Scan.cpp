#include "models/retail/Scan.h"

#include "models/retail/Barcode.h"
#include "models/retail/Gs1.h"
#include "models/retail/Pricing.h"
#include "models/retail/Units.h"

#include <QObject>
#include <QRegularExpression>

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
    return std::nullopt;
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

    if (const auto fields = parseGs1(code); fields && fields->contains("01")) {
        readings << ScanReading{.productCode = fields->value("01"),
                                .price = gs1Decimal(*fields, "392").value_or(QString()),
                                .kilograms = gs1Decimal(*fields, "310").value_or(QString()),
                                .count = fields->value("30"),
                                .hasForeignPrice = gs1Decimal(*fields, "393").has_value(),
                                .useBy = gs1Date(fields->value("17"), today)};
    }
    return readings;
}

} // namespace evertill
