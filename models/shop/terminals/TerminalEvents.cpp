#include "models/shop/terminals/TerminalEvents.h"

#include "models/shop/common/EntryKinds.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

void recordEvent(Transaction &transaction, const Staff &staff, const char *kind, std::optional<Money> amount,
                 const Row &more)
{
    const ShopProfile shop = ShopProfile::read(transaction);
    const Instant now = transaction.environment.clock.now();
    EntryWriter::record(transaction, staff.id, shiftEntry, [&](EntryWriter &entry) {
        entry.insert(u"terminal_events",
                     {{"device_id", transaction.meta.text(LocalMeta::DeviceId)},
                      {"staff_id", staff.id},
                      {"till", shop.tillCode()},
                      {"happened_at", formatInstant(now)},
                      {"business_day", shop.businessDay(now)},
                      {"kind", kind},
                      {"amount", amount ? shop.rules.currency.toString(*amount) : QJsonValue()}},
                     more);
    });
}

Row aboutJob(const TerminalJob &job, QJsonObject details)
{
    details.insert(u"begun_at", formatInstant(job.begunAt));
    details.insert(u"sale_id", job.saleId);
    return {{"job_id", job.id}, {"details", details}};
}

TerminalDay tillsOwnDay(Transaction &transaction, const QString &shiftId)
{
    const Currency currency = ShopProfile::read(transaction).rules.currency;
    const QString deviceId = transaction.meta.text(LocalMeta::DeviceId);
    const qint64 lastEnded =
        transaction.sql
            .value("SELECT max(number) FROM terminal_events event JOIN shifts ON shifts.id = event.shift_id"
                   " WHERE event.device_id = ? AND kind = ? AND amount IS NOT NULL",
                   {deviceId, terminalDayEvent})
            .toLongLong();
    const auto sum = [&](const QString &condition, const QVariantList &values) {
        return currency.fromScaled(transaction.sql
                                       .value("SELECT sum(tendered - coalesce(exchanged, 0)) FROM shifts"
                                              " CROSS JOIN sales ON sales.shift_id = shifts.id"
                                              " CROSS JOIN payments ON payments.sale_id = sales.id WHERE "
                                                  + condition,
                                              values)
                                       .toLongLong());
    };
    return {.throughTill = sum("(shifts.id = ? OR (shifts.device_id = ? AND number > ?)) AND kind = 'terminal'",
                               {shiftId, deviceId, lastEnded}),
            .byHand = sum("shifts.id = ? AND by_hand", {shiftId})};
}

} // namespace

void recordDoubt(Transaction &transaction, const Staff &staff, const TerminalJob &job)
{
    recordEvent(transaction, staff, terminalDoubtEvent, job.signedAmount(), aboutJob(job, {}));
}

void recordVerdict(Transaction &transaction, const Staff &staff, const TerminalJob &job, Witness witness)
{
    recordEvent(transaction, staff, terminalVerdictEvent, job.signedAmount(),
                aboutJob(job, {{"paid", job.results.last().verdict == TerminalResult::Paid},
                               {"by_terminal", witness == Witness::Terminal}}));
}

void recordStray(Transaction &transaction, const Staff &staff, const TerminalJob &job, Money amount)
{
    recordEvent(transaction, staff, terminalStrayEvent, amount,
                aboutJob(job, {{"reference", job.results.first().record.reference}}));
}

TerminalDay TerminalDay::fromRow(const Row &event, const Currency &currency)
{
    const QJsonValue details = event.value(u"details");
    return {event.contains(u"amount") ? std::optional(currency.fromStored(event.value(u"amount").toString()))
                                      : std::nullopt,
            currency.fromStored(details[u"through_till"].toString()),
            currency.fromStored(details[u"by_hand"].toString()), details[u"problem"].toString()};
}

std::optional<TerminalDay> TerminalDay::ofShift(Transaction &transaction, const QString &shiftId)
{
    const QList<Row> rows = transaction.rows.select(u"terminal_events", "WHERE shift_id = ?", {shiftId});
    return rows.isEmpty() ? std::nullopt
                          : std::optional(fromRow(rows.first(), ShopProfile::read(transaction).rules.currency));
}

Money TerminalDay::difference() const
{
    const Money more = total.value_or(throughTill) - throughTill;
    return more == byHand ? Money() : more;
}

QString TerminalDay::inWords(const MoneyFormat &format) const
{
    if (!total)
        return QObject::tr("The card terminal has not ended its day. %1 Its next end of day will cover this shift too.")
            .arg(problem);
    if (!differs())
        return QObject::tr("The card terminal agrees, with %1.").arg(format.amount(*total));
    return QObject::tr("The card terminal has %1, and the till has put %2 through it.")
        .arg(format.amount(*total), format.amount(throughTill));
}

TerminalDay endTerminalDay(Replica &replica, const TerminalMaker &make, const TerminalControls &controls,
                           const Staff &staff, const QString &shiftId)
{
    TerminalDay day = must(replica.read([&](Transaction &transaction) { return tillsOwnDay(transaction, shiftId); }));
    const bool hasSign = must(replica.read(TerminalSettings::read)).protocol != zvtProtocol;
    if (const Result<Money> total = attempt([&] { return openTerminal(replica, make, controls)->endDay(); }))
        day.total = !hasSign && day.throughTill < Money() && *total == -day.throughTill ? day.throughTill : *total;
    else
        day.problem = total.error().message;
    must(replica.writeWithReserve([&](Transaction &transaction) {
        const Currency currency = ShopProfile::read(transaction).rules.currency;
        recordEvent(transaction, staff, terminalDayEvent, day.total,
                    {{"shift_id", shiftId},
                     {"details", QJsonObject{{"through_till", currency.toString(day.throughTill)},
                                             {"by_hand", currency.toString(day.byHand)},
                                             {"problem", day.problem}}}});
    }));
    return day;
}

} // namespace evertill
