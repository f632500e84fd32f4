#pragma once

#include "models/shop/selling/Checkout.h"
#include "models/shop/staff/Audit.h"
#include "models/views/common/Question.h"
#include "models/views/selling/BasketModel.h"
#include "models/views/selling/ReceiptModel.h"

namespace evertill {

/// The basket on the screen, and every change to what is in it. The screen only ever shows a basket that is on the
/// disk: what cannot be priced or saved becomes `problem`, and leaves the basket as it was.
class SaleController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(Phase phase READ phase NOTIFY changed)
    Q_PROPERTY(evertill::BasketModel *lines READ lines CONSTANT)
    Q_PROPERTY(evertill::ReceiptModel *sums READ sums CONSTANT)
    Q_PROPERTY(bool isEmpty READ isEmpty NOTIFY changed)
    Q_PROPERTY(bool isBlank READ isBlank NOTIFY changed)
    Q_PROPERTY(bool isReturn READ isReturn NOTIFY changed)
    /// What kind of basket this is, unless it is an ordinary one.
    Q_PROPERTY(QString purpose READ purpose NOTIFY changed)
    Q_PROPERTY(QString customer MEMBER m_customer NOTIFY changed)
    Q_PROPERTY(QString note READ note NOTIFY changed)
    Q_PROPERTY(QString itemCount READ itemCount NOTIFY changed)
    /// What is still to change hands, and whether it goes to the customer.
    Q_PROPERTY(QString total READ total NOTIFY changed)
    Q_PROPERTY(bool paysOut READ paysOut NOTIFY changed)
    Q_PROPERTY(QString taxNote READ taxNote NOTIFY changed)
    Q_PROPERTY(QString problem READ problem NOTIFY changed)

public:
    /// Finished shows the change and the receipt until the next item.
    enum Phase { Ringing, Paying, Finished };
    Q_ENUM(Phase)

    /// Brings back the open basket. Throws a Refusal if that cannot be read.
    SaleController(Replica &replica, const ShopProfile &shop, const Staff &staff, Question &question);

    Phase phase() const { return m_phase; }
    const Basket &basket() const { return m_basket; }
    const Bill &bill() const { return m_bill; }
    BasketModel *lines() { return &m_lines; }
    ReceiptModel *sums() { return &m_sums; }
    bool isEmpty() const { return m_basket.lines.isEmpty(); }
    bool isBlank() const { return m_basket.isBlank(); }
    bool isReturn() const { return m_basket.isReturn; }
    QString purpose() const;
    QString note() const { return m_basket.note; }
    QString itemCount() const { return countInWords(m_basket, m_shop.rules.locale); }
    QString total() const { return m_format.amount(m_bill.due + m_bill.paidOut()); }
    bool paysOut() const { return isReturn() || m_bill.paidOut() > Money(); }
    QString taxNote() const;
    QString problem() const { return m_problem.isEmpty() ? m_exchangeProblem : m_problem; }

    /// One more, or one fewer; the last one goes with its line.
    Q_INVOKABLE void step(int row, int by);
    /// Both are recorded as voids.
    Q_INVOKABLE void removeLine(int row);
    Q_INVOKABLE void clear();
    Q_INVOKABLE void askQuantity(int row);
    Q_INVOKABLE void askNewPrice(int row);
    /// A discount is an amount, or a percentage if it ends in "%"; nothing typed removes it.
    Q_INVOKABLE void askLineDiscount(int row);
    Q_INVOKABLE void askBasketDiscount();
    Q_INVOKABLE QString lineNote(int row) const { return m_basket.lines.value(row).note; }
    /// On a line, or with a negative `row` on the sale. Gives the problem, if there is one.
    Q_INVOKABLE QString setNote(int row, const QString &text);
    /// Empty for nobody.
    Q_INVOKABLE void setCustomer(const QString &customerId);
    Q_INVOKABLE void beginReturn();
    /// Makes it an ordinary basket again.
    Q_INVOKABLE void dropPurpose();
    Q_INVOKABLE void dismissProblem() { showProblem({}); }
    void showProblem(const QString &message);

    /// Runs one intent of the cashier's, and shows its refusal if there is one.
    bool act(const std::function<void()> &intent);

    // These throw a Refusal, and are for use inside act().

    void add(const BasketLine &line);
    void beginExchange(const RefundRequest &request);
    void setPaid(const QList<Tender> &paid, const audit::Event &voiding = {});
    /// Shows whichever basket is now the open one.
    void reload();
    /// Likewise, after a sync. Nobody may pay a total that has changed under their hands, so that leaves Paying.
    void reprice(bool hasNewRules);

    /// After a sale. It reads nothing, so that no failure can leave the sold basket on the screen.
    void finish();
    void setPhase(Phase phase) { m_phase = phase; }

signals:
    void changed();
    void lineTouched(int row);
    void lineRemoved();
    void cleared();
    void voided();
    /// The same basket goes on under another id.
    void idChanged(const QString &from, const QString &to);

private:
    void adoptLine(const Basket &basket, int row);
    void askAboutLine(Question::Kind kind, int row, const std::function<void(BasketLine &, const QString &)> &change);
    Discount discountOf(const QString &number) const;
    bool needsNewId(const Basket &basket) const;
    void adopt(Basket basket, Phase phase = Ringing, const audit::Event &voiding = {});
    void saveAndShow(const Basket &basket, const std::function<void(Transaction &)> &save);
    void show(const Basket &basket, const Bill &bill, const QString &customer, const QString &exchangeProblem);
    QList<ReceiptRow> sumRows() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Question &m_question;
    MoneyFormat m_format;

    Basket m_basket;
    /// The id that was last made for a part payment or an exchange. See needsNewId().
    QString m_freshId;
    Bill m_bill;
    Phase m_phase = Ringing;
    QString m_customer;
    QString m_problem;
    QString m_exchangeProblem;

    BasketModel m_lines;
    ReceiptModel m_sums;
};

} // namespace evertill
