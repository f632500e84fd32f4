#include "models/exchange/reading/workbooks/XlsxReader.h"

#include "models/exchange/reading/workbooks/NumberStyle.h"
#include "models/exchange/reading/workbooks/SheetBuilder.h"
#include "models/exchange/reading/workbooks/WorkbookRefusals.h"
#include "models/exchange/reading/workbooks/ZipArchive.h"

#include <QDir>
#include <QRegularExpression>

namespace evertill {

namespace {

/// With the characters that XML cannot hold put back: _x000D_.
QByteArray asCsvCell(const QString &text)
{
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString plain;
    qsizetype copied = 0;
    if (text.contains(u"_x")) {
        for (const QRegularExpressionMatch &found : escape.globalMatch(text)) {
            plain += text.mid(copied, found.capturedStart() - copied)
                     + QChar(std::max(1, found.captured(1).toInt(nullptr, 16)));
            copied = found.capturedEnd();
        }
    }
    return SheetBuilder::cellOf(copied == 0 ? text : plain + text.mid(copied));
}

class Workbook
{
public:
    Workbook(const QByteArray &bytes, qint64 mostUnpacked, qint64 mostText)
        : m_archive(bytes, mostUnpacked), m_builder(mostText)
    {}

    QList<SheetText> read()
    {
        if (!m_archive.has("xl/workbook.xml"))
            refuseUnknownKindOfFile();
        QHash<QString, QString> paths;
        m_archive.read("xl/_rels/workbook.xml.rels", [&](const QXmlStreamReader &xml) {
            const QString target = attribute(xml, "Target");
            const QString path = target.startsWith(u'/') ? target.mid(1) : QDir::cleanPath("xl/" + target);
            if (opens(xml, u"Relationship"))
                paths.insert({{attribute(xml, "Id"), path}, {attribute(xml, "Type").section(u'/', -1), path}});
        });
        if (m_archive.has(paths.value("sharedStrings")))
            readStrings(paths.value("sharedStrings"));
        if (m_archive.has(paths.value("styles")))
            readStyles(paths.value("styles"));
        QList<std::pair<QString, QString>> listed;
        m_archive.read("xl/workbook.xml", [&](const QXmlStreamReader &xml) {
            if (opens(xml, u"sheet") && !attribute(xml, "state").contains("hidden", Qt::CaseInsensitive))
                listed.append({attribute(xml, "name"), paths.value(attribute(xml, "id"))});
            if (const QString flag = opens(xml, u"workbookPr") ? attribute(xml, "date1904") : QString();
                flag == u"1" || flag == u"true")
                m_countsFrom1904 = true;
        });
        QList<SheetText> sheets;
        for (const auto &[name, path] : std::as_const(listed)) {
            readSheet(path);
            sheets << m_builder.endSheet(name);
        }
        return sheets;
    }

private:
    /// Gathers a value, or the runs of a string without their phonetic guides.
    void gather(const QXmlStreamReader &xml)
    {
        if (xml.isCharacters() && m_isInText) {
            m_builder.gather(m_text, xml.text());
        } else if (!xml.isCharacters()) {
            m_isInGuide = xml.name() == u"rPh" ? xml.isStartElement() : m_isInGuide;
            m_isInText = !m_isInGuide && (opens(xml, u"t") || opens(xml, u"v"));
        }
    }

    void readStrings(const QString &path)
    {
        m_archive.read(path, [&](const QXmlStreamReader &xml) {
            gather(xml);
            if (closes(xml, u"si")) {
                m_strings += asCsvCell(std::exchange(m_text, {}));
                m_builder.checkRoomFor(m_strings.size() + m_stringEnds.size() * qsizetype(sizeof(qsizetype)));
                m_stringEnds << m_strings.size();
            }
        });
    }

    void readStyles(const QString &path)
    {
        constexpr qsizetype mostStyles = 100'000;
        QHash<int, QString> formats;
        bool isOfCells = false;
        m_archive.read(path, [&](const QXmlStreamReader &xml) {
            isOfCells = xml.name() == u"cellXfs" ? xml.isStartElement() : isOfCells;
            const int id = xml.isStartElement() ? attribute(xml, "numFmtId").toInt() : 0;
            if (opens(xml, u"numFmt") && formats.size() < mostStyles)
                formats.insert(id, attribute(xml, "formatCode").left(255));
            else if (isOfCells && opens(xml, u"xf") && m_styles.size() < mostStyles)
                m_styles << NumberStyle::of(id, formats.value(id));
        });
    }

    QByteArray cellOf(const QString &type, int style, bool hasFormula)
    {
        const QString text = std::exchange(m_text, {});
        if (text.isEmpty())
            return hasFormula && type != u"str" ? "=formula" : "";
        if (const qsizetype index = text.toLongLong(); type == u"s")
            return index < 0 || index + 1 >= m_stringEnds.size()
                       ? "#REF!"
                       : m_strings.mid(m_stringEnds.at(index), m_stringEnds.at(index + 1) - m_stringEnds.at(index));
        if (type == u"b")
            return text == u"0" ? "FALSE" : "TRUE";
        if (!type.isEmpty() && type != u"n")
            return asCsvCell(text);
        NumberStyle shown = m_styles.value(style);
        shown.countsFrom1904 = m_countsFrom1904;
        return SheetBuilder::cellOf(shown.spell(text, hasFormula));
    }

    /// From 0, of a reference such as "AB12". Negative without one.
    static qint64 columnOf(const QString &reference)
    {
        qint64 column = 0;
        for (const QChar letter : reference.left(3))
            column = letter >= u'A' && letter <= u'Z' ? column * 26 + letter.unicode() - u'A' + 1 : column;
        return column - 1;
    }

    void noteMerged(const QString &range)
    {
        static const QRegularExpression corners(R"(\A([A-Z]+)(\d+):([A-Z]+)(\d+)\z)");
        const QRegularExpressionMatch found = corners.match(range);
        const qint64 row = found.captured(2).toInt() - 1;
        const qint64 column = columnOf(found.captured(1));
        m_builder.noteMerged(row, column, found.captured(4).toInt() - row, columnOf(found.captured(3)) - column + 1);
    }

    void readSheet(const QString &path)
    {
        qint64 column = -1;
        QString type;
        int style = 0;
        bool hasFormula = false;
        m_archive.read(path, [&](const QXmlStreamReader &xml) {
            gather(xml);
            if (opens(xml, u"c")) {
                column = std::max(column + 1, columnOf(attribute(xml, "r")));
                type = attribute(xml, "t");
                style = attribute(xml, "s").toInt();
                hasFormula = false;
                m_text.clear();
            } else if (opens(xml, u"mergeCell")) {
                noteMerged(attribute(xml, "ref"));
            } else if (opens(xml, u"f")) {
                hasFormula = true;
            } else if (closes(xml, u"c")) {
                m_builder.put(column, cellOf(type, style, hasFormula));
            } else if (opens(xml, u"row")) {
                m_builder.skipTo(qint64(attribute(xml, "r").toInt()) - 1);
            } else if (closes(xml, u"row")) {
                m_builder.endRow();
                column = -1;
            }
        });
    }

    ZipArchive m_archive;
    SheetBuilder m_builder;
    bool m_countsFrom1904 = false;
    /// The shared strings end to end, as cells of a CSV.
    QByteArray m_strings;
    QList<qsizetype> m_stringEnds{0};
    QList<NumberStyle> m_styles;
    QString m_text;
    bool m_isInText = false;
    bool m_isInGuide = false;
};

} // namespace

QList<SheetText> readWorkbook(const QByteArray &bytes, qint64 mostUnpacked, qint64 mostText)
{
    return Workbook(bytes, mostUnpacked, mostText).read();
}

} // namespace evertill
