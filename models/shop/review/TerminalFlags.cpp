#include "models/shop/review/TerminalFlags.h"

#include "models/shop/reports/AuditTrail.h"
#include "models/shop/terminals/TerminalEvents.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

/// Empty while there is none.
Row verdictOn(Transaction &transaction, const Row &doubt)
{
    return transaction.rows
        .select(u"terminal_events", "WHERE job_id = ? AND kind = ? AND happened_at >= ? ORDER BY happened_at LIMIT 1",
                {doubt.value(u"job_id").toString(), terminalVerdictEvent, doubt.value(u"happened_at").toString()})
        .value(0);
}

bool needsManager(Transaction &transaction, const Row &event, const Currency &currency)
{
    const QString kind = event.value(u"kind").toString();
    if (kind == terminalDayEvent)
        return TerminalDay::fromRow(event, currency).differs();
    if (kind == terminalDoubtEvent)
        return !verdictOn(transaction, event).value(u"details")[u"by_terminal"].toBool();
    return kind == terminalStrayEvent;
}

void wordDoubt(Flag &flag, const Row &event, Money amount, Transaction &transaction, const ShopProfile &shop)
{
    const QString shown = shop.format().amount(std::max(amount, -amount));
    flag.headline =
        (amount < Money() ? QObject::tr("Check a card refund of %1") : QObject::tr("Check a card payment of %1"))
            .arg(shown);
    const Row verdict = verdictOn(transaction, event);
    const QString person = staffName(transaction, verdict.value(u"staff_id").toString());
    flag.explanation =
        QObject::tr("Till %1 asked its terminal for it on %2, and the terminal could not say what became of it.")
            .arg(event.value(u"till").toString(),
                 shop.dateAndTime(parseInstant(event.value(u"details")[u"begun_at"].toString())))
        + u' '
        + (verdict.isEmpty() ? QObject::tr("Nobody has said yet whether it went through.")
           : verdict.value(u"details")[u"paid"].toBool()
               ? QObject::tr("%1 said that it went through.").arg(person)
               : QObject::tr("%1 said that it did not go through.").arg(person))
        + u'\n'
        + QObject::tr(
            "Look for it in the terminal's list or on your card statement. If that says otherwise, put it right "
            "with the customer on the terminal itself.");
}

void wordStray(Flag &flag, const Row &event, Money amount, const ShopProfile &shop)
{
    flag.headline = (amount < Money() ? QObject::tr("A card refund of %1 has no receipt")
                                      : QObject::tr("A card payment of %1 has no sale"))
                        .arg(shop.format().amount(std::max(amount, -amount)));
    const QJsonValue details = event.value(u"details");
    flag.explanation =
        QObject::tr("The terminal of till %1 made it on %2, with the reference %3, and the till could not "
                    "record it. Record it now with a card by hand, or undo it on the terminal itself.")
            .arg(event.value(u"till").toString(), shop.dateAndTime(parseInstant(details[u"begun_at"].toString())),
                 details[u"reference"].toString());
}

} // namespace

QStringList terminalFlagIds(Transaction &transaction, bool open)
{
    const QList<Row> events = transaction.rows.select(
        u"terminal_events",
        "WHERE EXISTS (SELECT 1 FROM audit_reviews WHERE subject_id = terminal_events.id) = ? ORDER BY happened_at",
        {open ? 0 : 1});
    const Currency currency = events.isEmpty() ? Currency() : ShopProfile::read(transaction).rules.currency;
    QStringList ids;
    for (const Row &event : events) {
        if (needsManager(transaction, event, currency))
            ids << event.value(u"id").toString();
    }
    return ids;
}

std::optional<Flag> findTerminalFlag(Transaction &transaction, const ShopProfile &shop, const QString &id)
{
    const Row event = transaction.rows.find(u"terminal_events", id).value_or(Row());
    if (!needsManager(transaction, event, shop.rules.currency))
        return std::nullopt;
    const QString saleId = event.value(u"details")[u"sale_id"].toString();
    Flag flag{.id = id,
              .kind = event.value(u"kind").toString(),
              .raisedAt = parseInstant(event.value(u"happened_at").toString()),
              .isOpen = !isReviewed(transaction, id),
              .exported = event,
              .receipt = transaction.rows.find(u"sales", saleId).value_or(Row()).value(u"receipt").toString()};
    flag.canDismiss = flag.isOpen;
    const Money amount = shop.rules.currency.fromStored(event.value(u"amount").toString());
    if (flag.kind == terminalDoubtEvent) {
        wordDoubt(flag, event, amount, transaction, shop);
    } else if (flag.kind == terminalStrayEvent) {
        wordStray(flag, event, amount, shop);
    } else {
        flag.headline = QObject::tr("Till %1 and its card terminal differ").arg(event.value(u"till").toString());
        flag.explanation = TerminalDay::fromRow(event, shop.rules.currency).inWords(shop.format()) + u'\n'
                           + QObject::tr("Compare the terminal's list with the shift's receipts. A card may have been "
                                         "taken or refunded on the terminal alone, or the terminal may have ended its "
                                         "day by itself.");
    }
    flag.exported.insert(u"created_at", event.value(u"happened_at"));
    flag.exported.insert(u"headline", flag.headline);
    return flag;
}

void wordChargeInTwoSales(Flag &flag, const QJsonObject &details, const ShopProfile &shop)
{
    flag.headline = QObject::tr("One card payment of %1 is on two receipts")
                        .arg(shop.format().amount(shop.rules.currency.fromStored(details.value(u"amount").toString())));
    flag.explanation =
        QObject::tr("The terminal made it once, and these receipts have it: %1. Their till was restored or "
                    "copied in the middle of the payment. Refund one of them with a card by hand, and "
                    "pay nothing back.")
            .arg(details.value(u"receipts").toVariant().toStringList().join(", "));
}

} // namespace evertill
