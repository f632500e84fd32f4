#pragma once

#include "sync/client/ServerLink.h"
#include "sync/replica/inbox/KeptData.h"

#include <QSet>

#include <optional>

namespace evertill {

class LogPage;
class SnapshotPage;

/// Brings the server's rows into the replica: from a snapshot at first, then from the change log. Rows and the
/// place reached always commit together, so it resumes wherever it was stopped.
class Puller
{
public:
    struct Page
    {
        qint64 rows = 0; ///< That were news to the replica.
        /// Of a snapshot, news or not.
        qint64 checked = 0;
        bool more = false;
        bool cursorMoved = false;
    };

    Puller(Replica &replica, const ServerLink &link) : m_replica(replica), m_link(link) {}

    /// Only call this when every entry that was ever sent has settled; UnconfirmedSums.h says why.
    /// With `waitEnd`, a device that is level waits at the server for news, until that is raised.
    /// A replica that works alone takes a whole snapshot, or all of the log, as one page, and tells `meanwhile` how
    /// many rows have come.
    Result<Page> pullPage(const KeptData &wanted, const StopFlag *waitEnd,
                          const std::function<void(qint64)> &meanwhile = {});
    /// What an earlier schema skipped lies behind the cursor, so a wider one does, as one with no cursor does.
    static bool needsSnapshot(Transaction &transaction);

    /// Tells the server how far the replica has read, unless it has been told that, or has been told lately.
    Result<> acknowledge();

private:
    struct Place;

    /// For a page that has just come. If so, it may count an entry that this device still counts itself.
    bool mustPushFirst() const;
    Page startSnapshot(const Place &place, const KeptData &wanted);
    Page changeKeptData(const Place &place, const KeptData &wanted);
    Page snapshotPage(const Place &place, const std::function<void(qint64)> &meanwhile);
    Result<BulkJson> fetchSnapshot(const Place &place) const;
    SnapshotPage readSnapshot(const Place &place, const BulkJson &reply) const;
    /// Until `next` gives none.
    Result<Page> storeSnapshot(const std::function<std::optional<SnapshotPage>()> &next);
    Page streamSnapshot(Place place, SnapshotPage page, const std::function<void(qint64)> &meanwhile);
    Page logPage(const Place &place, const StopFlag *waitEnd, const std::function<void(qint64)> &meanwhile);
    Page storeLog(const Place &place, LogPage page, const std::function<void(qint64)> &meanwhile);
    /// The page after the cursor. Nothing if it needs more than storing, which is left to logPage(). Only the
    /// server's failures are its result. The database's are thrown, since one may have ended the transaction.
    Result<std::optional<LogPage>> followingPage(Transaction &transaction, Place place) const;
    /// A read, with what the server needs to check that it and the device still share their history.
    Result<BulkJson> fetch(const Place &place, const QString &route, QUrlQuery query, const char *arrayName,
                           const StopFlag *waitEnd = nullptr) const;
    /// Says whether the reply's tables were others than those known, in which case it must not be applied.
    bool learnTablesOf(const Place &place, const QJsonObject &reply);
    /// Gives their hash.
    QString learnTables();
    BulkJson fetchLog(const Place &place, bool skipOwn, const StopFlag *waitEnd) const;

    Replica &m_replica;
    const ServerLink &m_link;
    /// The first acknowledgement is always sent, since it says what this release can do.
    qint64 m_acknowledged = -1;
    std::optional<std::chrono::milliseconds> m_acknowledgedAt;
};

} // namespace evertill
