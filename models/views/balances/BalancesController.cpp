#include "models/views/balances/BalancesController.h"

#include "models/retail/Scan.h"
#include "models/shop/balances/BalanceChanges.h"
#include "models/shop/balances/BalanceLists.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

BalancesController::BalancesController(Replica &replica, const ShopProfile &shop, const Staff &staff,
                                       CardPrompt &prompt, NewCards &newCards, Printer &printer, SlowWork &work)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_prompt(prompt), m_newCards(newCards),
      m_lines(replica,
              [this](Transaction &transaction, qsizetype count) {
                  return m_page == Holds ? holdLines(transaction)
                                         : balanceLines(transaction, kindOfPage(), m_scanned + m_search, count);
              }),
      m_history(replica, shop, staff, printer, work)
{
    watchTables(replica, &m_lines, {"balances", "balance_holds", "hold_releases", "customers", "customer_pairs"});
    connect(&m_lines, &LineListModel::failed, this, &BalancesController::showProblem);
    connect(&m_lines, &LineListModel::chosen, this,
            [this] { m_history.show(m_page == Holds ? BalanceRef() : balanceOfKey(m_lines.chosenKey())); });
}

PaymentKind BalancesController::kindOfPage() const
{
    return m_page == Accounts ? PaymentKind::Account : m_page == Points ? PaymentKind::Points : PaymentKind::GiftCard;
}

void BalancesController::setPage(Page page)
{
    m_page = page;
    setSearch({});
}

void BalancesController::setSearch(const QString &text)
{
    m_search = text;
    m_scanned.clear();
    m_lines.reloadAt({});
    showProblem({});
}

void BalancesController::scan(const QString &code)
{
    m_search.clear();
    m_scanned = withoutSymbologyPrefix(code);
    m_page = m_page == Holds ? GiftCards : m_page;
    m_lines.reloadAt({});
    showProblem(m_lines.rowCount() > 0 ? QString() : tr("Nothing here has the code that was scanned."));
}

void BalancesController::setBlocked(bool isBlocked)
{
    showProblem(problemOf([&] { setCardBlocked(m_replica, m_staff, m_history.balance(), isBlocked); }));
}

void BalancesController::askToMove()
{
    m_prompt.askForReceiver({tr("Which card gets its balance?"), tr("Block the old card, and move it")},
                            [this, from = m_history.balance()](const ReceivingCard &to) {
                                if (m_moving.isRunning())
                                    return;
                                m_newCards.expect(to);
                                m_moving.start(
                                    m_replica,
                                    [from, to, staff = m_staff](const BackgroundTask::Tools &tools) {
                                        moveCardBalance(tools.replica, tools.transport, staff, from, to.balance);
                                    },
                                    [this, to](const Result<> &moved) {
                                        if (!moved) {
                                            showProblem(tr("Nothing was moved. %1").arg(moved.error().message));
                                            return;
                                        }
                                        m_newCards.handOver(to.balance);
                                        setSearch({});
                                        m_lines.reloadAt(keyOfBalance(to.balance));
                                    });
                            });
}

void BalancesController::release()
{
    showProblem(problemOf([&] { releaseOthersHold(m_replica, m_staff, m_lines.chosenKey()); }));
}

QString BalancesController::adjust(const QString &amount, bool adds, const QString &reason)
{
    return problemOf([&] {
        const BalanceFigure figure = typedFigure(amount, kindOfPage(), m_shop);
        adjustBalance(m_replica, m_staff, m_history.balance(), {adds ? figure.units : -figure.units}, reason);
    });
}

QString BalancesController::writeOff(const QString &amount, const QString &reason)
{
    return problemOf([&] {
        writeOffBalance(m_replica, m_staff, m_history.balance(),
                        amount.trimmed().isEmpty() ? std::nullopt
                                                   : std::optional(typedFigure(amount, kindOfPage(), m_shop)),
                        reason);
    });
}

void BalancesController::showProblem(const QString &problem)
{
    m_problem = problem;
    emit changed();
}

} // namespace evertill
