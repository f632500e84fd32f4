#pragma once

#include "sync/client/ServerLink.h"
#include "sync/replica/inbox/Inbox.h"

#include <QSet>

namespace evertill {

/// A page of a snapshot, checked and made ready to store. Making one needs no database, so the next can be made while
/// another thread stores this.
class SnapshotPage
{
public:
    struct Place
    {
        /// Those that are still to come, the one in hand first.
        QStringList tables;
        /// The last id that has come of that one.
        QString after;
        /// The cursor's, followed by the horizon of the last page.
        QString mark;
    };

    /// Refuses a reply that is not the page at `place`. Nothing is absent from a snapshot of an empty log but what a
    /// founder has just sent, so that one `findsAbsences` in vain.
    SnapshotPage(const Table &table, Place place, const BulkJson &reply, const ServerLink &link, bool findsAbsences);

    const Table &table() const { return *m_table; }
    qsizetype size() const { return qsizetype(m_rows->size()); }
    bool opensLargeTable() const { return m_place.after.isEmpty() && m_stored == 0 && m_tableGoesOn; }
    /// Of the page that follows.
    Place nextPlace() const { return placeAfter(size()); }

    /// Gives whether that row was news to the replica.
    bool storeNext(Transaction &transaction);
    bool isStored() const { return m_stored == size(); }
    /// Must run before each commit.
    void notePlace(Transaction &transaction);

private:
    QString idAt(qsizetype index) const;
    Place placeAfter(qsizetype count) const;

    const Table *m_table;
    Place m_place;
    QString m_nextMark;
    /// Copies share them.
    std::shared_ptr<std::vector<ArrivedRow>> m_rows = std::make_shared<std::vector<ArrivedRow>>();
    bool m_tableGoesOn;
    bool m_findsAbsences;
    Inbox m_inbox{Inbox::Source::Snapshot};
    qsizetype m_stored = 0;
    qsizetype m_noted = 0;
};

} // namespace evertill
