#pragma once

#include "sync/server/intake/ChangeBatch.h"

namespace evertill {

/// Holds one device's entries to the WriteRules and the permissions, with the roles that people have now. It lives
/// inside the transaction that holds the tenant's lock.
class Authority
{
public:
    /// `freshEntries` is how many will come through nextIsFoundersHistory().
    Authority(const ServerContext &context, const Device &device, ChangeBatch &batch, qsizetype freshEntries);
    Q_DISABLE_COPY_MOVE(Authority)
    ~Authority() = default;

    /// For each new entry, in order: whether it is of the history that a founding device brought on its owner's word.
    bool nextIsFoundersHistory() { return m_foundersEntriesLeft-- > 0; }

    /// For an entry that needs no check.
    Verdict applyUnchecked(const Incoming &entry);
    /// Applies the entry if its people may make it. If not, facts that hold money or tell of a deed are still stored,
    /// and flagged; and anything else is rejected.
    Verdict apply(const Incoming &entry, const FactDemands &facts);

    /// For a fact with its parts that the device offers back. It is held to the rules of an entry by the person whom it
    /// names, except that one which holds money may name another device. Says whether it was stored.
    bool admitOffered(Incoming &fact);

private:
    std::optional<Objection> objectionTo(const Incoming &entry, const FactDemands &facts);
    std::optional<Objection> lackOfPermission(const Incoming &entry, const FactDemands &facts);
    /// Nothing if the server lacks it.
    std::optional<Row> permissionSet(const QString &id);
    void flag(const Incoming &entry, const Objection &objection);
    bool closesRetriedFlag(const Change &change);

    const ServerContext &m_context;
    const Device &m_device;
    ChangeBatch &m_batch;
    WriteRules m_rules;
    QHash<QString, Row> m_permissionSets;
    qint64 m_foundersEntriesLeft = 0;
};

} // namespace evertill
