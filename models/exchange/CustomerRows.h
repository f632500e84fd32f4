#pragma once

#include "models/exchange/ImportFile.h"
#include "models/exchange/ImportedRow.h"
#include "models/shop/balances/LedgerWriter.h"
#include "models/shop/common/RecordIndex.h"
#include "models/shop/staff/Staff.h"

namespace evertill {

/// Turns a file's rows into customers.
class CustomerRows
{
public:
    struct Item
    {
        Row fields;
        QStringList problems;
        /// Their opening balances.
        BalanceFigure account;
        BalanceFigure points;

        qsizetype longTextSize() const { return fields.value(u"note").toString().size(); }
    };

    CustomerRows(const ImportFile &file, Currency currency) : m_file(file), m_currency(std::move(currency)) {}

    /// Throws a Refusal for a row that must be left out.
    Item read(int number, const QStringList &cells);

private:
    const ImportFile &m_file;
    Currency m_currency;
    QHash<QString, int> m_rowOfKey;
};

/// Saves the customers of one import. A customer is known by their email address, or else by name and phone number.
class CustomerSaver
{
public:
    CustomerSaver(const Staff &staff, const ShopProfile &shop);

    void beginTransaction(Transaction &transaction) { m_namesakes.beginTransaction(transaction); }
    /// As one outbox entry.
    QList<ImportedRow> saveAll(Transaction &transaction, const QList<CustomerRows::Item> &customers);

private:
    ImportedRow save(Transaction &transaction, EntryWriter &entry, const CustomerRows::Item &customer);
    /// Empty for a new customer.
    QString knownId(Transaction &transaction, const Row &wanted);

    const Staff &m_staff;
    const ShopProfile &m_shop;
    /// Those that have turned out to have many holders, and are looked up in the index.
    QSet<QString> m_commonNames;
    RecordIndex m_namesakes;
};

} // namespace evertill
