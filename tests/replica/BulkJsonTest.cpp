#include "sync/protocol/BulkJson.h"
#include "sync/protocol/Entry.h"
#include "tests/support/Testing.h"

namespace evertill {

/// The quick way to read a row must agree with the slow one, or leave the row to it.
class BulkJsonTest : public QObject
{
    Q_OBJECT

    const Schema m_schema{1,
                          {{.name = "things",
                            .kind = TableKind::Fact,
                            .columns = {Column{"name"}.required().formerly("title"),
                                        {"count", ColumnType::Integer},
                                        decimal("price", 2),
                                        {"is_on", ColumnType::Boolean},
                                        {"at", ColumnType::Timestamp},
                                        {"more", ColumnType::Json}}},
                           {.name = "notes", .scope = Scope::Device}}};
    const Table &m_things = m_schema.table(u"things");

    static QByteArray thing(const QByteArray &fields)
    {
        return R"({"id":"01890000-0000-7000-8000-00000000000a",)" + fields + '}';
    }

    static QByteArray jsonOf(const TextRow &row)
    {
        std::string json;
        row.appendJson(json);
        return QByteArray::fromStdString(json);
    }

private slots:
    void readsARowAsQtDoes_data()
    {
        QTest::addColumn<QByteArray>("fields");
        QTest::addColumn<QString>("way");
        const auto add = [](const char *way, const QByteArrayList &all) {
            for (const QByteArray &fields : all)
                QTest::newRow(fields.left(60).toPercentEncoding(" \":,")) << fields << way;
        };
        const QByteArray named = "\"name\":\"Tea\",";
        add("quick",
            {"\"name\":\"\"", "\"name\" : \"a \\\"b\\\" \\\\ \\n\\u001f\\/\"", "\"name\":\"Thé 🍵 \\ud83c\\udf75\"",
             "\"na\\u006de\":\"Tea\"", "\"name\":\"" + QByteArray("é").repeated(500) + '"',
             named + "\"count\":-9223372036854775808", named + "\"price\":\"-.50\",\"is_on\":false",
             named + "\"at\":\"2024-02-29T23:59:59.999Z\"", named + "\"more\":[]", named + "\"more\":{}",
             named + "\"more\":{\"1\":\"0.33\"}", named + "\"more\":{\"b\":1e2,\"a\":[null,0.1],\"b\":\"\\u0000\"}",
             named + "\"more\":[\"\\u0041\\t\",\"é\"]", named + "\"more\":[18446744073709551615,1e300]"});
        add("slow", {"\"title\":\"Tea\"", named + "\"name\":\"Jam\"", named + "\"count\":null", named + "\"count\":2.0",
                     "\"name\":\"\\ufeffTea\"", "\"name\":\"\xef\xbb\xbfTea\"",
                     named + "\"more\":[123456789012345678901234567890]"});
        add("unfit", {"\"count\":1", "\"name\":null", "\"name\":1", "\"name\":\"a\\u0000\"", "\"name\":\"\\ud83c\"",
                      "\"name\":\"" + QByteArray("x").repeated(501) + '"', named + "\"name\":null",
                      named + "\"count\":1.5", named + "\"count\":\"1\"", named + "\"count\":9223372036854775808",
                      named + "\"price\":\"1.001\"", named + "\"price\":1", named + "\"price\":\"١\"",
                      named + "\"is_on\":1", named + "\"at\":\"2023-02-29T00:00:00.000Z\"", named + "\"more\":\"[]\"",
                      named + "\"other\":1", named + "\"id\":\"01890000-0000-7000-8000-00000000000A\"",
                      named + "\"id\":\"018900000-000-7000-8000-00000000000a\""});
    }

    void readsARowAsQtDoes()
    {
        QFETCH(QByteArray, fields);
        QFETCH(QString, way);
        const QByteArray text = "{\"rows\":[" + thing(fields) + "]}";
        const BulkJson bulk(text, "rows");
        const QJsonValue given = fromJsonText(text)[u"rows"][0];
        const Row row = m_things.inOwnNames(given.toObject());
        QCOMPARE(bulk.item(0), given);
        QCOMPARE(m_things.check(row).has_value(), way != u"unfit");
        const std::optional<TextRow> plain = bulk.plainRow(0, m_things);
        QCOMPARE(plain.has_value(), way == u"quick");
        if (plain) {
            QCOMPARE(jsonOf(*plain), jsonOf(TextRow(m_things, row)));
            QCOMPARE(Row(*plain), row);
        }
    }

    void anEntryIsPlainOnlyIfEveryChangeIs()
    {
        const QByteArray row = "\"row\":" + thing("\"name\":\"Tea\"");
        const QByteArray insert = "{\"op\":\"insert\",\"table\":\"things\"," + row + '}';
        const auto read = [&](const QByteArray &second) {
            return BulkJson("{\"entries\":[{\"seq\":7,\"changes\":[" + insert + ',' + second + "]}]}", "entries")
                .plainEntry(0, m_schema, "insert");
        };
        const BulkJson::PlainEntry both = read(insert).value();
        QCOMPARE(both.fields, QJsonObject({{"seq", 7}}));
        QCOMPARE(both.rows.size(), 2U);
        for (const QByteArray &other : QByteArrayList{
                 "1", "{\"op\":\"update\",\"table\":\"things\"," + row + '}', "{\"table\":\"things\"," + row + '}',
                 "{\"op\":\"insert\",\"table\":\"notes\",\"row\":{\"id\":\"a\"}}",
                 "{\"op\":\"insert\",\"table\":\"none\"," + row + '}', insert.chopped(1) + ",\"op\":\"update\"}"})
            QVERIFY2(!read(other), other);
    }

    void keepsTheOtherFieldsApart()
    {
        // Only Qt reads the second, with its byte order mark.
        for (const QByteArray start : {"", "\xef\xbb\xbf"}) {
            const BulkJson bulk(start + "{\"rows\":[1],\"more\":true,\"ids\":[\"a\"],\"rows\":[2,3]}", "rows");
            QCOMPARE(bulk.fields(), QJsonObject({{"more", true}, {"ids", QJsonArray{"a"}}}));
            QCOMPARE(bulk.size(), 2);
            QCOMPARE(bulk.item(1), 3);
        }
        QVERIFY(!BulkJson(QByteArray("{\"rows\":{}}"), "rows").hasArray());
        for (const QByteArray text : {"", "[]", "{\"rows\":[", "<html>", "{\"a\":\"\xff\"}"})
            QVERIFY2(!BulkJson(text, "rows").isObject(), text);
    }
};

EVERTILL_TEST(BulkJsonTest)

} // namespace evertill

#include "BulkJsonTest.moc"
