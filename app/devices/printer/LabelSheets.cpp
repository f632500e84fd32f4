#include "app/devices/printer/LabelSheets.h"

#include "app/devices/printer/PdfFile.h"
#include "app/devices/printer/ReceiptBarcode.h"
#include "sync/protocol/OneLine.h"

#include <QPainter>
#include <QPdfWriter>

namespace evertill {

namespace {

/// In tenths of a millimetre, which are the page's dots.
struct LabelGrid
{
    QPageSize::PageSizeId paper;
    int rows;
    QPointF corner;
    QSizeF label;
    qreal pitch;
};

constexpr int labelsAcross = 3;

void drawBars(QPainter &painter, const QRectF &room, const QString &code)
{
    // Scanners need bars of 0.19 mm, and a quiet margin.
    constexpr qreal narrowest = 1.9;
    constexpr qreal widest = 3.3;
    constexpr int quietModules = 16;
    const QImage bars = productBars(code);
    const qreal module = std::min(widest, room.width() / (bars.width() + quietModules));
    if (bars.isNull() || module < narrowest)
        return;
    const qreal left = room.center().x() - bars.width() * module / 2;
    for (int start = 0, end = 0; start < bars.width(); start = end) {
        while (end < bars.width() && bars.pixel(end, 0) == bars.pixel(start, 0))
            ++end;
        if (qGray(bars.pixel(start, 0)) == 0)
            painter.fillRect(QRectF(left + start * module, room.top(), (end - start) * module, room.height()),
                             Qt::black);
    }
}

void drawLabel(QPainter &painter, const QRectF &edge, const ShelfLabel &label)
{
    const QRectF room = edge.adjusted(25, 15, -25, -15);
    const auto band = [&](qreal from, qreal to) {
        return QRectF(room.left(), room.top() + from * room.height(), room.width(), (to - from) * room.height());
    };
    // As large as fits.
    const auto write = [&](const QString &text, const QRectF &place, int size, QFont::Weight weight, int flags) {
        QFont font("Inter");
        font.setWeight(weight);
        for (const int smallest = std::min(size, 18); size >= smallest; size -= 2) {
            font.setPixelSize(size);
            painter.setFont(font);
            const QRectF needed = painter.boundingRect(place, flags, text);
            if (needed.width() <= place.width() && needed.height() <= place.height())
                break;
        }
        painter.drawText(place, flags, text);
    };
    write(oneLine(label.name), band(0, 0.28), 36, QFont::Medium, Qt::AlignCenter | Qt::TextWordWrap);
    const qreal belowPrice = label.detail.isEmpty() ? 0.62 : 0.52;
    write(oneLine(label.price), band(0.28, belowPrice), 100, QFont::Bold, Qt::AlignCenter);
    write(oneLine(label.detail), band(belowPrice, 0.64), 30, QFont::Medium, Qt::AlignCenter);
    drawBars(painter, band(0.64, 0.89), label.code);
    write(oneLine(label.code), band(0.89, 1), 22, QFont::Normal, Qt::AlignCenter);
}

} // namespace

void writeLabelSheets(const QList<ShelfLabel> &labels, const QString &path, bool onLetterPaper,
                      const std::function<bool(qsizetype)> &proceed)
{
    const LabelGrid grid = onLetterPaper ? LabelGrid{QPageSize::Letter, 10, {47.6, 127}, {666.8, 254}, 698.5}
                                         : LabelGrid{QPageSize::A4, 7, {72.1, 151.5}, {635, 381}, 660.4};
    writePdfFile(path, grid.paper, [&](QPdfWriter &pdf, QPainter &painter) {
        const qsizetype perSheet = qsizetype(labelsAcross) * grid.rows;
        for (qsizetype index = 0; index < labels.size(); ++index) {
            const auto [row, column] = std::div(int(index % perSheet), labelsAcross);
            if (index > 0 && index % perSheet == 0) {
                if (proceed && !proceed(index))
                    refuse(ErrorCode::Cancelled, QObject::tr("It was stopped, and nothing was saved."));
                pdf.newPage();
            }
            drawLabel(painter,
                      QRectF(grid.corner + QPointF(column * grid.pitch, row * grid.label.height()), grid.label),
                      labels.at(index));
        }
    });
}

} // namespace evertill
