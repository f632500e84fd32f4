#pragma once

#include "sync/protocol/WriteRules.h"
#include "sync/replica/carrying/StoreTill.h"

namespace evertill {

/// Shows other devices' entries in this one's tables before the server has judged them, as its own unsent work is
/// shown. Their notes of unconfirmed sums and edits have the negative of the entry's number as their `seq`. A record
/// that is only here by such an entry has the version 0, so that this device never takes it for its own.
class Overlay
{
public:
    /// Places among an entry's changes.
    using Inserted = QList<qsizetype>;

    explicit Overlay(Transaction &transaction) : m_transaction(transaction) {}

    /// Whether the server would store it, as far as this device can tell.
    bool admits(const Entry &entry, const StoreTill &origin);
    /// Gives the rows that were new here. Nothing, and it shows none of it, if any row's id is another row's, or the
    /// tables could hold the entry already without showing that.
    std::optional<Inserted> show(qint64 number, const Entry &entry);
    /// Takes its sums, its edits and those rows out. What it hid may have changed, so the next sync takes a snapshot.
    void withdraw(qint64 number, const Entry &entry, const Inserted &inserted);

private:
    bool fits(const Change &change, const QStringList &followed) const;
    /// These two say whether the row was new.
    bool insertFact(qint64 number, const Table &table, const Row &fact) const;
    bool applyToRecord(qint64 number, const Table &table, const Change &change) const;

    Transaction &m_transaction;
    /// By the origin's id.
    QHash<QString, WriteRules> m_rules;
};

} // namespace evertill
