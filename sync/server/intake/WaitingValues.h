#pragma once

#include "sync/protocol/Entry.h"
#include "sync/server/postgres/ServerContext.h"

namespace evertill {

// A restore takes away the columns that a tenant added after the backup, and the entries that come back still have
// them. Those entries apply without, and the values wait until their column is added again.

struct WaitingValue
{
    QString table;
    QString field;
    QString rowId;
    QJsonValue value;
};

/// Takes the tenant's own columns that `schema` lacks out of the entry's records, and gives the values that it sets.
QList<WaitingValue> takeWaitingValues(QJsonObject &entry, const Schema &schema);

// These two are for the holder of the tenant's lock.

/// Of two values for one field, the one with the later stamp stays.
void keepWaitingValues(const ServerContext &context, const Device &device, Stamp stamp,
                       const QList<WaitingValue> &values);
/// Gives their records the values for which the context's schema now has a fitting column.
void applyWaitingValues(const ServerContext &context, const QString &tenantId);

} // namespace evertill
