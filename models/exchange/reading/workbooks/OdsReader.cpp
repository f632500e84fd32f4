#include "models/exchange/reading/workbooks/OdsReader.h"

#include "models/exchange/reading/workbooks/NumberStyle.h"
#include "models/exchange/reading/workbooks/SheetBuilder.h"

#include <QSet>

namespace evertill {

namespace {

class OdsSheets
{
public:
    explicit OdsSheets(qint64 mostText) : m_builder(mostText) {}

    void visit(const QXmlStreamReader &xml)
    {
        const int step = xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
        if (m_depthInCell > 0) {
            if ((m_depthInCell += step) == 0)
                endCell();
            else
                readInsideCell(xml, step);
        } else if (opens(xml, u"table-cell") || opens(xml, u"covered-table-cell")) {
            startCell(xml);
        } else if (opens(xml, u"table-row")) {
            m_rowRepeats = countIn(xml, "number-rows-repeated");
            m_column = 0;
            m_rowHasCells = false;
        } else if (closes(xml, u"table-row")) {
            // A sheet ends in a million empty rows, which cost nothing as long as nothing follows them.
            if (m_rowHasCells)
                m_builder.endRow(m_rowRepeats);
            m_row += m_rowRepeats;
        } else if (opens(xml, u"table")) {
            m_name = attribute(xml, "name");
            m_isHidden = m_hiddenStyles.contains(qHash(attribute(xml, "style-name")));
            m_row = 0;
        } else if (closes(xml, u"table")) {
            if (SheetText sheet = m_builder.endSheet(m_name); !m_isHidden)
                m_sheets << std::move(sheet);
        } else if (opens(xml, u"style")) {
            m_style = attribute(xml, "name");
        } else if (opens(xml, u"table-properties") && attribute(xml, "display") == u"false") {
            m_hiddenStyles << qHash(m_style);
        }
    }

    const QList<SheetText> &sheets() const { return m_sheets; }

private:
    struct Cell
    {
        QString type;
        QString value;
        bool isFormula = false;
        qint64 repeats = 1;
        QString shown;
        int paragraphs = 0;
    };

    static qint64 countIn(const QXmlStreamReader &xml, const char *name)
    {
        return std::max(1, attribute(xml, name).toInt());
    }

    void startCell(const QXmlStreamReader &xml)
    {
        m_depthInCell = 1;
        m_cell = {};
        qint64 rows = 1;
        qint64 columns = 1;
        for (const QXmlStreamAttribute &each : xml.attributes()) {
            const QStringView name = each.name();
            // LibreOffice gives a second type, which alone tells an error from a zero.
            if (name == u"value-type" && m_cell.type != u"error")
                m_cell.type = each.value().toString();
            else if (name == u"value" || name == u"date-value" || name == u"boolean-value" || name == u"string-value")
                m_cell.value = each.value().toString();
            else if (name == u"formula")
                m_cell.isFormula = true;
            else if (name == u"number-columns-repeated")
                m_cell.repeats = std::max(1, each.value().toInt());
            else if (name == u"number-rows-spanned")
                rows = each.value().toInt();
            else if (name == u"number-columns-spanned")
                columns = std::max(1, each.value().toInt());
        }
        m_builder.noteMerged(m_row, m_column, rows, columns);
    }

    /// Only the cell's own paragraphs count, and not those of a comment or a drawing in it.
    void readInsideCell(const QXmlStreamReader &xml, int step)
    {
        if (step > 0 && m_depthInCell == 2) {
            m_isInParagraph = xml.name() == u"p" || xml.name() == u"h";
            if (m_isInParagraph && m_cell.paragraphs++ > 0)
                m_builder.gather(m_cell.shown, u"\n");
        }
        if (!m_isInParagraph || m_depthInCell < 2)
            return;
        if (xml.isCharacters())
            m_builder.gather(m_cell.shown, xml.text());
        else if (opens(xml, u"s"))
            m_builder.gather(m_cell.shown, QString(std::min<qint64>(countIn(xml, "c"), 100), u' '));
        else if (opens(xml, u"tab") || opens(xml, u"line-break"))
            m_builder.gather(m_cell.shown, xml.name() == u"tab" ? u"\t" : u"\n");
    }

    QString textOfCell() const
    {
        const QString &type = m_cell.type;
        bool isNumber = false;
        const double value = m_cell.value.toDouble(&isNumber);
        if (isNumber && (type == u"float" || type == u"currency" || type == u"percentage")) {
            NumberStyle style = m_cell.shown.isEmpty()
                                    ? NumberStyle()
                                    : NumberStyle::showing(value, m_cell.shown).value_or(NumberStyle());
            style.isPercentage = style.isPercentage || type == u"percentage";
            return style.spell(value, m_cell.isFormula);
        }
        if (type == u"date" && !m_cell.value.isEmpty())
            return m_cell.value.left(10);
        if (type == u"boolean" && !m_cell.value.isEmpty())
            return m_cell.value.toUpper();
        if (type.isEmpty() && m_cell.isFormula && m_cell.paragraphs == 0)
            return "=formula";
        return m_cell.shown.isEmpty() ? m_cell.value : m_cell.shown;
    }

    void endCell()
    {
        if (const QByteArray cell = SheetBuilder::cellOf(textOfCell()); !cell.isEmpty()) {
            m_builder.skipTo(m_row);
            m_builder.checkRoomFor(m_cell.repeats * cell.size());
            for (qint64 repeat = 0; repeat < m_cell.repeats; ++repeat)
                m_builder.put(m_column + repeat, cell);
            m_rowHasCells = true;
        }
        m_column += m_cell.repeats;
    }

    SheetBuilder m_builder;
    QList<SheetText> m_sheets;
    QString m_style;
    QSet<size_t> m_hiddenStyles;
    QString m_name;
    bool m_isHidden = false;
    qint64 m_row = 0;
    qint64 m_rowRepeats = 1;
    bool m_rowHasCells = false;
    qint64 m_column = 0;
    Cell m_cell;
    int m_depthInCell = 0;
    bool m_isInParagraph = false;
};

} // namespace

QList<SheetText> readOds(const std::function<void(const XmlVisitor &)> &readContent, qint64 mostText)
{
    OdsSheets reader(mostText);
    readContent([&](const QXmlStreamReader &xml) { reader.visit(xml); });
    return reader.sheets();
}

} // namespace evertill
