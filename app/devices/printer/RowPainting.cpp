#include "app/devices/printer/RowPainting.h"

#include "app/devices/printer/ReceiptBarcode.h"

#include <QPainter>
#include <QtMath>

namespace evertill {

namespace {

constexpr int ruleHeight = 22;
constexpr int pictureMargin = 28;

QFont fontFor(ReceiptRow::Style style)
{
    using Style = ReceiptRow::Style;
    const bool isLarge = style == Style::Title || style == Style::Total;
    QFont font("Inter");
    font.setPixelSize(isLarge ? 32 : style == Style::Note || style == Style::Detail ? 21 : 24);
    font.setWeight(isLarge || style == Style::Heading ? QFont::Bold : QFont::Medium);
    return font;
}

/// Gives the size that the text takes up.
QSize flow(QTextLayout &layout, const QString &text, const QFont &font, Qt::Alignment alignment, int width)
{
    QTextOption option(alignment | Qt::AlignAbsolute);
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    option.setUseDesignMetrics(true);
    layout.setText(printable(text));
    layout.setFont(font);
    layout.setTextOption(option);
    layout.beginLayout();
    QSize size(0, 0);
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        line.setLineWidth(width);
        line.setPosition({0, qreal(size.height())});
        size = {std::max(size.width(), qCeil(line.naturalTextWidth())), size.height() + qCeil(line.height())};
    }
    layout.endLayout();
    return size;
}

} // namespace

PaintedRow::PaintedRow(const ReceiptRow &row, int width)
    : m_width(width), m_isRule(row.style == ReceiptRow::Style::Rule),
      m_indent(row.style == ReceiptRow::Style::Detail ? 2 * dotsPerColumn : 0)
{
    if (m_isRule) {
        m_height = ruleHeight;
    } else if (row.style == ReceiptRow::Style::Barcode) {
        m_picture = receiptBarcode(row.label, width);
        m_height = m_picture.height() + 2 * pictureMargin;
    } else {
        const QFont font = fontFor(row.style);
        const QSize amount = flow(m_amount, row.amount, font, Qt::AlignRight, width);
        const int room = width - m_indent - (row.amount.isEmpty() ? 0 : amount.width() + dotsPerColumn);
        const QSize label = flow(m_label, row.label, font, row.isCentred() ? Qt::AlignHCenter : Qt::AlignLeft,
                                 std::max(room, 4 * dotsPerColumn));
        m_height = std::max(label.height(), amount.height()) + 2;
    }
}

PaintedRow::PaintedRow(const QByteArray &logo, int width) : m_width(width)
{
    const QSize room(std::min(width, 48 * dotsPerMillimetre), 24 * dotsPerMillimetre);
    if (!logo.isEmpty() && m_picture.loadFromData(logo)) {
        m_picture = m_picture.scaled(room, Qt::KeepAspectRatio, Qt::SmoothTransformation);
        m_height = m_picture.height() + 2 * pictureMargin;
    }
}

void PaintedRow::paint(QPainter &painter, int top) const
{
    painter.setPen(Qt::black);
    if (m_isRule) {
        painter.fillRect(0, top + ruleHeight / 2 - 1, m_width, 2, Qt::black);
    } else if (!m_picture.isNull()) {
        painter.drawImage((m_width - m_picture.width()) / 2, top + pictureMargin, m_picture);
    } else {
        m_label.draw(&painter, QPoint(m_indent, top));
        m_amount.draw(&painter, QPoint(0, top));
    }
}

QImage PaintedRow::image() const
{
    QImage picture(m_width, m_height, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    paint(painter, 0);
    painter.end();
    return picture;
}

QString printable(QString text)
{
    std::ranges::replace_if(
        text, [](QChar each) { return each.category() == QChar::Other_Control || each.isSpace(); }, u' ');
    return text;
}

} // namespace evertill
