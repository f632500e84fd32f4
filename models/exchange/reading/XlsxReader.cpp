#include "models/exchange/reading/XlsxReader.h"

#include "models/exchange/reading/ZipArchive.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Result.h"

#include <QDate>
#include <QDir>
#include <QLocale>
#include <QRegularExpression>

#include <cmath>

namespace evertill {

namespace {

/// What a cell's format says about its number.
struct NumberStyle
{
    bool isPercentage = false;
    bool isDate = false;
    /// Of a format such as 0000000000000, which puts leading zeros back.
    qsizetype width = 0;
    /// Negative if the format does not say.
    int decimals = -1;

    static NumberStyle of(int id, const QString &custom)
    {
        static const QRegularExpression literal(R"("[^"]*"|\[[^\]]*\]|[\\_*].|General)");
        static const QRegularExpression dateLetter("[dmyhs]", QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression fraction(R"(\.(0+))");
        static const QHash<int, QString> builtIn{{2, "0.00"}, {4, "0.00"},  {7, "0.00"},  {8, "0.00"},  {9, "0%"},
                                                 {10, "0%"},  {39, "0.00"}, {40, "0.00"}, {43, "0.00"}, {44, "0.00"}};
        const QString code = QString(custom.isEmpty() ? builtIn.value(id) : custom).remove(literal).section(u';', 0, 0);
        const QRegularExpressionMatch shown = fraction.match(code);
        return {code.contains(u'%'), (custom.isEmpty() && id >= 14 && id <= 22) || code.contains(dateLetter),
                code.count(u'0') == code.size() ? std::min<qsizetype>(code.size(), 40) : 0,
                shown.hasMatch() ? int(shown.capturedLength(1)) : -1};
    }

    /// A workbook holds binary fractions. Its own 15 digits give back the decimal that was typed.
    QString spell(const QString &stored) const
    {
        bool isNumber = false;
        const double value = stored.toDouble(&isNumber) * (isPercentage ? 100 : 1);
        if (!isNumber || !std::isfinite(value))
            return stored;
        if (std::abs(value) >= 1e15)
            return QString::number(value, 'E', 14);
        if (isDate)
            return QDate(1899, 12, 30).addDays(qint64(std::clamp(value, 0.0, 2e6))).toString(Qt::ISODate);
        const double typed = QString::number(value, 'g', 15).toDouble();
        QString text = QString::number(typed, 'f', QLocale::FloatingPointShortest);
        // What a formula worked out beyond any price's decimals counts as it is shown.
        if (decimals >= 0 && !isPercentage && text.section(u'.', 1).size() > std::max(4, decimals))
            text = QString::number(typed, 'f', decimals);
        if (isPercentage)
            return text + u'%';
        return text.section(u'.', 1).size() == 3  ? QChar(certainNumber) + text
               : text.contains(u'.') || value < 0 ? text
                                                  : text.rightJustified(width, u'0');
    }
};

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
    return '"' + (copied == 0 ? text : plain + text.mid(copied)).toUtf8().replace('"', "\"\"") + '"';
}

class Workbook
{
public:
    Workbook(const QByteArray &bytes, qint64 mostUnpacked, qint64 mostText)
        : m_archive(bytes, mostUnpacked), m_mostText(mostText)
    {}

    QList<SheetText> read()
    {
        if (!m_archive.has("xl/workbook.xml"))
            refuse(ErrorCode::Invalid,
                   QObject::tr("This is neither an XLSX workbook nor a CSV file. Save it as one of those."));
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
        });
        QList<SheetText> sheets;
        for (const auto &[name, path] : std::as_const(listed))
            sheets << SheetText{name, readSheet(path), std::exchange(m_merged, {})};
        return sheets;
    }

private:
    static bool opens(const QXmlStreamReader &xml, QStringView name)
    {
        return xml.isStartElement() && xml.name() == name;
    }
    static bool closes(const QXmlStreamReader &xml, QStringView name)
    {
        return xml.isEndElement() && xml.name() == name;
    }

    /// Whatever its namespace.
    static QString attribute(const QXmlStreamReader &xml, const char *name)
    {
        const QXmlStreamAttributes all = xml.attributes();
        const auto found = std::ranges::find_if(
            all, [&](const QXmlStreamAttribute &each) { return each.name() == QLatin1String(name); });
        return found == all.end() ? QString() : found->value().toString();
    }

    void spend(qint64 bytes)
    {
        if ((m_textSize += bytes) > m_mostText)
            refuse(ErrorCode::TooLarge,
                   QObject::tr("The workbook holds more than %1 MB of text. Split it and import each part.")
                       .arg(m_mostText / limits::mebibyte));
    }

    /// Gathers a value, or the runs of a string without their phonetic guides.
    void gather(const QXmlStreamReader &xml)
    {
        if (xml.isCharacters() && m_isInText) {
            m_text += xml.text();
            if (m_text.size() > limits::mebibyte)
                spend(m_mostText);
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
                spend(m_strings.size() - m_stringEnds.last() + qsizetype(sizeof(qsizetype)));
                m_stringEnds << m_strings.size();
            }
        });
        m_textSize = 0;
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
        return asCsvCell(type.isEmpty() || type == u"n" ? m_styles.value(style).spell(text) : text);
    }

    /// From 0, of a reference such as "AB12". Negative without one.
    static qint64 columnOf(const QString &reference)
    {
        qint64 column = 0;
        for (const QChar letter : reference.left(3))
            column = letter >= u'A' && letter <= u'Z' ? column * 26 + letter.unicode() - u'A' + 1 : column;
        return column - 1;
    }

    QByteArray readSheet(const QString &path)
    {
        QByteArray csv;
        const auto pad = [&](qint64 count, char mark) {
            spend(std::max<qint64>(0, count));
            csv.append(std::max<qint64>(0, count), mark);
        };
        qint64 row = 1;
        qint64 column = -1;
        qint64 commas = 0;
        qint64 width = 0;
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
            } else if (opens(xml, u"mergeCell") && m_merged.isEmpty()) {
                static const QRegularExpression inOneRow(R"(\A[A-Z]+(\d+):[A-Z]+\1\z)");
                m_merged = attribute(xml, "ref").left(24).remove(inOneRow);
            } else if (opens(xml, u"f")) {
                hasFormula = true;
            } else if (const QByteArray cell = closes(xml, u"c") ? cellOf(type, style, hasFormula) : QByteArray();
                       !cell.isEmpty()) {
                pad(column - std::exchange(commas, column), ',');
                spend(cell.size());
                csv += cell;
            } else if (opens(xml, u"row")) {
                const qint64 number = std::max<qint64>(row, attribute(xml, "r").toInt());
                pad(number - std::exchange(row, number), '\n');
            } else if (closes(xml, u"row")) {
                // A workbook leaves empty cells out, and they must not look like a row that was cut short.
                width = std::max(width, commas);
                pad(commas > 0 || csv.endsWith('"') ? width - commas : 0, ',');
                pad(1, '\n');
                ++row;
                column = -1;
                commas = 0;
            }
        });
        return csv;
    }

    ZipArchive m_archive;
    qint64 m_mostText;
    qint64 m_textSize = 0;
    /// The shared strings end to end, as cells of a CSV.
    QByteArray m_strings;
    QList<qsizetype> m_stringEnds{0};
    QList<NumberStyle> m_styles;
    QString m_merged;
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
