#include "models/views/selling/TenderChanger.h"

#include "models/shop/catalogue/Presets.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/SalesBook.h"
#include "models/shop/selling/TenderChanges.h"
#include "models/views/common/Problem.h"

namespace evertill {

QStringList TenderChanger::payments() const
{
    QStringList labels;
    for (const Payment &payment : m_sale.payments)
        labels << tendersInWords({{payment.method, payment.amount, {}, payment.kind}}, m_shop.format());
    return labels;
}

QStringList TenderChanger::methods() const
{
    QStringList labels;
    for (const QString &method : m_methods)
        labels << methodName(method);
    return labels;
}

void TenderChanger::load(const QString &saleId)
{
    m_methods = QStringList{cashMethod.toString(), cardMethod.toString()} + m_shop.rules.namedTenders;
    const auto found = m_replica.read([&](Transaction &transaction) {
        m_methods.removeIf([limited = categoriesOfTenders(transaction).keys()](const QString &method) {
            return limited.contains(method, Qt::CaseInsensitive);
        });
        return SalesBook(transaction, m_shop.rules.currency).find(saleId).value_or(Sale()).asPaid();
    });
    m_sale = found.value_or(Sale());
    m_sale.payments.removeIf([](const Payment &payment) { return !canChangeTender(payment); });
    conclude(found ? QString() : found.error().message, found.has_value());
    emit loaded();
}

QString TenderChanger::save(int payment, int method, const QString &reference, const QString &reason)
{
    if (method < 0)
        return tr("Choose how it was really paid.");
    const Tender tender{m_methods.value(method), {}, reference};
    const QString change =
        tr("%1: %2 instead of %3").arg(m_sale.receipt, methodName(tender.method), payments().value(payment));
    const auto work = [=, this, saleId = m_sale.id,
                       paymentId = m_sale.payments.value(payment).id](const Approver &approver) {
        must(changeTender(m_replica, m_staff, saleId, paymentId, tender, reason, approver));
        conclude(tr("The tender is changed. %1.").arg(change), true);
    };
    return problemOf([&] {
        m_approval.run(change + u'\n' + reason, work, [this](const QString &problem) {
            if (!problem.isEmpty())
                conclude(problem, false);
        });
    });
}

void TenderChanger::conclude(const QString &outcome, bool wentWell)
{
    m_outcome = outcome;
    m_wentWell = wentWell;
    emit concluded();
}

} // namespace evertill
