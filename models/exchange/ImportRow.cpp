#include "models/exchange/ImportRow.h"

#include "models/exchange/SheetWriter.h"
#include "models/exchange/reading/HtmlText.h"
#include "models/retail/Barcode.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/OneLine.h"

#include <QObject>

namespace evertill {

void ImportRow::inherit(const ImportRow &other, const QList<ImportField> &fields)
{
    for (const ImportField field : fields) {
        if (says(field))
            continue;
        for (const int column : m_file->plan().columnsOf(field)) {
            m_cells.resize(std::max<qsizetype>(m_cells.size(), column + 1));
            m_cells[column] = other.m_cells.value(column);
        }
    }
}

void ImportRow::append(const ImportRow &other, ImportField field, const QString &between)
{
    for (const int column : m_file->plan().columnsOf(field)) {
        m_cells.resize(std::max<qsizetype>(m_cells.size(), column + 1));
        if (const QString more = other.m_cells.value(column).trimmed(); !more.isEmpty())
            m_cells[column] += m_cells.at(column).trimmed().isEmpty() ? more : between + more;
    }
}

void ImportRow::clear(ImportField field)
{
    for (const int column : m_file->plan().columnsOf(field)) {
        if (column < m_cells.size())
            m_cells[column].clear();
    }
}

QString ImportRow::cellAt(int column, ImportField field) const
{
    QString cell = m_cells.value(column).trimmed();
    const ImportFormat &format = m_file->plan().format();
    if (format.isVerbatim && !m_file->isWorkbook() && cell.startsWith(u'\'') && looksLikeFormula(cell))
        return cell.mid(1);
    // A rate or a barcode, typed on a Japanese or an Arabic keyboard.
    const auto isOtherDigit = [](QChar each) {
        return each.unicode() > 127 && (each.isDigit() || each == u'％' || each == u'٪');
    };
    if ((field == ImportField::Tax || field == ImportField::Barcode) && !format.isVerbatim
        && std::ranges::any_of(cell, isOtherDigit))
        cell = withPlainMarks(cell);
    if (const auto rules = format.tidies.find(field); rules != format.tidies.end()) {
        for (const auto &[pattern, replacement] : *rules)
            cell.replace(pattern, replacement);
    }
    return cell;
}

std::optional<QString> ImportRow::raw(ImportField field) const
{
    std::optional<QString> found;
    for (const int column : m_file->plan().columnsOf(field)) {
        if (column < m_cells.size() && found.value_or(QString()).isEmpty())
            found = cellAt(column, field);
    }
    return found;
}

QStringList ImportRow::all(ImportField field) const
{
    QStringList cells;
    for (const int column : m_file->plan().columnsOf(field))
        cells << cellAt(column, field).remove(certainNumber);
    return cells;
}

qsizetype ImportRow::filledCells() const
{
    return std::ranges::count_if(m_cells, [](const QString &cell) { return !QStringView(cell).trimmed().isEmpty(); });
}

QString ImportRow::lineIn(const QString &cell, const QString &what)
{
    QString line = cell;
    if (std::ranges::any_of(cell, [](QChar each) { return each < u' ' || each > u'~'; })) {
        line = oneLine(line.normalized(QString::NormalizationForm_C).replace("\r\n", "\n")).replace(QChar::Nbsp, u' ');
        line = line.remove(QChar(0x200b)).remove(certainNumber).trimmed();
    }
    if (line.size() > limits::shortTextLength)
        refuse(ErrorCode::Invalid,
               QObject::tr("%1: it is longer than %2 characters.").arg(what).arg(limits::shortTextLength));
    return line;
}

std::optional<QString> ImportRow::text(ImportField field) const
{
    const std::optional<QString> cell = raw(field);
    if (!cell || cell->isEmpty())
        return cell;
    // Web shops keep "Tea &amp; cake".
    const bool isEscaped = cell->contains(u';') && !m_file->plan().format().isVerbatim;
    return lineIn(isEscaped ? withoutEntities(*cell) : *cell,
                  cell->size() > limits::shortTextLength ? fieldLabel(field) : QString());
}

std::optional<QString> ImportRow::prose(ImportField field) const
{
    std::optional<QString> cell = raw(field);
    if (!cell)
        return cell;
    cell->remove(certainNumber).replace("\r\n", "\n").replace(u'\r', u'\n');
    if (!m_file->plan().format().isVerbatim)
        cell = withoutHtml(*cell);
    if (cell->size() > limits::longTextLength)
        refuse(ErrorCode::Invalid,
               QObject::tr("%1: it is longer than %2 characters.").arg(fieldLabel(field)).arg(limits::longTextLength));
    return cell;
}

std::optional<QString> ImportRow::number(ImportField field) const
{
    return numberIn(raw(field), field);
}

std::optional<QString> ImportRow::numberAt(int column, ImportField field) const
{
    return column < m_cells.size() ? numberIn(cellAt(column, field), field) : std::nullopt;
}

std::optional<QString> ImportRow::numberIn(const std::optional<QString> &cell, ImportField field) const
{
    static const QStringList &noNumber = importWords("no_number");
    if (!cell || cell->isEmpty())
        return cell;
    return !cell->back().isDigit() && noNumber.contains(*cell, Qt::CaseInsensitive)
               ? QString()
               : must(m_file->numbers().plain(*cell, numberKindOf(field)));
}

std::optional<bool> ImportRow::flag(ImportField field) const
{
    return flagIn(raw(field).value_or(QString()));
}

std::optional<bool> ImportRow::flagIn(const QString &cell)
{
    static const QStringList &yes = importWords("yes");
    static const QStringList &no = importWords("no");
    if (cell.isEmpty())
        return std::nullopt;
    // LibreOffice writes a tick as the formula =TRUE().
    QString word = cell.toLower().remove(u'=').remove("()");
    if (word.endsWith(".0"))
        word.chop(2);
    return yes.contains(word) ? std::optional(true) : no.contains(word) ? std::optional(false) : std::nullopt;
}

QString ImportRow::codeIn(const QString &cell, const QString &what)
{
    static const QRegularExpression asText(R"re(\A(?:="(.*)"|'(\+?\d+)|(\d{8,}|\d{4,}(?=\.0\z))[.,]0+)\z)re");
    static const QRegularExpression scientific(R"(\A\d(?:[.,]\d+)?E\+\d+\z|\A\d[.,]\d+E\d\d\z)",
                                               QRegularExpression::CaseInsensitiveOption);
    QString code = lineIn(cell, what);
    const bool isPlain = isDigits(code);
    if (!isPlain && code.contains(scientific))
        refuse(
            ErrorCode::Invalid,
            QObject::tr(
                "A spreadsheet has turned the %1 into %2, which loses digits. Format that column as text and type it again.")
                .arg(what, code));
    return isPlain || (!code.startsWith(u'=') && !code.startsWith(u'\'') && !code.endsWith(u'0'))
               ? code
               : code.replace(asText, "\\1\\2\\3");
}

} // namespace evertill
