#pragma once

#include "sync/server/api/Entities.h"

#include <stop_token>
#include <thread>

namespace evertill {

/// Carries out what is due of the schema's schedules, for every tenant, as an API key's writes would. Gives how many
/// records that was. One tenant's failure stops no other, and is given at the end. Any number of processes may run it.
Result<qint64> carryOutSchedules(const ServerContext &context, const std::stop_token &stop = {});

/// Runs that every minute, on a thread and a connection of its own, until it is destroyed.
std::jthread keepSchedules(const QString &databaseUrl, const Schema &schema,
                           const std::function<void(const Error &)> &failed);

} // namespace evertill
