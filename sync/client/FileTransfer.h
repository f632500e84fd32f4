#pragma once

#include "sync/client/ServerLink.h"

namespace evertill {

// Files travel apart from the change log, and outside a cycle. These throw a Refusal on failure.

/// Sends one waiting file, unless an outbox entry waits too: those go first. Says whether it sent one.
bool sendNextFile(Replica &replica, const ServerLink &link);

/// From the device if it has the file, and otherwise from the server. NotFound if its maker has not sent it yet.
QByteArray fetchFile(Replica &replica, Transport &transport, const QString &hash);

/// Writes what fetchFile() gives to the disk.
void saveFileTo(Replica &replica, Transport &transport, const QString &hash, const QString &path);

} // namespace evertill
