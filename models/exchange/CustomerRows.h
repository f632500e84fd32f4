#pragma once

#include "models/exchange/Import.h"

namespace evertill {

/// Turns a file's rows into customers, and saves them. A customer is known by their email address, or else by name and
/// phone number.
class CustomerRows
{
public:
    struct Item
    {
        Row fields;
        QStringList problems;
    };

    explicit CustomerRows(const ImportFile &file) : m_file(file) {}

    /// Throws a Refusal for a row that must be left out.
    Item read(int number, const QStringList &cells);
    static ImportedRow save(Transaction &transaction, EntryWriter &entry, const Item &customer);

private:
    const ImportFile &m_file;
    QHash<QString, int> m_rowOfKey;
};

} // namespace evertill
