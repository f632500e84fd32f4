#pragma once

#include "sync/protocol/TextRow.h"

#include <QSet>

#include <map>

namespace evertill {

/// What newly written rows give to their tables' watches.
class WatchedValues
{
public:
    struct Given
    {
        QSet<QString> values;
        /// Empty if the watch asks for no time.
        QString earliest;
    };

    void add(const TextRow &row);
    void add(WatchedValues others);

    bool isEmpty() const { return m_given.empty(); }
    std::pair<const Watch *, Given> takeOne();

private:
    std::map<const Watch *, Given> m_given;
};

} // namespace evertill
