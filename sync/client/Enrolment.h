#pragma once

#include "sync/client/ServerLink.h"

namespace evertill {

/// Trades a one-time code for this device's token, and stores it. `claim` says on whose authority: "email" and
/// "password" for a new device, or "founding" for one that brings its own data to an empty tenant.
///
/// The device's secret is on disk before the request leaves, so after a lost reply the same code works again.
/// The device pins `pin` if that is given, and otherwise the certificate that the code names.
Result<> enrol(Replica &replica, Transport &transport, const QUrl &address, const QString &code, QJsonObject claim,
               std::optional<QByteArray> pin = {});

/// What a device that holds a tenant's data adds to its claim, to enrol again with a server that has forgotten it.
QJsonObject formerNumber(Transaction &transaction);

/// Stores the server's reply to an enrolment, and gives the token. Throws a Refusal if that makes no sense.
QString takeNumber(Transaction &transaction, const ServerLink &link, const QJsonObject &reply);

} // namespace evertill
