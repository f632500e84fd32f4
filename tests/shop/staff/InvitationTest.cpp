#include "models/shop/staff/Invitation.h"
#include "tests/support/Testing.h"

namespace evertill {

class InvitationTest : public QObject
{
    Q_OBJECT

    static constexpr auto code = "A0000-11111-ZZZZZ-23456-789AB-CDEFG-HJKMN-PQRST";

private slots:
    void itsBarcodesAreReadInAnyOrder_data()
    {
        QTest::addColumn<QString>("server");
        QTest::addColumn<int>("mostDigits");
        QTest::addColumn<int>("count");
        QTest::newRow("square") << "https://192.168.1.20:8471" << 1000 << 1;
        QTest::newRow("80 mm") << "https://192.168.1.20:8471" << 42 << 3;
        QTest::newRow("58 mm") << "https://192.168.178.120:8471" << 24 << 6;
        QTest::newRow("a name and a path") << "https://sync.example.com/läden" << 42 << 4;
        QTest::newRow("plain HTTP") << "http://127.0.0.1:8470" << 42 << 3;
    }

    void itsBarcodesAreReadInAnyOrder()
    {
        QFETCH(const QString, server);
        QFETCH(const int, mostDigits);
        QStringList texts = Invitation{server, code}.barcodes(mostDigits);
        QTEST(int(texts.size()), "count");
        for (const QString &text : std::as_const(texts))
            QVERIFY2(text.size() <= mostDigits && text.size() % 2 == 0, qPrintable(text));
        InvitationScans scans;
        while (texts.size() > 1) {
            QVERIFY(!must(scans.add(texts.last())));
            QVERIFY(!must(scans.add(texts.takeLast())));
        }
        QCOMPARE(must(scans.add(texts.first())).value_or(Invitation()).link(), server + u'#' + code);
    }

    void barcodesOfTwoInvitationsAreRefused()
    {
        const QStringList one = Invitation{"https://192.168.1.20:8471", code}.barcodes(42);
        const QStringList other =
            Invitation{"https://192.168.1.20:8471", QString(code).replace(u'A', u'B')}.barcodes(42);
        InvitationScans scans;
        must(scans.add(other.at(0)));
        must(scans.add(one.at(1)));
        QVERIFY_REFUSED(scans.add(one.at(2)), ErrorCode::Invalid, "not all of one invitation");
        QCOMPARE(scans.countRead(), 0);
        for (const char *scan :
             {"4006381333931", "14006381333938", "3100000000000000", "1100000000000000", "correct horse battery"})
            QVERIFY2(!scans.add(scan), scan);
    }

    void anAddressTooLongForBarsHasOnlyASquareCode()
    {
        const Invitation invitation{"https://" + QString(70, u'a') + ".example", code};
        QCOMPARE(invitation.barcodes(24), QStringList());
        QCOMPARE(must(InvitationScans().add(invitation.oneBarcode())).value_or(Invitation()).server, invitation.server);
    }

    void aLinkIsFoundInAMessage()
    {
        const QString link = Invitation{"https://192.168.1.20:8471", code}.link();
        QCOMPARE(Invitation::fromLink("Here it is: " + link + ". Thanks!").value_or(Invitation()).link(), link);
        QVERIFY(!Invitation::fromLink(link.chopped(1)));
        QVERIFY(!Invitation::fromLink(code));
    }
};

EVERTILL_TEST(InvitationTest)

} // namespace evertill

#include "InvitationTest.moc"
