#pragma once

#include <QString>

#include <optional>

namespace evertill {

/// What a cell's format says about its number.
struct NumberStyle
{
    bool isPercentage = false;
    bool isDate = false;
    /// Excel for the Mac used to count days from 1904.
    bool countsFrom1904 = false;
    /// Of a format such as 0000000000000, which puts leading zeros back.
    qsizetype width = 0;
    /// Negative if the format does not say.
    int decimals = -1;

    /// By Excel's code for it, such as "#,##0.00", or else by the number of one of Excel's own formats.
    static NumberStyle of(int id, const QString &custom);
    /// For files that keep the text that a number is shown as. Nothing if `shown` is not that number.
    static std::optional<NumberStyle> showing(double value, const QString &shown);

    /// As SheetText has it. A number that was typed keeps the decimals that its format hides, and a formula's does not.
    QString spell(double value, bool isFormula) const;
    /// Text that is no number comes back as it is.
    QString spell(const QString &stored, bool isFormula) const;
};

} // namespace evertill
