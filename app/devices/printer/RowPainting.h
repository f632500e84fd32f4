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
    /// Of a JPEG or a PNG. It has no height if that cannot be read.
    PaintedRow(const QByteArray &logo, int width);

    int height() const { return m_height; }
    void paint(QPainter &painter, int top) const;
    /// Black on white.
    QImage image() const;

private:
    int m_width;
    int m_height = 0;
    bool m_isRule = false;
    int m_indent = 0;
    QTextLayout m_label;
    QTextLayout m_amount;
    QImage m_picture;
};

/// `text` with nothing in it that a printer or a text layout could take as an order.
QString printable(QString text);

} // namespace evertill
