#pragma once

#include "models/shop/staff/SignIn.h"
#include "models/views/selling/PrintQueue.h"
#include "models/views/selling/ReceiptModel.h"

#include <algorithm>
#include <array>

namespace evertill {

/// Decides what is printed and when the drawer opens, and says how that went. It only ever hears of a sale that is
/// already on the disk, and never waits for the printer.
class PrintController : public QObject
{
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("Owned by Counter")
    Q_PROPERTY(bool hasPrinter READ hasPrinter NOTIFY changed)
    Q_PROPERTY(bool hasDrawer READ hasDrawer NOTIFY changed)
    Q_PROPERTY(bool printsTickets READ printsTickets NOTIFY changed)
    Q_PROPERTY(bool offersGiftReceipts READ offersGiftReceipts NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)
    Q_PROPERTY(bool canRetry READ canRetry NOTIFY changed)
    /// Where a PDF went, or that a test page was sent.
    Q_PROPERTY(QString notice MEMBER m_notice NOTIFY changed)

public:
    enum Medium { Paper, Pdf };
    Q_ENUM(Medium)

    PrintController(Replica &replica, const ShopProfile &shop, const Staff &staff, PrintQueue &queue);

    bool hasPrinter() const { return m_settings.kind != PrinterSettings::Kind::None; }
    bool hasDrawer() const { return m_settings.speaksEscPos() && m_settings.hasDrawer; }
    bool printsTickets() const { return !m_settings.ticketAddress.isEmpty(); }
    bool offersGiftReceipts() const { return m_shop.offersGiftReceipts; }
    int columns() const { return settingsFor(hasPrinter() ? Paper : Pdf).columns; }
    bool canRetry() const
    {
        return !m_problem.isEmpty()
               && std::ranges::any_of(m_failures, [](const Failure &each) { return each.retry != nullptr; });
    }

    /// A sale or a refund that has just been made.
    void follow(const Sale &sale);
    void openDrawer();
    /// If there is a printer.
    void printSlip(const QString &name, const QList<ReceiptRow> &rows);
    /// As a PDF, on a till with no printer.
    void printOrSave(const QString &name, const QList<ReceiptRow> &rows)
    {
        print({name, rows}, hasPrinter() ? Paper : Pdf);
    }
    /// Marked as a copy, unless this is the latest sale and it has not come out yet.
    Q_INVOKABLE void printReceipt(const QString &saleId, evertill::PrintController::Medium medium);
    /// As a PDF, on a till with no printer.
    Q_INVOKABLE void printGiftReceipt(const QString &saleId);
    Q_INVOKABLE void printTicketAgain(const QString &saleId);
    Q_INVOKABLE void printReport(evertill::ReceiptModel *report, const QString &name,
                                 evertill::PrintController::Medium medium);
    /// The last job that failed on each printer, without its drawer.
    Q_INVOKABLE void retry();
    Q_INVOKABLE void dismiss();

    // See PrinterSettings::fromMap(). The last two give the problem, if there is one.
    Q_INVOKABLE QVariantMap settings() const { return m_settings.toMap(); }
    Q_INVOKABLE QStringList systemPrinters() const { return m_queue.printer().systemPrinters(); }
    /// Their names. See PrinterModel.
    Q_INVOKABLE static QList<QString> printerModels();
    Q_INVOKABLE QString saveSettings(const QVariantMap &form);
    Q_INVOKABLE QString printTest(const QVariantMap &form);

signals:
    void changed();

private:
    struct Failure
    {
        QString problem;
        std::function<void()> retry;
    };

    void printTicket(const Sale &sale, Printing printing);
    /// That of the sale's letterhead. Empty if this till has not got the file.
    QByteArray logoOf(const std::optional<Letterhead> &letterhead) const;
    PrinterSettings settingsFor(Medium medium) const;
    void print(const PrintJob &job, Medium medium);
    void print(const Sale &sale, Medium medium, bool opensDrawer, bool announces);
    std::optional<Sale> readSale(const QString &saleId);
    /// `again` is how to retry it.
    void submit(const PrinterSettings &settings, const PrintJob &job, bool announces,
                const std::function<void()> &again, const std::function<void()> &onFailure = {});

    Replica &m_replica;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    PrintQueue &m_queue;
    PrinterSettings m_settings;
    QSet<QString> m_unprinted;
    /// Of the receipts' printer and of the tickets'.
    std::array<Failure, 2> m_failures;
    QString m_problem;
    QString m_notice;
};

} // namespace evertill
