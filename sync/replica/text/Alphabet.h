#pragma once

#include <QVariantList>

#include <string_view>

namespace evertill {

class Sql;

// SQLite's NOCASE puts "Äpfel" after "Zucker". So each connection also has the collation ALPHABET, for ORDER BY. No
// index may use it: other programs, which lack it, could then neither check nor change the table.

/// Of two texts in UTF-8: below zero if `one` comes first. Accents count only between texts that are otherwise the
/// same, and the case of ASCII letters never does, as in NOCASE. Ñ follows N.
int compareAlphabetically(std::string_view one, std::string_view other);

/// " COLLATE …" for sorting `rows`, a table with any WHERE, by a column that has an index. ALPHABET reads them all
/// before it gives the first, so beyond `mostAlphabetical` rows the index's NOCASE stands in.
QString collationFor(Sql &sql, const QString &rows, const QVariantList &values = {});
constexpr int mostAlphabetical = 2000;

} // namespace evertill
