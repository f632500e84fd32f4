#pragma once

#include "sync/protocol/Result.h"

namespace evertill {

/// Reads the numbers of one file as people write them: "£1,234.50", "1.234,50 €", "(3)". Whether "1,234" has decimals
/// is decided by the file's other numbers, and never guessed.
class SheetNumbers
{
public:
    /// In a file whose cells a semicolon separates, a point is not taken on trust.
    explicit SheetNumbers(char separator) : m_pointIsUsual(separator != ';') {}

    /// Give it every number of the file before reading any.
    void learnFrom(const QString &cell);
    /// The cell in the form "-1234.5". Text that is no number comes back as it is, for the caller to refuse.
    Result<QString> plain(const QString &cell) const;

private:
    bool m_pointIsUsual;
    bool m_sawDecimalPoint = false;
    bool m_sawDecimalComma = false;
};

} // namespace evertill
