#include "models/shop/selling/TenderChanges.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/catalogue/Presets.h"
#include "models/shop/common/EntryKinds.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/SalesBook.h"
#include "models/shop/staff/Audit.h"
#include "sync/replica/database/Replica.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QObject>
#include <algorithm>

namespace evertill {

namespace {

/// By the category that each product is in now.
bool canPayForAll(Transaction &transaction, const QString &method, const Sale &sale)
{
    const QMap<QString, QStringList> limits = categoriesOfTenders(transaction);
    const Catalogue catalogue(transaction);
    for (auto limit = limits.begin(); limit != limits.end(); ++limit) {
        if (limit.key().compare(method, Qt::CaseInsensitive) == 0)
            return std::ranges::all_of(sale.lines, [&](const SaleLine &line) {
                const std::optional<Product> product = catalogue.byId(line.productId);
                return line.parentPosition > 0 || limit->contains(product ? product->categoryId : line.categoryId);
            });
    }
    return true;
}

Tender checkedChange(Transaction &transaction, const ShopProfile &shop, const Sale &sale, const Payment &payment,
                     const Tender &tender)
{
    Tender wanted = must(checkedTender(tender, shop.rules));
    if (!canChangeTender(payment))
        refuse(
            ErrorCode::Invalid,
            QObject::tr(
                "That payment cannot be changed: it is part of an exchange or a payout, or it has a tip or cashback."));
    if (wanted.method == payment.method && wanted.reference == payment.reference)
        refuse(ErrorCode::Invalid, QObject::tr("That is how it was paid already. Choose another tender."));
    if (!canPayForAll(transaction, wanted.method, sale))
        refuse(ErrorCode::Invalid,
               QObject::tr("%1 pays only for some goods. Refund the sale, and ring it again.").arg(wanted.method));
    return wanted;
}

/// Only cash is rounded, and a sale's cash only once.
Money amountBy(const Tender &wanted, const Payment &payment, const Sale &sale, const PricingRules &rules)
{
    const auto cashPayments = std::ranges::count(sale.payments, PaymentKind::Cash, &Payment::kind);
    if (movesCash(payment.kind) && !movesCash(wanted.kind) && cashPayments == 1)
        return payment.amount - sale.rounding;
    return movesCash(wanted.kind) && cashPayments == 0 && sale.rounding == Money() ? cashDue(payment.amount, rules)
                                                                                   : payment.amount;
}

} // namespace

bool canChangeTender(const Payment &payment)
{
    return QList{PaymentKind::Cash, PaymentKind::Card, PaymentKind::Named}.contains(payment.kind)
           && payment.amount > Money() && payment.exchanged == Money() && payment.tip + payment.cashback == Money();
}

Result<Sale> changeTender(Replica &replica, const Staff &staff, const QString &saleId, const QString &paymentId,
                          const Tender &tender, const QString &reason, const Approver &approver)
{
    return replica.write([&](Transaction &transaction) {
        staff.mustBeAbleToTrade(transaction);
        const ShopProfile shop = ShopProfile::read(transaction);
        const SalesBook book(transaction, shop.rules.currency);
        const Sale sale = book.find(saleId).value_or(Sale()).asPaid();
        const auto payment = std::ranges::find(sale.payments, paymentId, &Payment::id);
        if (payment == sale.payments.end() || sale.isBorrowed)
            refuse(ErrorCode::NotFound, QObject::tr("This till does not hold that payment."));
        if (sale.isRefund() || !book.refundsOf(saleId).isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("A tender cannot be changed once money has gone back to it."));
        const Tender wanted = checkedChange(transaction, shop, sale, *payment, tender);
        const QString why = requiredText(reason, QObject::tr("The reason"));
        const bool isAlone = staff.mayApprove(transaction);
        if (!isAlone && (!approver || !approver->mayApprove(transaction)))
            throw Refusal({.code = ErrorCode::Denied,
                           .message = QObject::tr("Only a manager can change a sale's tender."),
                           .approver = Role::Manager});

        const Money amount = amountBy(wanted, *payment, sale, shop.rules);
        // After every earlier change, even if this till's clock is behind.
        Instant at = transaction.environment.clock.now();
        if (!sale.tenderChanges.isEmpty())
            at = std::max(at, sale.tenderChanges.last().at + std::chrono::milliseconds(1));
        EntryWriter::record(transaction, staff.id, shiftEntry, [&](EntryWriter &entry) {
            entry.insert(u"tender_changes",
                         {{"sale_id", saleId},
                          {"payment_id", paymentId},
                          {"shift_id", transaction.rows.find(u"sales", saleId).value_or(Row()).value(u"shift_id")},
                          {"staff_id", staff.id},
                          {"approved_by", textOrNull(isAlone ? QString() : approver.value_or(Staff()).id)},
                          {"changed_at", formatInstant(at)},
                          {"method", wanted.method},
                          {"kind", paymentKindName(wanted.kind)},
                          {"amount", shop.rules.currency.toString(amount)},
                          {"reference", textOrNull(wanted.reference)},
                          {"reason", why}});
        });
        audit::record(transaction, isAlone ? staff : approver.value_or(staff),
                      {audit::tenderChanged, amount,
                       QString("%1: %2 → %3").arg(sale.receipt, methodName(payment->method), methodName(wanted.method)),
                       why});
        return book.find(saleId).value();
    });
}

} // namespace evertill
