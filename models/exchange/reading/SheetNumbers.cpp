#include "models/exchange/reading/SheetNumbers.h"

#include "models/exchange/reading/SheetText.h"
#include "models/retail/Barcode.h"

#include <QObject>

namespace evertill {

namespace {

/// Of an ambiguous number, which has one mark.
QChar markOf(const WrittenNumber &number)
{
    return number.withPoint.contains(u'.') ? u'.' : u',';
}

void keepFirstCell(QString &kept, const QString &cell)
{
    if (kept.isEmpty())
        kept = cell.left(40).remove(certainNumber);
}

} // namespace

SheetNumbers::SheetNumbers(const NumberOrigin &origin)
    : m_origin(origin), m_currencies(origin.region.currency),
      m_hasWholePrices(isPricedInWholeUnits(origin.region.currency))
{
    const QList<QLocale> locales = origin.region.locales();
    if (locales.isEmpty())
        return;
    const auto hasDecimalComma = [](const QLocale &locale) { return locale.decimalPoint() == u","; };
    if (hasDecimalComma(locales.first()) != hasDecimalComma(locales.last())) {
        m_usualDecimalMark = {};
        return;
    }
    m_usualDecimalMark = hasDecimalComma(locales.first()) ? u',' : u'.';
    const QString group = locales.first().groupSeparator();
    // Austria groups its amounts by points, and only other numbers by spaces.
    if (group == u"." || (locales.first().territory() == QLocale::Austria && m_usualDecimalMark == u','))
        m_usualGroupMark = u'.';
    else if (group == u"," || group == u"٬")
        m_usualGroupMark = u',';
}

void SheetNumbers::learnFrom(const QString &cell, NumberKind kind)
{
    Evidence &evidence = m_evidence.at(size_t(kind));
    const bool isCertain = cell.startsWith(certainNumber);
    const WrittenNumber number = isCertain ? WrittenNumber{cell.mid(1)} : WrittenNumber::of(cell, m_currencies);
    const QString &value = number.withPoint.isEmpty() ? number.withComma : number.withPoint;
    if (value.isEmpty())
        return;
    if (!number.foreignCurrency.isEmpty() && kind != NumberKind::Stock)
        keepFirstCell(m_inForeignCurrency, cell);
    if (number.lacksDigits)
        keepFirstCell(m_lackingDigits, cell);
    if (number.isAmbiguous()) {
        keepFirstCell(evidence.ambiguous[markOf(number)], cell);
        return;
    }
    const qsizetype point = value.indexOf(u'.');
    if (kind == NumberKind::Price && m_hasWholePrices && point >= 0
        && QStringView(value).mid(point + 1).count(u'0') < value.size() - point - 1
        && (m_origin.region.currency.digits == 0 || point <= 2))
        keepFirstCell(m_fractionalPrice, cell);
    else if (kind == NumberKind::Price && m_origin.hasNumberCells && point >= 0
             && !m_origin.region.currency.code.isEmpty() && value.size() - point - 1 > m_origin.region.currency.digits
             && !value.endsWith(u'0'))
        keepFirstCell(m_priceWithHiddenDecimals, cell);
    if (isDigits(cell)) {
        evidence.hasWholeNumbers = true;
        evidence.hasUngroupedThousands = evidence.hasUngroupedThousands || cell.size() > 3;
    }
    const bool isNumberCell = isCertain || (m_origin.hasNumberCells && value == cell && !cell.endsWith(u'0'));
    const QChar mark = number.withComma.isEmpty() ? u'.' : u',';
    if (number.withPoint != number.withComma && !isNumberCell && !evidence.decimalMarks.contains(mark))
        evidence.decimalMarks += mark;
}

SheetNumbers::Verdict SheetNumbers::judge(QChar mark, NumberKind kind) const
{
    using Writer = NumberOrigin::Writer;
    const auto by = [&](const QString &decimalMarks) {
        return Verdict{decimalMarks.contains(mark) ? Role::Decimals : Role::Thousands, true};
    };
    const QString &own = evidenceOf(kind).decimalMarks;
    const bool isProgramsPoint = mark == u'.' && m_origin.separator != ';' && m_origin.writer != Writer::Anyone;
    if (own.size() == 1)
        return by(own);
    if (isProgramsPoint && own.isEmpty() && m_origin.writer == Writer::Evertill)
        return {Role::Decimals, true};

    QString all;
    for (const QChar each : {u'.', u','}) {
        if (std::ranges::any_of(m_evidence, [&](const Evidence &seen) { return seen.decimalMarks.contains(each); }))
            all += each;
    }
    // Nothing costs 1.990 pesos and a fraction, whatever the stock column looks like. But a program may give 980 yen
    // three decimals.
    if (kind != NumberKind::Stock && m_hasWholePrices && !(isProgramsPoint && m_usualDecimalMark == u'.'))
        return {Role::Thousands, all.size() == 1 && !all.contains(mark)};
    if (!all.isEmpty())
        return all.size() == 1 ? by(all) : Verdict();
    return isProgramsPoint ? Verdict{Role::Decimals, true} : judgeByRegion(mark, kind);
}

SheetNumbers::Verdict SheetNumbers::judgeByRegion(QChar mark, NumberKind kind) const
{
    const bool isMoney = kind != NumberKind::Stock;
    const bool hasSemicolons = m_origin.separator == ';';
    if (isMoney && m_origin.region.currency.digits == 3)
        return mark == u'.' || mark == m_usualDecimalMark ? Verdict{Role::Decimals, mark == m_usualDecimalMark}
                                                          : Verdict();
    // Semicolons come with decimal commas, except in Switzerland, where no comma groups either.
    const bool isUsedToSemicolons = m_usualGroupMark.isNull() && !m_origin.region.locales().isEmpty();
    if (mark == m_usualDecimalMark && mark == u'.')
        return hasSemicolons && !isUsedToSemicolons ? Verdict() : Verdict{Role::Decimals, kind != NumberKind::Price};
    if (mark == m_usualDecimalMark)
        return isMoney && m_origin.separator == ',' ? Verdict() : Verdict{Role::Decimals};
    if (mark != m_usualGroupMark || (mark == u',' && hasSemicolons))
        return {};
    // Programs write weights with three decimals, but then they write every quantity so.
    const Evidence &evidence = evidenceOf(kind);
    return isMoney || mark == u',' || (evidence.hasWholeNumbers && !evidence.hasUngroupedThousands)
               ? Verdict{Role::Thousands}
               : Verdict();
}

Result<QString> SheetNumbers::plain(const QString &cell, NumberKind kind) const
{
    const WrittenNumber number =
        cell.startsWith(certainNumber) ? WrittenNumber{cell.mid(1)} : WrittenNumber::of(cell, m_currencies);
    bool hasDecimalPoint = !number.withPoint.isEmpty();
    if (number.isAmbiguous()) {
        const Role role = judge(markOf(number), kind).role;
        if (role == Role::Unknown)
            return failure(ErrorCode::Invalid,
                           QObject::tr("\"%1\" could mean %2 or %3. Write it without a thousands separator, "
                                       "or with another number of decimals.")
                               .arg(cell, number.withPoint, number.withComma));
        hasDecimalPoint = (role == Role::Decimals) == (markOf(number) == u'.');
    }
    const QString &value = hasDecimalPoint ? number.withPoint : number.withComma;
    if (value.isEmpty())
        return cell;
    return kind == NumberKind::Stock ? roundedNumber(value, Quantity::scale) : value;
}

QStringList SheetNumbers::notes() const
{
    QStringList said;
    for (const NumberKind kind : {NumberKind::Price, NumberKind::Cost, NumberKind::Stock}) {
        for (const auto &[mark, cell] : evidenceOf(kind).ambiguous.asKeyValueRange()) {
            const Verdict verdict = judge(mark, kind);
            if (verdict.role == Role::Unknown || verdict.isCertain)
                continue;
            const QString sentence =
                verdict.role == Role::Thousands
                    ? QObject::tr("Numbers such as \"%1\" were read as thousands (%2), going by the shop's currency "
                                  "and country. If they have decimals, write them with two or four.")
                    : QObject::tr("Numbers such as \"%1\" were read as having decimals (%2), going by the shop's "
                                  "currency and country. If they are thousands, write them without a separator.");
            said << sentence.arg(cell, plain(cell, kind).value_or(QString()));
        }
    }
    const QString &currency = m_origin.region.currency.code;
    if (!m_fractionalPrice.isEmpty() && m_origin.writer != NumberOrigin::Writer::Evertill)
        said << QObject::tr("Some prices have decimals, such as \"%1\", which is unusual in %2. Check that no "
                            "spreadsheet has taken a thousands separator for a decimal point.")
                    .arg(m_fractionalPrice, currency);
    if (!m_priceWithHiddenDecimals.isEmpty() && m_origin.writer != NumberOrigin::Writer::Evertill)
        said << QObject::tr("Some prices have more decimals than %1 has, such as %2, which the workbook may not show. "
                            "They came in with those decimals.")
                    .arg(currency, m_priceWithHiddenDecimals);
    if (!m_inForeignCurrency.isEmpty())
        said << QObject::tr("Some amounts name another currency, such as \"%1\". They were taken as %2, and not "
                            "converted.")
                    .arg(m_inForeignCurrency, currency);
    if (!m_lackingDigits.isEmpty())
        said << QObject::tr("A spreadsheet has shortened some numbers, such as \"%1\". Check their last digits.")
                    .arg(m_lackingDigits);
    said.removeDuplicates();
    return said;
}

} // namespace evertill
