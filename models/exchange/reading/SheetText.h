#pragma once

#include <QList>
#include <QString>

namespace evertill {

/// A sheet of any kind of file, row for row, as UTF-8. A workbook's has commas between its cells; a number is given in
/// full, or as a percentage or a date if it is shown so, and a formula by its last result as that is shown.
struct SheetText
{
    QString name;
    QByteArray csv;
    /// The first cell that is merged with those below it, as in "B2:B4".
    QString merged;
};

/// Marks a cell that is a number for certain, although its text alone could also be thousands: "1.234". Unicode keeps
/// this one for such use.
constexpr char16_t certainNumber = 0xfdd0;

} // namespace evertill
