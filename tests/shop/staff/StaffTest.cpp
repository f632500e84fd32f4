#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/reports/AuditTrail.h"
#include "models/shop/review/Deciding.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/ShiftReports.h"
#include "models/shop/staff/Audit.h"
#include "models/shop/staff/Tills.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// Roles, PINs, approvals and the audit trail, in a shop with no server.
class StaffTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;
    QString m_spareId;

    Replica &replica() { return *m_till->replica; }
    Result<Person> change(const Staff &actor, const PersonEdit &edit)
    {
        return changePerson(replica(), m_till->network, actor, edit);
    }
    Result<Staff> pin(const Staff &staff, const QString &typed = usualPin)
    {
        return signInWithPin(replica(), staff.id, typed);
    }

    Basket discounted()
    {
        Basket basket = m_till->basket({"TEA"});
        basket.discount.amount = {10};
        return basket;
    }

    /// The outcome of each action of the back office: "ok", or the name of its refusal.
    QStringList backOffice(const Staff &staff)
    {
        const QString tea = m_till->product("TEA").id;
        const auto reading = [&](auto work) {
            return replica().read([&](Transaction &transaction) { work(transaction); });
        };
        const auto outcome = [](const auto &result) {
            return result                                             ? "ok"
                   : result.error().code == ErrorCode::Denied         ? "denied"
                   : result.error().code == ErrorCode::PasswordNeeded ? "password"
                                                                      : "other";
        };
        return {outcome(editProduct(replica(), staff, tea, {{"price", "1"}})),
                outcome(deleteProduct(replica(), staff, m_spareId)),
                outcome(decideConflicts(replica(), staff, {}, {})),
                outcome(dismissFlags(replica(), staff, {})),
                outcome(retryRejected(replica(), staff, {})),
                outcome(markReviewed(replica(), staff, {})),
                outcome(reading([&](Transaction &transaction) { readAuditTrail(transaction, staff, {}, 1); })),
                outcome(change(staff, {.id = m_till->environment.newId(), .name = "New", .role = "cashier"}))};
    }

    QString trail(const AuditFilter &filter = {})
    {
        QStringList kinds;
        for (const AuditItem &item : m_till->read(
                 [&](Transaction &transaction) { return readAuditTrail(transaction, m_till->owner, filter, 50); }))
            kinds.prepend(item.kinds.join(u'+'));
        return kinds.join(u' ');
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        m_till->found();
        m_spareId = m_till->product("BUN").id;
    }

    void theBackOfficeTakesAManagerAndAPassword()
    {
        const Staff byPin = m_till->hire("manager", Role::Manager);
        m_till->hire("cashier");
        Staff cashier = must(m_till->signInAs("cashier"));
        QCOMPARE(backOffice(cashier), QStringList(8, "denied"));
        cashier.role = Role::Owner;
        QCOMPARE(backOffice(cashier), QStringList(8, "denied"));
        QCOMPARE(backOffice(byPin), QStringList(8, "password"));
        const Staff manager = must(m_till->signInAs("manager"));
        QCOMPARE(backOffice(manager), QStringList(8, "ok"));
        QVERIFY_REFUSED(changeSettings(replica(), manager, {{"phone", "1"}}), ErrorCode::Denied, "Only an owner");
        QVERIFY_REFUSED(manageTills(replica(), m_till->network, manager), ErrorCode::Denied, "Only an owner");
        const auto dayReport = [&](const Staff &reader) {
            return replica().read(
                [&](Transaction &transaction) { return DayReport(transaction, reader, "2026-03-14"); });
        };
        QVERIFY(dayReport(byPin));
        QVERIFY_REFUSED(dayReport(cashier), ErrorCode::Denied, "Only a manager");

        m_till->change({.id = manager.id, .role = "cashier"});
        QCOMPARE(backOffice(manager), QStringList(8, "denied"));
        m_till->change({.id = manager.id, .revoked = true});
        QVERIFY_REFUSED(ringSale(replica(), manager, m_till->basket({"TEA"}), {}), ErrorCode::Denied, "no longer");
        QVERIFY_REFUSED(pin(manager), ErrorCode::Denied, "no longer");
        QVERIFY_REFUSED(m_till->signInAs("manager"), ErrorCode::Denied, "no longer");
        m_till->change({.id = manager.id, .revoked = false});
        QVERIFY(pin(manager) && m_till->signInAs("manager"));
    }

    void whoMayChangeWhom()
    {
        m_till->hire("manager", Role::Manager);
        m_till->hire("cashier");
        const Staff manager = must(m_till->signInAs("manager"));
        const Staff cashier = must(m_till->signInAs("cashier"));
        const Staff owner = m_till->owner;
        QVERIFY(change(cashier, {.id = cashier.id, .pin = "1357"}) && pin(cashier, "1357"));
        QVERIFY(change(manager, {.id = cashier.id, .name = "Front"})
                && change(manager, {.id = manager.id, .password = "another one"}));
        QVERIFY_REFUSED(change(cashier, {.id = cashier.id, .role = "manager"}), ErrorCode::Denied, "Only an owner");
        QVERIFY_REFUSED(change(cashier, {.id = cashier.id, .name = "owner"}), ErrorCode::Denied, "Only a manager");
        QVERIFY_REFUSED(change(manager, {.id = cashier.id, .role = "manager"}), ErrorCode::Denied, "Only an owner");
        QVERIFY_REFUSED(change(manager, {.id = owner.id, .pin = "1111"}), ErrorCode::Denied, "Only an owner");
        QVERIFY_REFUSED(change(owner, {.id = owner.id, .role = "manager"}), ErrorCode::Invalid, "keep an owner");
        QVERIFY_REFUSED(change(owner, {.id = owner.id, .revoked = true}), ErrorCode::Invalid, "keep an owner");
        QVERIFY_REFUSED(change(owner, {.id = manager.id, .email = ""}), ErrorCode::Invalid, "needs an email");
        QVERIFY_REFUSED(change(owner, {.id = manager.id, .email = " Owner@shop.example"}), ErrorCode::Invalid,
                        "already");
        QVERIFY_REFUSED(change(owner, {.id = cashier.id, .role = "king"}), ErrorCode::Invalid, "role must");
        QVERIFY_REFUSED(change(owner, {.id = cashier.id, .pin = "123"}), ErrorCode::Invalid, "4 to 8 digits");
        QVERIFY_REFUSED(change(owner, {.id = cashier.id, .password = "1234567"}), ErrorCode::Invalid, "8 characters");
        m_till->change({.id = cashier.id, .email = "front@shop.example"});
        QVERIFY(m_till->signInAs("front") && !m_till->signInAs("cashier"));
        m_till->change({.id = cashier.id, .email = "", .pin = ""});
        QVERIFY(!m_till->signInAs("front") && !pin(cashier, "1357"));
    }

    void aManagerApprovesAndBothAreRecorded()
    {
        const Staff manager = m_till->hire("manager", Role::Manager);
        const Staff cashier = m_till->hire("cashier");
        Basket repriced = m_till->basket({"TEA"});
        repriced.lines[0].reprice(must(parsePrice("1")));
        Basket reduced = m_till->basket({"TEA"});
        reduced.lines[0].discount.amount = {1};
        const Sale plain = must(ringSale(replica(), cashier, m_till->basket({"TEA", "JAM"}), {}, manager));
        QCOMPARE(plain.approver, "");
        Basket exchange = m_till->basket({"BUN"});
        exchange.exchange = {m_till->environment.newId(), plain.id, {{Quantity::one}, {}}};
        for (const Basket &basket : {discounted(), repriced, reduced, exchange}) {
            QVERIFY_REFUSED(ringSale(replica(), cashier, basket, {}), ErrorCode::Denied, "Only a manager can approve");
            QVERIFY_REFUSED(ringSale(replica(), cashier, basket, {}, cashier), ErrorCode::Denied, "Only a manager");
            QCOMPARE(must(ringSale(replica(), cashier, basket, {}, manager)).cashier, "cashier");
        }
        const RefundRequest request{m_till->environment.newId(), plain.id, {{}, {Quantity::one}}};
        QVERIFY_REFUSED(ringRefund(replica(), cashier, request), ErrorCode::Denied, "approve a refund");
        const Sale refund = must(ringRefund(replica(), cashier, request, manager));
        QCOMPARE(refund.cashier + refund.approver, "cashiermanager");
        QCOMPARE(m_till->count("sales WHERE approved_by IS NOT NULL"), 5);
        QCOMPARE(must(ringSale(replica(), manager, discounted(), {})).approver, "");
    }

    void pinGuessesAreSlowedAndThenLocked()
    {
        const Staff cashier = m_till->hire("cashier");
        for (int wrong = 1; wrong <= 10; ++wrong) {
            QVERIFY_REFUSED(pin(cashier, "0000"), ErrorCode::Denied, "not the PIN");
            if (wrong < 3 || wrong == 10)
                continue;
            m_till->reopen();
            m_till->clock.advance(5s * (1U << unsigned(wrong - 3)) - 1ms);
            QVERIFY_REFUSED(pin(cashier), ErrorCode::TooManyTries, "again in 1 s");
            m_till->clock.advance(1ms);
        }
        m_till->clock.advance(1000h);
        QVERIFY_REFUSED(pin(cashier), ErrorCode::TooManyTries, "locked");
        QCOMPARE(m_till->count("audit_events WHERE kind = 'wrong_pin'"), 10);
        QVERIFY_REFUSED(unlockPin(replica(), cashier, cashier.id), ErrorCode::Denied, "Only a manager");
        const Staff manager = m_till->hire("manager", Role::Manager);
        QVERIFY_REFUSED(unlockPin(replica(), manager, m_till->owner.id), ErrorCode::Denied, "Only an owner");
        must(unlockPin(replica(), manager, cashier.id));
        QVERIFY(pin(cashier));
    }

    void aShopAloneHasNoExpiryAndARecoveryCode()
    {
        m_till->hire("cashier");
        m_till->clock.advance(10'000h);
        for (int round = 0; round < 2; ++round) {
            for (int wrong = 0; wrong < 4; ++wrong)
                QVERIFY(!m_till->signInAs("owner", "guess"));
            QVERIFY(m_till->signInAs("owner"));
        }
        for (int wrong = 0; wrong < 5; ++wrong)
            QVERIFY_REFUSED(m_till->signInAs("owner", "guess"), ErrorCode::Denied, "do not match");
        m_till->clock.advance(15min - 1ms);
        QVERIFY_REFUSED(m_till->signInAs("owner"), ErrorCode::Denied, "too many wrong");
        m_till->clock.advance(1ms);
        QVERIFY_REFUSED(m_till->signInAs("owner", "guess"), ErrorCode::Denied, "do not match");
        QVERIFY_REFUSED(m_till->signInAs("owner"), ErrorCode::Denied, "in 15 min");

        const QString code = replica().source().key.recoveryCode();
        QVERIFY_REFUSED(resetPassword(replica(), DatabaseKey::generate().recoveryCode(), ownerEmail, "a new one"),
                        ErrorCode::WrongKey, "not this till's");
        QVERIFY_REFUSED(resetPassword(replica(), code, "cashier@shop.example", "a new one"), ErrorCode::Denied,
                        "not an owner");
        must(resetPassword(replica(), code, ownerEmail, "a new one"));
        QVERIFY(m_till->signInAs("owner", "a new one") && !m_till->signInAs("owner"));
    }

    void theTrailIsFilteredAndMarked()
    {
        const Staff cashier = m_till->hire("cashier");
        const auto later = [&] { m_till->clock.advance(1min); };
        const Sale sale = m_till->sell({"TEA"});
        const Sale reduced = must(ringSale(replica(), cashier, discounted(), {}, m_till->owner));
        later();
        must(ringRefund(replica(), m_till->owner, {m_till->environment.newId(), sale.id, {{Quantity::one}}}));
        m_till->clock.advance(24h);
        for (const char *kind : {audit::voidLine, audit::noSale}) {
            must(replica().write([&](Transaction &transaction) { audit::record(transaction, cashier, {kind}); }));
            later();
        }
        must(moveCash(replica(), cashier, {-50}, "Milk"));
        later();
        QVERIFY(!m_till->signInAs("my secret words"));
        QCOMPARE(m_till->count("sync_outbox WHERE instr(body, 'secret')"), 0);

        QCOMPARE(trail(), "override refund void no_sale cash sign_in");
        for (const QString &kind : auditKinds())
            QCOMPARE(trail({kind}), kind == u"offline" ? "" : kind);
        QCOMPARE(trail({.staffId = cashier.id}), "override void no_sale cash");
        QCOMPARE(trail({.staffId = m_till->owner.id}), "override refund");
        QCOMPARE(trail({.since = "2026-03-15"}), "void no_sale cash sign_in");
        must(markReviewed(replica(), m_till->owner, {reduced.id, reduced.id}));
        QCOMPARE(trail({.staffId = cashier.id}) + ", " + trail({.kind = "override", .includesReviewed = true}),
                 "void no_sale cash, override");
        QCOMPARE(m_till->count("audit_reviews"), 1);
    }

    void aLabelBelowAPiecesPriceNeedsAManager()
    {
        const Staff cashier = m_till->hire("cashier");
        const auto sell = [&](const QString &fields) {
            Basket basket = m_till->basket({});
            basket.lines << m_till->read([&](Transaction &transaction) {
                return lookUpScan(transaction, "(01)04006381333931" + fields).line(transaction);
            });
            return ringSale(replica(), cashier, basket, {});
        };
        QVERIFY_REFUSED(sell("(3922)001"), ErrorCode::Denied, "change of price");
        QVERIFY_REFUSED(sell("(30)2(3922)619"), ErrorCode::Denied, "change of price");
        QCOMPARE(must(sell("(30)2(3922)620")).total.minor, 620);
    }
};

EVERTILL_TEST(StaffTest)

} // namespace evertill

#include "StaffTest.moc"
