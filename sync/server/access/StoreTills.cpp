#include "sync/server/access/StoreTills.h"

#include "sync/server/access/Devices.h"
#include "sync/server/intake/ChangeBatch.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

std::map<QString, Signer> signersInStore(const ServerContext &context, const Device &caller)
{
    const PgRows rows = context.database.query(
        QString(
            "SELECT device_id, %1, revoked_at IS NOT NULL, array_to_string(former_ids, ','), public_key FROM devices"
            " WHERE tenant_id = $1 AND store_id = $2 AND public_key IS NOT NULL")
            .arg(deviceName),
        {caller.tenantId, caller.storeId});
    std::map<QString, Signer> signers;
    for (int row = 0; row < rows.size(); ++row)
        signers[rows.text(row, 0)] = {{.tenantId = caller.tenantId,
                                       .deviceId = rows.text(row, 0),
                                       .storeId = caller.storeId,
                                       .name = rows.text(row, 1),
                                       .isRevoked = rows.flag(row, 2),
                                       .isHandingIn = rows.flag(row, 2),
                                       .formerIds = rows.text(row, 3).split(u',', Qt::SkipEmptyParts)},
                                      QByteArray::fromHex(rows.text(row, 4).toLatin1())};
    return signers;
}

void announceDevice(const ServerContext &context, const Device &device, const QJsonObject &claim)
{
    static const QRegularExpression key(R"(\A[0-9a-f]{64}\z)");
    static const QRegularExpression address(R"(\A[\w.:\[\]-]{3,60}\z)");
    const QStringList addresses = claim.value(u"addresses").toString().split(u' ', Qt::SkipEmptyParts);
    if (!claim.value(u"public_key").toString().contains(key) || addresses.size() > limits::addressesPerDevice
        || !std::ranges::all_of(addresses, [](const QString &each) { return each.contains(address); }))
        refuse(ErrorCode::Invalid,
               QObject::tr("A \"public_key\" has 64 hex digits, and \"addresses\" at most %1 of the form HOST:PORT.")
                   .arg(limits::addressesPerDevice));
    lockTenant(context.database, device.tenantId);
    context.database.query(
        "UPDATE devices SET public_key = $3, addresses = $4 WHERE tenant_id = $1 AND device_id = $2",
        {device.tenantId, device.deviceId, claim.value(u"public_key").toString(), addresses.join(u' ')});
    publishDevice(context, device.tenantId, device.deviceId);
}

bool publishDevice(const ServerContext &context, const QString &tenantId, const QString &deviceId)
{
    lockTenant(context.database, tenantId);
    const PgRows found = context.database.query(
        QString("SELECT store_id, %1, public_key, revoked_at IS NOT NULL, addresses, (SELECT json_agg(staff_id ORDER BY"
                " staff_id) FROM device_sign_ins WHERE tenant_id = $1 AND device_id = $2) FROM devices"
                " WHERE tenant_id = $1 AND device_id = $2 AND public_key IS NOT NULL")
            .arg(deviceName),
        {tenantId, deviceId});
    if (found.isEmpty())
        return false;
    Row row{
        {"id", deviceId}, {"store_id", found.text(0, 0)}, {"name", found.text(0, 1)}, {"public_key", found.text(0, 2)}};
    setField(row, "revoked", found.flag(0, 3) ? true : QJsonValue());
    setField(row, "addresses", textOrNull(found.text(0, 4)));
    setField(row, "signed_in", fromJsonText(found.text(0, 5).toUtf8()));

    const Table &tills = context.schema.table(tillsTable);
    ChangeBatch batch(context, {tenantId, deviceId, found.text(0, 0)});
    const Row held = batch.find(tills, deviceId).value_or(Row());
    if (std::ranges::all_of(tills.columns,
                            [&](const Column &column) {
                                return column.isBookkeeping
                                       || column.same(held.value(column.name), row.value(column.name));
                            })
        && !held.isEmpty())
        return false;
    batch.put(tills, row);
    batch.write();
    return true;
}

} // namespace evertill
