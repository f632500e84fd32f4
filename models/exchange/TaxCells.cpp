#include "models/exchange/TaxCells.h"

#include "sync/protocol/Limits.h"

#include <QObject>

namespace evertill {

namespace {

/// "20", "20%", "19% USt", "VAT (5,5 %)", or only a name.
DraftTax taxIn(const QString &text, const QString &name)
{
    static const QRegularExpression named(R"(\A(.*?)(-?\d+(?:[.,]\d+)?\s*%)(.*)\z)");
    static const QRegularExpression trimmings(R"(\A(?:Tax\s+-\s+)?[\s"(:-]*|[\s"():@-]+\z)",
                                              QRegularExpression::CaseInsensitiveOption);
    if (std::ranges::none_of(text, [](QChar each) { return each.isLetter() || each == u'('; }))
        return {must(parseTaxRates(text)).value(0), name};
    const QRegularExpressionMatch found = named.match(text);
    if (!found.hasMatch())
        return {std::nullopt, ImportRow::lineIn(text, QObject::tr("Tax"))};
    QString words = (found.captured(1) + found.captured(3)).simplified().remove(trimmings);
    if (words.count(u'(') > words.count(u')'))
        words += u')';
    return {must(parseTaxRates(found.captured(2))).first(),
            name.isEmpty() ? ImportRow::lineIn(words, QObject::tr("Tax")) : name};
}

} // namespace

void readTaxes(const ImportFile &file, const ImportRow &row, ProductDraft &draft)
{
    using enum ImportField;
    static const QRegularExpression between(R"([+;|]|,(?!\d)|(?<=[^\d]),)");
    static const QStringList &noTax = importWords("no_tax");
    static const QStringList &usualTax = importWords("usual_tax");
    constexpr qsizetype mostTaxes = 8;
    bool isUntaxed = row.flag(Taxable) == false;
    QList<DraftTax> taxes;

    const ImportField given = file.plan().has(Tax) ? Tax : TaxName;
    const QStringList cells = row.all(given);
    const QStringList names = given == Tax ? row.all(TaxName) : QStringList();
    for (qsizetype column = 0; column < cells.size(); ++column) {
        const QString &cell = cells.at(column);
        const bool isWord = !cell.isEmpty() && !cell.front().isDigit();
        isUntaxed = isUntaxed || (isWord && noTax.contains(cell, Qt::CaseInsensitive));
        if (cell.isEmpty() || isUntaxed
            || (isWord && (usualTax.contains(cell, Qt::CaseInsensitive) || ImportRow::flagIn(cell) == true)))
            continue;
        if (cell.size() > mostTaxes * limits::shortTextLength)
            refuse(ErrorCode::Invalid, QObject::tr("A product can bear at most %1 taxes.").arg(mostTaxes));
        const QStringList parts = cell.split(between, Qt::SkipEmptyParts);
        const QString name = ImportRow::lineIn(names.value(column), QObject::tr("Tax"));
        for (qsizetype part = 0; part < parts.size(); ++part)
            taxes << taxIn(parts.at(part).trimmed(), parts.size() == 1 ? name : name.section(" + ", part, part));
    }
    const QStringList flags = row.all(TaxFlag);
    for (qsizetype column = 0; column < flags.size(); ++column) {
        if (!flags.at(column).isEmpty() && !ImportRow::flagIn(flags.at(column)))
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is neither yes nor no.").arg(flags.at(column).left(40)));
        if (ImportRow::flagIn(flags.at(column)) == true)
            taxes << taxIn(file.header().at(file.plan().columnsOf(TaxFlag).at(column)), {});
    }
    if (taxes.size() > mostTaxes)
        refuse(ErrorCode::Invalid, QObject::tr("A product can bear at most %1 taxes.").arg(mostTaxes));

    if (isUntaxed || (taxes.isEmpty() && row.says(TaxFlag)))
        draft.fields.insert(u"tax_ids", QJsonArray());
    else if (row.raw(given) || !taxes.isEmpty())
        draft.taxes = taxes;
}

} // namespace evertill
