#include "models/views/shell/Counter.h"

#include "models/shop/selling/SalesBook.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

Counter::Counter(Replica &replica, Staff staff, Checkout &checkout, SyncController &sync, PrintQueue &printQueue,
                 TillDevices &devices)
    : m_replica(replica), m_shop(must(replica.read(ShopProfile::read))), m_staff(std::move(staff)), m_sync(sync),
      m_session(replica, m_shop, m_staff), m_approval(replica), m_question(m_shop),
      m_products(replica, m_shop.format()), m_categories(replica),
      m_sale(replica, m_shop, m_staff, checkout, m_question, m_approval),
      m_entry(replica, m_shop, m_staff, m_sale, m_question, m_approval, devices.scale),
      m_terminal(replica, m_shop, m_staff, m_sale, devices.terminal),
      m_payment(replica, m_shop, m_staff, m_sale, m_question, m_terminal), m_balancesInUse(replica),
      m_cardPrompt(replica, m_shop, m_staff), m_newCards(replica, m_shop, [this] { return m_printing.hasPrinter(); }),
      m_balancePayments(replica, m_shop, m_staff, m_sale, m_payment, m_question, cards()),
      m_storedValue(replica, m_shop, m_staff, m_sale, m_entry, m_question, m_balancePayments, cards()),
      m_parked(replica, m_shop, m_sale), m_sales(replica, m_shop),
      m_refund(replica, m_shop, m_staff, m_sale, m_question, m_approval, cards(), m_terminal),
      m_customers(replica, m_shop, m_staff), m_shifts(replica, m_shop, m_staff, m_approval),
      m_review(replica, m_shop, m_staff), m_printing(replica, m_shop, m_staff, printQueue),
      m_office(replica, m_shop, m_staff, m_session, sync, m_question, printQueue.printer()),
      m_balances(replica, m_shop, m_staff, m_cardPrompt, m_newCards, printQueue.printer(), *m_office.work()),
      m_customerHistory(replica, m_shop, m_staff, printQueue.printer(), *m_office.work()), m_settings(replica, m_staff),
      m_syncDetails(replica, m_shop, m_staff, sync), m_editor(replica, m_shop, m_staff),
      m_people(replica, m_staff, m_session), m_permissions(replica, m_shop, m_staff),
      m_tills(replica, m_shop, m_session), m_invitation(m_shop, m_session, m_tills, m_printing),
      m_audit(replica, m_shop, m_staff), m_checklist(replica, m_staff), m_priceCheck(replica, m_shop),
      m_tenderChange(replica, m_shop, m_staff, m_approval), m_scannerTest(replica),
      m_receiptLookUp(replica, m_shop, m_staff, m_approval, m_sales),
      m_purchaseLookUp(replica, m_shop, m_staff, m_approval, *m_customers.purchases()),
      m_privacy(replica, m_staff, *m_office.work()), m_terminalSetup(replica, m_staff, devices.terminal),
      m_scaleSetup(replica, m_shop, m_staff, devices.scale)
{
    connect(&m_products, &ProductListModel::failed, &m_sale, &SaleController::showProblem);
    connect(&m_categories, &CategoryListModel::failed, &m_sale, &SaleController::showProblem);
    for (const GrowingListModel *list : QList<GrowingListModel *>{&m_sales, &m_customers, &m_shifts, &m_review})
        connect(list, &GrowingListModel::failed, &m_sale, &SaleController::showProblem);
    connectSelling();
    connectBalances();
    connectShiftClose();
    followClock();

    watchTables(replica, this, {"shops", "stores"}, [this, &replica] {
        const MoneyFormat before = m_shop.format();
        m_shop = replica.read(ShopProfile::read).value_or(m_shop);
        if (m_shop.format() != before) {
            m_products.setFormat(m_shop.format());
            m_sale.setFormat(m_shop.format());
            emit shopChanged();
        }
        emit m_printing.changed();
        m_sync.files()->photo(m_shop.logo, 0);
    });
    // Asking for the logo fetches it, so that it is here when a receipt is printed offline.
    connect(m_sync.files(), &FileCourier::changed, this, [this] { m_sync.files()->photo(m_shop.logo, 0); });
    connect(m_sync.backups(), &BackupController::changed, &m_checklist, &Checklist::refresh);
    connect(&m_editor, &ProductEditor::saved, m_office.catalogue()->products(), &ProductTable::reveal);
    connect(&m_sync, &SyncController::standingChanged, &m_session, &Session::checkStanding);
    // The page goes straight to the refund's receipt, before the commit is announced.
    connect(&m_refund, &RefundModel::refunded, &m_sales, &SalesListModel::refresh);
    connect(&m_refund, &RefundModel::refunded, this, &Counter::refunded);
    m_products.showFirstShelf();
}

bool Counter::scan(const QString &typed, const QString &byPosition)
{
    if (!m_session.mayTrade())
        return false;
    const Keystrokes keys{typed, byPosition};
    const QString code =
        m_replica.read([&](Transaction &transaction) { return likelierCode(transaction, keys); }).value_or(typed);
    m_scanHasFailed = false;
    // What the terminal's sheet offers is for the basket or the refund as it stands.
    if (m_terminal.isShowing())
        m_scanHasFailed = true;
    else if (m_scannerTest.isOpen())
        m_scanHasFailed = !m_scannerTest.scan(keys, code);
    else if (m_cardPrompt.isOpen())
        m_scanHasFailed = !m_cardPrompt.scan(code);
    else if (m_customers.form()->takesScans())
        emit m_customers.form()->scanned(withoutSymbologyPrefix(code));
    else if (m_priceCheck.isOpen())
        m_scanHasFailed = !m_priceCheck.scan(code);
    else if (m_office.takesScans())
        emit m_office.scanned(code);
    else if (!m_session.maySell() && isReceiptNumber(withoutSymbologyPrefix(code)))
        emit m_entry.receiptScanned(withoutSymbologyPrefix(code));
    else if (m_session.maySell() && !m_refund.scan(code))
        scanAtCounter(code);
    return m_scanHasFailed && m_settings.scanSound();
}

void Counter::scanAtCounter(const QString &code)
{
    const StoredValueEntry::Scan card = m_storedValue.scan(code);
    m_scanHasFailed = card == StoredValueEntry::Scan::Failed;
    if (card == StoredValueEntry::Scan::NotACard)
        m_entry.scan(code);
}

/// After connectSelling(), so that a new card is printed after its receipt.
void Counter::connectBalances()
{
    connect(&m_payment, &PaymentController::rung, &m_newCards, &NewCards::follow);
    connect(&m_refund, &RefundModel::refunded, &m_newCards, &NewCards::follow);
    connect(&m_newCards, &NewCards::slipNeeded, this,
            [this](const QString &name, const QList<ReceiptRow> &rows, bool isAskedFor) {
                if (isAskedFor)
                    m_printing.printOrSave(name, rows);
                else
                    m_printing.printSlip(name, rows);
            });
}

void Counter::connectSelling()
{
    const auto noteFailedScan = [this] { m_scanHasFailed = true; };
    connect(&m_entry, &ItemEntry::scanFailed, this, noteFailedScan);
    connect(&m_refund, &RefundModel::scanFailed, this, noteFailedScan);
    connect(m_office.stock(), &StockController::scanFailed, this, noteFailedScan);
    connect(&m_products, &ProductListModel::filterChanged, this, [this] { m_entry.setTimes(m_products.times()); });
    connect(&m_entry, &ItemEntry::multiplied, this, [this] { m_products.setSearch({}); });
    connect(&m_entry, &ItemEntry::scanned, &m_approval, &Approval::dismiss);
    connect(&m_entry, &ItemEntry::scanned, &m_refund, &RefundModel::close);
    connect(&m_refund, &RefundModel::exchangeBegun, this, &Counter::exchangeBegun);
    connect(&m_payment, &PaymentController::rung, &m_entry, &ItemEntry::dismissMissed);
    connect(&m_sale, &SaleController::cleared, &m_entry, &ItemEntry::dismissMissed);

    connect(&m_payment, &PaymentController::rung, &m_printing, &PrintController::follow);
    connect(&m_refund, &RefundModel::refunded, &m_printing, &PrintController::follow);
    connect(&m_payment, &PaymentController::partMoved, this, [this](bool isCash) {
        if (isCash)
            m_printing.openDrawer();
    });
    connect(&m_shifts, &ShiftListModel::drawerNeeded, &m_printing, &PrintController::openDrawer);
    connect(&m_shifts, &ShiftListModel::slipNeeded, &m_printing, &PrintController::printSlip);
    connect(&m_terminal, &TerminalPayments::slipNeeded, &m_printing,
            [this](const QString &name, const QList<ReceiptRow> &rows) { m_printing.printOrSave(name, rows); });
    connect(&m_terminalSetup, &TerminalSetup::saved, &m_terminal, &TerminalPayments::followSettings);
}

/// The Z report is printed once it has the terminal's total.
void Counter::connectShiftClose()
{
    const auto print = [this] {
        if (m_printing.hasPrinter() && !m_shifts.reportTitle().isEmpty())
            m_printing.printReport(m_shifts.report(), m_shifts.reportTitle(), PrintController::Paper);
    };
    connect(&m_shifts, &ShiftListModel::closed, this, [this, print](const QString &shiftId) {
        if (m_terminal.isSet() && !shiftId.isEmpty())
            m_terminal.endDay(shiftId);
        else
            print();
    });
    connect(&m_terminal, &TerminalPayments::dayEnded, this, [this, print](const QString &words, bool agrees) {
        m_shifts.noteTerminalDay(words, agrees);
        print();
    });
}

void Counter::followClock()
{
    using namespace std::chrono_literals;
    // Offers begin and end on the minute, and prices at midnight.
    const auto minute = [this] {
        return std::chrono::floor<std::chrono::minutes>(m_replica.environment().clock.now());
    };
    connect(&m_clockWatch, &QTimer::timeout, this, [this, minute, seen = minute()]() mutable {
        const auto before = std::exchange(seen, minute());
        if (before != seen && !m_sale.isEmpty())
            m_sale.followOffers();
        if (m_shop.localTime(before).date() != m_shop.localTime(seen).date())
            m_products.refresh();
    });
    m_clockWatch.start(1s);
}

} // namespace evertill
