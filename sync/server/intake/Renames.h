#pragma once

#include "sync/protocol/SignedEntry.h"
#include "sync/server/intake/Submissions.h"

#include <span>

namespace evertill {

// When a new row's id is taken, its device gives it another, which follows from the old one and the entry's id. Other
// devices may carry that entry as it was, and those after it. The server gives them the same new ids. All of this is
// for use inside a transaction.

/// For those of `ids` that the entry inserts.
void noteRenames(const ServerContext &context, const Submission &submission, const QStringList &ids);

/// Refuses with IdTaken if any of them still inserts a row under an id that has been replaced.
void checkRenamesAreFollowed(const ServerContext &context, const Device &origin,
                             std::span<const Submission *const> submissions);

[[noreturn]] void refuseTakenIds(const QStringList &ids);

/// The new ids that were given in one device's entries.
class Renames
{
public:
    Renames(const ServerContext &context, const Device &origin);

    /// Changes its body, and gives each new id by the old one. Call it for the device's entries in their order.
    QJsonObject applyTo(SignedEntry &entry);

private:
    struct Rename
    {
        QString outboxId;
        qint64 sequence = 0;
        QString oldId;
    };

    /// Not if it is of a copy of the device, which used the same numbers. True if that cannot be told.
    bool comesAfter(const Entry &entry, const Rename &rename) const;

    const ServerContext &m_context;
    QString m_tenantId;
    QList<Rename> m_renames;
    /// By an entry's id: the one before it.
    QHash<QString, QString> m_previousIds;
};

} // namespace evertill
