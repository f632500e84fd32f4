#include "models/shop/staff/Pins.h"

#include "models/shop/common/OfflineLimits.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/staff/Audit.h"
#include "models/shop/staff/WrongTries.h"
#include "sync/client/SyncStatus.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/database/RunningTime.h"

#include <QRegularExpression>

namespace evertill {

namespace {

/// A person's PIN in this store, and the wrong tries at it since it was last right or changed.
struct StoredPin
{
    StoredPin(Transaction &transaction, const QString &staffId)
    {
        const QString id = pinRowId(staffId, transaction.meta.text(LocalMeta::StoreId));
        verifier = transaction.rows.find(pinsTable, id).value_or(Row()).value(u"verifier").toString();
        if (!verifier.isEmpty())
            tries = WrongTries(transaction, WrongTries::Secret::Pin, staffId, verifier);
    }

    bool isLocked() const { return tries.count() >= offline::pinTries; }

    void checkMayBeTried(Transaction &transaction) const
    {
        using namespace std::chrono;
        if (verifier.isEmpty())
            refuse(ErrorCode::Denied, QObject::tr("That person has no PIN in this store."));
        if (isLocked())
            refuse(
                ErrorCode::TooManyTries,
                QObject::tr(
                    "That PIN is locked on this till, after %1 wrong tries. Sign in with a password, or ask a manager to unlock it under People.")
                    .arg(offline::pinTries));
        const int failures = tries.count();
        if (failures < offline::freePinTries)
            return;
        const auto wait = offline::firstPinWait * (1U << unsigned(failures - offline::freePinTries));
        if (const auto left = tries.lastAt() + wait - RunningTime::read(transaction).elapsed; left > 0ms)
            refuse(ErrorCode::TooManyTries, QObject::tr("There have been %1 wrong PINs. Try again in %2 s.")
                                                .arg(failures)
                                                .arg(ceil<seconds>(left).count()));
    }

    QString verifier;
    WrongTries tries;
};

} // namespace

QList<PinHolder> pinHolders(Transaction &transaction, Role least)
{
    QList<PinHolder> holders;
    for (const Row &person : transaction.rows.select(staffTable, "ORDER BY name COLLATE ALPHABET, id")) {
        const QString id = person.value(u"id").toString();
        const Role role = roleNow(transaction, id);
        if (const StoredPin pin(transaction, id); role >= least && !pin.verifier.isEmpty())
            holders << PinHolder{id, person.value(u"name").toString(), role, pin.isLocked()};
    }
    return holders;
}

Result<Staff> signInWithPin(Replica &replica, const QString &staffId, const QString &pin)
{
    return attempt([&] {
        noteIfPossible(replica, RunningTime::note);
        Staff staff{staffId};
        const StoredPin stored = must(replica.read([&](Transaction &transaction) {
            staff.mustBeOnStaff(transaction);
            checkPinsStillWork(transaction);
            const Row person = transaction.rows.find(staffTable, staffId).value_or(Row());
            staff = {staffId, person.value(u"email").toString(), person.value(u"name").toString(),
                     roleNow(transaction, staffId)};
            StoredPin found(transaction, staffId);
            found.checkMayBeTried(transaction);
            return found;
        }));
        if (pin.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("Type the PIN."));
        stored.tries.countOneMore(replica);
        const bool isRight = passwordMatches(stored.verifier, withAsciiDigits(pin));
        noteIfPossible(replica, [&](Transaction &transaction) {
            if (isRight)
                forgetWrongPins(transaction, staffId);
            else
                audit::record(transaction, staffId, {audit::wrongPin});
        });
        if (!isRight)
            refuse(ErrorCode::Denied, QObject::tr("That is not the PIN of %1.").arg(staff.name));
        return staff;
    });
}

void checkPinsStillWork(Transaction &transaction)
{
    const auto limit = ShopProfile::read(transaction).pinOfflineLimit;
    if (limit.count() > 0 && timeSinceContact(transaction) >= limit)
        refuse(ErrorCode::Denied,
               QObject::tr("This shop's PINs stop after %1 h with no word from the server. Get this till online.")
                   .arg(limit.count()));
}

bool pinIsOverdue(Transaction &transaction, const Staff &staff)
{
    return !staff.gavePassword && timeSinceContact(transaction) > offline::trustTime;
}

Result<> unlockPin(Replica &replica, const Staff &manager, const QString &staffId)
{
    return replica.write([&](Transaction &transaction) {
        manager.mustBeAbleToApprove(transaction, QObject::tr("unlock a PIN"));
        // Or a manager could guess at an owner's for ever.
        if (roleNow(transaction, staffId) > roleNow(transaction, manager.id))
            refuse(ErrorCode::Denied, QObject::tr("Only an owner can unlock an owner's PIN."));
        forgetWrongPins(transaction, staffId);
    });
}

void forgetWrongPins(Transaction &transaction, const QString &staffId)
{
    WrongTries::forget(transaction, WrongTries::Secret::Pin, staffId);
}

void checkNewPin(const QString &pin)
{
    static const QRegularExpression form(R"(\A[0-9]{4,8}\z)");
    if (!form.match(withAsciiDigits(pin)).hasMatch())
        refuse(ErrorCode::Invalid, QObject::tr("A PIN is 4 to 8 digits."));
}

QString pinVerifier(const QString &pin)
{
    checkNewPin(pin);
    return must(makeVerifier(withAsciiDigits(pin)));
}

} // namespace evertill
