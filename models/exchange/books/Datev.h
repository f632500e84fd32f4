#pragma once

#include "models/shop/books/Journal.h"

namespace evertill {

/// A "Buchungsstapel" in DATEV's format EXTF 700, version 9, in Windows-1252. DATEV books a pair of accounts in each
/// row, so every posting is set against the clearing account, which each entry leaves at nothing. It throws a Refusal
/// that names what is missing.
QByteArray datevBatch(const Journal &journal, Instant now);

} // namespace evertill
