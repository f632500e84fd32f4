#pragma once

#include "models/shop/shifts/ShiftReports.h"
#include "models/views/common/GrowingListModel.h"
#include "models/views/selling/ReceiptModel.h"
#include "models/views/shifts/CashCount.h"
#include "models/views/staff/Approval.h"

namespace evertill {

/// The store's shifts, newest first; what can be done with this till's drawer; and the report being looked at.
class ShiftListModel : public GrowingListModel
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool isOpen READ isOpen NOTIFY changed)
    /// "Opened 14/03/2026 09:00 by Ada, with a float of £50.00"
    Q_PROPERTY(QString status READ status NOTIFY changed)
    /// Empty until one is asked for, so that a drawer can be counted blind.
    Q_PROPERTY(evertill::ReceiptModel *report READ report CONSTANT)
    Q_PROPERTY(evertill::CashCount *cash READ cash CONSTANT)
    Q_PROPERTY(QString reportTitle READ reportTitle NOTIFY changed)
    Q_PROPERTY(bool showsDay READ showsDay NOTIFY changed)
    /// What has just been done, or why it was not.
    Q_PROPERTY(QString notice MEMBER m_notice NOTIFY changed)
    /// False for a drawer that is over or short.
    Q_PROPERTY(bool noticeIsGood MEMBER m_noticeIsGood NOTIFY changed)
    /// The report is of a closed shift, and whoever is signed in may correct its count.
    Q_PROPERTY(bool canCorrect READ canCorrect NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)

public:
    ShiftListModel(Replica &replica, const ShopProfile &shop, const Staff &staff, Approval &approval);

    int rowCount(const QModelIndex &parent = {}) const override { return parent.isValid() ? 0 : int(m_shifts.size()); }
    bool isOpen() const { return m_current.has_value(); }
    QString status() const;
    ReceiptModel *report() { return &m_report; }
    CashCount *cash() { return &m_cash; }
    QString reportTitle() const { return m_reportTitle; }
    bool showsDay() const { return m_day.isValid(); }
    bool canCorrect() const { return m_staff.isManager() && !m_closedShiftId.isEmpty(); }

    // These four give the problem, if there is one.
    Q_INVOKABLE QString open(const QString &typedFloat);
    Q_INVOKABLE QString moveCash(bool isIn, const QString &typed, const QString &reason);
    Q_INVOKABLE QString close(const QString &typedCount);
    Q_INVOKABLE QString correct(const QString &typedCount, const QString &reason);
    Q_INVOKABLE void noSale();

    Q_INVOKABLE void showShift(int row) { showReportOf(m_shifts.value(row).id); }
    Q_INVOKABLE void showCurrent() { showReportOf(m_current.value_or(Shift()).id); }
    /// Today's, or with a `step` the one that many days from the day being shown.
    Q_INVOKABLE void showDay(int step);
    Q_INVOKABLE void hideReport();
    void refresh() override;
    /// Adds that to the news of the shift that has just been closed, and shows its report again.
    void noteTerminalDay(const QString &words, bool agrees);

signals:
    void changed();
    void drawerNeeded();
    void closed(const QString &shiftId);
    void slipNeeded(const QString &name, const QList<evertill::ReceiptRow> &rows);

protected:
    QVariant valueAt(int row, int role) const override;

private:
    void showReportOf(const QString &shiftId);
    /// `read` gives a ShiftReport or a DayReport.
    template <class Read>
    void showReport(Read read);
    void showProblem(const QString &problem);
    void finish(const QString &notice);
    /// `exact` and `inexact` say what was done; the second has a place for "£2.00 short".
    void showCount(const Shift &shift, const QString &exact, const QString &inexact);

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Approval &m_approval;
    QList<Shift> m_shifts;
    std::optional<Shift> m_current;
    ReceiptModel m_report;
    CashCount m_cash{m_shop};
    QString m_reportTitle;
    QDate m_day;
    /// Of the report that shows, if it is a Z report.
    QString m_closedShiftId;
    QString m_notice;
    bool m_noticeIsGood = true;
    QString m_problem;
};

} // namespace evertill
