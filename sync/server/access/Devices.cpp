#include "sync/server/access/Devices.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Secrets.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

namespace {

// As SQL on the table `devices`, where $2 is the time.
constexpr auto deviceAccess =
    "CASE WHEN revoked_at IS NULL THEN 'active' WHEN hands_in_until > $2 THEN 'handing_in' ELSE 'revoked' END";

} // namespace

QJsonArray listDevices(const ServerContext &context, const QString &tenantId, const QString &storeId)
{
    const PgRows rows = context.database.query(
        QString(
            "SELECT device_id, %1, label, store_code, (extract(epoch FROM last_seen_at) * 1000)::bigint, %2,"
            " release, array_to_json(abilities), number < 0, greatest(outbox_end - last_seq, 0), proof"
            " FROM devices WHERE tenant_id = $1 AND store_id = coalesce($3, store_id) ORDER BY number < 0, store_code, abs(number)")
            .arg(deviceName, deviceAccess),
        {tenantId, context.now(), storeId.isEmpty() ? QVariant() : storeId});
    QJsonArray devices;
    for (int row = 0; row < rows.size(); ++row) {
        devices.append(
            QJsonObject{{"device_id", rows.text(row, 0)},
                        {"name", rows.text(row, 1)},
                        {"label", rows.text(row, 2)},
                        {"store", rows.text(row, 3)},
                        {"last_seen_at", formatInstant(Instant(std::chrono::milliseconds(rows.number(row, 4))))},
                        {"access", rows.text(row, 5)},
                        {"release", textOrNull(rows.text(row, 6))},
                        {"abilities", fromJsonText(rows.text(row, 7).toUtf8())},
                        {"is_office", rows.flag(row, 8)},
                        {"waiting", rows.number(row, 9)},
                        {"proof", rows.isNull(row, 10) ? QJsonValue() : fromJsonText(rows.text(row, 10).toUtf8())}});
    }
    return devices;
}

void noteAbilities(const ServerContext &context, const Device &device, const QJsonObject &claim)
{
    constexpr qsizetype mostAbilities = 100;
    static const QRegularExpression word(R"(\A[\w.+-]{1,40}\z)");
    const QString release = claim.value(u"release").toString();
    const QStringList abilities = claim.value(u"abilities").toVariant().toStringList();
    if (abilities.size() > mostAbilities
        || !std::ranges::all_of(abilities + QStringList{release},
                                [](const QString &each) { return each.contains(word); }))
        refuse(
            ErrorCode::Invalid,
            QObject::tr("A \"release\", and each of at most %1 \"abilities\", is one short word.").arg(mostAbilities));
    context.database.query("UPDATE devices SET release = $3, abilities = $4 WHERE tenant_id = $1 AND device_id = $2"
                           " AND (release, abilities) IS DISTINCT FROM ($3, $4::text[])",
                           {device.tenantId, device.deviceId, release, abilities});
}

void noteProof(const ServerContext &context, const Device &device, const QJsonObject &proof)
{
    const QJsonValue total = proof.value(u"total");
    if (!Column{{}, ColumnType::Day}.accepts(proof.value(u"day")) || !total.isString() || total.toString().size() > 24
        || !decimal({}, 3).accepts(total))
        refuse(ErrorCode::Invalid, QObject::tr("A \"proof\" needs a \"day\" and a \"total\"."));
    const QJsonObject kept{{"day", proof.value(u"day")},
                           {"count", proof.value(u"count").toInteger()},
                           {"total", total},
                           {"agreed", proof.value(u"agreed").toBool()}};
    context.database.query("UPDATE devices SET proof = $3 WHERE tenant_id = $1 AND device_id = $2",
                           {device.tenantId, device.deviceId, QString::fromUtf8(toJsonText(kept))});
}

void changeDevice(const ServerContext &context, const Device &caller, const QJsonObject &edit)
{
    const QString id = edit.value(u"device_id").toString();
    const QString access = edit.value(u"access").toString();
    const auto set = [&](const QString &assignments, const QVariantList &values) {
        return !context.database
                    .query("UPDATE devices SET " + assignments + " WHERE tenant_id = $1 AND device_id = $2 RETURNING 1",
                           QVariantList{caller.tenantId, id} + values)
                    .isEmpty();
    };
    if (!isId(id) || !set("label = label", {}))
        refuse(ErrorCode::NotFound, QObject::tr("This shop has no such till."));
    if (edit.contains(u"label")) {
        if (!Column().accepts(edit.value(u"label")))
            refuse(ErrorCode::Invalid,
                   QObject::tr("A till's name can have at most %1 characters.").arg(limits::shortTextLength));
        set("label = $3", {edit.value(u"label").toString().simplified()});
    }
    if (!edit.contains(u"access"))
        return;
    if (!QStringList{"active", "revoked", "handing_in"}.contains(access))
        refuse(ErrorCode::Invalid, QObject::tr("\"access\" must be active, revoked or handing_in."));
    if (id == caller.deviceId && access != u"active")
        refuse(ErrorCode::Invalid, QObject::tr("A till cannot revoke itself. Do it from another."));
    set("revoked_at = $3, hands_in_until = $4",
        {access == u"active" ? QVariant() : context.now(),
         access == u"handing_in" ? formatInstant(context.environment.clock.now() + limits::handingInTime)
                                 : QVariant()});
}

Device authenticate(const ServerContext &context, const QString &token)
{
    const QStringList parts = token.split(u'.');
    const bool isToken = parts.size() == 3 && isId(parts[0]) && isId(parts[1]);
    const auto refuseUnknown = [] {
        refuse(
            ErrorCode::UnknownDevice,
            QObject::tr(
                "The server does not know this till. If the server has been restored from a backup, enrol the till again with a new code. It has kept everything and goes on selling."));
    };
    if (!isToken)
        refuseUnknown();
    context.database.actFor(parts[0]);
    static const QString statement =
        QString("SELECT store_id, %1, %2, vouched_entries > 0, last_seen_at < $5, last_seq,"
                " array_to_string(former_ids, ','), additions, last_change_id FROM devices, tenants"
                " WHERE devices.tenant_id = $1 AND tenants.tenant_id = $1 AND device_id = $3 AND token_hash = $4")
            .arg(deviceName, deviceAccess);
    const PgRows device = context.database.lookUp(
        statement, {parts[0], context.now(), parts[1], secretDigest(parts[2].toUtf8()),
                    formatInstant(context.environment.clock.now() - limits::contactRecordInterval)});
    if (device.isEmpty())
        refuseUnknown();

    if (device.flag(0, 4))
        context.database.queue("UPDATE devices SET last_seen_at = $3 WHERE tenant_id = $1 AND device_id = $2",
                               {parts[0], parts[1], context.now()});
    return {parts[0],
            parts[1],
            device.text(0, 0),
            device.text(0, 1),
            device.text(0, 2) != u"active",
            device.text(0, 2) == u"handing_in",
            device.flag(0, 3),
            false,
            device.number(0, 5),
            device.text(0, 6).split(u',', Qt::SkipEmptyParts),
            device.text(0, 7),
            device.number(0, 8)};
}

void refuseRevoked()
{
    refuse(
        ErrorCode::Revoked,
        QObject::tr(
            "An owner has revoked this till. It has kept everything. On another till, under Tills, an owner can collect its unsent sales or let it back in."));
}

} // namespace evertill
