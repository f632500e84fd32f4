#include "sync/replica/database/SearchIndex.h"

#include "sync/replica/text/SearchText.h"

#include <array>

namespace evertill {

namespace {

constexpr size_t mostRemembered = 300'000;
constexpr qsizetype longestSplitWord = 48;
/// FTS4 refuses an expression that is too deep.
constexpr qsizetype mostSplitTerms = 4;

QString startingWith(const QString &term)
{
    return u'"' + term + "*\"";
}

} // namespace

QString SearchIndex::wordsOf(const Table &table, const QString &text)
{
    return table.isSearchedByEnd() ? indexedEnd(text) : indexedWords(text);
}

void SearchIndex::create(const Table &table)
{
    m_tables.erase(&table);
    const auto make = [&](const QString &name, const QString &definition) {
        m_sql.run("CREATE VIRTUAL TABLE IF NOT EXISTS " + name + " USING fts4(" + definition
                  + ", tokenize=simple, matchinfo=fts3)");
        m_sql.run("DELETE FROM " + name);
    };
    make(table.name + "_search", table.isSearchedByEnd() ? "words" : "words, prefix='1,2,3'");
    if (!table.isSearchedByEnd())
        make(table.name + "_search_parts", "word, tails");
}

SearchIndex::OfTable &SearchIndex::of(const Table &table)
{
    if (std::exchange(m_rollbacks, m_sql.rollbacks()) != m_sql.rollbacks())
        m_tables.clear();
    OfTable &made = m_tables[&table];
    if (made.insert.isEmpty())
        made = {"INSERT OR IGNORE INTO " + table.name + "_search (docid, words) VALUES (?, ?)",
                !table.isSearchedByEnd()};
    return made;
}

void SearchIndex::add(const Table &table, qint64 localId, std::string_view words)
{
    OfTable &index = of(table);
    const std::array<PlainValue, 2> values{localId, words};
    // A row that damage took has left its words behind, and its number has been given out again.
    if (m_sql.runPlain(index.insert, values) == 0) {
        remove(table, localId);
        m_sql.runPlain(index.insert, values);
    }
    if (index.knownWords.size() > mostRemembered)
        index.knownWords.clear();
    while (index.hasParts && !words.empty()) {
        const std::string_view word = words.substr(0, words.find(' '));
        words.remove_prefix(std::min(words.size(), word.size() + 1));
        const bool hasDigit = std::ranges::any_of(word, [](char each) { return each >= '0' && each <= '9'; });
        if (word.size() > 3 && !hasDigit && index.knownWords.insert(std::hash<std::string_view>()(word)).second)
            learn(table, word);
    }
}

void SearchIndex::learn(const Table &table, std::string_view word)
{
    const QString text = QString::fromUtf8(word.data(), qsizetype(word.size()));
    const QString tails = text.size() > longestSplitWord ? QString() : wordTails(text);
    const QString parts = table.name + "_search_parts";
    if (!tails.isEmpty()
        && !m_sql.value("SELECT 1 FROM " + parts + " WHERE word MATCH ? LIMIT 1", {u'"' + text + u'"'}).isValid())
        m_sql.run("INSERT INTO " + parts + " (word, tails) VALUES (?, ?)", {text, tails});
}

void SearchIndex::remove(const Table &table, qint64 localId)
{
    m_sql.run("DELETE FROM " + table.name + "_search WHERE docid = ?", {localId});
}

void SearchIndex::dropUnusedWords(const Table &table)
{
    const QString index = table.name + "_search";
    const QString parts = index + "_parts";
    m_tables.erase(&table);
    if (!table.isSearchedByEnd()) {
        m_sql.run(
            QString(R"(DELETE FROM %1 WHERE NOT EXISTS (SELECT 1 FROM %2 WHERE words MATCH '"' || %1.word || '"'))")
                .arg(parts, index));
        m_sql.run(QString("INSERT INTO %1 (%1) VALUES ('rebuild')").arg(parts));
    }
    m_sql.run(QString("INSERT INTO %1 (%1) VALUES ('optimize')").arg(index));
}

std::optional<QString> SearchIndex::held(const Table &table, qint64 localId)
{
    const QVariant words = m_sql.value("SELECT words FROM " + table.name + "_search WHERE docid = ?", {localId});
    return words.isValid() ? std::optional(words.toString()) : std::nullopt;
}

QString SearchIndex::wordStarts(const QString &typed)
{
    QStringList terms = searchTerms(typed);
    std::ranges::transform(terms, terms.begin(), startingWith);
    return terms.join(u' ');
}

QString SearchIndex::wordParts(const Table &table, const QString &typed, int mostWords)
{
    QStringList groups;
    bool addsAny = false;
    for (const QString &term : searchTerms(typed)) {
        QStringList words{startingWith(term)};
        if (isWordPart(term) && groups.size() < mostSplitTerms) {
            m_sql.each("SELECT word FROM " + table.name + "_search_parts WHERE tails MATCH ? LIMIT ?",
                       {term + u'*', mostWords},
                       [&](const QSqlQuery &row) { words << u'"' + row.value(0).toString() + u'"'; });
        }
        addsAny = addsAny || words.size() > 1;
        // An SQLite that was built without brackets passes over them, and binds OR tighter than AND.
        groups << "( " + words.join(" OR ") + " )";
    }
    return addsAny ? groups.join(u' ') : QString();
}

QString SearchIndex::codeEnds(const QString &typed)
{
    const QString digits = indexedEnd(typed);
    return digits.size() >= 4 && digits.size() == typed.trimmed().size() ? startingWith(digits) : QString();
}

} // namespace evertill
