#pragma once

#include <QList>
#include <QStringList>

namespace evertill {

struct FigureColumn
{
    enum class Kind { Text, Amount, Number, Percentage };

    /// For programs.
    QString name;
    QString heading;
    Kind kind = Kind::Text;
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
    /// The one that its chart shows.
    qsizetype chartedColumn = 0;
    /// Its rows are in order of time, and not of size.
    bool runsInTime = false;
};

} // namespace evertill
