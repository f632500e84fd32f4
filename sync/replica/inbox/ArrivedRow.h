#pragma once

#include "sync/protocol/TextRow.h"

namespace evertill {

/// A row from the server, made ready to store. That needs no database, so it is done without the WriteLock, and may be
/// done on another thread.
struct ArrivedRow
{
    explicit ArrivedRow(TextRow given);
    /// It ignores columns that the table lacks.
    static Result<ArrivedRow> check(const Table &table, const QJsonValue &json);

    TextRow row;
    /// What the search index holds for it. Nothing if it is deleted, or its table has no search.
    std::optional<std::string> words;
};

} // namespace evertill
