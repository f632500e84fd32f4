#pragma once

#include "sync/server/intake/ChangeBatch.h"

// The flags that the engine itself raises.

namespace evertill {

/// Puts a rejected entry before the store's managers, whole unless it is very large.
void flagRejected(ChangeBatch &batch, const ServerContext &context, const Device &device, const QJsonObject &entry,
                  const Verdict &verdict);

/// About the device, unless the store has an open flag of that kind: about any device, or with `perDevice` this one.
void flagOnce(ChangeBatch &batch, const ServerContext &context, const Device &device, const QString &kind,
              bool perDevice);

/// If the clock that the device reports, or the stamp of one of its entries, is far out. Once a day at most, and not
/// while an earlier one waits.
void flagWrongClock(ChangeBatch &batch, const ServerContext &context, const Device &device, const QString &deviceTime,
                    const QList<const Incoming *> &entries);

} // namespace evertill
