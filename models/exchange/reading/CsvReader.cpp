#include "models/exchange/reading/CsvReader.h"

#include "sync/protocol/Limits.h"
#include "sync/protocol/Result.h"

#include <QObject>
#include <QScopeGuard>

#include <csv.h>

namespace evertill {

namespace {

void checkCsvRow(int number, qsizetype cells, qsizetype largestCell)
{
    if (number > mostRowsInFile)
        refuse(ErrorCode::TooLarge,
               QObject::tr("The file has more than %L1 rows. Split it before row %2, and import each part.")
                   .arg(mostRowsInFile)
                   .arg(number));
    if (cells > mostCellsInRow)
        refuse(ErrorCode::TooLarge,
               QObject::tr("Row %1 has more than %L2 cells. Remove the columns that are not needed.")
                   .arg(number)
                   .arg(mostCellsInRow));
    if (largestCell > mostBytesInCell)
        refuse(
            ErrorCode::TooLarge,
            QObject::tr("A cell in row %1 holds more than %2 MB. Shorten it, or close the quote (\") that opens there.")
                .arg(number)
                .arg(mostBytesInCell / limits::mebibyte));
}

/// Collects what libcsv finds. Rows are visited outside its callbacks, so that `visit` may throw.
struct CsvRows
{
    struct Found
    {
        QStringList cells;
        /// In bytes.
        qsizetype largestCell = 0;
    };

    QList<Found> finished;
    Found open;
    int lastTerminator = 0;

    static void addCell(void *text, size_t size, void *self)
    {
        Found &row = static_cast<CsvRows *>(self)->open;
        row.cells << QString::fromUtf8(static_cast<const char *>(text), qsizetype(size));
        row.largestCell = std::max(row.largestCell, qsizetype(size));
    }

    static void endRow(int terminator, void *self)
    {
        auto &rows = *static_cast<CsvRows *>(self);
        // Blank rows are reported so that they count, which makes the two halves of CR LF two rows.
        const bool secondHalf = terminator == '\n' && rows.lastTerminator == '\r' && rows.open.cells.isEmpty();
        if (!secondHalf)
            rows.finished << std::exchange(rows.open, {});
        rows.lastTerminator = terminator;
    }
};

/// Where the quote at `opening` closes, as libcsv reads it, and whether a lone quote came before that. At the end if
/// never.
std::pair<qsizetype, bool> closingQuote(const QByteArray &utf8, qsizetype opening, char separator)
{
    constexpr int mostStrays = 20;
    int strays = 0;
    bool hasStray = false;
    for (qsizetype place = utf8.indexOf('"', opening + 1); place >= 0; place = utf8.indexOf('"', place + 1)) {
        qsizetype next = place + 1;
        if (next < utf8.size() && utf8[next] == '"') {
            ++place;
            continue;
        }
        while (next < utf8.size() && utf8[next] == ' ')
            ++next;
        if (next == utf8.size() || utf8[next] == separator || utf8[next] == '\n' || utf8[next] == '\r')
            return {place, hasStray};
        // Looking on to the end from every cell would take the square of the file.
        if (std::exchange(hasStray, true) && ++strays > mostStrays)
            break;
    }
    return {utf8.size(), hasStray};
}

/// A cell such as `"Best" in town` only begins with a quote. Read as a quoted one, it would swallow the rows up to the
/// next quote, so it is quoted properly here.
QByteArray withStrayQuotesKept(const QByteArray &utf8, char separator)
{
    const auto endsCell = [&](char byte) { return byte == separator || byte == '\n' || byte == '\r'; };
    QByteArray mended;
    qsizetype copied = 0;
    qsizetype mendedOnLine = 0;
    for (qsizetype place = utf8.indexOf('"'); place >= 0; place = utf8.indexOf('"', place + 1)) {
        qsizetype start = place;
        while (start > 0 && utf8[start - 1] == ' ')
            --start;
        if (start > 0 && !endsCell(utf8[start - 1]))
            continue;
        const auto [closing, hasStray] = closingQuote(utf8, place, separator);
        const auto endsLine = [](char byte) { return byte == '\n' || byte == '\r'; };
        if (!hasStray
            || (closing < utf8.size() && std::none_of(utf8.begin() + place, utf8.begin() + closing, endsLine))) {
            place = closing;
            continue;
        }
        const qsizetype end = std::find_if(utf8.begin() + place, utf8.end(), endsCell) - utf8.begin();
        const bool isOnSameLine = std::none_of(utf8.begin() + copied, utf8.begin() + place, endsLine);
        mendedOnLine = isOnSameLine ? mendedOnLine + 1 : 1;
        mended.append(QByteArrayView(utf8).sliced(copied, place - copied)).append('"');
        // QByteArray::replace() would take the square of a long cell.
        for (const char byte : QByteArrayView(utf8).sliced(place, end - place))
            mended.append(byte == '"' ? 2 : 1, byte);
        mended += '"';
        copied = end;
        place = end - 1;
        // Reading ends at this row, which passes a limit.
        if (mendedOnLine > mostCellsInRow)
            break;
    }
    return copied == 0 ? utf8 : mended + utf8.mid(copied);
}

/// Some programs separate by tabs and never quote, so a quote that starts a cell is just a quote. Their lines all have
/// as many tabs.
bool isLineForRow(const QByteArray &utf8)
{
    qsizetype tabs = 0;
    qsizetype usual = 0;
    for (const char byte : utf8) {
        tabs += byte == '\t' ? 1 : 0;
        if (byte != '\n')
            continue;
        if (tabs == 0 || (usual != 0 && tabs != usual))
            return false;
        usual = std::exchange(tabs, 0);
    }
    return usual > 0 && (tabs == 0 || tabs == usual);
}

/// Without its quotes, if it is quoted properly.
QString unquotedCell(const QString &cell)
{
    if (cell.size() < 2 || !cell.startsWith(u'"') || !cell.endsWith(u'"'))
        return cell;
    QString inner;
    const qsizetype last = cell.size() - 1;
    for (qsizetype place = 1; place < last; ++place) {
        if (cell.at(place) == u'"' && (++place == last || cell.at(place) != u'"'))
            return cell;
        inner += cell.at(place);
    }
    return inner;
}

void readLines(const QByteArray &utf8, const std::function<bool(int, const QStringList &)> &visit)
{
    int number = 0;
    for (qsizetype from = 0, end = 0; from < utf8.size(); from = end + 1) {
        end = utf8.indexOf('\n', from) < 0 ? utf8.size() : utf8.indexOf('\n', from);
        ++number;
        QStringList cells;
        const char *const lineEnd = utf8.constData() + end;
        for (const char *start = utf8.constData() + from, *stop = nullptr; stop != lineEnd; start = stop + 1) {
            stop = std::find(start, lineEnd, '\t');
            checkCsvRow(number, cells.size() + 1, stop - start);
            cells << unquotedCell(QString::fromUtf8(start, stop - start).trimmed());
        }
        if (!visit(number, cells))
            return;
    }
}

} // namespace

int readCsv(const QByteArray &text, char separator, const std::function<bool(int, const QStringList &)> &visit)
{
    if (separator == '\t' && isLineForRow(text)) {
        readLines(text, visit);
        return 0;
    }
    const QByteArray utf8 = withStrayQuotesKept(text, separator);
    csv_parser parser{};
    csv_init(&parser, CSV_REPALL_NL);
    const auto release = qScopeGuard([&] { csv_free(&parser); });
    csv_set_delim(&parser, separator);
    csv_set_blk_size(&parser, 65536);

    CsvRows rows;
    int number = 0;
    const auto visitFinished = [&] {
        return std::ranges::all_of(std::exchange(rows.finished, {}), [&](const CsvRows::Found &row) {
            checkCsvRow(++number, row.cells.size(), row.largestCell);
            return visit(number, row.cells);
        });
    };
    constexpr qsizetype chunk = 16384;
    for (qsizetype from = 0; from < utf8.size(); from += chunk) {
        csv_parse(&parser, utf8.constData() + from, size_t(std::min(chunk, utf8.size() - from)), CsvRows::addCell,
                  CsvRows::endRow, &rows);
        if (!visitFinished())
            return 0;
        // A row that has not ended yet must not grow without bound either.
        if (!rows.open.cells.isEmpty() || parser.entry_pos > 0)
            checkCsvRow(number + 1, rows.open.cells.size(),
                        std::max(rows.open.largestCell, qsizetype(parser.entry_pos)));
    }
    // Only now strict: a stray quote inside a cell, as in 12" pizza, is ordinary.
    csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
    if (csv_fini(&parser, CsvRows::addCell, CsvRows::endRow, &rows) != 0)
        return number + 1;
    visitFinished();
    return 0;
}

} // namespace evertill
