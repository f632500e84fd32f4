#pragma once

#include <QStringList>

#include <optional>

namespace evertill {

/// Where a size stands among others: "XS" before "S", "2XL" after "XL", "9" before "10.5". Nothing for what is no size.
std::optional<qint64> sizeRank(const QString &size);
/// Sorted if all of them are sizes, and otherwise as they are.
QStringList inSizeOrder(QStringList sizes);

/// The two things that tell a variant from its family's others. Either may be empty.
struct SizeAndColour
{
    QString size;
    QString colour;

    /// From "Blue / M", "M, Blue", "M" or "Blue".
    static SizeAndColour of(const QString &variant);
    /// "Blue / M"
    QString toString() const;
};

} // namespace evertill
