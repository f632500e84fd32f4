#pragma once

#include "models/shop/customers/Customers.h"

namespace evertill {

// Tills that are offline can each add the same person.

struct CustomerPair
{
    /// The one that stays, if they are made one.
    Customer first;
    Customer second;
};

/// Customers who share an email address, a phone number or a member's card; or a name, where nothing else tells them
/// apart. It leaves out those that a manager has decided on, and reads every customer.
QList<CustomerPair> likelyDoubles(Transaction &transaction, qsizetype count);

/// For a manager. Their balances and histories count as one from then on, also for what offline tills still add to
/// either. The one that was added first stays, gains the details that it lacks and the higher credit limit, and is
/// given. It cannot be undone.
Result<Customer> makeCustomersOne(Replica &replica, const Staff &staff, const QString &oneId, const QString &otherId);

/// For a manager. They are not suggested again.
Result<> keepCustomersApart(Replica &replica, const Staff &staff, const QString &oneId, const QString &otherId);

} // namespace evertill
