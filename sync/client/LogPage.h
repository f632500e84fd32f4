#pragma once

#include "sync/client/ServerLink.h"
#include "sync/replica/inbox/Inbox.h"

#include <QSet>

namespace evertill {

/// A page of the change log, checked and made ready to store, so that a sale does not wait for that too.
class LogPage
{
public:
    /// Refuses a reply that is not the page after `cursor`.
    LogPage(const Schema &schema, qint64 cursor, const BulkJson &reply, const ServerLink &link);

    /// The server leaves out the facts that this device sent. A device restored from a backup may no longer have them.
    bool lacksNothing(Transaction &transaction) const;

    /// The log goes on after this page.
    bool leavesMore() const { return m_fields.value(u"more").toBool(); }
    bool isStored() const { return m_stored == m_entries.size(); }
    /// Stores an entry whole.
    void storeNext(Transaction &transaction);
    /// Must run before each commit.
    void notePlace(Transaction &transaction);

    /// The rows that were news to the replica.
    qint64 newRows() const { return m_newRows; }

private:
    struct Pulled
    {
        ArrivedRow arrived;
        bool isPurged = false;
    };
    struct Logged
    {
        QJsonObject fields;
        bool isSkipped = false;
        std::vector<Pulled> rows;
    };

    static Logged read(const Schema &schema, const BulkJson &reply, qsizetype index, const ServerLink &link);

    QJsonObject m_fields;
    std::vector<Logged> m_entries;
    size_t m_stored = 0;
    Inbox m_inbox;
    QString m_newestStamp;
    qint64 m_newRows = 0;
};

/// Has the device's clock follow a stamp from the server, if that is well formed and later.
void observeStamp(LocalMeta &meta, const QString &stamp);

} // namespace evertill
