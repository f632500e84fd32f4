#pragma once

#include "models/retail/balances/Balance.h"
#include "models/shop/common/Document.h"
#include "sync/replica/database/Replica.h"

namespace evertill {

/// statementOf(), as it is sent to the customer.
Document statementDocument(Transaction &transaction, const BalanceRef &balance, QDate from, QDate to);

} // namespace evertill
