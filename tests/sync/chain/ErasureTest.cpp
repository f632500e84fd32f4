#include "models/shop/books/Invoice.h"
#include "models/shop/customers/CustomerPairs.h"
#include "models/shop/privacy/CustomerErasure.h"
#include "tests/support/Balances.h"
#include "tests/support/Chain.h"

#include <QJsonArray>
#include <QSqlRecord>

namespace evertill {

class ErasureTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    static constexpr auto marks = "zebedee|quillfeather|4960777|larkspur";

    static Customer person()
    {
        return {.name = "Zebedee Quillfeather",
                .email = "zebedee@example.org",
                .phone = "4960777",
                .address = "3 Larkspur Lane",
                .postcode = "LS3 3CC",
                .city = "Leeds",
                .country = "GB"};
    }

    static void rename(TestTill &till, const QString &id, const QString &name)
    {
        const Customer shown =
            till.read([&](Transaction &transaction) { return findCustomer(transaction, id).value(); });
        Customer edited = shown;
        edited.name = name;
        must(saveCustomer(*till.replica, till.owner, shown, edited));
    }

    /// The tables that still name them, of all that the till has.
    static QStringList tracesOn(TestTill &till)
    {
        return till.read([](Transaction &transaction) {
            const QRegularExpression naming(marks, QRegularExpression::CaseInsensitiveOption);
            QStringList tables;
            transaction.sql.scan("SELECT name FROM sqlite_master WHERE type = 'table'", {}, [&](const QSqlQuery &row) {
                tables << row.value(0).toString();
                return true;
            });
            tables.removeIf([&](const QString &table) {
                bool isClean = true;
                transaction.sql.scan("SELECT * FROM \"" + table + u'"', {}, [&](const QSqlQuery &row) {
                    for (int column = 0; column < row.record().count(); ++column)
                        isClean = isClean && !QString::fromLatin1(row.value(column).toByteArray()).contains(naming);
                    return isClean;
                });
                return isClean;
            });
            return tables;
        });
    }

    QStringList tracesOnServer(const TestServer::Tenant &tenant) const
    {
        QStringList counts;
        for (
            const QString &table :
            m_server
                .sql(
                    tenant,
                    "SELECT table_name FROM information_schema.columns WHERE column_name = 'tenant_id' AND table_schema = current_schema()")
                .split(u'\n'))
            counts << QString("(SELECT '%1' FROM \"%1\" t WHERE OURS AND t::text ~* '%2' LIMIT 1)").arg(table, marks);
        return m_server.sql(tenant, counts.join(" UNION ")).split(u'\n', Qt::SkipEmptyParts);
    }

private slots:
    void nothingNamesThemAfterwardsNorComesBack()
    {
        Chain chain(m_server);
        auto &[tenant, main, north, south] = chain;
        const QString key = newApiKey(main, true);
        const QString id = addCustomer(main, person());
        chain.syncAll();
        const Sale sale = must(sellPaying(main, basketOf(main, "4", id), {}));
        rename(main, id, "Zebedee Quillfeather senior");
        rename(north, id, "Zebedee Quillfeather junior");
        chain.syncAll();
        QCOMPARE(north.conflicts().size(), 1);
        // South is offline meanwhile, and names them in a sale and an edit.
        must(sellPaying(south, basketOf(south, "6", id), {}));
        rename(south, id, "Quillfeather, Zebedee");
        QVERIFY(tracesOn(main).size() > 2 && tracesOnServer(tenant).size() > 2);

        const QJsonObject data = must(customerData(*main.replica, main.network, main.owner, id));
        QVERIFY(toJsonText(data).contains("3 Larkspur Lane") && toJsonText(data).contains(sale.receipt.toUtf8())
                && data["complete"].toBool());
        QVERIFY(!eraseCustomer(*main.replica, main.hire("cashier"), id));
        must(eraseCustomer(*main.replica, main.owner, id));
        chain.syncAll();
        chain.syncAll();

        QCOMPARE(tracesOnServer(tenant).join(u' '), "");
        for (TestTill *till : {&main, &north, &south}) {
            QCOMPARE(tracesOn(*till).join(u' '), "");
            QVERIFY(till->verify().matches());
        }
        for (const QString request : {"GET /api/state", "GET /api/changes?cursor=0"})
            QVERIFY(!QString(toJsonText(curl(m_server.url(), key, request).body))
                         .contains(QRegularExpression(marks, QRegularExpression::CaseInsensitiveOption)));
        curl(m_server.url(), key, "PUT /api/entities/customers/" + id, {{"name", "Zebedee Quillfeather"}});
        QCOMPARE(tracesOnServer(tenant).join(u' '), "");
        QCOMPARE(m_server.sql(tenant, "SELECT count(*), sum(total) = 10 FROM sales WHERE OURS"), "2|t");
        QCOMPARE(must(refundOf(main, sale)).total.minor, -400);
    }

    void aDoubleThatAnotherTillMergesMeanwhileIsErasedToo()
    {
        for (const bool mergesFirst : {true, false}) {
            Chain chain(m_server);
            const QString one = addCustomer(chain.main, {.name = "Z. Quillfeather"});
            const QString other = addCustomer(chain.main, person());
            chain.syncAll();
            must(makeCustomersOne(*chain.north.replica, chain.north.owner, one, other));
            must(eraseCustomer(*chain.main.replica, chain.main.owner, mergesFirst ? one : other));
            must((mergesFirst ? chain.north : chain.main).sync());
            chain.syncAll();
            QCOMPARE((tracesOnServer(chain.tenant) + tracesOn(chain.main) + tracesOn(chain.north)).join(u' '), "");
            QVERIFY(chain.north.verify().matches());
        }
    }

    void anInvoiceStaysAsItWasIssued()
    {
        Chain chain(m_server);
        TestTill &till = chain.main;
        const QString id = addCustomer(till, person());
        const Sale sale = must(sellPaying(till, basketOf(till, "4", id), {}));
        must(issueInvoice(*till.replica, till.owner, sale.id));
        must(eraseCustomer(*till.replica, till.owner, id));
        chain.syncAll();
        QCOMPARE(tracesOn(chain.north), QStringList{"invoices"});
        QCOMPARE(must(issueInvoice(*till.replica, till.owner, sale.id)).buyer.name, person().name);
    }

    void aShopWithNoServerErasesToo()
    {
        TestTill till;
        till.found();
        Customer debtor = person();
        debtor.creditLimit = "50";
        const QString id = addCustomer(till, debtor);
        const Sale owed = must(sellPaying(till, basketOf(till, "4", id), {from({PaymentKind::Account, id})}));
        QVERIFY(!eraseCustomer(*till.replica, till.owner, id));
        must(refundOf(till, owed));
        must(eraseCustomer(*till.replica, till.owner, id));
        QCOMPARE(tracesOn(till).join(u' '), "");
        const auto tenant = m_server.newTenant();
        must(till.join(m_server, tenant.code));
        QCOMPARE(tracesOnServer(tenant).join(u' '), "");
        QVERIFY(till.verify().matches());
    }
};

EVERTILL_TEST(ErasureTest)

} // namespace evertill

#include "ErasureTest.moc"
