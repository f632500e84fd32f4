#include "models/shop/staff/Audit.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/staff/Clearance.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill::audit {

namespace {

void write(Transaction &transaction, const ShopProfile &shop, const QString &staffId, const Event &event,
           const Clearance &clearance)
{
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
                      {"subject", textOrNull(event.subject)},
                      {"reason", textOrNull(event.reason)}},
                     clearance.columns());
    });
}

} // namespace

void record(Transaction &transaction, const Staff &staff, const Event &event, const Approver &approver)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    write(transaction, shop, staff.id, event,
          clearDemands(transaction, staff, approver, demandsOfEvent(event.kind, event.amount.value_or(Money())),
                       shop.permissionSetId));
}

void record(Transaction &transaction, const QString &staffId, const Event &event)
{
    write(transaction, ShopProfile::read(transaction), staffId, event, {});
}

} // namespace evertill::audit
