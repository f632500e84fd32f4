#include "models/exchange/reading/workbooks/XlsReader.h"

#include "models/exchange/reading/CodePages.h"
#include "models/exchange/reading/TextDecoding.h"
#include "models/exchange/reading/workbooks/CompoundFile.h"
#include "models/exchange/reading/workbooks/NumberStyle.h"
#include "models/exchange/reading/workbooks/SheetBuilder.h"
#include "models/exchange/reading/workbooks/XlsRecords.h"

#include <QHash>
#include <QStringDecoder>

#include <bit>

// FreeXL and its like are not used here: they pass over formulas and number formats, which a price list needs.

namespace evertill {

namespace {

/// A digit ends the names of records that only that version of Excel has.
enum class XlsRecord : quint16 {
    Integer2 = 0x02,
    Number2 = 0x03,
    Label2 = 0x04,
    Formula = 0x06,
    FormulaText2 = 0x07,
    Begin2 = 0x09,
    End = 0x0a,
    Format2 = 0x1e,
    DateSystem = 0x22,
    Password = 0x2f,
    CodePage = 0x42,
    Sheet = 0x85,
    ShortNumbers = 0xbd,
    RichLabel = 0xd6,
    CellStyle = 0xe0,
    MergedCells = 0xe5,
    SharedStrings = 0xfc,
    SharedLabel = 0xfd,
    Number = 0x203,
    Label = 0x204,
    BooleanOrError = 0x205,
    Formula3 = 0x206,
    FormulaText = 0x207,
    Begin3 = 0x209,
    CellStyle3 = 0x243,
    ShortNumber = 0x27e,
    Formula4 = 0x406,
    Begin4 = 0x409,
    Format = 0x41e,
    CellStyle4 = 0x443,
    Begin = 0x809,
};

bool beginsXlsPart(XlsRecord type)
{
    return type == XlsRecord::Begin || type == XlsRecord::Begin2 || type == XlsRecord::Begin3
           || type == XlsRecord::Begin4;
}

/// What the format calls an RK number: a whole one or the start of a double, perhaps in hundredths.
double fromShortNumber(quint32 bits)
{
    const double value = bits & 2 ? qint32(bits) >> 2 : std::bit_cast<double>(quint64(bits & ~3U) << 32);
    return bits & 1 ? value / 100 : value;
}

QString booleanOrErrorText(quint8 value, bool isError)
{
    static const QHash<int, QString> errors{
        {0x07, "#DIV/0!"}, {0x0f, "#VALUE!"}, {0x17, "#REF!"}, {0x1d, "#NAME?"}, {0x24, "#NUM!"}};
    return isError ? errors.value(value, "#N/A") : value ? "TRUE" : "FALSE";
}

class XlsWorkbook
{
public:
    XlsWorkbook(const QByteArray &stream, const SheetFile::Options &options)
        : m_stream(stream), m_options(options), m_records(stream), m_builder(options.mostText)
    {}

    SheetFile read()
    {
        int depth = 0;
        // What follows the last part only fills the stream.
        while (m_records.next() && (depth > 0 || beginsXlsPart(type()))) {
            if (beginsXlsPart(type())) {
                if (++depth == 1)
                    beginPart();
            } else if (type() == XlsRecord::End) {
                if (--depth == 0)
                    endPart();
            } else if (depth == 1) {
                // Anything deeper is a chart on the sheet.
                readRecord();
            }
            if (depth == 0 && !m_listed.isEmpty() && m_parts > m_listed.size())
                break;
        }
        if (depth > 0 || m_parts <= m_listed.size())
            refuseShortWorkbook();
        m_file.hasNumberCells = true;
        return m_file;
    }

private:
    struct Listed
    {
        qint64 offset;
        bool isShown;
        QString name;
    };
    /// Its text is in m_texts. Some programs write their cells column by column, so they are sorted at the end.
    struct Cell
    {
        quint16 row = 0;
        quint16 column = 0;
        quint32 start = 0;
        quint32 size = 0;
    };

    XlsRecord type() const { return XlsRecord(m_records.type()); }

    void beginPart()
    {
        if (m_parts++ == 0) {
            constexpr quint16 excel97 = 0x600;
            m_version = type() != XlsRecord::Begin            ? 2 + m_records.type() / 0x200
                        : m_records.fields().u16() == excel97 ? 8
                                                              : 5;
        }
        const auto found = std::ranges::find(m_listed, m_records.offset(), &Listed::offset);
        m_part = found != m_listed.end() ? *found : m_listed.value(m_parts - 2, {0, m_listed.isEmpty(), "Sheet1"});
        m_sizeOfSharedTexts = m_texts.size();
    }

    void endPart()
    {
        std::ranges::stable_sort(m_cells, {}, [](const Cell &cell) { return std::pair(cell.row, cell.column); });
        for (qsizetype index = 0; m_part.isShown && index < m_cells.size(); ++index) {
            const Cell &cell = m_cells.at(index);
            const Cell later = m_cells.value(index + 1);
            m_builder.skipTo(cell.row);
            if (index + 1 == m_cells.size() || later.row != cell.row || later.column != cell.column)
                m_builder.put(cell.column, QByteArrayView(m_texts).sliced(cell.start, cell.size));
        }
        m_file.sheets << m_builder.endSheet(m_part.name);
        m_cells.clear();
        m_formulaOfText.reset();
        m_texts.truncate(m_sizeOfSharedTexts);
    }

    void readRecord()
    {
        using enum XlsRecord;
        ByteCursor &fields = m_records.fields();
        switch (type()) {
        case Password:
            refuseLockedWorkbook();
        case CodePage:
            m_codePage = fields.u16();
            break;
        case DateSystem:
            m_countsFrom1904 = fields.u16() == 1;
            break;
        case Sheet:
            readListedSheet();
            break;
        case Format2:
        case Format:
            readFormat();
            break;
        case CellStyle:
            m_formatOfStyle << ByteCursor(fields.take(4), 2).u16();
            break;
        case CellStyle3:
        case CellStyle4:
            m_formatOfStyle << ByteCursor(fields.take(2), 1).u8();
            break;
        case SharedStrings:
            readSharedStrings();
            break;
        case MergedCells:
            for (fields.u16(); fields.left() > 0;) {
                const qint64 top = fields.u16();
                const qint64 bottom = fields.u16();
                const qint64 left = fields.u16();
                m_builder.noteMerged(top, left, bottom - top + 1, fields.u16() - left + 1);
            }
            break;
        case FormulaText:
        case FormulaText2:
            if (const auto cell = std::exchange(m_formulaOfText, {}))
                add(*cell, text(type() == FormulaText ? fields.u16() : fields.u8()));
            break;
        default:
            readCell();
        }
    }

    void readListedSheet()
    {
        // Excel's own limit is its memory. Each sheet is looked up in this list.
        constexpr qsizetype mostSheets = 10'000;
        ByteCursor &fields = m_records.fields();
        const qint64 offset = fields.u32();
        const bool isHidden = (fields.u8() & 3) != 0;
        const quint8 kind = fields.u8();
        // A module of macros is listed, but has no part in this stream.
        if (constexpr quint8 module = 6; kind != module && m_listed.size() < mostSheets)
            m_listed << Listed{offset, !isHidden && kind == 0, text(fields.u8())};
    }

    void readFormat()
    {
        ByteCursor &fields = m_records.fields();
        const int given = type() == XlsRecord::Format ? fields.u16() : 0;
        const int id = m_version >= 5 ? given : int(m_formats.size());
        const QString code = text(m_version == 8 ? fields.u16() : fields.u8());
        m_formats.insert(quint16(id), NumberStyle::of(0, code));
    }

    void readSharedStrings()
    {
        m_records.fields().u32();
        for (qint64 count = m_records.fields().u32(); count > 0 && m_records.hasMore(); --count) {
            m_shared << stored({}, m_records.unicodeString(m_records.fields().u16()));
            m_builder.checkRoomFor(m_shared.size() * qint64(sizeof(Cell)));
        }
        m_sizeOfSharedTexts = m_texts.size();
    }

    void readCell()
    {
        using enum XlsRecord;
        static const QList<XlsRecord> cellRecords{Integer2,       Number2,     Label2,      Formula,  ShortNumbers,
                                                  RichLabel,      Number,      SharedLabel, Formula3, Formula4,
                                                  BooleanOrError, ShortNumber, Label};
        if (!cellRecords.contains(type()))
            return;
        ByteCursor &fields = m_records.fields();
        Cell cell{fields.u16(), fields.u16()};
        const bool isOfExcel2 = type() < Formula || (type() == Formula && m_version == 2);
        const int format = isOfExcel2 ? ByteCursor(fields.take(3), 1).u8() & 0x3f : m_formatOfStyle.value(fields.u16());
        if (type() == SharedLabel) {
            const qsizetype index = fields.u32();
            if (index < m_shared.size())
                add({cell.row, cell.column, m_shared.at(index).start, m_shared.at(index).size});
            else
                add(cell, "#REF!");
        } else if (type() == Label || type() == RichLabel || type() == Label2) {
            add(cell, text(isOfExcel2 ? fields.u8() : fields.u16()));
        } else if (type() == ShortNumber || type() == ShortNumbers) {
            add(cell, styleOf(format).spell(fromShortNumber(fields.u32()), false));
            while (type() == ShortNumbers && fields.left() >= 6) {
                ++cell.column;
                const NumberStyle style = styleOf(m_formatOfStyle.value(fields.u16()));
                add(cell, style.spell(fromShortNumber(fields.u32()), false));
            }
        } else if (type() == Integer2) {
            add(cell, styleOf(format).spell(fields.u16(), false));
        } else if (type() == Number || type() == Number2) {
            add(cell, styleOf(format).spell(std::bit_cast<double>(fields.u64()), false));
        } else if (type() == BooleanOrError) {
            const quint8 value = fields.u8();
            add(cell, booleanOrErrorText(value, fields.u8() != 0));
        } else {
            readFormula(cell, format);
        }
    }

    /// Its result is a double, or else a kind in its first byte and a value in its third.
    void readFormula(const Cell &cell, int format)
    {
        enum : quint8 { Text, Boolean, Error, EmptyText };
        const quint64 result = m_records.fields().u64();
        const auto kind = quint8(result);
        if (result >> 48 != 0xffff)
            add(cell, styleOf(format).spell(std::bit_cast<double>(result), true));
        else if (kind == Text)
            m_formulaOfText = cell;
        else if (kind != EmptyText)
            add(cell, booleanOrErrorText(quint8(result >> 16), kind == Error));
    }

    NumberStyle styleOf(int format)
    {
        if (!m_formats.contains(format))
            m_formats.insert(format, m_version >= 5 ? NumberStyle::of(format, {}) : NumberStyle());
        NumberStyle style = m_formats.value(format);
        style.countsFrom1904 = m_countsFrom1904;
        return style;
    }

    Cell stored(Cell cell, const QString &content)
    {
        const QByteArray bytes = SheetBuilder::cellOf(content);
        m_builder.checkRoomFor(m_texts.size() + bytes.size());
        cell.start = quint32(m_texts.size());
        cell.size = quint32(bytes.size());
        m_texts += bytes;
        return cell;
    }

    void add(const Cell &cell) { m_cells << cell; }
    void add(const Cell &cell, const QString &content) { add(stored(cell, content)); }

    /// A string, after its length. Before Excel 97 it is in a code page.
    QString text(qint64 length)
    {
        if (m_version == 8)
            return m_records.unicodeString(length);
        const QByteArrayView bytes = m_records.fields().take(length);
        if (std::ranges::all_of(bytes, [](char byte) { return uchar(byte) < 128; }))
            return QString::fromLatin1(bytes);
        if (!m_decoder.isValid())
            chooseCodePage();
        m_decoder.resetState();
        QString decoded = m_decoder(bytes);
        if (!m_guessedCodePage.isEmpty() && m_file.notes.isEmpty())
            m_file.notes << noteOfGuessedEncoding(m_guessedCodePage, decoded);
        return decoded;
    }

    void chooseCodePage()
    {
        static const QHash<int, QString> named{
            {10'000, "macintosh"}, {0x8000, "macintosh"}, {0x8001, "windows-1252"}, {65'001, "UTF-8"}};
        const QString declared =
            named.value(m_codePage, (m_codePage < 874 ? "IBM" : "windows-") + QString::number(m_codePage));
        m_decoder = QStringDecoder(qPrintable(m_options.encoding.isEmpty() ? declared : m_options.encoding));
        if (constexpr int utf16 = 1200; m_decoder.isValid() && m_codePage != utf16)
            return;
        QByteArray labels;
        for (XlsRecords records(m_stream); records.next() && labels.size() < SheetBuilder::longestCell;) {
            constexpr qsizetype beforeText = 8;
            const auto record = XlsRecord(records.type());
            if (ByteCursor &fields = records.fields();
                (record == XlsRecord::Label || record == XlsRecord::Label2) && fields.left() > beforeText)
                labels.append(fields.take(fields.left()).sliced(beforeText)).append('\n');
        }
        m_guessedCodePage = labels.isValidUtf8() ? QString() : likeliestCodePage(labels, m_options.region);
        m_decoder = QStringDecoder(m_guessedCodePage.isEmpty() ? "UTF-8" : qPrintable(m_guessedCodePage));
    }

    const QByteArray &m_stream;
    const SheetFile::Options &m_options;
    XlsRecords m_records;
    SheetBuilder m_builder;
    SheetFile m_file;

    /// Of the format: 2 to 5, or 8 from Excel 97 on.
    int m_version = 0;
    int m_codePage = 0;
    QString m_guessedCodePage;
    QStringDecoder m_decoder;
    bool m_countsFrom1904 = false;
    QHash<int, NumberStyle> m_formats;
    QList<quint16> m_formatOfStyle;
    QList<Listed> m_listed;
    /// The shared strings and then this sheet's other cells, end to end.
    QByteArray m_texts;
    qsizetype m_sizeOfSharedTexts = 0;
    QList<Cell> m_shared;

    /// The first part of a workbook holds what its sheets share, and each further one is a sheet.
    qsizetype m_parts = 0;
    Listed m_part{};
    QList<Cell> m_cells;
    /// The formula whose result is in a later record.
    std::optional<Cell> m_formulaOfText;
};

} // namespace

bool isXls(const QByteArray &bytes)
{
    if (CompoundFile::isOne(bytes))
        return true;
    // Old versions, and small exporters, write the records with no container around them.
    if (bytes.size() < 8)
        return false;
    ByteCursor first(bytes);
    const auto type = XlsRecord(first.u16());
    const quint16 size = first.u16();
    return beginsXlsPart(type) && size >= 4 && size <= 16 && (type != XlsRecord::Begin2 || size <= 8);
}

SheetFile readXls(const QByteArray &bytes, const SheetFile::Options &options)
{
    if (!CompoundFile::isOne(bytes))
        return XlsWorkbook(bytes, options).read();
    const CompoundFile container(bytes);
    for (const char *name : {"Workbook", "Book"}) {
        if (const std::optional<QByteArray> stream = container.stream(name))
            return XlsWorkbook(*stream, options).read();
    }
    // An XLSX with a password is kept in such a container too.
    if (container.stream("EncryptionInfo"))
        refuseLockedWorkbook();
    refuseUnknownKindOfFile();
}

} // namespace evertill
