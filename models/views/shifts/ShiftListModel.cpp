#include "models/views/shifts/ShiftListModel.h"

#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {
enum class ShiftRole { Title, Detail, Amount };
}

ShiftListModel::ShiftListModel(Replica &replica, const ShopProfile &shop, const Staff &staff, Approval &approval)
    : GrowingListModel({"title", "detail", "amount"}), m_replica(replica), m_shop(shop), m_staff(staff),
      m_approval(approval)
{
    watchTables(replica, this, {"shifts", "shift_closes", "count_corrections", "tender_changes"});
}

QString ShiftListModel::status() const
{
    if (m_shop.isOffice())
        return QObject::tr("This computer is an office. It has no drawer, and does not sell or refund.");
    if (!m_current)
        return tr(
            "Count the cash in the drawer, and open a shift with it. A sale made before that opens one with no float.");
    return tr("Opened %1 by %2, with a float of %3.")
        .arg(m_shop.dateAndTime(m_current->openedAt), m_current->openedBy,
             m_shop.format().amount(m_current->openingFloat));
}

QString ShiftListModel::open(const QString &typedFloat)
{
    return problemOf([&] {
        must(openShift(m_replica, m_staff,
                       typedFloat.trimmed().isEmpty() ? Money() : must(m_shop.format().readAmount(typedFloat))));
        finish({});
    });
}

QString ShiftListModel::moveCash(bool isIn, const QString &typed, const QString &reason)
{
    return problemOf([&] {
        const Money amount = must(m_shop.format().readAmount(typed));
        const QString shown = m_shop.format().amount(amount);
        m_approval.run((isIn ? tr("Pay in %1: %2") : tr("Pay out %1: %2")).arg(shown, reason),
                       [=, this](const Approver &approver) {
                           const CashMovement made =
                               must(evertill::moveCash(m_replica, m_staff, isIn ? amount : -amount, reason, approver));
                           finish((isIn ? tr("%1 paid in.") : tr("%1 paid out.")).arg(shown));
                           emit drawerNeeded();
                           emit slipNeeded(isIn ? tr("Paid in") : tr("Paid out"), layOutCashSlip(made, m_shop));
                       },
                       std::bind_front(&ShiftListModel::showProblem, this));
    });
}

QString ShiftListModel::close(const QString &typedCount)
{
    return problemOf([&] {
        const Money counted = must(m_shop.format().readAmount(typedCount));
        if (must(asksForRecount(m_replica, m_staff, counted)))
            refuse(
                ErrorCode::Invalid,
                tr("%1 is an unlikely count. Check what you typed, and count the drawer again. Your next count closes the shift.")
                    .arg(m_shop.format().amount(counted)));
        showCount(must(closeShift(m_replica, m_staff, counted, m_cash.pieces())),
                  tr("The shift is closed, and the drawer is exact."), tr("The shift is closed. The drawer is %1."));
        emit closed(m_closedShiftId);
    });
}

QString ShiftListModel::correct(const QString &typedCount, const QString &reason)
{
    return problemOf([&] {
        showCount(must(correctCount(m_replica, m_staff, m_closedShiftId, must(m_shop.format().readAmount(typedCount)),
                                    reason)),
                  tr("The count is corrected, and the drawer is exact."),
                  tr("The count is corrected. The drawer is %1."));
    });
}

void ShiftListModel::showCount(const Shift &shift, const QString &exact, const QString &inexact)
{
    const Money over = shift.close.value_or(ShiftClose()).over();
    finish(over == Money() ? exact : inexact.arg(overOrShort(over, m_shop.format())));
    m_noticeIsGood = over == Money();
    showReportOf(shift.id);
}

void ShiftListModel::noteTerminalDay(const QString &words, bool agrees)
{
    m_noticeIsGood = agrees && (m_noticeIsGood || m_notice.isEmpty());
    m_notice = QString(m_notice + u' ' + words).trimmed();
    if (!m_closedShiftId.isEmpty())
        showReportOf(QString(m_closedShiftId));
    emit changed();
}

void ShiftListModel::noSale()
{
    const auto open = [this](const Approver &approver) {
        must(recordNoSale(m_replica, m_staff, approver));
        finish(tr("Recorded that the drawer was opened with no sale."));
        emit drawerNeeded();
    };
    showProblem(problemOf([&] {
        m_approval.run(tr("Open the drawer with no sale"), open, std::bind_front(&ShiftListModel::showProblem, this));
    }));
}

void ShiftListModel::showProblem(const QString &problem)
{
    m_problem = problem;
    emit changed();
}

void ShiftListModel::finish(const QString &notice)
{
    hideReport();
    m_notice = notice;
    m_noticeIsGood = true;
    refresh();
}

template <class Read>
void ShiftListModel::showReport(Read read)
{
    m_closedShiftId.clear();
    const auto report = m_replica.read(read);
    m_report.show(report ? report->layOut(m_shop) : QList<ReceiptRow>());
    m_reportTitle = report ? report->title() : QString();
    m_problem = report ? QString() : report.error().message;
    if (!report)
        m_day = {};
    emit changed();
}

void ShiftListModel::showReportOf(const QString &shiftId)
{
    m_day = {};
    showReport([&](Transaction &transaction) {
        ShiftReport report(transaction, m_staff, shiftId);
        m_closedShiftId = report.shift.close ? shiftId : QString();
        return report;
    });
}

void ShiftListModel::showDay(int step)
{
    m_day = step != 0 && showsDay() ? m_day.addDays(step) : m_shop.businessDate(m_replica.environment().clock.now());
    showReport([&](Transaction &transaction) { return DayReport(transaction, m_staff, m_day.toString(Qt::ISODate)); });
}

void ShiftListModel::hideReport()
{
    m_report.show({});
    m_day = {};
    m_reportTitle.clear();
    m_closedShiftId.clear();
    m_notice.clear();
    m_problem.clear();
    emit changed();
}

void ShiftListModel::refresh()
{
    load(m_replica, m_shifts, &Shift::id, [&](Transaction &transaction, qsizetype count) {
        const ShiftBook book(transaction, m_shop.rules.currency);
        m_current = book.current();
        return book.newest(count);
    });
    emit changed();
}

QVariant ShiftListModel::valueAt(int row, int role) const
{
    const Shift &shift = m_shifts.at(row);
    switch (ShiftRole(role)) {
    case ShiftRole::Title:
        return QString("%1-%2").arg(shift.till).arg(shift.number);
    case ShiftRole::Detail:
        return QString(m_shop.dateAndTime(shift.openedAt) + " · " + shift.openedBy);
    case ShiftRole::Amount:
        return shift.close ? overOrShort(shift.close->over(), m_shop.format()) : tr("Open");
    }
    Q_UNREACHABLE();
}

} // namespace evertill
