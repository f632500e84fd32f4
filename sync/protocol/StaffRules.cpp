#include "sync/protocol/StaffRules.h"

#include "sync/protocol/Limits.h"
#include "sync/protocol/Secrets.h"

#include <QJsonArray>
#include <QObject>
#include <QRegularExpression>
#include <QUuid>

namespace evertill {

namespace {

void checkEditForm(const QJsonObject &edit)
{
    bool fits =
        isId(edit.value(u"staff_id").toString()) && (!edit.contains(u"revoked") || edit.value(u"revoked").isBool());
    for (const QString name : {"name", "email", "role", "pin_verifier"})
        fits = fits && (!edit.contains(name) || Column().accepts(edit.value(name)));
    const QJsonValue stores = edit.value(u"store_ids");
    fits =
        fits
        && (stores.isUndefined()
            || (stores.isArray() && stores.toArray().size() <= limits::staffPerTenant
                && std::ranges::all_of(stores.toVariant().toStringList(), [](const QString &id) { return isId(id); })));
    const QString pin = edit.value(u"pin_verifier").toString();
    if (!fits || (edit.contains(u"verifier") && !isVerifier(edit.value(u"verifier").toString()))
        || (!pin.isEmpty() && !isVerifier(pin)))
        refuse(ErrorCode::Invalid,
               QObject::tr(
                   "A change to a person needs a \"staff_id\", texts of at most %1 characters, and Argon2id verifiers.")
                   .arg(limits::shortTextLength));
}

Row withEdit(Row person, const QJsonObject &edit, Instant now)
{
    person.insert(u"id", edit.value(u"staff_id"));
    if (edit.contains(u"name"))
        person.insert(u"name", edit.value(u"name").toString().simplified());
    if (const QString email = edit.value(u"email").toString().trimmed(); edit.contains(u"email"))
        setField(person, "email", email.isEmpty() ? QJsonValue() : checkedEmail(email));
    if (edit.contains(u"role"))
        person.insert(u"role", edit.value(u"role"));
    if (const QJsonArray stores = edit.value(u"store_ids").toArray(); edit.contains(u"store_ids"))
        setField(person, "store_ids", stores.isEmpty() ? QJsonValue() : stores);
    if (const bool revoked = edit.value(u"revoked").toBool(isDeleted(person)); revoked != isDeleted(person))
        setField(person, deletedAt.toString(), revoked ? formatInstant(now) : QJsonValue());
    return person;
}

void checkRight(const Actor &actor, const Row &held, const Row &person, bool setsPassword)
{
    const auto isAboveCashier = [](const Row &row) { return mayReadBooks(parseRole(row.value(u"role").toString())); };
    if (actor.role == Role::Owner || (actor.role != Role::Nobody && held == person && person.value(u"id") == actor.id))
        return;
    if (isAboveCashier(held) || isAboveCashier(person))
        refuse(ErrorCode::Denied,
               QObject::tr("Only an owner can make or change a manager or an owner, or a bookkeeper."));
    if (actor.role < Role::Manager)
        refuse(ErrorCode::Denied, QObject::tr("Only a manager can change the staff."));
    const auto isWithinReach = [&](const Row &row) {
        const QStringList stores = storesOf(row);
        return row.isEmpty() || (!stores.isEmpty() && std::ranges::all_of(stores, [&](const QString &id) {
                   return actor.storeIds.contains(id);
               }));
    };
    if (!actor.storeIds.isEmpty() && (held != person || setsPassword)
        && !(isWithinReach(held) && isWithinReach(person)))
        refuse(ErrorCode::Denied, QObject::tr("That person works in stores that are not yours. Ask an owner."));
}

void checkPerson(const Row &held, const Row &person, bool setsPassword)
{
    const Role role = parseRole(person.value(u"role").toString());
    if (person.value(u"name").toString().isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("A person needs a name."));
    if (role == Role::Nobody)
        refuse(ErrorCode::Invalid, QObject::tr("The role must be cashier, manager or owner, or bookkeeper."));
    if (role == Role::Owner && person.contains(u"store_ids"))
        refuse(ErrorCode::Invalid, QObject::tr("An owner has every store, and cannot be limited to some."));
    if (!person.contains(u"email") && role == Role::Bookkeeper)
        refuse(ErrorCode::Invalid, QObject::tr("A bookkeeper needs an email address and a password."));
    if (!person.contains(u"email") && role > Role::Cashier)
        refuse(ErrorCode::Invalid,
               QObject::tr("A manager or an owner needs an email address and a password, for the back office."));
    if (person.contains(u"email") ? !held.contains(u"email") && !setsPassword : setsPassword)
        refuse(ErrorCode::Invalid, QObject::tr("Give both an email address and a password, or neither."));
}

} // namespace

Role roleOf(const Row &person)
{
    return isDeleted(person) ? Role::Nobody : parseRole(person.value(u"role").toString());
}

QStringList storesOf(const Row &person)
{
    return person.value(u"store_ids").toVariant().toStringList();
}

bool worksIn(const QStringList &storeIds, const QString &storeId)
{
    return storeIds.isEmpty() || storeIds.contains(storeId);
}

QString normalEmail(const QString &typed)
{
    return typed.trimmed().toLower();
}

QString checkedEmail(const QString &typed)
{
    static const QRegularExpression form(R"(\A[^@\s]{1,64}@[^@\s]{1,190}\z)");
    QString email = normalEmail(typed);
    if (!form.match(email).hasMatch())
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not an email address. People sign in with one.").arg(typed));
    return email;
}

void checkNewPassword(const QString &password)
{
    constexpr qsizetype shortest = 8;
    if (password.size() < shortest)
        refuse(ErrorCode::Invalid, QObject::tr("A password needs at least %1 characters.").arg(shortest));
    if (password.size() > limits::shortTextLength)
        refuse(ErrorCode::Invalid,
               QObject::tr("A password can have at most %1 characters.").arg(limits::shortTextLength));
}

QString passwordVerifier(const QString &password)
{
    checkNewPassword(password);
    return must(makeVerifier(password));
}

Row editedPerson(const QList<Row> &everyone, const QJsonObject &edit, const Actor &actor, Instant now)
{
    checkEditForm(edit);
    Row held;
    QList<Row> others;
    for (const Row &each : everyone) {
        if (each.value(u"id") == edit.value(u"staff_id"))
            held = each;
        else
            others << each;
    }
    Row person = withEdit(held, edit, now);
    if (held.isEmpty() && !person.contains(u"store_ids") && !actor.storeIds.isEmpty())
        person.insert(u"store_ids", QJsonArray::fromStringList(actor.storeIds));
    checkRight(actor, held, person, edit.contains(u"verifier"));
    checkPerson(held, person, edit.contains(u"verifier"));

    if (others.size() >= limits::staffPerTenant)
        refuse(ErrorCode::Invalid, QObject::tr("A shop can have %L1 people.").arg(limits::staffPerTenant));
    for (const Row &other : std::as_const(others)) {
        if (person.contains(u"email") && other.value(u"email") == person.value(u"email"))
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 has that email address already.").arg(other.value(u"name").toString()));
    }
    if (roleOf(person) != Role::Owner && std::ranges::count(others, Role::Owner, roleOf) == 0)
        refuse(ErrorCode::Invalid, QObject::tr("The shop must keep an owner. Make someone else one first."));
    setField(person, "changed_by", textOrNull(actor.id));
    return person;
}

QString pinRowId(const QString &staffId, const QString &storeId)
{
    return QUuid::createUuidV5(QUuid(staffId), storeId).toString(QUuid::WithoutBraces);
}

} // namespace evertill
