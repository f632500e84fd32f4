#pragma once

#include "sync/server/ServerContext.h"

namespace evertill {

// Whether the server still has the history that a device knows. For use inside a transaction.

/// The mark of that log entry. Refuses with CursorExpired if the log no longer goes back to it; and with HistoryLost if
/// there is no such entry, or it has another mark than one `claimed`.
QString markAt(const ServerContext &context, const Device &device, qint64 cursor, const QString &claimed);

/// Refuses with CursorExpired if entries after `cursor` have been removed.
void checkRetained(const ServerContext &context, const Device &device, qint64 cursor);

/// Refuses with HistoryLost unless that entry has a verdict, and in it `changeId` unless that is 0. An empty `outboxId`
/// passes.
void checkSettled(const ServerContext &context, const Device &device, const QString &outboxId, qint64 changeId);

[[noreturn]] void refuseClone();

} // namespace evertill
