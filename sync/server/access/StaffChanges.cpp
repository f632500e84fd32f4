#include "sync/server/access/StaffChanges.h"

#include "sync/protocol/Secrets.h"
#include "sync/server/intake/ChangeBatch.h"
#include "sync/server/postgres/TableRows.h"

#include <QObject>

namespace evertill {

namespace {

QList<Row> everyoneOf(const ServerContext &context, const QString &tenantId)
{
    const Table &table = context.schema.table(staffTable);
    const PgRows rows = context.database.query(selectAll(table) + "WHERE tenant_id = $1", {tenantId});
    if (!context.database
             .query("SELECT FROM devices WHERE tenant_id = $1 AND vouched_entries > 0 AND revoked_at IS NULL",
                    {tenantId})
             .isEmpty())
        refuse(ErrorCode::Invalid,
               QObject::tr("The shop's first till is still sending its history. Try again once it has synced."));
    QList<Row> people;
    for (int index = 0; index < rows.size(); ++index)
        people << rowAt(table, rows, index);
    return people;
}

void writeAccount(const ServerContext &context, const QString &tenantId, const Row &person, const QString &verifier)
{
    const auto orNull = [](const QString &text) { return text.isEmpty() ? QVariant() : text; };
    context.database.query(
        "INSERT INTO accounts AS held (tenant_id, staff_id, role, email, verifier) VALUES ($1, $2, $3, $4, $5)"
        " ON CONFLICT (tenant_id, staff_id) DO UPDATE SET role = $3, email = $4,"
        " verifier = CASE WHEN $4 IS NOT NULL THEN coalesce($5, held.verifier) END",
        {tenantId, person.value(u"id").toString(), roleName(roleOf(person)), orNull(person.value(u"email").toString()),
         orNull(verifier)});
}

QString storeOfPin(const ServerContext &context, const Device &device, const Actor &actor, const QJsonObject &edit)
{
    QString storeId = edit.value(u"pin_store_id").toString(device.storeId);
    if (storeId == device.storeId)
        return storeId;
    if (actor.role != Role::Owner)
        refuse(ErrorCode::Denied, QObject::tr("Only an owner can set a PIN for another store."));
    if (!isId(storeId)
        || context.database
               .query("SELECT FROM store_codes WHERE tenant_id = $1 AND store_id = $2", {device.tenantId, storeId})
               .isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("This shop has no store \"%1\".").arg(storeId.left(40)));
    return storeId;
}

} // namespace

QJsonArray changeStaff(const ServerContext &context, const Device &device, const Actor &actor, const QJsonObject &edit)
{
    ChangeBatch batch(context, device);
    const Table &staff = context.schema.table(staffTable);
    Row person = editedPerson(everyoneOf(context, device.tenantId), edit, actor, context.environment.clock.now());
    const QString id = person.value(u"id").toString();
    if (edit.contains(u"verifier") || batch.find(staff, id).value_or(Row()).value(u"email") != person.value(u"email")) {
        person.insert(u"password_since", batch.nextChangeId());
        context.database.query("UPDATE device_sign_ins SET token_hash = NULL WHERE tenant_id = $1 AND staff_id = $2",
                               {device.tenantId, id});
    }
    writeAccount(context, device.tenantId, person, edit.value(u"verifier").toString());

    QJsonArray written{QJsonObject{{"table", staff.name}, {"row", batch.put(staff, person)}}};
    if (edit.contains(u"pin_verifier")) {
        const QString storeId = storeOfPin(context, device, actor, edit);
        Row pin{{"id", pinRowId(id, storeId)}, {"store_id", storeId}, {"staff_id", id}};
        setField(pin, "verifier", textOrNull(edit.value(u"pin_verifier").toString()));
        written << QJsonObject{{"table", pinsTable.toString()},
                               {"row", batch.put(context.schema.table(pinsTable), pin)}};
    }
    batch.write();
    return written;
}

void resetOwnersPassword(const ServerContext &context, const QString &tenantId, const QString &email,
                         const QString &password)
{
    lockTenant(context.database, tenantId);
    const PgRows owner =
        context.database.query("SELECT staff_id FROM accounts WHERE tenant_id = $1 AND email = $2 AND role = $3",
                               {tenantId, normalEmail(email), roleName(Role::Owner)});
    if (owner.isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("That tenant has no owner with the email %1.").arg(email));
    changeStaff(context, {tenantId}, {{}, Role::Owner},
                {{"staff_id", owner.text(0, 0)}, {"verifier", passwordVerifier(password)}});
    context.database.query("DELETE FROM guesses WHERE tenant_id = $1", {tenantId});
}

} // namespace evertill
