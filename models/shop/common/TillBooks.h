#pragma once

#include "models/schema/balances/BalanceQueries.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// For the queries that a till shares with the server. It lasts as long as `transaction`.
Books booksOf(Transaction &transaction);

} // namespace evertill
