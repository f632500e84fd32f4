#pragma once

#include "models/shop/staff/SignIn.h"
#include "models/views/common/SyncController.h"
#include "models/views/common/TextListModel.h"

namespace evertill {

/// The sync page: what waits, how the days ended, the other tills, past failures, and the check against the server.
class SyncDetails : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    /// "Sales and refunds waiting to be sent: 12"
    Q_PROPERTY(QString waiting MEMBER m_waiting NOTIFY changed)
    Q_PROPERTY(bool shares READ shares NOTIFY changed)
    /// Which other tills hold the sales that wait, and how many have only one copy. Empty unless it shares.
    Q_PROPERTY(QString copies MEMBER m_copies NOTIFY changed)
    /// Whose unsent work it holds.
    Q_PROPERTY(QString carried MEMBER m_carried NOTIFY changed)
    /// Where it listens for the other tills, or why it cannot.
    Q_PROPERTY(QString listening READ listening NOTIFY changed)
    /// The addresses of other tills that a manager has typed.
    Q_PROPERTY(QString otherTills MEMBER m_otherTills NOTIFY changed)
    /// The latest end of day, or that one is due and has not been done.
    Q_PROPERTY(QString dayOutcome MEMBER m_dayOutcome NOTIFY changed)
    Q_PROPERTY(bool dayIsDue MEMBER m_dayIsDue NOTIFY changed)
    Q_PROPERTY(bool dayIsProven MEMBER m_dayIsProven NOTIFY changed)
    /// Only if the latest one found a fault, until someone dismisses it.
    Q_PROPERTY(QString dayProblem READ dayProblem NOTIFY changed)
    Q_PROPERTY(evertill::TextListModel *days READ days CONSTANT)
    Q_PROPERTY(evertill::TextListModel *tills READ tills CONSTANT)
    Q_PROPERTY(evertill::TextListModel *failures READ failures CONSTANT)
    Q_PROPERTY(QString verification MEMBER m_verification NOTIFY changed)
    Q_PROPERTY(bool isVerifying MEMBER m_isVerifying NOTIFY changed)
    Q_PROPERTY(bool needsRepair MEMBER m_needsRepair NOTIFY changed)
    Q_PROPERTY(int daysKept MEMBER m_daysKept NOTIFY changed)

public:
    SyncDetails(Replica &replica, const ShopProfile &shop, const Staff &staff, SyncController &sync);

    QString dayProblem() const { return m_dayProblem == m_dismissed ? QString() : m_dayProblem; }
    bool shares() const { return m_sync.sharing().isOn(); }
    QString listening() const;
    TextListModel *days() { return &m_days; }
    TextListModel *tills() { return &m_tills; }
    TextListModel *failures() { return &m_failures; }

    /// While the page is on view, the lists follow every change.
    Q_INVOKABLE void setShowing(bool showing);
    Q_INVOKABLE void askAfterTills();
    Q_INVOKABLE void checkToday();
    Q_INVOKABLE void dismissDayProblem();
    Q_INVOKABLE void verify(bool repairs);
    /// These two give the problem, if there is one.
    Q_INVOKABLE QString keepDays(const QString &typed);
    Q_INVOKABLE QString saveOtherTills(const QString &typed);
    /// Also makes a backup in that folder. Gives the problem, if there is one.
    Q_INVOKABLE QString chooseBackupFolder(const QString &path);
    void refresh();

signals:
    void changed();

private:
    void readDays(Transaction &transaction);
    void readLists(Transaction &transaction);
    void readTills(Transaction &transaction);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    SyncController &m_sync;
    bool m_isShowing = false;
    QString m_waiting;
    QString m_copies;
    QString m_carried;
    QString m_otherTills;
    QString m_dayOutcome;
    bool m_dayIsDue = false;
    bool m_dayIsProven = false;
    QString m_dayProblem;
    QString m_dismissed;
    TextListModel m_days;
    TextListModel m_tills;
    TextListModel m_failures;
    bool m_isAskingAfterTills = false;
    QString m_verification;
    bool m_isVerifying = false;
    bool m_needsRepair = false;
    int m_daysKept = 0;
};

} // namespace evertill
