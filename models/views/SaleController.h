#pragma once

#include "models/shop/Scanning.h"
#include "models/views/BasketModel.h"
#include "models/views/ReceiptModel.h"

namespace evertill {

/// Takes one sale from its first scan to its change. The screen only ever shows a basket that is on the disk: what
/// cannot be priced or saved becomes `problem`, and leaves the basket as it was.
class SaleController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(Phase phase READ phase NOTIFY changed)
    Q_PROPERTY(evertill::BasketModel *lines READ lines CONSTANT)
    Q_PROPERTY(evertill::ReceiptModel *sums READ sums CONSTANT)
    Q_PROPERTY(bool isEmpty READ isEmpty NOTIFY changed)
    Q_PROPERTY(QString itemCount READ itemCount NOTIFY changed)
    Q_PROPERTY(QString total READ total NOTIFY changed)
    Q_PROPERTY(QString taxNote READ taxNote NOTIFY changed)
    Q_PROPERTY(QString cashTotal READ cashTotal NOTIFY changed)
    Q_PROPERTY(QStringList notes READ notes NOTIFY changed)
    Q_PROPERTY(QString decimalPoint READ decimalPoint CONSTANT)
    Q_PROPERTY(Question question READ question NOTIFY changed)
    Q_PROPERTY(QString questionSubject MEMBER m_questionSubject NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)
    Q_PROPERTY(QString missedItem READ missedItem NOTIFY changed)
    Q_PROPERTY(evertill::ReceiptModel *receipt READ receipt CONSTANT)
    Q_PROPERTY(QString outcomeLabel MEMBER m_outcomeLabel NOTIFY changed)
    Q_PROPERTY(QString outcomeAmount MEMBER m_outcomeAmount NOTIFY changed)

public:
    /// Finished shows the change and the receipt until the next item.
    enum Phase { Ringing, Paying, Finished };
    Q_ENUM(Phase)
    /// What the cashier is being asked.
    enum Question {
        NoQuestion,
        WhatPrice,
        WhatQuantity,
        WhatNewPrice,
        WhatLineDiscount,
        WhatBasketDiscount,
        IsDateRight
    };
    Q_ENUM(Question)

    SaleController(Replica &replica, const ShopProfile &shop, const Staff &staff, const Basket &saved);

    Phase phase() const { return m_phase; }
    BasketModel *lines() { return &m_lines; }
    ReceiptModel *sums() { return &m_sums; }
    ReceiptModel *receipt() { return &m_receipt; }
    bool isEmpty() const { return m_basket.lines.isEmpty(); }
    QString itemCount() const;
    QString total() const { return m_format.amount(m_priced.total); }
    QString taxNote() const;
    QString cashTotal() const { return m_format.amount(cashDue(m_priced.total, m_shop.rules)); }
    QStringList notes() const;
    QString decimalPoint() const { return m_format.decimalPoint(); }
    Question question() const { return m_question; }
    QString missedItem() const;

    /// Works in any phase. An item that cannot be added shows in `missedItem` until someone dismisses it.
    void scan(const QString &code);
    /// Enter in the search field: adds the product with that code, or else the first that the search shows.
    Q_INVOKABLE bool addBestMatch(const QString &text);
    Q_INVOKABLE void addProduct(const QString &productId);
    /// One more, or one fewer; the last one goes with its line.
    Q_INVOKABLE void step(int row, int by);
    Q_INVOKABLE void removeLine(int row);
    Q_INVOKABLE void clear();
    Q_INVOKABLE void askQuantity(int row) { askAboutLine(WhatQuantity, row); }
    Q_INVOKABLE void askNewPrice(int row) { askAboutLine(WhatNewPrice, row); }
    Q_INVOKABLE void askLineDiscount(int row) { askAboutLine(WhatLineDiscount, row); }
    Q_INVOKABLE void askBasketDiscount();

    /// A discount is an amount, or a percentage if it ends in "%"; nothing typed removes it.
    Q_INVOKABLE void answer(const QString &typed);
    Q_INVOKABLE void dismissQuestion();
    Q_INVOKABLE void dismissProblem();
    Q_INVOKABLE void dismissMissedItem();
    void showProblem(const QString &message);

    Q_INVOKABLE void beginPayment();
    Q_INVOKABLE void backToBasket();
    /// Nothing typed means the exact amount.
    Q_INVOKABLE void payCash(const QString &typed);
    Q_INVOKABLE void payNote(int index);
    Q_INVOKABLE void payByCard();

signals:
    void changed();
    void lineTouched(int row);
    void lineRemoved();
    /// Comes before the scanned item is added, which may ask a question.
    void scanned();
    void sold();

private:
    /// Runs one intent of the cashier's, and shows its refusal if there is one.
    bool act(const std::function<void()> &intent);

    void add(const ScannedItem &item, std::optional<UnitPrice> price = std::nullopt);
    void setQuantity(int row, Quantity quantity);
    void adopt(const Basket &basket, qsizetype touchedRow = -1);
    void show(const Basket &basket, const PricedBasket &priced);
    void ask(Question question, const QString &subject);
    void askAboutLine(Question question, int row);
    void applyAnswer(const QString &number);
    void pay(const std::function<Tender()> &tender);
    QList<Money> noteAmounts() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    MoneyFormat m_format;

    Basket m_basket;
    PricedBasket m_priced;
    Phase m_phase = Ringing;
    Question m_question = NoQuestion;
    QString m_questionSubject;
    ScannedItem m_unpriced;
    int m_questionRow = 0;
    QString m_confirmedDay;
    QString m_problem;
    QStringList m_missed;
    QString m_lastMissReason;
    QString m_outcomeLabel;
    QString m_outcomeAmount;

    BasketModel m_lines;
    ReceiptModel m_sums;
    ReceiptModel m_receipt;
};

} // namespace evertill
