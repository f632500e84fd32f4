#include "models/shop/reports/AuditTrail.h"

#include "models/retail/Demands.h"
#include "models/retail/offers/IsoDay.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/staff/Audit.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

struct EventWords
{
    QString event;
    QString kind;
    QString headline;
};

QList<EventWords> eventWords()
{
    return {{audit::voidLine, "void", QObject::tr("Item voided")},
            {audit::voidBasket, "void", QObject::tr("Basket voided")},
            {audit::voidPayment, "void", QObject::tr("Payment undone")},
            {audit::attemptUnpaid, "void", QObject::tr("Broken-off payment taken as unpaid")},
            {audit::attemptPaid, "override", QObject::tr("Broken-off payment taken as paid")},
            {audit::productByPin, "override", QObject::tr("Product changed on a PIN")},
            {audit::ageRefused, "void", QObject::tr("Refused for age")},
            {audit::recount, "cash", QObject::tr("Unlikely count, asked for again")},
            {audit::tenderChanged, "cash", QObject::tr("Tender changed")},
            {audit::balanceChanged, "override", QObject::tr("Balance changed by hand")},
            {audit::cardGuesses, "sign_in", QObject::tr("Many wrong gift card codes")},
            {audit::noSale, "no_sale", QObject::tr("Drawer opened with no sale")},
            {audit::wrongPassword, "sign_in", QObject::tr("Password refused")},
            {audit::wrongPin, "sign_in", QObject::tr("Wrong PIN")},
            {audit::passwordReset, "sign_in", QObject::tr("Password reset with the recovery code")},
            {audit::overduePin, "offline", QObject::tr("Drawer work by PIN, long offline")}};
}

class TrailReader
{
public:
    TrailReader(Transaction &transaction, AuditFilter filter)
        : m_transaction(transaction), m_shop(ShopProfile::read(transaction)), m_filter(std::move(filter))
    {}

    QList<AuditItem> sales(qsizetype count) const
    {
        const QString isRefund = "(refund_of IS NOT NULL OR without_receipt IS 1)";
        const QMap<QString, QString> conditions{
            {"offline", QString("(offline_duration_ms > %1 OR pin_overdue)")
                            .arg(std::chrono::milliseconds(m_shop.longOffline).count())},
            {"refund", isRefund},
            {"cash",
             "(refund_of IS NULL AND EXISTS (SELECT 1 FROM sale_lines WHERE sale_id = sales.id AND kind = 'payout'))"},
            {"override",
             "(refund_of IS NULL AND (discount <> 0 OR EXISTS (SELECT 1 FROM sale_lines line WHERE"
             " sale_id = sales.id AND (list_price IS NOT NULL OR line.discount <> 0 OR part_of_piece)))"
             // Offers are nobody's choice.
             R"( AND (NOT instr(coalesce(adjustments, ''), '"promotion"') OR instr(adjustments, '"manual"'))"
             " OR EXISTS (SELECT 1 FROM sale_lines WHERE sale_id = sales.id AND (list_price IS NOT NULL OR part_of_piece))))"}};
        const QString condition =
            m_filter.kind.isEmpty() ? conditions.values().join(" OR ") : conditions.value(m_filter.kind, "0");
        QList<AuditItem> items;
        for (const Row &row : select("sales", condition, "staff_id, approved_by", "sold_at", count))
            items << withReview(itemOfSale(row));
        return items;
    }

    QList<AuditItem> events(qsizetype count) const
    {
        const QList<EventWords> known = eventWords();
        QStringList wanted;
        for (const EventWords &words : known) {
            if (words.kind == m_filter.kind)
                wanted << u'\'' + words.event + u'\'';
        }
        QList<AuditItem> items;
        for (const Row &row :
             select("audit_events", m_filter.kind.isEmpty() ? QString("1") : "kind IN (" + wanted.join(u',') + u')',
                    "staff_id, approved_by", "happened_at", count)) {
            const auto text = [&](QStringView column) { return row.value(column).toString(); };
            const auto found = std::ranges::find(known, text(u"kind"), &EventWords::event);
            const EventWords words = found == known.end() ? EventWords{{}, text(u"kind"), text(u"kind")} : *found;
            items << withReview(
                {.id = text(u"id"),
                 .kinds = {words.kind},
                 .at = parseInstant(text(u"happened_at")),
                 .headline = words.headline,
                 .details =
                     QStringList{audit::voidPayment, audit::attemptUnpaid, audit::attemptPaid}.contains(words.event)
                         ? methodName(text(u"subject"))
                         : dotted({text(u"subject"), text(u"reason")}),
                 .staff = staffName(m_transaction, text(u"staff_id")),
                 .approver = staffName(m_transaction, text(u"approved_by")),
                 .till = text(u"till"),
                 .receipt = words.event == audit::tenderChanged ? text(u"subject").section(u':', 0, 0) : QString(),
                 .amount = row.contains(u"amount") ? std::optional(m_shop.rules.currency.fromStored(text(u"amount")))
                                                   : std::nullopt});
        }
        return items;
    }

    QList<AuditItem> cashMovements(qsizetype count) const
    {
        QList<AuditItem> items;
        for (const Row &row : select("cash_movements", m_filter.kind.isEmpty() || m_filter.kind == u"cash" ? "1" : "0",
                                     "staff_id, approved_by", "moved_at", count)) {
            const auto text = [&](QStringView column) { return row.value(column).toString(); };
            const Money amount = m_shop.rules.currency.fromStored(text(u"amount"));
            items << withReview(
                {.id = text(u"id"),
                 .kinds = {"cash"},
                 .at = parseInstant(text(u"moved_at")),
                 .headline = amount < Money() ? QObject::tr("Paid out") : QObject::tr("Paid in"),
                 .details = text(u"reason"),
                 .staff = staffName(m_transaction, text(u"staff_id")),
                 .approver = staffName(m_transaction, text(u"approved_by")),
                 .till =
                     m_transaction.rows.find(u"shifts", text(u"shift_id")).value_or(Row()).value(u"till").toString(),
                 .amount = amount});
        }
        return items;
    }

private:
    QList<Row> select(const QString &table, const QString &condition, const QString &people, const QString &time,
                      qsizetype count) const
    {
        return m_transaction.rows.select(
            table,
            QString("WHERE +business_day >= ?1 AND (?2 = '' OR ?2 IN (%2)) AND (%1) AND (?3 OR NOT EXISTS"
                    " (SELECT 1 FROM audit_reviews WHERE subject_id = %3.id)) ORDER BY %4 DESC, local_id DESC LIMIT ?4")
                .arg(condition, people, table, time),
            {"" + m_filter.since, "" + m_filter.staffId, m_filter.includesReviewed, count});
    }

    QStringList overridesIn(const Sale &sale, const QList<Demand> &demands) const
    {
        const MoneyFormat format = m_shop.format();
        QStringList sentences;
        for (const Demand &demand : demands) {
            const SaleLine line = sale.lines.value(demand.line);
            if (demand.deed == Deed::PriceChange)
                sentences << QObject::tr("%1 at %2 instead of %3.")
                                 .arg(line.name, format.price(line.unitPrice), format.price(*line.listPrice));
            else if (demand.deed == Deed::PartOfPiece)
                sentences << QObject::tr("%1 of %2, which is sold by the piece.")
                                 .arg(format.quantity(line.quantity), line.name);
            else if (demand.deed == Deed::Discount)
                sentences << (demand.line < 0 ? QObject::tr("%1 off the basket.").arg(format.amount(demand.amount))
                                              : QObject::tr("%1 off %2.").arg(format.amount(demand.amount), line.name));
        }
        return sentences;
    }

    AuditItem itemOfSale(const Row &row) const
    {
        const Sale sale = SalesBook(m_transaction, m_shop.rules.currency).find(row.value(u"id").toString()).value();
        AuditItem item{.id = sale.id,
                       .at = sale.soldAt,
                       .staff = sale.cashier,
                       .approver = sale.approver,
                       .till = sale.receipt.section(u'-', 0, 0),
                       .receipt = sale.receipt,
                       .amount = sale.total};
        QStringList headlines;
        QStringList sentences;
        const auto add = [&](const char *kind, const QString &headline, const QStringList &more) {
            item.kinds << kind;
            headlines << headline;
            sentences << more;
        };
        if (sale.withoutReceipt)
            add("refund", QObject::tr("Return without a receipt"), {});
        else if (sale.isRefund())
            add("refund", QObject::tr("Refund"), {QObject::tr("Of receipt %1.").arg(sale.refundedReceipt)});
        if (!sale.reason.isEmpty())
            sentences << QObject::tr("Reason: %1").arg(sale.reason);
        const QList<Demand> demands = demandsOf(sale, m_shop.rules.currency);
        QStringList payouts;
        for (const Demand &demand : demands) {
            if (demand.deed == Deed::PaidOut)
                payouts << QString("%1: %2").arg(sale.lines.value(demand.line).name,
                                                 m_shop.format().amount(demand.amount));
        }
        if (!payouts.isEmpty())
            add("cash", QObject::tr("Payout"), payouts);
        if (const QStringList overrides = overridesIn(sale, demands); !overrides.isEmpty()) {
            const bool isOnlyInParts =
                std::ranges::count(demands, Deed::PartOfPiece, &Demand::deed) == overrides.size();
            add("override", isOnlyInParts ? QObject::tr("Part of a piece") : QObject::tr("Discount or price change"),
                overrides);
            if (!isOnlyInParts && !sale.isRefund())
                item.givenAway = givenAway(demands);
        }
        if (const bool byPin = row.value(u"pin_overdue").toBool(); byPin || sale.offlineDuration > m_shop.longOffline) {
            const QString hours = QString::number(std::chrono::floor<std::chrono::hours>(sale.offlineDuration).count());
            add("offline", QObject::tr("Long offline"),
                {(byPin ? QObject::tr("Made on a PIN alone, after %1 h offline.")
                        : QObject::tr("Made after %1 h offline."))
                     .arg(hours)});
        }
        item.headline = headlines.join(" · ");
        item.details = sentences.join(u'\n');
        return item;
    }

    AuditItem withReview(AuditItem item) const
    {
        for (const Row &review : m_transaction.rows.select(
                 u"audit_reviews", "WHERE subject_id = ? ORDER BY reviewed_at LIMIT 1", {item.id})) {
            item.reviewer = staffName(m_transaction, review.value(u"staff_id").toString());
            item.reviewedAt = parseInstant(review.value(u"reviewed_at").toString());
        }
        return item;
    }

    Transaction &m_transaction;
    ShopProfile m_shop;
    AuditFilter m_filter;
};

} // namespace

QStringList auditKinds()
{
    return {"offline", "override", "void", "refund", "no_sale", "sign_in", "cash"};
}

QList<AuditItem> readAuditTrail(Transaction &transaction, const Staff &reader, const AuditFilter &filter,
                                qsizetype count)
{
    reader.mustBeAbleToReadBooks(transaction, QObject::tr("see the audit trail"));
    if (!filter.kind.isEmpty() && !auditKinds().contains(filter.kind))
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a kind. Use one of %2.").arg(filter.kind.left(40), auditKinds().join(", ")));
    parseIsoDay(filter.since);
    const TrailReader trail(transaction, filter);
    QList<AuditItem> items = trail.sales(count) + trail.events(count) + trail.cashMovements(count);
    std::ranges::stable_sort(items, std::greater(), &AuditItem::at);
    return items.mid(0, count);
}

Result<> markReviewed(Replica &replica, const Staff &staff, const QStringList &ids)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("mark something as reviewed"));
        for (const QString &id : ids) {
            if (!transaction.rows.find(u"sales", id) && !transaction.rows.find(u"audit_events", id)
                && !transaction.rows.find(u"cash_movements", id))
                refuse(ErrorCode::NotFound,
                       QObject::tr("The audit trail has nothing with the id %1.").arg(id.left(40)));
            noteReviewed(transaction, staff, id);
        }
    });
}

bool isReviewed(Transaction &transaction, const QString &id)
{
    return transaction.sql.value("SELECT 1 FROM audit_reviews WHERE subject_id = ?", {id}).isValid();
}

void noteReviewed(Transaction &transaction, const Staff &staff, const QString &id)
{
    if (isReviewed(transaction, id))
        return;
    const QString now = formatInstant(transaction.environment.clock.now());
    EntryWriter::record(transaction, staff.id, "audit", [&](EntryWriter &entry) {
        entry.insert(u"audit_reviews", {{"subject_id", id}, {"staff_id", staff.id}, {"reviewed_at", now}});
    });
}

} // namespace evertill
