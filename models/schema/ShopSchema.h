#pragma once

#include "sync/protocol/Codes.h"
#include "sync/protocol/Entry.h"

namespace evertill {

/// The shop's tables, for the till's database and the server's alike.
const Schema &shopSchema();

/// The record of a store that comes into being when its first till joins.
Change newStoreRecord(const QString &storeId, const QString &storeCode);

} // namespace evertill
