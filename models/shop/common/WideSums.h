#pragma once

#include <QString>

// A quantity times a unit price can pass 64 bits, so a report adds up in 128 and narrows each figure at the end.

namespace evertill {

__extension__ using Wide = __int128;

/// A whole number from SQL, or 0 for none. Throws a Refusal for the float that SQLite makes of an overflow.
Wide parseWide(QStringView text);
/// Half away from zero. `by` is positive.
Wide dividedRounding(Wide amount, Wide by);
/// Throws a Refusal past the 18 digits that the till can show.
qint64 narrowed(Wide figure);

} // namespace evertill
