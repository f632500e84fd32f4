#pragma once

#include "sync/replica/database/DatabaseKey.h"

/// The operating system's keychain. These run an event loop while they wait, since the system may be asking the
/// user to unlock it, and belong on the main thread.
namespace evertill::keychain {

/// Long enough to type a password into the system's unlock prompt.
constexpr std::chrono::seconds usualPatience{90};

/// `backend` is what write() gave. If it is empty, both the desktop's own keychain and KWallet are tried.
Result<DatabaseKey> read(const QString &entry, const QString &backend,
                         std::chrono::milliseconds patience = usualPatience);
/// Succeeds only once the key has been read back. Gives the backend that took it: "kwallet" or "secret-service".
Result<QString> write(const QString &entry, const DatabaseKey &key);

} // namespace evertill::keychain
