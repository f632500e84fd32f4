#include "models/schema/ShopSchema.h"
#include "models/shop/selling/BasketHandover.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/setup/ShopSetup.h"
#include "sync/client/Puller.h"
#include "sync/peers/PeerSession.h"
#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/database/DataFolder.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/server/http/RequestBody.h"
#include "sync/server/intake/Merge.h"
#include "sync/server/intake/Submissions.h"
#include "tests/fuzz/Targets.h"

#include <QTemporaryDir>

namespace evertill {

namespace {

/// A real replica with a shop and a sale, which takes whatever it is given for the server's reply.
class FuzzedTill : public Transport
{
public:
    FuzzedTill()
    {
        const Staff owner = must(foundShop(*replica, {.name = "Shop",
                                                      .storeCode = "MAIN",
                                                      .currency = "GBP",
                                                      .timezone = "Europe/London",
                                                      .ownerEmail = "owner@shop.example",
                                                      .password = "correct horse"}));
        const Environment environment = replica->environment();
        must(ringSale(*replica, owner,
                      {.saleId = environment.newId(),
                       .lines = {{.productId = environment.newId(),
                                  .name = "Tea",
                                  .unitPrice = {31'000},
                                  .taxes = {{environment.newId(), "VAT", {200'000}}}}}},
                      {}));
        for (const Outbox::Queued &queued :
             must(replica->read([](Transaction &transaction) { return Outbox(transaction).nextBatch(); })))
            entries << fromJsonText(queued.body);
        const Row product{{"id", environment.newId()},
                          {"sku", "TEA"},
                          {"name", "Tea"},
                          {"price", "3.5"},
                          {"description", "Green tea. Keep dry."},
                          {"version", 2}};
        Entry edit = must(Entry::fromJson(entries.first().toObject(), shopSchema()));
        edit.changes = {{"products",
                         Change::Operation::Update,
                         product,
                         {{"price", "3.1"}, {"description", "Black tea."}, {"deleted_at", QJsonValue()}}}};
        entries << edit.toJson();
    }

    static FuzzedTill &instance()
    {
        static FuzzedTill till;
        return till;
    }

    Result<HttpReply> exchange(const HttpRequest & /*request*/) override { return HttpReply{200, reply}; }

    QTemporaryDir home;
    std::unique_ptr<DataFolder> folder = must(DataFolder::hold(home.path(), shopSchema(), Environment::system()));
    std::unique_ptr<Replica> replica = must(folder->create({KeyKeeper::Kind::File, home.filePath("key")}));
    QJsonArray entries;
    QByteArray reply;
};

void mergeWithItself(const Change &change)
{
    const Table &table = shopSchema().table(change.table);
    if (table.kind != TableKind::Record)
        return;
    Row server = change.row;
    if (table.column(u"description"))
        server.insert(u"description", change.old.value(u"description").toString().left(100) + " Serve hot.");
    if (table.check(server))
        Q_ASSERT(table.check(mergeUpdate(table, server, change, {[](const QString &) { return true; }}).row));
}

/// Where the quick way reads an entry, the slow way must read the same.
void compareWays(const BulkJson &push, const QJsonObject &whole)
{
    const auto factsIn = [](const BulkJson &json) {
        QList<std::optional<std::string>> entries;
        std::ignore = attempt([&] {
            for (const Submission &each : readSubmissions(json, shopSchema(), {})) {
                std::optional<std::string> &text = entries.emplaceBack();
                if (!each.entry)
                    continue;
                text = toJsonText(each.entry->toJson()).toStdString();
                for (const TextRow &fact : each.entry->facts)
                    fact.appendJson(*text);
            }
        });
        return entries;
    };
    Q_ASSERT(factsIn(push) == factsIn(BulkJson(whole, "entries")));
}

void readPush(const QByteArray &input)
{
    const auto body = readRequestBody(input, input.startsWith('x') ? "deflate" : "", limits::smallRequestBytes);
    const auto push = readPushBody(input, input.startsWith('x') ? "deflate" : "", limits::smallRequestBytes);
    if (body && push)
        compareWays(*push, *body);
    Q_ASSERT(body.has_value() == push.has_value());
    for (const auto &item : body.value_or(QJsonObject()).value(u"entries").toArray()) {
        const Result<Entry> entry = Entry::fromJson(item.toObject(), shopSchema());
        if (!entry) {
            Q_ASSERT(Column({{}, ColumnType::LongText}).accepts(Verdict::rejected({}, entry.error()).message));
            continue;
        }
        Q_ASSERT(must(Entry::fromJson(entry->toJson(), shopSchema())).toJson() == entry->toJson());
        std::ranges::for_each(entry->changes, mergeWithItself);
    }
}

QByteArrayList pushSeeds()
{
    QByteArrayList seeds;
    for (const auto &entry : std::as_const(FuzzedTill::instance().entries))
        seeds << toJsonText(QJsonObject{{"entries", QJsonArray{entry}}});
    return seeds << qCompress(seeds.last()).mid(4);
}

/// As a page of the log, and as a page of a snapshot.
void readPull(const QByteArray &input)
{
    FuzzedTill &till = FuzzedTill::instance();
    till.reply = input;
    const ServerLink link(till, Environment::system().clock, QUrl("https://server.invalid"));
    const QString table = fromJsonText(input)[u"table"].toString();
    const KeptData wanted;
    must(till.replica->write([&](Transaction &transaction) {
        transaction.meta.set(LocalMeta::LastChangeId, 0);
        transaction.meta.set(LocalMeta::CursorSchema, shopSchema().syncedHash());
        transaction.meta.set(LocalMeta::CursorTables, shopSchema().syncedNames());
        transaction.meta.set(LocalMeta::CursorDays, wanted.days);
        transaction.meta.set(LocalMeta::SnapshotTables, shopSchema().syncedNames().contains(table) ? table : QString());
    }));
    const auto page = Puller(*till.replica, link).pullPage(wanted, nullptr);
    // No reply may make the till's own database fail.
    Q_ASSERT_X(page || (page.error().code != ErrorCode::Storage && page.error().code != ErrorCode::Damaged), "pull",
               qPrintable(page.error().message));
}

QByteArrayList pullSeeds()
{
    QByteArrayList seeds;
    const QString id = Environment::system().newId();
    QJsonArray entries = FuzzedTill::instance().entries;
    const Row level{
        {"id", QString(id + u'/' + id)}, {"product_id", id}, {"store_id", id}, {"qty", "-1.5"}, {"version", 1}};
    entries << QJsonObject{{"changes", QJsonArray{QJsonObject{{"table", "stock_level"}, {"row", level}}}}};
    for (const auto &item : std::as_const(entries)) {
        QJsonObject entry = item.toObject();
        entry.insert(u"change_id", 1);
        const QJsonValue change = entry.value(u"changes").toArray().first();
        seeds << toJsonText(QJsonObject{{"protocol", 1},
                                        {"server_time", "2026-03-14T09:30:00.000Z"},
                                        {"cursor", 0},
                                        {"new_cursor", 1},
                                        {"more", false},
                                        {"entries", QJsonArray{entry}}})
              << toJsonText(
                     QJsonObject{{"protocol", 1}, {"table", change[u"table"]}, {"rows", QJsonArray{change[u"row"]}}});
    }
    return seeds;
}

/// A message from another till of the store. One that is an entry is signed, offered and sent as that till would.
void readPeerMessage(const QByteArray &input)
{
    FuzzedTill &till = FuzzedTill::instance();
    static const QString peerId = Environment::system().newId();
    static const SigningKey key("the other till's secret");
    must(till.replica->write([&](Transaction &transaction) {
        QJsonArray people;
        for (const Row &person : transaction.rows.select(staffTable, {}))
            people.append(person.value(u"id"));
        transaction.rows.insert(shopSchema().table(tillsTable),
                                {{"id", peerId},
                                 {"store_id", transaction.meta.text(LocalMeta::StoreId)},
                                 {"name", "MAIN02"},
                                 {"public_key", QString::fromLatin1(key.publicKey().toHex())},
                                 {"signed_in", people}});
        transaction.meta.set(LocalMeta::CursorTables, shopSchema().syncedNames());
        for (const QString table : {"sync_carried", "sync_carried_bodies"})
            transaction.sql.run("DELETE FROM " + table);
    }));
    SignedEntry entry{peerId, 0, input};
    entry.signWith(key);
    const QJsonValue id = fromJsonText(input)[u"outbox_id"];
    const QByteArrayList messages =
        id.isString()
            ? QByteArrayList{toJsonText(QJsonObject{
                                 {"is", "offer"},
                                 {"entries", QJsonArray{QJsonValue(QJsonArray{id, peerId, 0, input.size()})}}}),
                             toJsonText(QJsonObject{{"is", "entries"}, {"entries", QJsonArray{entry.toJson()}}})}
            : QByteArrayList{R"({"is":"state","cursor":0})", input};
    const Result<> outcome = attempt([&] {
        PeerSession session(*till.replica, peerId, basketHandover());
        for (const QByteArray &message : messages) {
            session.receive(message);
            session.takeMessages();
        }
        must(till.replica->write([](Transaction &transaction) {
            CarriedEntries(transaction)
                .noteVerdict(transaction.meta.number(LocalMeta::LastCarried),
                             Verdict::rejected({}, {ErrorCode::Denied}), false, 0);
            transaction.sql.run("DELETE FROM sync_unconfirmed_sums WHERE seq < 0");
        }));
    });
    Q_ASSERT_X(outcome || (outcome.error().code != ErrorCode::Storage && outcome.error().code != ErrorCode::Damaged),
               "peers", qPrintable(outcome.error().message));
}

QByteArrayList peerSeeds()
{
    const QString id = Environment::system().newId();
    const QJsonObject basket = ParkedBasket{{id, {{.name = "Tea", .unitPrice = {31'000}}}}}.toJson({"GBP", 2});
    const QJsonObject told{
        {"parked", QJsonArray{basket}}, {"asked", QJsonObject{{id, id}}}, {"handed", QJsonObject{{id, basket}}}};
    QByteArrayList seeds{toJsonText(QJsonObject{{"is", "service"}, {"told", told}})};
    for (const auto &entry : std::as_const(FuzzedTill::instance().entries)) {
        QJsonObject other = entry.toObject();
        for (const char *kind : {"want", "done"})
            seeds << toJsonText(QJsonObject{{"is", kind}, {"entries", QJsonArray{other.value(u"outbox_id")}}});
        other.insert(u"outbox_id", Environment::system().newId());
        seeds << toJsonText(other);
    }
    return seeds;
}

} // namespace

FuzzTarget peerTarget()
{
    return {readPeerMessage, peerSeeds};
}

FuzzTarget pushTarget()
{
    return {readPush, pushSeeds};
}

FuzzTarget pullTarget()
{
    return {readPull, pullSeeds};
}

} // namespace evertill
