#pragma once

#include "sync/protocol/Result.h"

#include <QStringList>

#include <optional>

namespace evertill {

/// What a shop's own EAN-13 says of one piece.
struct ScaleLabel
{
    enum class Measure { Price, Kilograms, Count };

    Measure measure;
    /// A decimal string.
    QString value;
    /// The codes that its product may be stored under, the most exact first.
    QStringList productCodes;
};

/// How scales lay out their labels, which differs by country. Each pattern describes the twelve digits before the
/// check digit: a digit stands for itself, I for the item's number, C for a check digit over the value, and P, W or N
/// for a price, a weight in kilograms or a count, with a point where the decimals start. So "20IIIIICPP.PP".
class ScaleLayout
{
public:
    /// A country that countries() lists, or patterns separated by spaces. Empty reads no labels.
    static Result<ScaleLayout> parse(const QString &setting);
    static QStringList countries();

    /// Nothing if no pattern fits, or a check digit is wrong.
    std::optional<ScaleLabel> read(const QString &code) const;
    /// Whether an EAN-13 starts as the labels of one of the patterns do.
    bool claims(const QString &code) const;

private:
    QStringList m_patterns;
};

} // namespace evertill
