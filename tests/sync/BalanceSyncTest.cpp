#include "models/schema/balances/BalanceWatches.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/balances/LedgerWriter.h"
#include "models/shop/customers/CustomerPairs.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/shop/setup/ShopSettings.h"
#include "sync/server/feed/LoggedChanges.h"
#include "tests/support/Balances.h"

#include <QJsonArray>
#include <future>

namespace evertill {

class BalanceSyncTest : public QObject
{
    Q_OBJECT

    static constexpr auto noTenantsId = "019cebc9-d900-7000-8000-000000000001";

    TestServer m_server;
    std::unique_ptr<TwoTills> m_shop;
    std::unique_ptr<TestTill> m_north;

    TestTill &first() { return m_shop->first; }
    BalanceRef card() { return cardOf(first()); }
    QString sql(const QString &statement) { return m_server.sql(m_shop->tenant, statement); }
    int flags() { return sql("SELECT count(*) FROM sync_flags WHERE OURS").toInt(); }

    static qsizetype openHolds(TestTill &till)
    {
        return till.read([](Transaction &transaction) { return BalanceBook(transaction).openHolds(); }).size();
    }

    /// Online, and waiting longer than a hold's one second.
    static void bePatient(TestTill &till)
    {
        till.network.fault = [](HttpRequest request, const auto &) {
            request.timeout = std::chrono::milliseconds(patienceMs);
            return HttpTransport().exchange(request);
        };
    }

    void syncAll()
    {
        for (TestTill *till : {&first(), &m_shop->second, m_north.get(), &first(), &m_shop->second})
            must(till->sync());
    }

    /// A row that `edit` empties is left out.
    void forgeLastEntry(const std::function<void(const QString &table, Row &row)> &edit)
    {
        must(first().replica->write([&](Transaction &transaction) {
            Outbox outbox(transaction);
            QJsonObject entry = outbox.entry(outbox.lastSequence());
            QJsonArray changes;
            for (const auto &item : entry.value(u"changes").toArray()) {
                QJsonObject change = item.toObject();
                Row row = change.value(u"row").toObject();
                edit(change.value(u"table").toString(), row);
                change.insert(u"row", row);
                if (!row.isEmpty())
                    changes.append(change);
            }
            entry.insert(u"changes", changes);
            outbox.rewrite(outbox.lastSequence(), toJsonText(entry));
        }));
    }

private slots:
    void init()
    {
        m_shop = std::make_unique<TwoTills>(m_server, TwoTills::Clocks::Right);
        m_north = std::make_unique<TestTill>();
        m_north->setRightTime();
        m_north->owner = must(m_north->join(m_server, m_server.invite(m_shop->tenant, "NORTH")));
        must(
            changeSettings(*first().replica, first().owner, {{"offline_spend_limit", "20"}, {"points_per_unit", "1"}}));
        // A busy machine must not make the server seem silent.
        for (TestTill *till : {&first(), &m_shop->second, m_north.get()})
            bePatient(*till);
        syncAll();
    }

    void twoStoresCannotBothSpendIt()
    {
        TestTill &north = *m_north;
        sellCard(first(), "50");
        // The hold counts the load that is still unsent.
        QCOMPARE(paidBy(must(sellPaying(first(), basketOf(first(), "5"), {from(card())}))), "gift_card 5.00");
        QVERIFY_REFUSED(sellPaying(north, basketOf(north, "1"), {from(card())}), ErrorCode::NotFound, "No gift card");
        must(first().sync());

        // North has never heard of the card, and sends nothing of what it takes.
        const Sale there = must(sellPaying(north, basketOf(north, "30"), {from(card())}));
        QCOMPARE(there.balanceEntries.first().after.value().toString(), "15");
        QVERIFY_REFUSED(sellPaying(first(), basketOf(first(), "16"), {from(card(), "16")}), ErrorCode::Invalid,
                        "has only £15.00. Held");
        QCOMPARE(paidBy(must(sellPaying(north, basketOf(north, "10"), {from(card())}))), "gift_card 10.00");
        QCOMPARE(paidBy(must(sellPaying(first(), basketOf(first(), "10"), {from(card())}))),
                 "gift_card 5.00, cash 5.00");
        syncAll();
        QCOMPARE(sql("SELECT trim_scale(amount) FROM balances WHERE OURS") + balanceOn(north, card()), "00.00");
        QCOMPARE(openHolds(north) + flags(), 0);
        QCOMPARE(north.count("balance_entries") * 10 + north.count("sales"), 52);
        QVERIFY(north.verify().matches());
    }

    void ofHoldsAtOnceOnlyWhatThereIsIsGranted()
    {
        sellCard(first(), "50");
        must(first().sync());
        const QString token = first().token();
        std::vector<std::future<CurlReply>> replies;
        for (int count = 0; count < 8; ++count) {
            const QJsonObject body{{"kind", "gift_card"},
                                   {"holder_id", card().holderId},
                                   {"hold_id", first().environment.newId()},
                                   {"amount", "20"}};
            replies.push_back(std::async(
                std::launch::async, [=, this] { return curl(m_server.url(), token, "POST /balances/hold", body); }));
        }
        QStringList granted;
        for (auto &reply : replies)
            granted << reply.get().body["amount"].toString();
        granted.sort();
        QCOMPARE(granted.join(u' '), "0 0 0 0 0 0 20 20");
    }

    void offlineATillKeepsToTheLimitAndAnOverspendIsFlagged()
    {
        TestTill &north = *m_north;
        const Staff cashier = first().hire("cal");
        sellCard(first(), "30");
        syncAll();
        first().setOffline(true);
        north.setOffline(true);
        const Sale one = must(sellPaying(first(), basketOf(first(), "15"), {from(card(), "15")}, cashier));
        QVERIFY(one.balanceEntries.first().isUnchecked);
        const auto more = sellPaying(first(), basketOf(first(), "6"), {from(card(), "6")}, cashier);
        QVERIFY_REFUSED(more, ErrorCode::Denied, "it can pay £5.00 more");
        QCOMPARE(more.error().approver, Role::Manager);
        QCOMPARE(paidBy(must(sellPaying(first(), basketOf(first(), "6"), {from(card())}, cashier))),
                 "gift_card 5.00, cash 1.00");
        QCOMPARE(must(sellPaying(first(), basketOf(first(), "6"), {from(card(), "6")}, cashier, first().owner))
                     .balanceEntries.first()
                     .liftedBy,
                 first().owner.id);
        QVERIFY_REFUSED(sellPaying(first(), basketOf(first(), "5"), {from(card(), "5")}), ErrorCode::Invalid,
                        "has only £4.00. That is as far");
        const Sale other = must(sellPaying(north, basketOf(north, "20"), {from(card())}));

        bePatient(first());
        bePatient(north);
        syncAll();
        QCOMPARE(balanceOn(first(), card()), "-16.00");
        const QList<Flag> raised = north.flags(overspentFlag);
        QCOMPARE(raised.size(), 1);
        QCOMPARE(raised.first().headline, "Gift card …1234 is overspent by £16.00");
        QVERIFY(raised.first().explanation.contains(one.receipt + " · £15.00 · taken offline")
                && raised.first().explanation.contains(other.receipt));
        QCOMPARE(flags(), 1);

        // Syncing has given the till its limit back.
        sellCard(first(), "36");
        first().setOffline(true);
        QCOMPARE(paidBy(must(sellPaying(first(), basketOf(first(), "20"), {from(card())}, cashier))),
                 "gift_card 20.00");
    }

    void aLostReplyIsSettledOrReleasedAndNeverByTime()
    {
        sellCard(first(), "50");
        syncAll();
        std::optional<HttpRequest> late;
        first().network.fault = [&](const HttpRequest &request, const auto &send) {
            late = request;
            std::ignore = send();
            return failure(ErrorCode::Unreachable, "No answer.");
        };
        must(sellPaying(first(), basketOf(first(), "10"), {from(card())}));
        // The till dies between the hold and the sale.
        QVERIFY(!askForHold(*first().replica, first().network, beginHold(*first().replica, {card(), {25'000}})));
        must(m_north->sync());
        QCOMPARE(
            checkBalance(*m_north->replica, m_north->network, m_north->owner, card()).standing.available().toString(),
            "15");
        QCOMPARE(openHolds(*m_north), 2);

        // This one is held up until after its release.
        first().network.fault = [&](const HttpRequest &request, const auto &) {
            late = request;
            return failure(ErrorCode::Unreachable, "No answer.");
        };
        QVERIFY(!askForHold(*first().replica, first().network, beginHold(*first().replica, {card(), {1'000}})));
        first().reopen();
        releaseAbandonedHolds(*first().replica);
        bePatient(first());
        QCOMPARE(checkBalance(*first().replica, first().network, first().owner, card()).standing.available().toString(),
                 "40");
        syncAll();
        QCOMPARE(must(first().network.exchange(late.value())).status, 409);
        QCOMPARE(openHolds(*m_north) + flags(), 0);
        QCOMPARE(
            checkBalance(*m_north->replica, m_north->network, m_north->owner, card()).standing.available().toString(),
            "40");
    }

    void onlyItsTakerOrAManagerReleasesAHold()
    {
        TestTill &second = m_shop->second;
        sellCard(first(), "50");
        syncAll();
        const Hold hold = takeHold(*first().replica, first().network, first().owner, {card(), {50'000}});
        must(second.replica->write([&](Transaction &transaction) {
            EntryWriter::record(transaction, second.owner.id, "balance", [&](EntryWriter &entry) {
                entry.insert(u"hold_releases", {{"hold_id", hold.id},
                                                {"device_id", transaction.meta.text(LocalMeta::DeviceId)},
                                                {"released_at", formatInstant(second.clock.now())}});
            });
        }));
        syncAll();
        QVERIFY_REFUSED(sellPaying(second, basketOf(second, "1"), {from(card())}), ErrorCode::Invalid,
                        "a manager can release");
        QVERIFY_REFUSED(attempt([&] {
                            moveCardBalance(*m_north->replica, m_north->network, m_north->owner, card(),
                                            cardOf(second, otherCardCode));
                        }),
                        ErrorCode::Invalid, "Held");
        setCardBlocked(*m_north->replica, m_north->owner, card(), false);
        releaseOthersHold(*m_north->replica, m_north->owner, hold.id);
        must(sellPaying(*m_north, basketOf(second, "1"), {from(card())}));
        syncAll();
        QCOMPARE(paidBy(must(sellPaying(second, basketOf(second, "60"), {from(card())}))),
                 "gift_card 49.00, cash 11.00");
    }

    void aCardThatWasSpentElsewhereOrBlockedIsNoticed()
    {
        const Sale sold = sellCard(first(), "50");
        syncAll();
        must(sellPaying(*m_north, basketOf(first(), "1"), {from(card())}));
        QVERIFY_REFUSED(refundOf(first(), sold), ErrorCode::Invalid, "has been spent");
        setCardBlocked(*first().replica, first().owner, card(), true);
        must(first().sync());
        QVERIFY_REFUSED(sellPaying(*m_north, basketOf(first(), "1"), {from(card())}), ErrorCode::Invalid, "is blocked");
        m_north->setOffline(true);
        must(sellPaying(*m_north, basketOf(first(), "1"), {from(card())}));
        bePatient(*m_north);
        syncAll();
        QCOMPARE(m_north->flags(overspentFlag).value(0).headline, "Gift card …1234 was spent although it is blocked");
    }

    void honestWorkRaisesNoFlagAndAResendEarnsNothing()
    {
        TestTill &till = first();
        // The server has heard neither of the customer nor of their limit.
        const QString id = addCustomer(till, {.name = "Member", .creditLimit = "80"});
        const BalanceRef points{PaymentKind::Points, id};
        const BalanceRef account{PaymentKind::Account, id};
        must(changeSettings(*till.replica, till.owner,
                            {{"points_per_unit", "7.5"}, {"point_value", "0.03"}, {"cash_rounding", "0.05"}}));
        const Sale later = must(sellPaying(till, basketOf(till, "25.01", id, 3), {from(account, "20.01"), {"cash"}}));
        const Sale mixed = must(sellPaying(till, basketOf(till, "3.37", id, 7), {from(points, "8"), {"cash"}}));
        Basket load = cardBasket(till, "9.99");
        load.customerId = id;
        const Sale loaded = must(sellPaying(till, load, {from(points, "1"), from(account, "2"), {"cash"}}));
        Basket swap = basketOf(till, "5.11", id);
        swap.exchange = {till.environment.newId(), mixed.id, {{Quantity::one}}};
        must(sellPaying(till, swap, {}));
        must(refundOf(till, loaded));
        must(refundOf(till, later, 2, cardOf(till, otherCardCode)));
        must(changeSettings(*till.replica, till.owner, {{"points_per_unit", "1"}, {"point_value", "0.01"}}));
        for (int piece = 0; piece < 6; ++piece)
            must(refundOf(till, mixed, 1));
        const QString before = balanceOn(till, points) + u' ' + balanceOn(till, account);

        till.network.fault = [](const HttpRequest &, const auto &send) {
            std::ignore = send();
            return failure(ErrorCode::Unreachable, "No answer.");
        };
        QVERIFY(!till.sync());
        bePatient(till);
        syncAll();
        QCOMPARE(sql("SELECT kind, details FROM sync_flags WHERE OURS"), "");
        for (TestTill *each : {&till, m_north.get()})
            QCOMPARE(balanceOn(*each, points) + u' ' + balanceOn(*each, account), before);
    }

    void valueOutOfNothingIsFlagged_data()
    {
        QTest::addColumn<QString>("table");
        QTest::addColumn<QJsonObject>("fields");
        QTest::addColumn<QString>("words");
        const QString loads = "balance_entries load";
        QTest::newRow("a larger load") << loads << QJsonObject{{"amount", "500"}} << "Gift card: £490.00 too much";
        QTest::newRow("on another card") << loads << QJsonObject{{"holder_id", idDerivedFrom(noTenantsId, "x")}}
                                         << "Gift card: £10.00";
        QTest::newRow("more points") << "balance_entries earn" << QJsonObject{{"amount", "19"}}
                                     << "Points: 1 point too much";
        QTest::newRow("earned as money") << "balance_entries earn" << QJsonObject{{"kind", "account"}}
                                         << "Account: £18.00";
        QTest::newRow("no spend") << "balance_entries spend" << QJsonObject() << "Points: 200 points";
        QTest::newRow("no payment") << "payments cash" << QJsonObject() << "£28.00 short";
        QTest::newRow("paid by no card") << "payments cash" << QJsonObject{{"kind", "gift_card"}}
                                         << "Gift card: £28.00";
        QTest::newRow("dearer points") << "payments points" << QJsonObject{{"amount", "900"}}
                                       << "Points: 89,800 points";
    }

    /// With no `fields`, the row is left out.
    void valueOutOfNothingIsFlagged()
    {
        QFETCH(QString, table);
        QFETCH(QJsonObject, fields);
        QFETCH(QString, words);
        const QString id = addCustomer(first(), {.name = "Member"});
        adjustBalance(*first().replica, first().owner, {PaymentKind::Points, id}, figureOfPoints(900), "Welcome");
        Basket basket = basketOf(first(), "20", id);
        basket.lines << cardBasket(first(), "10").lines;
        must(sellPaying(first(), basket, {from({PaymentKind::Points, id}, "2"), {"cash"}}));
        forgeLastEntry([&](const QString &name, Row &row) {
            if (name + u' ' + row.value(name == u"payments" ? u"kind" : u"reason").toString() != table)
                return;
            for (auto field = fields.begin(); field != fields.end(); ++field)
                row.insert(field.key(), *field);
            if (fields.isEmpty())
                row = {};
        });
        syncAll();
        const QList<Flag> raised = first().flags(unbackedFlag);
        QCOMPARE(raised.size(), 1);
        QVERIFY2(raised.first().explanation.contains(words), qPrintable(raised.first().explanation));
    }

    void aCashiersTokenNeitherLoadsNorLends()
    {
        const Staff cashier = first().hire("cal");
        const QString id = addCustomer(first(), {.name = "Friend"});
        must(first().replica->write([&](Transaction &transaction) {
            const ShopProfile shop = ShopProfile::read(transaction);
            EntryWriter::record(transaction, cashier.id, "balance", [&](EntryWriter &entry) {
                LedgerWriter(transaction, entry, shop, cashier.id)
                    .add({{PaymentKind::Account, id}, {500'000}, ledger::adjust});
            });
            EntryWriter::record(transaction, cashier.id, "customer", [&](EntryWriter &entry) {
                entry.update(u"customers", id, {{"credit_limit", "900"}});
            });
        }));
        syncAll();
        QCOMPARE(first().flags(unauthorisedFlag).value(0).headline,
                 "A change to a gift card, an account or points lacks a manager's approval");
        QCOMPARE(first().flags(rejectedFlag).size(), 1);
        QCOMPARE(sql("SELECT count(credit_limit) FROM customers WHERE OURS"), "0");
    }

    void anEarlierReleasesRefundIsFlagged()
    {
        sellCard(first(), "50");
        must(refundOf(first(), must(sellPaying(first(), basketOf(first(), "12"), {from(card())}))));
        forgeLastEntry([](const QString &table, Row &row) {
            for (const char *column : {"letterhead_id", "holder_id", "reverses_id", "kind"})
                row.remove(QLatin1String(column));
            if (table == u"balance_entries")
                row = {};
        });
        syncAll();
        QVERIFY(
            first().flags(balanceNotRefundedFlag).value(0).explanation.contains("Gift card …1234 · Spent · −£12.00"));
    }

    void whatOfflineTillsDoTwiceCountsOnce()
    {
        TestTill &north = *m_north;
        QStringList ids;
        for (TestTill *till : {&first(), &north}) {
            till->setOffline(true);
            till->import("code,balance\n" + QByteArray(cardCode) + ",25\n", ImportMode::Save,
                         importOptionsFor(till->read(ShopProfile::read), ImportKind::GiftCards));
            ids << addCustomer(*till, {.name = "Member", .phone = "01632 960001", .creditLimit = "15"});
            must(sellPaying(*till, basketOf(*till, "10", ids.last()), {}));
            bePatient(*till);
        }
        syncAll();
        QCOMPARE(balanceOn(north, card()), "25.00");
        QCOMPARE(first().read([](Transaction &transaction) { return likelyDoubles(transaction, 9); }).size(), 1);
        const QString one = must(makeCustomersOne(*first().replica, first().owner, ids.first(), ids.last())).id;
        must(sellPaying(first(), basketOf(north, "10", ids.first()), {from({PaymentKind::Account, ids.first()})}));
        north.setOffline(true);
        must(sellPaying(north, basketOf(north, "10", ids.last()), {from({PaymentKind::Account, ids.last()})}));
        bePatient(north);
        syncAll();
        QCOMPARE(balanceOn(north, {PaymentKind::Points, one}) + u' ' + balanceOn(north, {PaymentKind::Account, one}),
                 "40 -20.00");
        QCOMPARE(north.flags(overspentFlag).value(0).headline, "Member is £5.00 over the credit limit");
    }

    void aWebShopSpendsThroughTheSameHold()
    {
        sellCard(first(), "50");
        const QString key = newApiKey(first(), true);
        const QString reader = newApiKey(first(), false);
        syncAll();
        const auto call = [&](const QString &action, const QJsonObject &body, const QString &with = {}) {
            const CurlReply reply =
                curl(m_server.url(), with.isEmpty() ? key : with, "POST /api/balances/" + action, body);
            return reply.status == 200
                       ? reply.body["amount"].toString() + u'/' + reply.body["standing"]["available"].toString()
                       : QString::number(reply.status);
        };
        const auto newId = [&] { return first().environment.newId(); };
        const QJsonObject hold{{"hold_id", newId()}, {"code", cardCode}, {"amount", "30.00"}};
        QCOMPARE(call("check", {{"code", cardCode}}, reader), "/50.00");
        QCOMPARE(call("hold", hold, reader), "403");
        QCOMPARE(call("hold", hold) + call("hold", hold), "30.00/20.0030.00/20.00");
        QCOMPARE(call("hold", {{"hold_id", newId()}, {"code", cardCode}, {"amount", "20.01"}}), "409");
        QCOMPARE(call("hold", {{"hold_id", newId()}, {"code", cardCode}, {"amount", "0.001"}}), "400");
        QCOMPARE(call("hold",
                      {{"hold_id", newId()}, {"kind", "gift_card"}, {"customer_id", card().holderId}, {"amount", "1"}}),
                 "400");
        QVERIFY_REFUSED(sellPaying(first(), basketOf(first(), "21"), {from(card(), "21")}), ErrorCode::Invalid,
                        "has only £20.00");

        const QJsonObject spend{{"hold_id", hold["hold_id"]}, {"amount", "25"}, {"reference", "Order 17"}};
        QCOMPARE(call("spend", {{"hold_id", hold["hold_id"]}, {"amount", "31"}}), "400");
        QCOMPARE(call("spend", spend) + call("spend", spend), "25.00/25.0025.00/25.00");
        QCOMPARE(call("release", spend) + call("hold", hold), "409409");
        const QJsonObject refund{{"hold_id", hold["hold_id"]}, {"refund_id", newId()}, {"amount", "20"}};
        QCOMPARE(call("refund", refund) + call("refund", refund), "20.00/45.0020.00/45.00");
        QCOMPARE(call("refund", {{"hold_id", hold["hold_id"]}, {"refund_id", newId()}, {"amount", "5.01"}}), "409");

        const QJsonObject rest{{"hold_id", newId()}, {"code", cardCode}, {"amount", "99"}, {"up_to", true}};
        QCOMPARE(call("hold", rest), "45.00/0.00");
        QCOMPARE(call("release", rest) + call("release", rest), "//");
        QCOMPARE(call("spend", {{"hold_id", rest["hold_id"]}}), "409");
        syncAll();
        QCOMPARE(balanceOn(*m_north, card()), "45.00");
        QCOMPARE(openHolds(*m_north) + flags(), 0);

        for (int guess = 0; guess < limits::guessesPerKey; ++guess)
            QCOMPARE(call("check", {{"code", "GUESS" + QString::number(guess)}}, reader), "404");
        QCOMPARE(call("check", {{"code", cardCode}}, reader) + call("check", {{"code", cardCode}}), "429/45.00");
    }

    void anotherStoresPartOfAnEntryIsCutOutWhole()
    {
        const auto change = [](const QString &table, const QJsonObject &row) {
            return QJsonObject{{"row", row}, {"table", table}};
        };
        const QJsonObject tricky{{"table", "balance_entries"},
                                 {"note", "\\\"},{\"table\":\"balance_entries\"}\\"},
                                 {"list", QJsonArray{QJsonObject(), "]"}}};
        const QJsonArray kept{change("balance_entries", tricky), change("balances", {})};
        const QByteArray all =
            toJsonText(QJsonArray{change("sales", tricky), kept.at(0), change("payments", {}), kept.at(1)});
        QCOMPARE(changesToTables(all, {"balance_entries", "balances"}), toJsonText(kept));
        QCOMPARE(changesToTables(R"([ {"table" : "a", "row": {}}, {"purged": true, "table": "b"} ])", {"a"}),
                 R"([{"table" : "a", "row": {}}])");
    }
};

EVERTILL_TEST(BalanceSyncTest)

} // namespace evertill

#include "BalanceSyncTest.moc"
