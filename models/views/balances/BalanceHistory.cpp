#include "models/views/balances/BalanceHistory.h"

#include "models/shop/balances/BalanceLists.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/balances/Statement.h"
#include "models/views/common/Paths.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

BalanceHistory::BalanceHistory(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                               SlowWork &work)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_printer(printer), m_work(work),
      m_lines(replica, [this](Transaction &transaction, qsizetype) { return historyLines(transaction, m_balance); })
{
    watchTables(replica, this, {"balances", "balance_holds", "hold_releases", "customers", "customer_pairs"}, [this] {
        if (m_lines.isShowing())
            refresh();
    });
}

void BalanceHistory::show(const BalanceRef &balance)
{
    m_balance = balance;
    refresh();
}

void BalanceHistory::showCustomer(const QString &customerId, bool ofPoints)
{
    show({ofPoints ? PaymentKind::Points : PaymentKind::Account, customerId});
}

void BalanceHistory::refresh()
{
    m_name = m_figure = m_remarks = QString();
    const Result<> read = !m_balance.isSet() ? Result<>() : m_replica.read([&](Transaction &transaction) {
        const Standing standing = BalanceBook(transaction).standingOf(m_balance);
        m_name = holderName(transaction, m_balance);
        m_figure = balanceInWords(m_balance.kind, standing.balance, m_shop);
        m_remarks =
            remarksOn(m_balance, standing, m_shop, m_shop.businessDate(transaction.environment.clock.now())).join(u' ');
        m_isBlocked = standing.isBlocked;
    });
    if (!read)
        m_remarks = read.error().message;
    m_lines.refresh();
    emit changed();
}

void BalanceHistory::writeStatement(const QString &path, Period period)
{
    const QDate today = m_shop.businessDate(m_replica.environment().clock.now());
    const QDate month(today.year(), today.month(), 1);
    const QDate from = period == AllTime ? QDate() : month.addMonths(period == LastMonth ? -1 : 0);
    const QDate to = period == LastMonth ? month.addDays(-1) : today;
    m_work.start([path, from, to, balance = m_balance, staff = m_staff,
                  &printer = m_printer](const BackgroundTask::Tools &tools, const SlowWork::Progress &) {
        const QString file = Paths::vacant(path);
        must(printer.writeDocument(must(tools.replica.read([&](Transaction &transaction) {
                                       staff.mustBeAbleToReadBooks(transaction, QObject::tr("see reports"));
                                       return statementDocument(transaction, balance, from, to);
                                   })),
                                   file));
        return QObject::tr("Saved as %1.").arg(file);
    });
}

} // namespace evertill
