#include "sync/replica/inbox/ArrivedRow.h"

#include "sync/replica/database/SearchIndex.h"

namespace evertill {

ArrivedRow::ArrivedRow(TextRow given) : row(std::move(given))
{
    const Table &table = row.table();
    if (!table.hasSearch() || row.has(deletedAt))
        return;
    std::string text;
    for (size_t place = 0; place < table.columns.size(); ++place) {
        if (table.columns[place].isSearchable)
            text.append(row.text(place)).append(" ");
    }
    words = SearchIndex::wordsOf(table, QString::fromStdString(text)).toStdString();
}

Result<ArrivedRow> ArrivedRow::check(const Table &table, const QJsonValue &json)
{
    const Row fields = table.inOwnNames(json.toObject());
    if (const Result<> fits = table.check(fields, Table::Unknown::Ignore); !fits)
        return failure(fits.error());
    return ArrivedRow(TextRow(table, fields));
}

} // namespace evertill
