#include "models/exchange/reading/workbooks/HtmlTableReader.h"

#include "models/exchange/reading/HtmlText.h"
#include "models/exchange/reading/workbooks/NumberStyle.h"
#include "models/exchange/reading/workbooks/SheetBuilder.h"
#include "models/exchange/reading/workbooks/WorkbookRefusals.h"

#include <QMap>
#include <QRegularExpression>

#include <cctype>

namespace evertill {

namespace {

/// Such pages are seldom well formed: their cells and rows need not be closed.
class HtmlTables
{
public:
    HtmlTables(const QByteArray &utf8, qint64 mostText) : m_page(utf8), m_builder(mostText) {}

    SheetText read()
    {
        for (qsizetype place = 0; place < m_page.size();) {
            const qsizetype tag = std::min(nextTag(place), m_page.size());
            if (m_isInCell)
                m_builder.gather(
                    m_text, QString::fromUtf8(QByteArrayView(m_page).sliced(place, tag - place)).replace(u'\n', u' '));
            place = tag == m_page.size() ? tag : readTag(tag);
        }
        // A download that broke off would otherwise give its last row half a price.
        if (m_isInCell)
            refuseShortWorkbook();
        endRow();
        return m_builder.endSheet("Sheet1");
    }

private:
    char byteAt(qsizetype place) const { return place < m_page.size() ? m_page.at(place) : '\0'; }

    /// The "<" of "under <5 kg" is text.
    qsizetype nextTag(qsizetype from) const
    {
        for (qsizetype place = m_page.indexOf('<', from); place >= 0; place = m_page.indexOf('<', place + 1)) {
            if (const char next = byteAt(place + 1);
                std::isalpha(uchar(next)) || next == '/' || next == '!' || next == '?')
                return place;
        }
        return m_page.size();
    }

    qsizetype placeAfter(QLatin1String mark, qsizetype from) const
    {
        const auto *const found =
            std::search(m_page.begin() + from, m_page.end(), mark.begin(), mark.end(),
                        [](char byte, char wanted) { return std::tolower(uchar(byte)) == wanted; });
        return std::min(m_page.size(), found - m_page.begin() + mark.size());
    }

    /// Past the ">" that is in no attribute's quotes.
    qsizetype endOfTag(qsizetype start) const
    {
        for (qsizetype place = start; place < m_page.size(); ++place) {
            const char byte = m_page.at(place);
            if (byte == '>')
                return place + 1;
            if ((byte == '"' || byte == '\'') && m_page.at(place - 1) == '=')
                place = placeAfter(QLatin1String(&byte, 1), place + 1) - 1;
        }
        return m_page.size();
    }

    /// Gives the place after it.
    qsizetype readTag(qsizetype start)
    {
        if (QByteArrayView(m_page).sliced(start).startsWith("<!--"))
            return placeAfter(QLatin1String("-->"), start);
        const qsizetype end = endOfTag(start);
        const bool isEnd = byteAt(start + 1) == '/';
        QByteArray name;
        for (qsizetype place = start + (isEnd ? 2 : 1); name.size() < 10 && std::isalnum(uchar(byteAt(place))); ++place)
            name += char(std::tolower(uchar(byteAt(place))));
        if (!isEnd && (name == "script" || name == "style"))
            return placeAfter(QLatin1String("</" + name + '>'), end);

        const bool isCell = name == "td" || name == "th";
        // A table in a row that already has values is part of a description. In any other it is there for the layout.
        if (name == "table" && (m_innerTables > 0 || (!isEnd && m_isInCell && m_rowHasValues))) {
            m_innerTables += isEnd ? -1 : 1;
        } else if (m_innerTables == 0 && isCell) {
            endCell();
            if (!isEnd)
                startCell(QByteArrayView(m_page).sliced(start, std::min<qsizetype>(end - start, 2000)));
        } else if (m_innerTables == 0 && (name == "tr" || name == "table")) {
            endRow();
            m_isInRow = name == "tr" && !isEnd;
        } else if (m_isInCell
                   && (isCell || name == "br" || name == "p" || name == "div" || name == "li" || name == "tr")) {
            m_builder.gather(m_text, isCell ? u" " : u"\n");
        }
        return end;
    }

    void startCell(QByteArrayView tag)
    {
        // Excel and LibreOffice keep a number's value beside the text that shows it.
        static const QRegularExpression known(R"(\s(colspan|rowspan|x:num|sdval)\s*=\s*["']?([-+.\deE]+))",
                                              QRegularExpression::CaseInsensitiveOption);
        qint64 rows = 1;
        qint64 columns = 1;
        m_value.clear();
        if (tag.contains('=')) {
            for (const QRegularExpressionMatch &found : known.globalMatch(QString::fromLatin1(tag))) {
                const QString name = found.captured(1).toLower();
                if (name.endsWith(u"span"))
                    (name == u"rowspan" ? rows : columns) = std::clamp(found.captured(2).toInt(), 1, 65'534);
                else
                    m_value = found.captured(2);
            }
        }
        for (auto above = m_spans.constFind(m_nextColumn); above != m_spans.cend() && above->endRow > m_builder.row();
             above = m_spans.constFind(m_nextColumn))
            m_nextColumn = above->endColumn;
        m_column = m_nextColumn;
        m_nextColumn += columns;
        // Each row steps over all of them, and no list has more.
        if (constexpr qsizetype mostSpans = 200; rows > 1 && (m_spans.size() < mostSpans || m_spans.contains(m_column)))
            m_spans.insert(m_column, {m_builder.row() + rows, m_nextColumn});
        m_builder.noteMerged(m_builder.row(), m_column, rows, columns);
        m_isInRow = m_isInCell = true;
    }

    void endCell()
    {
        if (!std::exchange(m_isInCell, false))
            return;
        QStringList lines = withoutEntities(std::exchange(m_text, {})).split(u'\n');
        for (QString &line : lines)
            line = line.simplified();
        lines.removeAll(QString());
        QString text = lines.join(u'\n');
        bool isNumber = false;
        if (const double value = m_value.toDouble(&isNumber); isNumber && !text.isEmpty()) {
            if (const auto style = NumberStyle::showing(value, text))
                text = style->spell(value, true);
            else if (text.contains(u"E+") || text.startsWith(u"##"))
                text = NumberStyle().spell(value, false);
        }
        m_builder.put(m_column, SheetBuilder::cellOf(text));
        m_rowHasValues = m_rowHasValues || !text.isEmpty();
    }

    void endRow()
    {
        endCell();
        if (std::exchange(m_isInRow, false))
            m_builder.endRow();
        m_nextColumn = 0;
        m_rowHasValues = false;
    }

    /// Of a cell that reaches into the rows below.
    struct Span
    {
        qint64 endRow;
        qint64 endColumn;
    };

    const QByteArray &m_page;
    SheetBuilder m_builder;
    /// By first column.
    QMap<qint64, Span> m_spans;
    int m_innerTables = 0;
    bool m_isInRow = false;
    bool m_rowHasValues = false;
    bool m_isInCell = false;
    qint64 m_column = 0;
    qint64 m_nextColumn = 0;
    QString m_text;
    QString m_value;
};

} // namespace

SheetText readHtmlTables(const QByteArray &utf8, qint64 mostText)
{
    return HtmlTables(utf8, mostText).read();
}

} // namespace evertill
