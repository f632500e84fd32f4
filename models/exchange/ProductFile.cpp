#include "models/exchange/ProductFile.h"

#include "models/exchange/CsvReader.h"
#include "models/exchange/TextDecoding.h"
#include "sync/protocol/Limits.h"

#include <QFile>
#include <QRegularExpression>

namespace evertill {

namespace {

/// A title and a few blank rows may stand above the header.
constexpr int rowsSearchedForHeader = 50;

const QStringList &requiredColumns()
{
    static const QStringList names{"sku", "name", "price"};
    return names;
}

QStringList asHeader(const QStringList &cells)
{
    QStringList names;
    for (const QString &cell : cells)
        names << cell.simplified().toLower();
    while (!names.isEmpty() && names.last().isEmpty())
        names.removeLast();
    return names;
}

bool isBlank(const QStringList &cells)
{
    return std::ranges::all_of(cells, [](const QString &cell) { return cell.trimmed().isEmpty(); });
}

/// One line, with no control characters.
QString shortText(const QString &cell, const QString &column)
{
    QString text = cell.normalized(QString::NormalizationForm_C);
    for (QChar &character : text) {
        if (character.category() == QChar::Other_Control)
            character = u' ';
    }
    text = text.remove(QChar(0x200b)).replace(QChar::Nbsp, u' ').trimmed();
    if (text.size() > limits::shortTextLength)
        refuse(ErrorCode::Invalid,
               QObject::tr("The %1 is longer than %2 characters.").arg(column).arg(limits::shortTextLength));
    return text;
}

/// A SKU or a barcode, without what spreadsheets add to keep one as text.
QString codeIn(const QString &cell, const QString &column)
{
    static const QRegularExpression asText(R"re(\A(?:="(.*)"|'(\d+)|(\d{8,})\.0)\z)re");
    static const QRegularExpression scientific(R"(\A\d(?:[.,]\d+)?E\+\d+\z)",
                                               QRegularExpression::CaseInsensitiveOption);
    QString code = shortText(cell, column);
    if (scientific.match(code).hasMatch())
        refuse(ErrorCode::Invalid, QObject::tr("A spreadsheet has turned the %1 into %2, which loses digits. Format "
                                               "that column as text and type it again.")
                                       .arg(column, code));
    return code.replace(asText, "\\1\\2\\3");
}

/// Runs `read`, naming the column in what it refuses.
template <class Read>
auto inColumn(const QString &column, Read read)
{
    auto value = attempt(read);
    if (!value)
        refuse(ErrorCode::Invalid, QObject::tr("In the %1 column: %2").arg(column, value.error().message));
    return *value;
}

} // namespace

Result<ProductFile> ProductFile::open(const QString &path, const QString &encoding)
{
    return attempt([&] {
        QFile source(path);
        if (!source.open(QIODevice::ReadOnly))
            refuse(ErrorCode::NotFound, QObject::tr("%1 cannot be read (%2).").arg(path, source.errorString()));
        QByteArray bytes;
        for (QByteArray piece; !(piece = source.read(limits::mebibyte)).isEmpty();) {
            if (bytes.append(piece).size() > largestSize || source.size() > largestSize)
                refuse(ErrorCode::Invalid, QObject::tr("The file is larger than %1 MB. Split it and import each part.")
                                               .arg(largestSize / limits::mebibyte));
        }
        const DecodedText decoded = must(decodeText(std::exchange(bytes, {}), encoding));

        ProductFile file;
        file.m_text = decoded.utf8;
        if (!decoded.guessedEncoding.isEmpty())
            file.m_notes << QObject::tr(
                                "The file does not say how its text is encoded, and was read as %1. If accented "
                                "letters look wrong, save it as CSV UTF-8 and import it again.")
                                .arg(decoded.guessedEncoding);
        file.findHeader();
        file.survey();
        return file;
    });
}

void ProductFile::findHeader()
{
    QStringList missing = requiredColumns();
    for (const char separator : {',', ';', '\t', '|'}) {
        m_separator = separator;
        readCsv(m_text, separator, [&](int row, const QStringList &cells) {
            QStringList lacking = requiredColumns();
            lacking.removeIf([names = asHeader(cells)](const QString &name) { return names.contains(name); });
            if (lacking.size() < missing.size())
                missing = lacking;
            if (lacking.isEmpty())
                takeHeader(row, cells);
            return m_headerRow == 0 && row < rowsSearchedForHeader;
        });
        if (m_headerRow != 0)
            return;
    }
    refuse(ErrorCode::Invalid,
           QObject::tr("The file needs a header row with the columns sku, name and price. Not found: %1.")
               .arg(missing.join(", ")));
}

void ProductFile::takeHeader(int row, const QStringList &cells)
{
    const QStringList known =
        requiredColumns() + QStringList{"barcode", "tax", "category", "cost", "stock", "unit", "description"};
    m_headerRow = row;
    m_header = asHeader(cells);
    QStringList ignored;
    for (qsizetype index = 0; index < m_header.size(); ++index) {
        const QString &name = m_header.at(index);
        if (m_columns.contains(name))
            refuse(ErrorCode::Invalid, QObject::tr("Two columns are called \"%1\". Remove or rename one.").arg(name));
        if (known.contains(name))
            m_columns.insert(name, index);
        else if (!name.isEmpty())
            ignored << cells[index].simplified().left(40);
    }
    if (!ignored.isEmpty())
        m_notes << QObject::tr("These columns were not imported: %1.").arg(ignored.join(", "));
}

void ProductFile::survey()
{
    m_numbers = SheetNumbers(m_separator);
    const int unclosed = forEachRow([&](int, const QStringList &cells) {
        ++m_rowCount;
        for (const char *column : {"price", "cost", "stock"})
            m_numbers.learnFrom(cell(cells, column).value_or(QString()));
    });
    if (unclosed != 0)
        refuse(ErrorCode::Invalid, QObject::tr("A quote (\") opens in row %1 and never closes, so the rest of the file "
                                               "cannot be read. Close it or remove it.")
                                       .arg(unclosed));
}

int ProductFile::forEachRow(const std::function<void(int, const QStringList &)> &visit) const
{
    return readCsv(m_text, m_separator, [&](int row, const QStringList &cells) {
        // Files that were joined together repeat their header.
        const bool isHeader = cell(cells, "sku").value_or(QString()).compare("sku", Qt::CaseInsensitive) == 0
                              && asHeader(cells) == m_header;
        if (row > m_headerRow && !isBlank(cells) && !isHeader)
            visit(row, cells);
        return true;
    });
}

void ProductFile::read(const std::function<void(int, const ProductDraft &)> &visit,
                       const std::function<void(const ImportProblem &)> &report) const
{
    QHash<QString, int> rowOfSku;
    forEachRow([&](int row, const QStringList &cells) {
        auto draft = attempt([&] { return draftOf(cells); });
        if (draft && rowOfSku.contains(draft->sku))
            draft =
                failure(ErrorCode::Invalid,
                        QObject::tr("Row %1 has the same SKU, %2.").arg(rowOfSku.value(draft->sku)).arg(draft->sku));
        if (!draft) {
            report({row, QObject::tr("%1 The row was left out.").arg(draft.error().message)});
            return;
        }
        rowOfSku.insert(draft->sku, row);
        const auto barcode = attempt([&] { return codeIn(cell(cells, "barcode").value_or(QString()), "barcode"); });
        if (barcode)
            draft->barcode = *barcode;
        else
            report({row, QObject::tr("%1 The product came in without it.").arg(barcode.error().message)});
        visit(row, *draft);
    });
}

std::optional<QString> ProductFile::cell(const QStringList &cells, const QString &column) const
{
    const auto index = m_columns.constFind(column);
    return index == m_columns.constEnd() || *index >= cells.size() ? std::nullopt
                                                                   : std::optional(cells[*index].trimmed());
}

void ProductFile::checkShape(const QStringList &cells) const
{
    if (!isBlank(cells.mid(m_header.size())))
        refuse(ErrorCode::Invalid, QObject::tr("The row has more cells than the header. A cell that holds a \"%1\" "
                                               "needs quotes around it.")
                                       .arg(m_separator));
    for (auto column = m_columns.cbegin(); column != m_columns.cend(); ++column) {
        const QString text = cells.value(column.value());
        if (column.key() != u"description" && text.contains(u'\n')
            && text.count(QLatin1Char(m_separator)) >= m_header.size() - 1)
            refuse(ErrorCode::Invalid,
                   QObject::tr("A stray quote (\") in the %1 has run this row and the next ones together.")
                       .arg(column.key()));
    }
}

ProductDraft ProductFile::draftOf(const QStringList &cells) const
{
    checkShape(cells);
    ProductDraft draft{.sku = codeIn(cell(cells, "sku").value_or(QString()), "SKU")};
    const QString name = shortText(cell(cells, "name").value_or(QString()), "name");
    if (draft.sku.isEmpty() || name.isEmpty())
        refuse(ErrorCode::Invalid,
               draft.sku.isEmpty() ? QObject::tr("The SKU is empty.") : QObject::tr("The name is empty."));
    draft.fields.insert(u"name", name);
    for (const char *column : {"price", "cost"}) {
        if (const auto text = cell(cells, column))
            draft.fields.insert(QString(column), inColumn(column, [&] { return priceIn(*text); }));
    }
    if (const auto unit = cell(cells, "unit"))
        draft.fields.insert(u"unit", textOrNull(shortText(*unit, "unit")));
    if (auto description = cell(cells, "description")) {
        if (description->size() > limits::longTextLength)
            refuse(ErrorCode::Invalid,
                   QObject::tr("The description is longer than %1 characters.").arg(limits::longTextLength));
        draft.fields.insert(u"description", textOrNull(description->replace("\r\n", "\n").replace(u'\r', u'\n')));
    }
    if (const auto category = cell(cells, "category"))
        draft.category = shortText(*category, "category");
    if (const auto tax = cell(cells, "tax"))
        draft.taxRates = inColumn("tax", [&] { return must(parseTaxRates(*tax)); });
    if (const auto stock = cell(cells, "stock"); stock && !stock->isEmpty())
        draft.stock = inColumn("stock", [&] { return must(parseStockLevel(must(m_numbers.plain(*stock)))); });
    return draft;
}

QJsonValue ProductFile::priceIn(const QString &text) const
{
    return text.isEmpty() ? QJsonValue() : must(parsePrice(must(m_numbers.plain(text)))).toString(2);
}

} // namespace evertill
