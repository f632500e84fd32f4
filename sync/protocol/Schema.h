#pragma once

#include "sync/protocol/Action.h"
#include "sync/protocol/Result.h"
#include "sync/protocol/Role.h"

#include <QJsonObject>
#include <QMap>
#include <QStringList>

#include <functional>
#include <optional>
#include <vector>

// One description of a table drives a device's database, the server's, and the checks on the wire. Both databases
// add whatever tables, columns and indexes the description has and they lack.

namespace evertill {

/// A row as it travels: column name to value, with nulls left out. Decimals are strings.
using Row = QJsonObject;
class TextRow;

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
    File,      ///< The fileHash() of a file, which travels apart from the row.
};

/// What becomes of a field that two devices have changed differently.
enum class MergePolicy {
    Review, ///< The server's value stands, and a conflict keeps the other.
    Latest, ///< The higher stamp wins, then the higher device id.
    Text,   ///< Changes to different words both stand. Those that overlap go to review.
};

struct Column
{
    QString name;
    ColumnType type = ColumnType::Text;
    int scale = 0;
    /// The table that an Id, or a Json array of them, names. Never enforced on a device's entry: a missing record must
    /// not refuse a fact.
    QString references;
    bool isRequired = false;
    bool isSearchable = false;
    bool isSearchedByEnd = false;
    /// Kept by the engine, and never merged.
    bool isBookkeeping = false;
    bool isUnique = false;
    bool isOwner = false;
    bool isSparse = false;
    bool isKeeper = false;
    MergePolicy policy = MergePolicy::Review;
    /// Oldest first. They stay good on the wire, so none may ever be used for another column.
    QStringList formerNames;
    /// For people. Only a column that a tenant has added has one.
    QString label;
    /// For a record: the least role that may set it, if that is above its table's.
    Role writer = Role::Nobody;

    Column formerly(const QString &formerName) const;

    Column required() const;
    Column writtenBy(Role least) const;
    /// Two live records with the same text here both stand, and go to review. The table should index it.
    Column unique() const;
    /// A reference to the record that this one is deleted with, and comes back with. The table should index it.
    Column owner() const;
    /// Nearly always null, and never looked up by being so.
    Column sparse() const;
    /// A reference to a dated fact. A device holds this row for as long as it holds that one, whatever its own date.
    Column keeper() const;
    Column mergedBy(MergePolicy chosen) const;
    /// Its words go into the device's search index.
    Column searchable() const;
    /// Its last digits go into that index instead. It must be the only searchable column of its table.
    Column searchableByEnd() const;

    /// Whether `value`, which is not null, suits the type.
    bool accepts(const QJsonValue &value) const;
    bool acceptsText(QStringView text) const;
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
    static QString rowIdOf(const QStringList &keyValues) { return keyValues.join(u'/'); }
};

/// Something that the server looks for once it has stored a push. It refuses nothing: it adds rows, such as a flag for
/// a person to look at.
struct Watch
{
    /// Only the written rows that have this column are looked at.
    QString column;
    /// The table that gets the new rows.
    QString target;
    /// For PostgreSQL. $1 is the tenant, $2 an array of the column's values, and $3 the time. It gives each new row as
    /// JSON, with any `store_id` and without its `id`.
    QString query;
    /// If given, $4 is the earliest time that those rows have in this column.
    QString timeColumn;
    /// It is planned only once, so it must leave the planner no poor choice, whatever the statistics say.
    bool isFrequent = false;
    /// It is only given the values that are a key of a derived row which the push has left below zero.
    bool onlyBelowZero = false;
    /// If given, only the rows that pass it are looked at.
    std::function<bool(const TextRow &)> looksAt;
    /// If given, a condition on $1, $3 and $4 without which `query` finds nothing. Only starting a large query takes
    /// longer than storing a sale's row, so this is asked first. It is planned only once.
    QString onlyIf;
};

/// A field of a record as it was, as the server has it, and as a device wants it.
struct FieldClash
{
    const Column &column;
    QJsonValue base;
    QJsonValue server;
    QJsonValue device;
};

/// What a device needs to know of a table to rebuild its damaged database.
struct Rebuilding
{
    /// The application's word for an outbox entry that holds such rows.
    QString entryKind;
    /// For a fact with parts: an SQL condition, in a device's dialect, for the rows that lack some.
    QString incompleteWhere;
    /// Nothing else is of use without a row of it.
    bool isEssential = false;
};

struct Table
{
    QString name;
    TableKind kind = TableKind::Record;
    Scope scope = Scope::Tenant;
    /// Schema adds `id`, `store_id` for store scope, and the bookkeeping columns of the kind.
    std::vector<Column> columns;
    /// On a device, text in an index is ordered without regard to ASCII case.
    /// One whose first column is sparse() leaves out the rows where that is null.
    QList<QStringList> indexes;
    /// If given, the server has these instead. There, one with any sparse() column leaves out that column's nulls.
    std::optional<QList<QStringList>> serverIndexes;
    Derivation derivation;
    /// Devices may not insert rows.
    bool madeByServer = false;
    /// A new record's id is made from what it says, so two devices may insert the same one. That is then an edit.
    bool hasNaturalIds = false;
    /// The column in which a deleted record names the one that takes over what it owns.
    QString successor;
    std::vector<Watch> watches;
    /// Asked before a column's policy. It gives the value that stands, or nothing to leave that to the policy.
    std::function<std::optional<QJsonValue>(const FieldClash &)> resolver;
    /// For facts that a device holds only while they are recent: the column with their day or time; or, for the parts
    /// of another fact, the reference to that.
    QString datedBy;
    /// A rejected entry with a row of this table cannot be dismissed.
    bool holdsMoney = false;
    /// The least role that may write it. A fact's `staff_id`, if it has one, must be its entry's too.
    Role writer = Role::Cashier;
    /// Whether that row takes a manager: its entry's own person, or one that the entry names in an `approved_by`.
    std::function<bool(const TextRow &)> needsManager;
    /// For facts: a column that may only name a row of the same entry.
    QString partOf;
    /// Changed by routes of the server's own. Only the history that a founding device brings may hold changes to it.
    bool isOnlineOnly = false;
    /// For rows that the whole tenant reads: a column that must name the store of the device that writes them.
    QString ownStore;
    /// API keys cannot read it.
    bool isHiddenFromKeys = false;
    /// What a key that is limited must have among its scopes to read it. Empty for a table that a tenant has added.
    QString keyScope;
    /// For records that describe a person: the column with the id by which that person is erased. See Erasure.h.
    QString erasedWith;
    /// Set if API keys may write it. It completes such a row, and throws a Refusal if that breaks a rule.
    std::function<void(Row &, const QString &now)> admitFromKey;
    /// For facts: whether a Watch made that row. A restored server makes those anew, so no device offers them back.
    std::function<bool(const Row &)> isOfWatch;
    /// As a column's.
    QStringList formerNames;
    Rebuilding rebuilding;

    /// By any name that it has had.
    const Column *column(QStringView columnName) const;
    /// With each field under this description's name for its column.
    Row inOwnNames(Row row) const;
    /// For facts: the reference to the whole that a row is a part of. Null if it stands by itself.
    const Column *wholeColumn() const;
    /// Null if it has none.
    const Column *ownerColumn() const;
    bool isSynced() const { return scope != Scope::Device; }
    bool isVersioned() const { return isSynced() && kind != TableKind::Fact; }
    bool hasSearch() const;
    bool isSearchedByEnd() const;

    /// What a reader makes of a column that its description lacks.
    enum class Unknown { Refuse, Ignore };
    Result<> check(const Row &row, Unknown unknown = Unknown::Refuse) const;
    /// What check() says of a value that does not suit its column, and of a column that there is not.
    Error misfitOf(const Column &column) const;
    Error lackOf(const QString &columnName) const;
};

struct Change;

/// What a version of a schema has changed, beyond additions and names.
struct SchemaStep
{
    int version = 0;
    /// The server runs it on each change of an entry from an earlier version. A Refusal rejects the entry.
    std::function<void(Change &)> carryOver;
};

/// Records that each hold a value for another record's column of the same name. When one is due, the server copies
/// its value there, and deletes it.
struct Schedule
{
    QString table;
    QString referenceColumn;
    QString valueColumn;
    /// Conditions for PostgreSQL, which must both hold. $1 is now. In the second, $2 is the tenant.
    QString isSoon;
    QString isDue;
    /// In which they are copied.
    QString order;
};

/// A parameter by which an API key finds rows of one table, and with them the rows that refer to those.
struct LookUp
{
    QString parameter;
    QString table;
    /// For PostgreSQL, giving ids. $1 is the tenant, and $2 an array of what `spellings` gives.
    QString query;
    std::function<QStringList(const QString &)> spellings;
};

/// What an application asks of its devices and their people, beyond what its tables say.
struct Conduct
{
    /// What a device of this release can do. It tells its server.
    QStringList abilities;
    /// The facts that an entry's `permission_set_id` may name.
    QString permissionsTable;
    /// Whether a person of one role, with the approval of another, may make those facts. The row is the set that they
    /// name, and empty for none. Facts that ask for no permission are permitted to Nobody too.
    std::function<bool(const std::vector<TextRow> &facts, const Row &permissionSet, Role maker, Role approver)> permits;
    QList<Schedule> schedules;
    QList<Action> actions;
    QList<LookUp> lookUps;
    /// Facts with a `subject_id` and an `erased_at`.
    QString erasuresTable;
};

class Schema
{
public:
    /// Raise `version` with every change to a synced table. A new device fetches the tables in the order given.
    /// `reports` are queries for PostgreSQL that managers may run by name. $1 is the tenant, and they give the rest,
    /// of which the last is a store's id or null.
    Schema(int version, std::vector<Table> tables, QMap<QString, QString> reports = {},
           std::vector<SchemaStep> steps = {});

    /// The same with those tables, whole, in the place of its own.
    Schema withTables(std::vector<Table> tables) const;
    Schema withConduct(Conduct conduct) const;
    const Conduct &conduct() const { return m_conduct; }
    const std::vector<SchemaStep> &steps() const { return m_steps; }

    int version() const { return m_version; }
    /// Changes whenever the databases would need to.
    const QString &hash() const { return m_hash; }
    /// Changes whenever a synced table or column does.
    const QString &syncedHash() const { return m_syncedHash; }

    const std::vector<Table> &tables() const { return m_tables; }
    /// By any name that it has had.
    const Table *find(QStringView name) const;
    /// For names written in the code.
    const Table &table(QStringView name) const;
    QStringList syncedNames() const;
    /// Those that a key can be limited to.
    QStringList keyScopes() const;
    /// Empty if there is none.
    QString report(const QString &name) const { return m_reports.value(name); }
    QList<const Table *> ownedBy(const Table &owner) const;
    /// The tables that are dated by a reference to `whole`.
    QList<const Table *> partsOf(const Table &whole) const;
    /// SQL for both databases: that the date of a row of `dated` passes `test`, such as ">= ?". `narrowing` is a
    /// further condition for the look-up of a part's whole.
    QString dateCondition(const Table &dated, const QString &test, const QString &narrowing = "1") const;
    /// The same, or that the date of one of its keepers does.
    QString keptCondition(const Table &dated, const QString &test, const QString &narrowing) const;

private:
    void computeHashes();

    int m_version;
    std::vector<Table> m_tables;
    QMap<QString, QString> m_reports;
    std::vector<SchemaStep> m_steps;
    Conduct m_conduct;
    QString m_hash;
    QString m_syncedHash;
};

/// Adds `id`, `store_id` for store scope, and the bookkeeping columns of its kind.
void addEngineColumns(Table &table);

/// The engine's own synced tables, present in every schema.
constexpr QStringView staffTable = u"staff";
constexpr QStringView pinsTable = u"staff_pins";
constexpr QStringView conflictsTable = u"sync_conflicts";
constexpr QStringView flagsTable = u"sync_flags";
constexpr QStringView tillsTable = u"sync_tills";
/// The kinds of flag that the engine raises: about an entry's outbox id, a device, and the first row of an entry.
constexpr auto rejectedFlag = "parked";
constexpr auto wrongClockFlag = "wrong_clock";
constexpr auto unauthorisedFlag = "unauthorised";
/// And about a device: it found the server restored, gave back other devices' facts, or was found to be a copy.
constexpr auto restoredFlag = "restored";
constexpr auto factsReturnedFlag = "facts_returned";
constexpr auto clonedFlag = "cloned";
/// Or two different entries have come with its name and one number.
constexpr auto forkedFlag = "forked";

/// Every API key has the first scope. The second is that of the tables which a tenant has added.
constexpr auto commonScope = "shop";
constexpr auto ownTablesScope = "own";

/// The one bookkeeping column that an update may set. Deletes are soft.
constexpr QStringView deletedAt = u"deleted_at";

/// A table's or column's name as both databases read it.
inline QString quoted(const QString &name)
{
    return u'"' + name + u'"';
}

inline bool isNull(const QJsonValue &value)
{
    return value.isNull() || value.isUndefined();
}

inline bool isDeleted(const Row &record)
{
    return !isNull(record.value(deletedAt));
}

inline QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

/// SHA-256, in lower-case hex.
QString fileHash(const QByteArray &content);

/// Sets a field, leaving a null out.
void setField(Row &row, const QString &name, const QJsonValue &value);

} // namespace evertill
