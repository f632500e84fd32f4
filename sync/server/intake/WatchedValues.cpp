#include "sync/server/intake/WatchedValues.h"

namespace evertill {

namespace {

void keepEarlier(QString &earliest, const QString &time)
{
    if (!time.isEmpty() && (earliest.isEmpty() || time < earliest))
        earliest = time;
}

} // namespace

void WatchedValues::add(const TextRow &row)
{
    for (const Watch &watch : row.table().watches) {
        const QString value = row.string(watch.column);
        if (value.isNull() || (watch.looksAt && !watch.looksAt(row)))
            continue;
        Given &given = m_given[&watch];
        given.values << value;
        if (!watch.timeColumn.isEmpty())
            keepEarlier(given.earliest, row.string(watch.timeColumn));
    }
}

void WatchedValues::add(WatchedValues others)
{
    // That leaves it those which both have.
    m_given.merge(others.m_given);
    for (const auto &[watch, more] : others.m_given) {
        m_given[watch].values += more.values;
        keepEarlier(m_given[watch].earliest, more.earliest);
    }
}

std::pair<const Watch *, WatchedValues::Given> WatchedValues::takeOne()
{
    const auto first = m_given.extract(m_given.begin());
    return {first.key(), std::move(first.mapped())};
}

} // namespace evertill
