#pragma once

#include "models/shop/selling/Checkout.h"
#include "models/views/common/Question.h"
#include "models/views/selling/BasketModel.h"
#include "models/views/selling/ReceiptModel.h"
#include "models/views/staff/Approval.h"

namespace evertill {

/// Shows the till's Checkout, and passes on each change to its basket. What that refuses becomes `problem`.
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
    Q_PROPERTY(QString customer READ customer NOTIFY changed)
    Q_PROPERTY(QString note READ note NOTIFY changed)
    Q_PROPERTY(QString itemCount READ itemCount NOTIFY changed)
    /// What is still to change hands, and whether it goes to the customer.
    Q_PROPERTY(QString total READ total NOTIFY changed)
    Q_PROPERTY(bool paysOut READ paysOut NOTIFY changed)
    Q_PROPERTY(QString taxNote READ taxNote NOTIFY changed)
    /// The offers that the basket nearly has, a line each.
    Q_PROPERTY(QString offerHints READ offerHints NOTIFY changed)
    /// The codes of its coupons, each marked if it takes nothing off yet.
    Q_PROPERTY(QString coupons READ coupons NOTIFY changed)
    /// For a manager: the offers that this till cannot apply.
    Q_PROPERTY(QString offersProblem MEMBER m_offersProblem NOTIFY changed)
    Q_PROPERTY(QString problem READ problem NOTIFY changed)

public:
    /// Finished shows the change and the receipt until the next item.
    enum Phase { Ringing, Paying, Finished };
    Q_ENUM(Phase)

    SaleController(Replica &replica, const ShopProfile &shop, const Staff &staff, Checkout &checkout,
                   Question &question, Approval &approval);

    Phase phase() const { return Phase(m_checkout.phase()); }
    Checkout &checkout() { return m_checkout; }
    const Basket &basket() const { return m_checkout.basket(); }
    const Bill &bill() const { return m_checkout.bill(); }
    QString customer() const { return m_checkout.customerName(); }
    BasketModel *lines() { return &m_lines; }
    ReceiptModel *sums() { return &m_sums; }
    bool isEmpty() const { return basket().lines.isEmpty(); }
    bool isBlank() const { return basket().isBlank(); }
    bool isReturn() const { return basket().isReturn; }
    QString purpose() const;
    QString note() const { return basket().note; }
    QString itemCount() const { return countInWords(basket(), m_shop.rules.locale); }
    QString total() const { return m_format.amount(std::max(bill().due, -bill().due) + bill().paidOut()); }
    bool paysOut() const { return isReturn() || bill().paidOut() > Money() || bill().due < Money(); }
    QString taxNote() const;
    QString offerHints() const;
    QString coupons() const;
    QString problem() const;

    /// One more piece or pack, or one fewer; the last one goes with its line.
    Q_INVOKABLE void step(int row, int by);
    /// Both are recorded as voids.
    Q_INVOKABLE void removeLine(int row);
    Q_INVOKABLE void clear();
    Q_INVOKABLE void askQuantity(int row);
    Q_INVOKABLE void askNewPrice(int row);
    /// A discount is an amount, or a percentage if it ends in "%"; nothing typed removes it.
    Q_INVOKABLE void askLineDiscount(int row);
    Q_INVOKABLE void askBasketDiscount();
    Q_INVOKABLE QString lineNote(int row) const { return basket().lines.value(row).note; }
    /// On a line, or with a negative `row` on the sale. Gives the problem, if there is one.
    Q_INVOKABLE QString setNote(int row, const QString &text);
    /// Empty for nobody.
    Q_INVOKABLE void setCustomer(const QString &customerId);
    Q_INVOKABLE void dropCoupons();
    Q_INVOKABLE void beginReturn();
    /// Makes it an ordinary basket again.
    Q_INVOKABLE void dropPurpose();
    Q_INVOKABLE void dismissProblem() { showProblem({}); }
    void showProblem(const QString &message);

    /// Runs one intent of the cashier's on the checkout, and shows what came of it or its refusal.
    bool act(const std::function<void()> &intent);
    /// The same, for one that may take an approval. It throws its first Refusal, and so is for use inside act().
    void actOnceApproved(const QString &request, const Approval::Work &intent);
    /// Shows the checkout as it now is.
    void show();
    void followShop();
    /// Also for when the hour may have struck.
    void followOffers();
    void setFormat(const MoneyFormat &format);
    /// For one that lingers after its person has gone. The checkout is then another's to follow.
    void leave() { m_hasLeft = true; }
    bool hasLeft() const { return m_hasLeft; }

    /// Throws a Refusal.
    void add(const BasketLine &line);
    /// The same. A void may first take a reason and an approval.
    void changeLine(int row, const BasketLine &line);

signals:
    void changed();
    void lineTouched(int row);
    void lineRemoved();
    void cleared();

private:
    void changeBasket(const std::function<void(Basket &)> &change);
    void askAboutLine(Question::Kind kind, int row, const std::function<void(BasketLine &, const QString &)> &change);
    /// The shop's saved ones are offered too.
    void askDiscount(const QString &subject, const std::function<void(const Discount &)> &then);
    /// Asks for a reason if the shop keeps any, and then for an approval if that is needed.
    void makeVoid(const QString &request, const std::function<void(const Approver &, const QString &reason)> &work);
    bool hasLine(int row) const { return row >= 0 && row < basket().lines.size(); }
    QList<ReceiptRow> sumRows() const;

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Checkout &m_checkout;
    Question &m_question;
    Approval &m_approval;
    MoneyFormat m_format;
    QString m_problem;
    QString m_offersProblem;
    bool m_hasLeft = false;

    BasketModel m_lines;
    ReceiptModel m_sums;
};

} // namespace evertill
