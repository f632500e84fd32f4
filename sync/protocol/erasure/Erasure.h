#pragma once

#include "sync/protocol/Schema.h"

#include <QJsonArray>
#include <QSet>

namespace evertill {

// To erase a person is to store a fact that names their id. The server and each device then blank that person's
// records, and every copy of those that they have kept: in the log, in conflicts and in entries. The fact is kept for
// ever, so what a late or restored device still writes about them is blanked too. The records stay as shells, since
// facts name them.

/// What a required text becomes.
constexpr auto erasedText = "***";

/// The id by which that row would be erased: a person's record, a conflict about one, or an erasure. Otherwise empty.
QString erasureSubjectOf(const Schema &schema, const Table &table, const Row &row);
/// Everything in `text` that looks like an id.
QSet<QString> idsIn(const QString &text);

/// That row with nothing left of those people. A row that is not about any of them is given back as it is.
Row withoutErased(const Schema &schema, const Table &table, Row row, const QSet<QString> &subjectIds);
/// The same for the changes of an outbox entry or of a log entry.
QJsonArray withoutErased(const Schema &schema, QJsonArray changes, const QSet<QString> &subjectIds);
/// The same for an outbox entry, as text.
QByteArray entryWithoutErased(const Schema &schema, const QByteArray &body, const QSet<QString> &subjectIds);

/// The tables whose rows can name a person, each with SQL for the text in which that person's id then is.
QList<std::pair<const Table *, QString>> tablesNamingPeople(const Schema &schema);

} // namespace evertill
