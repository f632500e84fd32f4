#include "models/exchange/reading/workbooks/ExcelXmlReader.h"

#include "models/exchange/reading/workbooks/NumberStyle.h"
#include "models/exchange/reading/workbooks/SheetBuilder.h"
#include "models/exchange/reading/workbooks/XmlTokens.h"

#include <QHash>
#include <QMap>

namespace evertill {

namespace {

class ExcelXmlSheets
{
public:
    explicit ExcelXmlSheets(qint64 mostText) : m_builder(mostText) {}

    void visit(const QXmlStreamReader &xml)
    {
        if (xml.isCharacters() && m_isInText)
            m_builder.gather(m_text, xml.text());
        else if (xml.isStartElement())
            open(xml);
        else if (xml.isEndElement())
            close(xml.name());
    }

    const QList<SheetText> &sheets() const { return m_sheets; }

private:
    static constexpr qsizetype mostStyles = 100'000;

    static qint64 extraIn(const QXmlStreamReader &xml, const char *name)
    {
        return std::max(0, attribute(xml, name).toInt());
    }

    /// From 0. A row, a column or a cell follows the one before unless it has an index.
    static qint64 placeOf(const QXmlStreamReader &xml, qint64 next)
    {
        return std::max(next, extraIn(xml, "Index") - 1);
    }

    static NumberStyle styleNamed(const QString &format)
    {
        static const QHash<QString, QString> codes{
            {"Percent", "0%"},         {"Fixed", "0.00"},      {"Standard", "0.00"}, {"Currency", "0.00"},
            {"Euro Currency", "0.00"}, {"General Number", ""}, {"Scientific", ""},   {"Yes/No", ""},
            {"True/False", ""}};
        return NumberStyle::of(0, codes.value(format, format));
    }

    void open(const QXmlStreamReader &xml)
    {
        const QStringView name = xml.name();
        if (name == u"Cell") {
            m_column = placeOf(xml, m_nextColumn);
            m_nextColumn = m_column + 1 + extraIn(xml, "MergeAcross");
            m_builder.noteMerged(m_builder.row(), m_column, 1 + extraIn(xml, "MergeDown"), m_nextColumn - m_column);
            m_cellStyle = attribute(xml, "StyleID");
            m_isFormula = !attribute(xml, "Formula").isEmpty();
            m_type.clear();
            m_text.clear();
        } else if (name == u"Data" && !m_isInComment) {
            m_type = attribute(xml, "Type");
            m_isInText = true;
        } else if (name == u"Row") {
            m_builder.skipTo(placeOf(xml, 0));
            m_rowStyle = attribute(xml, "StyleID");
            m_rowRepeats = 1 + extraIn(xml, "Span");
            m_nextColumn = 0;
        } else if (name == u"Column" && m_columnStyles.size() < mostStyles) {
            const qint64 first = placeOf(xml, m_columnStyles.isEmpty() ? 0 : m_columnStyles.lastKey() + 1);
            m_columnStyles.insert(first - 1, m_columnStyles.value(first - 1));
            m_columnStyles.insert(first + extraIn(xml, "Span"), attribute(xml, "StyleID"));
        } else if (name == u"Style" && m_styles.size() < mostStyles) {
            m_lastStyle = attribute(xml, "ID");
            m_styles.insert(m_lastStyle, m_styles.value(attribute(xml, "Parent")));
        } else if (name == u"NumberFormat") {
            m_styles.insert(m_lastStyle, styleNamed(attribute(xml, "Format")));
        } else if (name == u"Worksheet") {
            m_name = attribute(xml, "Name");
            m_isHidden = false;
            m_columnStyles.clear();
        } else if (name == u"Visible") {
            m_text.clear();
            m_isInText = true;
        }
        m_isInComment = m_isInComment || name == u"Comment";
    }

    void close(QStringView name)
    {
        m_isInText = m_isInText && name != u"Data" && name != u"Visible";
        m_isInComment = m_isInComment && name != u"Comment";
        if (name == u"Cell") {
            m_builder.put(m_column, SheetBuilder::cellOf(textOfCell()));
        } else if (name == u"Row") {
            m_builder.endRow(m_rowRepeats);
        } else if (name == u"Visible") {
            m_isHidden = m_text.contains(u"Hidden");
        } else if (name == u"Worksheet") {
            if (SheetText sheet = m_builder.endSheet(m_name); !m_isHidden)
                m_sheets << std::move(sheet);
        }
    }

    QString textOfCell() const
    {
        if (m_text.isEmpty())
            return m_isFormula && m_type != u"String" ? "=formula" : "";
        if (m_type == u"Boolean")
            return m_text == u"0" ? "FALSE" : "TRUE";
        if (m_type != u"Number")
            return m_type == u"DateTime" ? m_text.left(10) : m_text;
        QString style = m_cellStyle.isEmpty() ? m_rowStyle : m_cellStyle;
        if (const auto column = m_columnStyles.lowerBound(m_column); style.isEmpty() && column != m_columnStyles.end())
            style = *column;
        return m_styles.value(style).spell(m_text, m_isFormula);
    }

    SheetBuilder m_builder;
    QList<SheetText> m_sheets;
    QHash<QString, NumberStyle> m_styles;
    QString m_lastStyle;
    QString m_name;
    bool m_isHidden = false;
    /// By the last column of each run.
    QMap<qint64, QString> m_columnStyles;
    QString m_rowStyle;
    qint64 m_rowRepeats = 1;
    qint64 m_column = 0;
    qint64 m_nextColumn = 0;
    QString m_cellStyle;
    QString m_type;
    QString m_text;
    bool m_isFormula = false;
    bool m_isInText = false;
    bool m_isInComment = false;
};

} // namespace

QList<SheetText> readExcelXml(const QByteArray &utf8, qint64 mostText)
{
    ExcelXmlSheets reader(mostText);
    readXml(utf8, [&](const QXmlStreamReader &xml) { reader.visit(xml); });
    return reader.sheets();
}

} // namespace evertill
