#include "sync/client/Enrolment.h"

#include "sync/client/SyncStatus.h"
#include "sync/protocol/Codes.h"
#include "sync/protocol/Entry.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/database/ServerTime.h"
#include "sync/replica/outbox/Replay.h"
#include "sync/replica/recovery/IdentityFile.h"

#include <QJsonArray>

namespace evertill {

Result<> enrol(Replica &replica, Transport &transport, const QUrl &address, const QString &code, QJsonObject claim,
               std::optional<QByteArray> pin)
{
    if (!pin)
        pin = pinInCode(code);
    return attempt([&] {
        claim.insert(u"code", code);
        must(replica.write([&](Transaction &transaction) {
            LocalMeta &meta = transaction.meta;
            if (meta.text(LocalMeta::DeviceSecret).isEmpty())
                meta.set(LocalMeta::DeviceSecret, QString::fromLatin1(randomSecret(32).toHex()));
            claim.insert(u"device_id", meta.text(LocalMeta::DeviceId));
            claim.insert(u"secret", meta.text(LocalMeta::DeviceSecret));
        }));

        const ServerLink link(transport, replica.environment().clock, address, {}, *pin);
        const QJsonObject reply = must(link.post("/devices/enrol", toJsonText(claim)));
        must(replica.write([&](Transaction &transaction) {
            LocalMeta &meta = transaction.meta;
            meta.set(LocalMeta::ServerUrl, address.toString());
            meta.set(LocalMeta::ServerPin, QString::fromLatin1(pin->toHex()));
            takeNumber(transaction, link, reply);
            // The founder needs no snapshot: the log from its start is all there is.
            if (claim.contains(u"founding") && !claim.contains(u"former")) {
                meta.set(LocalMeta::CursorSchema, replica.schema().syncedHash());
                meta.set(LocalMeta::CursorTables, replica.schema().syncedNames());
            }
            recordContact(transaction, {});
            noteServerTime(transaction, link.serverTime());
        }));
        writeIdentityFile(replica);
    });
}

QJsonObject formerNumber(Transaction &transaction)
{
    const LocalMeta &meta = transaction.meta;
    QJsonArray staff;
    for (const Row &person : transaction.rows.select(staffTable, {}))
        staff.append(person.value(u"id"));
    return {{"former", QJsonObject{{"store_id", meta.text(LocalMeta::StoreId)},
                                   {"store_code", meta.text(LocalMeta::StoreCode)},
                                   {"number", meta.number(LocalMeta::DeviceNumber)},
                                   {"staff", staff},
                                   {"can_move", true}}},
            {"former_tokens", QJsonArray::fromStringList(meta.list(LocalMeta::FormerTokens))}};
}

QString takeNumber(Transaction &transaction, const ServerLink &link, const QJsonObject &reply)
{
    const auto field = [&](QStringView name) { return reply.value(name).toString(); };
    const qint64 number = reply.value(u"number").toInteger();
    if (!isId(field(u"tenant_id")) || !isId(field(u"store_id")) || field(u"store_code").isEmpty() || number == 0)
        link.refuseReply(QObject::tr("no tenant, store or till number"));

    LocalMeta &meta = transaction.meta;
    QString token =
        QStringList{field(u"tenant_id"), meta.text(LocalMeta::DeviceId), meta.text(LocalMeta::DeviceSecret)}.join(u'.');
    // A restored server may have opened its store anew, for another device.
    if (const QString held = meta.text(LocalMeta::StoreId); !held.isEmpty() && held != field(u"store_id"))
        moveToStore(transaction, field(u"store_id"));
    // Whoever shows the store shows the device's number in it too.
    transaction.sql.noteWritten("stores");
    meta.set(LocalMeta::TenantId, field(u"tenant_id"));
    meta.set(LocalMeta::StoreId, field(u"store_id"));
    meta.set(LocalMeta::StoreCode, field(u"store_code"));
    meta.set(LocalMeta::DeviceNumber, number);
    meta.set(LocalMeta::DeviceToken, token);
    return token;
}

} // namespace evertill
