#pragma once

#include "models/shop/common/Document.h"
#include "models/shop/pricing/ShelfLabels.h"
#include "models/shop/selling/Receipt.h"

namespace evertill {

/// How one till prints.
struct PrinterSettings
{
    enum class Kind { None, Network, Device, System, Pdf };

    Kind kind = Kind::None;
    /// "host", "host:port", a device's path, or a system printer's name, which is empty for the default one.
    QString address;
    /// Characters in a line: 32 on 58 mm paper, and 48 or 42 on 80 mm.
    int columns = 48;
    /// Otherwise a receipt is printed when someone asks.
    bool printsEverySale = true;
    bool hasDrawer = false;
    /// For a printer that lacks the Windows-1252 code page.
    bool printsTextAsImage = false;
    QString pdfFolder;
    /// See PrinterModel. It decides `columns`.
    QString model;
    /// Whether the printer is asked about its paper and its cover.
    bool asksStatus = true;
    /// Of the second printer, which prints tickets: a host, or a device's path. Empty for none.
    QString ticketAddress;
    QString ticketModel;

    /// Those of the second printer.
    PrinterSettings forTickets() const;

    bool speaksEscPos() const { return kind == Kind::Network || kind == Kind::Device; }

    /// With the keys "kind" ("none", "network", "device", "system" or "pdf"), "address", "columns", "printsEverySale",
    /// "hasDrawer", "printsTextAsImage", "pdfFolder", "model", "asksStatus", "ticketAddress" and "ticketModel". Refuses
    /// what could not work.
    static Result<PrinterSettings> fromMap(const QVariantMap &map);
    QVariantMap toMap() const;

    static PrinterSettings read(Transaction &transaction);
    void save(Transaction &transaction) const;

    /// Of a network printer. Not valid if the address is not one.
    QUrl endpoint() const;
};

struct PrintJob
{
    /// Names the job in messages, and its PDF.
    QString name;
    /// None, to open the drawer only.
    QList<ReceiptRow> rows;
    bool opensDrawer = false;
    /// A JPEG or a PNG, to go above the rows.
    QByteArray logo;
    /// It is for the second printer.
    bool isTicket = false;
};

/// The drivers, which the program supplies.
class Printer
{
public:
    virtual ~Printer() = default;

    /// May take seconds, so it is never called on the window's thread, and may be on two others at once. Gives the path
    /// of the file, if it made one.
    virtual Result<QString> print(const PrinterSettings &settings, const PrintJob &job) = 0;
    virtual QStringList systemPrinters() const = 0;
    /// As a PDF of label sheets. `proceed` is told how many are done, and stops it by returning false.
    virtual Result<> writeLabels(const QList<ShelfLabel> &labels, const QString &path, bool onLetterPaper,
                                 const std::function<bool(qsizetype)> &proceed) = 0;
    /// As a PDF.
    virtual Result<> writeDocument(const Document &document, const QString &path) = 0;
};

} // namespace evertill
