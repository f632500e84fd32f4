#include "models/exchange/ColumnPlan.h"

#include "sync/replica/text/SearchText.h"

#include <QObject>

namespace evertill {

ColumnPlan::ColumnPlan(const QStringList &header, const ImportOptions &options)
    : m_format(&ImportFormat::anySpreadsheet(options.kind)), m_header(header), m_isTaken(header.size(), false),
      m_wantedLocations(options.location.isEmpty() ? options.storeNames : QStringList{options.location})
{
    for (const QString &cell : header)
        m_headings.emplaceBack(cell);
    const ImportFormat &common = *m_format;
    const auto isPresent = [&](const QList<HeadingPattern> &sign) {
        return std::ranges::none_of(sign,
                                    [&](const HeadingPattern &pattern) { return freeMatches(pattern).isEmpty(); });
    };
    for (const ImportFormat &each : ImportFormat::known()) {
        if (options.kind == ImportKind::Products && m_format == &common && std::ranges::any_of(each.signs, isPresent))
            m_format = &each;
    }
    if (m_format != &common)
        takeFormat();
    for (const HeadingPattern &pattern : m_format->ignores + common.ignores) {
        for (const Candidate &candidate : freeMatches(pattern))
            m_isTaken[candidate.column] = true;
    }
    if (!m_format->isVerbatim)
        takeMeasurePrices(common);
    takeCommon(common, options.pricesIncludeTax);
}

QList<ColumnPlan::Candidate> ColumnPlan::freeMatches(const HeadingPattern &pattern) const
{
    QList<Candidate> found;
    for (int column = 0; column < m_headings.size(); ++column) {
        if (const auto location = m_isTaken.at(column) ? std::nullopt : pattern.match(m_headings.at(column)))
            found << Candidate{column, *location};
    }
    return found;
}

void ColumnPlan::take(ImportField field, int column)
{
    m_columns.at(size_t(field)) << column;
    m_isTaken[column] = true;
}

void ColumnPlan::takeFormat()
{
    for (auto field = m_format->columns.begin(); field != m_format->columns.end(); ++field) {
        for (const HeadingPattern &pattern : *field) {
            if (pattern.isStart && field.key() != ImportField::SoldAt && field.key() != ImportField::ModifierFlag) {
                takeLocated(field.key(), pattern);
                continue;
            }
            for (const Candidate &candidate : freeMatches(pattern))
                take(field.key(), candidate.column);
        }
    }
    // What is sold only elsewhere still has a price.
    for (const HeadingPattern &pattern : m_format->columns.value(ImportField::Price)) {
        for (const Candidate &candidate : freeMatches(pattern))
            take(ImportField::Price, candidate.column);
    }
}

void ColumnPlan::takeMeasurePrices(const ImportFormat &common)
{
    const auto names = [&](ImportField field, const Heading &heading) {
        return std::ranges::any_of(common.columns.value(field), [&](const HeadingPattern &pattern) {
            const QStringList &words = pattern.fixed.words;
            return std::search(heading.words.begin(), heading.words.end(), words.begin(), words.end())
                   != heading.words.end();
        });
    };
    for (int column = 0; column < m_headings.size(); ++column) {
        const Heading &heading = m_headings.at(column);
        if (m_isTaken.at(column) || heading.words.size() < 2 || !names(ImportField::Price, heading)
            || measureIn(m_header.at(column)).isEmpty())
            continue;
        m_isTaken[column] = true;
        if (!has(ImportField::MeasurePrice) && !names(ImportField::Cost, heading))
            take(ImportField::MeasurePrice, column);
    }
}

void ColumnPlan::takeCommon(const ImportFormat &common, bool pricesIncludeTax)
{
    static const QRegularExpression rate(R"(\d\s*%)");
    const QList<HeadingPattern> prices = common.columns.value(ImportField::Price);
    takeQualified(ImportField::Price, prices, pricesIncludeTax ? "gross" : "net");
    takeQualified(ImportField::Cost, common.columns.value(ImportField::Cost), "net");
    for (const HeadingPattern &pattern : common.columns.value(ImportField::Tax)) {
        for (const Candidate &candidate : freeMatches(pattern)) {
            if (m_header.at(candidate.column).contains(rate))
                take(ImportField::TaxFlag, candidate.column);
        }
    }
    for (auto field = common.columns.begin(); field != common.columns.end(); ++field) {
        if (!has(field.key()))
            takeExact(field.key(), *field);
    }
    takeQualified(ImportField::Cost, common.columns.value(ImportField::Cost), "gross");
    if (!has(ImportField::Price)) {
        takeQualified(ImportField::Price, prices, pricesIncludeTax ? "net" : "gross");
        for (const int column : columnsOf(ImportField::Price))
            m_doubts.insert(
                column,
                (pricesIncludeTax
                     ? QObject::tr(
                         "\"%1\" is before tax, but this shop's prices include tax. Check the prices, or that setting.")
                     : QObject::tr(
                         "\"%1\" includes tax, but this shop adds tax to its prices. Check the prices, or that setting."))
                    .arg(m_header.at(column)));
    }
    for (auto field = common.columns.begin(); m_format == &common && field != common.columns.end(); ++field) {
        for (const HeadingPattern &pattern : *field) {
            if (has(field.key()) || (!pattern.isStart && !pattern.isEnd))
                continue;
            QList<Candidate> found = freeMatches(pattern);
            for (const Candidate &candidate : std::as_const(found))
                m_isTaken[candidate.column] =
                    std::ranges::any_of(m_headings.at(candidate.column).words, [](const QString &word) {
                        return importWords("not_a_location").contains(word);
                    });
            found = freeMatches(pattern);
            takeLocated(field.key(), pattern);
            if (found.size() == 1)
                m_doubts.insert(found.first().column,
                                QObject::tr("The column \"%1\" was taken for: %2.")
                                    .arg(m_header.at(found.first().column), fieldLabel(field.key())));
        }
    }
    for (int column = 0; column < m_headings.size() && !has(ImportField::Price) && !prices.isEmpty(); ++column) {
        if (importWords("recommended_price").contains(m_headings.at(column).key)) {
            take(ImportField::Price, column);
            m_doubts.insert(
                column,
                QObject::tr("The recommended price, \"%1\", was taken for the price.").arg(m_header.at(column)));
        }
    }
}

void ColumnPlan::takeExact(ImportField field, const QList<HeadingPattern> &patterns)
{
    // Two columns about tax are far more often one tax said twice, unless they are numbered.
    const bool takesAll = takesSeveral(field) && field != ImportField::Tax;
    for (const HeadingPattern &pattern : patterns) {
        const bool isWanted =
            !pattern.isStart && !pattern.isEnd && (takesAll || field == ImportField::Phone || !has(field));
        for (const Candidate &candidate : isWanted ? freeMatches(pattern) : QList<Candidate>()) {
            if (takesSeveral(field) || field == ImportField::Phone || !has(field))
                take(field, candidate.column);
        }
    }
    if (takesAll)
        std::ranges::sort(m_columns.at(size_t(field)));
}

void ColumnPlan::takeQualified(ImportField field, const QList<HeadingPattern> &patterns, const QString &qualifiers)
{
    const QSet<QString> &keys = importKeys(qualifiers);
    for (const HeadingPattern &pattern : patterns) {
        const QString &plain = pattern.fixed.key;
        for (int column = 0; column < m_headings.size() && !has(field); ++column) {
            const QString &key = m_headings.at(column).key;
            const QString rest = key.startsWith(plain) ? key.mid(plain.size())
                                 : key.endsWith(plain) ? key.chopped(plain.size())
                                                       : QString();
            if (!m_isTaken.at(column) && !rest.isEmpty() && keys.contains(rest))
                take(field, column);
        }
    }
}

void ColumnPlan::takeLocated(ImportField field, const HeadingPattern &pattern)
{
    const QList<Candidate> found = freeMatches(pattern);
    if (found.isEmpty())
        return;
    const auto isWanted = [&](const Candidate &candidate) {
        const QStringList wanted = m_location.isEmpty() ? m_wantedLocations : QStringList{m_location};
        return std::ranges::any_of(
            wanted, [&](const QString &name) { return searchWords(name) == searchWords(candidate.location); });
    };
    const auto wanted = std::ranges::find_if(found, isWanted);
    const Candidate &chosen = wanted == found.end() ? found.first() : *wanted;
    take(field, chosen.column);
    for (const Candidate &candidate : field == ImportField::Price && found.size() > 1 ? found : QList<Candidate>())
        m_locatedPrices.insert(candidate.column, candidate.location);
    if (found.size() > 1 && m_locations.isEmpty()) {
        m_location = chosen.location;
        for (const Candidate &candidate : found)
            m_locations << candidate.location;
    }
}

void ColumnPlan::correct(const QMap<int, ImportField> &columns)
{
    for (auto correction = columns.begin(); correction != columns.end(); ++correction) {
        for (QList<int> &each : m_columns)
            each.removeAll(correction.key());
        m_doubts.remove(correction.key());
        QList<int> &taken = m_columns.at(size_t(*correction));
        if (!takesSeveral(*correction)) {
            for (const int column : std::exchange(taken, {}))
                m_doubts.remove(column);
        }
        if (*correction != ImportField::None && correction.key() < m_header.size())
            taken << correction.key();
    }
}

void ColumnPlan::suppose(const QMap<int, ImportField> &columns)
{
    correct(columns);
    for (auto guess = columns.begin(); guess != columns.end(); ++guess) {
        const QString &heading = m_header.at(guess.key());
        if (*guess != ImportField::None)
            m_doubts.insert(guess.key(), QObject::tr("Judging by its cells, column %1 was taken for: %2.")
                                             .arg(heading.isEmpty() ? QString::number(guess.key() + 1)
                                                                    : u'"' + heading.left(40) + u'"',
                                                  fieldLabel(*guess)));
    }
}

ImportField ColumnPlan::fieldAt(int column) const
{
    const auto *const found =
        std::ranges::find_if(m_columns, [&](const QList<int> &columns) { return columns.contains(column); });
    return found == m_columns.end() ? ImportField::None : ImportField(found - m_columns.begin());
}

int ColumnPlan::score() const
{
    return int(std::ranges::count_if(m_columns, [](const QList<int> &columns) { return !columns.isEmpty(); }));
}

QMap<int, QString> ColumnPlan::storePrices() const
{
    // A manager who has taken the price from another column has not asked for these.
    QMap<int, QString> columns =
        m_locatedPrices.contains(columnsOf(ImportField::Price).value(0, -1)) ? m_locatedPrices : QMap<int, QString>();
    for (int column = 0; column < m_header.size(); ++column) {
        if (m_header.at(column).startsWith(u"store_price "))
            columns.insert(column, m_header.at(column).section(u' ', 1));
    }
    return columns;
}

QStringList ColumnPlan::notes() const
{
    QStringList said;
    if (!m_locations.isEmpty())
        said << QObject::tr("The file has columns for %1. Those for %2 were taken.")
                    .arg(m_locations.join(", "), m_location);
    for (const int column : columnsOf(ImportField::MeasurePrice))
        said << QObject::tr("\"%1\" counts only in rows with no other price. Those products are sold by that measure.")
                    .arg(m_header.at(column));
    return said + m_doubts.values();
}

} // namespace evertill
