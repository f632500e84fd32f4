#include "models/exchange/HeaderSearch.h"

#include "models/exchange/CellGuess.h"
#include "models/exchange/reading/CsvReader.h"
#include "sync/protocol/Limits.h"

#include <QObject>

namespace evertill {

namespace {

/// A title and a few blank rows may stand above the header.
constexpr int rowsSearchedForHeader = 50;
/// Shopify's widest exports have a few hundred.
constexpr qsizetype mostColumns = 2000;

struct TopRow
{
    int number = 0;
    QStringList cells;
    /// How many fields it names. None if it holds values.
    int score = 0;
    bool holdsValues = false;

    qsizetype width() const { return cells.size() - cells.count(QString()); }
};

TopRow topRowOf(int number, const QStringList &cells, const ImportOptions &options)
{
    static const QRegularExpression year(R"(\A(?:19|20)\d\d\z)");
    static const QRegularExpression uncut(R"(\d[,;|]|[,;|]\d|\t)");
    TopRow row{number, cells.size() > mostColumns ? QStringList() : asHeader(cells)};
    row.score = ColumnPlan(row.cells, options).score();
    // A product can be called "Stock", and a heading "2026" or "38".
    const bool isHeaded = row.score > 1;
    row.holdsValues = std::ranges::any_of(row.cells, [&](const QString &cell) {
        using enum CellLook;
        const CellLook look = lookOf(cell);
        return look == Barcode || look == Email
               || (!isHeaded
                   && (look == Amount || look == Phone
                       || (look == Number && (row.score == 0 || !cell.contains(year)))));
    });
    // Under the wrong separator, "7,Stock,2" is one cell, whose digits and commas a heading may have.
    const bool isUncut = row.width() == 1 && cells.value(0).left(limits::shortTextLength).contains(uncut);
    if (isUncut || (row.holdsValues && row.score <= 2))
        row.score = 0;
    return row;
}

/// The first rows of one sheet, as one separator cuts them.
struct TopRows
{
    FoundHeader place;
    QList<TopRow> rows;

    /// One word that is a heading can as well be a title, so the width decides then.
    const TopRow &best() const
    {
        return *std::ranges::max_element(
            rows, {}, [](const TopRow &row) { return std::pair(row.score, row.score > 1 ? 0 : row.width()); });
    }

    std::tuple<int, bool, qsizetype> rank() const
    {
        if (rows.isEmpty() || best().score > 1)
            return {rows.isEmpty() ? 0 : best().score, false, 0};
        // A comma in every row may be a decimal one, but a semicolon in every row is a separator.
        const bool cutsEveryRow = std::ranges::all_of(rows, [](const TopRow &row) { return row.cells.size() > 1; });
        return {best().score, cutsEveryRow && place.separator != ',', best().width()};
    }

    /// Nothing if the table begins with values.
    const TopRow *header(std::optional<bool> hasHeader) const
    {
        if (hasHeader == false || best().score > 0)
            return hasHeader == false ? nullptr : &best();
        const auto isWide = [&](const TopRow &row) {
            return row.width() * 2 >= best().width() && (row.width() > 1 || best().width() == 1);
        };
        const auto first = std::ranges::find_if(rows, isWide);
        return first->holdsValues && hasHeader != true ? nullptr : &*first;
    }
};

} // namespace

QStringList asHeader(const QStringList &cells)
{
    QStringList names;
    for (const QString &cell : cells)
        names << cell.left(limits::shortTextLength).simplified();
    while (!names.isEmpty() && names.last().isEmpty())
        names.removeLast();
    return names;
}

FoundHeader findHeader(const QList<SheetText> &sheets, const QByteArray &separators, const ImportOptions &options)
{
    TopRows best;
    int mostNamed = 0;
    std::optional<Error> firstRefusal;
    for (const SheetText &sheet : sheets) {
        for (const char separator : separators) {
            TopRows top{{sheet, separator}};
            const auto consider = [&](int number, const QStringList &cells) {
                // No row names more fields than it has cells.
                if (TopRow row =
                        mostNamed > 1 && cells.size() <= mostNamed ? TopRow() : topRowOf(number, cells, options);
                    row.width() > 0) {
                    mostNamed = std::max(mostNamed, row.score);
                    top.rows << std::move(row);
                }
                return number < rowsSearchedForHeader;
            };
            // Under the wrong separator, a row of a sound file can pass a limit.
            if (const auto read = attempt([&] { readCsv(sheet.csv, separator, consider); }); !read && !firstRefusal)
                firstRefusal = read.error();
            if (top.rank() > best.rank())
                best = std::move(top);
        }
        if (std::get<0>(best.rank()) > 1 && ColumnPlan(best.best().cells, options).has(ImportField::Name))
            break;
    }
    if (firstRefusal && (best.rows.isEmpty() || (best.best().score == 0 && best.best().width() <= 1)))
        throw Refusal(*firstRefusal);
    if (best.rows.isEmpty())
        refuse(ErrorCode::Invalid,
               QObject::tr("The file is empty. It needs a header row, and the rows to import below that."));

    FoundHeader found = best.place;
    if (const TopRow *header = best.header(options.hasHeader)) {
        found.row = header->number;
        found.headings = header->cells;
    }
    for (const TopRow &row : found.row == 0 ? best.rows : QList<TopRow>())
        found.headings.resize(std::max(found.headings.size(), row.cells.size()));
    return found;
}

} // namespace evertill
