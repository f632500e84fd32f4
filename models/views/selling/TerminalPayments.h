#pragma once

#include "models/shop/terminals/TerminalDesk.h"
#include "models/views/selling/SaleController.h"
#include "models/views/terminals/TerminalLine.h"

namespace evertill {

/// What the cashier sees of the card terminal: its progress, a failure, or the question of what happened. It settles
/// whatever was open when someone signs in.
class TerminalPayments : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(Stage stage MEMBER m_stage NOTIFY changed)
    /// "Card payment"
    Q_PROPERTY(QString title MEMBER m_title NOTIFY changed)
    Q_PROPERTY(QString amount MEMBER m_amount NOTIFY changed)
    Q_PROPERTY(QString message READ message NOTIFY changed)
    Q_PROPERTY(bool isCancelling READ isCancelling NOTIFY changed)
    Q_PROPERTY(bool paysBack MEMBER m_paysBack NOTIFY changed)
    Q_PROPERTY(bool isSet READ isSet NOTIFY changed)
    /// Always to a manager, and to anyone once the terminal could not be reached.
    Q_PROPERTY(bool offersByHand READ offersByHand NOTIFY changed)
    /// Something is unsettled, and its question has been put aside.
    Q_PROPERTY(bool isPutAside MEMBER m_isPutAside NOTIFY changed)

public:
    enum Stage { Idle, Working, Failed, InDoubt, Telling };
    Q_ENUM(Stage)
    /// These may throw a Refusal.
    using Beginning = std::function<void(TerminalDesk &)>;
    using ByHand = std::function<void()>;

    TerminalPayments(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                     TerminalLine &line);

    QString message() const { return m_stage == Working ? m_line.progress() : m_message; }
    bool isCancelling() const { return m_line.isCancelling(); }
    bool isShowing() const { return m_stage != Idle; }
    bool isSet() const { return m_isSet; }
    bool offersByHand() const { return m_isSet && (m_line.isDown() || m_staff.isManager()); }
    const TerminalDesk &desk() const { return m_desk; }

    /// Throws what `begin` does. `byHand` is offered if the terminal then fails.
    void run(const Beginning &begin, const ByHand &byHand);
    void endDay(const QString &shiftId);
    void followSettings();
    /// For a refund that the terminal had no part in.
    void remindOfHandRefund(const Sale &refund);

    /// Asks the terminal about whatever is open.
    Q_INVOKABLE void settle();
    Q_INVOKABLE void decide(bool wentThrough);
    Q_INVOKABLE void doByHand();
    /// Cancels, while the terminal is working.
    Q_INVOKABLE void dismiss();

signals:
    void changed();
    /// Money has moved. `bill` is the basket's from before.
    void paid(const evertill::TerminalOutcome &outcome, const evertill::Bill &bill);
    void slipNeeded(const QString &name, const QList<evertill::ReceiptRow> &rows);
    void dayEnded(const QString &words, bool agrees);

private:
    void describeJob();
    void hear(const Result<> &asked);
    /// Throws a Refusal.
    void apply(const std::function<TerminalOutcome()> &step);
    QString newsOf(const TerminalOutcome &outcome) const;
    void show(Stage stage, const QString &message = {});

    const ShopProfile &m_shop;
    const Staff &m_staff;
    SaleController &m_sale;
    TerminalLine &m_line;
    TerminalDesk m_desk;
    bool m_isSet = false;
    Stage m_stage = Idle;
    QString m_title;
    QString m_amount;
    QString m_message;
    bool m_paysBack = false;
    bool m_isPutAside = false;
    /// Unset for a job that this person did not begin, or that has broken off.
    ByHand m_byHand;
};

} // namespace evertill
