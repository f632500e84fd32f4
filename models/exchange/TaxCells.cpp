#include "models/exchange/TaxCells.h"

#include "models/exchange/reading/CsvReader.h"
#include "sync/protocol/Limits.h"

#include <QObject>

namespace evertill {

namespace {

constexpr qsizetype mostTaxesInRow = 8;

/// The first of the well-known names of taxes that is a word of `text`, in its usual spelling.
QString taxNamedIn(const QString &text)
{
    static const QRegularExpression word(R"([\p{L}\p{M}]+)");
    static const QStringList &names = importWords("tax_names");
    for (const QRegularExpressionMatch &found : word.globalMatch(text)) {
        for (const QString &name : names) {
            if (name.compare(found.capturedView(), Qt::CaseInsensitive) == 0
                || (name.front().script() >= QChar::Script_Hangul && found.capturedView().startsWith(name)))
                return name;
        }
    }
    return {};
}

/// "20VAT", "GST18" or "IVA 10,5". In "MwSt 1" the number is more likely a code.
std::optional<DraftTax> rateBesideName(const QString &text)
{
    static const QRegularExpression form(
        R"(\A(?|(\d+(?:[.,]\d+)?)[\s_]*\p{L}+\.?|\p{L}+\.?[\s_]*(\d+(?:[.,]\d+)?))\z)");
    const QString number = form.match(text).captured(1);
    const QString name = number.isEmpty() ? QString() : taxNamedIn(text);
    if (name.isEmpty() || QStringList{"1", "2", "3"}.contains(number))
        return std::nullopt;
    const auto rate = parsePercent(QString(number).replace(u',', u'.'));
    return rate ? std::optional(DraftTax{.rate = *rate, .nameIfNew = name}) : std::nullopt;
}

/// "20", "20%", "19% USt", "VAT (5,5 %)", "20VAT", or only a name.
DraftTax taxIn(const QString &text, const QString &name)
{
    static const QRegularExpression named(R"(\A(.*?)(-?\d+(?:[.,]\d+)?\s*%)(.*)\z)");
    static const QRegularExpression trimmings(R"(\A(?:Tax\s+-\s+)?[\s"(:-]*|[\s"():@-]+\z)",
                                              QRegularExpression::CaseInsensitiveOption);
    if (std::ranges::none_of(text, [](QChar each) { return each.isLetter() || each == u'('; }))
        return {must(parseTaxRates(text)).value(0), name};
    const QRegularExpressionMatch found = named.match(text);
    if (!found.hasMatch())
        return rateBesideName(text).value_or(DraftTax{std::nullopt, ImportRow::lineIn(text, QObject::tr("Tax"))});
    QString words = (found.captured(1) + found.captured(3)).simplified().remove(trimmings);
    if (words.count(u'(') > words.count(u')'))
        words += u')';
    return {must(parseTaxRates(found.captured(2))).first(),
            name.isEmpty() ? ImportRow::lineIn(words, QObject::tr("Tax")) : name};
}

QStringList partsOfTaxCell(const QString &cell)
{
    static const QRegularExpression between(R"([+;|]|,(?!\d)|(?<=[^\d]),)");
    if (cell.size() > mostTaxesInRow * limits::shortTextLength)
        refuse(ErrorCode::Invalid, QObject::tr("A product can bear at most %1 taxes.").arg(mostTaxesInRow));
    return cell.split(between, Qt::SkipEmptyParts);
}

bool isOneOfTaxWords(const QString &list, const QString &cell)
{
    return !cell.isEmpty() && std::ranges::none_of(cell, [](QChar each) { return each.isDigit(); })
           && importKeys(list).contains(Heading(cell).key);
}

} // namespace

TaxCells::TaxCells(const ImportFile &file)
    : m_file(file), m_field(file.plan().has(ImportField::Tax) ? ImportField::Tax : ImportField::TaxName)
{
    for (const int column : file.plan().columnsOf(m_field))
        m_headingNames << taxNamedIn(file.header().at(column));
    readTaxSheet();
}

void TaxCells::readTaxSheet()
{
    using enum ImportField;
    const auto &headings = m_file.plan().format().taxSheet;
    QMap<ImportField, qsizetype> columns;
    readCsv(m_file.taxSheet().csv, ',', [&](int, const QStringList &cells) {
        if (columns.isEmpty()) {
            columns = columnsUnder(headings, cells);
            return true;
        }
        const auto cell = [&](ImportField field) {
            return cells.value(columns.value(field)).remove(certainNumber).trimmed();
        };
        // A cell that has lost its format holds 8% as 0.08. A tax that is a fixed amount has no rate.
        std::optional<Percent> rate;
        if (const auto fraction = parseDecimal(cell(Tax), Percent::scale + 2);
            fraction && *fraction >= 0 && *fraction < 100 * Percent::one)
            rate = Percent{*fraction};
        else if (const auto percent = parsePercent(cell(Tax)))
            rate = *percent;
        const DraftTax tax{rate, ImportRow::lineIn(cell(TaxName), QObject::tr("Tax"))};
        m_listed.insert(tax.name.toCaseFolded(), tax);
        if (ImportRow::flagIn(cell(UsualTax)) == true && m_usual.size() <= mostTaxesInRow)
            m_usual << tax;
        return true;
    });
}

QList<DraftTax> TaxCells::taxesOfCell(const QString &cell, const QString &name, int column) const
{
    const QStringList parts = m_listed.contains(cell.toCaseFolded()) ? QStringList{cell} : partsOfTaxCell(cell);
    QList<DraftTax> taxes;
    for (qsizetype index = 0; index < parts.size(); ++index) {
        const QString part = parts.at(index).trimmed();
        const auto listed = m_listed.constFind(part.toCaseFolded());
        taxes << (listed != m_listed.constEnd()
                      ? *listed
                      : taxIn(part, parts.size() == 1 ? name : name.section(" + ", index, index)));
        if (taxes.last().nameIfNew.isEmpty())
            taxes.last().nameIfNew = m_headingNames.at(column);
    }
    return taxes;
}

void TaxCells::read(const ImportRow &row, ProductDraft &draft) const
{
    using enum ImportField;
    bool isUntaxed = row.flag(Taxable) == false;
    const std::optional<bool> bearsUsual = row.flag(UsualTax);
    QList<DraftTax> taxes = bearsUsual == true ? m_usual : QList<DraftTax>();

    const QStringList cells = taxes.isEmpty() ? row.all(m_field) : QStringList();
    const QStringList names = m_field == Tax ? row.all(TaxName) : QStringList();
    for (int column = 0; column < cells.size(); ++column) {
        const QString &cell = cells.at(column);
        const bool isListed = !cell.isEmpty() && m_listed.value(cell.toCaseFolded()).rate > Percent();
        isUntaxed = isUntaxed || (!isListed && isOneOfTaxWords("no_tax", cell));
        if (!cell.isEmpty() && !isUntaxed
            && (isListed || (!isOneOfTaxWords("usual_tax", cell) && !isOneOfTaxWords("yes", cell))))
            taxes << taxesOfCell(cell, ImportRow::lineIn(names.value(column), QObject::tr("Tax")), column);
    }
    const QStringList flags = row.all(TaxFlag);
    for (qsizetype column = 0; column < flags.size(); ++column) {
        if (!flags.at(column).isEmpty() && !ImportRow::flagIn(flags.at(column)))
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is neither yes nor no.").arg(flags.at(column).left(40)));
        if (ImportRow::flagIn(flags.at(column)) == true)
            taxes << taxIn(m_file.header().at(m_file.plan().columnsOf(TaxFlag).at(column)), {});
    }
    if (taxes.size() > mostTaxesInRow)
        refuse(ErrorCode::Invalid, QObject::tr("A product can bear at most %1 taxes.").arg(mostTaxesInRow));

    if (isUntaxed || (taxes.isEmpty() && (row.says(TaxFlag) || bearsUsual == false)))
        draft.fields.insert(u"tax_ids", QJsonArray());
    else if (row.raw(m_field) || !taxes.isEmpty())
        draft.taxes = taxes;
}

QList<DraftTax> typedTaxes(const QString &text)
{
    QList<DraftTax> taxes;
    if (isOneOfTaxWords("no_tax", text.trimmed()))
        return taxes;
    for (const QString &part : partsOfTaxCell(text.trimmed()))
        taxes << taxIn(part.trimmed(), {});
    if (taxes.isEmpty() || taxes.size() > mostTaxesInRow)
        refuse(ErrorCode::Invalid, QObject::tr("Type a rate, such as 20%."));
    return taxes;
}

} // namespace evertill
