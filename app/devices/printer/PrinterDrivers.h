#pragma once

#include "models/shop/selling/Printer.h"

namespace evertill {

/// Sends a job by whichever way the settings name. It draws text, so it needs a QGuiApplication.
class PrinterDrivers : public Printer
{
public:
    Result<QString> print(const PrinterSettings &settings, const PrintJob &job) override;
    QStringList systemPrinters() const override;
    Result<> writeLabels(const QList<ShelfLabel> &labels, const QString &path, bool onLetterPaper,
                         const std::function<bool(qsizetype)> &proceed) override;
    Result<> writeDocument(const Document &document, const QString &path) override;
};

} // namespace evertill
