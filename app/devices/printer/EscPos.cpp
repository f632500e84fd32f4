#include "app/devices/printer/EscPos.h"

#include "app/devices/printer/RowPainting.h"
#include "models/shop/selling/PrinterModel.h"

#include <QHash>
#include <QStringDecoder>
#include <QStringEncoder>
#include <algorithm>

namespace evertill {

namespace {

constexpr char dle = 0x10;
constexpr char esc = 0x1b;
constexpr char fs = 0x1c;
constexpr char gs = 0x1d;

QByteArray command(std::initializer_list<char> bytes)
{
    return {bytes.begin(), qsizetype(bytes.size())};
}

/// Nothing if the code page lacks a character. No byte of the result is a control character.
std::optional<QByteArray> inCodePage(const QString &text, const QByteArray &codePage)
{
    const QString plain = printable(text).normalized(QString::NormalizationForm_C).replace(u'−', u'-');
    if (std::ranges::all_of(plain, [](QChar each) { return each <= u'~'; }))
        return plain.toLatin1();
    QByteArray bytes = QStringEncoder(codePage.constData())(plain);
    if (QString(QStringDecoder(codePage.constData())(bytes)) != plain
        || std::ranges::any_of(bytes, [](char byte) { return uchar(byte) < 0x20 || byte == 0x7f; }))
        return std::nullopt;
    return bytes;
}

/// With a stand-in for each character that the code page lacks.
QString nearestIn(const QString &text, const QByteArray &codePage)
{
    static const QHash<QChar, QString> standIns{{u'×', "x"},  {u'€', "EUR"}, {u'’', "'"}, {u'‘', "'"}, {u'“', "\""},
                                                {u'”', "\""}, {u'–', "-"},   {u'—', "-"}, {u'·', "-"}, {u'…', "..."}};
    QString nearest;
    for (const QChar each : text.normalized(QString::NormalizationForm_C).toStdU16String()) {
        const QString bare = QString(each).normalized(QString::NormalizationForm_KD).left(1);
        nearest += inCodePage(each, codePage) ? each : standIns.value(each, inCodePage(bare, codePage) ? bare : "?");
    }
    return nearest;
}

/// Breaks at spaces where it can.
QByteArrayList wrapped(QByteArray text, qsizetype width)
{
    QByteArrayList lines;
    while (text.size() > width) {
        const qsizetype space = text.lastIndexOf(' ', width);
        lines << text.left(space > 0 ? space : width);
        text.remove(0, space > 0 ? space + 1 : width);
    }
    return lines << text;
}

std::optional<QByteArray> asText(const ReceiptRow &row, int columns, const QByteArray &codePage)
{
    using Style = ReceiptRow::Style;
    const auto label = row.style == Style::Rule ? QByteArray(columns, '-') : inCodePage(row.label, codePage);
    const auto amount = inCodePage(row.amount, codePage);
    if (!label || !amount || amount->size() > columns || row.style == Style::Barcode)
        return std::nullopt;

    constexpr char emphasised = 0x08;
    constexpr char doubleHeight = 0x10;
    const char mode = row.style == Style::Title || row.style == Style::Total ? char(emphasised | doubleHeight)
                      : row.style == Style::Heading                          ? emphasised
                                                                             : char(0);
    const QByteArray indent = row.style == Style::Detail ? "  " : "";
    QByteArrayList lines = wrapped(*label, columns - indent.size());
    for (QByteArray &line : lines)
        line.prepend(row.isCentred() ? QByteArray((columns - line.size()) / 2, ' ') : indent);
    if (!amount->isEmpty()) {
        if (lines.last().size() + amount->size() >= columns)
            lines << QByteArray();
        lines.last() = lines.last().leftJustified(columns - amount->size()) + *amount;
    }
    return command({esc, '!', mode}) + lines.join('\n') + '\n';
}

QByteArray asRaster(const QImage &picture)
{
    // Small printers have small buffers.
    constexpr int tallestBand = 96;
    const int bytesAcross = picture.width() / 8;
    QByteArray bytes;
    for (int top = 0; top < picture.height(); top += tallestBand) {
        const int height = std::min(tallestBand, picture.height() - top);
        QByteArray dots(qsizetype(bytesAcross) * height, '\0');
        for (int y = 0; y < height; ++y) {
            for (int x = 0; x < picture.width(); ++x) {
                if (qGray(picture.pixel(x, top + y)) < 160)
                    dots[y * bytesAcross + x / 8] = char(dots[y * bytesAcross + x / 8] | 0x80 >> x % 8);
            }
        }
        // A printer obeys DLE EOT, DLE ENQ and DLE DC4 even inside a picture, and the last can open the drawer. One
        // more dot breaks the sequence.
        for (const char order : {'\x04', '\x05', '\x14'})
            dots.replace(command({dle, order}), command({dle | 0x08, order}));
        bytes += command({gs, 'v', '0', 0, char(bytesAcross), 0, char(height), 0}) + dots;
    }
    return bytes;
}

} // namespace

QByteArray encodeEscPos(const PrintJob &job, const PrinterSettings &settings)
{
    QByteArray bytes = command({esc, '@'});
    // Pin 2, on for 50 ms and off for 250. It comes first, so that nobody waits for the paper to give change.
    if (job.opensDrawer && settings.hasDrawer)
        bytes += command({esc, 'p', 0, 25, 125});
    if (job.rows.isEmpty())
        return bytes;

    const PrinterModel model = PrinterModel::named(settings.model);
    const int width = settings.columns * dotsPerColumn / 8 * 8;
    // Printers made for China start in a mode that reads two bytes as one character.
    bytes += command({fs, '.', esc, 't', char(model.codePageNumber)});
    if (const PaintedRow logo(job.logo, width); logo.height() > 0 && model.hasRaster)
        bytes += asRaster(logo.image().convertToFormat(QImage::Format_Mono, Qt::DiffuseDither));
    for (ReceiptRow row : job.rows) {
        if (!model.hasRaster)
            row = {row.style, nearestIn(row.label, model.codePage), nearestIn(row.amount, model.codePage)};
        const auto text = settings.printsTextAsImage && model.hasRaster ? std::nullopt
                                                                        : asText(row, settings.columns, model.codePage);
        if (text || model.hasRaster)
            bytes += text ? *text : asRaster(PaintedRow(row, width).image());
    }
    // Feeds past a tear bar, for printers with no cutter, then to the cutter for a partial cut.
    bytes += command({esc, '!', 0, esc, 'd', char(model.cuts ? 3 : 6)});
    return model.cuts ? bytes + command({gs, 'V', 66, 0}) : bytes;
}

} // namespace evertill
