#include "sync/protocol/Description.h"

#include "sync/protocol/Limits.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

namespace {

// Each in the order of its enumeration.
QStringList typeNames()
{
    return {"id", "text", "long_text", "integer", "decimal", "boolean", "timestamp", "day", "json", "file"};
}

QStringList kindNames()
{
    return {"fact", "record", "derived"};
}

QStringList policyNames()
{
    return {"review", "latest", "text"};
}

constexpr int mostDecimals = 6;

/// A name goes into SQL as it is.
QString safeName(const QJsonValue &value)
{
    static const QRegularExpression form(R"(\A[a-z][a-z0-9_]{0,39}\z)");
    QString name = value.toString();
    if (!form.match(name).hasMatch())
        refuse(
            ErrorCode::Invalid,
            QObject::tr("\"%1\" cannot name a table or a column. Use up to 40 of a to z, 0 to 9 and _, a letter first.")
                .arg(name.left(64)));
    return name;
}

/// Oldest first, and the present one last.
QStringList namesIn(const QJsonObject &described)
{
    QStringList names;
    for (const auto &former : described.value(u"formerly").toArray())
        names << safeName(former);
    return names << safeName(described.value(u"name"));
}

/// The one that has any of those names, which from now on answers to all of them.
template <class Named>
Named *recognise(std::vector<Named> &known, const QStringList &names)
{
    const auto found = std::ranges::find_if(known, [&](const Named &each) { return names.contains(each.name); });
    if (found == known.end())
        return nullptr;
    if (found->name != names.last())
        found->formerNames = names;
    return &*found;
}

void learnColumns(Table &table, const QJsonArray &columns)
{
    for (const auto &item : columns) {
        const QJsonObject described = item.toObject();
        const QStringList names = namesIn(described);
        const qsizetype type = typeNames().indexOf(described.value(u"type").toString());
        if (recognise(table.columns, names) || type < 0)
            continue;
        table.columns.push_back(
            {.name = names.last(),
             .type = ColumnType(type),
             .scale = std::clamp(described.value(u"scale").toInt(), 0, mostDecimals),
             .references = described.value(u"references").toString(),
             .policy = MergePolicy(std::max<qsizetype>(0, policyNames().indexOf(described.value(u"merge").toString()))),
             .formerNames = names.mid(0, names.size() - 1),
             .label = described.value(u"label").toString().left(limits::shortTextLength)});
    }
}

void learnTable(std::vector<Table> &tables, const QJsonObject &described)
{
    const QStringList names = namesIn(described);
    const QJsonArray columns = described.value(u"columns").toArray();
    if (Table *known = recognise(tables, names)) {
        if (known->isSynced())
            learnColumns(*known, columns);
        return;
    }
    const qsizetype kind = kindNames().indexOf(described.value(u"kind").toString("record"));
    if (kind < 0)
        return;
    Table table{.name = names.last(),
                .kind = TableKind(kind),
                .scope = described.value(u"scope") == "store" ? Scope::Store : Scope::Tenant,
                .writer = Role::Manager,
                .admitFromKey = [](Row &, const QString &) {},
                .formerNames = names.mid(0, names.size() - 1)};
    addEngineColumns(table);
    learnColumns(table, columns);
    if (const Column *dating = table.column(described.value(u"dated_by").toString()))
        table.datedBy = dating->name;
    tables.push_back(table);
}

/// A reference may name a table by another of its names, or one that was passed over.
void resolveReferences(std::vector<Table> &tables)
{
    for (Table &table : tables) {
        for (Column &column : table.columns) {
            const auto named = std::ranges::find_if(tables, [&](const Table &each) {
                return each.name == column.references || each.formerNames.contains(column.references);
            });
            column.references = named == tables.end() ? QString() : named->name;
        }
    }
}

void checkAddedName(const QJsonObject &described, const QStringList &mayHave)
{
    const QString name = safeName(described.value(u"name"));
    if (!name.startsWith(addedPrefix))
        refuse(ErrorCode::Invalid, QObject::tr("An added name must begin with x_, as in x_%1.").arg(name));
    for (const QString &key : described.keys()) {
        if (!mayHave.contains(key))
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 has \"%2\", which is none of %3.").arg(name, key.left(40), mayHave.join(", ")));
    }
}

void checkChoice(const QJsonObject &described, const QString &key, const QString &usual, const QStringList &choices)
{
    if (!choices.contains(described.contains(key) ? described.value(key).toString() : usual))
        refuse(ErrorCode::Invalid, QObject::tr("The %1 of %2 must be one of %3.")
                                       .arg(key, described.value(u"name").toString(), choices.join(", ")));
}

} // namespace

QJsonArray describeTables(const Schema &schema)
{
    const auto named = [](const auto &subject) {
        QJsonObject json{{"name", subject.name}};
        if (!subject.formerNames.isEmpty())
            json.insert(u"formerly", QJsonArray::fromStringList(subject.formerNames));
        return json;
    };
    QJsonArray tables;
    for (const Table &table : schema.tables()) {
        QJsonArray columns;
        for (const Column &column : table.columns) {
            QJsonObject json = named(column);
            json.insert(u"type", typeNames().at(int(column.type)));
            json.insert(u"merge", policyNames().at(int(column.policy)));
            setField(json, "scale", column.type == ColumnType::Decimal ? column.scale : QJsonValue());
            setField(json, "references", textOrNull(column.references));
            setField(json, "label", textOrNull(column.label));
            columns.append(json);
        }
        QJsonObject json = named(table);
        json.insert(u"kind", kindNames().at(int(table.kind)));
        json.insert(u"scope", table.scope == Scope::Store ? "store" : "tenant");
        json.insert(u"columns", columns);
        setField(json, "dated_by", textOrNull(table.datedBy));
        if (table.isSynced())
            tables.append(json);
    }
    return tables;
}

Schema extendSchema(const Schema &base, const QJsonArray &description)
{
    std::vector<Table> tables = base.tables();
    for (const auto &table : description)
        learnTable(tables, table.toObject());
    resolveReferences(tables);
    return base.withTables(std::move(tables));
}

void checkAdditions(const Schema &base, const QJsonArray &additions)
{
    qsizetype count = 0;
    for (const auto &item : additions) {
        const QJsonObject table = item.toObject();
        const Table *known = base.find(safeName(table.value(u"name")));
        if (known
            && (!known->isSynced() || known->kind != TableKind::Record || known->isOnlineOnly || known->madeByServer))
            refuse(ErrorCode::Invalid, QObject::tr("No column can be added to %1.").arg(known->name));
        if (!known) {
            checkAddedName(table, {"name", "kind", "scope", "columns"});
            checkChoice(table, "kind", "record", {"record", "fact"});
            checkChoice(table, "scope", "tenant", {"tenant", "store"});
        }
        const QJsonArray columns = table.value(u"columns").toArray();
        if (columns.isEmpty())
            refuse(ErrorCode::Invalid,
                   QObject::tr("%1 needs a list of \"columns\".").arg(table.value(u"name").toString()));
        for (const auto &each : columns) {
            const QJsonObject column = each.toObject();
            checkAddedName(column, {"name", "type", "scale", "label", "merge"});
            checkChoice(column, "type", {}, typeNames());
            checkChoice(column, "merge", "review",
                        column.value(u"type").toString().endsWith(u"text") ? policyNames() : policyNames().mid(0, 2));
            if (const int scale = column.value(u"scale").toInt(); scale < 0 || scale > mostDecimals)
                refuse(ErrorCode::Invalid, QObject::tr("A scale is from 0 to %1 decimals.").arg(mostDecimals));
        }
        count += columns.size();
    }
    if (count > limits::additionsPerTenant)
        refuse(ErrorCode::Invalid, QObject::tr("A tenant can add at most %1 columns.").arg(limits::additionsPerTenant));
}

} // namespace evertill
