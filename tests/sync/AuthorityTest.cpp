#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/staff/Tills.h"
#include "sync/replica/outbox/EntryWriter.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// What the server makes of entries whose people or till may not send them.
class AuthorityTest : public QObject
{
    Q_OBJECT

    TestServer m_server;
    std::unique_ptr<TwoTills> m_shop;
    TestTill *m_first = nullptr;
    TestTill *m_second = nullptr;

    QString sql(const QString &statement) { return m_server.sql(m_shop->tenant, statement); }
    QString flagged()
    {
        return sql(
            "SELECT string_agg(details ->> 'reason', ' ' ORDER BY version) FROM sync_flags WHERE OURS AND kind = 'unauthorised'");
    }

    /// Past the checks of models/shop, as a tampered till could. Gives the verdict.
    QString forge(const QString &staffId, const std::function<void(EntryWriter &, Transaction &)> &work)
    {
        must(m_second->replica->write([&](Transaction &transaction) {
            EntryWriter::record(transaction, staffId, "forged", [&](EntryWriter &entry) { work(entry, transaction); });
        }));
        must(m_second->sync());
        return m_second->read([](Transaction &transaction) {
            return transaction.sql
                .value("SELECT verdict || coalesce(': ' || message, '') FROM sync_verdicts ORDER BY seq DESC")
                .toString();
        });
    }

    Row copyOf(Transaction &transaction, QStringView table, const Row &fields)
    {
        Row row = transaction.rows.select(table, "LIMIT 1").first();
        row.remove(u"id");
        for (const QString &name : fields.keys())
            row.insert(name, fields.value(name));
        return row;
    }

    Staff hired(const QString &name, Role role = Role::Cashier)
    {
        Staff staff = m_first->hire(name, role);
        must(m_second->sync());
        return staff;
    }

    Result<> setAccess(const TestTill &till, const QString &access)
    {
        const QString id = must(
            till.replica->read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::DeviceId); }));
        return attempt([&] {
            must(manageTills(*m_first->replica, m_first->network, m_first->owner, {.id = id, .access = access}));
        });
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_first = &m_shop->first;
        m_second = &m_shop->second;
    }

    void aCashierCanPushNoManagersChange()
    {
        const QString cashier = hired("cashier").id;
        must(m_second->signInAs("cashier"));
        const QString tea = m_second->product("TEA").id;
        m_first->set("JAM", {{"price", "1"}, {"stock", "0"}});
        m_second->set("JAM", {{"price", "2"}});
        const Sale sale = m_second->sell({"JAM"});
        m_shop->syncBoth();
        const QString now = formatInstant(m_second->clock.now());
        const auto firstId = [](Transaction &transaction, QStringView table) {
            return transaction.rows.select(table, "LIMIT 1").first().value(u"id").toString();
        };
        const QList<std::pair<QString, Row>> edits{
            {"products", {{"price", "0.01"}}},          {"barcodes", {{"code", "1"}}},
            {"shops", {{"pin_offline_hours", 1}}},      {"stores", {{"phone", "1"}}},
            {"sync_conflicts", {{"resolved_at", now}}}, {"sync_flags", {{"dismissed", true}}}};
        for (const auto &edit : edits) {
            QCOMPARE(forge(cashier,
                           [&](EntryWriter &entry, Transaction &transaction) {
                               entry.update(edit.first, firstId(transaction, edit.first), edit.second);
                           }),
                     "parked: The role of the person who made it does not allow it.");
        }
        const QList<std::pair<QString, Row>> inserts{
            {"taxes", {{"name", "None"}, {"rate", "0"}}},
            {"categories", {{"name", "Mine"}, {"position", 1}}},
            {"stock_movements", {{"product_id", tea}, {"qty_delta", "-5"}, {"reason", "edit"}, {"moved_at", now}}},
            {"stock_movements",
             {{"product_id", tea}, {"qty_delta", "-5"}, {"reason", "sale"}, {"moved_at", now}, {"sale_id", sale.id}}},
            {"payments",
             {{"sale_id", sale.id}, {"position", 2}, {"method", "cash"}, {"amount", "-2"}, {"tendered", "-2"}}},
            {"audit_reviews", {{"subject_id", sale.id}, {"staff_id", cashier}, {"reviewed_at", now}}},
            {"audit_reviews", {{"subject_id", sale.id}, {"staff_id", m_first->owner.id}, {"reviewed_at", now}}}};
        for (const auto &insert : inserts)
            QVERIFY2(
                forge(cashier, [&](EntryWriter &entry, Transaction &) { entry.insert(insert.first, insert.second); })
                    .startsWith("parked"),
                qPrintable(insert.first));
        // Money in the same entry does not carry it through.
        QVERIFY(forge(cashier, [&](EntryWriter &entry, Transaction &transaction) {
                    entry.insert(u"sales", copyOf(transaction, u"sales", {{"staff_id", cashier}}));
                    entry.update(u"products", tea, {{"name", "Mine"}});
                }).startsWith("parked"));
        QVERIFY(forge(m_first->owner.id, [&](EntryWriter &entry, Transaction &) {
                    entry.update(staffTable, cashier, {{"role", "owner"}});
                }).contains("only be changed online"));
        QCOMPARE(forge(cashier,
                       [&](EntryWriter &entry, Transaction &) {
                           entry.insert(u"customers", {{"name", "Cafe"}});
                       }),
                 "applied");
        QCOMPARE(sql("SELECT price, role FROM products, staff WHERE products.id = '" + tea + "' AND staff.id = '"
                     + cashier + "'"),
                 "3.10|cashier");
    }

    void moneyIsKeptAndFlagged()
    {
        const QString cashier = hired("cashier").id;
        const QString manager = hired("manager", Role::Manager).id;
        m_second->sell({"TEA"});
        const auto sale = [&](const Row &fields) {
            return forge(cashier, [&](EntryWriter &entry, Transaction &transaction) {
                Row row = copyOf(transaction, u"sales", fields);
                row.insert(u"staff_id", fields.value(u"staff_id").toString(cashier));
                entry.insert(u"sales", row);
            });
        };
        const QList<Row> variants{{},
                                  {{"discount", "1"}},
                                  {{"without_receipt", true}},
                                  {{"discount", "1"}, {"approved_by", cashier}},
                                  {{"staff_id", manager}},
                                  {{"discount", "1"}, {"approved_by", manager}}};
        for (const Row &fields : variants)
            QCOMPARE(sale(fields), "applied");
        must(m_second->signInAs("manager"));
        QCOMPARE(sale(variants.last()), "applied");
        QCOMPARE(flagged(), "role role role another_person not_signed_in");
        QCOMPARE(sql("SELECT count(*) FROM sales WHERE OURS"), "8");
        QVERIFY(
            m_second->flags(unauthorisedFlag).last().headline.endsWith("(£3.10): confirm that manager approved it"));
    }

    void aTillActsOnlyForAManagerWhoSignedInOnIt()
    {
        const QString manager = hired("manager", Role::Manager).id;
        must(m_first->signInAs("manager"));
        const auto reprice = [&](const QString &price) {
            return forge(manager, [&](EntryWriter &entry, Transaction &) {
                entry.update(u"products", m_first->product("TEA").id, {{"price", price}});
            });
        };
        QVERIFY(reprice("1").contains("has not signed in on that till"));
        must(m_second->signInAs("manager"));
        QVERIFY(!reprice("2").startsWith("parked"));
    }

    void theRevokedLoseAccessAtTheNextSync_data()
    {
        QTest::addColumn<bool>("isDemoted");
        QTest::newRow("a person") << false;
        QTest::newRow("a role") << true;
    }

    void theRevokedLoseAccessAtTheNextSync()
    {
        QFETCH(bool, isDemoted);
        hired("manager", Role::Manager);
        const Staff manager = must(m_second->signInAs("manager"));
        m_first->change({.id = manager.id, .role = isDemoted ? "cashier" : "manager", .revoked = !isDemoted});
        const QString tea = m_second->product("TEA").id;
        const Sale sale = must(ringSale(*m_second->replica, manager, m_second->basket({"TEA"}), {}));
        must(ringRefund(*m_second->replica, manager, {m_second->environment.newId(), sale.id, {{Quantity::one}}}));
        must(editProduct(*m_second->replica, manager, tea, {{"price", "9"}, {"stock", "50"}}));
        m_shop->syncBoth();
        m_shop->syncBoth();
        QCOMPARE(flagged(), isDemoted ? "role" : "revoked revoked revoked");
        QCOMPARE(m_first->receipts().size(), 2);
        QCOMPARE(m_first->product("TEA").price->toString(), "3.1");
        QCOMPARE(m_second->product("TEA").price->toString(), "3.1");
        QVERIFY_REFUSED(editProduct(*m_second->replica, manager, tea, {{"price", "8"}}), ErrorCode::Denied,
                        isDemoted ? "Only a manager" : "no longer");
        m_second->setOffline(true);
        const auto again = m_second->signInAs("manager");
        QCOMPARE(again.value_or(Staff()).role, isDemoted ? Role::Cashier : Role::Nobody);
        QCOMPARE(signInWithPin(*m_second->replica, manager.id, usualPin).has_value(), isDemoted);

        // The owner can adopt what was rejected.
        m_second->setOffline(false);
        must(retryRejected(*m_first->replica, m_first->owner, {m_first->flags(rejectedFlag).first().id}));
        m_shop->syncBoth();
        QCOMPARE(m_first->product("TEA").price->toString(), "9");
        QCOMPARE(m_first->stock("TEA"), "50");
        QVERIFY(m_second->verify().matches());
        QCOMPARE(m_first->flags(rejectedFlag).size(), 0);
    }

    void aRevokedTillsSalesCanBeCollected()
    {
        QVERIFY_REFUSED(setAccess(*m_first, "revoked"), ErrorCode::Invalid, "revoke itself");
        must(setAccess(*m_second, "revoked"));
        const Sale sale = m_second->sell({"TEA"});
        m_second->set("TEA", {{"price", "0.01"}});
        m_first->set("JAM", {{"price", "9"}});
        must(m_first->sync());
        QVERIFY_REFUSED(m_second->sync(), ErrorCode::Revoked, "revoked this till");
        QCOMPARE(m_second->status().pending, 3);
        m_second->setOffline(true);
        QVERIFY_REFUSED(m_second->signInAs("owner"), ErrorCode::Revoked, "revoked this till");
        m_second->setOffline(false);

        must(setAccess(*m_second, "handing_in"));
        QVERIFY_REFUSED(m_second->sync(), ErrorCode::Revoked, "revoked this till");
        must(m_first->sync());
        QCOMPARE(m_first->receipts(), QStringList{sale.receipt});
        QCOMPARE(flagged(), "revoked_till revoked_till");
        QCOMPARE(m_first->product("TEA").price->toString() + u' ' + m_second->product("JAM").price->toString(),
                 "3.1 2.5");

        must(setAccess(*m_second, "active"));
        must(m_second->sync());
        QCOMPARE(m_second->sell({"JAM"}).total.minor, 900);
    }

    void aFoundersHistoryGoesUpOnItsOwnersWord()
    {
        TestTill alone;
        alone.found();
        alone.hire("gone", Role::Manager);
        const Staff cashier = alone.hire("cashier");
        const Staff gone = must(alone.signInAs("gone"));
        must(editProduct(*alone.replica, gone, alone.product("TEA").id, {{"price", "9"}}));
        must(ringSale(*alone.replica, gone, alone.basket({"TEA"}), {}));
        alone.change({.id = gone.id, .revoked = true});
        alone.setRightTime();
        m_shop->tenant = m_server.newTenant();
        alone.network.fault = [](const auto &, const auto &send) {
            std::ignore = send();
            return failure(ErrorCode::Unreachable, "The reply was lost.");
        };
        QVERIFY(!alone.join(m_server, m_shop->tenant.code));
        alone.setOffline(false);
        alone.hire("late");
        must(alone.join(m_server, m_shop->tenant.code));
        QCOMPARE(sql("SELECT count(*) FROM sync_flags WHERE OURS"), "0");
        QCOMPARE(sql("SELECT vouched_entries FROM devices WHERE OURS"), "0");

        TestTill next;
        must(next.join(m_server, m_server.invite(m_shop->tenant)));
        QVERIFY(next.signInAs("cashier") && next.signInAs("late")
                && signInWithPin(*next.replica, cashier.id, usualPin));
        QVERIFY_REFUSED(next.signInAs("gone"), ErrorCode::Denied, "no longer");
        for (const QString table : {"staff", "staff_pins", "products"})
            QCOMPARE(next.contents().value(table), alone.contents().value(table));
    }
};

EVERTILL_TEST(AuthorityTest)

} // namespace evertill

#include "AuthorityTest.moc"
