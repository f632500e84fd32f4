#pragma once

#include "models/retail/Sale.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// Says that one of a finished sale's payments was really made by the method of `tender`: cash, a card taken by hand or
/// a named tender. It takes a manager. The sale stays as it was; its shift, the reports and later refunds follow the
/// change.
Result<Sale> changeTender(Replica &replica, const Staff &staff, const QString &saleId, const QString &paymentId,
                          const Tender &tender, const QString &reason, const Approver &approver = {});

/// Whether that payment is of a kind that changeTender() takes.
bool canChangeTender(const Payment &payment);

} // namespace evertill
