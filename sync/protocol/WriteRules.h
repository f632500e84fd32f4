#pragma once

#include "sync/protocol/Entry.h"
#include "sync/protocol/TextRow.h"

namespace evertill {

// Who may write what. The server holds every entry to this, and a device those of its peers before it shows them.
// Throughout, `facts` are an entry's new facts, which are not among its `changes`.

/// Takes them out of its `changes`, whose rows have passed Table::check().
std::vector<TextRow> takeFactsOf(Entry &entry, const Schema &schema);

/// Refuses what no device may write, or none of that store.
void checkWritable(const Entry &entry, const std::vector<TextRow> &facts, const QString &storeId, const Schema &schema);

/// What an entry's facts ask of the people who made it.
struct FactDemands
{
    /// A line added to a sale that is stored already would change that sale.
    bool hasStrayPart = false;
    bool isOnlineOnly = false;
    /// Another person than the entry's, or another device than its origin.
    bool namesAnother = false;
    bool holdsMoney = false;
    Role writer = Role::Nobody;
    bool needsManager = false;
    /// It does something that the schema's Conduct has a say in.
    bool needsPermission = false;
    /// These two are empty if none is named.
    QString approver;
    QString permissionSetId;

    /// `deviceIds` are its origin's, and those of the devices that that is a copy of.
    static FactDemands of(const Entry &entry, const std::vector<TextRow> &facts, const QStringList &deviceIds,
                          const Schema &schema);
};

struct Objection
{
    /// "revoked_till", "revoked", "online_only", "stray_part", "role", "not_signed_in" or "another_person".
    QString reason;
    QString staffId;
    /// The person may write such facts, but the permissions did not allow what these tell of.
    bool isOfDeed = false;

    /// Otherwise the entry is stored, and flagged: it is only facts, and they hold money or tell of a deed.
    bool rejects(const Entry &entry, const FactDemands &facts) const
    {
        return !entry.changes.isEmpty() || !(facts.holdsMoney || isOfDeed) || facts.hasStrayPart;
    }
};

/// The people's roles on one device. It acts for a manager only once that manager has signed in on it with a password;
/// until then they count as a cashier there.
struct WriteRules
{
    struct Person
    {
        Role role = Role::Nobody;
        bool hasSignedIn = false;
    };

    QHash<QString, Person> people;
    bool isRevoked = false;
    /// If given: whether anyone may make that change.
    std::function<bool(const Change &)> needsNoRole;

    /// It leaves the permissions to the caller.
    std::optional<Objection> objectionTo(const Entry &entry, const FactDemands &facts, const Schema &schema) const;
    std::optional<Objection> lackOf(Role needed, const QString &staffId) const;
};

} // namespace evertill
