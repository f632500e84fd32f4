#pragma once

#include "models/shop/common/ShopProfile.h"
#include "models/shop/staff/SignIn.h"

namespace evertill {

/// Who made a change, where and when. Any of it may be unknown.
struct Author
{
    QString staff;
    QString till;
    Instant at;
};

struct ConflictField
{
    QString name;
    /// Before either change.
    QJsonValue base;
    /// In an open conflict, what the record holds now.
    QJsonValue server;
    /// What came second, and was not applied.
    QJsonValue till;
    Author serverAuthor;
};

struct Decision
{
    /// "server", "till", "mixed", "merged", "separate"; or "withdrawn", if nothing was left to decide.
    QString kept;
    /// By field.
    Row values;
    Author author;
};

/// Changes from two tills that cannot both stand.
struct Conflict
{
    enum class Kind {
        Edit,
        /// One side deleted the record; `deleted_at` is the first field.
        Deletion,
        /// Two products. The first field is what they share, and the rest are where they differ.
        SameSku,
        SameBarcode,
    };

    QString id;
    Kind kind = Kind::Edit;
    QString table;
    QString rowId;
    /// The record's name.
    QString subject;
    QList<ConflictField> fields;
    Author tillAuthor;
    bool decidedTwice = false;
    /// For two products: the one that came first, and the other.
    QString serverProductId;
    QString tillProductId;
    /// Later edits have left nothing to choose.
    bool isMoot = false;
    std::optional<Decision> decision;

    bool isDuplicate() const { return kind == Kind::SameSku || kind == Kind::SameBarcode; }
};

std::optional<Conflict> findConflict(Transaction &transaction, const QString &id);
/// Oldest first.
QStringList openConflictIds(Transaction &transaction);
/// Latest decision first.
QStringList decidedConflictIds(Transaction &transaction, qsizetype count);

} // namespace evertill
