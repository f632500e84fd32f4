#pragma once

#include "sync/protocol/Schema.h"

#include <string>
#include <string_view>

namespace evertill {

/// A row that suits its table, as UTF-8 text by column: "12", "true", "1.50", or the JSON of an array or an object.
/// The paths that carry the most use it, since each look into a Row searches, allocates and converts.
class TextRow
{
public:
    /// With every column null.
    explicit TextRow(const Table &table);
    /// `row` has passed Table::check(). Fields that the table lacks are left out.
    TextRow(const Table &table, const Row &row);

    const Table &table() const { return *m_table; }

    // A column is given by its place in the table, or by its name. One that the table lacks is null.

    bool has(size_t place) const { return place < m_spans.size() && m_spans[place].start != absent; }
    bool has(QStringView column) const { return has(placeOf(column)); }
    /// Empty for a null.
    std::string_view text(size_t place) const;
    std::string_view text(QStringView column) const { return text(placeOf(column)); }
    /// A null QString for a null.
    QString string(size_t place) const;
    QString string(QStringView column) const { return string(placeOf(column)); }
    /// Of a whole number, or of a decimal in its smallest unit. 0 for a null.
    qint64 units(size_t place) const;
    qint64 units(QStringView column) const { return units(placeOf(column)); }

    /// It checks nothing.
    void set(size_t place, std::string_view value);
    void set(QStringView column, std::string_view value) { set(placeOf(column), value); }

    void appendJson(std::string &json) const;
    /// Implicit, so that a rule may be written for either.
    operator Row() const;

private:
    static constexpr quint32 absent = ~0U;
    struct Span
    {
        quint32 start = absent;
        quint32 size = 0;
    };

    size_t placeOf(QStringView column) const;

    const Table *m_table;
    std::string m_bytes;
    std::vector<Span> m_spans;
};

/// Appends `,"name":value`. `value` is as a TextRow holds it, or as PostgreSQL writes it.
void appendJsonField(std::string &json, const Column &column, std::string_view value);

} // namespace evertill
