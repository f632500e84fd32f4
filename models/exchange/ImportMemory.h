#pragma once

#include "models/exchange/ImportFile.h"
#include "sync/replica/database/Replica.h"

// A till remembers what the columns of the files that it imported held, for the next file that is laid out alike.

namespace evertill {

/// Adds what this till remembers, and whether the shop has products.
ImportOptions withEarlierImports(Transaction &transaction, ImportOptions options);
/// Replaces what is remembered of that file's layout with its chosenColumns().
void rememberColumns(Transaction &transaction, const ImportFile &file);

} // namespace evertill
