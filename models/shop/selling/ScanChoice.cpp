#include "models/shop/selling/ScanChoice.h"

#include "models/retail/Barcode.h"
#include "models/retail/Gs1.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/selling/SalesBook.h"

namespace evertill {

QString likelierCode(Transaction &transaction, const Keystrokes &keys)
{
    if (keys.byPosition.isEmpty() || keys.byPosition == keys.typed)
        return keys.typed;
    const auto sense = [&](const QString &scanned) {
        const QString code = withoutSymbologyPrefix(scanned);
        if (isReceiptNumber(code) || attempt([&] { return lookUpScan(transaction, scanned); }))
            return 2;
        return isDigits(code) || parseGs1(code) ? 1 : 0;
    };
    // Where a scanner sends a bare "]" for GS, the typed text still reads as a code, with the date inside its batch.
    const QString separated = QString(keys.byPosition).replace(u']', QChar(0x1d));
    if (keys.byPosition.lastIndexOf(u']') > 0 && !keys.typed.contains(u']') && !keys.byPosition.startsWith(u']')
        && parseGs1(separated) && sense(separated) >= sense(keys.typed))
        return separated;
    return sense(keys.byPosition) > sense(keys.typed) ? keys.byPosition : keys.typed;
}

} // namespace evertill
