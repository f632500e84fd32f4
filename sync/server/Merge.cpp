#include "sync/server/Merge.h"

namespace evertill {

MergedRecord mergeUpdate(const Table &table, const Row &server, const Change &update)
{
    MergedRecord merged{server};
    for (const Column &column : table.columns) {
        if (column.isBookkeeping)
            continue;
        const QJsonValue held = server.value(column.name);
        const QJsonValue wanted = update.row.value(column.name);
        const bool changed = update.old.contains(column.name);
        const QJsonValue base = changed ? update.old.value(column.name) : wanted;

        const bool untouched = column.same(held, base);
        merged.metOtherEdits = merged.metOtherEdits || !untouched;
        if (!changed || column.same(held, wanted))
            continue;
        if (untouched)
            setField(merged.row, column.name, wanted);
        else
            merged.clashes.append(QJsonObject{{"name", column.name},
                                              {"base", column.canonical(base)},
                                              {"server", column.canonical(held)},
                                              {"till", column.canonical(wanted)}});
    }
    return merged;
}

} // namespace evertill
