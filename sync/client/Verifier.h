#pragma once

#include "sync/client/ServerLink.h"

#include <QSet>

namespace evertill {

struct TableCheck
{
    QString table;
    qint64 rows = 0;
    /// Rows that the replica lacks, has in another form, or should not have.
    qint64 wrong = 0;
    qint64 mended = 0;
    /// Facts, and records made here, that the server lacks though no entry waits to bring them. They are never removed.
    qint64 onlyHere = 0;
    /// For a table that is not compared with the server's: what was found, as a sentence.
    QString finding;
};

struct Verification
{
    QList<TableCheck> tables;
    /// Entries that the server has not applied: unsent, or rejected.
    qint64 unsent = 0;
    /// The server has changes that the device has not fetched.
    bool isBehind = false;
    bool hasRepaired = false;

    /// Nothing is wrong that a sync would not put right.
    bool isSound() const;
    bool matches() const { return isSound() && unsent == 0 && !isBehind; }
    /// In sentences.
    QString describe() const;
};

/// Compares the replica with the server as of its cursor, by the checksums of ranges of rows, and row by row where
/// those differ. The rows of the device's own unconfirmed work are left alone. It must not run beside a SyncCycle.
class Verifier
{
public:
    enum class Mode { Compare, Repair };

    Verifier(Replica &replica, const ServerLink &link, Mode mode) : m_replica(replica), m_link(link), m_mode(mode) {}

    Result<Verification> run();

private:
    /// The ids after `after`, up to `last`; or to the end if that is empty.
    struct Range
    {
        QString after;
        QString last;
    };

    TableCheck checkTable(const Table &table);
    QUrlQuery queryFor(const Table &table, const QString &after) const;
    QList<Row> ownRows(Transaction &transaction, const Table &table, const Range &range) const;
    QMap<QString, Row> serverRows(const Table &table, const Range &range) const;
    void compare(Transaction &transaction, const Table &table, const Range &range, QMap<QString, Row> theirs,
                 TableCheck &check);
    bool isBehind(const QStringList &tables) const;

    Replica &m_replica;
    const ServerLink &m_link;
    Mode m_mode;
    qint64 m_cursor = 0;
    QString m_mark;
    QString m_since;
    QSet<QString> m_ownIds;
    qint64 m_ownIdsThrough = 0;
    /// The rows that it shows for other devices count as its own, up to that entry.
    qint64 m_carriedThrough = 0;
};

} // namespace evertill
