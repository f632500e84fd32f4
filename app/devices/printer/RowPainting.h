#pragma once

#include "models/shop/selling/Receipt.h"

#include <QImage>
#include <QTextLayout>

namespace evertill {

/// A thermal printer has 8 dots to the millimetre, and its usual character is 12 dots wide.
constexpr int dotsPerMillimetre = 8;
constexpr int dotsPerInch = 203;
constexpr int dotsPerColumn = 12;

/// One row of a receipt, laid out in a printer's dots, to be drawn on paper of any kind.
class PaintedRow
{
public:
    PaintedRow(const ReceiptRow &row, int width);

    int height() const { return m_height; }
    void paint(QPainter &painter, int top) const;
    /// Black on white.
    QImage image() const;

private:
    int m_width;
    int m_height = 0;
    bool m_isRule;
    int m_indent;
    QTextLayout m_label;
    QTextLayout m_amount;
    QImage m_barcode;
};

/// `text` with nothing in it that a printer or a text layout could take as an order.
QString printable(QString text);

} // namespace evertill
