#pragma once

#include <QStringList>

#include <functional>

namespace evertill {

/// Calls `visit` with each row of UTF-8 and its number as a spreadsheet shows it, until `visit` returns false. Gives
/// the number of the row in which a quote opens and never closes, or 0.
int readCsv(const QByteArray &text, char separator, const std::function<bool(int, const QStringList &)> &visit);

} // namespace evertill
