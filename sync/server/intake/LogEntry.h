#pragma once

#include "sync/protocol/TextRow.h"

namespace evertill {

/// The rows of one entry of the change log, as the log holds them.
class LogEntry
{
public:
    void add(const TextRow &row, bool isPurged = false);

    qsizetype size() const { return m_size; }
    /// A JSON array.
    std::string_view changes() const { return m_changes; }
    /// Their names, with commas between.
    QString tables() const;
    bool hasOnlyFacts() const;
    /// Null unless some of them are a store's own.
    const QString &storeId() const { return m_storeId; }

private:
    std::string m_changes = "[]";
    qsizetype m_size = 0;
    std::vector<const Table *> m_tables;
    QString m_storeId;
};

} // namespace evertill
