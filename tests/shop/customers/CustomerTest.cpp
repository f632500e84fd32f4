#include "models/shop/customers/Customers.h"
#include "tests/support/TestTill.h"

namespace evertill {

class CustomerTest : public QObject
{
    Q_OBJECT

    static Customer add(TestTill &till, const Customer &customer)
    {
        return must(saveCustomer(*till.replica, till.owner, {}, customer));
    }

private slots:
    void findsByNameEmailOrPhone()
    {
        TestTill till;
        till.found();
        add(till, {.name = "Café Rouge", .email = "orders@rouge.example", .phone = "+44 7700 900-123"});
        add(till, {.name = "bakery 'n' deli; --", .phone = "(01632) 960001"});
        const auto found = [&](const QString &text) {
            QString initials;
            for (const Customer &customer :
                 till.read([&](Transaction &transaction) { return searchCustomers(transaction, text, 10); }))
                initials += customer.name.front();
            return initials;
        };
        QCOMPARE(found(""), "bC");
        for (const char *text : {"rou CAFE", "orders@rouge", "07700900123", "900 123"})
            QVERIFY2(found(text) == "C", text);
        QCOMPARE(found("01632960001"), "b");
        QCOMPARE(found("\"*") + found("zebra") + found("555"), "");
    }

    void aFirmsDetailsSyncAndAreSearched()
    {
        const TestServer server;
        TwoTills shop(server);
        const Customer added = add(shop.first, {.name = "Buyer",
                                                .company = "Hotel Nord",
                                                .address = "Am Markt 3",
                                                .postcode = "01067",
                                                .city = "Dresden",
                                                .country = "germany",
                                                .taxNumber = "DE123456789"});
        QCOMPARE(added.country, "DE");
        shop.syncBoth();
        for (const char *text : {"nord", "01067", "dresd", "DE123456789"})
            QVERIFY2(shop.second.read([&](Transaction &transaction) { return searchCustomers(transaction, text, 9); })
                         == QList{added},
                     text);
        QVERIFY(!saveCustomer(*shop.first.replica, shop.first.owner, {}, {.name = "A", .country = "Atlantis"}));
    }

    void refusesBadDetails()
    {
        TestTill till;
        till.found();
        QVERIFY_REFUSED(saveCustomer(*till.replica, till.owner, {}, {}), ErrorCode::Invalid, "name is missing");
        QVERIFY_REFUSED(saveCustomer(*till.replica, till.owner, {}, {.name = "A", .email = "a b"}), ErrorCode::Invalid,
                        "not an email");
        QVERIFY_REFUSED(saveCustomer(*till.replica, till.owner, {}, {.name = QString(201, u'a')}), ErrorCode::Invalid,
                        "at most 200");
        QCOMPARE(add(till, {.name = " A\x1b\tB "}).name, "A B");
    }

    void aFormLeftOpenUndoesNothing()
    {
        const TestServer server;
        TwoTills shop(server);
        const Customer shown = add(shop.first, {.name = "Hotel kitchen"});
        Basket basket = shop.first.basket({"TEA"});
        basket.customerId = shown.id;
        must(ringSale(*shop.first.replica, shop.first.owner, basket, {}));
        shop.syncBoth();
        must(saveCustomer(*shop.second.replica, shop.second.owner, shown, {.name = shown.name, .phone = "123"}));
        shop.syncBoth();
        must(saveCustomer(*shop.first.replica, shop.first.owner, shown, {.name = "Hotel"}));
        shop.syncBoth();
        QCOMPARE(server.sql(shop.tenant, "SELECT name, phone FROM customers"), "Hotel|123");
        QCOMPARE(shop.second.read([&](Transaction &transaction) { return purchasesOf(transaction, shown.id, {"GBP"}); })
                     .spent.minor,
                 310);
    }

    void anOpenFormUndoesNothing()
    {
        TestTill till;
        till.found();
        const auto save = [&](const Customer &shown, const QString &phone, const QString &note) {
            return saveCustomer(*till.replica, till.owner, shown, {shown.id, "Cafe", {}, phone, note});
        };
        const Customer shown = must(save({}, "111", "Pays late. Likes tea."));
        must(save(shown, "222", "Pays early. Likes tea."));
        QVERIFY_REFUSED(save(shown, "333", shown.note), ErrorCode::Invalid, "to \"222\"");
        const Customer merged = must(save(shown, "111", "Pays late. Likes jam."));
        QCOMPARE(merged.phone + merged.note, "222Pays early. Likes jam.");
    }
};

EVERTILL_TEST(CustomerTest)

} // namespace evertill

#include "CustomerTest.moc"
