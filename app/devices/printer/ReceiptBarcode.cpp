#include "app/devices/printer/ReceiptBarcode.h"

#include "models/retail/Barcode.h"
#include "sync/protocol/Result.h"

#include <QObject>

#include <zint.h>

namespace evertill {

namespace {

/// One pixel for each module.
QImage modulesOf(const QString &text, int symbology)
{
    const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(), ZBarcode_Delete);
    symbol->symbology = symbology;
    symbol->show_hrt = 0;
    symbol->scale = 0.5F;
    symbol->input_mode = UNICODE_MODE;
    const QByteArray bytes = text.toUtf8();
    if (ZBarcode_Encode_and_Buffer(symbol.get(), reinterpret_cast<const uchar *>(bytes.constData()), int(bytes.size()),
                                   0)
        >= ZINT_ERROR)
        refuse(ErrorCode::Invalid, QObject::tr("Its barcode cannot be drawn (%1).").arg(symbol->errtxt));
    return QImage(symbol->bitmap, symbol->bitmap_width, symbol->bitmap_height, qsizetype(3) * symbol->bitmap_width,
                  QImage::Format_RGB888)
        .convertToFormat(QImage::Format_Grayscale8);
}

} // namespace

QImage receiptBarcode(const QString &text, int widest)
{
    constexpr int dotsPerBar = 2;
    constexpr int barHeight = 72;
    constexpr int quietModules = 10;
    constexpr int dotsPerSquare = 6;
    // A long text has no Code 128 at all.
    const QImage bars = attempt([&] { return modulesOf(text, BARCODE_CODE128); }).value_or(QImage());
    if (!bars.isNull() && (bars.width() + 2 * quietModules) * dotsPerBar <= widest)
        return bars.scaled(bars.width() * dotsPerBar, barHeight);
    const QImage squares = modulesOf(text, BARCODE_QRCODE);
    return squares.scaled(squares.size() * dotsPerSquare);
}

QImage productBars(const QString &code)
{
    const bool isEan = isGtin(code) && (code.size() == 12 || code.size() == 13);
    return attempt([&] {
               return isEan ? modulesOf(code.rightJustified(13, u'0'), BARCODE_EANX_CHK)
                            : modulesOf(code, BARCODE_CODE128);
           })
        .value_or(QImage());
}

} // namespace evertill
