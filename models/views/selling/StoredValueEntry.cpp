#include "models/views/selling/StoredValueEntry.h"

#include "models/retail/Barcode.h"
#include "models/retail/balances/CardCode.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/balances/CardGuesses.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/SalesBook.h"

namespace evertill {

StoredValueEntry::StoredValueEntry(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                                   ItemEntry &entry, Question &question, BalancePayments &payments,
                                   const BalancePayments::Cards &cards)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_sale(sale), m_entry(entry), m_question(question),
      m_payments(payments), m_cards(cards)
{
    // The basket may have been parked, or have outlived a restart.
    const auto expectNewCards = [this] {
        for (const BasketLine &line :
             m_sale.phase() == SaleController::Paying ? m_sale.basket().lines : QList<BasketLine>())
            m_cards.made.expect({line.balance, line.newCode});
    };
    connect(&sale, &SaleController::changed, this, expectNewCards);
    expectNewCards();
}

void StoredValueEntry::askForCard()
{
    m_cards.prompt.askForReceiver(
        {QObject::tr("Gift card"), tr("Sell or top up"), true, true}, [this](const ReceivingCard &card) {
            const QString &end = card.balance.label;
            m_question.ask(
                Question::WhatLoad,
                card.has ? tr("Top up …%1 (%2)").arg(end, figureInWords(card.balance.kind, *card.has, m_shop))
                         : tr("New gift card") + (card.newCode.isEmpty() ? " …" + end : QString()),
                [this, card](const QString &number) {
                    m_sale.add(giftCardLine(card, must(m_shop.rules.currency.parse(number)), m_shop.rules.currency));
                });
        });
}

void StoredValueEntry::askAccountPayment(const QString &customerId)
{
    m_sale.act([&] {
        if (!m_sale.isEmpty() && !m_sale.basket().customerId.isEmpty() && m_sale.basket().customerId != customerId)
            refuse(ErrorCode::Invalid, tr("The basket is another customer's. Finish it, or park it."));
        const BalanceRef account{PaymentKind::Account, customerId};
        Money owed;
        const QString name = must(m_replica.read([&](Transaction &transaction) {
            owed = -worthOf(account.kind, BalanceBook(transaction).sumOf(account), m_shop);
            return holderName(transaction, account);
        }));
        for (const BasketLine &line : m_sale.basket().lines)
            owed -= line.balance == account ? grossOf(line, m_shop.rules.currency) : Money();
        owed = std::max(owed, Money());
        const MoneyFormat format = m_shop.format();
        m_question.ask(Question::WhatLoad, tr("Payment from %1").arg(name),
                       [this, customerId, owed, format](const QString &number) {
                           const Money amount = must(m_shop.rules.currency.parse(number));
                           if (amount <= owed) {
                               addAccountPayment(customerId, amount);
                               return;
                           }
                           m_question.ask(
                               Question::IsAmountRight,
                               tr("They owe %1, so %2 would be left as store credit.")
                                   .arg(format.amount(owed), format.amount(amount - owed)),
                               [this, customerId, amount](const QString &) { addAccountPayment(customerId, amount); });
                           m_question.onDenial([this, customerId] { askAccountPayment(customerId); });
                       },
                       {owed > Money() ? QStringList{tr("All of %1").arg(format.amount(owed))} : QStringList(),
                        [this, customerId, owed](int) { addAccountPayment(customerId, owed); }});
    });
}

void StoredValueEntry::addAccountPayment(const QString &customerId, Money amount)
{
    const BasketLine line = accountPaymentLine(customerId, amount, m_shop.rules.currency);
    Basket basket = m_sale.basket();
    basket.customerId = customerId;
    m_sale.checkout().change(basket);
    m_sale.add(line);
}

bool StoredValueEntry::isSomethingElse(const QString &scanned) const
{
    const QString code = withoutSymbologyPrefix(scanned);
    const auto item = m_replica.read([&](Transaction &transaction) { return lookUpScan(transaction, scanned); });
    return item || item.error().code != ErrorCode::NotFound || isReceiptNumber(code) || m_entry.isCoupon(code);
}

StoredValueEntry::Scan StoredValueEntry::scan(const QString &scanned)
{
    const QString code = withoutSymbologyPrefix(scanned);
    const std::optional<Customer> member =
        m_replica.read([&](Transaction &transaction) { return findMember(transaction, code); }).value_or(std::nullopt);
    if ((!member && !m_cards.inUse.giftCards()) || isSomethingElse(scanned))
        return Scan::NotACard;
    if (!member)
        return scanGiftCard(code);
    emit m_entry.scanned();
    m_sale.setCustomer(member->id);
    return m_sale.basket().customerId == member->id ? Scan::Taken : Scan::Failed;
}

StoredValueEntry::Scan StoredValueEntry::scanGiftCard(const QString &code)
{
    const auto card = attempt([&] { return cardWithCode(code, m_shop.id); });
    if (!card)
        return Scan::NotACard;
    const Result<bool> isKnown = m_replica.read([&](Transaction &transaction) {
        checkCardMayBeTried(transaction);
        return BalanceBook(transaction).standingOf(*card).exists;
    });
    // A maker's barcode that is no card here is taken for goods, and costs no guess.
    const bool mayBeCard = isKnown.value_or(false) || !isGtin(code);
    if (m_sale.phase() == SaleController::Paying && !m_sale.isReturn() && mayBeCard) {
        m_question.dismiss();
        const bool hasBegun = m_payments.payByCard(*card);
        emit m_entry.scanned();
        return hasBegun ? Scan::Taken : Scan::Failed;
    }
    if (!isKnown.value_or(false)) {
        if (isKnown && mayBeCard)
            noteWrongCard(m_replica, m_staff.id);
        return Scan::NotACard;
    }
    emit m_entry.scanned();
    if (m_sale.phase() == SaleController::Paying) {
        m_payments.askForCard();
        m_cards.prompt.scan(code);
        return Scan::Taken;
    }
    askForCard();
    m_cards.prompt.scan(code);
    m_cards.prompt.check({});
    return Scan::Taken;
}

} // namespace evertill
