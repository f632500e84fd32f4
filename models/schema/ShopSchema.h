#pragma once

#include "sync/protocol/Entry.h"

namespace evertill {

/// The shop's tables, for the till's database and the server's alike.
const Schema &shopSchema();

/// In capitals. It starts every receipt number of the store, so it is short and plain.
Result<QString> parseStoreCode(const QString &typed);

/// The record of a store that comes into being when its first till joins.
Change newStoreRecord(const QString &storeId, const QString &storeCode);

} // namespace evertill
