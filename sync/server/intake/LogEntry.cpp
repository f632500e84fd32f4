#include "sync/server/intake/LogEntry.h"

namespace evertill {

void LogEntry::add(const TextRow &row, bool isPurged)
{
    constexpr size_t usualSize = 6000;
    const Table &table = row.table();
    if (m_size == 0)
        m_changes.reserve(usualSize);
    m_changes.pop_back();
    m_changes.append(m_size++ > 0 ? "," : "").append(isPurged ? R"({"purged":true,"row":)" : R"({"row":)");
    row.appendJson(m_changes);
    m_changes += R"(,"table":")";
    for (const QChar letter : table.name)
        m_changes += letter.toLatin1();
    m_changes += "\"}]";
    if (std::ranges::find(m_tables, &table) == m_tables.end())
        m_tables.push_back(&table);
    if (table.scope == Scope::Store && m_storeId.isEmpty())
        m_storeId = row.string(u"store_id");
}

QString LogEntry::tables() const
{
    QStringList names;
    for (const Table *table : m_tables)
        names << table->name;
    return names.join(u',');
}

bool LogEntry::hasOnlyFacts() const
{
    return std::ranges::all_of(m_tables, [](const Table *table) { return table->kind == TableKind::Fact; });
}

} // namespace evertill
