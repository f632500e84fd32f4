#include "models/schema/ShopSchema.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// The commands that edit products, settle conflicts, and check a till against its server.
class CliReviewTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    struct Pair
    {
        explicit Pair(const TestServer &server) : tenant(server.newTenant())
        {
            first.open(threeProducts);
            first.run({"join", "--server", server.url(), "--code", tenant.code}).field("till");
            second.run({"join", "--server", server.url(), "--code", server.invite(tenant)}).field("till");
        }

        void sync() const
        {
            for (const CliTill *till : {&first, &second, &first})
                till->run({"sync"}).field("pending");
        }

        TestServer::Tenant tenant;
        CliTill first;
        CliTill second;
    };

private slots:
    void aConflictIsListedAndSettled()
    {
        const Pair shop(m_server);
        QCOMPARE(shop.first.run({"product", "set", "TEA", "price=3.5", "description=a=b"}).field("price"), "3.50");
        QCOMPARE(shop.second.run({"product", "set", "TEA", "price=2.95", "name=Lady Grey", "stock=7"}).field("stock"),
                 "7");
        for (const char *bad : {"price=-1", "name=", "sku=JAM", "barcode=036000291452"})
            QCOMPARE(shop.first.run({"product", "set", "TEA", bad}).status, 1);
        QCOMPARE(shop.first.run({"product", "set", "TEA", "colour=red"}).status, 2);
        QCOMPARE(shop.second.run({"product", "delete", "JAM"}).field("sku"), "JAM");
        QCOMPARE(shop.second.run({"product", "delete", "JAM"}).status, 1);
        QCOMPARE(shop.first.run({"verify"}).status, 1);
        shop.sync();

        const Finished listed = shop.first.run({"conflicts"});
        QCOMPARE(listed.objects().size(), 1);
        QVERIFY(listed.output.contains(R"("fields":[{"base":"3.10","name":"price","server":"3.50","till":"2.95"}])"));
        QCOMPARE(listed.field("table") + listed.field("row_id"),
                 "products" + shop.first.run({"products", "--search", "lady"}).field("id"));
        QCOMPARE(shop.second.run({"status"}).field("conflicts"), "1");
        QCOMPARE(shop.second.run({"conflict", "resolve", listed.field("id")}).status, 2);
        QCOMPARE(shop.second.run({"conflict", "resolve", "nothing", "--keep", "till"}).status, 1);
        QCOMPARE(shop.second.run({"conflict", "resolve", listed.field("id"), "--keep", "till"}).field("kept"), "till");
        shop.sync();
        QCOMPARE(shop.first.run({"conflicts"}).output + shop.first.run({"notices"}).output, "");
        QCOMPARE(shop.first.run({"conflicts", "--settled"}).field("id"), listed.field("id"));
        QCOMPARE(shop.first.run({"products"}).output, shop.second.run({"products"}).output);
        QCOMPARE(shop.first.run({"products", "--search", "lady"}).field("price"), "2.95");
        QCOMPARE(shop.first.run({"verify"}).field("match"), "true");

        m_server.sql(shop.tenant, "UPDATE products SET name = 'Altered' WHERE OURS AND sku = 'BUN'");
        QCOMPARE(shop.first.run({"verify"}).status, 1);
        QCOMPARE(shop.first.run({"verify", "--repair"}).field("match"), "true");
        QCOMPARE(shop.first.run({"products", "--search", "altered"}).field("sku"), "BUN");
    }

    void theTimersCommandProvesTheDayOnlyWhenItIsDue()
    {
        const Pair shop(m_server);
        QCOMPARE(shop.first.run({"end-of-day", "--if-due"}).status, 0);
        const QString day = shop.first.run({"sell"}, R"({"lines":[{"sku":"TEA","qty":"101"}]})").field("business_day");
        shop.first.run({"shift", "close", "--counted", "0"}).field("over");
        QCOMPARE(m_server.stop(), 0);
        QCOMPARE(shop.first.run({"end-of-day", "--if-due"}).status, 3);
        QCOMPARE(shop.first.run({"verify"}).status, 3);
        m_server.start();
        {
            // As while the window is open.
            const auto held = must(DataFolder::hold(shop.first.folder(), shopSchema(), Environment::system()));
            const Finished skipped = shop.first.run({"end-of-day", "--if-due"});
            QVERIFY(skipped.status == 0 && skipped.output.isEmpty());
        }
        const Finished proven = shop.first.run({"end-of-day", "--if-due"});
        QCOMPARE(proven.field("business_day") + proven.field("match") + proven.field("total"), day + "true313.10");
        QCOMPARE(shop.first.run({"end-of-day", "--if-due"}).output, "");
        QCOMPARE(shop.second.run({"end-of-day"}).field("count"), "0");

        const Finished notice = shop.second.run({"notices"});
        QCOMPARE(notice.field("kind"), "negative_stock");
        QCOMPARE(shop.second.run({"notice", "retry", notice.field("id")}).status, 1);
        QCOMPARE(shop.second.run({"notice", "dismiss", notice.field("id")}).status, 0);
        QCOMPARE(shop.second.run({"sync", "--keep-days", "0"}).status, 1);
        QCOMPARE(shop.second.run({"sync", "--tables", "products", "--keep-days", "30"}).field("pushed"), "1");
    }
};

EVERTILL_TEST(CliReviewTest)

} // namespace evertill

#include "CliReviewTest.moc"
