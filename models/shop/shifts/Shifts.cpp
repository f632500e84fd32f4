#include "models/shop/shifts/Shifts.h"

#include "models/schema/ReportQueries.h"
#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/EntryKinds.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/selling/CurrentShift.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/staff/Audit.h"
#include "models/shop/staff/Clearance.h"
#include "models/shop/staff/Pins.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

void checkDrawerWork(Transaction &transaction, const Staff &staff, const QString &work, Money amount)
{
    staff.mustBeAbleToTrade(transaction);
    if (pinIsOverdue(transaction, staff))
        audit::record(transaction, staff, {audit::overduePin, amount, work});
}

Shift shiftInProgress(const ShiftBook &book)
{
    std::optional<Shift> shift = book.current();
    if (!shift)
        refuse(ErrorCode::Invalid, QObject::tr("No shift is open on this till."));
    return *shift;
}

Money cashInDrawer(Transaction &transaction, const Currency &currency, const Shift &shift)
{
    return shift.openingFloat + Takings::ofShift(transaction, currency, shift.id).cashAdded();
}

Money changedCash(Transaction &transaction, const Currency &currency, const QString &shiftId)
{
    return currency.fromScaled(transaction.sql.value("SELECT " + changedCashSql("?"), {shiftId}).toLongLong());
}

} // namespace

std::optional<Shift> ShiftBook::current() const
{
    return find(openShiftId(m_transaction));
}

std::optional<Shift> ShiftBook::find(const QString &id) const
{
    const std::optional<Row> row = m_transaction.rows.find(u"shifts", id);
    return row ? std::optional(shiftOf(*row)) : std::nullopt;
}

QList<Shift> ShiftBook::newest(qsizetype count) const
{
    QList<Shift> shifts;
    for (const Row &row :
         m_transaction.rows.select(u"shifts", "ORDER BY opened_at DESC, local_id DESC LIMIT ?", {count}))
        shifts << shiftOf(row);
    return shifts;
}

Shift ShiftBook::shiftOf(const Row &row) const
{
    Shift shift{.id = row.value(u"id").toString(),
                .till = row.value(u"till").toString(),
                .number = row.value(u"number").toInteger(),
                .openedBy = nameOfStaff(row),
                .openedAt = parseInstant(row.value(u"opened_at").toString()),
                .businessDay = row.value(u"business_day").toString(),
                .openingFloat = m_currency.fromStored(row.value(u"opening_float").toString())};
    for (const Row &close :
         m_transaction.rows.select(u"shift_closes", "WHERE shift_id = ? ORDER BY id LIMIT 1", {shift.id})) {
        shift.close = {nameOfStaff(close), parseInstant(close.value(u"closed_at").toString()),
                       m_currency.fromStored(close.value(u"expected").toString()),
                       m_currency.fromStored(close.value(u"counted").toString())};
        shift.close->changedSince = changedCash(m_transaction, m_currency, shift.id)
                                    - m_currency.fromStored(close.value(u"changed_cash").toString());
        shift.close->expected += shift.close->changedSince;
        const QJsonObject pieces = close.value(u"pieces").toObject();
        for (auto each = pieces.begin(); each != pieces.end(); ++each)
            shift.close->pieces.insert(m_currency.fromStored(each.key()), each->toInteger());
        for (const Row &latest : m_transaction.rows.select(
                 u"count_corrections", "WHERE shift_id = ? ORDER BY corrected_at DESC, id DESC LIMIT 1", {shift.id})) {
            const Money first =
                std::exchange(shift.close->counted, m_currency.fromStored(latest.value(u"counted").toString()));
            shift.close->correction = CountCorrection{nameOfStaff(latest), latest.value(u"reason").toString(), first};
        }
    }
    return shift;
}

QString ShiftBook::nameOfStaff(const Row &row) const
{
    return staffName(m_transaction, row.value(u"staff_id").toString());
}

Result<Shift> openShift(Replica &replica, const Staff &staff, Money openingFloat)
{
    return replica.write([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const ShiftBook book(transaction, shop.rules.currency);
        if (const auto open = book.current())
            refuse(ErrorCode::Invalid,
                   QObject::tr("A shift has been open since %1. Close it first, or add the float as cash paid in.")
                       .arg(shop.dateAndTime(open->openedAt)));
        checkDrawerWork(transaction, staff, QObject::tr("Opened a shift"), openingFloat);
        return book.find(writeOpening(transaction, shop, staff, openingFloat)).value();
    });
}

Result<CashMovement> moveCash(Replica &replica, const Staff &staff, Money amount, const QString &reason,
                              const Approver &approver)
{
    return replica.write([&](Transaction &transaction) {
        if (amount == Money())
            refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing."));
        const ShopProfile shop = ShopProfile::read(transaction);
        const Instant now = transaction.environment.clock.now();
        const Shift shift = shiftInProgress({transaction, shop.rules.currency});
        if (amount < Money() && -amount > cashInDrawer(transaction, shop.rules.currency, shift))
            refuse(
                ErrorCode::Invalid,
                QObject::tr(
                    "That is more than the drawer should hold. Check the amount, or first pay in a float that was not entered."));
        checkDrawerWork(transaction, staff, QObject::tr("Paid cash in or out"), amount);
        const Row movement{{"shift_id", shift.id},
                           {"staff_id", staff.id},
                           {"moved_at", formatInstant(now)},
                           {"business_day", shop.businessDay(now)},
                           {"amount", shop.rules.currency.toString(amount)},
                           {"reason", requiredText(reason, QObject::tr("The reason"))}};
        const Clearance clearance =
            clearDemands(transaction, staff, approver, demandsOfCash(amount), shop.permissionSetId);
        EntryWriter::record(transaction, staff.id, shiftEntry, [&](EntryWriter &entry) {
            entry.insert(u"cash_movements", movement, clearance.columns());
        });
        return CashMovement{movement.value(u"reason").toString(), amount, now, staff.name,
                            clearance.approver.value_or(Staff()).name};
    });
}

Result<> recordNoSale(Replica &replica, const Staff &staff, const Approver &approver)
{
    return replica.write(
        [&](Transaction &transaction) { audit::record(transaction, staff, {audit::noSale}, approver); });
}

Result<bool> asksForRecount(Replica &replica, const Staff &staff, Money counted)
{
    return replica.write([&](Transaction &transaction) {
        const Currency currency = ShopProfile::read(transaction).rules.currency;
        const Shift shift = shiftInProgress({transaction, currency});
        checkNothingPaid(transaction, currency);
        staff.mustBeAbleToTrade(transaction);
        const Money expected = cashInDrawer(transaction, currency, shift);
        const qint64 likelyGap = std::max(qAbs(expected.minor) / 10, 20 * powerOfTen(currency.digits));
        if (qAbs((counted - expected).minor) <= likelyGap
            || transaction.sql
                   .value("SELECT 1 FROM audit_events WHERE shift_id = ? AND kind = ?", {shift.id, audit::recount})
                   .isValid())
            return false;
        audit::record(transaction, staff, {audit::recount, counted});
        return true;
    });
}

Result<Shift> correctCount(Replica &replica, const Staff &staff, const QString &shiftId, Money counted,
                           const QString &reason)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("correct a count"));
        const Currency currency = ShopProfile::read(transaction).rules.currency;
        const ShiftBook book(transaction, currency);
        if (!book.find(shiftId).value_or(Shift()).close)
            refuse(ErrorCode::NotFound, QObject::tr("This till holds no closed shift with that id."));
        // After every earlier correction, even if this till's clock is behind.
        Instant at = transaction.environment.clock.now();
        if (const QVariant last =
                transaction.sql.value("SELECT max(corrected_at) FROM count_corrections WHERE shift_id = ?", {shiftId});
            last.isValid())
            at = std::max(at, parseInstant(last.toString()) + std::chrono::milliseconds(1));
        const Row correction{{"shift_id", shiftId},
                             {"staff_id", staff.id},
                             {"corrected_at", formatInstant(at)},
                             {"counted", currency.toString(counted)},
                             {"reason", requiredText(reason, QObject::tr("The reason"))}};
        EntryWriter::record(transaction, staff.id, shiftEntry,
                            [&](EntryWriter &entry) { entry.insert(u"count_corrections", correction); });
        return book.find(shiftId).value();
    });
}

Result<Shift> closeShift(Replica &replica, const Staff &staff, Money counted, const CashPieces &pieces)
{
    return replica.write([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const Currency &currency = shop.rules.currency;
        const ShiftBook book(transaction, currency);
        const Shift shift = shiftInProgress(book);
        checkNothingPaid(transaction, currency);
        if (hasTerminalJob(transaction))
            refuseForOpenAttempt();
        checkDrawerWork(transaction, staff, QObject::tr("Closed a shift"), counted);
        const Money expected = cashInDrawer(transaction, currency, shift);
        Row details{{"closed_on", shop.businessDay(transaction.environment.clock.now())}};
        if (const Money changed = changedCash(transaction, currency, shift.id); changed != Money())
            details.insert(u"changed_cash", currency.toString(changed));
        QJsonObject counts;
        for (auto each = pieces.begin(); each != pieces.end(); ++each)
            counts.insert(currency.toString(each.key()), *each);
        if (!counts.isEmpty() && valueOf(pieces) == counted)
            details.insert(u"pieces", counts);
        EntryWriter::record(transaction, staff.id, shiftEntry, [&](EntryWriter &entry) {
            entry.insert(u"shift_closes",
                         {{"shift_id", shift.id},
                          {"staff_id", staff.id},
                          {"closed_at", formatInstant(transaction.environment.clock.now())},
                          {"expected", currency.toString(expected)},
                          {"counted", currency.toString(counted)}},
                         details);
        });
        device::setSetting(transaction, device::openShift, "");
        askForEndOfDay(transaction);
        return book.find(shift.id).value();
    });
}

void askForEndOfDay(Transaction &transaction)
{
    device::setSetting(transaction, device::endOfDayAsked, transaction.environment.newId());
}

} // namespace evertill
