#pragma once

#include <QByteArrayList>
#include <QString>

#include <string>
#include <vector>

namespace evertill {

/// Rows to insert, value by value. They travel as one array for each column, since PostgreSQL refuses COPY into a table
/// that has row-level security. A column that has the same value in every row travels as that one value.
class NewRows
{
public:
    /// How a column's values travel. PostgreSQL takes many times longer to read the last three from their text.
    enum class Form { Text, Uuid, BigInteger, Time };
    /// `type` is PostgreSQL's name.
    static Form formOf(const QString &type);

    NewRows &add(QByteArrayView value);
    /// A null QString is a null.
    NewRows &addText(const QString &value) { return value.isNull() ? addNull() : add(value.toUtf8()); }
    NewRows &addNumber(qint64 value) { return add(std::to_string(value)); }
    NewRows &addNull();
    void endRow();
    /// `more` has as many rows.
    void addColumns(NewRows more);

    qint32 count() const { return m_count; }
    /// Null if that is the value, or if the column needs its array.
    const char *sharedValue(size_t column) const;
    /// In PostgreSQL's binary form. It has no items if they would all be the same.
    std::string array(size_t column, Form form) const;

private:
    struct Values
    {
        /// Each after its length; but only the first while they are all the same.
        std::string bytes;
        bool areSame = true;
    };

    void append(qint32 size, QByteArrayView value);

    std::vector<Values> m_columns;
    size_t m_nextColumn = 0;
    qint32 m_count = 0;
};

} // namespace evertill
