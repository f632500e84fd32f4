#pragma once

#include "sync/replica/database/Replica.h"

#include <QJsonArray>
#include <QSet>

namespace evertill {

// The rows that a replica holds and a snapshot did not have. They stay until the replica is level with the server,
// since the log may yet bring them. Then a fact is offered back to the server, since it may be the last copy. A record
// goes if it came from the server, and is queued again if it was made here.

void noteAbsence(Transaction &transaction, const Table &table, const QString &id);
/// Notes the table's rows that are not `present`, of those after the id `after` and up to `last`; or to the end, if
/// that is empty.
void noteAbsences(Transaction &transaction, const Table &table, const QString &after, const QString &last,
                  const QSet<QString> &present);

void forgetAbsence(Transaction &transaction, const QString &table, const QString &id);

bool hasAbsences(Transaction &transaction);

/// Some of the noted rows of one table.
struct Absences
{
    QString table;
    QStringList ids;
    /// The tables and ids of the other noted facts that go with these.
    QList<std::pair<QString, QString>> followers;

    static Absences next(Transaction &transaction, qsizetype count);

    // `unconfirmed` are the ids in the device's own entries that the server has not applied.

    /// Each fact with its parts, as POST /sync/offer takes them. It leaves out of `ids` those that find no room.
    QJsonArray offers(Transaction &transaction, const QSet<QString> &unconfirmed);
    /// Removes the rows that only the server could have vouched for, and the notes.
    void resolve(Transaction &transaction, const QSet<QString> &unconfirmed) const;
};

} // namespace evertill
