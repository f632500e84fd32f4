#pragma once

#include "sync/server/intake/ChangeBatch.h"

namespace evertill {

/// Holds a push's entries against the tables' write rules, with the roles that people have now. A device acts for a
/// manager only once that manager has signed in on it with a password; until then they count as a cashier there.
/// It lives inside the transaction that holds the tenant's lock.
class Authority
{
public:
    /// `freshEntries` is how many will come through nextIsFoundersHistory().
    Authority(const ServerContext &context, const Device &device, ChangeBatch &batch, qsizetype freshEntries);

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
    struct Standing
    {
        Role role = Role::Nobody;
        bool hasSignedIn = false;
    };
    struct Objection
    {
        /// "revoked_till", "revoked", "online_only", "stray_part", "role", "not_signed_in" or "another_person".
        QString reason;
        QString staffId;
        /// The person may write such facts, but the permissions did not allow what these tell of.
        bool isOfDeed = false;
    };

    std::optional<Objection> objectionTo(const Incoming &entry, const FactDemands &facts);
    std::optional<Objection> lackOf(Role needed, const QString &staffId) const;
    std::optional<Objection> lackOfPermission(const Incoming &entry, const FactDemands &facts);
    /// Nothing if the server lacks it.
    std::optional<Row> permissionSet(const QString &id);
    void flag(const Incoming &entry, const Objection &objection);
    bool closesRetriedFlag(const Change &change);

    const ServerContext &m_context;
    const Device &m_device;
    ChangeBatch &m_batch;
    QHash<QString, Standing> m_people;
    QHash<QString, Row> m_permissionSets;
    qint64 m_foundersEntriesLeft = 0;
};

} // namespace evertill
