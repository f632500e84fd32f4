#include "models/shop/review/Flags.h"

#include "models/schema/ShopWatches.h"
#include "models/shop/reports/AuditTrail.h"
#include "models/shop/review/BalanceFlags.h"
#include "models/shop/review/TerminalFlags.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/stock/Movements.h"
#include "sync/protocol/OneLine.h"
#include "sync/replica/outbox/EntryWriter.h"

namespace evertill {

namespace {

void wordDoubleRefund(Flag &flag, const QJsonObject &details, const ShopProfile &shop)
{
    const MoneyFormat format = shop.format();
    flag.headline = (details.contains(u"lines") ? QObject::tr("%1 was refunded twice")
                                                : QObject::tr("%1 was refunded to one tender twice"))
                        .arg(details.value(u"receipt").toString());
    QStringList sentences;
    for (const auto &item : details.value(u"lines").toArray()) {
        const QJsonObject line = item.toObject();
        const auto quantity = [&](QStringView name) {
            return format.quantity(Quantity::fromStored(line.value(name).toString()));
        };
        sentences << QObject::tr("%1: %2 sold and %3 refunded, on %4.")
                         .arg(oneLine(line.value(u"name").toString()), quantity(u"sold"), quantity(u"refunded"),
                              line.value(u"refunds").toVariant().toStringList().join(", "));
    }
    for (const auto &item : details.value(u"tenders").toArray()) {
        const QJsonObject tender = item.toObject();
        sentences << QObject::tr("%1: %2 more went back than was paid.")
                         .arg(methodName(tender.value(u"method").toString()),
                              format.amount(shop.rules.currency.fromStored(tender.value(u"excess_amount").toString())));
    }
    sentences << QObject::tr("The tills had not synced, so neither knew of the other's refund. Both stand, since the "
                             "money was paid out. Ask the staff on those receipts, and check the stock.");
    flag.explanation = sentences.join(u'\n');
}

/// "Sale MAIN01-20260314-0007 (£3.10)"
QString subjectOfEntry(const QJsonObject &entry, const ShopProfile &shop)
{
    const QJsonArray changes = entry.value(u"changes").toArray();
    const QString table = changes.at(0)[u"table"].toString();
    const QJsonObject row = changes.at(0)[u"row"].toObject();
    if (table == u"sales") {
        const auto total = parseDecimal(row.value(u"total").toString(), shop.rules.currency.digits);
        return QObject::tr("Receipt %1").arg(row.value(u"receipt").toString().left(40))
               + (total ? " (" + shop.format().amount({*total}) + u')' : QString());
    }
    if (table == u"balance_entries" || table == u"hold_releases")
        return QObject::tr("A change to a gift card, an account or points");
    if (table.startsWith(u"shift") || table == u"cash_movements")
        return QObject::tr("A record of the cash drawer");
    return row.value(u"name").isString()
               ? QObject::tr("A change to %1").arg(row.value(u"name").toString().left(80).remove(QChar(0)))
               : QObject::tr("A change");
}

void wordRejected(Flag &flag, const Row &row, const ShopProfile &shop)
{
    const QJsonObject details = row.value(u"details").toObject();
    const QString till = details.value(u"till").toString();
    const QJsonObject entry = fromJsonText(details.value(u"entry").toString().toUtf8()).toObject();
    const bool isRetried = row.value(u"retry").toBool();
    const bool holdsMoney = details.value(u"holds_money").toBool();
    flag.canRetry = flag.isOpen && !isRetried;
    flag.canDismiss = flag.canRetry && !holdsMoney;
    flag.exported.insert(u"entry", entry.isEmpty() ? QJsonValue() : entry);
    flag.headline = QObject::tr("%1 was set aside by the server").arg(subjectOfEntry(entry, shop));

    QStringList sentences{
        QObject::tr(
            "Till %1 sent it, and the server could not take it in. It is kept whole and holds up nothing else, but the other tills do not have it.")
            .arg(till),
        QObject::tr("The server's reason: %1").arg(details.value(u"message").toString())};
    if (isRetried)
        sentences << (flag.isOpen ? QObject::tr("It will be sent again when %1 next syncs.")
                                  : QObject::tr("%1 sent it again."))
                         .arg(till);
    else if (holdsMoney)
        sentences << QObject::tr(
            "It holds money, so it cannot be dismissed. Export it for whoever runs the server, and try again once the cause is mended.");
    else if (flag.isOpen && details.value(u"reason") == "denied")
        sentences
            << QObject::tr(
                   "Trying again sends it in your name, if you have signed in on %1 with your password. Dismissing it undoes the change there.")
                   .arg(till);
    else if (flag.isOpen)
        sentences
            << QObject::tr("Try again if the cause has been mended. Dismissing it undoes the change on %1.").arg(till);
    if (entry.isEmpty())
        sentences << QObject::tr("It is too large to export from here. The server has it in the table sync_parked.");
    flag.explanation = sentences.join(u'\n');
}

void wordUnauthorised(Flag &flag, const Row &row, Transaction &transaction, const ShopProfile &shop)
{
    const QJsonObject details = row.value(u"details").toObject();
    const QString reason = details.value(u"reason").toString();
    const QString till = details.value(u"till").toString();
    QString person = staffName(transaction, details.value(u"staff_id").toString());
    if (person.isEmpty())
        person = QObject::tr("someone unknown");
    const QJsonObject change{
        {"table", details.value(u"table")},
        {"row", transaction.rows.find(u"sales", row.value(u"subject_id").toString()).value_or(Row())}};
    const QString subject = subjectOfEntry({{"changes", QJsonArray{change}}}, shop);

    QString cause =
        QObject::tr("Till %1 sent it in the name of %2, whose role does not allow it now.").arg(till, person);
    flag.headline = QObject::tr("%1 lacks a manager's approval").arg(subject);
    if (reason == u"revoked_till") {
        flag.headline = QObject::tr("%1 came from a revoked till").arg(subject);
        cause = QObject::tr("It was made by %1, and collected from till %2.").arg(person, till);
    } else if (reason == u"revoked") {
        flag.headline = QObject::tr("%1 names %2, who is revoked").arg(subject, person);
        cause = QObject::tr("Till %1 sent it after their access had ended. It may have been made before.").arg(till);
    } else if (reason == u"not_signed_in") {
        flag.headline = QObject::tr("%1: confirm that %2 approved it").arg(subject, person);
        cause =
            QObject::tr(
                "%1 has never signed in on till %2 with a password, so the server cannot take that till's word for it. One such sign-in ends these notices.")
                .arg(person, till);
    } else if (reason == u"another_person") {
        flag.headline = QObject::tr("%1 names the wrong person or till").arg(subject);
        cause = QObject::tr("Till %1 sent it for %2. Evertill does not do that by itself.").arg(till, person);
    }
    flag.explanation = cause + u' ' + QObject::tr("It stands, since the money changed hands.");
}

void wordRecovery(Flag &flag, const QJsonObject &details)
{
    const QString till = details.value(u"till").toString();
    if (flag.kind == restoredFlag) {
        flag.headline = QObject::tr("The server has gone back to an earlier state");
        flag.explanation =
            QObject::tr(
                "Till %1 found that the server had been restored from a backup, or had switched to a standby. Each till sends what is missing by itself, so let them all sync.\nAn owner should review the staff, the tills and the API keys: whatever was added, changed or revoked there since the backup has been undone. Edits made through the API since then must be made again.")
                .arg(till);
    } else if (flag.kind == factsReturnedFlag) {
        flag.headline = QObject::tr("Till %1 gave back records that the server had lost").arg(till);
        flag.explanation = QObject::tr(
            "It held copies of sales or stock movements that the server lacked. Each is stored once, also when the till that made it sends it too. This is usual after a restore. If there has been none, ask whoever runs the server.");
    } else if (flag.kind == forkedFlag) {
        flag.headline = QObject::tr("Two histories have come from till %1").arg(till);
        flag.explanation =
            QObject::tr(
                "Another till has handed in work that %1 itself no longer has. That happens when it is restored from a backup, or its disk is copied. The sales of both are kept, and a few receipt numbers may appear twice. If nobody knows of a restore or a copy, revoke it.")
                .arg(till);
    } else {
        const QString original = details.value(u"original").toString();
        flag.headline = QObject::tr("Till %1 is a copy of %2").arg(till, original);
        flag.explanation =
            QObject::tr(
                "It was restored from a backup of %2, or that till's disk was copied, so it has taken the number %1. The sales of both are kept, and a few receipt numbers may appear twice.\nIf %2 is no longer in use, an owner should revoke it under Tills. If nobody knows of a copy, revoke both.")
                .arg(till, original);
    }
}

void wordNegativeStock(Flag &flag, const QJsonObject &details, const ShopProfile &shop)
{
    const QString name = details.value(u"name").toString();
    const QString level = shop.format().quantity(Quantity::fromStored(details.value(u"qty").toString()));
    if (const QString reason = details.value(u"reason").toString("sale"); reason != u"sale") {
        flag.headline = QObject::tr("%1: more went out than was in stock").arg(name);
        flag.explanation =
            QObject::tr(
                "Its stock in this store fell to %1 (%2). A delivery may not have been entered, so count it and correct the level.")
                .arg(level, movementInWords(reason));
        return;
    }
    flag.headline = QObject::tr("%1: more sold than was in stock").arg(name);
    flag.explanation =
        QObject::tr(
            "Its stock in this store fell to %1. The sales stand. A delivery may not have been entered, so count it and correct the level.")
            .arg(level);
}

void wordInvoicedTwice(Flag &flag, const QJsonObject &details)
{
    const auto text = [&](QStringView name) { return details.value(name).toString(); };
    flag.receipt = text(u"receipt");
    if (text(u"number") == text(u"other_number")) {
        flag.headline = QObject::tr("Two invoices have the number %1").arg(text(u"number"));
        flag.explanation =
            QObject::tr(
                "They are for the receipts %1 and %2. Their till was restored or copied, and issued the second before it had synced. Neither can be changed, so tell your bookkeeper.")
                .arg(text(u"other_receipt"), text(u"receipt"));
    } else {
        flag.headline = QObject::tr("%1 was invoiced twice").arg(text(u"receipt"));
        flag.explanation =
            QObject::tr(
                "Two tills that had not synced issued %1 and %2. Neither can be changed, so tell the customer and your bookkeeper which one counts.")
                .arg(text(u"other_number"), text(u"number"));
    }
}

/// Neither of the two can tell which is right.
void wordWrongClock(Flag &flag, const QJsonObject &details, const ShopProfile &shop)
{
    const std::chrono::milliseconds ahead(details.value(u"ahead_ms").toInteger());
    // The flag's own time is a little earlier than the one that was compared.
    const Instant serverTime = parseInstant(details.value(u"server_time").toString(formatInstant(flag.raisedAt)));
    flag.headline = QObject::tr("The clocks of till %1 and the server differ").arg(details.value(u"till").toString());
    flag.explanation =
        QObject::tr(
            "The till's was %1 the server's: it said %2, and the server's said %3. Set whichever is wrong. The sales stand, with the dates that the till gave them.")
            .arg(clockErrorInWords(ahead), shop.dateAndTime(serverTime + ahead), shop.dateAndTime(serverTime));
}

QStringList flagIds(Transaction &transaction, const QString &clause, const QVariantList &values)
{
    QStringList ids;
    transaction.sql.each("SELECT id FROM sync_flags " + clause, values,
                         [&](const QSqlQuery &row) { ids << row.value(0).toString(); });
    return ids;
}

Result<> markFlags(Replica &replica, const Staff &staff, const QStringList &ids, const QString &mark,
                   bool Flag::*isAllowed, const QString &objection)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeManager(transaction, QObject::tr("deal with this"));
        const ShopProfile shop = ShopProfile::read(transaction);
        for (const QString &id : ids) {
            const std::optional<Flag> flag = findFlag(transaction, shop, id);
            if (!flag || !flag->isOpen)
                refuse(ErrorCode::NotFound, QObject::tr("This till has no open notice %1.").arg(id.left(40)));
            if (!((*flag).*isAllowed))
                refuse(ErrorCode::Invalid, objection.arg(flag->headline));
            if (!transaction.rows.find(flagsTable, id)) {
                noteReviewed(transaction, staff, id);
                continue;
            }
            EntryWriter::record(transaction, staff.id, "review", [&](EntryWriter &entry) {
                entry.update(flagsTable, id, {{mark, true}, {"retry_by", mark == u"retry" ? staff.id : QJsonValue()}});
            });
        }
    });
}

} // namespace

std::optional<Flag> findFlag(Transaction &transaction, const ShopProfile &shop, const QString &id)
{
    const std::optional<Row> row = transaction.rows.find(flagsTable, id);
    if (!row)
        return findTerminalFlag(transaction, shop, id);
    const QJsonObject details = row->value(u"details").toObject();
    Flag flag{.id = id,
              .kind = row->value(u"kind").toString(),
              .raisedAt = parseInstant(row->value(u"created_at").toString()),
              .isOpen = !row->contains(u"dismissed"),
              .exported = details};
    flag.canDismiss = flag.isOpen;
    const QString subjectId = row->value(u"subject_id").toString();
    flag.receipt = transaction.rows.find(u"sales", subjectId).value_or(Row()).value(u"receipt").toString();
    if (flag.kind == rejectedFlag) {
        wordRejected(flag, *row, shop);
    } else if (flag.kind == unauthorisedFlag) {
        wordUnauthorised(flag, *row, transaction, shop);
    } else if (flag.kind == doubleRefundFlag) {
        wordDoubleRefund(flag, details, shop);
    } else if (flag.kind == restoredFlag || flag.kind == factsReturnedFlag || flag.kind == clonedFlag
               || flag.kind == forkedFlag) {
        wordRecovery(flag, details);
    } else if (flag.kind == negativeStockFlag) {
        flag.productId = subjectId;
        wordNegativeStock(flag, details, shop);
    } else if (flag.kind == invoicedTwiceFlag) {
        wordInvoicedTwice(flag, details);
    } else if (flag.kind == chargeInTwoSalesFlag) {
        wordChargeInTwoSales(flag, details, shop);
    } else if (flag.kind == wrongClockFlag) {
        wordWrongClock(flag, details, shop);
    } else if (!wordBalanceFlag(flag, subjectId, details, transaction, shop)) {
        flag.headline = QObject::tr("A notice from the server: %1").arg(flag.kind);
        flag.explanation = QObject::tr("Update this till to read it.");
    }
    for (const char *column : {"id", "kind", "subject_id", "created_at"})
        flag.exported.insert(QLatin1String(column), row->value(QLatin1String(column)));
    flag.exported.insert(u"headline", flag.headline);
    return flag;
}

QStringList openFlagIds(Transaction &transaction)
{
    return terminalFlagIds(transaction, true)
           + flagIds(transaction, "WHERE dismissed IS NULL ORDER BY kind <> ?, kind = ?, created_at, id",
                     {rejectedFlag, negativeStockFlag});
}

QStringList dismissedFlagIds(Transaction &transaction, qsizetype count)
{
    return flagIds(transaction, "WHERE dismissed ORDER BY updated_at DESC LIMIT ?", {count})
           + terminalFlagIds(transaction, false);
}

Result<> dismissFlags(Replica &replica, const Staff &staff, const QStringList &ids)
{
    return markFlags(replica, staff, ids, "dismissed", &Flag::canDismiss,
                     QObject::tr("\"%1\" cannot be dismissed: it holds money, or is about to be sent again."));
}

Result<> retryRejected(Replica &replica, const Staff &staff, const QStringList &ids)
{
    return markFlags(replica, staff, ids, "retry", &Flag::canRetry,
                     QObject::tr("\"%1\" is nothing that can be tried again now."));
}

QString clockErrorInWords(std::chrono::milliseconds ahead)
{
    using namespace std::chrono;
    const milliseconds size = abs(ahead);
    const QString amount = size >= years(2)  ? QObject::tr("%1 years").arg(round<years>(size).count())
                           : size >= days(2) ? QObject::tr("%1 days").arg(round<days>(size).count())
                           : size >= 2h      ? QObject::tr("%1 hours").arg(round<hours>(size).count())
                                             : QObject::tr("%1 minutes").arg(ceil<minutes>(size).count());
    return (ahead > 0ms ? QObject::tr("%1 ahead of") : QObject::tr("%1 behind")).arg(amount);
}

} // namespace evertill
