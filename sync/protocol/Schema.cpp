#include "sync/protocol/Schema.h"

#include "sync/protocol/Decimal.h"
#include "sync/protocol/EngineTables.h"
#include "sync/protocol/Environment.h"
#include "sync/protocol/Limits.h"

#include <QCryptographicHash>
#include <QObject>

#include <algorithm>

namespace evertill {

namespace {

/// In `shape`, 0 stands for any digit.
bool hasShape(QStringView text, QStringView shape)
{
    return std::equal(text.begin(), text.end(), shape.begin(), shape.end(), [](QChar found, QChar wanted) {
        return wanted == u'0' ? found >= u'0' && found <= u'9' : found == wanted;
    });
}

int twoDigitsAt(QStringView text, qsizetype place)
{
    return (text[place].unicode() - u'0') * 10 + text[place + 1].unicode() - u'0';
}

bool isDay(QStringView text)
{
    return hasShape(text, u"0000-00-00")
           && QDate::isValid(twoDigitsAt(text, 0) * 100 + twoDigitsAt(text, 2), twoDigitsAt(text, 5),
                             twoDigitsAt(text, 8));
}

bool isTimestamp(QStringView text)
{
    return isDay(text.left(10)) && hasShape(text.mid(10), u"T00:00:00.000Z")
           && QTime::isValid(twoDigitsAt(text, 11), twoDigitsAt(text, 14), twoDigitsAt(text, 17));
}

/// PostgreSQL cannot store a NUL, and half a surrogate pair would change on its way there.
bool isStorable(QStringView text, qsizetype longest)
{
    return text.size() <= longest && !text.contains(QChar(0)) && text.isValidUtf16();
}

QString expectation(const Column &column)
{
    switch (column.type) {
    case ColumnType::Id:
        return QObject::tr("a UUID");
    case ColumnType::Text:
    case ColumnType::LongText:
        return QObject::tr("text of at most %1 characters, without NUL")
            .arg(column.type == ColumnType::Text ? limits::shortTextLength : limits::longTextLength);
    case ColumnType::Integer:
        return QObject::tr("a whole number");
    case ColumnType::Decimal:
        return QObject::tr("a decimal string with at most %1 decimals").arg(column.scale);
    case ColumnType::Boolean:
        return QObject::tr("true or false");
    case ColumnType::Timestamp:
        return QObject::tr("a UTC time such as 2026-03-14T09:30:00.000Z");
    case ColumnType::Day:
        return QObject::tr("a date such as 2026-03-14");
    case ColumnType::Json:
        return QObject::tr("an array or an object");
    case ColumnType::File:
        return QObject::tr("a file's SHA-256, in lower-case hex");
    }
    Q_UNREACHABLE();
}

Column bookkeeping(const QString &name, ColumnType type)
{
    return {.name = name, .type = type, .isBookkeeping = true};
}

template <class Named>
const Named *findByAnyName(const std::vector<Named> &all, QStringView name)
{
    // Both spare a call into Qt for each name, which a push would make millions of.
    auto found = std::ranges::find_if(all, [&](const Named &each) {
        return each.name.size() == name.size() && std::equal(name.begin(), name.end(), each.name.begin());
    });
    if (found == all.end())
        found = std::ranges::find_if(
            all, [&](const Named &each) { return !each.formerNames.isEmpty() && each.formerNames.contains(name); });
    return found == all.end() ? nullptr : &*found;
}

} // namespace

void addEngineColumns(Table &table)
{
    const bool hasUuid = table.isSynced() && table.kind != TableKind::Derived;
    std::vector<Column> leading{bookkeeping("id", hasUuid ? ColumnType::Id : ColumnType::Text).required()};
    if (table.scope == Scope::Store)
        leading.push_back(bookkeeping("store_id", ColumnType::Id).required());
    table.columns.insert(table.columns.begin(), leading.begin(), leading.end());

    if (table.isVersioned())
        table.columns.push_back(bookkeeping("version", ColumnType::Integer));
    if (table.isVersioned() && table.kind == TableKind::Record) {
        for (const char *name : {"created_at", "updated_at", "deleted_at"})
            table.columns.push_back(bookkeeping(name, ColumnType::Timestamp));
        table.columns.push_back(bookkeeping("last_modified_by_device_id", ColumnType::Id));
    }
}

Column Column::formerly(const QString &formerName) const
{
    Column copy = *this;
    copy.formerNames << formerName;
    return copy;
}

Column Column::writtenBy(Role least) const
{
    Column copy = *this;
    copy.writer = least;
    return copy;
}

Column Column::keeper() const
{
    Column copy = *this;
    copy.isKeeper = true;
    return copy;
}

Column Column::required() const
{
    Column copy = *this;
    copy.isRequired = true;
    return copy;
}

Column Column::searchable() const
{
    Column copy = *this;
    copy.isSearchable = true;
    return copy;
}

Column Column::searchableByEnd() const
{
    Column copy = searchable();
    copy.isSearchedByEnd = true;
    return copy;
}

Column Column::unique() const
{
    Column copy = *this;
    copy.isUnique = true;
    return copy;
}

Column Column::owner() const
{
    Column copy = *this;
    copy.isOwner = true;
    return copy;
}

Column Column::sparse() const
{
    Column copy = *this;
    copy.isSparse = true;
    return copy;
}

Column Column::mergedBy(MergePolicy chosen) const
{
    Column copy = *this;
    copy.policy = chosen;
    return copy;
}

bool Column::accepts(const QJsonValue &value) const
{
    if (value.isString())
        return acceptsText(value.toString());
    return (type == ColumnType::Integer && value.toInteger(0) == value.toInteger(1))
           || (type == ColumnType::Boolean && value.isBool())
           || (type == ColumnType::Json && (value.isArray() || value.isObject()));
}

bool Column::acceptsText(QStringView text) const
{
    switch (type) {
    case ColumnType::Id:
        return isId(text);
    case ColumnType::Text:
        return isStorable(text, limits::shortTextLength);
    case ColumnType::LongText:
        return isStorable(text, limits::longTextLength);
    case ColumnType::Decimal:
        return parseDecimal(text, scale).has_value();
    case ColumnType::Timestamp:
        return isTimestamp(text);
    case ColumnType::Day:
        return isDay(text);
    case ColumnType::File:
        return text.size() == 64 && QByteArray::fromHex(text.toLatin1()).toHex() == text.toLatin1();
    case ColumnType::Integer:
    case ColumnType::Boolean:
    case ColumnType::Json:
        break;
    }
    return false;
}

QJsonValue Column::canonical(const QJsonValue &value) const
{
    if (isNull(value))
        return {};
    const auto units = type == ColumnType::Decimal ? parseDecimal(value.toString(), scale) : std::nullopt;
    return units ? formatDecimal(*units, scale) : value;
}

Column reference(const QString &name, const QString &table)
{
    return {.name = name, .type = ColumnType::Id, .references = table};
}

Column decimal(const QString &name, int scale)
{
    return {.name = name, .type = ColumnType::Decimal, .scale = scale};
}

QString Derivation::rowId(const Row &fact) const
{
    QStringList parts;
    for (const QString &key : keys)
        parts << fact.value(key).toString();
    return rowIdOf(parts);
}

const Column *Table::column(QStringView columnName) const
{
    return findByAnyName(columns, columnName);
}

Row Table::inOwnNames(Row row) const
{
    for (const Column &each : columns) {
        for (const QString &former : each.formerNames) {
            if (row.contains(former))
                row.insert(each.name, row.take(former));
        }
    }
    return row;
}

const Column *Table::wholeColumn() const
{
    const Column *dating = datedBy.isEmpty() ? nullptr : column(datedBy);
    return dating && !dating->references.isEmpty() ? dating : nullptr;
}

const Column *Table::ownerColumn() const
{
    const auto found = std::ranges::find_if(columns, &Column::isOwner);
    return found == columns.end() ? nullptr : &*found;
}

bool Table::hasSearch() const
{
    return std::ranges::any_of(columns, &Column::isSearchable);
}

bool Table::isSearchedByEnd() const
{
    return std::ranges::any_of(columns, &Column::isSearchedByEnd);
}

Result<> Table::check(const Row &row, Unknown unknown) const
{
    qsizetype known = 0;
    for (const Column &each : columns) {
        const QJsonValue value = row.value(each.name);
        known += value.isUndefined() ? 0 : 1;
        if (isNull(value) ? each.isRequired : !each.accepts(value))
            return failure(misfitOf(each));
    }
    if (unknown == Unknown::Refuse && known != row.size()) {
        for (const QString &key : row.keys()) {
            if (!column(key))
                return failure(lackOf(key));
        }
    }
    return {};
}

Error Table::misfitOf(const Column &column) const
{
    return {ErrorCode::Invalid, QObject::tr("%1.%2 must be %3.").arg(name, column.name, expectation(column))};
}

Error Table::lackOf(const QString &columnName) const
{
    return {ErrorCode::Invalid, QObject::tr("%1 has no column \"%2\".").arg(name, columnName.left(64))};
}

Schema::Schema(int version, std::vector<Table> tables, QMap<QString, QString> reports, std::vector<SchemaStep> steps)
    : m_version(version), m_tables(std::move(tables)), m_reports(std::move(reports)), m_steps(std::move(steps))
{
    // The staff come first, so that a device knows who may use it before it has the rest.
    m_tables.insert(m_tables.begin(), {describeStaff(), describePins()});
    m_tables.insert(m_tables.end(), {describeConflicts(), describeFlags(), describeTills()});
    std::ranges::for_each(m_tables, addEngineColumns);
    computeHashes();
}

Schema Schema::withTables(std::vector<Table> tables) const
{
    Schema other = *this;
    other.m_tables = std::move(tables);
    other.computeHashes();
    return other;
}

Schema Schema::withConduct(Conduct conduct) const
{
    Schema other = *this;
    other.m_conduct = std::move(conduct);
    return other;
}

void Schema::computeHashes()
{
    QString synced;
    QString all;
    for (const Table &each : m_tables) {
        for (const Column &column : each.columns) {
            Q_ASSERT(column.references.isEmpty() || find(column.references));
            const QString line =
                QString("%1.%2 %3 %4\n").arg(each.name, column.name).arg(int(column.type)).arg(column.scale);
            all += line + (column.isSearchable ? "searchable\n" : "");
            if (each.isSynced())
                synced += line + column.label;
        }
        for (const QStringList &index : each.indexes + each.serverIndexes.value_or(QList<QStringList>()))
            all += index.join(u',') + u'\n';
    }
    m_hash = fileHash(all.toUtf8());
    m_syncedHash = fileHash(synced.toUtf8());
}

const Table *Schema::find(QStringView name) const
{
    return findByAnyName(m_tables, name);
}

const Table &Schema::table(QStringView name) const
{
    const Table *found = find(name);
    Q_ASSERT(found);
    return *found;
}

QStringList Schema::syncedNames() const
{
    QStringList names;
    for (const Table &each : m_tables) {
        if (each.isSynced())
            names << each.name;
    }
    return names;
}

QList<const Table *> Schema::ownedBy(const Table &owner) const
{
    QList<const Table *> owned;
    for (const Table &each : m_tables) {
        if (const Column *column = each.ownerColumn(); column && column->references == owner.name)
            owned << &each;
    }
    return owned;
}

QList<const Table *> Schema::partsOf(const Table &whole) const
{
    QList<const Table *> parts;
    for (const Table &each : m_tables) {
        if (const Column *column = each.wholeColumn(); column && column->references == whole.name)
            parts << &each;
    }
    return parts;
}

QStringList Schema::keyScopes() const
{
    QStringList scopes{ownTablesScope};
    for (const Table &table : m_tables) {
        if (!table.keyScope.isEmpty() && table.keyScope != QLatin1String(commonScope))
            scopes << table.keyScope;
    }
    scopes.removeDuplicates();
    scopes.sort();
    return scopes;
}

QString Schema::dateCondition(const Table &dated, const QString &test, const QString &narrowing) const
{
    const QString date = quoted(dated.name) + u'.' + quoted(dated.datedBy);
    const Table *whole = find(dated.column(dated.datedBy)->references);
    if (!whole)
        return date + u' ' + test;
    return "EXISTS (SELECT 1 FROM " + quoted(whole->name) + " WHERE " + narrowing + " AND id = " + date + " AND "
           + dateCondition(*whole, test, narrowing) + u')';
}

QString Schema::keptCondition(const Table &dated, const QString &test, const QString &narrowing) const
{
    const QString name = quoted(dated.name);
    if (const Table *whole = find(dated.column(dated.datedBy)->references))
        return QString("EXISTS (SELECT 1 FROM %1 WHERE %2 AND id = %3.%4 AND %5)")
            .arg(quoted(whole->name), narrowing, name, quoted(dated.datedBy), keptCondition(*whole, test, narrowing));
    QStringList ways{dateCondition(dated, test)};
    for (const Column &column : dated.columns) {
        if (column.isKeeper)
            ways << QString("(%1.%2 IS NOT NULL AND EXISTS (SELECT 1 FROM %3 keeper WHERE %4 AND keeper.id = %1.%2"
                            " AND keeper.%5 %6))")
                        .arg(name, quoted(column.name), quoted(column.references), narrowing,
                             quoted(table(column.references).datedBy), test);
    }
    return u'(' + ways.join(" OR ") + u')';
}

QString fileHash(const QByteArray &content)
{
    return QString::fromLatin1(QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex());
}

void setField(Row &row, const QString &name, const QJsonValue &value)
{
    if (isNull(value))
        row.remove(name);
    else
        row.insert(name, value);
}

} // namespace evertill
