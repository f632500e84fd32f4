#include "app/devices/scale/ScaleFrames.h"
#include "app/devices/terminal/NexoMessages.h"
#include "app/devices/terminal/ZvtFrames.h"
#include "models/retail/devices/TerminalRecord.h"
#include "tests/support/Testing.h"

namespace evertill {

/// The bytes here are written out from the specifications, and not by the code that reads them.
class DeviceFramesTest : public QObject
{
    Q_OBJECT

    using State = ScaleReading::State;

    static QString weighed(ScaleWatch &watch, const QString &unit, Quantity tare = {})
    {
        const Result<NetWeight> weight = watch.weight(unit, tare);
        return weight ? weight->quantity.toString() : weight.error().message;
    }
    static void settle(ScaleWatch &watch, qint64 grams, bool isNet = false)
    {
        for (int count = 0; count < 2; ++count)
            watch.see({State::Steady, grams * 1'000'000'000, isNet});
    }

private slots:
    void aZvtFrameMayComeInPieces()
    {
        const QByteArray whole =
            QByteArray::fromHex("06d3ff0201") + QByteArray(258, 'x') + QByteArray::fromHex("800000");
        QByteArray buffer;
        QList<qsizetype> sizes;
        for (const char byte : whole) {
            if (const auto frame = zvt::Frame::takeFrom(buffer += byte))
                sizes << frame->data.size();
        }
        QCOMPARE(sizes, QList<qsizetype>({258, 0}));
    }

    void aZvtResultIsReadInAnyOrder()
    {
        const QByteArray data = QByteArray::fromHex("0b000412 22f0f8 4000 00ee eeee 123f 8bf0f5 5669736100 870033 2700"
                                                    "06 0d 1f36 02 0150 60 06 43 04 a0000000 04000000001150");
        const zvt::Outcome outcome = zvt::Outcome::parse(data).value();
        QCOMPARE(QList({outcome.amount.value().minor, outcome.tip.minor}), QList<qint64>({1150, 150}));
        QCOMPARE(QStringList({outcome.trace, outcome.receipt, outcome.card}), QStringList({"000412", "0033", "Visa"}));
        // A maker's own bitmap may follow all that matters, and may not hide it.
        QVERIFY(zvt::Outcome::parse(data + "\xc7??"));
        QVERIFY(!zvt::Outcome::parse(QByteArray::fromHex("2700 c7 04000000001150")));
        QVERIFY(!zvt::Outcome::parse(QByteArray::fromHex("2700 0400000000115a")));
    }

    void textIsReadInWhicheverCodePage()
    {
        for (const char *bytes : {"Geb\x81hr \x84", "Geb\xfchr \xe4", "Geb\xc3\xbchr \xc3\xa4"})
            QCOMPARE(zvt::decodeText(bytes), "Gebühr ä");
        QCOMPARE(zvt::decodeText("Stra\xe1\x65 \xc4\xc4\xc4"), "Straße ───");
        QCOMPARE(zvt::decodeText("3 \xa4"), "3 €");
    }

    void aSlipKeepsOnlyTheEndOfACardsNumber()
    {
        QCOMPARE(storableSlip({"4111111111111111", "PAN 411111xxxxxx1111", "6725 9044 1100 1000 142", "-----",
                               "AID A0000000041010", "IBAN DE89370400440532013000", "a\x1b@b", "4111  1111  1111  1111",
                               "411111......1111", "Total  12.50"}),
                 QStringList({"************1111", "PAN ******xxxxxx1111", "**** **** **** **** 142",
                              "AID A0000000041010", "IBAN DE****************3000", "a @b", "****  ****  ****  1111",
                              "******......1111", "Total  12.50"}));
    }

    void amountsNeverPassThroughAFloat()
    {
        QCOMPARE(nexo::toText({{"a", nexo::number("9007199254740.93")}, {"b", "{\"#\":\"1\"}"}}),
                 "{\"a\":9007199254740.93,\"b\":\"{\\\"#\\\":\\\"1\\\"}\"}");
        const QJsonArray read = nexo::fromText("{\"a\\\\\":\"\\\"1\",\"n\":[10.99,1.0,7,1.099E1,0.290,1.005,-1,true]}")
                                    .value(u"n")
                                    .toArray();
        QList<qint64> amounts;
        for (const auto &value : read)
            amounts << nexo::amountOf(value, {"EUR", 2}).value_or(Money{-1}).minor;
        QCOMPARE(amounts, QList<qint64>({1099, 100, 700, 1099, 29, -1, -1, -1}));
    }

    void aSealedMessageOpensOnlyWholeAndWithItsKey()
    {
        const QJsonObject message{{"SaleToPOIRequest", QJsonObject{{"MessageHeader", "ü"}}}};
        const nexo::SharedKey key("key", 1, "passphrase");
        const QByteArray sealed = key.seal(message, "0123456789abcdef");
        // As OpenSSL's own commands work it out.
        QCOMPARE(nexo::fromText(sealed).value(u"SaleToPOIRequest")[u"NexoBlob"].toString(),
                 "hnW2BKUY3kWppbYdSFxYC6DBahdXdNswi2zgVpB7t6cTJQjLRDaziIdpPqSDN5fY");
        QCOMPARE(key.open(sealed), message);
        QVERIFY(!nexo::SharedKey("key", 1, "other").open(sealed));
        QVERIFY(!key.open(QByteArray(sealed).replace("MDEy", "NDEy")));
        QVERIFY(key.seal(message) != key.seal(message));
    }

    void anHttpBodyEndsByLengthChunkOrClose()
    {
        const auto body = [](const QByteArray &rest, bool isClosed = false) {
            return nexo::HttpMessage::parse("HTTP/1.1 200 OK\r\n" + rest, isClosed)
                .value_or(nexo::HttpMessage{{}, "…"})
                .body;
        };
        QCOMPARE(body("content-LENGTH: 2\r\n\r\nabc"), "ab");
        QCOMPARE(body("Content-Length: 4\r\n\r\nabc", true), "…");
        QCOMPARE(body("Transfer-Encoding: chunked\r\n\r\n1\r\na\r\n2;x\r\nbc\r\n0\r\n\r\n"), "abc");
        QCOMPARE(body("\r\nabc"), "…");
        QCOMPARE(body("\r\nabc", true), "abc");
    }

    void aScalesAnswerIsRead_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("state");
        QTest::addColumn<int>("grams");
        const auto row = [](const char *protocol, const QByteArray &bytes, State state, int grams = 0) {
            QTest::addRow("%s %s", protocol, bytes.toHex().constData()) << protocol << bytes << int(state) << grams;
        };
        row("toledo", "x\00201.250\r", State::Steady, 1250);
        row("toledo", "\202\060\261.\262\065\060N\215", State::Steady, 1250);
        row("toledo", "\002?A\r", State::Moving);
        row("toledo", "\002?C\r", State::Overloaded);
        row("toledo", "\002?\r\r", State::BelowZero);
        row("toledo", "\002?P\r", State::Steady);
        row("toledo", "\00201250\r", State::Silent);
        row("nci", "\n01.250KG\r\nS00\r\003", State::Steady, 1250);
        row("nci", "\n002.00LB\r\nS00\r\003", State::Steady, 907);
        row("nci", "\n 1LB 08.0OZ\r\n0p0\r\003", State::Steady, 680);
        row("nci", "\n  125g \r\n00\r\003", State::Steady, 125);
        row("nci", "\n01.250KG\r\nS10\r\003", State::Moving);
        row("nci", "\nS02\r\003", State::Overloaded);
        row("nci", "\n-0.020kg\r\n00\r\003", State::BelowZero);
        row("nci", "\n01.250KG\r\nS08\r\003", State::Faulty);
        row("nci", "\n01.250ST\r\nS00\r\003", State::Silent);
        row("nci", "\n?\r\003", State::Silent);
        row("cas", "\001\002S 01.250kgg\003\004", State::Steady, 1250);
        row("cas", "\001\002S 01.350kgg\003\004", State::Silent);
        row("cas", "\001\002U 01.250kga\003\004", State::Moving);
        row("cas", "\001\002S-01.250kgj\003\004", State::BelowZero);
    }
    void aScalesAnswerIsRead()
    {
        QFETCH(QString, protocol);
        QFETCH(QByteArray, bytes);
        QByteArray received;
        std::optional<ScaleReading> reading;
        for (const char byte : std::as_const(bytes)) {
            QVERIFY(!reading);
            reading = readScale({protocol}, received += byte).reading;
        }
        QTEST(int(reading.value().state), "state");
        QTEST(int(reading.value().nanograms / 1'000'000'000), "grams");
    }

    void aWeightIsConvertedTaredAndTakenOnce()
    {
        ScaleWatch watch;
        watch.see({State::Steady, 1'250'000'000'000});
        QCOMPARE(weighed(watch, "kg"), "The scale is moving…");
        settle(watch, 1250);
        QCOMPARE(QStringList(
                     {weighed(watch, "kg", {12}), weighed(watch, "100 g"), weighed(watch, "g"), weighed(watch, "lb")}),
                 QStringList({"1.238", "12.5", "1250", "2.756"}));
        QVERIFY(weighed(watch, "Pfund").contains("cannot weigh"));
        QVERIFY(weighed(watch, "kg", {1250}).contains("packaging"));

        watch.markTaken();
        for (const State between : {State::Moving, State::Silent}) {
            watch.see({between});
            settle(watch, 1255);
            QVERIFY(weighed(watch, "kg").contains("last item"));
        }
        watch.see({State::Steady, 0});
        settle(watch, 1250, true);
        QCOMPARE(weighed(watch, "kg", {12}), "1.25");
    }
};

EVERTILL_TEST(DeviceFramesTest)

} // namespace evertill

#include "DeviceFramesTest.moc"
