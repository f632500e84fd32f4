#include "models/shop/staff/People.h"

#include "models/shop/common/Stores.h"
#include "models/shop/staff/Audit.h"
#include "models/shop/staff/CredentialCache.h"
#include "models/shop/staff/Pins.h"
#include "sync/client/ServerLink.h"
#include "sync/client/SyncStatus.h"
#include "sync/replica/inbox/Inbox.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

QJsonObject editToJson(const PersonEdit &edit)
{
    QJsonObject json{{"staff_id", edit.id}};
    for (const auto &[name, text] : {std::pair{"name", edit.name}, {"email", edit.email}, {"role", edit.role}}) {
        if (text)
            json.insert(QLatin1String(name), *text);
    }
    if (edit.password)
        json.insert(u"verifier", passwordVerifier(*edit.password));
    if (edit.pin)
        json.insert(u"pin_verifier", edit.pin->isEmpty() ? QString() : pinVerifier(*edit.pin));
    if (edit.revoked)
        json.insert(u"revoked", *edit.revoked);
    return json;
}

QJsonArray storeIdsOf(Transaction &transaction, const QStringList &codes)
{
    const QList<ListLine> stores = listStores(transaction);
    QJsonArray ids;
    for (const QString &code : codes) {
        const auto found = std::ranges::find(stores, code.trimmed().toUpper(), &ListLine::figure);
        if (found == stores.end())
            refuse(ErrorCode::NotFound, QObject::tr("This shop has no store \"%1\".").arg(code.left(40)));
        if (!ids.contains(found->key))
            ids.append(found->key);
    }
    return ids;
}

void putRecord(Transaction &transaction, EntryWriter &entry, QStringView table, const QString &id, Row fields)
{
    if (transaction.rows.find(table, id)) {
        entry.update(table, id, fields);
    } else {
        fields.insert(u"id", id);
        entry.insert(table, fields);
    }
}

/// The entry waits in the outbox with the rest of the shop's history, in case it ever joins a server.
void changeAlone(Transaction &transaction, const Actor &actor, const QJsonObject &edit)
{
    const Row person =
        editedPerson(transaction.rows.select(staffTable, ""), edit, actor, transaction.environment.clock.now());
    const Staff changed{
        .id = person.value(u"id").toString(), .email = person.value(u"email").toString(), .role = roleOf(person)};
    EntryWriter::record(transaction, actor.id, "staff", [&](EntryWriter &entry) {
        Row fields;
        for (const QString name : {"name", "email", "role", "changed_by", "store_ids", "deleted_at"})
            fields.insert(name, person.contains(name) ? person.value(name) : QJsonValue());
        putRecord(transaction, entry, staffTable, changed.id, fields);
        if (edit.contains(u"pin_verifier"))
            putRecord(transaction, entry, pinsTable, pinRowId(changed.id, transaction.meta.text(LocalMeta::StoreId)),
                      {{"staff_id", changed.id}, {"verifier", textOrNull(edit.value(u"pin_verifier").toString())}});
    });
    if (edit.contains(u"verifier"))
        CredentialCache(transaction).renew(changed, edit.value(u"verifier").toString());
    else
        CredentialCache(transaction).changeEmail(changed.id, changed.email);
}

/// They will come again in the log. This only spares the wait.
void takeChangedRows(Transaction &transaction, const QJsonArray &changes)
{
    for (const auto &change : changes) {
        const Table &table = transaction.rows.schema().table(
            change.toObject().value(u"table") == pinsTable.toString() ? pinsTable : staffTable);
        const Row row = change.toObject().value(u"row").toObject();
        const QString storeId = transaction.meta.text(LocalMeta::StoreId);
        if (table.check(row, Table::Unknown::Ignore) && row.value(u"store_id").toString(storeId) == storeId)
            Inbox().apply(transaction, table, row);
    }
}

} // namespace

QString Person::describe() const
{
    if (isRevoked)
        return QObject::tr("Revoked");
    QString ways =
        email.isEmpty() ? QObject::tr("no PIN in this store") : QObject::tr("password, no PIN in this store");
    if (hasPin)
        ways = pinIsLocked       ? QObject::tr("PIN locked on this till")
               : email.isEmpty() ? QObject::tr("PIN")
                                 : QObject::tr("PIN and password");
    return dotted(
        {roleInWords(role), stores.isEmpty() ? QString() : QObject::tr("only in %1").arg(stores.join(", ")), ways});
}

QList<Person> listPeople(Transaction &transaction)
{
    const QList<PinHolder> holders = pinHolders(transaction, Role::Nobody);
    const QList<ListLine> stores = listStores(transaction);
    QList<Person> people;
    for (const Row &row :
         transaction.rows.select(staffTable, "ORDER BY deleted_at IS NOT NULL, name COLLATE ALPHABET, id")) {
        const auto text = [&](QStringView column) { return row.value(column).toString(); };
        const auto holder = std::ranges::find(holders, text(u"id"), &PinHolder::id);
        people << Person{text(u"id"),
                         text(u"name"),
                         text(u"email"),
                         parseRole(text(u"role")),
                         isDeleted(row),
                         holder != holders.end(),
                         holder != holders.end() && holder->isLocked};
        for (const QString &id : storesOf(row)) {
            const auto store = std::ranges::find(stores, id, &ListLine::key);
            people.last().stores << (store == stores.end() ? id : store->figure);
        }
    }
    return people;
}

Result<Person> changePerson(Replica &replica, Transport &transport, const Staff &staff, const PersonEdit &edit)
{
    return attempt([&] {
        must(replica.read([&](Transaction &transaction) {
            staff.mustBe(edit.id == staff.id ? Role::Bookkeeper : Role::Manager, transaction,
                         QObject::tr("change the staff"));
        }));
        QJsonObject json = editToJson(edit);
        if (edit.stores)
            json.insert(u"store_ids", must(replica.read([&](Transaction &transaction) {
                            return storeIdsOf(transaction, *edit.stores);
                        })));
        if (!edit.pinStore.isEmpty())
            json.insert(u"pin_store_id", must(replica.read([&](Transaction &transaction) {
                                             return storeIdsOf(transaction, {edit.pinStore});
                                         })).at(0));
        if (must(replica.read(SyncStatus::read)).joined) {
            const QJsonObject reply = askServerAs(staff, replica, transport, "/staff", json);
            must(replica.write(
                [&](Transaction &transaction) { takeChangedRows(transaction, reply.value(u"changes").toArray()); }));
            // So that their new password works offline here.
            if (edit.id == staff.id && edit.password)
                std::ignore = signIn(replica, transport, edit.email.value_or(staff.email), *edit.password);
        } else {
            must(replica.write([&](Transaction &transaction) {
                changeAlone(transaction,
                            {staff.id, roleNow(transaction, staff.id), storesOfPerson(transaction, staff.id)}, json);
            }));
        }
        const QList<Person> people = must(replica.read(listPeople));
        const auto changed = std::ranges::find(people, edit.id, &Person::id);
        return changed == people.end() ? Person{edit.id} : *changed;
    });
}

Result<Staff> resetPassword(Replica &replica, const QString &recoveryCode, const QString &email,
                            const QString &password)
{
    // Slow by design, and so not inside the write.
    const Result<QString> verifier = attempt([&] { return passwordVerifier(password); });
    return replica.write([&](Transaction &transaction) {
        if (SyncStatus::read(transaction).joined)
            refuse(
                ErrorCode::Denied,
                QObject::tr(
                    "This shop has a server. Another owner can give you a new password under People, and so can whoever runs the server, with evertill-server reset-password."));
        if (must(DatabaseKey::fromRecoveryCode(recoveryCode)).fingerprint() != replica.source().key.fingerprint())
            refuse(ErrorCode::WrongKey, QObject::tr("That is not this till's recovery code."));
        const Row owner = transaction.rows.select(staffTable, "WHERE email = ?", {normalEmail(email)}).value(0);
        if (roleOf(owner) != Role::Owner)
            refuse(ErrorCode::Denied,
                   QObject::tr("%1 is not an owner of this shop. An owner can give anyone else a new password.")
                       .arg(email));
        Staff staff{owner.value(u"id").toString(), normalEmail(email), owner.value(u"name").toString(), Role::Owner,
                    true};
        changeAlone(transaction, {staff.id, staff.role}, {{"staff_id", staff.id}, {"verifier", must(verifier)}});
        audit::record(transaction, staff.id, {audit::passwordReset});
        return staff;
    });
}

QJsonObject askServerAs(const Staff &staff, Replica &replica, Transport &transport, const QString &route,
                        QJsonObject body)
{
    body.insert(u"staff_token", staff.token);
    Result<QJsonObject> reply = must(ServerLink::of(replica, transport)).post(route, toJsonText(body));
    if (!reply && reply.error().meansTryLater())
        reply.error().message =
            QObject::tr("Staff, tills and keys can only be changed online.") + u' ' + reply.error().message;
    return must(std::move(reply));
}

} // namespace evertill
