#include "tests/support/Chain.h"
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

    void runsAMonthsEnd()
    {
        const TestServer server;
        const auto tenant = server.newTenant();
        const CliTill main;
        const CliTill office;
        main.open("sku,name,price,cost,stock,supplier,reorder level\nTEA,Tea,3.10,1,2,Leaf,5\n");
        QCOMPARE(
            main.run({"list", "set", "stores", "MAIN", "address=1 High Street", "city=Leeds", "country=GB"}).status, 0);
        QCOMPARE(main.run({"join", "--server", server.url(), "--code", tenant.code}).status, 0);
        QCOMPARE(
            office.run({"join", "--office", "--server", server.url(), "--code", server.invite(tenant, "NORTH")}).status,
            0);

        const QString order = main.run({"order", "place", "Leaf", "TEA=10"}).field("number");
        QCOMPARE(main.run({"order", "show", order, "--pdf", main.path("order.pdf")}).field("total"), "10.00");
        QVERIFY(runProgram({"pdftotext", main.path("order.pdf"), "-"}).output.contains(order.toUtf8()));
        QCOMPARE(main.run({"order", "receive", order, "TEA=4"}).field("open"), "true");
        QCOMPARE(main.run({"order", "close", order}).field("open"), "false");
        for (const QStringList &command :
             {QStringList{"stocktake", "start"}, {"stock", "count", "TEA=5"}, {"stocktake", "finish"}})
            QCOMPARE(main.run(command).status, 0);
        QCOMPARE(main.run({"products"}).field("stock"), "5");

        const QString customer =
            main.run({"customer", "add", "name=Hotel", "address=2 Quay Road", "city=Leeds"}).field("id");
        const QString receipt = main.run({"sell"}, "{\"lines\":[{\"sku\":\"TEA\"}]}").field("receipt");
        QCOMPARE(
            main.run({"invoice", receipt, "--customer", customer, "--pdf", main.path("invoice.pdf")}).field("number"),
            "MAIN01-000001");
        QCOMPARE(main.run({"customer", "erase", customer}).status, 0);
        QCOMPARE(main.run({"sync"}).status + office.run({"sync"}).status, 0);
        QVERIFY(office.run({"receipt", receipt}).messages.contains("--any-store"));
        QCOMPARE(office.run({"receipt", receipt, "--any-store"}).field("total"), "3.10");
        QCOMPARE(office.run({"sell"}, "{\"lines\":[{\"sku\":\"TEA\"}]}").status, 1);
        QCOMPARE(office.run({"books", "cash=1000"}).status, 0);
        QCOMPARE(office.run({"journal", office.path("all.journal"), "--server"}).field("entries"), "1");
        QCOMPARE(hledgerBalances(office.path("all.journal")).value("assets:1000 cash"), "3.10");
    }
};

EVERTILL_TEST(CliOfficeTest)

} // namespace evertill

#include "CliOfficeTest.moc"
