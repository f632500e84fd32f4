#include "app/devices/printer/PrinterDrivers.h"

#include "app/devices/printer/DocumentPages.h"
#include "app/devices/printer/EscPos.h"
#include "app/devices/printer/LabelSheets.h"
#include "app/devices/printer/PagedOutput.h"
#include "app/devices/printer/PrinterPort.h"

#include <QPrinterInfo>

namespace evertill {

Result<QString> PrinterDrivers::print(const PrinterSettings &settings, const PrintJob &job)
{
    // The drawer must not wait for a printer that never answers.
    const PrinterStatus status =
        settings.asksStatus && !job.rows.isEmpty() ? PrinterStatus::Asked : PrinterStatus::Unasked;
    return attempt([&] {
        switch (settings.kind) {
        case PrinterSettings::Kind::None:
            refuse(ErrorCode::Invalid, QObject::tr("This till has no printer. Choose one in Settings."));
        case PrinterSettings::Kind::Network:
            sendOverTcp(settings.endpoint(), encodeEscPos(job, settings), status);
            break;
        case PrinterSettings::Kind::Device:
            sendToDevice(settings.address, encodeEscPos(job, settings), status);
            break;
        case PrinterSettings::Kind::System:
            printOnSystemPrinter(job, settings);
            break;
        case PrinterSettings::Kind::Pdf:
            return writePdf(job, settings);
        }
        return QString();
    });
}

QStringList PrinterDrivers::systemPrinters() const
{
    return QPrinterInfo::availablePrinterNames();
}

Result<> PrinterDrivers::writeLabels(const QList<ShelfLabel> &labels, const QString &path, bool onLetterPaper,
                                     const std::function<bool(qsizetype)> &proceed)
{
    return attempt([&] { writeLabelSheets(labels, path, onLetterPaper, proceed); });
}

Result<> PrinterDrivers::writeDocument(const Document &document, const QString &path)
{
    return attempt([&] { writeDocumentPages(document, path); });
}

} // namespace evertill
