#include "app/devices/printer/PagedOutput.h"

#include "app/devices/printer/RowPainting.h"

#include <QBuffer>
#include <QDir>
#include <QPainter>
#include <QPdfWriter>
#include <QPrinter>
#include <QPrinterInfo>
#include <QRegularExpression>
#include <QSaveFile>

#include <deque>

namespace evertill {

namespace {

std::deque<PaintedRow> paintedRows(const PrintJob &job, int width)
{
    std::deque<PaintedRow> rows;
    if (!job.logo.isEmpty())
        rows.emplace_back(job.logo, width);
    for (const ReceiptRow &row : job.rows)
        rows.emplace_back(row, width);
    return rows;
}

void paintPages(QPainter &painter, QPagedPaintDevice &paper, const std::deque<PaintedRow> &rows, int pageHeight)
{
    int top = 0;
    for (const PaintedRow &row : rows) {
        if (top > 0 && top + row.height() > pageHeight) {
            paper.newPage();
            top = 0;
        }
        row.paint(painter, top);
        top += row.height();
    }
}

QByteArray pdfOf(const PrintJob &job, int width)
{
    constexpr int margin = 4 * dotsPerMillimetre;
    // Readers refuse a page of more than five metres.
    constexpr int longestPage = 2000 * dotsPerMillimetre;
    const std::deque<PaintedRow> rows = paintedRows(job, width);
    int height = 0;
    for (const PaintedRow &row : rows)
        height = std::min(height + row.height(), longestPage);

    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter pdf(&buffer);
    pdf.setTitle(job.name);
    pdf.setCreator("Evertill");
    pdf.setResolution(dotsPerInch);
    pdf.setPageSize(QPageSize(QSizeF(width + 2 * margin, height + 2 * margin) / dotsPerInch, QPageSize::Inch, {},
                              QPageSize::ExactMatch));
    pdf.setPageMargins({});
    QPainter painter(&pdf);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.translate(margin, margin);
    paintPages(painter, pdf, rows, height);
    painter.end();
    return buffer.data();
}

QString freePath(const QDir &folder, QString name)
{
    static const QRegularExpression unsafe(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption);
    name = name.replace(unsafe, "_").left(80);
    QString path = folder.filePath(name + ".pdf");
    for (int number = 2; QFileInfo::exists(path); ++number)
        path = folder.filePath(QString("%1 (%2).pdf").arg(name).arg(number));
    return path;
}

} // namespace

QString writePdf(const PrintJob &job, const PrinterSettings &settings)
{
    const QByteArray pdf = pdfOf(job, settings.columns * dotsPerColumn);
    QDir().mkpath(settings.pdfFolder);
    QSaveFile file(freePath(settings.pdfFolder, job.name));
    if (!file.open(QIODevice::WriteOnly) || file.write(pdf) != pdf.size() || !file.commit())
        refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2). Choose another folder in Settings.")
                                       .arg(file.fileName(), file.errorString()));
    return file.fileName();
}

void printOnSystemPrinter(const PrintJob &job, const PrinterSettings &settings)
{
    const QPrinterInfo chosen =
        settings.address.isEmpty() ? QPrinterInfo::defaultPrinter() : QPrinterInfo::printerInfo(settings.address);
    if (chosen.isNull())
        refuse(ErrorCode::NotFound,
               settings.address.isEmpty()
                   ? QObject::tr("This computer has no default printer. Name one in Settings.")
                   : QObject::tr("This computer has no printer called %1. Choose another in Settings.")
                         .arg(settings.address));
    const int width = settings.columns * dotsPerColumn;
    const std::deque<PaintedRow> rows = paintedRows(job, width);
    QPrinter printer(chosen, QPrinter::HighResolution);
    printer.setDocName(job.name);
    QPainter painter;
    if (painter.begin(&printer)) {
        const qreal scale = std::min(qreal(printer.resolution()) / dotsPerInch, qreal(printer.width()) / width);
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.scale(scale, scale);
        paintPages(painter, printer, rows, int(printer.height() / scale));
    }
    if (!painter.isActive() || !painter.end() || printer.printerState() == QPrinter::Error)
        refuse(ErrorCode::Unreachable,
               QObject::tr("The printer %1 did not take the job. Check its queue.").arg(chosen.printerName()));
}

} // namespace evertill
