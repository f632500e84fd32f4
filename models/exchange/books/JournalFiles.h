#pragma once

#include "models/shop/books/Journal.h"

namespace evertill {

enum class JournalFormat { Csv, LocalCsv, Hledger, Datev };

/// Whole or not at all. A CSV whose name ends in .xlsx is a workbook. Throws a Refusal.
void writeJournal(const Journal &journal, JournalFormat format, const QString &path, Instant now);

} // namespace evertill
