#include "app/devices/printer/DocumentPages.h"

#include "app/devices/printer/PdfFile.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

/// All lengths are in tenths of a millimetre.
class DocumentPainter
{
public:
    DocumentPainter(const Document &document, QPdfWriter &pdf, QPainter &painter)
        : m_document(document), m_pdf(pdf), m_painter(painter), m_width(pdf.width() - 2 * margin)
    {}

    void paint()
    {
        const Figures &table = m_document.table;
        // Where an envelope's window shows the recipient.
        constexpr int windowTop = 550;
        for (qsizetype index = 0; index < m_document.sender.size(); ++index)
            paragraph(m_document.sender.at(index), index == 0 ? 50 : textSize, index == 0, Qt::AlignRight);
        m_top = std::max(m_top, windowTop);
        for (const QString &line : m_document.recipient)
            paragraph(line);
        m_top += 150;
        paragraph(table.title, 60, true);
        paragraph(table.coverage);
        for (const QString &line : m_document.references)
            paragraph(line);
        m_top += 60;

        measureColumns();
        headings();
        for (const QStringList &cells : table.rows)
            row(cells, false);
        rule();
        row(table.totals, table.afterTotals.isEmpty());
        for (const QStringList &cells : table.afterTotals)
            row(cells, &cells == &table.afterTotals.last());
        m_top += 60;
        for (const QString &line : m_document.closing)
            paragraph(line);
    }

private:
    static constexpr int margin = 220;
    static constexpr int textSize = 33;
    static constexpr int gap = 40;

    void useFont(int size, bool isBold)
    {
        QFont font("Inter");
        font.setPixelSize(size);
        // Shaping gives a hyphen between capitals a glyph that cannot be copied or searched for in the PDF.
        font.setStyleStrategy(QFont::PreferNoShaping);
        font.setWeight(isBold ? QFont::DemiBold : QFont::Normal);
        m_painter.setFont(font);
    }

    int heightOf(const QString &text, int width)
    {
        return m_painter.boundingRect(0, 0, width, 0, Qt::TextWordWrap, text).height();
    }

    /// Says whether that took a new page.
    bool makeRoom(int height)
    {
        if (m_top + height <= m_pdf.height() - margin)
            return false;
        m_pdf.newPage();
        m_top = margin;
        return true;
    }

    void paragraph(const QString &text, int size = textSize, bool isBold = false, Qt::Alignment side = Qt::AlignLeft)
    {
        useFont(size, isBold);
        const int height = heightOf(oneLine(text), m_width);
        makeRoom(height);
        m_painter.drawText(margin, m_top, m_width, height, int(side) | Qt::TextWordWrap, oneLine(text));
        m_top += height + 6;
    }

    void measureColumns()
    {
        const Figures &table = m_document.table;
        useFont(textSize, true);
        for (qsizetype column = 0; column < table.columns.size(); ++column) {
            const auto widthOf = [&](const QString &text) {
                return m_painter.fontMetrics().horizontalAdvance(text) + gap;
            };
            int widest = std::max(widthOf(table.columns.at(column).heading), widthOf(table.totals.value(column)));
            for (const QStringList &cells : table.rows + table.afterTotals)
                widest = std::max(widest, widthOf(cells.value(column)));
            m_widths << std::min(widest, m_width / 3);
        }
        // The second column gets a fair width, even if the others must wrap for that.
        while (std::accumulate(m_widths.begin(), m_widths.end(), -m_widths.at(1)) > m_width * 3 / 4)
            *std::ranges::max_element(m_widths) -= gap / 4;
        m_widths[1] += m_width - std::accumulate(m_widths.begin(), m_widths.end(), 0);
    }

    void headings()
    {
        QStringList cells;
        for (const FigureColumn &column : m_document.table.columns)
            cells << column.heading;
        row(cells, true);
        rule();
    }

    void rule()
    {
        m_painter.fillRect(margin, m_top, m_width, 2, Qt::black);
        m_top += 16;
    }

    void row(const QStringList &cells, bool isBold)
    {
        useFont(textSize, isBold);
        int height = 0;
        for (qsizetype column = 0; column < cells.size(); ++column)
            height = std::max(height, heightOf(cells.at(column), m_widths.at(column) - gap / 2));
        if (makeRoom(height)) {
            headings();
            useFont(textSize, isBold);
        }
        int left = margin;
        for (qsizetype column = 0; column < cells.size(); left += m_widths.at(column++)) {
            const bool isText = m_document.table.columns.at(column).kind == FigureColumn::Kind::Text;
            // Only the last column of figures ends at the margin.
            m_painter.drawText(left + (isText || column + 1 < cells.size() ? 0 : gap / 2), m_top,
                               m_widths.at(column) - gap / 2, height,
                               int(isText ? Qt::AlignLeft : Qt::AlignRight) | Qt::TextWordWrap, cells.at(column));
        }
        m_top += height + 16;
    }

    const Document &m_document;
    QPdfWriter &m_pdf;
    QPainter &m_painter;
    int m_width;
    int m_top = margin;
    QList<int> m_widths;
};

} // namespace

void writeDocumentPages(const Document &document, const QString &path)
{
    writePdfFile(path, document.isOnLetterPaper ? QPageSize::Letter : QPageSize::A4,
                 [&](QPdfWriter &pdf, QPainter &painter) { DocumentPainter(document, pdf, painter).paint(); });
}

} // namespace evertill
