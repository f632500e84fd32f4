#include "models/exchange/SheetWriter.h"

#include "models/retail/Money.h"
#include "models/shop/common/DayNames.h"
#include "sync/replica/database/TillFiles.h"

#include <QDir>
#include <QObject>
#include <QRegularExpression>
#include <QSaveFile>
#include <QScopeGuard>
#include <QTemporaryDir>

#include <xlsxwriter.h>

namespace evertill {

namespace {

QStringList headingsOf(const QList<FigureColumn> &columns)
{
    QStringList headings;
    for (const FigureColumn &column : columns)
        headings << column.heading;
    return headings;
}

void writeCsv(QIODevice &file, const QList<FigureColumn> &columns, const RowSource &rows,
              const std::optional<QLocale> &locale)
{
    static const QRegularExpression special(R"([",;\t\r\n]|\A\s|\s\z)");
    const bool hasDecimalComma = locale && locale->decimalPoint() == u",";
    const auto writeRow = [&](QStringList cells) {
        for (qsizetype index = 0; index < cells.size(); ++index) {
            QString &cell = cells[index];
            if (columns.at(index).kind == FigureColumn::Kind::Text && looksLikeFormula(cell))
                cell.prepend(u'\'');
            if (const QDate day = locale && columns.at(index).isDay ? QDate::fromString(cell, Qt::ISODate) : QDate();
                day.isValid())
                cell = dayInFigures(day, *locale);
            if (cell.contains(special))
                cell = u'"' + cell.replace(u'"', "\"\"") + u'"';
            else if (hasDecimalComma && columns.at(index).kind != FigureColumn::Kind::Text
                     && parseDecimal(cell, UnitPrice::scale))
                cell.replace(u'.', u',');
        }
        file.write(cells.join(hasDecimalComma ? u';' : u',').toUtf8() + "\r\n");
    };
    // Without the mark, Excel takes it for a Windows code page.
    file.write("\xef\xbb\xbf");
    writeRow(headingsOf(columns));
    rows(writeRow);
}

void checkWorkbook(lxw_error error)
{
    if (error == LXW_ERROR_MAX_STRING_LENGTH_EXCEEDED || error == LXW_ERROR_WORKSHEET_INDEX_OUT_OF_RANGE)
        refuse(ErrorCode::TooLarge,
               QObject::tr(
                   "A workbook holds at most 1,048,576 rows, and 32,767 characters in a cell. Export this as CSV."));
    if (error != LXW_NO_ERROR)
        refuse(ErrorCode::Storage, QObject::tr("The workbook cannot be written (%1).").arg(lxw_strerror(error)));
}

/// What XML cannot hold is written as _xFFFF_, and so is the underscore of text that could be read as such an escape.
/// libxlsxwriter escapes the control characters.
QString escapedForWorkbook(const QString &text)
{
    const auto isHexDigit = [](QChar each) { return each.unicode() < 128 && std::isxdigit(each.unicode()) != 0; };
    QString escaped;
    qsizetype copied = 0;
    for (qsizetype place = 0; place < text.size(); ++place) {
        const QChar unit = text.at(place);
        const QStringView rest = QStringView(text).sliced(place + 1);
        if (unit.isHighSurrogate() && !rest.isEmpty() && rest.front().isLowSurrogate()) {
            ++place;
        } else if (unit.isSurrogate() || unit.unicode() >= 0xfffe
                   || (unit == u'_' && rest.size() > 5 && rest.front() == u'x'
                       && std::ranges::all_of(rest.sliced(1, 4), isHexDigit))) {
            escaped += text.mid(copied, place - copied) + QString::asprintf("_x%04X_", unit.unicode());
            copied = place + 1;
        }
    }
    return copied == 0 ? text : escaped + text.mid(copied);
}

void writeXlsx(QIODevice &file, const QList<FigureColumn> &columns, const RowSource &rows)
{
    const QTemporaryDir scratch;
    QByteArray folder = QFile::encodeName(scratch.path());
    lxw_workbook_options options{.constant_memory = LXW_TRUE, .tmpdir = folder.data()};
    lxw_workbook *book = scratch.isValid() ? workbook_new_opt((folder + "/book").constData(), &options) : nullptr;
    checkWorkbook(book ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    auto abandon = qScopeGuard([&] { workbook_close(book); });
    lxw_worksheet *sheet = workbook_add_worksheet(book, nullptr);
    checkWorkbook(sheet ? LXW_NO_ERROR : LXW_ERROR_CREATING_TMPFILE);
    lxw_format *bold = workbook_add_format(book);
    format_set_bold(bold);
    // So that a barcode stays text when someone edits it.
    lxw_format *text = workbook_add_format(book);
    format_set_num_format(text, "@");
    std::array<lxw_format *, 5> withDecimals{};
    for (size_t decimals = 1; decimals < withDecimals.size(); ++decimals) {
        withDecimals.at(decimals) = workbook_add_format(book);
        format_set_num_format(withDecimals.at(decimals), ("0." + QByteArray(qsizetype(decimals), '0')).constData());
    }
    worksheet_freeze_panes(sheet, 1, 0);
    for (lxw_col_t column = 0; column < lxw_col_t(columns.size()); ++column)
        worksheet_set_column(sheet, column, column, columns.at(column).kind == FigureColumn::Kind::Text ? 24 : 13,
                             nullptr);

    lxw_row_t row = 0;
    const auto writeRow = [&](const QStringList &cells) {
        for (lxw_col_t column = 0; column < lxw_col_t(cells.size()); ++column) {
            const QString &cell = cells.at(column);
            const bool isText = row == 0 || columns.at(column).kind == FigureColumn::Kind::Text;
            if (!cell.isEmpty() && isText)
                checkWorkbook(worksheet_write_string(sheet, row, column, escapedForWorkbook(cell).toUtf8().constData(),
                                                     row == 0 ? bold : text));
            else if (!cell.isEmpty())
                checkWorkbook(worksheet_write_number(sheet, row, column, cell.toDouble(),
                                                     withDecimals.at(size_t(cell.section(u'.', 1).size()))));
        }
        ++row;
    };
    writeRow(headingsOf(columns));
    rows(writeRow);
    abandon.dismiss();
    checkWorkbook(workbook_close(book));
    QFile made(scratch.filePath("book"));
    checkWorkbook(made.open(QIODevice::ReadOnly) ? LXW_NO_ERROR : LXW_ERROR_READING_TMPFILE);
    file.write(made.readAll());
}

void saveWhole(const QString &path, const std::function<void(QIODevice &)> &write)
{
    checkIsNoTillFile(path);
    QSaveFile file(path);
    const auto check = [&](bool isDone) {
        if (!isDone)
            refuse(ErrorCode::Storage,
                   QObject::tr("%1 cannot be written (%2). Choose another folder.").arg(path, file.errorString()));
    };
    check(file.open(QIODevice::WriteOnly));
    write(file);
    check(file.commit());
}

} // namespace

bool looksLikeFormula(QStringView text)
{
    while (text.startsWith(u'\'') || text.startsWith(u' '))
        text = text.mid(1);
    return !text.isEmpty() && QStringView(u"=+-@\t\r\n＝＋－＠").contains(text.front());
}

Result<qint64> writeSheet(const QString &path, const QList<FigureColumn> &columns, const RowSource &rows,
                          const std::optional<QLocale> &locale)
{
    return attempt([&] {
        qint64 count = 0;
        const RowSource counted = [&](const auto &write) {
            rows([&](const QStringList &cells) {
                write(cells);
                ++count;
            });
        };
        saveWhole(path, [&](QIODevice &file) {
            if (path.endsWith(".xlsx", Qt::CaseInsensitive))
                writeXlsx(file, columns, counted);
            else
                writeCsv(file, columns, counted, locale);
        });
        return count;
    });
}

Result<qint64> writeFigures(const QString &path, Figures figures, const std::optional<QLocale> &locale)
{
    QStringList scope;
    if (!figures.store.isEmpty()) {
        figures.columns << FigureColumn{{}, QObject::tr("Of store")}
                        << FigureColumn{{}, QObject::tr("First day"), FigureColumn::Kind::Text, true}
                        << FigureColumn{{}, QObject::tr("Last day"), FigureColumn::Kind::Text, true};
        scope = {figures.store, figures.from.toString(Qt::ISODate), figures.to.toString(Qt::ISODate)};
    }
    if (!figures.gaps.isEmpty()) {
        figures.columns << FigureColumn{{}, QObject::tr("Incomplete")};
        scope << figures.gaps;
    }
    if (!figures.totals.isEmpty())
        figures.rows << figures.totals;
    const RowSource rows = [&](const auto &write) {
        for (const QStringList &row : figures.rows + figures.afterTotals)
            write(row + scope);
    };
    return writeSheet(path, figures.columns, rows, locale);
}

QString fileNameOf(const Figures &figures)
{
    const QString first = figures.from == figures.to ? QString()
                          : figures.from.isValid()   ? figures.from.toString(Qt::ISODate)
                                                     : QObject::tr("until");
    return QStringList{figures.title.left(50), figures.store.left(40), first, figures.to.toString(Qt::ISODate)}
        .join(u' ')
        .simplified();
}

void writeWholeFile(const QString &path, const QByteArray &content)
{
    saveWhole(path, [&](QIODevice &file) { file.write(content); });
}

} // namespace evertill
