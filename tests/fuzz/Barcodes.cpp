#include "models/retail/Barcode.h"
#include "models/retail/Scan.h"
#include "tests/fuzz/Targets.h"

namespace evertill {

namespace {

/// A code, and on a second line a scale's layout.
void readBarcode(const QByteArray &input)
{
    const QString text = QString::fromUtf8(input);
    const QString code = text.section(u'\n', 0, 0);
    const QDate today(2026, 3, 14);
    for (const QString &spelling : barcodeSpellings(code))
        Q_ASSERT(spelling == code || isDigits(spelling));
    for (const ScanReading &reading :
         readScan(code, ScaleLayout::parse(text.section(u'\n', 1)).value_or(ScaleLayout()), today)) {
        for (const char *unit : {"", "kg", "oz"}) {
            BasketLine line{.unit = unit, .unitPrice = {12'345}};
            if (reading.applyTo(line, {"GBP", 2}, today))
                Q_ASSERT(line.quantity.units > 0 && line.quantity <= largestQuantity
                         && line.labelPrice.value_or(Money()) >= Money());
        }
    }
}

} // namespace

FuzzTarget barcodeTarget()
{
    return {readBarcode, [] {
                return QByteArrayList{"4006381333931",
                                      "]E004252614",
                                      "2012345003493\n20IIIIIPPP.PP",
                                      "2112345003490\n21IIIIIWW.WWW 22IIIIICNNNN",
                                      "(01)04006381333931(3103)000750(17)271231(3922)499",
                                      "]C10104006381333931103A\x1d"
                                      "303\x1d"
                                      "3932978499",
                                      "https://id.example/01/04006381333931/10/A?3103=000750&17=271200"};
            }};
}

} // namespace evertill
