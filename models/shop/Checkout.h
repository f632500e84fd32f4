#pragma once

#include "models/shop/SaleWriter.h"

namespace evertill {

/// Turns a basket into a sale. Its lines, taxes, payments, stock movements, receipt number and outbox entry commit
/// together with the clearing of the open basket, and are on the disk when this succeeds. Opens a shift if none is
/// open. A basket that is already a sale gives that sale and changes nothing.
Result<Sale> ringSale(Replica &replica, const Staff &staff, const Basket &basket, const QList<Tender> &tenders);

/// Whether the clock is so far from the till's own history that someone should look at it before a sale takes its date.
bool clockIsImplausible(Transaction &transaction);

} // namespace evertill
