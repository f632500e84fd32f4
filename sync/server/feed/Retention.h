#pragma once

#include "sync/server/postgres/ServerContext.h"

#include <chrono>
#include <thread>

namespace evertill {

struct Tidied
{
    qint64 tenants = 0;
    qint64 logEntries = 0;
    qint64 tombstones = 0;
};

/// Removes the log entries that are older than `kept`, and the records that were deleted before then, in short
/// transactions. It does each tenant that has not had this for `interval`, so any number of processes may run it.
///
/// A deleted record stays while it is in a conflict or names its successor, and people always stay.
Result<Tidied> tidyTenants(const ServerContext &context, std::chrono::days kept, std::chrono::hours interval,
                           const std::stop_token &stop = {});

/// Runs tidyTenants() for each tenant once a day, on a thread and a connection of its own, until it is destroyed.
std::jthread tidyDaily(const QString &databaseUrl, const Schema &schema, std::chrono::days kept,
                       const std::function<void(const Error &)> &failed);

} // namespace evertill
