#include "sync/server/intake/ReturnedDecision.h"

namespace evertill {

Row ReturnedDecision::rowFor(Row decided, const Entry &entry, Stamp stamp)
{
    // From the entry's own changes, which Authority has allowed, and not from what the conflict says of them.
    Row values;
    for (const Change &change : entry.changes) {
        if (change.table != decided.value(u"table_name") || change.row.value(u"id") != decided.value(u"row_id"))
            continue;
        for (const QString &field : change.old.keys())
            values.insert(field, change.row.contains(field) ? change.row.value(field) : QJsonValue());
    }
    QJsonObject authors = decided.value(u"authors").toObject();
    authors.insert(u"returned", QJsonObject{{"stamp", stamp.toString()}, {"values", values}});
    decided.insert(u"authors", authors);
    return decided;
}

std::optional<ReturnedDecision> ReturnedDecision::in(const Row &conflict)
{
    const QJsonValue returned = conflict.value(u"authors")[u"returned"];
    if (!returned.isObject())
        return std::nullopt;
    ReturnedDecision decision;
    decision.m_conflict = conflict;
    decision.m_stamp = Stamp::parse(returned[u"stamp"].toString()).value_or(Stamp());
    decision.m_values = returned[u"values"].toObject();
    return decision;
}

ReturnedDecision::Sides ReturnedDecision::sidesOf(const Column &column) const
{
    // A till that was half way through a snapshot may have shown its manager another value than the conflict names.
    const QJsonArray shown = m_conflict.value(u"resolution")[u"fields"].toArray();
    for (const auto &item : shown.isEmpty() ? m_conflict.value(u"fields").toArray() : shown) {
        const QJsonObject field = item.toObject();
        const auto digest = [&](const QJsonValue &value) {
            return isNull(value) || column.accepts(value) ? valueDigest(column, value) : QString();
        };
        if (field.value(u"name") == column.name)
            return {digest(field.value(u"base")), digest(field.value(u"server")), digest(field.value(u"till")),
                    m_values.contains(column.name) ? digest(m_values.value(column.name)) : QString()};
    }
    return {};
}

/// A later stamp alone may come of a clock that was ahead, on the very edit that was rejected.
bool ReturnedDecision::isFollowedBy(const Sides &sides, const FieldEdit &last) const
{
    return last.stamp > m_stamp && (last.base != sides.base || last.base == sides.chosen);
}

bool ReturnedDecision::overrules(const Column &column, const QJsonValue &held, const FieldEdit &last) const
{
    const Sides sides = sidesOf(column);
    const QString digest = valueDigest(column, held);
    return !m_conflict.contains(u"other_id") && !sides.chosen.isEmpty() && digest != sides.chosen && sides.has(digest)
           && !isFollowedBy(sides, last);
}

bool ReturnedDecision::answers(const Column &column, const QJsonValue &clash, const QJsonValue &held,
                               const FieldEdit &last) const
{
    const Sides sides = sidesOf(column);
    const QString wanted = valueDigest(column, clash[u"till"]);
    if (sides.chosen.isEmpty())
        return isDeleted(m_values) && sides.has(wanted);
    // An edit that started from the decision has only come too early.
    if (wanted != sides.chosen && sides.chosen != sides.base && valueDigest(column, clash[u"base"]) == sides.chosen)
        return false;
    const bool isRejected = wanted != sides.chosen && (wanted == sides.server || wanted == sides.till);
    // Until then the record may need that edit, to catch up with where the decision began.
    const bool hasTakenEffect =
        valueDigest(column, held) == sides.chosen || last.base == sides.chosen || isFollowedBy(sides, last);
    return isRejected || (hasTakenEffect && (wanted == sides.chosen || wanted == sides.base));
}

bool ReturnedDecision::concerns(const Row &open) const
{
    return !isDecided(open) && !open.contains(u"other_id") && !m_conflict.contains(u"other_id")
           && (!open.contains(u"decided_twice") || m_conflict.contains(u"decided_twice"));
}

} // namespace evertill
