#pragma once

#include <QList>
#include <QString>

namespace evertill {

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

/// Each visible sheet as UTF-8 with commas, row for row. A number is given in full, or as a percentage or a date if it
/// is shown so; a formula by its last result. Throws a Refusal, also past either size.
QList<SheetText> readWorkbook(const QByteArray &bytes, qint64 mostUnpacked, qint64 mostText);

} // namespace evertill
