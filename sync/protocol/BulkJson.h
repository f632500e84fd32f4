#pragma once

#include "sync/protocol/TextRow.h"

#include <QJsonArray>

#include <memory>

namespace evertill {

/// A JSON object whose bulk is one array: the entries of a push or a pull, or the rows of a snapshot.
///
/// Qt's parser would take half of the time of a sync, so simdjson reads the plain items, which are nearly all. That
/// way never refuses anything: whatever is unusual or unfit is left to item(), and to the checks of a Row. Copies share
/// their data, and any thread may read one.
class BulkJson
{
public:
    struct PlainEntry
    {
        /// All but its "changes".
        QJsonObject fields;
        std::vector<TextRow> rows;
        bool hasChanges = false;
    };

    /// What is not a JSON object is an empty one, and not isObject().
    BulkJson(const QByteArray &text, const char *arrayName);
    BulkJson(const QJsonObject &object, const char *arrayName);

    bool isObject() const { return m_isObject; }
    /// All but the array.
    const QJsonObject &fields() const { return m_fields; }
    bool hasArray() const { return m_hasArray; }
    qsizetype size() const;

    QJsonValue item(qsizetype index) const;
    /// If that item is a plain row that passes Table::check().
    std::optional<TextRow> plainRow(qsizetype index, const Table &table) const;
    /// If each of that item's "changes", should it have any, has nothing but a synced "table", a plain "row" of it, and
    /// that "op" if one is given.
    std::optional<PlainEntry> plainEntry(qsizetype index, const Schema &schema, std::string_view operation = {}) const;

private:
    struct Parsed;

    bool readQuickly(const QByteArray &text, std::string_view arrayName);
    void take(QJsonObject object, const char *arrayName);

    /// Null if the items are in m_items.
    std::shared_ptr<const Parsed> m_parsed;
    QJsonArray m_items;
    QJsonObject m_fields;
    bool m_isObject = true;
    bool m_hasArray = false;
};

} // namespace evertill
