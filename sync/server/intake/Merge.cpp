#include "sync/server/intake/Merge.h"

#include "sync/protocol/WordDiff.h"

namespace evertill {

namespace {

FieldClash valuesOf(const Column &column, const Row &server, const Change &update)
{
    const QJsonValue wanted = column.canonical(update.row.value(column.name));
    return {column, update.old.contains(column.name) ? column.canonical(update.old.value(column.name)) : wanted,
            column.canonical(server.value(column.name)), wanted};
}

QJsonObject clashToJson(const FieldClash &clash)
{
    return {{"name", clash.column.name}, {"base", clash.base}, {"server", clash.server}, {"till", clash.device}};
}

/// Nothing sends it to review.
std::optional<QJsonValue> mergeByPolicy(const Table &table, const FieldClash &clash, const MergeTerms &terms)
{
    if (auto resolved = table.resolver ? table.resolver(clash) : std::nullopt)
        return resolved;
    if (clash.column.policy == MergePolicy::Latest) {
        if (const std::optional<bool> later = terms.isLater(clash.column.name))
            return *later ? clash.device : clash.server;
    } else if (clash.column.policy == MergePolicy::Text) {
        if (const auto text = mergeTexts(clash.base.toString(), clash.server.toString(), clash.device.toString()))
            return textOrNull(*text);
    }
    return std::nullopt;
}

void mergeField(const Table &table, const FieldClash &field, const MergeTerms &terms, bool staysDeleted,
                MergedRecord &merged)
{
    const Column &column = field.column;
    if (field.server == field.device) {
        merged.taken << column.name;
        return;
    }
    if (field.base == field.device && !terms.isSecondDecision)
        return;

    std::optional<QJsonValue> value;
    if (!terms.isSecondDecision && !staysDeleted)
        value = field.server == field.base ? field.device : mergeByPolicy(table, field, terms);
    if (!value || (isNull(*value) ? column.isRequired : !column.accepts(*value))) {
        merged.clashes.append(clashToJson(field));
    } else if (*value != field.server) {
        setField(merged.row, column.name, *value);
        merged.taken << column.name;
    }
}

} // namespace

MergedRecord mergeUpdate(const Table &table, const Row &server, const Change &update, const MergeTerms &terms)
{
    const FieldClash deletion = valuesOf(*table.column(deletedAt), server, update);
    const bool isGone = !isNull(deletion.server);
    const bool wantsGone = !isNull(deletion.device);
    const bool insists = update.old.contains(deletedAt) && isGone != wantsGone
                         && (terms.isSecondDecision || !wantsGone || isNull(deletion.base));
    const bool restores = insists && isGone && !isNull(deletion.base) && !terms.isSecondDecision;

    MergedRecord merged{server};
    QJsonArray unseen;
    for (const Column &column : table.columns) {
        if (column.isBookkeeping)
            continue;
        const FieldClash field = valuesOf(column, server, update);
        merged.metOtherEdits = merged.metOtherEdits || field.server != field.base;
        if (update.old.contains(column.name))
            mergeField(table, field, terms, isGone && !wantsGone && !restores, merged);
        else if (field.server != field.base)
            unseen.append(clashToJson(field));
    }

    if (isGone && wantsGone) {
        merged.clashes = {};
    } else if (restores
               || (insists && wantsGone && !terms.isSecondDecision && unseen.isEmpty() && merged.clashes.isEmpty())) {
        setField(merged.row, deletedAt.toString(), deletion.device);
        merged.taken << deletedAt.toString();
    } else if (insists || (isGone && !merged.clashes.isEmpty())) {
        // Edit against delete. Whoever decides must see the edits that the one who deleted had not.
        for (const auto &edit : wantsGone ? unseen : QJsonArray())
            merged.clashes.append(edit);
        merged.clashes.prepend(clashToJson(deletion));
    }
    return merged;
}

} // namespace evertill
