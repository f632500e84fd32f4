#pragma once

#include <QByteArray>
#include <QString>

#include <optional>

namespace evertill {

/// Crockford's base 32 in hyphenated groups, for codes that people copy by hand. A last partial symbol is dropped.
QString toBase32(const QByteArray &bytes, int groupSize);

/// Forgives case, spaces, hyphens, and O, I or L typed for 0 or 1. A last partial byte is filled with zero bits.
std::optional<QByteArray> fromBase32(const QString &code);

} // namespace evertill
