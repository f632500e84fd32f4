#include "sync/server/intake/StagedFacts.h"

#include "sync/server/postgres/TableRows.h"

namespace evertill {

StagedFacts::StagedFacts(const Schema &schema, const QString &tenantId, std::vector<const TextRow *> foreseen)
    : m_schema(&schema), m_tenantId(tenantId.toLatin1()), m_foreseen(std::move(foreseen))
{
    // A refusal is for add() to give, if that fact comes.
    if (!attempt([&] {
            for (const TextRow *fact : m_foreseen)
                stage(*fact);
        }))
        stopForeseeing();
}

void StagedFacts::add(const TextRow &fact, qint64 changeId, QByteArrayView receivedAt)
{
    if (m_come < m_foreseen.size() && m_foreseen[m_come] == &fact) {
        ++m_come;
    } else {
        stopForeseeing();
        stage(fact);
    }
    m_arrivals[&fact.table()].addNumber(changeId).add(receivedAt).endRow();
}

void StagedFacts::addHeld(const TextRow &fact)
{
    stopForeseeing();
    addToSums(fact, false);
}

StagedFacts::Load StagedFacts::take()
{
    stopForeseeing();
    for (auto &[table, arrivals] : std::exchange(m_arrivals, {}))
        m_load.rows.at(table).addColumns(std::move(arrivals));
    return std::exchange(m_load, {});
}

void StagedFacts::stage(const TextRow &fact)
{
    addNewRow(m_load.rows[&fact.table()], m_tenantId, fact);
    m_load.watched.add(fact);
    addToSums(fact, true);
}

void StagedFacts::addToSums(const TextRow &fact, bool counts)
{
    for (const Table &derived : m_schema->tables()) {
        if (derived.kind == TableKind::Derived && derived.derivation.source == fact.table().name)
            m_load.sums.try_emplace(&derived, derived).first->second.add(fact, counts);
    }
}

void StagedFacts::stopForeseeing()
{
    const std::vector<const TextRow *> foreseen = std::exchange(m_foreseen, {});
    const size_t come = std::exchange(m_come, 0);
    if (come == foreseen.size())
        return;
    m_load = {};
    for (size_t index = 0; index < come; ++index)
        stage(*foreseen[index]);
}

} // namespace evertill
