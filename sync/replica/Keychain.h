#pragma once

#include "sync/replica/DatabaseKey.h"

/// The operating system's keychain. These run an event loop while they wait, since the system may be asking the
/// user to unlock it, and belong on the main thread.
namespace evertill::keychain {

Result<DatabaseKey> read(const QString &entry);
/// Succeeds only once the key has been read back.
Result<> write(const QString &entry, const DatabaseKey &key);

} // namespace evertill::keychain
