#include "sync/protocol/Limits.h"
#include "sync/server/api/Call.h"
#include "sync/server/api/Entities.h"
#include "sync/server/api/RowFilters.h"
#include "sync/server/feed/NewsListener.h"
#include "sync/server/feed/TableReader.h"

#include <QObject>

namespace evertill {

namespace {

QStringList openTables(const Schema &schema)
{
    QStringList names = schema.syncedNames();
    names.removeIf([&](const QString &name) { return schema.table(name).isHiddenFromKeys; });
    return names;
}

const Table &openTable(const Call &call, const QString &name)
{
    const Schema &schema = call.context.schema;
    if (!openTables(schema).contains(name))
        refuse(
            ErrorCode::NotFound,
            QObject::tr("There is no table \"%1\". Use one of %2.").arg(name.left(64), openTables(schema).join(", ")));
    call.requireScope(schema.table(name).keyScope);
    return schema.table(name);
}

/// In the schema's order. If the call names none, all that its key may read and its filters apply to.
QStringList tablesAsked(const Call &call, const RowFilters *filters = nullptr)
{
    const Schema &schema = call.context.schema;
    const auto misfitFor = [&](const Table &table) { return filters ? filters->misfitFor(table) : QString(); };
    const QStringList asked = call.text("tables").split(u',', Qt::SkipEmptyParts);
    for (const QString &name : asked) {
        if (const QString parameter = misfitFor(openTable(call, name)); !parameter.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" cannot narrow the table %2.").arg(parameter, name));
    }
    QStringList names = openTables(schema);
    names.removeIf([&](const QString &name) {
        const Table &table = schema.table(name);
        return asked.isEmpty() ? !call.device.hasScope(table.keyScope) || !misfitFor(table).isEmpty()
                               : !asked.contains(name);
    });
    return names;
}

/// A page's token is "<cursor>.<table>.<the last id given>".
QJsonObject statePage(const Call &call)
{
    const RowFilters filters(call);
    const QStringList tables = tablesAsked(call, &filters);
    const QString token = call.text("page");
    bool hasCursor = token.isEmpty();
    const qint64 cursor = token.isEmpty() ? ChangeFeed(call.context, call.device).head().value(u"cursor").toInteger()
                                          : token.section(u'.', 0, 0).toLongLong(&hasCursor);
    qsizetype place = token.isEmpty() ? 0 : tables.indexOf(token.section(u'.', 1, 1));
    QString after = token.section(u'.', 2);
    if (!hasCursor || place < 0
        || (!after.isEmpty() && !call.context.schema.table(tables.at(place)).column(u"id")->accepts(after)))
        refuse(ErrorCode::Invalid,
               QObject::tr("\"page\" must be the \"next\" of the last reply, with the same \"tables\"."));

    QJsonArray entities;
    for (qint64 room = call.limit(limits::entriesPerPull); place < tables.size() && room > 0;) {
        const Table &table = call.context.schema.table(tables.at(place));
        const TableReader::Page page = TableReader(call.context, call.device)
                                           .page({table, after, cursor, {}, false, filters.conditionsFor(table)}, room);
        for (const auto &item : fromJsonText(page.rows).toArray()) {
            const Row row = item.toObject();
            --room;
            after = row.value(u"id").toString();
            if (!isDeleted(row))
                entities.append(QJsonObject{{"table", table.name}, {"row", row}});
        }
        if (page.more)
            break;
        ++place;
        after.clear();
    }
    return {{"cursor", cursor},
            {"entities", entities},
            {"next", place < tables.size() ? QString("%1.%2.%3").arg(QString::number(cursor), tables.at(place), after)
                                           : QJsonValue()}};
}

ApiReply serveState(const Call &call)
{
    return success(call.context, call.transact([&] { return statePage(call); }));
}

ApiReply serveChanges(const Call &call)
{
    const Result<ApiReply> page = attempt([&] { return serveLog(call, tablesAsked(call)); });
    if (!page && page.error().code == ErrorCode::HistoryLost)
        refuse(ErrorCode::HistoryLost, QObject::tr("The log has no such cursor. The server may have been restored from "
                                                   "a backup. Start again from /api/state."));
    return must(page);
}

Entity entityOf(const Call &call)
{
    // A derived row's id has a slash in it.
    return {call.context, call.device, openTable(call, call.path.section(u'/', 3, 3)),
            QUrl::fromPercentEncoding(call.path.section(u'/', 4).toUtf8())};
}

ApiReply rowReply(const Row &row)
{
    return {.body = toJsonText(row), .etag = Entity::etag(row)};
}

ApiReply serveEntity(const Call &call)
{
    return rowReply(call.transact([&] { return entityOf(call).read(); }));
}

template <Entity::Write Kind>
ApiReply writeEntity(const Call &call)
{
    const Row row = call.transact([&] { return entityOf(call).write(Kind, call.body, call.ifMatch); });
    announceNews(call.context.database, call.device.tenantId);
    return rowReply(row);
}

/// Reading a file takes no scope, since its hash is known only from a row that names it.
ApiReply storeFileForKey(const Call &call)
{
    const auto &tables = call.context.schema.tables();
    const auto takesFiles = [](const Table &table) {
        return table.admitFromKey && std::ranges::count(table.columns, ColumnType::File, &Column::type) > 0;
    };
    if (const auto first = std::ranges::find_if(tables, takesFiles); first != tables.end())
        call.requireScope(first->keyScope);
    return fileRoutes().value("POST /files")(call);
}

} // namespace

QStringList unknownParameters(const Call &call)
{
    const QMap<QString, QStringList> known{
        {"/api/state", QStringList{"tables", "page", "limit"} + RowFilters::parameters(call.context.schema)},
        {"/api/changes", {"tables", "cursor", "mark", "limit", "wait"}},
        {"/api/files", {"hash"}}};
    constexpr qsizetype mostNamed = 20;
    QStringList names;
    for (const auto &item : call.query.queryItems(QUrl::FullyDecoded)) {
        if (item.first != u"tenant_id" && !known.value(call.path).contains(item.first))
            names << item.first.left(64);
    }
    names.removeDuplicates();
    return names.mid(0, mostNamed);
}

Routes publicRoutes()
{
    const QString entity = entityPath;
    return {{"GET /api/state", serveState},
            {"GET /api/changes", serveChanges},
            {"GET " + entity, serveEntity},
            {"PUT " + entity, writeEntity<Entity::Write::Replace>},
            {"PATCH " + entity, writeEntity<Entity::Write::Patch>},
            {"DELETE " + entity, writeEntity<Entity::Write::Delete>},
            {"GET /api/files", fileRoutes().value("GET /files")},
            {"POST /api/files", storeFileForKey}};
}

} // namespace evertill
