#include "models/shop/books/Invoice.h"
#include "models/exchange/books/Ubl.h"
#include "models/shop/balances/StoredValue.h"
#include "models/shop/chain/Overview.h"
#include "models/shop/selling/TenderChanges.h"
#include "tests/support/Balances.h"
#include "tests/support/Chain.h"

#include <QXmlStreamReader>

namespace evertill {

class InvoiceTest : public QObject
{
    Q_OBJECT

    TestServer m_server;

    /// The texts of the elements whose path ends so.
    static QStringList textsOf(const QByteArray &xml, const QString &ending)
    {
        QStringList path;
        QStringList texts;
        QXmlStreamReader reader(xml);
        while (!reader.atEnd()) {
            reader.readNext();
            if (reader.isStartElement())
                path << reader.name().toString();
            else if (reader.isEndElement())
                path.removeLast();
            else if (reader.isCharacters() && !reader.isWhitespace() && path.join(u'/').endsWith(ending))
                texts << reader.text().toString();
        }
        return reader.hasError() ? QStringList{reader.errorString()} : texts;
    }

    static qint64 centsOf(const QByteArray &xml, const QString &ending)
    {
        qint64 sum = 0;
        for (QString amount : textsOf(xml, ending))
            sum += amount.remove(u'.').toLongLong();
        return sum;
    }

    static Sale sellTo(TestTill &till, const QString &customerId, const QStringList &skus)
    {
        Basket basket = till.basket(skus);
        basket.customerId = customerId;
        return must(ringSale(*till.replica, till.owner, basket, {}));
    }

private slots:
    void eachTillNumbersItsOwnWithoutGapsAndNoneChanges()
    {
        Chain chain(m_server);
        TestTill &till = chain.main;
        const QString hotel = chain.addHotel();
        const auto issue = [&](const Sale &sale, const QString &customerId = {}) {
            return issueInvoice(*till.replica, till.owner, sale.id, customerId);
        };
        const Sale first = sellTo(till, hotel, {"TEA", "JAM"});
        const Sale nameless = till.sell({"BUN"});
        till.setOffline(true);
        const Invoice invoice = must(issue(first));
        QCOMPARE(invoice.number, "MAIN01-000001");
        QVERIFY(issue(nameless).error().message.contains("no customer"));
        QVERIFY(issue(nameless, addCustomer(till, {.name = "Passer-by"})).error().message.contains("address"));
        QCOMPARE(must(issue(nameless, hotel)).number, "MAIN01-000002");
        const Invoice credit = must(issue(must(refundOf(till, first, 1))));
        QCOMPARE(credit.title() + credit.correctedNumber, "Credit note MAIN01-000003MAIN01-000001");
        QCOMPARE(credit.total().minor, -310);

        const Customer before =
            till.read([&](Transaction &transaction) { return findCustomer(transaction, hotel).value(); });
        Customer moved = before;
        moved.address = "9 New Street";
        must(saveCustomer(*till.replica, till.owner, before, moved));
        QCOMPARE(invoiceAsUbl(must(issue(first))), invoiceAsUbl(invoice));
        till.setOffline(false);
        chain.syncAll();
        QCOMPARE(invoiceAsUbl(chain.north.read(
                     [&](Transaction &transaction) { return findInvoice(transaction, invoice.number).value(); })),
                 invoiceAsUbl(invoice));
        QVERIFY(till.verify().matches());
    }

    void aPaymentOnAccountGetsNone()
    {
        Chain chain(m_server);
        const QString hotel = chain.addHotel();
        Basket basket = chain.main.basket({});
        basket.customerId = hotel;
        basket.lines << accountPaymentLine(hotel, {500}, chain.main.read(ShopProfile::read).rules.currency);
        const Sale paid = must(sellPaying(chain.main, basket, {}));
        QVERIFY(issueInvoice(*chain.main.replica, chain.main.owner, paid.id)
                    .error()
                    .message.startsWith("A payment on account"));
    }

    void itAndTheHomePageFollowAChangeOfTender()
    {
        Chain chain(m_server);
        TestTill &till = chain.main;
        const Sale sale = sellTo(till, chain.addHotel(), {"BUN"});
        QCOMPARE(sale.rounding.minor, 1);
        must(changeTender(*till.replica, till.owner, sale.id, sale.payments.first().id, {"card"}, "Wrong key"));
        QCOMPARE(must(issueInvoice(*till.replica, till.owner, sale.id)).rounding.minor, 0);
        must(till.sync());
        for (const bool asksServer : {false, true})
            QCOMPARE(must(makeOverview(*till.replica, till.network, till.owner, asksServer)).all.today.takings.minor,
                     99);
    }

    void theCentsOfTheUblAreTheSales()
    {
        Chain chain(m_server);
        TestTill &till = chain.main;
        const QString hotel = chain.addHotel();
        for (int pieces = 1; pieces <= 12; ++pieces) {
            Basket basket = till.basket(QStringList(pieces, "TEA") + QStringList(pieces % 5, "JAM")
                                        + QStringList(pieces % 2, "BUN"));
            basket.customerId = hotel;
            basket.discount =
                must(Discount::parse(QString("%1%").arg(pieces * 3), till.read(ShopProfile::read).rules.currency));
            const Sale sale = must(ringSale(*till.replica, till.owner, basket, {}));
            for (const Sale &each : {sale, must(refundOf(till, sale, 1))}) {
                const QByteArray xml = invoiceAsUbl(must(issueInvoice(*till.replica, till.owner, each.id)));
                const qint64 sign = each.isRefund() ? -1 : 1;
                QCOMPARE(sign * centsOf(xml, "/TaxInclusiveAmount"), each.total.minor);
                QCOMPARE(sign * centsOf(xml, "TaxTotal/TaxAmount"), each.tax.minor);
                QCOMPARE(sign * centsOf(xml, "TaxSubtotal/TaxAmount"), each.tax.minor);
                QCOMPARE(sign * centsOf(xml, "Line/LineExtensionAmount"), (each.total - each.tax).minor);
                QCOMPARE(centsOf(xml, "/TaxableAmount"), centsOf(xml, "Line/LineExtensionAmount"));
                QCOMPARE(sign * centsOf(xml, "/PrepaidAmount"), (each.total + each.rounding).minor);
                QVERIFY(textsOf(xml, "/RegistrationName").contains("Quay Hotel & Co"));
            }
        }
    }
};

EVERTILL_TEST(InvoiceTest)

} // namespace evertill

#include "InvoiceTest.moc"
