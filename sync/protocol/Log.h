#pragma once

#include "sync/protocol/Result.h"

/// The category "evertill", which is silent unless a program turns it on. A log may be sent to a stranger, so it holds
/// no words of the shop's or its people's.
namespace evertill {

void logEvent(const QString &what);
/// Gives the kind of failure, and its message only if that is about a disk, a key's keeper or the network.
void logFailure(const char *what, const Error &error);

} // namespace evertill
