#include "models/views/selling/BalancePayments.h"

#include "models/retail/balances/CardCode.h"
#include "models/retail/balances/SaleBalances.h"
#include "models/shop/balances/BalanceLists.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/selling/BalanceTenders.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

void BalancePayments::Cards::askWhichGetsRefund(const std::function<void(const BalanceRef &)> &listener) const
{
    prompt.askForReceiver({QObject::tr("Which card gets the money?"), QObject::tr("Put it on this card")},
                          [&newCards = made, listener](const ReceivingCard &card) {
                              newCards.expect(card);
                              listener(card.balance);
                          });
}

BalancePayments::BalancePayments(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                                 PaymentController &payment, Question &question, const Cards &cards)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_sale(sale), m_payment(payment), m_question(question),
      m_cards(cards)
{
    connect(&sale, &SaleController::changed, this, &BalancePayments::followSale);
    connect(&payment, &PaymentController::rung, this, &BalancePayments::noteSale);
    connect(&cards.inUse, &BalancesInUse::changed, this, &BalancePayments::readCustomer);
    watchTables(replica, this, {"shops", "balances", "balance_holds", "hold_releases", "customers", "customer_pairs"},
                [this] { readCustomer(); });
}

BalancePayments::~BalancePayments()
{
    if (m_asking.isRunning())
        releaseHolds(m_replica, {m_askedId});
}

void BalancePayments::followSale()
{
    const decltype(m_readFor) now(m_sale.basket().customerId, m_sale.phase(), m_sale.basket().paid.size());
    if (std::exchange(m_readFor, now) == now)
        return;
    m_notice.clear();
    readCustomer();
}

void BalancePayments::readCustomer()
{
    const QString id = m_sale.basket().customerId;
    m_accountLabel = m_pointsLabel = m_customerNote = m_pointsNote = QString();
    // If they cannot be read, they are not offered.
    if (!id.isEmpty() && m_cards.inUse.any())
        std::ignore = m_replica.read([&](Transaction &transaction) {
            const BalanceBook book(transaction);
            const Standing account = book.standingOf({PaymentKind::Account, id});
            const Standing points = book.standingOf({PaymentKind::Points, id});
            const auto worth = [&](PaymentKind kind, const Standing &standing) {
                return worthOf(kind, standing.available(), m_shop);
            };
            m_customerNote = dotted(customerBalances(transaction, id));
            m_hasCreditLimit = account.creditLimit.units > 0;
            if (m_cards.inUse.points())
                m_pointsNote = tr("You have %1").arg(balanceInWords(PaymentKind::Points, points.balance, m_shop));
            if (m_sale.isReturn() && m_cards.inUse.accounts())
                m_accountLabel = account.balance.units < 0 ? tr("On account") : QObject::tr("Store credit");
            if (m_sale.isReturn())
                return;
            if (m_hasCreditLimit || account.balance.units > 0)
                m_accountLabel =
                    m_hasCreditLimit
                        ? tr("On account")
                        : tr("Credit %1").arg(m_shop.format().amount(worth(PaymentKind::Account, account)));
            if (worth(PaymentKind::Points, points) > Money())
                m_pointsLabel = tr("Points %1").arg(m_shop.format().amount(worth(PaymentKind::Points, points)));
        });
    emit changed();
}

void BalancePayments::noteSale(const Sale &sale)
{
    QMap<QString, QString> left;
    QStringList unchecked;
    for (const BalanceEntry &entry : sale.balanceEntries) {
        const QString figure = balanceInWords(entry.balance.kind, entry.after.value_or(BalanceFigure()), m_shop);
        // What someone owes is not for the queue to read.
        if (entry.balance.kind != PaymentKind::Account)
            left.insert(entry.balance.sumId(), entry.balance.isCard()
                                                   ? tr("%1 has %2.").arg(balanceName(entry.balance), figure)
                                                   : tr("You have %1").arg(figure));
        if (entry.isUnchecked)
            unchecked << tr("%1 was accepted, but could not be checked: the server does not answer.")
                             .arg(balanceName(entry.balance));
    }
    QStringList lines = left.values().mid(0, 3);
    if (sale.pointsEarned > 0)
        lines.prepend(
            tr("You earned %1").arg(figureInWords(PaymentKind::Points, figureOfPoints(sale.pointsEarned), m_shop)));
    m_lastSaleNote = lines.join(u'\n');
    unchecked.removeDuplicates();
    tell(unchecked.join(u' '), true);
}

void BalancePayments::askForCard()
{
    if (m_sale.phase() != SaleController::Paying || !offersCards())
        return;
    if (!m_sale.isReturn()) {
        m_cards.prompt.ask({tr("Pay by gift card"), tr("Pay")}, [this](const QString &code) {
            m_sale.dismissProblem();
            payFrom(cardWithCode(code, m_shop.id), true, true);
        });
        return;
    }
    m_cards.askWhichGetsRefund([this](const BalanceRef &card) { payFrom(card, false); });
}

void BalancePayments::payOnAccount()
{
    m_sale.act([&] { payFrom({PaymentKind::Account, m_sale.basket().customerId}, !m_hasCreditLimit); });
}

void BalancePayments::payInPoints()
{
    m_sale.act([&] { payFrom({PaymentKind::Points, m_sale.basket().customerId}, true); });
}

bool BalancePayments::payByCard(const BalanceRef &card)
{
    return !m_asking.isRunning() && m_sale.act([&] { payFrom(card, true); });
}

void BalancePayments::payFrom(const BalanceRef &balance, bool mayTakeLess, bool wasAskedFor)
{
    if (m_sale.phase() != SaleController::Paying || m_asking.isRunning())
        return;
    if (m_sale.isReturn()) {
        m_payment.take(tenderFrom(balance));
        return;
    }
    const Money due = m_sale.bill().due;
    const bool hasAmount = !m_typed.trimmed().isEmpty();
    const Money amount = hasAmount ? must(m_shop.format().readAmount(m_typed)) : due;
    if (due <= Money())
        refuse(ErrorCode::Invalid, tr("Nothing is left to pay."));
    if (amount > due)
        refuse(ErrorCode::Invalid, QObject::tr("The amount must be more than nothing, and at most the %1 due.")
                                       .arg(m_shop.format().amount(due)));

    const HoldRequest request =
        beginHold(m_replica, claimToPay(m_sale.basket(), balance, amount, mayTakeLess && !hasAmount, m_shop));
    m_askedId = request.id;
    tell(tr("Checking…"));
    m_asking.start(
        m_replica,
        [request](const BackgroundTask::Tools &tools) { return askForHold(tools.replica, tools.transport, request); },
        [this, request, asked = m_sale.basket(), amount, wasAskedFor](const Result<HoldAnswer> &answer) {
            tell({});
            Result<> heard;
            if (m_sale.act([&] { must(heard = attempt([&] { hear(request, must(answer), asked, amount); })); }))
                return;
            releaseHolds(m_replica, {request.id});
            if (wasAskedFor && !heard && heard.error().code == ErrorCode::NotFound) {
                m_sale.dismissProblem();
                askForCard();
                m_cards.prompt.showProblem(heard.error().message);
            }
        });
}

void BalancePayments::hear(const HoldRequest &request, const HoldAnswer &answer, const Basket &asked, Money amount)
{
    const auto conclude = [this, request, answer, asked, amount](const Approver &lifter) {
        if (m_sale.basket() != asked || m_sale.phase() != SaleController::Paying || m_sale.hasLeft())
            refuse(ErrorCode::Cancelled, tr("The sale changed while %1 was being checked. Nothing was taken from it.")
                                             .arg(balanceName(request.claim.from)));
        take(concludeHold(m_replica, m_staff, request, answer, {lifter, request.claim.takesLess}), amount);
    };
    const Result<> alone = attempt([&] { conclude({}); });
    if (alone || alone.error().approver == Role::Nobody || m_sale.phase() != SaleController::Paying)
        must(alone);
    else if (m_staff.isManager())
        m_question.ask(Question::IsRiskTaken, alone.error().message,
                       [this, conclude](const QString &) { m_sale.act([&] { conclude(m_staff); }); });
    else
        m_sale.actOnceApproved({}, conclude);
}

void BalancePayments::take(const Hold &hold, Money amount)
{
    const Result<> taken = attempt([&] {
        if (std::min(amount, worthOf(hold.from.kind, hold.amount, m_shop)) >= m_sale.bill().due)
            m_payment.checkNothingIsOnTopOfCard();
        m_payment.conclude([&] { return payWithHold(m_replica, m_sale.checkout(), m_staff, hold, amount); });
    });
    if (!taken)
        releaseHolds(m_replica, {hold.id});
    must(taken);
    if (m_sale.phase() != SaleController::Paying)
        return;
    const QString name = balanceName(hold.from);
    tell(hold.isUnchecked     ? tr("%1 was accepted, but could not be checked: the server does not answer.").arg(name)
         : hold.from.isCard() ? tr("%1 has %2.").arg(name, figureInWords(hold.from.kind, hold.left, m_shop))
                              : QString(),
         hold.isUnchecked);
}

void BalancePayments::tell(const QString &notice, bool isUnchecked)
{
    m_notice = notice;
    m_isUnchecked = isUnchecked;
    emit changed();
}

} // namespace evertill
