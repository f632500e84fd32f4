#pragma once

#include "models/shop/balances/Holds.h"
#include "models/views/balances/BalancesInUse.h"
#include "models/views/balances/CardPrompt.h"
#include "models/views/balances/NewCards.h"
#include "models/views/selling/PaymentController.h"

namespace evertill {

/// Paying by gift card, on account and in points; and giving a return back to a card or a customer. The server is asked
/// off the window's thread.
class BalancePayments : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// The amount on the number pad. With none, a balance pays what it can.
    Q_PROPERTY(QString typed MEMBER m_typed NOTIFY typedChanged)
    Q_PROPERTY(bool offersCards READ offersCards NOTIFY changed)
    /// The words of the buttons for these two. Empty if the customer has nothing to pay with there.
    Q_PROPERTY(QString accountLabel MEMBER m_accountLabel NOTIFY changed)
    Q_PROPERTY(QString pointsLabel MEMBER m_pointsLabel NOTIFY changed)
    /// What the basket's customer owes or has, and their points.
    Q_PROPERTY(QString customerNote MEMBER m_customerNote NOTIFY changed)
    /// For the customer to read: their points, or what the last sale has left of those and on gift cards.
    Q_PROPERTY(QString displayNote READ displayNote NOTIFY changed)
    /// About the last part or the last sale: what a card has left, or that it is being asked about.
    Q_PROPERTY(QString notice MEMBER m_notice NOTIFY changed)
    /// The notice says that the server did not answer.
    Q_PROPERTY(bool isUnchecked MEMBER m_isUnchecked NOTIFY changed)

public:
    struct Cards
    {
        BalancesInUse &inUse;
        CardPrompt &prompt;
        NewCards &made;

        /// Asks which card gets a refund. One that the till makes is handed over once it has its value.
        void askWhichGetsRefund(const std::function<void(const BalanceRef &)> &listener) const;
    };

    BalancePayments(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                    PaymentController &payment, Question &question, const Cards &cards);
    ~BalancePayments() override;
    Q_DISABLE_COPY_MOVE(BalancePayments)

    bool offersCards() const { return m_cards.inUse.giftCards(); }
    QString displayNote() const { return m_sale.phase() == SaleController::Finished ? m_lastSaleNote : m_pointsNote; }

    Q_INVOKABLE void askForCard();
    Q_INVOKABLE void payOnAccount();
    Q_INVOKABLE void payInPoints();
    Q_INVOKABLE void dismissNotice() { tell({}); }
    /// Says whether it could begin.
    bool payByCard(const BalanceRef &card);

signals:
    void changed();
    void typedChanged();

private:
    void followSale();
    void readCustomer();
    void noteSale(const Sale &sale);
    // These three throw a Refusal.
    /// With `wasAskedFor`, a code that no card has is asked for again, or its correction would be typed as cash.
    void payFrom(const BalanceRef &balance, bool mayTakeLess, bool wasAskedFor = false);
    void hear(const HoldRequest &request, const HoldAnswer &answer, const Basket &asked, Money amount);
    void take(const Hold &hold, Money amount);
    void tell(const QString &notice, bool isUnchecked = false);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    SaleController &m_sale;
    PaymentController &m_payment;
    Question &m_question;
    Cards m_cards;
    QString m_typed;
    /// The basket's customer and phase, and how many parts it has, when these were last read.
    std::tuple<QString, int, qsizetype> m_readFor;
    QString m_accountLabel;
    QString m_pointsLabel;
    bool m_hasCreditLimit = false;
    QString m_customerNote;
    QString m_pointsNote;
    QString m_lastSaleNote;
    QString m_notice;
    bool m_isUnchecked = false;
    /// Of the hold that is being asked for.
    QString m_askedId;
    BackgroundTask m_asking;
};

} // namespace evertill
