#include "sync/nearby/DnsMessage.h"
#include "tests/support/Testing.h"

namespace evertill {

class DnsMessageTest : public QObject
{
    Q_OBJECT

    /// A pointer to "ABC._evertill._tcp.local", and its port under a name that points into the first record.
    static QByteArray shortened(const QByteArray &life)
    {
        return QByteArray::fromHex("000084000000000200000000") + "\x09_evertill\x04_tcp\x05local"
               + QByteArray::fromHex("00 000c 0001 00000078 0006 03414243 c00c  c02c 0021 8001" + life
                                     + "0008 0000 0000 b9ff c02c");
    }

private slots:
    void anAnnouncementIsReadAsItWasWritten()
    {
        const Announcement server{serverService, "0195-ab", 8471, "Bäckerei \"Müller\""};
        const DnsMessage read = DnsMessage::read(DnsMessage::announcing(server, QHostAddress("192.168.1.20")));
        QCOMPARE(read.announcements, QList{server});
        QCOMPARE(read.questions, QStringList());
        QCOMPARE(DnsMessage::read(DnsMessage::asking(tillService)).questions, QStringList{tillService});
    }

    void aLongTitleIsCutBetweenLetters()
    {
        const QByteArray packet = DnsMessage::announcing({serverService, "a", 1, u'x' + QString("🍞").repeated(99)}, {});
        QCOMPARE(DnsMessage::read(packet).announcements.value(0).title, u'x' + QString("🍞").repeated(49));
    }

    void shortenedNamesAreFollowed()
    {
        QCOMPARE(DnsMessage::read(shortened("00000078")).announcements,
                 (QList{Announcement{serverService, "abc", 47'615}}));
    }

    void oneThatIsLeavingIsNotListed() { QCOMPARE(DnsMessage::read(shortened("00000000")).announcements.size(), 0); }

    void aPacketThatIsCutShortSaysNothing()
    {
        const QByteArray whole = DnsMessage::announcing({tillService, "a", 47'615}, QHostAddress("10.0.0.2"));
        for (qsizetype length = 0; length < whole.size(); ++length)
            QCOMPARE(DnsMessage::read(whole.left(length)).announcements.size(), 0);
    }

    void aNameThatLeadsNowhereSaysNothing()
    {
        // To itself, round a ring, past the end, and with a kind of label that does not exist.
        for (const char *name : {"c00c", "0161c00c", "ffff", "8161"})
            QCOMPARE(DnsMessage::read(QByteArray::fromHex("000000000001000000000000" + QByteArray(name) + "000c0001"))
                         .questions,
                     QStringList());
    }
};

EVERTILL_TEST(DnsMessageTest)

} // namespace evertill

#include "DnsMessageTest.moc"
