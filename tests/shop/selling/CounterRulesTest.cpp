#include "models/retail/ShortNames.h"
#include "models/shop/catalogue/Modifiers.h"
#include "models/shop/catalogue/Presets.h"
#include "models/shop/catalogue/PriceCheck.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/reports/AuditTrail.h"
#include "models/shop/reports/SalesReport.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/selling/Refund.h"
#include "models/shop/selling/SaleSearch.h"
#include "models/shop/selling/ScanChoice.h"
#include "models/shop/selling/Slips.h"
#include "models/shop/selling/TenderChanges.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/shifts/ShiftReports.h"
#include "models/shop/staff/Clearance.h"
#include "tests/support/CornerShop.h"

#include <QRandomGenerator>

namespace evertill {

class CounterRulesTest : public QObject
{
    Q_OBJECT

    std::unique_ptr<TestTill> m_till;

    Replica &replica() { return *m_till->replica; }
    const Staff &owner() { return m_till->owner; }

    BasketLine line(const QString &code, qint64 times = 1)
    {
        BasketLine made =
            m_till->read([&](Transaction &transaction) { return lookUpScan(transaction, code).line(transaction); });
        made.quantity.units *= times;
        return made;
    }

    BasketLine latte(const QStringList &names)
    {
        const BasketLine plain = line("LATTE");
        const QList<ModifierSet> sets =
            m_till->read([&](Transaction &transaction) { return modifierSetsOf(transaction, plain.productId); });
        return withModifiers(plain, sets, modifiersNamed(sets, names));
    }

    Basket basketOf(const QList<BasketLine> &lines)
    {
        return {.saleId = m_till->environment.newId(), .lines = lines, .checkedAge = 18};
    }

    Sale sell(const Basket &basket, const QList<Tender> &tenders = {})
    {
        return Checkout(replica()).sellWhole(owner(), basket, tenders);
    }

    /// With how many of each of the first lines.
    Sale refund(const Sale &sale, const QList<qint64> &counts)
    {
        RefundRequest request{m_till->environment.newId(), sale.id};
        for (qsizetype index = 0; index < sale.lines.size(); ++index)
            request.returned << Quantity{counts.value(index) * Quantity::one};
        return must(ringRefund(replica(), owner(), request));
    }

    Takings takings()
    {
        return m_till->read([](Transaction &transaction) { return Takings::ofDay(transaction, {}, "2026-03-14"); });
    }

    QList<AuditItem> audit(const QString &kind)
    {
        return m_till->read([&](Transaction &transaction) { return readAuditTrail(transaction, owner(), {kind}, 10); });
    }

    /// Each row's name and total.
    QString report(const QString &by)
    {
        const Figures figures = must(makeReport(replica(), m_till->network, owner(), {.by = by, .to = {2026, 3, 14}}));
        QStringList rows;
        for (const QStringList &row : figures.rows)
            rows << row.first() + u' ' + row.at(figures.chartedColumn);
        return rows.join(u'|');
    }

    /// Each with its quantity, amount and tax.
    static QString linesOf(const Sale &sale)
    {
        QStringList lines;
        for (const SaleLine &each : sale.lines)
            lines << QStringList{each.name, each.quantity.toString(), Currency().toString(each.amount),
                                 Currency().toString(each.tax())}
                         .join(u' ');
        return lines.join(u'|');
    }

    static QString paymentsOf(const Sale &sale)
    {
        QStringList payments;
        for (const Payment &payment : sale.payments)
            payments << payment.method + u' ' + Currency().toString(payment.amount);
        return payments.join(u'|');
    }

    static QString labelsOf(const QList<ReceiptRow> &rows)
    {
        QStringList labels;
        for (const ReceiptRow &row : rows)
            labels << row.label;
        return labels.join(u'|');
    }

private slots:
    void init()
    {
        m_till = std::make_unique<TestTill>();
        foundCornerShop(*m_till);
    }

    void aDepositAndALevyFollowTheirProductOutAndBack()
    {
        Basket basket = basketOf({line("COLA", 3)});
        basket.discount.percent = {10 * Percent::one};
        const Sale sale = sell(basket, {{"card"}});
        QCOMPARE(linesOf(sale), "Cola 3 2.70 0.45|Deposit 3 0.75 0.00|Sugar levy 3 0.18 0.03");
        QCOMPARE(linesOf(refund(sale, {1})), "Cola -1 -0.90 -0.15|Deposit -1 -0.25 0.00|Sugar levy -1 -0.06 -0.01");
        QCOMPARE(m_till->stock("COLA"), "98");
        QCOMPARE(takings().outsideTurnover, Money{62});
        QCOMPARE(report("category"), "Drinks 1.80");

        must(changeSettings(replica(), owner(), {{"deposits_taxed", "yes"}}));
        QCOMPARE(sell(basketOf({line("COLA")})).lines.at(1).tax(), Money{4});
    }

    void aWeighedPieceHasOneDepositWhichComesBackWithTheLastOfIt()
    {
        Basket basket = basketOf({});
        for (int jar = 0; jar < 2; ++jar)
            basket.add(line("HONEY", 2));
        const Sale sale = sell(basket, {{"card"}});
        QCOMPARE(sale.total, Money{4100});
        QCOMPARE(linesOf(refund(sale, {1})), "Honey -1 -10.00 0.00");
        QCOMPARE(linesOf(refund(sale, {1})), "Honey -1 -10.00 0.00|Deposit -1 -0.50 0.00");
    }

    void modifiersAreCheckedPricedAndPutOnATicket()
    {
        QVERIFY_REFUSED(attempt([&] { return latte({"Decaf"}); }), ErrorCode::Invalid, "needs a choice under \"Milk\"");
        QVERIFY_REFUSED(attempt([&] { return latte({"Oat", "Whole"}); }), ErrorCode::Invalid, "at most 1");
        QVERIFY_REFUSED(attempt([&] { return latte({"Goat"}); }), ErrorCode::NotFound, "Goat");

        Checkout checkout(replica());
        checkout.add(latte({"Oat", "Extra shot"}));
        checkout.add(line("BREAD"));
        QCOMPARE(checkout.add(latte({"extra shot", "Milk: Oat"})), 0);
        BasketLine reduced = checkout.basket().lines.first();
        reduced.discount =
            m_till->read([](Transaction &transaction) { return savedDiscounts(transaction, {}); }).first();
        checkout.changeLine(0, reduced, owner());
        QCOMPARE(Checkout(replica()).basket(), checkout.basket());

        checkout.beginPayment(owner());
        const Sale sale = checkout.take(owner(), {"card"}, Checkout::Shortfall::IsMistake).value_or(Sale());
        QCOMPARE(linesOf(sale), "Latte 2 5.40 0.90|Oat 2 0.72 0.12|Extra shot 2 1.08 0.18|Bread 1 2.02 0.00");
        const ShopProfile shop = m_till->read(ShopProfile::read);
        QVERIFY(labelsOf(layOutReceipt(sale, shop)).contains("|Staff|+ Oat|Staff|"));
        QVERIFY(labelsOf(m_till->read([&](Transaction &transaction) {
                    return layOutTicket(transaction, sale, shop);
                })).endsWith("||2 × Latte|+ Oat|+ Extra shot"));
        for (const ReceiptRow &row : layOutGiftReceipt(sale, shop))
            QVERIFY2(row.amount.isEmpty() && !row.label.contains(u'£'), qPrintable(row.label));
        QCOMPARE(report("category"), "Coffee 7.20|Food 2.02");
        QCOMPARE(takings().savedDiscounts.first().amount, Money{80});
        QCOMPARE(refund(sale, {1}).total, Money{-360});
    }

    void takingAModifierAwayIsAVoid()
    {
        must(changePermissions(replica(), owner(), {{Role::Cashier, Deed::Void, {}}}));
        const Staff cashier = m_till->hire("Cat");
        Checkout checkout(replica());
        checkout.add(latte({"Whole"}));
        checkout.changeLine(0, latte({"Oat"}), cashier);
        QVERIFY_REFUSED(attempt([&] { checkout.changeLine(0, latte({"Whole"}), cashier); }), ErrorCode::Denied, "");
        checkout.removeLine(0, cashier, owner(), "Rung twice");
        QCOMPARE(takings().voids.amount, Money{340});
        QCOMPARE(audit("void").first().details, "Latte · Rung twice");
    }

    void aPackHasItsOwnPriceAndTheSinglesStock()
    {
        BasketLine packs = line(caseCode, 1000);
        const Sale sale = must(ringSale(replica(), m_till->hire("Cat"), basketOf({packs}), {{"card"}}));
        QCOMPARE(linesOf(sale).section(u'|', 0, 1), "Cola 6000 5000.00 833.33|Deposit 6000 1500.00 0.00");
        QCOMPARE(m_till->stock("COLA"), "-5900");
        QCOMPARE(refund(sale, {1}).lines.first().amount, Money{-83});

        packs.quantity = {7 * Quantity::one};
        QVERIFY_REFUSED(priceBasket(basketOf({packs}), {}), ErrorCode::Invalid, "packs of 6");
        const auto addPack = [&](const QString &code, const QString &quantity) {
            return saveListed(replica(), owner(), ShopList::Packs, {},
                              {{"barcode", code}, {"product", "BEER"}, {"qty", quantity}});
        };
        QVERIFY_REFUSED(addPack(colaCode, "4"), ErrorCode::Invalid, "Cola has that barcode");
        QVERIFY_REFUSED(addPack(QString("0") + caseCode, "4"), ErrorCode::Invalid, "Another pack");
        QVERIFY_REFUSED(addPack("FOUR", "0"), ErrorCode::Invalid, "");
        QVERIFY_REFUSED(attempt([&] { m_till->set("BEER", {{"barcode", caseCode}}); }), ErrorCode::Invalid, "a pack");
        must(addPack("FOUR", "4"));
        QCOMPARE(must(priceBasket(basketOf({line("FOUR")}), {.pricesIncludeTax = true})).total, Money{800});

        const PriceCheck check = m_till->read(
            [](Transaction &transaction) { return checkPrice(transaction, lookUpScan(transaction, caseCode)); });
        QCOMPARE(check.name + check.price, "6 × Cola£5.00");
        QCOMPARE(check.total, Money{686});
    }

    void payoutsCanTakeABasketBelowNothing()
    {
        must(changePermissions(replica(), owner(),
                               {{Role::Cashier, Deed::PaidOut, must(Allowance::parse("10", Deed::PaidOut, {}))}}));
        const Staff cashier = m_till->hire("Cat");
        const auto win = [&](const char *amount) {
            return basketOf({line("BREAD"), payoutLine("Lottery win", must(parsePrice(amount)))});
        };
        QVERIFY_REFUSED(ringSale(replica(), cashier, win("10.01"), {}), ErrorCode::Denied, "");
        QVERIFY_REFUSED(ringSale(replica(), cashier, win("10"), {{"card"}}), ErrorCode::Invalid, "in cash");
        const Sale sale = must(ringSale(replica(), cashier, win("10"), {}));
        QCOMPARE(paymentsOf(sale), "cash -8.00");
        QCOMPARE(sale.total, Money{-798});
        QCOMPARE(takings().cashAdded(), Money{-800});
        QCOMPARE(audit("cash").first().details, "Lottery win: £10.00");
        QCOMPARE(paymentsOf(refund(sale, {1, 1})), "cash 8.00");

        // What the bottles paid for goes back in cash, and never to the card.
        const Sale mixed = sell(basketOf({line("BEER"), payoutLine("Empty bottles", {7500})}), {{"card"}});
        QCOMPARE(paymentsOf(refund(mixed, {1})), "card -1.25|cash -0.75");
    }

    void aBenefitPaysOnlyForItsCategories()
    {
        const auto groceries = [&] { return basketOf({line("BREAD", 2), line("BEER")}); };
        QVERIFY_REFUSED(attempt([&] {
                            return sell(groceries(), {{"Benefit", Money{405}}, {"cash"}});
                        }),
                        ErrorCode::Invalid, "come to £4.04");
        QVERIFY_REFUSED(attempt([&] { return sell(basketOf({line("BEER")}), {{"benefit"}}); }), ErrorCode::Invalid,
                        "none of those");
        QCOMPARE(paymentsOf(sell(groceries(), {{"benefit"}})), "Benefit 4.04|cash 2.00");
        const Sale sale = sell(groceries(), {{"card"}, {"Benefit", Money{300}}});
        QCOMPARE(paymentsOf(refund(sale, {0, 1})), "card -2.00");
        QCOMPARE(paymentsOf(refund(sale, {1})), "Benefit -2.02");
        QCOMPARE(paymentsOf(refund(sale, {1})), "Benefit -0.98|card -1.04");

        // Nor does its money buy beer by way of an exchange.
        Basket swap = basketOf({line("BEER")});
        swap.exchange = {
            m_till->environment.newId(), sell(basketOf({line("BREAD")}), {{"Benefit"}}).id, {{Quantity::one}}};
        const Sale beer = must(ringSale(replica(), owner(), swap, {}));
        QCOMPARE(paymentsOf(beer), "cash 2.00");
        QCOMPARE(m_till->count("payments WHERE method = 'Benefit' AND amount = -2020 AND sale_id = '" + beer.exchangeFor
                               + "'"),
                 1);
    }

    void aBenefitIsNotTurnedIntoAnythingElse()
    {
        Checkout checkout(replica());
        checkout.add(line("BREAD"));
        checkout.add(latte({"Oat"}));
        checkout.beginPayment(owner());
        QVERIFY(!checkout.take(owner(), {"Benefit"}, Checkout::Shortfall::IsPart));
        checkout.backToBasket();
        QVERIFY_REFUSED(attempt([&] { checkout.removeLine(0, owner()); }), ErrorCode::Invalid,
                        "Benefit would have paid more");
        checkout.add(line("STAMP"));

        const Sale sale =
            sell(basketOf({line("BREAD"), line("BEER"), payoutLine("Empty bottles", {10000})}), {{"Benefit"}});
        QCOMPARE(paymentsOf(sale), "Benefit 2.02|cash 1.00");
        QCOMPARE(paymentsOf(refund(sale, {0, 1})), "cash -2.00");
        QCOMPARE(paymentsOf(refund(sale, {1, 0, 1})), "Benefit -2.02|cash 1.00");

        const auto toBenefit = [&](const QString &sku) {
            const Sale paid = sell(basketOf({line("BREAD"), line(sku)}), {{"card"}});
            return changeTender(replica(), owner(), paid.id, paid.payments.first().id, {"Benefit"}, "Wrong key");
        };
        QCOMPARE(paymentsOf(must(toBenefit("HONEY")).asPaid()), "Benefit 12.52");
        QVERIFY_REFUSED(toBenefit("BEER"), ErrorCode::Invalid, "only for some goods");
    }

    void tipsAndCashbackAreNoTurnover()
    {
        const auto paying = [&](const QString &method, qint64 cashback) {
            return attempt([&] {
                return sell(basketOf({line("BREAD")}), {{.method = method, .tip = {50}, .cashback = {cashback}}});
            });
        };
        QVERIFY_REFUSED(paying("cash", 0), ErrorCode::Invalid, "only go on a card");
        QVERIFY_REFUSED(paying("card", 5005), ErrorCode::Invalid, "at most £50.00");
        QVERIFY_REFUSED(paying("card", 1001), ErrorCode::Invalid, "steps of");
        const Sale sale = must(paying("card", 2000));
        QCOMPARE(sale.payments.first().tendered, Money{2252});
        QCOMPARE(takings().total() + takings().allTips(), Money{252});
        QCOMPARE(takings().cashAdded(), Money{-2000});
        QCOMPARE(paymentsOf(refund(sale, {1})), "card -2.02");
        QCOMPARE(takings().cashAdded(), Money{-2000});
    }

    void aChangedTenderMovesTheDrawerEvenAfterItsClose()
    {
        const Staff cashier = m_till->hire("Cat");
        const Sale first = sell(basketOf({line("BREAD")}));
        const Sale second = sell(basketOf({line("BREAD", 2)}), {{"card"}});
        const auto change = [&](const Sale &sale, const QString &method, const Approver &approver) {
            return changeTender(replica(), cashier, sale.id, sale.payments.first().id, {method}, "Wrong key", approver);
        };
        QVERIFY_REFUSED(change(first, "card", {}), ErrorCode::Denied, "Only a manager");
        QVERIFY_REFUSED(change(first, "cash", owner()), ErrorCode::Invalid, "already");
        const Sale changed = must(change(first, "card", owner()));
        QCOMPARE(paymentsOf(changed) + u'|' + paymentsOf(changed.asPaid()), "cash 2.00|card 2.02");

        const QString shiftId = must(closeShift(replica(), owner(), {405}, {{{200}, 2}, {{5}, 1}})).id;
        const auto close = [&] {
            return m_till->read([&](Transaction &transaction) { return ShiftReport(transaction, owner(), shiftId); })
                .shift.close.value_or(ShiftClose());
        };
        QCOMPARE(close().over(), Money{405});
        QCOMPARE(valueOf(close().pieces), Money{405});
        must(change(second, "Voucher", owner()));
        must(change(second, "cash", owner()));
        QCOMPARE(close().over(), Money());
        QCOMPARE(report("tender"), "Cash 4.05|Card 2.02");
        QCOMPARE(takings().rounding, Money{1});

        QCOMPARE(paymentsOf(refund(first, {1})) + u'|' + paymentsOf(refund(second, {2})), "card -2.02|cash -4.05");
        QVERIFY_REFUSED(change(first, "cash", owner()), ErrorCode::Invalid, "gone back");
    }

    void howeverItIsReturnedThePartsAddUpToTheSale()
    {
        QRandomGenerator dice(7);
        for (int round = 0; round < 40; ++round) {
            Basket basket = basketOf({line("COLA", dice.bounded(1, 4)), line(caseCode), latte({"Oat"}),
                                      line("BREAD", dice.bounded(1, 4)), line("HONEY", 2)});
            basket.discount.amount = {dice.bounded(300)};
            const QList<QList<Tender>> ways{
                {}, {{"Benefit"}}, {{"card"}, {"Benefit", Money{999}}}, {{"Voucher", Money{500}}, {"card"}}};
            const Sale sale = sell(basket, ways.at(round % ways.size()));
            QMap<QString, Money> left;
            const auto add = [&](const Sale &each) {
                left["tax"] += each.tax;
                for (const Payment &payment : each.payments)
                    left[payment.method] += payment.amount;
            };
            add(sale);
            QList<qsizetype> pieces;
            for (qsizetype index = 0; index < sale.lines.size(); ++index)
                pieces << QList<qsizetype>(
                    sale.lines.at(index).parentPosition > 0 ? 0 : sale.lines.at(index).quantity.units / Quantity::one,
                    index);
            std::ranges::shuffle(pieces, dice);
            for (const qsizetype index : std::as_const(pieces))
                add(refund(sale, QList<qint64>(index) << 1));
            QCOMPARE(left.keys(Money()), left.keys());
        }
    }

    void aSaleIsFoundByWhatPeopleRemember()
    {
        sell(basketOf({line("BREAD"), latte({"Oat"})}), {{.method = "card", .reference = "AUTH 4471", .tip = {100}}});
        m_till->clock.advance(24h);
        Basket basket = basketOf({line("STAMP")});
        basket.customerId = must(saveCustomer(replica(), owner(), {}, {.name = "Zoë Müller"})).id;
        must(ringSale(replica(), m_till->hire("Cat"), basket, {}));
        const auto found = [&](const QString &text) {
            QStringList items;
            for (const ListedSale &sale : m_till->read([&](Transaction &transaction) {
                     return findSales(transaction, ShopProfile::read(transaction), {text}, 10);
                 }))
                items << sale.items;
            return items.join(u'|');
        };
        QCOMPARE(found(""), "Stamp|Bread, Latte");
        for (const char *text :
             {"latte", "OAT bread", "5.42", "£5.42", "6.42", "4471", "card", "yesterday", "14/03", "14/3/26",
              "2026-03-14", "14 Mar", "20260314-0001", "main01-20260314-0001", "latte 14/03"})
            QVERIFY2(found(text) == "Bread, Latte", text);
        for (const char *text : {"muller", "cat", "today", "0.85"})
            QVERIFY2(found(text) == "Stamp", text);
        QCOMPARE(found("latte stamp"), "");
    }

    void aScanIsReadByPositionOnlyIfItMakesNoSense()
    {
        const auto chosen = [&](const QString &typed, const QString &byPosition) {
            return m_till->read([&](Transaction &transaction) {
                return likelierCode(transaction, {typed, byPosition});
            });
        };
        QCOMPARE(chosen("MAIN01ß20260314ß0001", "MAIN01-20260314-0001"), "MAIN01-20260314-0001");
        QCOMPARE(chosen("('"
                        "'çàààààààçç-",
                        colaCode),
                 colaCode);
        QCOMPARE(chosen("HONEZ", "HONEY"), "HONEY");
        QCOMPARE(chosen("HONEY", "HONEZ"), "HONEY");
        QCOMPARE(chosen("010400638133393110AB+17200101", "010400638133393110AB]17200101"), "010400638133393110AB\x1d"
                                                                                           "17200101");
        QCOMPARE(chosen("NOSUCH-Z", "NOSUCH/Y"), "NOSUCH-Z");
    }

    void aNameIsCutWhereItDoesNotDiffer()
    {
        const QStringList names{"Fizz Cola Zero Sugar Bottle 500ml", "Fizz Cola Zero Sugar Bottle 1.5L",
                                "Fizz Cola Original Taste Bottle 500ml", "Free range large eggs"};
        QStringList shown;
        for (const QString &name : names)
            shown << nameAmong(name, names);
        QCOMPARE(shown.join(u'|'),
                 "Fizz… Zero… 500ml|Fizz… Zero… 1.5L|Fizz… Original Taste Bottle 500ml|Free range large eggs");
    }

    void listsRefuseWhatMakesNoSense()
    {
        const auto refusal = [&](ShopList list, const QMap<QString, QString> &fields) {
            const Result<QString> saved = saveListed(replica(), owner(), list, {}, fields);
            return saved ? QString() : saved.error().message;
        };
        QVERIFY(refusal(ShopList::Discounts, {{"name", "Half"}}).contains("takes off"));
        QVERIFY(refusal(ShopList::Discounts, {{"name", "Half"}, {"off", "150%"}}).contains("150"));
        QVERIFY(refusal(ShopList::Discounts, {{"name", "staff"}, {"off", "5%"}}).contains("already"));
        QVERIFY(refusal(ShopList::Levies, {{"name", "Bag"}}).contains("more than nothing"));
        QVERIFY(refusal(ShopList::Levies, {{"name", "Bag"}, {"price", "0.1"}, {"tax", "7%"}}).contains("7%"));
        QVERIFY(refusal(ShopList::ModifierSets, {{"name", "Size"}, {"choices", "Big, big=1"}}).contains("already"));
        QVERIFY(refusal(ShopList::ModifierSets, {{"name", "Size"}, {"most", "none"}}).contains("none"));
        QVERIFY(
            refusal(ShopList::TenderLimits, {{"name", "cash"}, {"categories", "Food"}}).contains("own ways to pay"));
        QVERIFY(refusal(ShopList::TenderLimits, {{"name", "Voucher"}}).contains("categories"));
        QVERIFY_REFUSED(saveListed(replica(), m_till->hire("Cat"), ShopList::Payouts, {}, {{"name", "Mine"}}),
                        ErrorCode::Denied, "");
    }

    void modifiersComeInFromOtherTills()
    {
        const auto setsOf = [&](const QString &name) {
            QStringList words;
            for (const ModifierSet &set : m_till->read([&](Transaction &transaction) {
                     return modifierSetsOf(transaction, Catalogue(transaction).byName(name).value_or(Product()).id);
                 })) {
                words << set.name + u':';
                for (const Modifier &choice : set.choices)
                    words << choice.name + u'=' + choice.price.toString();
            }
            return words.join(u' ');
        };
        const ImportReport square =
            m_till->import("Token,Item Name,Variation Name,Price,Modifier Set - Milk,Modifier Set - Sauces (hot)\n"
                           "A1,Mocha,Regular,3.50,Y,N\nA2,Wrap,Regular,6,N,Y\n");
        QCOMPARE(setsOf("Mocha") + setsOf("Wrap"), "Milk: Whole=0 Oat=0.4");
        QVERIFY(square.notes.join(u' ').contains("Milk, Sauces (hot)."));
        QCOMPARE(m_till->product("LATTE").modifierSetIds.size(), 2);

        const QByteArray toast =
            "Operation,Entity type,Operation ID,Name,Parent entity type,Parent version ID or operation ID,Pricing strategy or method,Price\n"
            "CREATE,MENU_ITEM,1,Taco,MENU_GROUP,500,BASE,4.50\nCREATE,MODIFIER_GROUP,2,Salsa,MENU_ITEM,1,BASE,0.50\n"
            "CREATE,MODIFIER,3,Green,MODIFIER_GROUP,2,BASE,\nCREATE,MODIFIER,4,Red,MODIFIER_GROUP,2,BASE,0.75\n"
            "CREATE,MODIFIER,5,None,MODIFIER_GROUP,2,BASE,-1.00\n";
        const qint64 before = m_till->count("modifier_sets");
        m_till->import(toast, ImportMode::DryRun);
        QCOMPARE(m_till->count("modifier_sets"), before);
        const ImportReport report = m_till->import(toast);
        QCOMPARE(report.created, 1);
        QVERIFY(report.notes.join(u' ').contains("1 modifier was left out."));
        QCOMPARE(setsOf("Taco"), "Salsa: Green=0.5 Red=0.75");
        QCOMPARE(m_till->import(toast).unchanged, 1);

        m_till->import(
            "Item ID,Name,Base Price,Archived,Modifier\n1,Bean wrap,8.00,No,No\n2,No onion,0.00,No,Yes\n3,Old,1,Yes,Yes\n");
        m_till->set("BREAD", {{"modifiers", "Modifiers"}});
        QCOMPARE(setsOf("Bread"), "Modifiers: No onion=0");
    }
};

EVERTILL_TEST(CounterRulesTest)

} // namespace evertill

#include "CounterRulesTest.moc"
