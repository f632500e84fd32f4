#pragma once

#include "models/views/selling/SaleController.h"

namespace evertill {

/// The payment screen and the change: it puts the Checkout's state into words, and passes on what is typed.
class PaymentController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// What is due if it is paid in coins.
    Q_PROPERTY(QString cashTotal READ cashTotal NOTIFY changed)
    Q_PROPERTY(QStringList notes READ notes NOTIFY changed)
    Q_PROPERTY(QStringList namedTenders READ namedTenders NOTIFY changed)
    /// How much the tenders that pay only for some goods can still pay, in words.
    Q_PROPERTY(QString tenderLimits READ tenderLimits NOTIFY changed)
    /// The words of the buttons for these two, with any amount. Empty where the shop does not offer it.
    Q_PROPERTY(QString tipLabel READ tipLabel NOTIFY changed)
    Q_PROPERTY(QString cashbackLabel READ cashbackLabel NOTIFY changed)
    /// While set, a typed amount that is less than what is due is taken as a part. Otherwise it is a mistake.
    Q_PROPERTY(bool splits READ splits WRITE setSplits NOTIFY changed)
    /// "£5.00 by card"; empty if no part has been taken.
    Q_PROPERTY(QString lastPart READ lastPart NOTIFY changed)
    /// Set when an exchange or the parts have left nothing to take: what finishing will do.
    Q_PROPERTY(QString finishLabel READ finishLabel NOTIFY changed)
    /// Set while a payment that was broken off waits for someone to say whether it went through.
    Q_PROPERTY(QString openAttempt READ openAttempt NOTIFY changed)
    /// For a return without a receipt.
    Q_PROPERTY(bool restocks MEMBER m_restocks NOTIFY changed)
    Q_PROPERTY(evertill::ReceiptModel *receipt READ receipt CONSTANT)
    Q_PROPERTY(QString outcomeLabel MEMBER m_outcomeLabel NOTIFY changed)
    Q_PROPERTY(QString outcomeAmount MEMBER m_outcomeAmount NOTIFY changed)
    /// It was a sale, and not only of payouts.
    Q_PROPERTY(bool lastHadGoods MEMBER m_lastHadGoods NOTIFY changed)
    Q_PROPERTY(QString lastSaleId MEMBER m_lastSaleId NOTIFY changed)

public:
    PaymentController(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                      Question &question);

    QString cashTotal() const { return m_shop.format().amount(m_checkout.dueInCash()); }
    QStringList notes() const;
    QStringList namedTenders() const { return m_shop.rules.namedTenders; }
    QString tenderLimits() const;
    QString tipLabel() const;
    QString cashbackLabel() const;
    /// What to charge on the terminal, with `typed` as the part if there is one. Empty with no tip and no cashback.
    Q_INVOKABLE QString cardTotal(const QString &typed) const;
    bool splits() const { return m_splits || !m_sale.basket().paid.isEmpty(); }
    void setSplits(bool splits);
    QString lastPart() const;
    QString finishLabel() const;
    QString openAttempt() const;
    ReceiptModel *receipt() { return &m_receipt; }

    Q_INVOKABLE void begin();
    Q_INVOKABLE void backToBasket();
    /// Nothing typed means all that is due.
    Q_INVOKABLE void payCash(const QString &typed);
    Q_INVOKABLE void payNote(int index);
    /// By card or a named tender.
    Q_INVOKABLE void payBy(const QString &method, const QString &typed, const QString &reference);
    /// Either goes on the next payment by card, and on no other.
    Q_INVOKABLE void askTip();
    Q_INVOKABLE void askCashback();
    Q_INVOKABLE void undoPart();
    Q_INVOKABLE void resolveAttempt(bool wasPaid);

    // These three throw a Refusal.
    /// Before a tender other than a card finishes the sale.
    void checkNothingIsOnTopOfCard() const;
    void take(const Tender &tender);
    /// `step` gives the sale, or nothing if it has only taken a part.
    void conclude(const std::function<std::optional<Sale>()> &step);

signals:
    void changed();
    /// A part has been taken, or undone and so given back.
    void partMoved(bool isCash);
    void rung(const evertill::Sale &sale);

private:
    void beginOnceOldEnough();
    void beginOnceExplained();
    void beginOnceApproved();
    void askOnTopOfCard(Question::Kind kind, const QString &subject, Money Tender::*which);
    void take(const QString &method, const QString &typed, const QString &reference);
    void showOutcome(const Sale &sale, const Bill &bill);
    QList<Money> noteAmounts() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    SaleController &m_sale;
    Question &m_question;
    Checkout &m_checkout;
    /// Only its tip and its cashback count.
    Tender m_card{cardMethod.toString()};
    /// The id of the basket that those are for.
    QString m_cardsBasket;
    bool m_splits = false;
    bool m_restocks = true;
    QString m_confirmedDay;
    QString m_outcomeLabel;
    QString m_outcomeAmount;
    QString m_lastSaleId;
    bool m_lastHadGoods = false;
    ReceiptModel m_receipt;
};

} // namespace evertill
