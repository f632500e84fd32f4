#include "models/shop/staff/Audit.h"

#include "models/shop/common/DeviceSettings.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill::audit {

void record(Transaction &transaction, const Staff &staff, const Event &event)
{
    staff.mustBeOnStaff(transaction);
    record(transaction, staff.id, event);
}

void record(Transaction &transaction, const QString &staffId, const Event &event)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const Instant now = transaction.environment.clock.now();
    EntryWriter::record(transaction, staffId, "audit", [&](EntryWriter &entry) {
        entry.insert(u"audit_events",
                     {{"device_id", transaction.meta.text(LocalMeta::DeviceId)},
                      {"shift_id", textOrNull(device::setting(transaction, device::openShift))},
                      {"staff_id", textOrNull(staffId)},
                      {"till", shop.tillCode()},
                      {"happened_at", formatInstant(now)},
                      {"business_day", shop.businessDay(now)},
                      {"kind", event.kind},
                      {"amount", event.amount ? shop.rules.currency.toString(*event.amount) : QJsonValue()},
                      {"subject", textOrNull(event.subject)}});
    });
}

} // namespace evertill::audit
