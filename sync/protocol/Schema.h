#pragma once

#include "sync/protocol/Result.h"

#include <QJsonObject>
#include <QStringList>

#include <vector>

// One description of a table drives a device's database, the server's, and the checks on the wire. Both databases
// add whatever tables, columns and indexes the description has and they lack.

namespace evertill {

/// A row as it travels: column name to value, with nulls left out. Decimals are strings.
using Row = QJsonObject;

enum class ColumnType {
    Id,       ///< A UUID.
    Text,     ///< Short enough to index.
    LongText, ///< Prose.
    Integer,
    Decimal, ///< Exact, with at most Column::scale decimals.
    Boolean,
    Timestamp, ///< As formatInstant() writes it.
    Day,       ///< "YYYY-MM-DD", in no time zone.
    Json,      ///< An array or an object.
};

struct Column
{
    QString name;
    ColumnType type = ColumnType::Text;
    int scale = 0;
    /// The table that an Id names. Never enforced: a missing record must not refuse a fact.
    QString references;
    bool isRequired = false;
    bool isSearchable = false;
    /// Kept by the engine, and never merged.
    bool isBookkeeping = false;

    Column required() const;
    /// Its words go into the device's search index.
    Column searchable() const;

    /// Whether `value`, which is not null, suits the type.
    bool accepts(const QJsonValue &value) const;
    /// The one spelling of an accepted value: "1.5" for "1.50", and null for absent.
    QJsonValue canonical(const QJsonValue &value) const;
    bool same(const QJsonValue &left, const QJsonValue &right) const { return canonical(left) == canonical(right); }
};

Column reference(const QString &name, const QString &table);
Column decimal(const QString &name, int scale);

enum class TableKind {
    Fact,    ///< Only ever inserted.
    Record,  ///< Edited, merged by field, and deleted softly.
    Derived, ///< Sums over a fact table, which only the server writes.
};

enum class Scope {
    Tenant, ///< Every device of the tenant holds the rows.
    Store,  ///< Only the devices of the store in the row's `store_id`.
    Device, ///< Never leaves the device. Its `id` is any text, and its rows are simply put and erased.
};

/// A derived table holds the sum of `source.amount` for each value of `keys`, in its own column `total`.
struct Derivation
{
    QString source;
    QString amount;
    QStringList keys;
    QString total;

    /// The id of the derived row that `fact` counts towards: its keys, joined by "/".
    QString rowId(const Row &fact) const;
};

/// Something that the server looks for once it has stored new facts. It refuses nothing: each find becomes a row of
/// `sync_flags`, for a person to look at.
struct Watch
{
    QString kind;
    /// Only the facts that have this column are looked at.
    QString column;
    /// For PostgreSQL. $1 is the tenant, $2 the store, and $3 an array of the column's values. Each row of the result
    /// is a flag: the id of what it is about, and its details as JSON.
    QString query;
};

struct Table
{
    QString name;
    TableKind kind = TableKind::Record;
    Scope scope = Scope::Tenant;
    /// Schema adds `id`, `store_id` for store scope, and the bookkeeping columns of the kind.
    std::vector<Column> columns;
    /// On a device, text in an index is ordered without regard to ASCII case.
    QList<QStringList> indexes;
    Derivation derivation;
    /// Devices may not insert rows.
    bool madeByServer = false;
    std::vector<Watch> watches;

    const Column *column(QStringView columnName) const;
    bool isSynced() const { return scope != Scope::Device; }
    bool isVersioned() const { return isSynced() && kind != TableKind::Fact; }
    bool hasSearch() const;

    /// What a reader makes of a column that its description lacks.
    enum class Unknown { Refuse, Ignore };
    Result<> check(const Row &row, Unknown unknown = Unknown::Refuse) const;
};

class Schema
{
public:
    /// Raise `version` with every change to a synced table. A new device fetches the tables in the order given.
    Schema(int version, std::vector<Table> tables);

    int version() const { return m_version; }
    /// Changes whenever the databases would need to.
    const QString &hash() const { return m_hash; }
    /// Changes whenever a synced table or column does.
    const QString &syncedHash() const { return m_syncedHash; }

    const std::vector<Table> &tables() const { return m_tables; }
    const Table *find(QStringView name) const;
    /// For names written in the code.
    const Table &table(QStringView name) const;

private:
    int m_version;
    std::vector<Table> m_tables;
    QString m_hash;
    QString m_syncedHash;
};

/// The engine's own synced tables, present in every schema.
constexpr QStringView conflictsTable = u"sync_conflicts";
constexpr QStringView flagsTable = u"sync_flags";

/// A table's or column's name as both databases read it.
inline QString quoted(const QString &name)
{
    return u'"' + name + u'"';
}

inline bool isNull(const QJsonValue &value)
{
    return value.isNull() || value.isUndefined();
}

inline QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

/// Sets a field, leaving a null out.
void setField(Row &row, const QString &name, const QJsonValue &value);

} // namespace evertill
