#pragma once

#include <QString>

#include <optional>

namespace evertill {

// A product's unit is whatever the shop typed or imported, in any language: "kg", "Kilo", "кг", "公斤", "per kg".

/// Whether it is a weight, a volume, a length or a time. Whatever has another unit, or none, is sold by the piece.
bool isMeasure(const QString &unit);
bool isWeight(const QString &unit);
/// How far the point moves from kilograms to a metric weight: 0 for "kg", 1 for "100 g", and 3 for "g".
std::optional<int> placesBelowKilogram(const QString &unit);
/// The weight of a metric unit, a pound or an ounce. "Pfund" and "libra" differ by country, and so have none.
std::optional<qint64> nanogramsIn(const QString &unit);

} // namespace evertill
