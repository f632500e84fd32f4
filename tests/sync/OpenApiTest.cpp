#include "models/schema/ShopSchema.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/server/api/Api.h"
#include "tests/support/Balances.h"
#include "tests/support/TestTill.h"

#include <QUrlQuery>

#include <yaml-cpp/yaml.h>

namespace evertill {

/// Holds docs/openapi.yaml to the server: the same routes, and replies with exactly the fields that it describes.
class OpenApiTest : public QObject
{
    Q_OBJECT

    QJsonObject m_description;
    QSet<QString> m_called;
    TestServer m_server;

    static QJsonValue jsonOf(const YAML::Node &node)
    {
        QJsonObject object;
        QJsonArray array;
        for (auto item = node.begin(); item != node.end(); ++item) {
            if (node.IsMap())
                object.insert(QString::fromStdString(item->first.Scalar()), jsonOf(item->second));
            else
                array.append(jsonOf(*item));
        }
        return node.IsMap()        ? QJsonValue(object)
               : node.IsSequence() ? QJsonValue(array)
                                   : QString::fromStdString(node.Scalar());
    }

    QJsonValue followed(const QJsonValue &node) const
    {
        const QString reference = node["$ref"].toString();
        return reference.isEmpty()
                   ? node
                   : m_description["components"][reference.section(u'/', 2, 2)][reference.section(u'/', 3)];
    }

    /// Empty if `value` fits.
    QString misfit(const QJsonValue &value, const QJsonValue &described, const QString &place) const
    {
        const QJsonValue schema = followed(described);
        const QString type = QStringList{"null", "boolean", "integer", "string", "array", "object"}.value(value.type());
        if (value.isNull() && schema["nullable"] == "true")
            return {};
        if (type != schema["type"].toString()
            || (schema["enum"].isArray() && !schema["enum"].toArray().contains(value)))
            return place + " is not as described. ";
        QString faults;
        for (const auto &item : value.toArray())
            faults += misfit(item, schema["items"], place + "[]");
        for (const auto &name : schema["required"].toArray())
            faults += value[name.toString()].isUndefined() ? place + " lacks " + name.toString() + ". " : QString();
        for (const QString &name : schema["additionalProperties"] == "true" ? QStringList() : value.toObject().keys())
            faults += misfit(value[name], schema["properties"][name], place + u'.' + name);
        return faults;
    }

    /// Refuses unless the request and the reply are as described.
    QJsonObject checked(const QString &token, const QString &request, const QJsonObject &body = {}, int status = 200)
    {
        const QString method = request.section(u' ', 0, 0);
        const QUrl url(request.section(u' ', 1));
        const QString path = url.path().startsWith("/api/entities") ? "/api/entities/{table}/{id}" : url.path();
        const QJsonValue operation = std::as_const(m_description)["paths"][path][method.toLower()];
        const auto schemaIn = [&](const QJsonValue &message) {
            return followed(message)["content"]["application/json"]["schema"];
        };
        const CurlReply reply = curl(m_server.url(), token, request, body);
        QString faults =
            reply.status == status
                ? misfit(reply.body, schemaIn(operation["responses"][status == 200 ? "200" : "default"]), "reply")
                : toJsonText(reply.body);
        if (!body.isEmpty())
            faults += misfit(body, schemaIn(operation["requestBody"]), "request");
        QStringList names;
        for (const auto &parameter : operation["parameters"].toArray())
            names << followed(parameter)["name"].toString();
        for (const auto &item : QUrlQuery(url).queryItems())
            faults += names.contains(item.first) ? QString() : item.first + " is not described. ";
        if (operation["security"][0].toObject().keys().value(0)
            != (token.isEmpty()            ? ""
                : token.startsWith("key.") ? "key"
                                           : "till"))
            faults += "It takes another token.";
        if (!faults.isEmpty())
            refuse(ErrorCode::Invalid, request + ": " + faults);
        m_called << method + u' ' + path;
        return reply.body;
    }

    void walkBalances(TestTill &till, const QString &key)
    {
        sellCard(till, "50");
        const BalanceRef card = cardOf(till);
        const HoldRequest request = beginHold(*till.replica, {card, {1000}});
        checked(till.token(), "POST /balances/hold", fromJsonText(request.body).toObject());
        checked(till.token(), "POST /balances/check", card.toRow());
        must(till.sync());
        const QString id = till.environment.newId();
        checked(key, "POST /api/balances/check", {{"code", cardCode}});
        checked(key, "POST /api/balances/hold",
                {{"hold_id", id}, {"code", cardCode}, {"amount", "5"}, {"up_to", true}});
        checked(key, "POST /api/balances/spend", {{"hold_id", id}, {"amount", "4"}, {"reference", "Order 1"}});
        checked(key, "POST /api/balances/refund",
                {{"hold_id", id}, {"refund_id", till.environment.newId()}, {"amount", "1"}});
        checked(key, "POST /api/balances/release", {{"hold_id", till.environment.newId()}});
    }

    void walkOtherStores(TestTill &till, const QJsonValue &staffToken)
    {
        const Sale sale = till.sell({"JAM"});
        must(till.sync());
        const QString token = till.token();
        checked(token, "POST /receipts/find", {{"receipt", sale.receipt}, {"staff_id", till.owner.id}});
        checked(token, "POST /receipts/purchases",
                {{"customer_ids", QJsonArray{sale.id}}, {"staff_id", till.owner.id}});
        checked(token, "POST /receipts/hold",
                {{"hold_id", till.environment.newId()},
                 {"sale_id", sale.id},
                 {"refund_id", till.environment.newId()},
                 {"lines", QJsonObject{{"1", "1"}}},
                 {"known", QJsonArray()},
                 {"staff_id", till.owner.id}});
        checked(token, "POST /books/excerpt",
                {{"staff_token", staffToken},
                 {"store_id", till.read(ShopProfile::read).storeId},
                 {"part", "sale"},
                 {"id", sale.id}});
    }

    /// As the description should have it.
    static QString described(const Table &table)
    {
        const QMap<ColumnType, QString> types{{ColumnType::Id, "type: string, format: uuid"},
                                              {ColumnType::Integer, "type: integer"},
                                              {ColumnType::Decimal, "type: string, format: decimal"},
                                              {ColumnType::Boolean, "type: boolean"},
                                              {ColumnType::Timestamp, "type: string, format: date-time"},
                                              {ColumnType::Day, "type: string, format: date"},
                                              {ColumnType::Json, "description: JSON"}};
        QString text = QString("    %1:\n      description: \"Scope: %2\"\n      type: object\n      properties:\n")
                           .arg(table.name, table.keyScope);
        for (const Column &column : table.columns) {
            const QString names = column.references.isEmpty() ? QString() : ", x-table: " + column.references;
            text += QString("        %1: {%2%3}\n").arg(column.name, types.value(column.type, "type: string"), names);
        }
        return text;
    }

private slots:
    void givesEachTablesColumns()
    {
        const QString description = readFile(":/docs/openapi.yaml");
        QString missing;
        for (const QString &name : shopSchema().syncedNames()) {
            if (const Table &table = shopSchema().table(name);
                !table.isHiddenFromKeys && !description.contains(described(table)))
                missing += described(table);
        }
        // Whole, to be pasted in.
        QTextStream(stderr) << missing;
        QVERIFY(missing.isEmpty());
    }

    void describesTheServer()
    {
        m_description = jsonOf(YAML::Load(readFile(":/docs/openapi.yaml").toStdString())).toObject();
        TwoTills shop(m_server);
        TestTill &till = shop.first;
        const QString token = till.token();
        till.sell({"TEA"});
        till.set("TEA", {{"price", "4"}});
        QJsonArray entries;
        for (const Outbox::Queued &each :
             till.read([](Transaction &transaction) { return Outbox(transaction).nextBatch(); }))
            entries.append(fromJsonText(each.body));

        checked({}, "GET /health");
        const QJsonValue staff =
            checked(token, "POST /auth/sign-in", {{"email", ownerEmail}, {"password", ownerPassword}})
                .value("staff_token");
        const QJsonValue code =
            checked(token, "POST /devices/invite", {{"staff_token", staff}, {"store", "MAIN"}}).value("code");
        checked({}, "POST /devices/enrol",
                {{"code", code},
                 {"device_id", till.environment.newId()},
                 {"secret", QString(32, u's')},
                 {"email", ownerEmail},
                 {"password", ownerPassword}});
        checked(token, "POST /sync/push", {{"entries", entries}});
        for (const char *target :
             {"/sync/pull?cursor=0&limit=99&wait=0&skip_own=1", "/sync/snapshot",
              "/sync/snapshot?table=products&cursor=1&limit=2", "/sync/checksums?table=products&cursor=1", "/devices"})
            checked(token, QString("GET ") + target);
        checked(token, "POST /sync/ack", {{"cursor", 1}});
        checked(token, "GET /sync/schema");
        checked(token, "POST /sync/known", {{"outbox_ids", QJsonArray{entries.at(0)["outbox_id"]}}});
        checked(token, "POST /sync/offer", {{"facts", QJsonArray()}});
        checked(token, "POST /sync/carry",
                {{"entries",
                  QJsonArray{QJsonObject{{"origin", "none"}, {"base", 0}, {"entry", "{}"}, {"signature", "00"}}}}});
        checked(token, "POST /devices/announce",
                {{"public_key", QString(64, u'a')}, {"addresses", "192.168.1.20:47615"}});
        checked(token, "POST /devices/split", {{"device_id", till.environment.newId()}, {"secret", QString(32, u's')}});
        checked(token, "POST /sync/tally", {{"table", "sales"}, {"add", "total"}, {"rows", true}});
        checked(token, "POST /staff", {{"staff_token", staff}, {"staff_id", till.owner.id}, {"name", "Owner"}});
        checked(token, "POST /devices", {{"staff_token", staff}});
        checked(token, "POST /reports",
                {{"staff_token", staff},
                 {"report", "day"},
                 {"values", QJsonArray{"2026-01-01", "2026-12-31", QJsonValue()}}});
        const QString key =
            checked(token, "POST /keys", {{"staff_token", staff}, {"name", "Web shop"}, {"may_write", true}})
                .value("key")
                .toString();
        for (const auto &[bearer, path] : {std::pair(token, QString("/files")), {key, "/api/files"}})
            checked(bearer, "GET " + path + "?hash="
                                + checked(bearer, "POST " + path, {{"content", "RWFybA=="}}).value("hash").toString());
        checked(key, "GET /api/state?limit=3");
        checked(key, "GET /api/state?tables=products");
        checked(key, "GET /api/changes?cursor=0&tables=products");
        const QString customer = " /api/entities/customers/" + till.environment.newId();
        checked(key, "PUT" + customer, {{"name", "Cafe"}});
        checked(key, "PATCH" + customer, {{"phone", "1"}});
        checked(key, "GET" + customer);
        checked(key, "DELETE" + customer);
        checked(key, "GET" + customer, {}, 404);
        walkBalances(shop.second, key);
        checked(key, "GET /api/state?sku=TEA&barcode=1&from=2026-01-01&to=2026-01-02&store_id="
                         + till.read(ShopProfile::read).storeId);
        walkOtherStores(shop.second, shop.second.owner.token);

        QSet<QString> routes;
        const QJsonObject paths = m_description.value("paths").toObject();
        for (const QString &path : paths.keys()) {
            for (const QString &method : paths.value(path).toObject().keys())
                routes << method.toUpper() + u' ' + path;
        }
        const QStringList served = Api::deviceRoutes(shopSchema()) + Api::keyRoutes(shopSchema())
                                   + QStringList{"GET /health", "POST /devices/enrol"};
        QCOMPARE(routes, QSet(served.begin(), served.end()));
        QCOMPARE(m_called, routes);
        QStringList tables = shopSchema().syncedNames();
        tables.removeIf([](const QString &name) { return shopSchema().table(name).isHiddenFromKeys; });
        QCOMPARE(
            m_description.value("components")["parameters"]["pathTable"]["schema"]["enum"].toVariant().toStringList(),
            tables);
    }
};

EVERTILL_TEST(OpenApiTest)

} // namespace evertill

#include "OpenApiTest.moc"
