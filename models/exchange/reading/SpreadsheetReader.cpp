#include "models/exchange/reading/SpreadsheetReader.h"

#include "models/exchange/reading/PastedText.h"
#include "models/exchange/reading/TextDecoding.h"
#include "models/exchange/reading/workbooks/ExcelXmlReader.h"
#include "models/exchange/reading/workbooks/HtmlTableReader.h"
#include "models/exchange/reading/workbooks/OdsReader.h"
#include "models/exchange/reading/workbooks/WorkbookRefusals.h"
#include "models/exchange/reading/workbooks/XlsReader.h"
#include "models/exchange/reading/workbooks/XlsxReader.h"
#include "models/exchange/reading/workbooks/ZipArchive.h"

#include <QRegularExpression>
#include <QStringDecoder>

namespace evertill {

namespace {

QString startOfFile(const QByteArray &bytes)
{
    return QString::fromLatin1(bytes.left(8192));
}

QList<SheetText> sheetsOfArchive(const QByteArray &bytes, const SheetFile::Options &options)
{
    ZipArchive archive(bytes, options.mostUnpacked);
    if (!archive.has("content.xml"))
        return readWorkbook(bytes, options.mostUnpacked, options.mostText);
    if (archive.has("META-INF/manifest.xml")) {
        archive.read("META-INF/manifest.xml", [](const QXmlStreamReader &xml) {
            if (opens(xml, u"encryption-data"))
                refuseLockedWorkbook();
        });
    }
    return readOds([&](const XmlVisitor &visit) { archive.read("content.xml", visit); }, options.mostText);
}

/// The page in what Excel calls a "Single File Web Page", which is written like an email.
QByteArray pageOfWebArchive(const QByteArray &bytes)
{
    if (!startOfFile(bytes).contains(u"quoted-printable", Qt::CaseInsensitive))
        return bytes.mid(bytes.indexOf('<'));
    QByteArray page;
    for (qsizetype place = std::max<qsizetype>(0, bytes.indexOf('<')); place < bytes.size(); ++place) {
        const QByteArray code = bytes.at(place) == '=' ? bytes.mid(place + 1, 2) : QByteArray();
        // Before a line's end, "=" only joins the lines, and gives no byte.
        page += bytes.at(place) != '='  ? QByteArray(1, bytes.at(place))
                : code.startsWith('\n') ? QByteArray()
                                        : QByteArray::fromHex(code);
        place += code.startsWith('\n') ? 1 : code.size();
    }
    return page;
}

/// The code page that a web page or XML names for itself. Pages that claim UTF-8 or Latin-1 are often neither.
QString declaredEncoding(const QByteArray &bytes)
{
    static const QRegularExpression declaration(
        R"(\A\s*(?=<).*?<?(?:\?xml[^>]*encoding|meta[^>]*charset)\s*=\s*["']?([\w-]+))",
        QRegularExpression::CaseInsensitiveOption | QRegularExpression::DotMatchesEverythingOption);
    const QString name = declaration.match(startOfFile(bytes)).captured(1).toLower();
    if (name.isEmpty() || name.startsWith(u"utf") || name == u"iso-8859-1" || name.contains(u"ascii"))
        return {};
    return QStringDecoder(qPrintable(name)).isValid() ? name : QString();
}

SheetFile fileOfText(QByteArray bytes, const SheetFile::Options &options)
{
    constexpr auto anyCase = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression markup(
        R"(\A\s*<(?:[?!]|(?:\w+:)?Workbook\b|(?:html|head|meta|title|link|style|script|body|div|form|table|thead|tbody|tr|center|h\d|p|br|b|span|font|strong)[\s/>]))",
        anyCase);
    static const QRegularExpression excelXml(R"(<(?:\w+:)?Workbook\b)");
    static const QRegularExpression prolog(R"(\A\s*(?:<\?xml\s[^>]*>)?)");
    const bool isWebArchive = bytes.startsWith("MIME-Version:");
    if (isWebArchive)
        bytes = pageOfWebArchive(bytes);
    const QString encoding = options.encoding.isEmpty() ? declaredEncoding(bytes) : options.encoding;
    DecodedText decoded = must(decodeText(std::exchange(bytes, {}), encoding, options.region));
    const QString start = startOfFile(decoded.utf8);
    if (!isWebArchive && !start.contains(markup)) {
        const PastedText pasted = withoutMarkdown(decoded.utf8);
        return {.sheets = {{{}, pasted.utf8}}, .isText = true, .notes = decoded.notes + pasted.notes};
    }

    // The text is UTF-8 now, whatever its first line says.
    const QByteArray &text = decoded.utf8.remove(0, prolog.match(start).capturedLength());
    SheetFile file{.hasNumberCells = true, .notes = decoded.notes};
    if (start.contains(u"<office:document")) {
        file.sheets = readOds([&](const XmlVisitor &visit) { readXml(text, visit); }, options.mostText);
    } else if (start.contains(excelXml) && !start.contains(u"<html", Qt::CaseInsensitive)) {
        file.sheets = readExcelXml(text, options.mostText);
    } else {
        file.sheets = {readHtmlTables(text, options.mostText)};
        file.hasNumberCells = start.contains(u"LibreOffice") || text.contains("x:num");
        if (file.sheets.first().csv.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("The file is a web page or XML with no table in it. Open it in a "
                                                   "spreadsheet, and save it as XLSX or CSV."));
    }
    return file;
}

} // namespace

SheetFile readSpreadsheet(QByteArray bytes, const SheetFile::Options &options)
{
    if (bytes.startsWith("%PDF-"))
        refuseUnknownKindOfFile();
    SheetFile file;
    if (bytes.startsWith("PK\x03\x04"))
        file = {.sheets = sheetsOfArchive(bytes, options), .hasNumberCells = true};
    else
        file = isXls(bytes) ? readXls(bytes, options) : fileOfText(std::move(bytes), options);
    if (!file.isText)
        file.sheets.removeIf([](const SheetText &sheet) { return QByteArrayView(sheet.csv).trimmed().isEmpty(); });
    return file;
}

} // namespace evertill
