#include "models/shop/staff/Staff.h"

namespace evertill {

void Staff::mustBeOnStaff(Transaction &transaction) const
{
    checkTillIsNotRevoked(transaction);
    if (roleNow(transaction, id) != Role::Nobody)
        return;
    refuse(ErrorCode::Denied, worksIn(storesOfPerson(transaction, id), transaction.meta.text(LocalMeta::StoreId))
                                  ? QObject::tr("You no longer have access to this shop. Ask its owner.")
                                  : QObject::tr("You have no access to this store. Ask the shop's owner."));
}

void Staff::mustBeAbleToTrade(Transaction &transaction) const
{
    checkTillIsNotRevoked(transaction);
    if (roleNow(transaction, id) >= Role::Cashier)
        return;
    mustBeOnStaff(transaction);
    refuse(ErrorCode::Denied, QObject::tr("A bookkeeper can look, and cannot sell or change anything."));
}

void Staff::mustBeAbleToSeeTakings(Transaction &transaction, const QString &deed) const
{
    mustBeOnStaff(transaction);
    if (roleNow(transaction, id) != Role::Bookkeeper)
        mustBeAbleToApprove(transaction, deed);
}

void Staff::mustBeAbleToReadBooks(Transaction &transaction, const QString &deed) const
{
    mustBe(roleNow(transaction, id) == Role::Bookkeeper ? Role::Bookkeeper : Role::Manager, transaction, deed);
}

bool Staff::mayApprove(Transaction &transaction) const
{
    return roleNow(transaction, id) >= Role::Manager;
}

void Staff::mustBeAbleToApprove(Transaction &transaction, const QString &deed) const
{
    mustBeOnStaff(transaction);
    if (!mayApprove(transaction))
        refuse(ErrorCode::Denied, QObject::tr("Only a manager can %1.").arg(deed));
}

void Staff::mustBe(Role least, Transaction &transaction, const QString &deed) const
{
    mustBeOnStaff(transaction);
    if (roleNow(transaction, id) < least)
        refuse(ErrorCode::Denied,
               (least == Role::Owner ? QObject::tr("Only an owner can %1.") : QObject::tr("Only a manager can %1."))
                   .arg(deed));
    if (!gavePassword)
        refuse(ErrorCode::PasswordNeeded,
               QObject::tr("A PIN is not enough to %1. Sign in with your password.").arg(deed));
}

void Staff::mustWorkIn(Transaction &transaction, const QString &storeId) const
{
    if (!transaction.rows.find(u"stores", storeId))
        refuse(ErrorCode::NotFound, QObject::tr("This shop has no store \"%1\".").arg(storeId.left(40)));
    if (!worksIn(storesOfPerson(transaction, id), storeId))
        refuse(ErrorCode::Denied, QObject::tr("You have no access to that store. Ask the shop's owner."));
}

Role roleNow(Transaction &transaction, const QString &staffId)
{
    const Row person = transaction.rows.find(staffTable, staffId).value_or(Row());
    if (person.contains(u"store_ids") && !worksIn(storesOf(person), transaction.meta.text(LocalMeta::StoreId))
        && !transaction.sql
                .value("SELECT 1 FROM credential_cache WHERE staff_id = ? AND as_of >= ?",
                       {staffId, person.value(u"version").toInteger(std::numeric_limits<qint64>::max())})
                .isValid())
        return Role::Nobody;
    // A row that the server has not numbered is this till's own work, and so the latest.
    if (!person.isEmpty() && !person.contains(u"version"))
        return roleOf(person);
    const QVariant told = transaction.sql.value("SELECT role FROM credential_cache WHERE staff_id = ? AND as_of >= ?",
                                                {staffId, person.value(u"version").toInteger()});
    return told.isValid() ? parseRole(told.toString()) : roleOf(person);
}

QStringList storesOfPerson(Transaction &transaction, const QString &staffId)
{
    return storesOf(transaction.rows.find(staffTable, staffId).value_or(Row()));
}

QString staffName(Transaction &transaction, const QString &staffId)
{
    return staffId.isEmpty() ? QString()
                             : transaction.rows.find(staffTable, staffId).value_or(Row()).value(u"name").toString();
}

QString roleInWords(Role role)
{
    return QStringList{QObject::tr("No access"), QObject::tr("Bookkeeper"), QObject::tr("Cashier"),
                       QObject::tr("Manager"), QObject::tr("Owner")}
        .at(int(role));
}

void checkTillIsNotRevoked(Transaction &transaction)
{
    if (!transaction.meta.text(LocalMeta::Revoked).isEmpty())
        refuse(
            ErrorCode::Revoked,
            QObject::tr(
                "An owner has revoked this till. It has kept everything. On another till, under Tills, an owner can collect its unsent sales or let it back in."));
}

void noteIfPossible(Replica &replica, const std::function<void(Transaction &)> &work)
{
    std::ignore = replica.write(work);
}

} // namespace evertill
