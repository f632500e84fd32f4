#include "models/exchange/CellGuess.h"

#include "models/exchange/reading/SheetText.h"
#include "models/retail/Barcode.h"
#include "models/retail/Money.h"

namespace evertill {

namespace {

QStringList filledCellsOf(const QList<QStringList> &rows, int column)
{
    QStringList cells;
    for (const QStringList &row : rows)
        cells << row.value(column).trimmed();
    cells.removeAll(QString());
    return cells;
}

/// Prices in a currency with no decimals are round, and stock is seldom so.
bool areRoundSums(const QStringList &cells)
{
    static const QRegularExpression round(R"(\A[1-9][\d., ]{1,9}0\z)");
    return std::ranges::count_if(cells, [](const QString &cell) { return cell.contains(round); }) * 5
           >= cells.size() * 4;
}

class CellGuess
{
public:
    CellGuess(const ColumnPlan &plan, const QStringList &header, const QList<QStringList> &rows)
        : m_plan(plan), m_header(header), m_rows(rows)
    {
        for (int column = 0; column < header.size(); ++column) {
            if (plan.isUnknown(column))
                m_columnsThatLook[lookOfColumn(rows, column)] << column;
        }
    }

    QMap<int, ImportField> ofProducts(bool shopHasProducts)
    {
        using enum ImportField;
        const bool isNamed = m_plan.has(Name) || m_plan.has(Sku) || m_plan.has(Barcode);
        takeIfAlone(Barcode, m_columnsThatLook.value(CellLook::Barcode));
        const QList<int> prices = likelyPrices();
        // A list that only counts the stock must not rename or reprice what the shop has.
        if (!isNamed || !shopHasProducts) {
            takeName();
            takeIfAlone(Price, has(Name) ? prices : QList<int>());
        }
        if (QList<int> codes = m_columnsThatLook.value(CellLook::Code); !isNamed && has(Name)) {
            codes.removeIf([&](int column) { return filledCellsOf(m_rows, column).removeDuplicates() > 0; });
            takeIfAlone(Sku, codes);
        }
        // Beside what may be the price of a pack, that of a kilo is only there to compare.
        for (const int column : has(Price) || prices.isEmpty() ? QList<int>() : m_plan.columnsOf(MeasurePrice))
            m_guesses.insert(column, None);
        return m_guesses;
    }

    QMap<int, ImportField> ofCustomers()
    {
        using enum ImportField;
        takeIfAlone(Email, m_columnsThatLook.value(CellLook::Email));
        takeIfAlone(Phone, m_columnsThatLook.value(CellLook::Phone));
        if (!has(FirstName) && !has(LastName) && !has(Company))
            takeName();
        return m_guesses;
    }

private:
    bool has(ImportField field) const { return m_plan.has(field) || m_guesses.key(field, -1) >= 0; }

    void takeIfAlone(ImportField field, const QList<int> &columns)
    {
        if (columns.size() == 1 && !has(field))
            m_guesses.insert(columns.first(), field);
    }

    /// The first column of words that is nearly as varied as any, and too short for descriptions.
    void takeName()
    {
        constexpr qsizetype longestUsualName = 80;
        QMap<int, qsizetype> variety;
        for (const int column : m_columnsThatLook.value(CellLook::Words)) {
            QStringList cells = filledCellsOf(m_rows, column);
            const bool isShort = cells.join(QString()).size() <= cells.size() * longestUsualName;
            cells.removeDuplicates();
            if (isShort && cells.size() * 2 > m_rows.size())
                variety.insert(column, cells.size());
        }
        for (auto each = variety.cbegin(); each != variety.cend(); ++each) {
            if (*each * 10 >= std::ranges::max(variety) * 9)
                takeIfAlone(ImportField::Name, {each.key()});
        }
    }

    QList<int> likelyPrices() const
    {
        QList<int> columns = m_columnsThatLook.value(CellLook::Amount);
        for (const int column : columns.isEmpty() ? m_columnsThatLook.value(CellLook::Number) : QList<int>()) {
            if (areRoundSums(filledCellsOf(m_rows, column)))
                columns << column;
        }
        columns.removeIf([&](int column) {
            return std::ranges::any_of(Heading(m_header.at(column)).words,
                                       [](const QString &word) { return importKeys("not_a_price").contains(word); });
        });
        return columns;
    }

    const ColumnPlan &m_plan;
    const QStringList &m_header;
    const QList<QStringList> &m_rows;
    QMap<CellLook, QList<int>> m_columnsThatLook;
    QMap<int, ImportField> m_guesses;
};

} // namespace

CellLook lookOf(const QString &cell)
{
    static const QList<std::pair<QRegularExpression, CellLook>> forms{
        {QRegularExpression(R"(\A(?!\d\d\.\d\d\.\d\d\z)\d[\d.,' \x{a0}\x{202f}]{0,11}[.,]\d\d\z)"), CellLook::Amount},
        {QRegularExpression(R"(\A(?:[A-Z]{0,2}\p{Sc}\h*\d[\d.,'\h]*|\d[\d.,'\h]*[\p{Sc}元円원])\z)"), CellLook::Amount},
        {QRegularExpression(R"(\A(?!\d{4}-\d\d-\d\d)(?:[+0(]|(?=\d+[ -]))(?:[ ()-]*\d){8,15}\z)"), CellLook::Phone},
        {QRegularExpression(R"(\A-?\d+(?:[.,]\d+)*\z)"), CellLook::Number},
        {QRegularExpression(R"(\A[^@\s]+@[^@\s]+\.[^@\s]+\z)"), CellLook::Email},
        {QRegularExpression(R"(\A(?=.*\d)[A-Z][A-Z\d._/-]{1,23}\z)"), CellLook::Code},
        {QRegularExpression(
             R"(\A(?:https?://|www\.)|\.(?:jpe?g|png|webp)\z|\A[\d.,]+\h*\p{L}{1,3}\z|\A(?=.*\d)[\da-f-]{16,}\z)"),
         CellLook::Other},
        {QRegularExpression(R"([\p{L}\p{M}]{3}|[\p{Han}\p{Hangul}\p{Hiragana}\p{Katakana}])"), CellLook::Words}};
    constexpr qsizetype longestLook = 200;
    const QString text = withAsciiDigits(cell.left(longestLook).remove(certainNumber).trimmed());
    if (text.isEmpty())
        return CellLook::Empty;
    if (isGtin(text) && (text.size() == 8 || text.size() >= 12))
        return CellLook::Barcode;
    const auto found = std::ranges::find_if(forms, [&](const auto &form) { return text.contains(form.first); });
    return found == forms.end() ? CellLook::Other : found->second;
}

CellLook lookOfColumn(const QList<QStringList> &rows, int column)
{
    const QStringList cells = filledCellsOf(rows, column);
    QMap<CellLook, qsizetype> counts;
    for (const QString &cell : cells)
        ++counts[lookOf(cell)];
    // A spreadsheet writes 3.00 as 3, and a shop's own codes stand among the makers'.
    const qsizetype numbers = counts.value(CellLook::Number);
    if (counts.value(CellLook::Barcode) * 2 > cells.size())
        return CellLook::Barcode;
    if (counts.value(CellLook::Amount) * 3 >= numbers && counts.contains(CellLook::Amount))
        counts[CellLook::Amount] += counts.take(CellLook::Number);
    for (auto each = counts.cbegin(); each != counts.cend(); ++each) {
        if (*each * 3 >= cells.size() * 2)
            return each.key();
    }
    return cells.isEmpty() ? CellLook::Empty : CellLook::Other;
}

QMap<int, ImportField> guessFromCells(const ColumnPlan &plan, const QStringList &header, const QList<QStringList> &rows,
                                      const ImportOptions &options)
{
    if (!plan.format().name.isEmpty() || options.kind == ImportKind::GiftCards)
        return {};
    CellGuess guess(plan, header, rows);
    return options.kind == ImportKind::Products ? guess.ofProducts(options.shopHasProducts) : guess.ofCustomers();
}

} // namespace evertill
