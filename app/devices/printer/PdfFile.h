#pragma once

#include <QPageSize>
#include <QPainter>
#include <QPdfWriter>
#include <functional>

namespace evertill {

/// Writes a file whole or not at all. The page's dots are tenths of a millimetre, and it has no margins. Throws a
/// Refusal, as `draw` may.
void writePdfFile(const QString &path, QPageSize::PageSizeId paper,
                  const std::function<void(QPdfWriter &, QPainter &)> &draw);

} // namespace evertill
