#include "models/views/tables/TableModel.h"

#include "models/exchange/SheetWriter.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/FigureWords.h"
#include "models/views/common/Problem.h"
#include "sync/protocol/OneLine.h"

#include <QCollator>

namespace evertill {

namespace {

enum class TableRole { Cells, Fold, IsTicked, Alarm };

bool holdsNumbers(const FigureColumn &column)
{
    return column.kind != FigureColumn::Kind::Text;
}

bool isPlainNumber(const QString &cell)
{
    bool isNumber = false;
    std::ignore = cell.toDouble(&isNumber);
    return isNumber;
}

QStringList keysToTick(const TableRow &row)
{
    return row.members.isEmpty() ? QStringList{row.key} : row.members;
}

} // namespace

TableModel::TableModel(const ShopProfile &shop, Ways ways)
    : RowListModel({"cells", "fold", "isTicked", "alarm"}), m_shop(shop), m_ways(std::move(ways))
{}

void TableModel::fetchMore(const QModelIndex &parent)
{
    if (canFetchMore(parent))
        m_ways.fetch();
}

void TableModel::show(const Figures &figures, const QStringList &keys)
{
    QList<TableRow> rows;
    for (const QStringList &cells : figures.rows)
        rows << TableRow{keys.value(rows.size(), QString::number(rows.size())), cells};
    showRows(figures, rows);
}

void TableModel::showRows(Figures figures, QList<TableRow> rows, bool hasMore)
{
    figures.rows.clear();
    m_hasMore = false;
    const int place = chosenRow();
    if (!std::ranges::equal(figures.columns, m_figures.columns, {}, &FigureColumn::heading, &FigureColumn::heading)) {
        replaceRows(m_rows, {}, &TableRow::key);
        m_widths.clear();
    }
    m_figures = std::move(figures);
    m_shown.clear();
    for (qsizetype index = 0; index < m_figures.columns.size(); ++index) {
        if (!m_ways.hidden.contains(m_figures.columns.at(index).name))
            m_shown << index;
    }
    sortRows(rows);
    replaceRows(m_rows, rows, &TableRow::key);
    m_hasMore = hasMore;
    layOut();
    emit changed();
    choose(chosenRow() >= 0 ? chosenRow() : std::min(std::max(place, 0), rowCount() - 1));
}

void TableModel::layOut()
{
    constexpr qsizetype measuredRows = 200;
    constexpr qsizetype widestText = 30;
    constexpr qsizetype roomToType = 7;
    QList<QStringList> measured;
    QVariantList sums;
    for (const QStringList &row : m_figures.totals.isEmpty()
                                      ? QList<QStringList>()
                                      : QList<QStringList>{m_figures.totals} + m_figures.afterTotals) {
        measured << inWords(row);
        sums << measured.last();
    }
    for (const TableRow &row : m_rows.mid(0, measuredRows))
        measured << inWords(row.cells);

    QStringList headings;
    QList<int> widths;
    QList<int> traits;
    int titleColumn = 0;
    for (int shown = 0; shown < m_shown.size(); ++shown) {
        const FigureColumn &column = columnAt(shown);
        const bool isEditable = m_ways.editable.contains(column.name);
        qsizetype width = isEditable ? roomToType : 0;
        for (const QStringList &row : std::as_const(measured))
            width = std::max(width, std::min(widestText, row.value(shown).size()));
        headings << column.heading;
        // It never narrows, so that the columns stand still while someone types a search.
        widths << std::max(int(width), m_widths.value(shown));
        traits << (holdsNumbers(column) ? Number : 0) + (isEditable ? Editable : 0);
        titleColumn = column.name == u"name" ? shown : titleColumn;
    }
    if (std::tie(headings, widths, traits) != std::tie(m_headings, m_widths, m_traits)) {
        std::tie(m_headings, m_widths, m_traits, m_titleColumn) = std::tie(headings, widths, traits, titleColumn);
        emit laidOut();
    }
    if (std::exchange(m_sums, sums) != sums)
        emit summed();
}

void TableModel::sortRows(QList<TableRow> &rows) const
{
    if (m_ways.sort || sortColumn() < 0)
        return;
    const qsizetype index = m_shown.at(sortColumn());
    const bool isNumeric = holdsNumbers(columnAt(sortColumn()));
    QCollator collator(m_shop.rules.locale);
    collator.setNumericMode(true);
    const auto isBefore = [&](const QString &one, const QString &other) {
        return isNumeric ? one.toDouble() < other.toDouble() : collator.compare(one, other) < 0;
    };
    std::stable_sort(rows.begin(), rows.end(), [&](const TableRow &first, const TableRow &second) {
        const QString one = first.cells.value(index);
        const QString other = second.cells.value(index);
        // Those that lack the value come last either way.
        if (one.isEmpty() || other.isEmpty())
            return !one.isEmpty();
        return m_isDescending ? isBefore(other, one) : isBefore(one, other);
    });
}

Figures TableModel::figures() const
{
    Figures whole = m_figures;
    for (const TableRow &row : m_rows)
        whole.rows << row.cells;
    return whole;
}

QString TableModel::fileName() const
{
    return fileNameOf(m_figures);
}

int TableModel::sortColumn() const
{
    for (int shown = 0; shown < m_shown.size(); ++shown) {
        if (!m_sortName.isEmpty() && columnAt(shown).name == m_sortName)
            return shown;
    }
    return -1;
}

int TableModel::rowOf(const QString &key) const
{
    const auto found = std::ranges::find(m_rows, key, &TableRow::key);
    return found == m_rows.end() ? -1 : int(found - m_rows.begin());
}

void TableModel::choose(int row)
{
    if (row >= 0 && row < m_rows.size())
        m_chosenKey = m_rows.at(row).key;
    emit chosen();
}

void TableModel::sortBy(int column)
{
    if (column < 0 || column >= m_shown.size())
        return;
    m_isDescending = column == sortColumn() && !m_isDescending;
    m_sortName = columnAt(column).name;
    m_chosenKey.clear();
    if (m_ways.sort)
        m_ways.sort(m_sortName, m_isDescending);
    else
        showRows(m_figures, m_rows);
    emit changed();
}

bool TableModel::isTicked(const TableRow &row) const
{
    return std::ranges::all_of(keysToTick(row), [this](const QString &key) { return m_ticked.contains(key); });
}

void TableModel::tick(int row)
{
    if (row < 0 || row >= m_rows.size())
        return;
    const QStringList keys = keysToTick(m_rows.at(row));
    const QSet<QString> these(keys.begin(), keys.end());
    m_ticked = isTicked(m_rows.at(row)) ? m_ticked - these : m_ticked + these;
    rewordRows();
    emit changed();
}

void TableModel::tickAll()
{
    if (!m_ticked.isEmpty()) {
        untick();
        return;
    }
    for (const TableRow &row : std::as_const(m_rows)) {
        for (const QString &key : keysToTick(row))
            m_ticked << key;
    }
    rewordRows();
    emit changed();
}

void TableModel::untick()
{
    m_ticked.clear();
    rewordRows();
    emit changed();
}

bool TableModel::canEdit(int row, int column) const
{
    return row >= 0 && row < m_rows.size() && (m_traits.value(column) & Editable) != 0
           && !m_rows.at(row).locked.contains(columnAt(column).name);
}

QString TableModel::typedAt(int row, int column) const
{
    if (!canEdit(row, column))
        return {};
    QString cell = m_rows.at(row).cells.value(m_shown.at(column));
    if (!holdsNumbers(columnAt(column)))
        return cell;
    return isPlainNumber(cell) ? cell.replace(u'.', m_shop.format().decimalPoint()) : QString();
}

bool TableModel::edit(const QString &key, int column, const QString &typed)
{
    m_problem = problemOf([&] {
        if (!canEdit(rowOf(key), column))
            refuse(ErrorCode::Stale, tr("That row is no longer listed, so nothing was changed."));
        const FigureColumn edited = columnAt(column);
        const QString text = typed.trimmed();
        m_ways.edit(key, edited.name,
                    holdsNumbers(edited) && !text.isEmpty() ? must(m_shop.format().plainAmount(text)) : text);
    });
    emit changed();
    return m_problem.isEmpty();
}

void TableModel::dismiss()
{
    m_problem.clear();
    emit changed();
}

QStringList TableModel::inWords(const QStringList &cells) const
{
    QStringList words;
    for (const qsizetype index : m_shown) {
        const FigureColumn &column = m_figures.columns.at(index);
        const QString cell = cells.value(index);
        const QDate day =
            m_figures.runsInTime && column.name == u"name" ? QDate::fromString(cell, Qt::ISODate) : QDate();
        words << (day.isValid() ? weekdayAndDate(day, m_shop.rules.locale)
                  : holdsNumbers(column) && !isPlainNumber(cell)
                      ? cell
                      : oneLine(evertill::inWords(cell, column, m_shop.rules)));
    }
    return words;
}

QVariant TableModel::valueAt(int row, int role) const
{
    const TableRow &shown = m_rows.at(row);
    switch (TableRole(role)) {
    case TableRole::Cells:
        return inWords(shown.cells);
    case TableRole::Fold:
        return int(shown.fold);
    case TableRole::IsTicked:
        return isTicked(shown);
    case TableRole::Alarm:
        for (int column = 0; column < m_shown.size(); ++column) {
            if (columnAt(column).name == m_ways.alarming && shown.cells.value(m_shown.at(column)).startsWith(u'-'))
                return column;
        }
        return -1;
    }
    Q_UNREACHABLE();
}

} // namespace evertill
