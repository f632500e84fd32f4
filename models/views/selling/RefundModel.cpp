#include "models/views/selling/RefundModel.h"

#include "models/shop/balances/BalanceWords.h"
#include "models/shop/catalogue/Presets.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/common/QuantityWords.h"
#include "models/shop/common/Stores.h"
#include "models/shop/selling/BalanceTenders.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/returns/Borrowing.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {

enum class RefundRole { Name, Detail, Returned, Follows };

QString payoutInWords(const Sale &refund, const MoneyFormat &format)
{
    QList<Tender> payments;
    for (const Payment &payment : refund.payments)
        payments << Tender{payment.method, refund.total > Money() ? payment.amount : -payment.amount, payment.reference,
                           payment.kind};
    return payments.isEmpty() ? format.amount({}) : tendersInWords(payments, format);
}

} // namespace

RefundModel::RefundModel(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                         Question &question, Approval &approval, const BalancePayments::Cards &cards,
                         TerminalPayments &terminal)
    : RowListModel({"name", "detail", "returned", "follows"}), m_replica(replica), m_staff(staff), m_sale(sale),
      m_question(question), m_approval(approval), m_shop(shop), m_cards(cards), m_terminal(terminal)
{
    connect(&terminal, &TerminalPayments::paid, this, [this](const TerminalOutcome &outcome) {
        if (outcome.purpose == TerminalJob::Purpose::Refund && outcome.sale)
            showRefund(*outcome.sale);
        else if (outcome.purpose == TerminalJob::Purpose::Refund)
            close();
    });
    watchTables(replica, this, {"sales", "tender_changes", "borrowed_sales", "return_holds", "returns_elsewhere"});
}

bool RefundModel::canBeCredit() const
{
    return m_refundable && !m_takesMoney
           && !std::ranges::all_of(m_refundable->sale().payments, isBalance, &Payment::kind);
}

QString RefundModel::customer() const
{
    if (!m_refundable || !m_cards.inUse.accounts())
        return {};
    return m_refundable->sale().customerId.isEmpty() ? m_sale.customer() : m_refundable->sale().customer;
}

void RefundModel::chooseTarget(Target target)
{
    if (!m_refundable)
        return;
    const QString &buyer = m_refundable->sale().customerId;
    if (target != ToCard) {
        setCreditTo(target == AsPaid
                        ? BalanceRef()
                        : BalanceRef{PaymentKind::Account, buyer.isEmpty() ? m_sale.basket().customerId : buyer});
        return;
    }
    m_cards.askWhichGetsRefund([this](const BalanceRef &card) { setCreditTo(card); });
}

void RefundModel::setCreditTo(const BalanceRef &balance)
{
    m_request.creditTo = balance;
    m_problem.clear();
    show();
}

void RefundModel::open(const QString &saleId)
{
    const auto found = m_replica.read([&](Transaction &transaction) { return Refundable(transaction, saleId); });
    m_refundable = found ? std::optional(*found) : std::nullopt;
    m_request = {m_replica.environment().newId(), saleId,
                 Refundable::Quantities(found ? found->sale().lines.size() : 0)};
    m_outcome.clear();
    m_isByHand = false;
    m_problem = found ? QString() : found.error().message;
    show();
}

void RefundModel::close()
{
    m_refundable.reset();
    m_request = {};
    m_outcome.clear();
    m_scannedRow = 0;
    show();
}

bool RefundModel::scan(const QString &code)
{
    if (!m_refundable || isReceiptNumber(withoutSymbologyPrefix(code)))
        return false;
    m_question.dismiss();
    m_approval.dismiss();
    m_problem = problemOf([&] {
        const BasketLine scanned = must(m_replica.read([&](Transaction &transaction) {
            ScannedItem item = lookUpScan(transaction, code);
            item.reading.useBy = {};
            return item.line(transaction, item.needsPrice() ? std::optional(UnitPrice()) : std::nullopt);
        }));
        for (int row = 0; row < m_lines.size(); ++row) {
            const Line &line = m_lines.at(row);
            if (m_refundable->sale().lines.at(row).productId == scanned.productId && line.returned < line.left) {
                m_request.returned[row] = std::min(line.left, Quantity{line.returned.units + scanned.quantity.units});
                m_scannedRow = row;
                return;
            }
        }
        refuse(ErrorCode::Invalid, tr("This receipt has no more of %1 to refund.").arg(scanned.name));
    });
    if (!m_problem.isEmpty())
        emit scanFailed();
    show();
    return true;
}

void RefundModel::refresh()
{
    if (!m_refundable)
        return;
    m_refundable = m_replica.read([&](Transaction &transaction) { return Refundable(transaction, m_request.saleId); })
                       .value_or(*m_refundable);
    const Refundable::Quantities left = m_refundable->remaining();
    for (qsizetype index = 0; index < left.size(); ++index)
        m_request.returned[index] = std::min(m_request.returned.at(index), left.at(index));
    show();
}

void RefundModel::step(int row, int by)
{
    if (row < 0 || row >= m_lines.size() || m_lines.at(row).follows)
        return;
    const Line line = m_lines.at(row);
    m_request.returned[row] = {std::clamp<qint64>(line.returned.units + by * Quantity::one, 0, line.left.units)};
    show();
}

void RefundModel::askQuantity(int row)
{
    if (row < 0 || row >= m_lines.size() || m_lines.at(row).follows)
        return;
    const Line line = m_lines.at(row);
    m_question.ask(Question::WhatQuantity, line.name, [this, row, line](const QString &number) {
        const Quantity quantity = parseDecimal(number, 0) == 0 ? Quantity() : must(parseQuantity(number));
        if (quantity > line.left)
            refuse(ErrorCode::Invalid, tr("Only %1 can still be refunded.").arg(m_shop.format().quantity(line.left)));
        m_request.returned[row] = quantity;
        show();
    });
}

void RefundModel::chooseAll()
{
    for (int row = 0; row < m_lines.size(); ++row)
        m_request.returned[row] = m_lines.at(row).follows ? Quantity() : m_lines.at(row).left;
    show();
}

void RefundModel::withReason(bool restock, const std::function<void()> &then)
{
    if (!m_refundable)
        return;
    m_request.stock = restock ? StockEffect::Moves : StockEffect::None;
    const auto reasons =
        m_replica.read([](Transaction &transaction) { return reasonsFor(transaction, Occasion::Refund); });
    m_question.askReason(tr("Refund %1").arg(receipt()), reasons.value_or(QStringList()),
                         [this, then](const QString &reason) {
                             m_request.reason = reason;
                             if (m_refundable)
                                 then();
                         });
}

void RefundModel::confirm(bool restock)
{
    withReason(restock, [this] {
        conclude(problemOf([&] {
            const QString request = m_takesMoney ? tr("Take back %1 of %2") : tr("Refund %1 for %2");
            m_approval.run(
                dotted({request.arg(m_payout, receipt()), m_request.reason}),
                std::bind_front(&RefundModel::ring, this, m_payout, m_isByHand ? Way::ByHand : Way::ByTerminal),
                std::bind_front(&RefundModel::conclude, this));
        }));
    });
}

void RefundModel::conclude(const QString &problem)
{
    m_problem = problem.isEmpty() ? problem : tr("The refund was not made. %1").arg(problem);
    emit changed();
}

void RefundModel::ring(const QString &payout, Way way, const Approver &approver)
{
    m_terminal.desk().mustBeSettled();
    refresh();
    if (m_payout != payout)
        refuse(ErrorCode::Invalid, tr("Another till has just refunded part of this sale. Check what goes back now."));
    way = m_terminal.desk().isNeededFor(m_request) ? way : Way::ByHand;
    if (m_returnsCards || must(m_replica.read([&](Transaction &transaction) {
            return needsReturnHold(transaction, m_request.saleId);
        })))
        ringWithHolds(payout, way, approver);
    else if (way == Way::ByTerminal)
        askTerminal(m_request, payout, approver, {});
    else
        showRefund(must(ringRefund(m_replica, m_staff, m_request, approver)));
}

void RefundModel::askTerminal(const RefundRequest &request, const QString &payout, const Approver &approver,
                              const QStringList &holdIds)
{
    m_terminal.run([&](TerminalDesk &desk) { desk.beginRefund(m_staff, approver, request, holdIds); },
                   [this, payout, approver] {
                       m_isByHand = true;
                       conclude(problemOf([&] { ring(payout, Way::ByHand, approver); }));
                   });
}

void RefundModel::ringWithHolds(const QString &payout, Way way, const Approver &approver)
{
    if (m_holding.isRunning())
        return;
    // The refund, or for the terminal only its holds.
    using Progress = std::pair<std::optional<Sale>, QStringList>;
    m_holding.start(
        m_replica,
        [staff = m_staff, request = m_request, way, approver](const BackgroundTask::Tools &tools) -> Progress {
            if (way == Way::ByTerminal)
                return {std::nullopt, holdForRefund(tools.replica, tools.transport, staff, request, approver)};
            return {refundWithHolds(tools.replica, tools.transport, staff, request, approver), {}};
        },
        [this, payout, way, approver, request = m_request](const Result<Progress> &made) {
            if (made && made->first)
                showRefund(*made->first);
            else if (made)
                conclude(problemOf([&] { askTerminal(request, payout, approver, made->second); }));
            else if (approver || made.error().approver == Role::Nobody || !isOpen())
                conclude(made.error().message);
            else
                m_approval.run(
                    tr("Refund %1 for %2").arg(payout, receipt()),
                    [this, payout, way, lack = made.error()](const Approver &given) {
                        if (!given)
                            throw Refusal(lack);
                        ring(payout, way, given);
                    },
                    std::bind_front(&RefundModel::conclude, this));
        });
    emit changed();
}

void RefundModel::showRefund(const Sale &refund)
{
    close();
    // What a balance or a terminal gets back needs nothing more of the cashier.
    Sale done = refund;
    Sale left = refund;
    const auto isDone = [](const Payment &each) { return isBalance(each.kind) || each.kind == PaymentKind::Terminal; };
    done.payments.removeIf(std::not_fn(isDone));
    left.payments.removeIf(isDone);
    const bool hasTerminals = std::ranges::count(refund.payments, PaymentKind::Terminal, &Payment::kind) > 0;
    if (hasTerminals && !left.payments.isEmpty())
        m_outcome = tr("Refunded: %1.").arg(payoutInWords(done, m_shop.format())) + u' '
                    + tr("Give back %1.").arg(payoutInWords(left, m_shop.format()));
    else
        m_outcome = (refund.total > Money()    ? tr("Take back %1.")
                     : left.payments.isEmpty() ? tr("Refunded: %1.")
                                               : tr("Give back %1."))
                        .arg(payoutInWords(refund, m_shop.format()));
    for (const BalanceEntry &entry : refund.balanceEntries) {
        if (entry.isUnchecked)
            m_outcome += u' '
                         + QObject::tr("%1 could not be checked, since the server does not answer.")
                               .arg(balanceName(entry.balance));
    }
    emit changed();
    emit refunded(refund);
    if (!m_isByHand)
        m_terminal.remindOfHandRefund(refund);
}

void RefundModel::exchange(bool restock)
{
    if (target() != AsPaid) {
        m_problem = tr(
            "What an exchange leaves over goes back as it was paid. Choose that, or make the refund and then pay with the credit.");
        emit changed();
        return;
    }
    withReason(restock, [this] {
        if (!m_refundable->sale().isBorrowed) {
            beginExchange(m_request);
            return;
        }
        conclude(problemOf([&] {
            m_approval.run(tr("Refund %1").arg(receipt()), std::bind_front(&RefundModel::holdForExchange, this),
                           std::bind_front(&RefundModel::conclude, this));
        }));
    });
}

void RefundModel::holdForExchange(const Approver &approver)
{
    if (busy() || !m_refundable)
        return;
    if (m_refundable->sale().storeId != m_shop.storeId)
        must(m_replica.read([&](Transaction &transaction) { clearOtherStores(transaction, m_staff, approver); }));
    m_holding.start(
        m_replica,
        [staff = m_staff, request = m_request, approver](const BackgroundTask::Tools &tools) {
            holdReturn(tools.replica, tools.transport, staff, approver, request);
        },
        [this, request = m_request](const Result<> &held) {
            if (held)
                beginExchange(request);
            else
                conclude(held.error().message);
        });
}

void RefundModel::beginExchange(const RefundRequest &request)
{
    m_problem = problemOf([&] {
        m_terminal.desk().mustBeSettled();
        m_sale.checkout().beginExchange(request);
        m_sale.show();
    });
    if (m_problem.isEmpty()) {
        close();
        emit exchangeBegun();
    } else {
        noteIfPossible(m_replica, [&](Transaction &transaction) { releaseReturnHolds(transaction, request.refundId); });
    }
    emit changed();
}

QString RefundModel::note() const
{
    if (!m_refundable)
        return {};
    if (!m_refundable->holds().isEmpty())
        return tr("Till %1 has begun to refund some of this.").arg(m_refundable->holds().first().till);
    const QString &storeId = m_refundable->sale().storeId;
    if (!m_refundable->sale().isBorrowed || storeId == m_shop.storeId)
        return {};
    return tr("Sold in %1. The money and the goods are this store's, and that store is told.")
        .arg(m_replica.read([&](Transaction &transaction) { return storeTitle(transaction, storeId); })
                 .value_or(QString()));
}

void RefundModel::release()
{
    m_problem = problemOf([&] { must(releaseOthersReturnHolds(m_replica, m_staff, m_request.saleId)); });
    refresh();
}

void RefundModel::show()
{
    QList<Line> lines;
    m_payout.clear();
    m_usesTerminal = false;
    if (m_refundable) {
        const Refundable::Quantities left = m_refundable->remaining();
        const Refundable::Quantities returned = m_refundable->withExtras(m_request.returned);
        for (qsizetype index = 0; index < left.size(); ++index) {
            const SaleLine &sold = m_refundable->sale().lines.at(index);
            lines << Line{(sold.parentPosition > 0 ? "+ " : "") + sold.name, left.at(index), returned.at(index),
                          left.value(sold.parentPosition - 1).units > 0, sold.unit};
        }
        const auto draft = attempt([&] { return m_refundable->draft(m_request.returned, m_request.creditTo); });
        if (!draft && target() != AsPaid && returned != Refundable::Quantities(returned.size())) {
            m_problem = draft.error().message;
            m_request.creditTo = {};
            show();
            return;
        }
        if (draft) {
            m_returnsCards = std::ranges::any_of(draft->lines, &SaleLine::returnsGiftCard);
            m_usesTerminal = !draft->owedByTerminal().isEmpty();
            m_takesMoney = draft->total > Money();
            const Money paid = draft->total + draft->rounding;
            m_payoutTotal = m_shop.format().amount(m_takesMoney ? paid : -paid);
            m_payout = payoutInWords(*draft, m_shop.format());
        }
    }
    replaceRows(m_lines, lines, &Line::name);
    emit changed();
}

QVariant RefundModel::valueAt(int row, int role) const
{
    const Line &line = m_lines.at(row);
    switch (RefundRole(role)) {
    case RefundRole::Name:
        return line.name;
    case RefundRole::Detail:
        if (line.follows)
            return tr("Comes back with its item");
        return line.left.units == 0 ? tr("Already refunded")
                                    : tr("Up to %1").arg(quantityInUnit(line.left, line.unit, m_shop.format()));
    case RefundRole::Returned:
        return m_shop.format().quantity(line.returned);
    case RefundRole::Follows:
        return line.follows;
    }
    Q_UNREACHABLE();
}

} // namespace evertill
