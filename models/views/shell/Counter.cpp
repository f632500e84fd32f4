#include "models/views/shell/Counter.h"

#include "models/shop/setup/TillBackups.h"
#include "models/views/common/Paths.h"

namespace evertill {

Counter::Counter(Replica &replica, Staff staff, SyncController &sync, PrintQueue &printQueue)
    : m_replica(replica), m_shop(must(replica.read(ShopProfile::read))), m_staff(std::move(staff)), m_sync(sync),
      m_session(replica, m_shop, m_staff), m_approval(replica, m_staff), m_question(m_shop),
      m_products(replica, m_shop.format()), m_categories(replica), m_sale(replica, m_shop, m_staff, m_question),
      m_entry(replica, m_shop, m_staff, m_sale, m_question),
      m_payment(replica, m_shop, m_staff, m_sale, m_question, m_approval), m_parked(replica, m_shop, m_sale),
      m_sales(replica, m_shop), m_refund(replica, m_shop, m_staff, m_sale, m_question, m_approval),
      m_customers(replica, m_shop, m_staff), m_shifts(replica, m_shop, m_staff), m_review(replica, m_shop, m_staff),
      m_printing(replica, m_shop, m_staff, printQueue),
      m_office(replica, m_shop, m_staff, m_session, sync, m_question, printQueue.printer()),
      m_settings(replica, m_staff), m_syncDetails(replica, m_shop, m_staff, sync), m_editor(replica, m_shop, m_staff),
      m_people(replica, m_staff, m_session), m_tills(m_shop, m_session), m_audit(replica, m_shop, m_staff)
{
    connect(&m_products, &ProductListModel::failed, &m_sale, &SaleController::showProblem);
    connect(&m_categories, &CategoryListModel::failed, &m_sale, &SaleController::showProblem);
    for (const GrowingListModel *list : QList<GrowingListModel *>{&m_sales, &m_customers, &m_shifts, &m_review})
        connect(list, &GrowingListModel::failed, &m_sale, &SaleController::showProblem);
    connectSelling();

    connect(&m_sync, &SyncController::tablesChanged, this, &Counter::refresh);
    syncAfter(m_payment, &PaymentController::rung, {"sales", "stock_level", "shifts"});
    syncAfter(m_refund, &RefundModel::refunded, {"sales", "stock_level", "shifts"});
    syncAfter(m_sale, &SaleController::voided);
    syncAfter(m_entry, &ItemEntry::productAdded, {"products"});
    syncAfter(m_customers, &CustomerListModel::saved, {"customers"});
    syncAfter(m_shifts, &ShiftListModel::recorded);
    syncAfter(m_review, &ReviewListModel::recorded, {"products", "customers", "shops"});
    syncAfter(m_editor, &ProductEditor::saved, {"products", "categories"});
    connect(&m_editor, &ProductEditor::saved, m_office.catalogue(), &CatalogueController::reveal);
    syncAfter(m_office, &BackOffice::recorded, {"products", "categories", "customers", "shops"});
    syncAfter(m_settings, &SettingsController::saved, {"shops"});
    syncAfter(m_people, &PeopleListModel::saved, {"staff"});
    syncAfter(m_audit, &AuditListModel::recorded);
    syncAfter(m_approval, &Approval::refused, {"staff"});
    connect(&m_sync, &SyncController::standingChanged, &m_session, &Session::checkStanding);
    connect(&m_settings, &SettingsController::saved, this, [this] { m_sync.announce({"shops"}); });
    connect(&m_refund, &RefundModel::refunded, this, &Counter::refunded);
    m_products.setCategoryId(Catalogue::favourites);
    refresh({"staff", "products", "categories", "sales", "customers", "shifts", flagsTable.toString()});
}

void Counter::scan(const QString &code)
{
    if (m_office.takesScans())
        emit m_office.scanned(code);
    else if (!m_refund.scan(code))
        m_entry.scan(code);
}

void Counter::connectSelling()
{
    connect(&m_entry, &ItemEntry::scanned, &m_approval, &Approval::dismiss);
    connect(&m_entry, &ItemEntry::scanned, &m_refund, &RefundModel::close);
    connect(&m_refund, &RefundModel::exchangeBegun, this, &Counter::exchangeBegun);
    connect(&m_payment, &PaymentController::rung, &m_entry, &ItemEntry::dismissMissed);
    connect(&m_sale, &SaleController::cleared, &m_entry, &ItemEntry::dismissMissed);
    connect(&m_sale, &SaleController::cleared, &m_payment, &PaymentController::forgetApproval);

    connect(&m_payment, &PaymentController::rung, &m_printing, &PrintController::follow);
    connect(&m_refund, &RefundModel::refunded, &m_printing, &PrintController::follow);
    connect(&m_payment, &PaymentController::partMoved, this, [this](const QString &method) {
        if (method != cardMethod)
            m_printing.openDrawer();
    });
    connect(&m_shifts, &ShiftListModel::drawerNeeded, &m_printing, &PrintController::openDrawer);
    connect(&m_shifts, &ShiftListModel::closed, this, [this] {
        if (m_printing.hasPrinter())
            m_printing.printReport(m_shifts.report(), m_shifts.reportTitle(), PrintController::Paper);
    });
}

template <class Sender, class Signal>
void Counter::syncAfter(Sender &sender, Signal signal, const QSet<QString> &tables)
{
    connect(&sender, signal, this, [this, tables] {
        m_sync.noteLocalChange();
        refresh(tables);
        // Between customers, so that it never falls to a sale.
        QTimer::singleShot(std::chrono::milliseconds(500), this, [this] { m_replica.checkpoint(); });
    });
}

void Counter::refresh(const QSet<QString> &tables)
{
    const PricingRules rules = m_shop.rules;
    if (tables.intersects({"shops", "stores"}))
        m_shop = m_replica.read(ShopProfile::read).value_or(m_shop);
    if (tables.intersects({"staff", "staff_pins"})) {
        m_people.refresh();
        m_session.checkStanding();
    }
    if (tables.intersects({"sales", "audit_events", "audit_reviews"}))
        m_audit.refresh();
    if (tables.intersects({"products", "barcodes", "stock_level", "categories"}))
        m_products.refresh();
    if (tables.intersects({"categories", "products"}))
        m_categories.refresh();
    m_office.refresh(tables);
    if (tables.contains("sales"))
        m_sales.refresh();
    if (tables.intersects({"customers", "sales"}))
        m_customers.refresh();
    if (tables.intersects({"shifts", "shift_closes"}))
        m_shifts.refresh();
    // An open conflict shows its record as it is now.
    if (tables.intersects({flagsTable.toString(), conflictsTable.toString()})
        || (m_review.waiting() > 0 && tables.intersects({"products", "barcodes", "customers", "shops", "stores"})))
        m_review.refresh();
    if (tables.contains("sales"))
        m_refund.refresh();

    const Basket &basket = m_sale.basket();
    const bool isRepriced = rules.pricesIncludeTax != m_shop.rules.pricesIncludeTax
                            || rules.taxRounding != m_shop.rules.taxRounding || rules.cashStep != m_shop.rules.cashStep;
    if (isRepriced || ((basket.exchange || !basket.paid.isEmpty()) && tables.contains("sales"))
        || (!basket.customerId.isEmpty() && tables.contains("customers")))
        m_sale.act([&] { m_sale.reprice(isRepriced); });
}

QString Counter::chooseBackupFolder(const QString &path)
{
    const Result<> chosen =
        evertill::chooseBackupFolder(m_replica, m_staff, path.trimmed().isEmpty() ? QString() : Paths::resolved(path));
    if (chosen)
        sync()->backups()->backUpNow();
    return chosen ? QString() : chosen.error().message;
}

} // namespace evertill
