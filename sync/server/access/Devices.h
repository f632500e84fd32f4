#pragma once

#include "sync/server/postgres/ServerContext.h"

#include <QJsonArray>

namespace evertill {

// A tenant's enrolled devices. For use inside a transaction.

/// As SQL on the table `devices`.
constexpr auto deviceName =
    "CASE WHEN number < 0 THEN 'OFFICE' || number ELSE store_code || to_char(number, 'FM999999900') END";

/// Of that store, or of all. Each has "device_id", "name", "label", "store", "last_seen_at", "access", "is_office", how
/// many entries it still had "waiting" at its last push, and its last "proof" if it has sent one.
QJsonArray listDevices(const ServerContext &context, const QString &tenantId, const QString &storeId = {});

/// `edit` has a "device_id", and its new "label" or "access": "active", "revoked", or "handing_in", which lets a
/// revoked device push for a day.
void changeDevice(const ServerContext &context, const Device &caller, const QJsonObject &edit);

/// Also notes the contact, and keeps the connection to that tenant from here on. A token is
/// "<tenant id>.<device id>.<the device's secret>".
Device authenticate(const ServerContext &context, const QString &token);

[[noreturn]] void refuseRevoked();

/// Stores the "release" and the "abilities" that a device says it has.
void noteAbilities(const ServerContext &context, const Device &device, const QJsonObject &claim);

/// Stores what a device says of its last check of a day: the "day", its "count" and "total", and whether that "agreed".
void noteProof(const ServerContext &context, const Device &device, const QJsonObject &proof);

} // namespace evertill
