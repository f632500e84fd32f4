#include "models/shop/selling/Printer.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/selling/PrinterModel.h"
#include "sync/protocol/Entry.h"

#include <QDir>
#include <QStandardPaths>

namespace evertill {

namespace {

/// In the order of PrinterSettings::Kind.
const QStringList printerKinds{"none", "network", "device", "system", "pdf"};

QString usualPdfFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Evertill";
}

} // namespace

Result<PrinterSettings> PrinterSettings::fromMap(const QVariantMap &map)
{
    const PrinterSettings usual;
    const QString folder = map.value("pdfFolder").toString().trimmed();
    PrinterSettings settings{.kind = Kind(std::max<qsizetype>(0, printerKinds.indexOf(map.value("kind").toString()))),
                             .address = map.value("address").toString().trimmed(),
                             .columns = map.value("columns", usual.columns).toInt(),
                             .printsEverySale = map.value("printsEverySale", usual.printsEverySale).toBool(),
                             .hasDrawer = map.value("hasDrawer").toBool(),
                             .printsTextAsImage = map.value("printsTextAsImage").toBool(),
                             .pdfFolder = folder.isEmpty() ? usualPdfFolder() : folder,
                             .model = PrinterModel::named(map.value("model").toString()).name,
                             .asksStatus = map.value("asksStatus", usual.asksStatus).toBool(),
                             .ticketAddress = map.value("ticketAddress").toString().trimmed(),
                             .ticketModel = PrinterModel::named(map.value("ticketModel").toString()).name};
    if (!settings.speaksEscPos())
        settings.model.clear();
    if (!settings.model.isEmpty())
        settings.columns = PrinterModel::named(settings.model).columns;
    else if (!QList<int>{32, 42, 48}.contains(settings.columns))
        return failure(ErrorCode::Invalid, QObject::tr("Choose the width of the paper."));
    for (const PrinterSettings &each : {settings, settings.forTickets()}) {
        if (each.kind == Kind::Network && !each.endpoint().isValid())
            return failure(
                ErrorCode::Invalid,
                QObject::tr("\"%1\" is not a printer's address. Give its name or IP address, followed by a colon "
                            "and its port if that is not 9100.")
                    .arg(each.address.left(60)));
    }
    if (settings.kind == Kind::Device && !QDir::isAbsolutePath(settings.address))
        return failure(ErrorCode::Invalid,
                       QObject::tr("Give the whole path of the printer's device, such as /dev/usb/lp0."));
    if (!QDir::isAbsolutePath(settings.pdfFolder))
        return failure(ErrorCode::Invalid,
                       QObject::tr("Give the whole path of the folder for PDFs, such as %1.").arg(usualPdfFolder()));
    return settings;
}

QVariantMap PrinterSettings::toMap() const
{
    return {{"kind", printerKinds.at(int(kind))},
            {"address", address},
            {"columns", columns},
            {"printsEverySale", printsEverySale},
            {"hasDrawer", hasDrawer},
            {"printsTextAsImage", printsTextAsImage},
            {"pdfFolder", pdfFolder},
            {"model", model},
            {"asksStatus", asksStatus},
            {"ticketAddress", ticketAddress},
            {"ticketModel", ticketModel}};
}

PrinterSettings PrinterSettings::forTickets() const
{
    // An unknown printer gets the narrower of the two widths that 80 mm paper has.
    constexpr int usualColumns = 42;
    return {.kind = ticketAddress.isEmpty()               ? Kind::None
                    : QDir::isAbsolutePath(ticketAddress) ? Kind::Device
                                                          : Kind::Network,
            .address = ticketAddress,
            .columns = ticketModel.isEmpty() ? usualColumns : PrinterModel::named(ticketModel).columns,
            .pdfFolder = pdfFolder,
            .model = ticketModel,
            .asksStatus = asksStatus};
}

PrinterSettings PrinterSettings::read(Transaction &transaction)
{
    const QVariantMap saved =
        fromJsonText(device::setting(transaction, device::printer).toUtf8()).toObject().toVariantMap();
    return fromMap(saved).value_or(PrinterSettings{.pdfFolder = usualPdfFolder()});
}

void PrinterSettings::save(Transaction &transaction) const
{
    device::setSetting(transaction, device::printer,
                       QString::fromUtf8(toJsonText(QJsonObject::fromVariantMap(toMap()))));
}

QUrl PrinterSettings::endpoint() const
{
    constexpr int rawPrintingPort = 9100;
    QUrl url("tcp://" + address, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || !url.path().isEmpty() || !url.userInfo().isEmpty() || url.port() == 0)
        return {};
    url.setPort(url.port(rawPrintingPort));
    return url;
}

} // namespace evertill
