#pragma once

#include <QByteArray>
#include <QList>
#include <QString>

namespace evertill {

/// What one kind of ESC/POS printer can do, from resources/printers. The values here suit most printers.
struct PrinterModel
{
    QString name;
    int columns = 48;
    /// By ICU's name for it, and the number that selects it on this printer.
    QByteArray codePage = "windows-1252";
    int codePageNumber = 16;
    /// It has `GS v 0`. Otherwise it is sent no picture.
    bool hasRaster = true;
    bool cuts = true;

    static const QList<PrinterModel> &known();
    /// One with no name, if none is called that.
    static PrinterModel named(const QString &name);
};

} // namespace evertill
