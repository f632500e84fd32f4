#include "models/exchange/ImportFile.h"

#include "models/exchange/CellGuess.h"
#include "models/exchange/reading/CsvReader.h"
#include "models/exchange/reading/SpreadsheetReader.h"
#include "models/schema/ProductFields.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Schema.h"
#include "sync/replica/text/SearchText.h"

#include <QFile>
#include <QFileInfo>

namespace evertill {

namespace {

bool isBlank(const QStringList &cells)
{
    return std::ranges::all_of(cells, [](const QString &cell) { return QStringView(cell).trimmed().isEmpty(); });
}

QByteArray bytesOfFile(const QString &path)
{
    QFile source(path);
    if (!source.open(QIODevice::ReadOnly))
        refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, source.errorString()));
    QByteArray bytes;
    for (QByteArray piece; !(piece = source.read(limits::mebibyte)).isEmpty();) {
        if (bytes.append(piece).size() > ImportFile::largestSize || source.size() > ImportFile::largestSize)
            refuse(ErrorCode::TooLarge, QObject::tr("The file is larger than %1 MB. Split it and import each part.")
                                            .arg(ImportFile::largestSize / limits::mebibyte));
    }
    return bytes;
}

} // namespace

NumberKind numberKindOf(ImportField field)
{
    if (field == ImportField::Stock || field == ImportField::Points
        || (field >= ImportField::FirstPlain && field <= ImportField::LastPlain))
        return NumberKind::Stock;
    return field == ImportField::Cost ? NumberKind::Cost : NumberKind::Price;
}

Result<ImportFile> ImportFile::open(const QString &path, const ImportOptions &options)
{
    return attempt([&] {
        ImportFile file;
        file.m_kind = options.kind;
        SheetFile read =
            readSpreadsheet(bytesOfFile(path), {options.encoding, options.region, largestUnpacked, largestSize});
        file.m_readingNotes = read.notes;
        file.m_numberOrigin = {.region = options.region, .hasNumberCells = read.hasNumberCells};
        if (QList<SheetText> &sheets = read.sheets; !read.isText) {
            for (const SheetText &sheet : std::as_const(sheets))
                file.m_sheets << sheet.name;
            if (!options.sheet.isEmpty() && !file.m_sheets.contains(options.sheet))
                refuse(ErrorCode::Invalid, QObject::tr("The workbook has no sheet \"%1\". It has %2.")
                                               .arg(options.sheet, file.m_sheets.join(", ")));
            const QList<SheetText> all = sheets;
            sheets.removeIf(
                [&](const SheetText &sheet) { return !options.sheet.isEmpty() && sheet.name != options.sheet; });
            file.takeHeader(findHeader(sheets, ",", options), options);
            file.findTaxSheet(all);
        } else {
            file.takeHeader(findHeader(sheets, ",;\t|", options), options);
        }
        const QStringList &locations = file.m_plan.locations();
        if (!options.location.isEmpty() && searchWords(options.location) != searchWords(file.m_plan.location()))
            refuse(ErrorCode::Invalid,
                   QObject::tr("The file has no columns for \"%1\". Its locations: %2.")
                       .arg(options.location, locations.isEmpty() ? QObject::tr("only one") : locations.join(", ")));
        file.chooseColumns(options);
        file.survey();
        return file;
    });
}

void ImportFile::takeHeader(const FoundHeader &found, const ImportOptions &options)
{
    m_text = found.sheet.csv;
    m_sheet = found.sheet.name;
    m_merged = found.sheet.merged;
    m_separator = found.separator;
    m_headerRow = found.row;
    m_header = found.headings;
    m_plan = ColumnPlan(m_header, options);
    m_knowsNoHeading = m_plan.score() == 0;
}

void ImportFile::findTaxSheet(const QList<SheetText> &sheets)
{
    for (const SheetText &sheet : m_plan.format().taxSheet.isEmpty() ? QList<SheetText>() : sheets) {
        readCsv(sheet.csv, ',', [&](int, const QStringList &cells) {
            if (sheet.name != m_sheet && !columnsUnder(m_plan.format().taxSheet, cells).isEmpty())
                m_taxSheet = sheet;
            return isBlank(cells);
        });
    }
}

void ImportFile::chooseColumns(const ImportOptions &options)
{
    constexpr qsizetype rowsJudged = 200;
    QList<QStringList> rows;
    readCsv(m_text, m_separator, [&](int row, const QStringList &cells) {
        if (row > m_headerRow && !isBlank(cells))
            rows << cells.mid(0, m_header.size());
        return rows.size() < rowsJudged;
    });
    QString layout = QString::number(int(m_kind)) + m_header.join(u'\n').toCaseFolded();
    for (int column = 0; !hasHeader() && column < m_header.size(); ++column)
        layout += QLatin1Char(char(lookOfColumn(rows, column)));
    m_layout = fileHash(layout.toUtf8()).left(16);

    const ColumnPlan byHeadings = m_plan;
    const QMap<int, ImportField> remembered = options.remembered.value(m_layout);
    if (remembered.isEmpty())
        m_plan.suppose(guessFromCells(m_plan, m_header, rows, options));
    m_plan.correct(remembered);
    m_plan.correct(options.columns);
    for (int column = 0; column < m_header.size(); ++column) {
        const ImportField field = m_plan.fieldAt(column);
        if (field != byHeadings.fieldAt(column) || options.columns.contains(column) || remembered.contains(column))
            m_chosenColumns.insert(column, field);
        if (remembered.contains(column) && remembered.value(column) == field && !options.columns.contains(column))
            m_recalled << columnName(column) + " → " + fieldLabel(field);
    }
    m_isCorrected = !options.columns.isEmpty() || !remembered.isEmpty();
}

QString ImportFile::columnName(int column) const
{
    return m_header.at(column).isEmpty() ? QObject::tr("column %1").arg(column + 1) : m_header.at(column).left(40);
}

QString ImportFile::signOfOrders() const
{
    QStringList doubtful;
    for (const QString &heading : m_header) {
        const QString key = Heading(heading).key;
        if (importKeys("of_orders").contains(key))
            return heading;
        if (m_kind == ImportKind::Products && importKeys("perhaps_of_orders").contains(key))
            doubtful << heading;
    }
    return doubtful.size() > 1 && m_plan.format().name.isEmpty() ? doubtful.first() : QString();
}

void ImportFile::survey()
{
    using Writer = NumberOrigin::Writer;
    m_numberOrigin.separator = m_separator;
    m_numberOrigin.writer = m_plan.format().isVerbatim       ? Writer::Evertill
                            : m_plan.format().name.isEmpty() ? Writer::Anyone
                                                             : Writer::KnownProgram;
    m_numbers = SheetNumbers(m_numberOrigin);
    m_samples.resize(m_header.size());
    QList<int> numeric;
    for (const ImportField field :
         {ImportField::Price, ImportField::SalePrice, ImportField::Cost, ImportField::Stock, ImportField::MeasurePrice,
          ImportField::Surcharge, ImportField::CreditLimit, ImportField::Owes, ImportField::StoreCredit,
          ImportField::Points, ImportField::CardBalance})
        numeric << m_plan.columnsOf(field);
    for (qsizetype index = 0; index < plainProductFields().size(); ++index) {
        if (plainProductFields().at(index).isNumber())
            numeric << m_plan.columnsOf(plainImportField(index));
    }
    QMap<int, NumberKind> kinds;
    for (const int column : std::as_const(numeric))
        kinds.insert(column, numberKindOf(m_plan.fieldAt(column)));
    forEachRow([&](int, const QStringList &cells) {
        constexpr int rowsSampled = 1000;
        for (qsizetype column = 0; m_rowCount < rowsSampled && column < m_samples.size(); ++column) {
            if (m_samples.at(column).isEmpty())
                m_samples[column] = cells.value(column).left(200).remove(certainNumber).simplified();
        }
        ++m_rowCount;
        for (const auto &[column, kind] : kinds.asKeyValueRange())
            m_numbers.learnFrom(cells.value(column).trimmed(), kind);
    });
}

void ImportFile::forEachRow(const std::function<void(int, const QStringList &)> &visit) const
{
    const int unclosed = readCsv(m_text, m_separator, [&](int row, const QStringList &cells) {
        // Files that were joined together repeat their header.
        if (row > m_headerRow && !isBlank(cells)
            && (QStringView(cells.first()).trimmed() != m_header.first() || asHeader(cells) != m_header))
            visit(row, cells);
        return true;
    });
    if (unclosed != 0)
        refuse(
            ErrorCode::Invalid,
            QObject::tr(
                "A quote (\") opens in row %1 and never closes, so the rest of the file cannot be read. Close it or remove it.")
                .arg(unclosed));
}

Result<> ImportFile::checkColumns() const
{
    using enum ImportField;
    if (m_kind == ImportKind::GiftCards)
        return m_plan.has(CardCode) && m_plan.has(CardBalance)
                   ? Result<>()
                   : failure(
                       ErrorCode::Invalid,
                       QObject::tr(
                           "The file needs a column for each card's code, and one for its balance. Say which they are."));
    const QList<ImportField> naming =
        m_kind == ImportKind::Products ? QList{Name, Sku, Barcode} : QList{Name, FirstName, LastName, Company, Email};
    if (const QString sign = signOfOrders(); !sign.isEmpty() && !m_isCorrected)
        return failure(
            ErrorCode::Invalid,
            QObject::tr("The file has a column \"%1\", so it seems to list orders or sales. Export the products or "
                        "customers instead. To import it all the same, say which column is the name.")
                .arg(sign));
    const bool isNamed = std::ranges::any_of(naming, [&](ImportField field) { return m_plan.has(field); });
    if (!isNamed && !hasHeader())
        return failure(ErrorCode::Invalid, QObject::tr("The file has no header row. Say which column is the name."));
    if (!isNamed)
        return failure(
            ErrorCode::Invalid,
            QObject::tr(
                "The file needs a header row with a column for the name. Row %1 has: %2. Rename that column, or say which it is.")
                .arg(m_headerRow)
                .arg(m_header.mid(0, 12).join(", ").left(300)));
    for (int column = 0; column < m_header.size(); ++column) {
        const ImportField field = m_plan.fieldAt(column);
        const auto isTwin = [&](const QString &heading) {
            return !heading.isEmpty() && heading.compare(m_header.at(column), Qt::CaseInsensitive) == 0;
        };
        if (field != None && !takesSeveral(field) && !m_isCorrected && std::ranges::count_if(m_header, isTwin) > 1)
            return failure(ErrorCode::Invalid,
                           QObject::tr("Two columns are called \"%1\". Remove or rename one, or say which to take.")
                               .arg(m_header.at(column)));
    }
    return {};
}

void ImportFile::checkShape(const QStringList &cells) const
{
    if (isWorkbook())
        return;
    if (cells.size() > m_header.size() && !isBlank(cells.mid(m_header.size())))
        refuse(ErrorCode::Invalid,
               QObject::tr("The row has more cells than the header. A cell that holds a \"%1\" needs quotes around it.")
                   .arg(m_separator));
    for (int column = 0; column < std::min(cells.size(), m_header.size()); ++column) {
        const QString &text = cells.at(column);
        if (!text.contains(u'\n') || text.count(QLatin1Char(m_separator)) < std::max<qsizetype>(1, m_header.size() - 1))
            continue;
        if (const ImportField field = m_plan.fieldAt(column);
            field != ImportField::None && field != ImportField::Description && field != ImportField::Note)
            refuse(ErrorCode::Invalid,
                   QObject::tr("A stray quote (\") in \"%1\" has run this row and the next ones together.")
                       .arg(m_header.at(column)));
    }
}

QStringList ImportFile::notes() const
{
    QStringList said;
    if (!m_taxSheet.name.isEmpty())
        said << QObject::tr("The products were read from the sheet %1, and the taxes from %2.")
                    .arg(m_sheet, m_taxSheet.name);
    else if (m_sheets.size() > 1)
        said << QObject::tr("The workbook has the sheets %1. Only %2 was read.").arg(m_sheets.join(", "), m_sheet);
    if (!hasHeader())
        said << QObject::tr("The file was read as having no header row, so its first row counts too.");
    else if (m_knowsNoHeading)
        said
            << QObject::tr("Row %1 was taken for the header, although none of its headings is known.").arg(m_headerRow);
    if (!m_recalled.isEmpty())
        said << QObject::tr("As in the last import of a file like this: %1.").arg(m_recalled.join(", "));
    if (!m_merged.isEmpty())
        said
            << QObject::tr(
                   "Some cells are merged over several rows, such as %1. Only the first of those rows has the value. Unmerge them and fill them in, if the others need it.")
                   .arg(m_merged);
    said << m_readingNotes << m_numbers.notes();
    said << m_plan.notes();
    if (m_kind == ImportKind::Products && !m_plan.has(ImportField::Price) && !m_plan.has(ImportField::MeasurePrice))
        said << QObject::tr("No column was taken for the price, so the till will ask for those of new products.");
    QStringList ignored;
    for (int column = 0; column < m_header.size(); ++column) {
        if (m_plan.fieldAt(column) == ImportField::None && !m_samples.at(column).isEmpty()
            && !m_plan.storePrices().contains(column))
            ignored << columnName(column);
    }
    if (!ignored.isEmpty())
        said << QObject::tr("These columns were not imported: %1.").arg(ignored.join(", "));
    return said;
}

} // namespace evertill
