#pragma once

#include "sync/protocol/Schema.h"
#include "sync/protocol/Stamp.h"

#include <QJsonArray>

namespace evertill {

/// Every reply of the server carries this as "protocol". Adding fields or routes does not raise it.
constexpr int protocolVersion = 1;

/// One row, inserted or updated.
struct Change
{
    enum class Operation { Insert, Update };

    QString table;
    Operation operation = Operation::Insert;
    /// The whole row as it now is.
    Row row;
    /// For an update: what each changed field held before, nulls included. Its keys say which fields changed. One that
    /// is here with the value that it still has was chosen to stay so. `deleted_at` here deletes or restores the
    /// record.
    Row old;
    /// For the insert of a record: an entry that its device has since lost may have brought it already.
    bool mayRepeat = false;

    QJsonObject toJson() const;
    /// In the names that `schema` has for its table and columns. It checks nothing.
    static Change fromJson(const QJsonObject &json, const Schema &schema);
    bool sets(QStringView field) const { return operation == Operation::Insert || old.contains(field); }
};

/// One local transaction, which the server applies whole or not at all.
struct Entry
{
    QString outboxId;
    qint64 sequence = 0;
    /// The outbox id of the entry before this one. Two entries with one predecessor reveal a cloned device.
    QString previousId;
    QString staffId;
    Stamp stamp;
    int schemaVersion = 0;
    /// Empty only in one that says "withdrawn": a rejected entry that has been dealt with, and is sent again just to
    /// keep its place.
    QList<Change> changes;
    /// Its device has found the server restored, so it may arrive before the entries that it once followed.
    bool isResent = false;

    QJsonObject toJson() const;
    /// Carries the changes over from the entry's version, and checks the form and every row against `schema`.
    static Result<Entry> fromJson(const QJsonObject &json, const Schema &schema);
    /// The same for all but the changes.
    static Result<Entry> headFromJson(const QJsonObject &json);
};

/// The server's answer to one entry. A repeat of the entry gets the same answer for ever.
struct Verdict
{
    /// In order of how much they ask of a person.
    enum class Outcome {
        Applied,  ///< Stored as sent.
        Merged,   ///< Stored beside another device's edits to the same record.
        Conflict, ///< Stored, but for fields that clashed, which now wait in `sync_conflicts`.
        Rejected, ///< Not applied; kept whole for a person to look at.
    };

    QString outboxId;
    Outcome outcome = Outcome::Applied;
    /// Its place in the change log; 0 if rejected.
    qint64 changeId = 0;
    /// Why it was rejected: "invalid", "duplicate_id" or "denied".
    QString reason;
    QString message;

    static Verdict rejected(const QString &outboxId, const Error &cause);

    QJsonObject toJson() const;
    static std::optional<Verdict> fromJson(const QJsonObject &json);
};

QString outcomeName(Verdict::Outcome outcome);
std::optional<Verdict::Outcome> parseOutcome(const QString &name);

/// How an error travels: its "error" name in a reply's body, and the HTTP status.
struct WireError
{
    ErrorCode code;
    const char *name;
    int status;
};
WireError wireError(ErrorCode code);
std::optional<ErrorCode> parseWireError(const QString &name);

/// Compact JSON of an array or an object.
QByteArray toJsonText(const QJsonValue &value);
/// The array or object in `text`; null if there is none.
QJsonValue fromJsonText(const QByteArray &text);

/// For the Content-Encoding "deflate".
QByteArray deflated(const QByteArray &bytes);

/// Without parsing it, which can take many times its size in memory.
Result<> checkJsonSize(QByteArrayView text, int deepest, qsizetype mostValues);

} // namespace evertill
