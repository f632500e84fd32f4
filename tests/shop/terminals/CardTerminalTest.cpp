#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/ShiftReports.h"
#include "tests/support/TestTerminal.h"

namespace evertill {

class CardTerminalTest : public QObject
{
    Q_OBJECT

    using Customer = TerminalSimulator::Customer;

    std::unique_ptr<TestTill> m_till;
    std::unique_ptr<TestTerminal> m_terminal;
    bool m_isZvt = false;

    void set(const TerminalSimulator::Options &options) { m_terminal->simulator->setOptions(options); }
    QString receiptOf(const Sale &sale)
    {
        QStringList lines;
        for (const ReceiptRow &row : layOutReceipt(sale, m_till->read(ShopProfile::read)))
            lines << QString(row.label + u' ' + row.amount).trimmed();
        return lines.join(u'\n');
    }
    /// It is charged, and the till cannot find that out.
    void loseTheAnswer()
    {
        set({.keepsUnacknowledged = true, .forgets = true, .fault = TestTerminal::at(m_isZvt ? 10 : 2)});
    }

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<QString>("protocol");
        QTest::addRow("zvt") << "zvt";
        QTest::addRow("adyen") << "adyen";
    }

    void init()
    {
        QFETCH_GLOBAL(QString, protocol);
        m_isZvt = protocol == zvtProtocol;
        m_till = std::make_unique<TestTill>();
        m_till->found();
        m_terminal = std::make_unique<TestTerminal>(*m_till, protocol);
        m_terminal->controls.promptly = 2s;
    }

    void cleanup()
    {
        m_terminal.reset();
        m_till.reset();
    }

    void theSlipIsOnTheReceiptWithoutTheCardsNumber()
    {
        for (const TerminalSimulator::Options &quirks :
             QList<TerminalSimulator::Options>{{},
                                               {.printsLatin = true, .addsUnaskedTags = true},
                                               {.wantsSignature = true, .printsBlocks = true},
                                               {.wantsSignature = true}}) {
            set(quirks);
            const Sale sale = must(m_terminal->sell({"TEA"}));
            QCOMPARE(sale.payments.first().kind, PaymentKind::Terminal);
            QCOMPARE(sale.payments.first().terminal.card, "Visa …1111");
            const QString receipt = receiptOf(sale);
            QVERIFY2(receipt.contains("Simulated by Café Bank\n")
                         && receipt.contains(m_isZvt ? "**** 1111" : "****1111"),
                     qPrintable(receipt));
            QVERIFY(!receipt.contains("Signature"));
        }
        set({.printsNothing = true});
        QVERIFY(receiptOf(must(m_terminal->sell({"TEA"}))).contains("Card £3.10\nVisa …1111\nReference"));
        QCOMPARE(m_till->count(
                     "payments WHERE terminal LIKE '%4111 %' OR terminal LIKE '%411111%' OR terminal LIKE '%Shopper%'"),
                 0);
        QCOMPARE(m_terminal->charged(), 5 * 310);
    }

    void aDeclineOrACancelLeavesNothing()
    {
        Checkout(*m_till->replica).add(m_till->basket({"BUN"}).lines.first());
        set({.customer = Customer::IsDeclined});
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}), ErrorCode::Invalid, "declined");
        set({.customer = Customer::Waits});
        const auto isWaiting = std::make_shared<bool>(false);
        m_terminal->controls.show = [=](const QString &) { *isWaiting = true; };
        m_terminal->controls.isCancelled = [=] { return *isWaiting; };
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}), ErrorCode::Invalid, "cancelled");
        QCOMPARE(m_terminal->charged(), 0);
        QCOMPARE(m_till->count("sales"), 0);

        // One that cannot be stopped has the last word.
        *isWaiting = false;
        set({.delay = 300ms, .ignoresAbort = true});
        must(m_terminal->sell({"TEA"}));
        QCOMPARE(m_terminal->charged(), 310);
        QCOMPARE(Checkout(*m_till->replica).basket().lines.value(0).sku, "BUN");
    }

    void aTipAndCashbackAreChargedOnTop()
    {
        set({.tip = {40}});
        QCOMPARE(must(m_terminal->sell({"TEA"})).payments.first().tip.minor, 0);
        must(changeSettings(*m_till->replica, m_till->owner, {{"tips", "yes"}, {"cashback_limit", "20"}}));
        Tender card = TestTerminal::card();
        card.cashback = {1000};
        const Sale sale = must(m_terminal->sell({"TEA"}, {card}));
        const Payment payment = sale.payments.first();
        QCOMPARE(QList({payment.amount.minor, payment.tip.minor, payment.cashback.minor, payment.tendered.minor}),
                 QList<qint64>({310, 40, 1000, 1350}));
        must(m_terminal->refund(sale));
        QCOMPARE(m_terminal->charged(), 310 + 1040);
        QCOMPARE(m_terminal->recorded(), 310 + 1040);
    }

    void aPartThatIsApprovedIsKeptOnlyIfTheRestIsPaid()
    {
        set({.funds = Money{200}});
        const Sale sale = must(m_terminal->sell({"TEA"}, {TestTerminal::card(), {"cash"}}));
        QCOMPARE(sale.payments.first().amount.minor, 200);
        QCOMPARE(sale.payments.last().amount.minor, 110);
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}), ErrorCode::Invalid, "declined");
        set({.funds = Money{200}, .forcesPart = true});
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}), ErrorCode::Invalid,
                        "only £2.00 of £3.10. What a card had paid has been given back");
        QCOMPARE(m_terminal->charged(), 200);
        QCOMPARE(m_till->count("sales"), 1);
    }

    void refundsGoBackToEachCardAndNoFurther()
    {
        const Sale sale =
            must(m_terminal->sell({"TEA", "JAM"}, {TestTerminal::card(Money{100}), TestTerminal::card()}));
        set({.customer = Customer::IsDeclined});
        QVERIFY_REFUSED(m_terminal->refund(sale), ErrorCode::Invalid, "declined");
        QCOMPARE(m_till->count("sales"), 1);
        set({});
        const Sale first = must(m_terminal->refund(sale, {0, 1}));
        QCOMPARE(first.payments.size(), 2);
        QCOMPARE(first.payments.last().reversesId, sale.payments.last().id);
        QVERIFY(first.payments.last().terminal.key() != sale.payments.last().terminal.key());
        QCOMPARE(m_terminal->charged(), 310);
        QVERIFY(!m_terminal->closeShift().differs());

        must(m_terminal->refund(sale));
        QVERIFY_REFUSED(m_terminal->refund(sale), ErrorCode::Invalid, "already");
        QCOMPARE(m_terminal->charged(), 0);
        QCOMPARE(m_terminal->closeShift().total, Money{-310});
    }

    void aSecondCardThatIsNotPaidBackIsLeftToTheCashier()
    {
        const Sale sale = must(m_terminal->sell({"TEA"}, {TestTerminal::card(Money{100}), TestTerminal::card()}));
        set({.funds = Money{100}});
        const Sale refund = must(m_terminal->refund(sale));
        QCOMPARE(refund.payments.first().kind, PaymentKind::Terminal);
        QVERIFY(refund.payments.last().kind == PaymentKind::Card && refund.payments.last().isByHand);
        QCOMPARE(m_terminal->charged(), 210);
        QCOMPARE(m_terminal->recorded(), 210);
    }

    void nothingMovesForASaleOrARefundThatWouldBeRefused()
    {
        const Sale sale = must(m_terminal->sell({"TEA"}));
        set({});
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}, {TestTerminal::card(Money{100})}), ErrorCode::Invalid, "short");
        m_till->owner = m_till->hire("cal");
        QVERIFY_REFUSED(m_terminal->refund(sale), ErrorCode::Denied, "");
        QCOMPARE(m_terminal->simulator->steps(), 0);
    }

    void aRefundThatAnotherHasOvertakenGoesToAManager()
    {
        const Sale sale = must(m_terminal->sell({"TEA"}));
        Checkout checkout(*m_till->replica);
        TerminalDesk desk(*m_till->replica, checkout);
        const auto request = [&] { return RefundRequest{m_till->environment.newId(), sale.id, {{Quantity::one}}}; };
        desk.beginRefund(m_till->owner, {}, request(), {});
        askTerminal(*m_till->replica, makeTerminal, {}, Asking::First);
        must(ringRefund(*m_till->replica, m_till->owner, request()));
        QVERIFY(
            desk.conclude(m_till->owner).message.contains("has paid back £3.10, but the refund could not be recorded"));
        QCOMPARE(m_till->flags(terminalStrayEvent).value(0).headline, "A card refund of £3.10 has no receipt");
        QVERIFY(!desk.isUnsettled());
    }

    void whatTheTerminalCannotSayIsAskedOfAPerson()
    {
        must(m_terminal->sell({"JAM"}));
        loseTheAnswer();
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}), ErrorCode::Invalid, "approved payment of £3.10");
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}), ErrorCode::Invalid, "Settle that first");
        QVERIFY_REFUSED(attempt([&] { m_terminal->closeShift(); }), ErrorCode::Invalid, "Settle that first");
        QVERIFY_REFUSED(TerminalSettings().save(*m_till->replica, m_till->owner), ErrorCode::Invalid,
                        "Settle that first");
        QCOMPARE(m_terminal->recover().kind, TerminalOutcome::Unknown);
        QCOMPARE(m_till->flags(terminalDoubtEvent).size(), 1);

        QVERIFY(m_terminal->decide(true).sale);
        QCOMPARE(m_terminal->recorded(), m_terminal->charged());
        const Flag flag = m_till->flags(terminalDoubtEvent).value(0);
        QVERIFY(flag.explanation.contains("said that it went through") && !flag.receipt.isEmpty());
        must(dismissFlags(*m_till->replica, m_till->owner, {flag.id}));
        QVERIFY(m_till->read(openFlagIds).isEmpty());

        set({.customer = Customer::IsDeclined, .forgets = true, .fault = TestTerminal::at(m_isZvt ? 10 : 2)});
        QVERIFY(!m_terminal->sell({"TEA"}));
        QCOMPARE(m_terminal->decide(false).kind, TerminalOutcome::NotPaid);
        QCOMPARE(m_till->count("audit_events WHERE kind = 'attempt_unpaid' AND amount = 3100"), 1);
        QCOMPARE(m_till->count("sales"), 2);
    }

    void aPersonConfirmsTheAmountThatTheTerminalGave()
    {
        if (!m_isZvt)
            QSKIP("Adyen's answer comes whole or not at all.");
        set({.funds = Money{200}, .keepsUnacknowledged = true, .forgets = true, .fault = TestTerminal::at(11)});
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}, {TestTerminal::card(), {"cash"}}), ErrorCode::Invalid,
                        "approved payment of £2.00");
        QCOMPARE(m_terminal->decide(true).sale.value().payments.first().terminal.card, "Visa …1111");
        QCOMPARE(m_terminal->recorded(), 200);
    }

    void aNoticeGoesOnceTheTerminalHasAnswered()
    {
        loseTheAnswer();
        QVERIFY(!m_terminal->sell({"TEA"}));
        QCOMPARE(m_till->read(openFlagIds).size(), 1);
        set({});
        QCOMPARE(m_terminal->recover().sale.value().total.minor, 310);
        QVERIFY(m_till->read(openFlagIds).isEmpty());
    }

    void aTerminalsSilenceAboutLongAgoProvesNothing()
    {
        set({.forgets = true, .fault = TestTerminal::at(m_isZvt ? 6 : 1)});
        QVERIFY(!m_terminal->sell({"TEA"}));
        // Another till uses it meanwhile.
        TestTill other;
        other.found();
        set({});
        must(m_terminal->simulator->settings().save(*other.replica, other.owner));
        Checkout checkout(*other.replica);
        ScriptTerminal(*other.replica, checkout, makeTerminal)
            .sell(other.owner, other.basket({"JAM"}), {TestTerminal::card()});
        m_till->clock.advance(48h);
        QCOMPARE(m_terminal->recover().kind, TerminalOutcome::Unknown);
    }

    void theEndOfDayCountsCardsByHandAndAShiftThatItMissed()
    {
        must(m_terminal->sell({"TEA"}));
        set({.fault = TestTerminal::at(0)});
        QVERIFY(!m_terminal->closeShift().total);
        must(m_terminal->sell({"JAM"}));
        QVERIFY(receiptOf(must(m_terminal->sell({"BUN"}, {{"card"}}))).contains("Card £0.95\nBy hand"));
        m_terminal->simulator->chargeByHand({95});
        const TerminalDay day = m_terminal->closeShift();
        QCOMPARE(QList({day.total.value().minor, day.throughTill.minor, day.byHand.minor}),
                 QList<qint64>({655, 560, 95}));
        QVERIFY(m_till->read(openFlagIds).isEmpty());

        must(m_terminal->sell({"JAM"}));
        m_terminal->simulator->chargeByHand({1000});
        QCOMPARE(m_terminal->closeShift().difference().minor, 1000);
        QVERIFY(m_till->flags(terminalDayEvent)
                    .value(0)
                    .explanation.startsWith("The card terminal has £12.50, and the till has put £2.50"));
    }

    void onlyTheRightTerminalIsSpokenTo()
    {
        const auto test = [&](const std::function<void(TerminalSettings &)> &change) {
            TerminalSettings settings = m_terminal->simulator->settings();
            change(settings);
            return attempt([&] { return openTerminal(*m_till->replica, makeTerminal, {}, settings)->test(); });
        };
        QCOMPARE(must(test([](TerminalSettings &) {})), m_isZvt ? "52000001" : "V400m-000000001");
        QVERIFY_REFUSED(test([](TerminalSettings &each) { each.secret = "123456"; }), ErrorCode::Denied, "Settings");
        QVERIFY_REFUSED(test([](TerminalSettings &each) { each.address = "a b"; }), ErrorCode::Invalid, "IP address");
        QVERIFY_REFUSED(TerminalSettings().save(*m_till->replica, m_till->hire("cal")), ErrorCode::Denied, "manager");
        if (m_isZvt) {
            const auto inEuros = TerminalSimulator::start(zvtProtocol, {"EUR"});
            QVERIFY_REFUSED(test([&](TerminalSettings &each) { each = inEuros->settings(); }), ErrorCode::Invalid,
                            "currency");
        } else {
            const QByteArray otherRoot = TerminalSimulator::start(adyenProtocol, {"GBP"})->settings().authority;
            QVERIFY_REFUSED(test([&](TerminalSettings &each) { each.authority = otherRoot; }), ErrorCode::Denied,
                            "not trusted");
            QVERIFY_REFUSED(test([](TerminalSettings &each) { each.terminalId = "V400m-2"; }), ErrorCode::Denied,
                            "it is for V400m-000000001");
        }
        m_terminal->simulator.reset();
        QVERIFY_REFUSED(m_terminal->sell({"TEA"}), ErrorCode::Invalid, "does not answer");
        QCOMPARE(m_terminal->recover().kind, TerminalOutcome::None);
    }
};

EVERTILL_TEST(CardTerminalTest)

} // namespace evertill

#include "CardTerminalTest.moc"
