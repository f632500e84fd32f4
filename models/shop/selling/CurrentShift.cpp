#include "models/shop/selling/CurrentShift.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/EntryKinds.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

QString writeOpening(Transaction &transaction, const ShopProfile &shop, const Staff &staff, Money openingFloat)
{
    if (shop.isOffice())
        refuse(ErrorCode::Denied,
               QObject::tr("This computer is an office. It has no drawer, and does not sell or refund."));
    const Instant now = transaction.environment.clock.now();
    const qint64 number = device::setting(transaction, device::lastShiftNumber).toLongLong() + 1;
    QString id;
    EntryWriter::record(transaction, staff.id, shiftEntry, [&](EntryWriter &entry) {
        id = entry.insert(u"shifts", {{"device_id", transaction.meta.text(LocalMeta::DeviceId)},
                                      {"staff_id", staff.id},
                                      {"opened_at", formatInstant(now)},
                                      {"business_day", shop.businessDay(now)},
                                      {"opening_float", shop.rules.currency.toString(openingFloat)},
                                      {"till", shop.tillCode()},
                                      {"number", number}});
    });
    device::setSetting(transaction, device::openShift, id);
    device::setSetting(transaction, device::lastShiftNumber, QString::number(number));
    return id;
}

QString openShiftId(Transaction &transaction)
{
    QString id = device::setting(transaction, device::openShift);
    return transaction.sql.value("SELECT 1 FROM shift_closes WHERE shift_id = ?", {id}).isValid() ? QString() : id;
}

QString ensureShift(Transaction &transaction, const ShopProfile &shop, const Staff &staff)
{
    const QString id = openShiftId(transaction);
    return id.isEmpty() ? writeOpening(transaction, shop, staff, {}) : id;
}

} // namespace evertill
