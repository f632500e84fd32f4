#include "sync/server/intake/Submissions.h"

#include "sync/protocol/Environment.h"
#include "sync/protocol/Limits.h"

#include <QObject>

namespace evertill {

namespace {

/// A sale, for one. It needs no Row unless a later version of the schema has to carry it over.
bool isOnlyFacts(const BulkJson::PlainEntry &entry, const Schema &schema)
{
    const int version = entry.fields.value(u"schema").toInt();
    return !entry.rows.empty() && !entry.fields.contains(u"withdrawn")
           && std::ranges::none_of(schema.steps(), [&](const SchemaStep &step) { return step.version > version; })
           && std::ranges::all_of(entry.rows, [](const TextRow &row) { return row.table().kind == TableKind::Fact; });
}

} // namespace

Incoming Incoming::of(Entry entry, const Schema &schema)
{
    std::vector<TextRow> facts = takeFactsOf(entry, schema);
    return of(std::move(entry), std::move(facts));
}

Incoming Incoming::of(Entry entry, std::vector<TextRow> facts)
{
    Incoming sorted{std::move(entry), std::move(facts)};
    for (const TextRow &fact : sorted.facts)
        sorted.loggedFacts.add(fact);
    return sorted;
}

QStringList Submission::insertedIds() const
{
    QStringList ids;
    if (!entry)
        return ids;
    for (const Change &change : entry->changes) {
        if (change.operation == Change::Operation::Insert)
            ids << change.row.value(u"id").toString();
    }
    for (const TextRow &fact : entry->facts)
        ids << fact.string(u"id");
    return ids;
}

std::vector<Submission> readSubmissions(const BulkJson &push, const Schema &schema, const Device &device)
{
    if (!push.hasArray() || push.size() > limits::entriesPerPush)
        refuse(ErrorCode::Invalid,
               QObject::tr("A push needs \"entries\": an array of at most %1.").arg(limits::entriesPerPush));
    std::vector<Submission> submissions;
    submissions.reserve(size_t(push.size()));
    for (qsizetype index = 0; index < push.size(); ++index) {
        std::optional<BulkJson::PlainEntry> plain = push.plainEntry(index, schema, "insert");
        if (plain && !isOnlyFacts(*plain, schema))
            plain.reset();
        QJsonObject json = plain ? plain->fields : push.item(index).toObject();
        const QString outboxId = json.value(u"outbox_id").toString();
        if (!isId(outboxId))
            refuse(ErrorCode::Invalid, QObject::tr("Every entry needs a UUID as its \"outbox_id\"."));
        // Such an entry is not bad, only early: it waits on its device instead of being rejected.
        if (json.value(u"schema").toInt() > schema.version())
            refuse(ErrorCode::TooNew, QObject::tr("This till runs a later release than the server. Update the "
                                                  "server; the till keeps everything until then."));
        const QString previousId = json.value(u"previous_id").toString();
        QList<WaitingValue> waiting;
        Result<Entry> head = plain ? Entry::headFromJson(json) : Entry::fromJson(json, schema);
        if (!head && !plain) {
            waiting = takeWaitingValues(json, schema);
            head = Entry::fromJson(json, schema);
        }
        submissions.push_back({outboxId,
                               json.value(u"seq").toInteger(),
                               isId(previousId) ? previousId : QString(),
                               [push, index] { return push.item(index).toObject(); },
                               attempt([&] {
                                   Incoming entry = plain ? Incoming::of(must(std::move(head)), std::move(plain->rows))
                                                          : Incoming::of(must(std::move(head)), schema);
                                   entry.isResent = push.fields().value(u"resending").toBool();
                                   return entry;
                               }),
                               {},
                               waiting,
                               &device});
        if (Submission &read = submissions.back(); read.entry)
            read.demands = read.entry->demandsOn(device, schema);
    }
    return submissions;
}

} // namespace evertill
