#pragma once

#include "sync/protocol/Schema.h"
#include "sync/replica/database/Sql.h"

#include <string_view>
#include <unordered_set>

namespace evertill {

/// Keeps and asks the search indexes of one connection.
///
/// A table with searchable columns has an FTS4 table `<name>_search`, whose docid is the row's `local_id`. That finds
/// the starts of words. To find "milch" in "Vollmilch", `<name>_search_parts` has one row for each different word, with
/// its tails; so it grows with the vocabulary, and not with the table. A word that is no longer used stays there, and
/// finds nothing.
class SearchIndex
{
public:
    explicit SearchIndex(Sql &sql) : m_sql(sql) {}

    /// What the index holds for a row whose searchable columns hold `text`.
    static QString wordsOf(const Table &table, const QString &text);

    /// Leaves it empty, whether or not there was one.
    void create(const Table &table);
    void add(const Table &table, qint64 localId, std::string_view words);
    void remove(const Table &table, qint64 localId);
    /// remove() only hides a row's words. This takes them off the disk, and reads the whole index to do so.
    void dropUnusedWords(const Table &table);
    std::optional<QString> held(const Table &table, qint64 localId);

    // These give an FTS4 expression for `words MATCH`, or nothing if it could match no row.
    /// Rows in which every typed word starts some word.
    static QString wordStarts(const QString &typed);
    /// Those rows, and the ones that have typed words inside their words. Empty if that would add none. For each typed
    /// word it tries at most `mostWords` of the table's.
    QString wordParts(const Table &table, const QString &typed, int mostWords);
    /// For a table that is searched by end: the codes that end in what was typed, if that is four digits or more.
    static QString codeEnds(const QString &typed);

private:
    struct OfTable
    {
        QString insert;
        bool hasParts = false;
        /// Hashes of words that `_search_parts` is known to have.
        std::unordered_set<size_t> knownWords;
    };

    OfTable &of(const Table &table);
    void learn(const Table &table, std::string_view word);

    Sql &m_sql;
    std::unordered_map<const Table *, OfTable> m_tables;
    qint64 m_rollbacks = 0;
};

} // namespace evertill
