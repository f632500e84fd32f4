#pragma once

#include "models/exchange/ImportFile.h"
#include "models/retail/Money.h"

namespace evertill {

/// A row's cells, read by what they hold. What cannot be read throws a Refusal that names the column.
class ImportRow
{
public:
    ImportRow(const ImportFile &file, QStringList cells) : m_file(&file), m_cells(std::move(cells)) {}

    /// Fills those of its cells that are empty from `other`.
    void inherit(const ImportRow &other, const QList<ImportField> &fields);
    /// Adds what `other` says for that field to what this row says.
    void append(const ImportRow &other, ImportField field, const QString &between);
    void clear(ImportField field);

    // Each of these gives nothing if the file has no such column or the row ends before it, so that a row that was cut
    // short clears nothing.

    /// As it stands, trimmed.
    std::optional<QString> raw(ImportField field) const;
    /// One line, with no control characters.
    std::optional<QString> text(ImportField field) const;
    /// With its lines, and without HTML.
    std::optional<QString> prose(ImportField field) const;
    /// In the form "-1234.5"; empty for none, and for words such as "variable".
    std::optional<QString> number(ImportField field) const;
    /// The same, for one column that holds such a field.
    std::optional<QString> numberAt(int column, ImportField field) const;
    /// Nothing, too, for a cell that says neither.
    std::optional<bool> flag(ImportField field) const;

    /// For a field that takes several: one for each of its columns.
    QStringList all(ImportField field) const;
    bool says(ImportField field) const { return !raw(field).value_or(QString()).isEmpty(); }
    qsizetype filledCells() const;

    /// A SKU, a barcode or a phone number, without what spreadsheets add to keep one as text.
    static QString codeIn(const QString &cell, const QString &what);
    static std::optional<bool> flagIn(const QString &cell);
    static QString lineIn(const QString &cell, const QString &what);

private:
    QString cellAt(int column, ImportField field) const;

    std::optional<QString> numberIn(const std::optional<QString> &cell, ImportField field) const;

    const ImportFile *m_file;
    QStringList m_cells;
};

} // namespace evertill
