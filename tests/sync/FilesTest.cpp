#include "models/shop/catalogue/ProductEdits.h"
#include "sync/client/FileTransfer.h"
#include "sync/replica/database/FileStore.h"
#include "tests/support/TestTill.h"

namespace evertill {

class FilesTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static QByteArray picture(qsizetype size, char filling = 'p')
    {
        return "\x89PNG\r\n" + QByteArray(size - 6, filling);
    }
    static Result<Product> photograph(TestTill &till, const QByteArray &photo)
    {
        return editProduct(*till.replica, till.owner, till.product("TEA").id, {}, photo);
    }
    static Result<bool> send(TestTill &till)
    {
        return attempt([&] { return sendNextFile(*till.replica, must(ServerLink::of(*till.replica, till.network))); });
    }
    static Result<QByteArray> fetch(TestTill &till, const QString &hash)
    {
        return attempt([&] { return fetchFile(*till.replica, till.network, hash); });
    }

private slots:
    void aFileFollowsTheSalesAndComesOnDemand()
    {
        TwoTills shop(m_server);
        const QByteArray photo = picture(limits::fileBytes);
        QVERIFY_REFUSED(photograph(shop.first, photo + 'p'), ErrorCode::TooLarge, "5 MB");
        QVERIFY_REFUSED(photograph(shop.first, "<svg/>"), ErrorCode::Invalid, "JPEG or a PNG");
        const QString hash = must(photograph(shop.first, photo)).photo;
        shop.first.sell({"TEA"});
        QVERIFY(!must(send(shop.first)));
        shop.first.reopen();
        QVERIFY(!readFile(shop.first.folderPath() + "/till.db").contains(photo.right(64)));
        shop.syncBoth();
        QCOMPARE(shop.second.product("TEA").photo, hash);
        QVERIFY_REFUSED(fetch(shop.second, hash), ErrorCode::NotFound, "does not have that file yet");

        shop.first.network.fault = [](const auto &, const auto &) { return HttpReply{200, R"({"protocol":1})"}; };
        QVERIFY_REFUSED(send(shop.first), ErrorCode::BadReply, "not the file");
        shop.first.setOffline(false);
        QVERIFY(must(send(shop.first)) && !must(send(shop.first)));
        QCOMPARE(shop.second.count("sync_files"), 0);
        QCOMPARE(must(fetch(shop.second, hash)), photo);
        shop.second.setOffline(true);
        QCOMPARE(must(fetch(shop.second, hash)), photo);
        QCOMPARE(m_server.sql(shop.tenant, "SELECT max(length(changes)) < 10000 FROM sync_change_log WHERE OURS"), "t");

        TwoTills strangers(m_server);
        QVERIFY_REFUSED(fetch(strangers.first, hash), ErrorCode::NotFound, "does not have");
    }

    void theCacheIsBoundedAndKeepsWhatIsUnsent()
    {
        TestTill till;
        QString held;
        must(till.replica->write([&](Transaction &transaction) {
            FileStore files(transaction, 250);
            files.add(picture(400, 'a'));
            for (const char filling : {'b', 'c', 'd'})
                files.cache(picture(100, filling));
            for (const char filling : {'a', 'b', 'c', 'd'})
                held += files.find(fileHash(picture(filling == 'a' ? 400 : 100, filling))) ? filling : '-';
        }));
        QCOMPARE(held, "a-cd");
    }
};

EVERTILL_TEST(FilesTest)

} // namespace evertill

#include "FilesTest.moc"
