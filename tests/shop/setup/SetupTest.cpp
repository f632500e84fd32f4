#include "models/shop/common/ClockCheck.h"
#include "models/shop/setup/DemoShop.h"
#include "tests/support/TestTill.h"

namespace evertill {

class SetupTest : public QObject
{
    Q_OBJECT

private slots:
    void namesEachMistake()
    {
        const auto with = [](QString NewShop::*field, const QString &value) {
            NewShop shop = TestTill::usualShop();
            shop.*field = value;
            return checkNewShop(shop);
        };
        QVERIFY(with(&NewShop::storeCode, "main2"));
        QVERIFY_REFUSED(with(&NewShop::name, " "), ErrorCode::Invalid, "needs a name");
        QVERIFY_REFUSED(with(&NewShop::storeCode, "MAIN-1"), ErrorCode::Invalid, "not a store code");
        QVERIFY_REFUSED(with(&NewShop::currency, "XYZ"), ErrorCode::Invalid, "not a currency");
        QVERIFY_REFUSED(with(&NewShop::timezone, "Europe/Atlantis"), ErrorCode::Invalid, "not a time zone");
        QVERIFY_REFUSED(with(&NewShop::locale, "klingon"), ErrorCode::Invalid, "not a locale");
        QVERIFY_REFUSED(with(&NewShop::rounding, "down"), ErrorCode::Invalid, "half-up or half-even");
        QVERIFY_REFUSED(with(&NewShop::cashRounding, "0.005"), ErrorCode::Invalid, "not an amount");
        QVERIFY_REFUSED(with(&NewShop::cashRounding, "5"), ErrorCode::Invalid, "with its decimals");
        QVERIFY(with(&NewShop::cashRounding, "5.00"));
        QVERIFY_REFUSED(with(&NewShop::ownerEmail, "owner"), ErrorCode::Invalid, "not an email");
        QVERIFY_REFUSED(with(&NewShop::password, "short"), ErrorCode::Invalid, "at least 8");
    }

    void aTillHasOneShop()
    {
        TestTill till;
        till.found();
        QVERIFY_REFUSED(foundShop(*till.replica, TestTill::usualShop()), ErrorCode::Invalid, "already belongs");
        QCOMPARE(till.count("shops"), 1);
    }

    void theOwnerSignsInWithNoServer()
    {
        TestTill till;
        till.found();
        QCOMPARE(must(signIn(*till.replica, till.network, " Owner@Shop.Example", ownerPassword)).id, till.owner.id);
        QVERIFY_REFUSED(signIn(*till.replica, till.network, ownerEmail, "wrong horse"), ErrorCode::Denied,
                        "do not match");
        QVERIFY_REFUSED(signIn(*till.replica, till.network, "other@shop.example", ""), ErrorCode::Denied,
                        "do not match");
    }

    void theDemoHasDaysOfHistory()
    {
        TestTill till;
        must(makeDemoShop(*till.replica));
        QSet<QString> days;
        for (const QString &receipt : till.receipts())
            days << receipt.section(u'-', 1, 1);
        QCOMPARE(days.size(), 5);
        QCOMPARE(till.count("products"), 48);
        QVERIFY(!till.read(clockIsImplausible));
        QVERIFY(signIn(*till.replica, till.network, demoEmail, demoPassword));
    }

    void aCountryGetsItsMainLanguage()
    {
        QStringList locales;
        for (const char *zone :
             {"Europe/London", "America/Chicago", "Africa/Lagos", "Europe/Zurich", "America/Mexico_City"})
            locales << likelyLocale(zone);
        QCOMPARE(locales.join(u' '), "en_GB en_US en_NG de_CH es_MX");
    }
};

EVERTILL_TEST(SetupTest)

} // namespace evertill

#include "SetupTest.moc"
