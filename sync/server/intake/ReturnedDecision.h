#pragma once

#include "sync/protocol/Entry.h"
#include "sync/server/intake/RecordSet.h"

namespace evertill {

/// A manager's decision on a conflict that a restored server has lost. The edits that clashed come back before it or
/// after it, in any order, so it is kept and held against each of them. It is stored as the decided conflict, whose
/// `authors` have "returned": the "stamp" of its entry, and the "values" that this gave the record.
class ReturnedDecision
{
public:
    /// The row to store. `decided` is the conflict as `entry` has it.
    static Row rowFor(Row decided, const Entry &entry, Stamp stamp);
    /// Nothing for any other conflict.
    static std::optional<ReturnedDecision> in(const Row &conflict);

    Stamp stamp() const { return m_stamp; }
    const Row &values() const { return m_values; }

    /// Whether the field holds a value that this has rejected, and not by an edit that came after it.
    bool overrules(const Column &column, const QJsonValue &held, const FieldEdit &last) const;
    /// Whether `clash`, an item of another conflict's `fields`, only asks again what this has answered.
    bool answers(const Column &column, const QJsonValue &clash, const QJsonValue &held, const FieldEdit &last) const;
    /// Whether it can be the answer to anything in that conflict.
    bool concerns(const Row &open) const;

private:
    /// The digests of a field's values. All are empty if it was not in the conflict.
    struct Sides
    {
        QString base;
        QString server;
        QString till;
        /// Empty too if the record was left deleted.
        QString chosen;

        bool has(const QString &digest) const { return digest == base || digest == server || digest == till; }
    };

    Sides sidesOf(const Column &column) const;
    bool isFollowedBy(const Sides &sides, const FieldEdit &last) const;

    Row m_conflict;
    Stamp m_stamp;
    Row m_values;
};

} // namespace evertill
