#pragma once

#include <QString>

namespace evertill {

/// `text` as Qt Quick's styled text, with the words that `original` lacks in bold and underlined. Those that it has
/// lost are struck out if `showsLost`. Long unchanged stretches are shortened, and everything in the texts is escaped.
QString markedText(const QString &original, const QString &text, bool showsLost);

} // namespace evertill
