#include "models/shop/setup/Joining.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/staff/Tills.h"
#include "tests/window/WindowDriver.h"

namespace evertill {

/// Signing in, approving, locking, and the screens for people, tills and audit.
class StaffWindowTest : public QObject
{
    Q_OBJECT

    static void choose(WindowDriver &window, const QString &entry)
    {
        window.click("menu");
        window.click(entry);
    }

    static void signInByPin(WindowDriver &window, const QString &name)
    {
        window.click("as " + name);
        window.enter(usualPin);
        window.await("search");
    }

    static std::unique_ptr<WindowDriver> open(TestTill &till, const QString &name)
    {
        till.close();
        auto window = std::make_unique<WindowDriver>(till.folderPath(), till.keyFile(), till.environment);
        signInByPin(*window, name);
        return window;
    }

    static void addPerson(WindowDriver &window, const QString &name)
    {
        window.click("addPerson");
        window.fill("name", name);
        window.fill("pin", usualPin);
        window.fill("pinAgain", usualPin);
    }

private slots:
    void aCashierSellsAndAManagerApproves()
    {
        TestTill till;
        till.found();
        WindowDriver window(till);
        choose(window, "showPeople");
        addPerson(window, "Floor manager");
        window.click("choose Manager");
        window.click("submit");
        QTRY_MENTIONS(window, "formProblem", "needs an email address");
        window.fill("email", "floor@shop.example");
        window.fill("password", ownerPassword);
        window.fill("passwordAgain", ownerPassword);
        window.photograph("person");
        window.click("submit");
        QTRY_SHOWS(window, "personName", "Floor manager");
        addPerson(window, "Saturday cashier");
        window.click("submit");
        QTRY_SHOWS(window, "personDetail", "Cashier · PIN");
        window.photograph("people");

        window.scan(teaCode);
        window.press(Qt::Key_G, Qt::ControlModifier);
        window.click("as Saturday cashier");
        window.enter("1111");
        QTRY_MENTIONS(window, "error", "not the PIN");
        window.photograph("lock");
        signInByPin(window, "Saturday cashier");
        QTRY_SHOWS(window, "total", "£3.10");
        window.click("menu");
        window.await("showSync");
        for (const QString entry : {"showOffice", "showPeople", "showSettings", "ownPin"})
            QVERIFY2(!window.shows(entry), qPrintable(entry));
        window.photograph("cashier-menu");
        window.press(Qt::Key_Escape);

        window.click("basketDiscount");
        window.await("answer");
        window.enter("10");
        window.press(Qt::Key_F12);
        QTRY_SHOWS(window, "approvalRequest", "£0.31 off the basket");
        QVERIFY(!window.shows("as Saturday cashier"));
        window.enter("1111");
        QTRY_MENTIONS(window, "approvalProblem", "not the PIN");
        window.photograph("approval");
        window.enter(usualPin);
        window.await("exactCash");
        // More off needs the manager again.
        window.scan(jamCode);
        window.press(Qt::Key_F12);
        QTRY_SHOWS(window, "approvalRequest", "£0.56 off the basket");
        window.enter(usualPin);
        window.click("exactCash");
        window.press(Qt::Key_F7);
        window.click("refund");
        window.click("returnAll");
        window.click("confirmRefund");
        QTRY_MENTIONS(window, "approvalRequest", "Refund £5.04");
        window.enter(usualPin);
        QTRY_VERIFY(!window.shows("confirmRefund"));

        window.click("lock");
        signInByPin(window, "Floor manager");
        choose(window, "showOffice");
        window.await("confirmPassword");
        window.enter("a guess");
        QTRY_MENTIONS(window, "passwordProblem", "do not match");
        window.photograph("password");
        window.enter(ownerPassword);
        window.click("section Audit");
        QTRY_COMPARE_WITH_TIMEOUT(window.property("auditList", "count"), 5, patienceMs);
        window.photograph("audit");
        window.click("auditKind");
        window.click("pick Overrides");
        QTRY_MENTIONS(window, "auditDetails", "By Saturday cashier\nApproved by Floor manager");
        window.click("markReviewed");
        window.await("nothingToAudit");
        window.click("showReviewed");
        QTRY_MENTIONS(window, "auditDetails", "Reviewed by Floor manager");
        choose(window, "showSettings");
        QVERIFY(!window.shows("shopSettings"));
    }

    void anIdleTillLocksAndKeepsItsBasket()
    {
        TestTill till;
        till.found();
        till.hire("cashier");
        const auto window = open(till, "cashier");
        for (const char *code : {teaCode, jamCode}) {
            window->scan(code);
            till.clock.advance(5min - 1ms);
            QTest::qWait(1500);
            QVERIFY(window->shows("search"));
        }
        till.clock.advance(1ms);
        signInByPin(*window, "cashier");
        QCOMPARE(window->text("total"), "£5.60");
    }

    void anOpenWindowFollowsARevocation()
    {
        const TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        const QString id = shop.second.hire("manager", Role::Manager).id;
        must(shop.first.sync());
        const auto window = open(shop.first, "manager");
        window->scan(teaCode);
        choose(*window, "showOffice");
        window->await("confirmPassword");
        window->enter(ownerPassword);
        window->click("section Audit");
        window->await("auditList");

        shop.second.change({.id = id, .role = "cashier"});
        window->await("search");
        window->click("menu");
        window->await("showSync");
        QVERIFY(!window->shows("showOffice"));
        shop.second.change({.id = id, .revoked = true});
        QTRY_MENTIONS(*window, "error", "no longer have access");
        QVERIFY(!window->shows("as manager"));
        window->fill("email", ownerEmail);
        window->fill("password", ownerPassword);
        window->click("signIn");
        QTRY_SHOWS(*window, "total", "£3.10");

        const Till first = must(manageTills(*shop.second.replica, shop.second.network, shop.second.owner)).first();
        must(manageTills(*shop.second.replica, shop.second.network, shop.second.owner,
                         {.id = first.id, .access = "revoked"}));
        QTRY_MENTIONS(*window, "error", "revoked this till");
        window->photograph("revoked");
    }

    void anOwnerSetsAPinAndManagesTills()
    {
        TestServer server;
        TwoTills shop(server, TwoTills::Clocks::Right);
        must(changeSettings(*shop.first.replica, shop.first.owner, {{"idle_lock_minutes", "0"}}));
        WindowDriver window(shop.first);
        window.photograph("needs-pin");
        window.click("needsPin action");
        window.fill("pin", usualPin);
        window.fill("pinAgain", usualPin);
        window.click("submit");
        QTRY_VERIFY_WITH_TIMEOUT(!window.shows("needsPin"), patienceMs);

        // The token has run out, so the password is asked for again.
        server.sql(shop.tenant, "UPDATE device_sign_ins SET signed_in_at = signed_in_at - interval '15 minutes'");
        window.openOffice("Tills");
        window.await("confirmPassword");
        window.enter(ownerPassword);
        window.click("till 1");
        window.fill("tillLabel", "Back counter");
        window.click("nameTill");
        QTRY_SHOWS(window, "tillTitle", "MAIN02 · Back counter");
        shop.second.sell({"TEA"});
        window.click("revokeTill");
        window.click("confirmRevokingTill action");
        QTRY_MENTIONS(window, "tillDetail", "Revoked");
        window.photograph("tills");
        window.click("collectSales");
        QTRY_MENTIONS(window, "tillDetail", "may send its sales");
        QVERIFY_REFUSED(shop.second.sync(), ErrorCode::Revoked, "revoked");
        QTRY_SHOWS(window, "reviewBadge", "2");

        window.click("inviteTill");
        window.click("submit");
        QTRY_MENTIONS(window, "codeTerms", "into MAIN");
        window.photograph("invitation");
        TestTill third;
        must(third.join(server, window.text("invitationCode")));
        window.click("submit");
        window.click("reviewBadge");
        window.click("review 1");
        QTRY_MENTIONS(window, "reviewHeadline", "came from a revoked till");
        window.photograph("collected");

        // A day after the server checked the password, the back office closes.
        QCOMPARE(server.stop(), 0);
        shop.first.clock.advance(24h);
        window.await("search");
        choose(window, "showOffice");
        window.await("confirmPassword");
        window.enter(ownerPassword);
        QTRY_MENTIONS(window, "passwordProblem", "more than 24 hours");
        window.press(Qt::Key_Escape);
        choose(window, "showSync");
        window.click("verify");
        QTRY_MENTIONS(window, "verification", "as soon as the server answers");
        window.photograph("collect-offline");
    }

    void theRecoveryCodeLetsTheOwnerBackIn()
    {
        TestTill till;
        till.found();
        const QString code = till.replica->source().key.recoveryCode();
        till.close();
        WindowDriver window(till.folderPath(), till.keyFile(), till.environment);
        window.click("forgotten");
        window.fill("recoveryCode", code);
        window.fill("password", "a new one");
        window.photograph("forgotten");
        window.click("signIn");
        window.click("lock");
        window.await("signIn");
        window.enter("a new one");
        QVERIFY(window.await("search"));
    }

    void anApprovalHoldsOnlyForWhatWasShown()
    {
        TestTill till;
        till.found();
        till.hire("manager", Role::Manager);
        till.hire("cashier");
        auto window = open(till, "cashier");
        window->scan(teaCode);
        window->scan(teaCode);
        window->click("basketDiscount");
        window->click("asAmount");
        window->enter("3.10");
        window->press(Qt::Key_F12);
        window->await("approvalRequest");
        window->enter(usualPin);
        window->await("exactCash");
        window->press(Qt::Key_Escape);
        window->click("fewer");
        QTRY_SHOWS(*window, "total", "£0.00");
        window->press(Qt::Key_F12);
        QVERIFY(window->await("approvalRequest"));
        window.reset();
        till.reopen();
        QCOMPARE(till.count("audit_events WHERE kind = 'void_line' AND amount = 3100"), 1);
    }
};

EVERTILL_TEST(StaffWindowTest)

} // namespace evertill

#include "StaffWindowTest.moc"
