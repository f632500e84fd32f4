#include "models/shop/common/FigureWords.h"

#include "models/shop/common/DayNames.h"

namespace evertill {

namespace {

void forEachRow(Figures &figures, const std::function<void(QStringList &)> &visit)
{
    std::ranges::for_each(figures.rows, visit);
    std::ranges::for_each(figures.afterTotals, visit);
    if (!figures.totals.isEmpty())
        visit(figures.totals);
}

} // namespace

QString inWords(const QString &cell, const FigureColumn &column, const PricingRules &rules)
{
    using enum FigureColumn::Kind;
    if (const QDate day = column.isDay ? QDate::fromString(cell, Qt::ISODate) : QDate(); day.isValid())
        return dayInFigures(day, rules.locale);
    if (cell.isEmpty() || column.kind == Text)
        return cell;
    const MoneyFormat format = rules.format();
    return column.kind == Amount   ? format.amount(rules.currency.fromStored(cell))
           : column.kind == Price  ? format.price(UnitPrice::fromStored(cell))
           : column.kind == Number ? format.quantity(Quantity::fromStored(cell))
                                   : format.percent(Percent::fromStored(cell));
}

Figures inWords(Figures figures, const PricingRules &rules)
{
    forEachRow(figures, [&](QStringList &row) {
        for (qsizetype column = 0; column < row.size(); ++column)
            row[column] = inWords(row.at(column), figures.columns.at(column), rules);
    });
    return figures;
}

Figures withoutEmptyColumns(Figures figures)
{
    for (qsizetype column = figures.columns.size() - 1; column > 1; --column) {
        bool isEmpty = true;
        forEachRow(figures, [&](const QStringList &row) { isEmpty = isEmpty && row.at(column).isEmpty(); });
        if (isEmpty) {
            figures.columns.removeAt(column);
            forEachRow(figures, [&](QStringList &row) { row.removeAt(column); });
        }
    }
    return figures;
}

} // namespace evertill
