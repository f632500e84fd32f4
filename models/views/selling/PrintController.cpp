#include "models/views/selling/PrintController.h"

#include "models/shop/selling/PrinterModel.h"
#include "models/shop/selling/Slips.h"
#include "models/shop/staff/Audit.h"
#include "models/views/common/Problem.h"
#include "sync/replica/database/FileStore.h"

namespace evertill {

namespace {

PrintJob testPage(const ShopProfile &shop, const PrinterSettings &settings, Instant now)
{
    using Style = ReceiptRow::Style;
    QList<ReceiptRow> rows = letterhead(shop);
    rows << ReceiptRow{Style::Note, shop.dateAndTime(now)} << ReceiptRow{Style::Rule}
         << ReceiptRow{Style::Title, QObject::tr("Test page")};
    if (settings.speaksEscPos() && !settings.printsTextAsImage) {
        rows << ReceiptRow{Style::Entry, QObject::tr("These digits should fill one line:")}
             << ReceiptRow{Style::Entry, QString("1234567890").repeated(5).left(settings.columns)};
    }
    rows << ReceiptRow{Style::Entry, "Crème, Größe, año, €", shop.format().amount({123'450})}
         << ReceiptRow{Style::Entry, "Ελληνικά, ไทย, العربية"} << ReceiptRow{Style::Rule}
         << ReceiptRow{Style::Barcode, shop.tillCode() + "-20000101-0000"};
    return {QObject::tr("Test page"), rows};
}

} // namespace

PrintController::PrintController(Replica &replica, const ShopProfile &shop, const Staff &staff, PrintQueue &queue)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_queue(queue),
      m_settings(must(replica.read(PrinterSettings::read)))
{}

void PrintController::follow(const Sale &sale)
{
    QList<Sale> made{sale};
    if (const std::optional<Sale> refund = readSale(sale.exchangeFor))
        made.prepend(*refund);
    if (printsTickets())
        printTicket(sale, Printing::Original);
    m_unprinted.clear();
    bool needsDrawer = false;
    for (const Sale &each : std::as_const(made)) {
        m_unprinted << each.id;
        for (const Payment &payment : each.payments)
            needsDrawer = needsDrawer || payment.cashback != Money()
                          || (movesCash(payment.kind) && payment.tendered != payment.exchanged);
    }
    if (hasPrinter() && m_settings.printsEverySale) {
        for (const Sale &each : std::as_const(made))
            print(each, Paper, std::exchange(needsDrawer, false), false);
    } else if (needsDrawer) {
        openDrawer();
    }
}

void PrintController::openDrawer()
{
    if (hasDrawer())
        submit(m_settings, {.opensDrawer = true}, false, {});
}

void PrintController::printSlip(const QString &name, const QList<ReceiptRow> &rows)
{
    if (hasPrinter())
        submit(m_settings, {name, rows}, false, [this, name, rows] { printSlip(name, rows); });
}

void PrintController::printReceipt(const QString &saleId, Medium medium)
{
    const std::optional<Sale> sale = readSale(saleId);
    if (!sale)
        return;
    if (const auto refund = m_unprinted.contains(sale->exchangeFor) ? readSale(sale->exchangeFor) : std::nullopt)
        print(*refund, medium, false, true);
    print(*sale, medium, false, true);
}

void PrintController::printGiftReceipt(const QString &saleId)
{
    if (const std::optional<Sale> sale = readSale(saleId); sale && !sale->isRefund())
        print({tr("Gift receipt %1").arg(sale->receipt), layOutGiftReceipt(*sale, m_shop), false,
               logoOf(sale->letterhead)},
              hasPrinter() ? Paper : Pdf);
}

void PrintController::printTicketAgain(const QString &saleId)
{
    if (const std::optional<Sale> sale = readSale(saleId))
        printTicket(*sale, Printing::Copy);
}

void PrintController::printTicket(const Sale &sale, Printing printing)
{
    auto rows = m_replica.read([&](Transaction &transaction) { return layOutTicket(transaction, sale, m_shop); });
    const bool isCopy = printing == Printing::Copy;
    if (rows && !rows->isEmpty()) {
        if (isCopy)
            rows->prepend({ReceiptRow::Style::Title, QObject::tr("COPY")});
        submit(m_settings.forTickets(),
               {.name = tr("The ticket for %1").arg(sale.receipt), .rows = *rows, .isTicket = true}, isCopy,
               [this, sale, printing] { printTicket(sale, printing); });
    } else if (!rows || isCopy) {
        m_problem = rows ? QObject::tr("Nothing in %1 goes on a ticket.").arg(sale.receipt) : rows.error().message;
        emit changed();
    }
}

QByteArray PrintController::logoOf(const std::optional<Letterhead> &letterhead) const
{
    const QString hash = letterhead ? letterhead->logo : m_shop.logo;
    if (hash.isEmpty())
        return {};
    return m_replica
        .read([&](Transaction &transaction) { return FileStore(transaction).find(hash).value_or(QByteArray()); })
        .value_or(QByteArray());
}

QStringList PrintController::printerModels()
{
    QStringList names;
    for (const PrinterModel &model : PrinterModel::known())
        names << model.name;
    return names;
}

void PrintController::printReport(ReceiptModel *report, const QString &name, Medium medium)
{
    print({name, report->rows()}, medium);
}

void PrintController::print(const PrintJob &job, Medium medium)
{
    submit(settingsFor(medium), job, true, [this, job, medium] { print(job, medium); });
}

void PrintController::retry()
{
    const std::array<Failure, 2> failed = m_failures;
    dismiss();
    for (const Failure &each : failed) {
        if (each.retry)
            each.retry();
    }
}

void PrintController::dismiss()
{
    m_failures = {};
    m_problem.clear();
    m_notice.clear();
    emit changed();
}

QString PrintController::saveSettings(const QVariantMap &form)
{
    return problemOf([&] {
        const PrinterSettings chosen = must(PrinterSettings::fromMap(form));
        must(m_replica.write([&](Transaction &transaction) {
            if (chosen.toMap() != m_settings.toMap())
                m_staff.mustBeManager(transaction, tr("change the printer"));
            chosen.save(transaction);
        }));
        m_settings = chosen;
        emit changed();
    });
}

QString PrintController::printTest(const QVariantMap &form)
{
    dismiss();
    return problemOf([&] {
        must(
            m_replica.read([&](Transaction &transaction) { m_staff.mustBeManager(transaction, tr("try a printer")); }));
        const PrinterSettings tried = must(PrinterSettings::fromMap(form));
        PrintJob page = testPage(m_shop, tried, m_replica.environment().clock.now());
        page.opensDrawer = tried.speaksEscPos() && tried.hasDrawer;
        if (page.opensDrawer)
            must(m_replica.write([&](Transaction &transaction) {
                audit::record(transaction, m_staff, {audit::noSale, {}, page.name});
            }));
        page.logo = logoOf(std::nullopt);
        if (tried.kind != PrinterSettings::Kind::None || tried.ticketAddress.isEmpty())
            submit(tried, page, true, {});
        if (!tried.ticketAddress.isEmpty()) {
            PrintJob ticket = testPage(m_shop, tried.forTickets(), m_replica.environment().clock.now());
            ticket.isTicket = true;
            submit(tried.forTickets(), ticket, true, {});
        }
    });
}

PrinterSettings PrintController::settingsFor(Medium medium) const
{
    PrinterSettings settings = m_settings;
    if (medium == Pdf)
        settings.kind = PrinterSettings::Kind::Pdf;
    return settings;
}

void PrintController::print(const Sale &sale, Medium medium, bool opensDrawer, bool announces)
{
    const bool isFirst = m_unprinted.remove(sale.id);
    submit(
        settingsFor(medium),
        {sale.receipt, layOutReceipt(sale, m_shop, isFirst ? Printing::Original : Printing::Copy), opensDrawer,
         logoOf(sale.letterhead)},
        announces, [this, id = sale.id, medium] { printReceipt(id, medium); },
        [this, id = sale.id, isFirst] {
            if (isFirst)
                m_unprinted << id;
        });
}

std::optional<Sale> PrintController::readSale(const QString &saleId)
{
    const auto sale = m_replica.read(
        [&](Transaction &transaction) { return SalesBook(transaction, m_shop.rules.currency).find(saleId); });
    if (sale)
        return *sale;
    m_problem = sale.error().message;
    emit changed();
    return std::nullopt;
}

void PrintController::submit(const PrinterSettings &settings, const PrintJob &job, bool announces,
                             const std::function<void()> &again, const std::function<void()> &onFailure)
{
    const auto done = [this, name = job.name, lane = size_t(job.isTicket), announces, again,
                       onFailure](const Result<QString> &outcome) {
        m_notice.clear();
        if (!outcome) {
            m_failures.at(lane) = {name.isEmpty() ? tr("The drawer did not open. %1").arg(outcome.error().message)
                                                  : tr("%1 was not printed. %2").arg(name, outcome.error().message),
                                   again};
            if (onFailure)
                onFailure();
        } else if (announces) {
            m_failures.at(lane) = {};
            m_notice =
                outcome->isEmpty() ? tr("%1 was sent to the printer.").arg(name) : tr("Saved as %1").arg(*outcome);
        }
        if (!outcome || announces)
            m_problem = QString(m_failures.front().problem + u'\n' + m_failures.back().problem).trimmed();
        emit changed();
    };
    m_queue.submit(settings, job, this, done);
}

} // namespace evertill
