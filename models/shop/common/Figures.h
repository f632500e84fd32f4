#pragma once

#include <QDate>
#include <QList>
#include <QStringList>

namespace evertill {

struct FigureColumn
{
    enum class Kind { Text, Amount, Number, Percentage, Price };

    /// For programs.
    QString name;
    QString heading;
    Kind kind = Kind::Text;
    /// Its text is a day, as in "2026-03-14".
    bool isDay = false;
};

/// A report, ready to show or to export. Numbers are plain, as in "-1234.50", and empty where there is none.
struct Figures
{
    QString title;
    /// What the figures cover, and what they leave out.
    QString coverage;
    QList<FigureColumn> columns;
    QList<QStringList> rows;
    QStringList totals;
    /// The one that its chart shows. Negative for no chart.
    qsizetype chartedColumn = 0;
    /// Its rows are in order of time, and not of size.
    bool runsInTime = false;
    /// Rows that lead from the totals to the takings. They have the same columns.
    QList<QStringList> afterTotals;
    /// What they are of, for an export. With no first day, all history.
    QString store;
    QDate from;
    QDate to;
    /// The part of `coverage` that says which sales have not come, for an export.
    QString gaps;
};

} // namespace evertill
