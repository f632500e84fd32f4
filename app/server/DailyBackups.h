#pragma once

#include <QString>
#include <thread>

namespace evertill {

/// For a computer with no timer of its own. Every ten minutes it sees whether the last backup in `folder` is a day old,
/// and if so runs "backup --keep". A server that no till has joined is not backed up.
std::jthread backUpDaily(const QString &dataFolder, const QString &databaseUrl, const QString &folder);

} // namespace evertill
