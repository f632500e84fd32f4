#include "sync/protocol/Entry.h"

#include <QJsonDocument>
#include <QObject>

#include <array>
#include <cstring>

namespace evertill {

namespace {

constexpr std::array outcomeNames{"applied", "merged", "conflict", "parked"};

constexpr std::array wireErrors{
    WireError{ErrorCode::Invalid, "invalid", 400},
    WireError{ErrorCode::UnknownDevice, "unknown_device", 401},
    WireError{ErrorCode::Revoked, "revoked", 401},
    WireError{ErrorCode::PasswordNeeded, "password_needed", 401},
    WireError{ErrorCode::Denied, "denied", 403},
    WireError{ErrorCode::NotFound, "not_found", 404},
    WireError{ErrorCode::TooSlow, "too_slow", 408},
    WireError{ErrorCode::HistoryLost, "history_lost", 409},
    WireError{ErrorCode::Cloned, "cloned", 409},
    WireError{ErrorCode::IdTaken, "id_taken", 409},
    WireError{ErrorCode::CursorExpired, "cursor_expired", 410},
    WireError{ErrorCode::TooNew, "too_new", 409},
    WireError{ErrorCode::Clash, "clash", 409},
    WireError{ErrorCode::Stale, "stale", 412},
    WireError{ErrorCode::TooLarge, "too_large", 413},
    WireError{ErrorCode::TooManyTries, "too_many_tries", 429},
    WireError{ErrorCode::Unavailable, "unavailable", 503},
};

void requireForm(bool holds, const char *field)
{
    if (!holds)
        refuse(ErrorCode::Invalid, QObject::tr("The entry's \"%1\" is missing or malformed.").arg(field));
}

QString optionalId(const QJsonObject &json, const char *field)
{
    const QJsonValue value = json.value(QLatin1String(field));
    requireForm(isNull(value) || isId(value.toString()), field);
    return value.toString();
}

Change readChange(const QJsonObject &json, int version, const Schema &schema)
{
    Change change = Change::fromJson(json, schema);
    for (const SchemaStep &step : schema.steps()) {
        if (step.version > version)
            step.carryOver(change);
    }
    const Table *table = schema.find(change.table);
    if (!table || !table->isSynced())
        refuse(ErrorCode::Invalid, QObject::tr("There is no table \"%1\".").arg(change.table.left(64)));
    must(table->check(change.row));

    const QString operation = json.value(u"op").toString();
    requireForm(operation == u"insert" || operation == u"update", "op");
    if (change.operation == Change::Operation::Update) {
        requireForm(!change.old.isEmpty(), "old");
        for (auto field = change.old.constBegin(); field != change.old.constEnd(); ++field) {
            const Column *column = table->column(field.key());
            requireForm(column && (!column->isBookkeeping || column->name == deletedAt)
                            && (field->isNull() || column->accepts(*field)),
                        "old");
        }
    }
    return change;
}

} // namespace

QJsonObject Change::toJson() const
{
    const bool isUpdate = operation == Operation::Update;
    QJsonObject json{{"op", isUpdate ? "update" : "insert"}, {"row", row}, {"table", table}};
    if (isUpdate)
        json.insert(u"old", old);
    if (mayRepeat)
        json.insert(u"may_repeat", true);
    return json;
}

Change Change::fromJson(const QJsonObject &json, const Schema &schema)
{
    Change change{.table = json.value(u"table").toString(), .row = json.value(u"row").toObject()};
    if (json.value(u"op") == "update") {
        change.operation = Operation::Update;
        change.old = json.value(u"old").toObject();
    }
    change.mayRepeat = json.value(u"may_repeat").toBool();
    if (const Table *known = schema.find(change.table))
        return {known->name, change.operation, known->inOwnNames(change.row), known->inOwnNames(change.old),
                change.mayRepeat};
    return change;
}

QJsonObject Entry::toJson() const
{
    QJsonArray list;
    for (const Change &change : changes)
        list.append(change.toJson());
    QJsonObject json{{"changes", list},
                     {"outbox_id", outboxId},
                     {"schema", schemaVersion},
                     {"seq", sequence},
                     {"stamp", stamp.toString()}};
    if (!previousId.isEmpty())
        json.insert(u"previous_id", previousId);
    if (!staffId.isEmpty())
        json.insert(u"staff_id", staffId);
    return json;
}

Result<Entry> Entry::headFromJson(const QJsonObject &json)
{
    return attempt([&] {
        const auto stampRead = Stamp::parse(json.value(u"stamp").toString());
        requireForm(stampRead.has_value(), "stamp");
        Entry entry{.outboxId = json.value(u"outbox_id").toString(),
                    .sequence = json.value(u"seq").toInteger(),
                    .previousId = optionalId(json, "previous_id"),
                    .staffId = optionalId(json, "staff_id"),
                    .stamp = *stampRead,
                    .schemaVersion = json.value(u"schema").toInt()};
        requireForm(isId(entry.outboxId), "outbox_id");
        requireForm(entry.sequence > 0, "seq");
        requireForm(entry.schemaVersion > 0, "schema");
        return entry;
    });
}

Result<Entry> Entry::fromJson(const QJsonObject &json, const Schema &schema)
{
    return attempt([&] {
        Entry entry = must(headFromJson(json));
        const QJsonArray list = json.value(u"changes").toArray();
        requireForm(list.isEmpty() == json.value(u"withdrawn").toBool(), "changes");
        for (const auto &item : list)
            entry.changes << readChange(item.toObject(), entry.schemaVersion, schema);
        return entry;
    });
}

Verdict Verdict::rejected(const QString &outboxId, const Error &cause)
{
    // The message may quote the entry, and must be storable whatever that held.
    return {outboxId, Outcome::Rejected, 0,
            cause.code == ErrorCode::DuplicateId ? "duplicate_id"
            : cause.code == ErrorCode::Denied    ? "denied"
                                                 : "invalid",
            QString::fromUtf8(cause.message.toUtf8()).remove(QChar(0))};
}

QJsonObject Verdict::toJson() const
{
    QJsonObject json{{"outbox_id", outboxId}, {"verdict", outcomeName(outcome)}};
    if (outcome == Outcome::Rejected) {
        json.insert(u"reason", reason);
        json.insert(u"message", message);
    } else {
        json.insert(u"change_id", changeId);
    }
    return json;
}

std::optional<Verdict> Verdict::fromJson(const QJsonObject &json)
{
    const auto outcomeRead = parseOutcome(json.value(u"verdict").toString());
    const qint64 place = json.value(u"change_id").toInteger();
    if (!outcomeRead || (*outcomeRead == Outcome::Rejected ? place != 0 : place <= 0))
        return std::nullopt;
    return Verdict{json.value(u"outbox_id").toString(), *outcomeRead, place, json.value(u"reason").toString(),
                   json.value(u"message").toString()};
}

QString outcomeName(Verdict::Outcome outcome)
{
    return outcomeNames.at(size_t(outcome));
}

std::optional<Verdict::Outcome> parseOutcome(const QString &name)
{
    for (size_t index = 0; index < outcomeNames.size(); ++index) {
        if (name == QLatin1String(outcomeNames.at(index)))
            return Verdict::Outcome(index);
    }
    return std::nullopt;
}

WireError wireError(ErrorCode code)
{
    for (const WireError &each : wireErrors) {
        if (each.code == code)
            return each;
    }
    return wireErrors.back();
}

std::optional<ErrorCode> parseWireError(const QString &name)
{
    for (const WireError &each : wireErrors) {
        if (name == QLatin1String(each.name))
            return each.code;
    }
    return std::nullopt;
}

QByteArray toJsonText(const QJsonValue &value)
{
    const QJsonDocument document = value.isArray() ? QJsonDocument(value.toArray()) : QJsonDocument(value.toObject());
    return document.toJson(QJsonDocument::Compact);
}

QJsonValue fromJsonText(const QByteArray &text)
{
    const QJsonDocument document = QJsonDocument::fromJson(text);
    if (document.isArray())
        return document.array();
    return document.isObject() ? QJsonValue(document.object()) : QJsonValue();
}

QByteArray deflated(const QByteArray &bytes)
{
    // Qt puts the length before the zlib stream.
    return qCompress(bytes, 1).mid(4);
}

Result<> checkJsonSize(QByteArrayView text, int deepest, qsizetype mostValues)
{
    int depth = 0;
    qsizetype values = 0;
    const bool hasEscapes = std::memchr(text.data(), '\\', size_t(text.size())) != nullptr;
    for (qsizetype place = 0; place < text.size(); ++place) {
        const char byte = text[place];
        if (byte == '"' && !hasEscapes) {
            place = std::min(std::string_view(text.data(), text.size()).find('"', place + 1), size_t(text.size()));
        } else if (byte == '"') {
            while (++place < text.size() && text[place] != '"')
                place += text[place] == '\\' ? 1 : 0;
        } else if (byte == '[' || byte == '{') {
            ++values;
            if (++depth > deepest)
                return failure(ErrorCode::Invalid, QObject::tr("The JSON is nested more than %1 deep.").arg(deepest));
        } else {
            depth -= byte == ']' || byte == '}' ? 1 : 0;
            values += byte == ',' ? 1 : 0;
        }
    }
    if (values > mostValues)
        return failure(ErrorCode::TooLarge, QObject::tr("The JSON has more than %1 values.").arg(mostValues));
    return {};
}

} // namespace evertill
