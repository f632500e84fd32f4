#include "models/views/books/InvoiceController.h"

#include "models/exchange/SheetWriter.h"
#include "models/exchange/books/Ubl.h"
#include "models/retail/Countries.h"
#include "models/shop/books/InvoiceDocument.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/SalesBook.h"
#include "models/views/common/Problem.h"

namespace evertill {

namespace {

/// What an invoice would say of them, for someone to check first.
QString invoiceDetailsOf(const Customer &customer)
{
    return dotted({customer.company == customer.name ? QString() : customer.company, customer.address,
                   placeInWords(customer.postcode, customer.city, customer.country), customer.taxNumber});
}

} // namespace

InvoiceController::InvoiceController(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                                     Exporter &exporter)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_printer(printer), m_exporter(exporter), m_table(shop),
      m_customers(replica, [this](Transaction &transaction, qsizetype count) {
          QList<ListLine> lines;
          for (const Customer &customer : searchCustomers(transaction, m_search, count))
              lines << ListLine{customer.id, customer.name, invoiceDetailsOf(customer)};
          return lines;
      })
{}

void InvoiceController::setSearch(const QString &text)
{
    m_search = text;
    m_customers.reloadAt({});
    emit changed();
}

void InvoiceController::list()
{
    using enum FigureColumn::Kind;
    constexpr qsizetype mostListed = 2000;
    const auto invoices =
        m_replica.read([](Transaction &transaction) { return listInvoices(transaction, mostListed); });
    Figures figures{.title = tr("Invoices"),
                    .coverage = !invoices                        ? invoices.error().message
                                : invoices->size() == mostListed ? tr("Only the newest %L1 are listed.").arg(mostListed)
                                                                 : QString(),
                    .columns = {{"number", tr("Number")},
                                {"day", tr("Day"), Text, true},
                                {"kind", tr("Kind")},
                                {"name", tr("Customer")},
                                {"net", tr("Before tax"), Amount},
                                {"tax", tr("Tax"), Amount},
                                {"total", tr("Total"), Amount},
                                {"receipt", tr("Receipt")}}};
    QStringList keys;
    for (const Invoice &invoice : invoices.value_or(QList<Invoice>())) {
        keys << invoice.id;
        figures.rows << QStringList{invoice.number,
                                    invoice.issuedOn.toString(Qt::ISODate),
                                    invoice.isCreditNote ? tr("Credit note") : tr("Invoice"),
                                    invoice.buyer.name,
                                    invoice.currency.toString(invoice.net),
                                    invoice.currency.toString(invoice.tax),
                                    invoice.currency.toString(invoice.total()),
                                    invoice.receipt};
    }
    m_table.show(figures, keys);
}

QString InvoiceController::loadChosen()
{
    m_invoice.reset();
    const QString problem = problemOf([&] {
        m_invoice = must(
            m_replica.read([&](Transaction &transaction) { return findInvoice(transaction, m_table.chosenKey()); }));
    });
    emit changed();
    return problem;
}

QString InvoiceController::loadSale(const QString &saleId)
{
    m_saleId = saleId;
    m_invoice.reset();
    m_buyer.clear();
    const Result<> read = m_replica.read([&](Transaction &transaction) {
        const Sale sale = SalesBook(transaction, m_shop.rules.currency).find(saleId).value_or(Sale());
        m_isCreditNote = sale.isRefund();
        m_invoice = invoiceOfSale(transaction, saleId);
        const std::optional<Invoice> corrected =
            m_isCreditNote ? invoiceOfSale(transaction, sale.refundOf) : std::nullopt;
        const Customer customer = findCustomer(transaction, sale.customerId).value_or(Customer());
        m_buyer = corrected ? corrected->buyer.name : customer.name;
        m_buyerDetails = corrected ? corrected->title() : invoiceDetailsOf(customer);
    });
    setSearch({});
    return read ? QString() : read.error().message;
}

QString InvoiceController::issue()
{
    const QString problem = problemOf([&] {
        m_invoice =
            must(issueInvoice(m_replica, m_staff, m_saleId, m_buyer.isEmpty() ? m_customers.chosenKey() : QString()));
    });
    emit changed();
    return problem;
}

void InvoiceController::save(const QString &path, bool asUbl)
{
    if (!m_invoice)
        return;
    m_exporter.saveWith(path, [invoice = *m_invoice, asUbl, &printer = m_printer](const QString &file) {
        if (asUbl)
            writeWholeFile(file, invoiceAsUbl(invoice));
        else
            must(printer.writeDocument(invoiceDocument(invoice), file));
    });
}

} // namespace evertill
