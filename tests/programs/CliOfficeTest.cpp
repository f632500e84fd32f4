#include "tests/support/TestServer.h"
#include "tests/support/TestTill.h"

namespace evertill {

class CliOfficeTest : public QObject
{
    Q_OBJECT

private slots:
    void runsTheBackOffice()
    {
        const TestServer server;
        const auto tenant = server.newTenant();
        const CliTill main;
        const CliTill north;
        main.open(threeProducts);
        QCOMPARE(main.run({"join", "--server", server.url(), "--code", tenant.code}).status, 0);
        QCOMPARE(north.run({"join", "--server", server.url(), "--code", server.invite(tenant, "NORTH")}).status, 0);
        QCOMPARE(main.run({"sync"}).status, 0);

        const QString list = writeFile(main.path("list.csv"), "What,Amount\nFig,2\n");
        QVERIFY(main.run({"import", writeFile(main.path("bare.csv"), "What,Amount\n7,2\n")})
                    .messages.contains("a column for the name"));
        QCOMPARE(main.run({"import", list, "--column", "What=name", "--column", "2=price"}).field("created"), "1");
        QCOMPARE(main.run({"import", list, "--column", "What=colour"}).status, 2);
        QCOMPARE(main.run({"customer", "import", writeFile(main.path("people.csv"), "Name,Phone\nCafe,1\n")})
                     .field("created"),
                 "1");
        const QString photo = writeFile(main.path("photo.png"), "\x89PNG\r\npicture");
        const QString hash =
            main.run({"product", "add", "sku=NUT", "name=Nuts", "price=2", "cost=1", "photo=" + photo}).field("photo");
        QCOMPARE(main.run({"prices", "--by", "-10%"}).status, 2);
        QCOMPARE(main.run({"prices", "--by", "-10%", "--search", "nuts"}).field("changed"), "1");
        QCOMPARE(main.run({"stock", "receive", "NUT=12", "--supplier", "Grove", "--attach", list}).field("stock"),
                 "12");
        QCOMPARE(main.run({"stock", "adjust", "NUT=1", "--reason", "expired"}).field("stock"), "11");
        QCOMPARE(main.run({"stock", "send", "NUT=5", "--to", "north"}).field("stock"), "6");
        QCOMPARE(main.run({"stock", "count", "NUT=0"}).field("stock"), "0");
        QCOMPARE(main.run({"products", "--low"}).field("sku"), "NUT");
        QCOMPARE(main.run({"stock", "history", "NUT"}).objects().size(), 4);
        QCOMPARE(main.run({"sync"}).field("pending_files"), "0");

        QCOMPARE(north.run({"sync"}).status, 0);
        QCOMPARE(north.run({"stock", "take-in", north.run({"stock", "papers"}).field("id")}).field("stock"), "5");
        QCOMPARE(north.run({"file", hash, north.path("photo.png")}).status, 0);
        QCOMPARE(readFile(north.path("photo.png")), readFile(photo));
        QCOMPARE(north.run({"sell"}, R"({"lines":[{"sku":"NUT"}]})").field("total"), "1.80");
        QCOMPARE(north.run({"sync"}).status, 0);
        QCOMPARE(main.run({"figures", "product", "--server"}).field("margin"), "0.80");
        QCOMPARE(main.run({"figures", "product"}).objects().size(), 0);
        QCOMPARE(
            main.run({"figures", "tender", "--store", "NORTH", "--export", main.path("tenders.csv")}).field("rows"),
            "2");
        QCOMPARE(main.run({"export", "products", main.path("products.xlsx")}).field("rows"), "5");

        const Finished key = main.run({"key", "create", "Accounts"});
        QCOMPARE(curl(server.url(), key.field("key"), "GET /api/state").status, 200);
        QCOMPARE(main.run({"key", "revoke", key.field("key_id")}).field("revoked"), "true");
        QCOMPARE(curl(server.url(), key.field("key"), "GET /api/state").status, 401);
    }
};

EVERTILL_TEST(CliOfficeTest)

} // namespace evertill

#include "CliOfficeTest.moc"
