#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/SignIn.h"
#include "models/views/common/BackgroundTask.h"

#include <QJSValue>
#include <QTimer>
#include <QtQml/qqmlregistration.h>

namespace evertill {

/// The person at the till: what they may do, asking for their password when a PIN is not enough, and when their turn
/// is over. What it tells QML only hides things; models/shop decides.
class Session : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(QString name READ name NOTIFY changed)
    Q_PROPERTY(QString email READ email NOTIFY changed)
    Q_PROPERTY(bool isManager READ isManager CONSTANT)
    Q_PROPERTY(bool isOwner READ isOwner CONSTANT)
    /// Otherwise they are a bookkeeper.
    Q_PROPERTY(bool mayTrade READ mayTrade CONSTANT)
    /// Nobody sells on an office's computer.
    Q_PROPERTY(bool maySell READ maySell CONSTANT)
    Q_PROPERTY(bool mayReadBooks READ mayReadBooks CONSTANT)
    Q_PROPERTY(bool gavePassword READ gavePassword NOTIFY changed)
    /// They would be shut out by a day's outage.
    Q_PROPERTY(bool needsPin MEMBER m_needsPin NOTIFY changed)
    Q_PROPERTY(bool asksPassword READ asksPassword NOTIFY changed)
    Q_PROPERTY(bool busy READ busy NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    using Errand = std::function<void(const BackgroundTask::Tools &, const Staff &)>;
    using Outcome = std::function<void(const QString &problem)>;

    Session(Replica &replica, const ShopProfile &shop, Staff &staff);

    const Staff &staff() const { return m_staff; }
    QString name() const { return m_staff.name; }
    QString email() const { return m_staff.email; }
    bool isManager() const { return m_staff.isManager(); }
    bool isOwner() const { return m_staff.isOwner(); }
    bool mayTrade() const { return m_staff.role >= Role::Cashier; }
    bool maySell() const { return mayTrade() && !m_shop.isOffice(); }
    bool mayReadBooks() const { return evertill::mayReadBooks(m_staff.role); }
    bool gavePassword() const { return m_staff.gavePassword; }
    bool asksPassword() const { return m_afterPassword != nullptr; }
    bool busy() const { return m_task.isRunning(); }

    /// Calls `then` once they have given their password, which may be at once.
    Q_INVOKABLE void withPassword(const QJSValue &then);
    Q_INVOKABLE void confirm(const QString &password);
    Q_INVOKABLE void dismiss();

    /// Runs `errand` off the window's thread. If it wants a fresh password, asks for that and runs it again.
    void run(const Errand &errand, const Outcome &done);
    void askPassword(const std::function<void()> &then, SignInFor purpose = SignInFor::Server);
    /// They have just given their password for something else.
    void noteSignIn(const Staff &confirmed);
    /// Looks again at whether they still belong here.
    void checkStanding();
    /// While set, the till does not lock for being idle.
    void setWorking(bool isWorking) { m_isWorking = isWorking; }

signals:
    void changed();
    /// The till should lock. `why` is empty if it is only idle.
    void ended(const QString &why);
    void roleChanged(evertill::Role role);

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    bool isIdle() const;
    void tick();
    std::chrono::milliseconds uptime() const { return m_replica.environment().clock.uptime().length; }

    Replica &m_replica;
    const ShopProfile &m_shop;
    Staff &m_staff;
    std::function<void()> m_afterPassword;
    SignInFor m_purpose = SignInFor::Till;
    QString m_problem;
    bool m_needsPin = false;
    bool m_isWorking = false;
    bool m_hasColleagues = false;
    std::chrono::milliseconds m_lastInput;
    std::chrono::milliseconds m_lastReview;
    QTimer m_ticker;
    BackgroundTask m_task;
};

} // namespace evertill
