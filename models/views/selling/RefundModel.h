#pragma once

#include "models/shop/selling/Refund.h"
#include "models/views/selling/BalancePayments.h"
#include "models/views/selling/SaleController.h"
#include "models/views/staff/Approval.h"

namespace evertill {

/// The lines of a sale that is being refunded, with how much of each is coming back.
class RefundModel : public RowListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool isOpen READ isOpen NOTIFY changed)
    Q_PROPERTY(QString receipt READ receipt NOTIFY changed)
    /// "£4.00 by card"; empty while nothing is chosen.
    Q_PROPERTY(QString payout MEMBER m_payout NOTIFY changed)
    /// What that comes to.
    Q_PROPERTY(QString payoutTotal MEMBER m_payoutTotal NOTIFY changed)
    /// Undoing a payout: the customer pays that.
    Q_PROPERTY(bool takesMoney MEMBER m_takesMoney NOTIFY changed)
    /// "Give back £4.00 by card.", from when a refund is made until the next is begun.
    Q_PROPERTY(QString outcome MEMBER m_outcome NOTIFY changed)
    /// Where the money goes.
    Q_PROPERTY(Target target READ target NOTIFY changed)
    /// Not if balances paid for all of the sale.
    Q_PROPERTY(bool canBeCredit READ canBeCredit NOTIFY changed)
    Q_PROPERTY(bool offersCard READ offersCard NOTIFY changed)
    /// Who could get it as store credit: the sale's customer, or else the basket's. Empty for nobody.
    Q_PROPERTY(QString customer READ customer NOTIFY changed)
    /// Of a sale that the server has lent: where it was sold, and whether another till is refunding some of it.
    Q_PROPERTY(QString note READ note NOTIFY changed)
    /// That other till's hold.
    Q_PROPERTY(bool canRelease READ canRelease NOTIFY changed)
    /// Some of it would go through the terminal, and this person may choose otherwise.
    Q_PROPERTY(bool offersByHand READ offersByHand NOTIFY changed)
    Q_PROPERTY(bool isByHand MEMBER m_isByHand NOTIFY changed)
    /// The server is being asked.
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    /// The line that was last scanned.
    Q_PROPERTY(int scannedRow MEMBER m_scannedRow NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    enum Target { AsPaid, ToCard, ToCustomer };
    Q_ENUM(Target)

    RefundModel(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale, Question &question,
                Approval &approval, const BalancePayments::Cards &cards, TerminalPayments &terminal);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_lines.size()); }
    bool isOpen() const { return !m_request.saleId.isEmpty(); }
    QString receipt() const { return m_refundable ? m_refundable->sale().receipt : QString(); }

    Target target() const
    {
        return !m_request.creditTo.isSet() ? AsPaid : m_request.creditTo.isCard() ? ToCard : ToCustomer;
    }
    bool offersCard() const { return m_cards.inUse.giftCards(); }
    bool canBeCredit() const;
    QString customer() const;

    QString note() const;
    bool canRelease() const { return m_refundable && !m_refundable->holds().isEmpty() && m_staff.isManager(); }
    bool offersByHand() const { return m_usesTerminal && m_terminal.offersByHand(); }
    bool busy() const { return m_holding.isRunning(); }
    Q_INVOKABLE void release();
    Q_INVOKABLE void chooseTarget(evertill::RefundModel::Target target);
    Q_INVOKABLE void open(const QString &saleId);
    Q_INVOKABLE void close();
    /// Counts the scanned goods as coming back. False if no refund is open, or the code is another receipt's.
    bool scan(const QString &code);
    /// Reads the sale's refunds again, since another till may have made one.
    void refresh();
    /// One more or one fewer, within what is left.
    Q_INVOKABLE void step(int row, int by);
    Q_INVOKABLE void askQuantity(int row);
    Q_INVOKABLE void chooseAll();
    Q_INVOKABLE void confirm(bool restock);
    /// Sets the chosen goods against the basket. Nothing is refunded until that is paid.
    Q_INVOKABLE void exchange(bool restock);

signals:
    void changed();
    void refunded(const evertill::Sale &refund);
    void exchangeBegun();
    void scanFailed();

protected:
    QVariant valueAt(int row, int role) const override;

private:
    struct Line
    {
        QString name;
        Quantity left;
        Quantity returned;
        /// It comes back with another line, and cannot be chosen by itself.
        bool follows = false;
        QString unit;

        bool operator==(const Line &) const = default;
    };

    void withReason(bool restock, const std::function<void()> &then);
    enum class Way { ByTerminal, ByHand };

    /// `way` is for what a terminal has taken.
    void ring(const QString &payout, Way way, const Approver &approver);
    void askTerminal(const RefundRequest &request, const QString &payout, const Approver &approver,
                     const QStringList &holdIds);
    /// Off the window's thread, since the server is asked.
    void ringWithHolds(const QString &payout, Way way, const Approver &approver);
    void holdForExchange(const Approver &approver);
    void beginExchange(const RefundRequest &request);
    void conclude(const QString &problem);
    void showRefund(const Sale &refund);
    void setCreditTo(const BalanceRef &balance);
    void show();

    Replica &m_replica;
    const Staff &m_staff;
    SaleController &m_sale;
    Question &m_question;
    Approval &m_approval;
    const ShopProfile &m_shop;
    BalancePayments::Cards m_cards;
    TerminalPayments &m_terminal;
    std::optional<Refundable> m_refundable;
    RefundRequest m_request;
    QList<Line> m_lines;
    QString m_payout;
    QString m_payoutTotal;
    bool m_takesMoney = false;
    QString m_outcome;
    int m_scannedRow = 0;
    QString m_problem;
    bool m_returnsCards = false;
    bool m_usesTerminal = false;
    bool m_isByHand = false;
    BackgroundTask m_holding;
};

} // namespace evertill
