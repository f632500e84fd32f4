#include "models/shop/setup/DemoShop.h"

#include "models/retail/Barcode.h"
#include "models/shop/balances/StoredValue.h"
#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/catalogue/ProductEdits.h"
#include "models/shop/catalogue/QuickKeys.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/pricing/PriceHistory.h"
#include "models/shop/pricing/Promotions.h"
#include "models/shop/selling/Checkout.h"
#include "models/shop/setup/ShopSettings.h"
#include "models/shop/setup/ShopSetup.h"
#include "models/shop/shifts/ShiftReports.h"

#include <QRandomGenerator>

namespace evertill {

namespace {

using namespace std::chrono_literals;

struct DemoShelf
{
    QString category;
    QString skuPrefix;
    int vat;
    /// "name|price|unit". An empty price is asked for at the till.
    QStringList products;
};

QList<DemoShelf> demoShelves()
{
    return {
        {"Bakery",
         "BAK",
         0,
         {"Sourdough loaf|4.20", "Seeded rye|3.90", "Baguette|2.10", "Butter croissant|1.95", "Pain au chocolat|2.25",
          "Cinnamon bun|2.80", "Rosemary focaccia|3.60", "Cheese scone|1.85"}},
        {"Fruit & veg",
         "VEG",
         0,
         {"Braeburn apples|2.60|kg", "Bananas|1.15|kg", "Vine tomatoes|3.80|kg", "Avocado|1.10", "Unwaxed lemon|0.45",
          "New potatoes|1.70|kg", "Baby spinach 200g|1.75", "Strawberries 400g|3.25"}},
        {"Dairy & eggs",
         "DAI",
         0,
         {"Whole milk 2pt|1.45", "Oat drink 1L|1.90", "Free-range eggs|2.40", "Salted butter 250g|2.75",
          "Mature cheddar|14.50|kg", "Greek yoghurt 500g|2.20", "Crème fraîche 200ml|1.60", "Gruyère|24.00|kg"}},
        {"Pantry",
         "PAN",
         0,
         {"Olive oil 500ml|7.95", "Wildflower honey|5.50", "Rigatoni 500g|2.30", "Chopped tomatoes|0.95",
          "Porridge oats 1kg|2.15", "Seville marmalade|3.75", "Ground coffee 250g|6.40", "Earl Grey tea|3.10"}},
        {"Drinks",
         "DRI",
         20,
         {"Flat white|3.30", "Americano|2.90", "Hot chocolate|3.20", "Cloudy apple juice|2.95", "Sparkling water|1.20",
          "Ginger beer|1.80", "Côtes du Rhône 75cl|11.50", "Pale ale 440ml|3.60"}},
        {"Treats & home",
         "HOM",
         20,
         {"Dark chocolate 70%|2.90", "Sea salt crisps|1.30", "Vanilla ice cream|5.25", "Beeswax candle|8.00",
          "Cotton tote bag|4.50", "Greetings card|2.75", "Washing-up liquid|2.35", "Cut flowers|"}},
    };
}

QStringList stockShelves(CatalogueEditor &editor, QRandomGenerator &dice)
{
    QStringList skus;
    for (const DemoShelf &shelf : demoShelves()) {
        const Percent rate{shelf.vat * Percent::one};
        int number = 100;
        for (const QString &product : shelf.products) {
            const QString price = product.section(u'|', 1, 1);
            const QString unit = product.section(u'|', 2, 2);
            // GS1 leaves numbers that start with 04 to a company's own use.
            const QString digits = QString("0400000%1").arg(skus.size() + 1, 5, 10, QChar(u'0'));
            ProductDraft draft{.sku = shelf.skuPrefix + QString::number(++number),
                               .fields = {{"name", product.section(u'|', 0, 0)},
                                          {"price", price.isEmpty() ? QJsonValue() : price},
                                          {"unit", unit.isEmpty() ? QJsonValue() : unit}},
                               .category = shelf.category,
                               .supplier = shelf.category + " wholesale",
                               .taxes = QList<DraftTax>{{rate, "VAT"}},
                               .barcodes = {digits + gtinCheckDigit(digits)}};
            if (!price.isEmpty()) {
                draft.stock = Quantity{dice.bounded(34, 80) * Quantity::one};
                skus << draft.sku;
                const UnitPrice cost{UnitPrice::fromStored(price).units * dice.bounded(42, 66) / 10'000 * 100};
                draft.fields.insert(u"cost", cost.toString());
                draft.fields.insert(u"reorder_level", "24");
            }
            editor.save(draft);
        }
    }
    return skus;
}

/// A coffee counter, a few deposits and what goes with them.
void setUpCounter(Replica &replica, const Staff &owner)
{
    const auto add = [&](ShopList list, const QMap<QString, QString> &fields) {
        return must(saveListed(replica, owner, list, {}, fields));
    };
    const auto idOf = [&](const QString &sku) {
        return must(
            replica.read([&](Transaction &transaction) { return Catalogue(transaction).bySku(sku).value().id; }));
    };
    add(ShopList::ModifierSets,
        {{"name", "Milk"}, {"required", "yes"}, {"most", "1"}, {"choices", "Whole, Skimmed, Oat=0.40, Soya=0.40"}});
    add(ShopList::ModifierSets, {{"name", "Extras"}, {"choices", "Extra shot=0.60, Vanilla syrup=0.50, Decaf"}});
    const QMap<QString, ProductFields> changes{{"DRI101", {{"modifiers", "Milk, Extras"}}},
                                               {"DRI102", {{"modifiers", "Extras"}}},
                                               {"DRI103", {{"modifiers", "Milk"}}},
                                               {"DRI105", {{"deposit", "0.20"}}},
                                               {"DRI106", {{"deposit", "0.20"}}},
                                               {"DAI105", {{"tare", "0.008"}}},
                                               {"DRI107", {{"min_age", "18"}}},
                                               {"DRI108", {{"min_age", "18"}, {"deposit", "0.20"}}}};
    for (auto change = changes.begin(); change != changes.end(); ++change)
        must(editProduct(replica, owner, idOf(change.key()), *change));
    const QString caseCode = "040000090001";
    add(ShopList::Packs,
        {{"barcode", caseCode + gtinCheckDigit(caseCode)}, {"product", "DRI108"}, {"qty", "6"}, {"price", "18.00"}});
    add(ShopList::Payouts, {{"name", "Empty bottles"}, {"price", "0.20"}});
    add(ShopList::Payouts, {{"name", "Coupon"}});
    add(ShopList::Discounts, {{"name", "Staff"}, {"off", "15%"}});
    add(ShopList::Discounts, {{"name", "Own cup"}, {"off", "0.30"}});
    for (const char *reason : {"Changed their mind", "Damaged", "Past its date"})
        add(ShopList::Reasons, {{"name", reason}, {"for_voids", "no"}});
    const QString page = add(ShopList::KeyPages, {{"name", "Counter"}});
    // Each with its colour.
    const QList<std::pair<QString, int>> keys{{"DRI101", 4}, {"DRI102", 4}, {"DRI103", 4}, {"DRI105", 3},
                                              {"BAK104", 1}, {"BAK105", 1}, {"BAK106", 1}, {"BAK108", 1},
                                              {"BAK101", 8}, {"BAK103", 8}, {"VEG102", 2}, {"VEG104", 2},
                                              {"DAI101", 3}, {"DAI103", 3}, {"HOM108", 6}, {"HOM105", 5}};
    for (const auto &[sku, colour] : keys)
        must(setQuickKey(replica, owner, page, idOf(sku), colour));
    must(changeSettings(replica, owner,
                        {{"tips", "yes"},
                         {"gift_receipts", "yes"},
                         {"address", "1 Market Street"},
                         {"city", "Demotown"},
                         {"country", "GB"},
                         {"tax_number", "GB000000000"}}));
}

void setUpOffers(Replica &replica, const Staff &owner)
{
    const auto product = [&](const QString &sku) {
        return must(replica.read([&](Transaction &transaction) { return Catalogue(transaction).bySku(sku).value(); }));
    };
    const DealGroup coffees{{product("DRI101").id, product("DRI102").id, product("DRI103").id}};
    const DealGroup pastries{{product("BAK104").id, product("BAK105").id, product("BAK106").id}};
    const DealGroup pantry{{}, {product("PAN101").categoryId}, 3};
    for (const Promotion &offer :
         QList<Promotion>{{.name = "Coffee and a pastry", .groups = {coffees, pastries}, .price = Money{450}},
                          {.name = "Pantry 3 for 2", .groups = {pantry}, .off = {{100 * Percent::one}}, .cheapest = 1},
                          {.name = "£5 off £50", .off = {.amount = {500}}, .minTotal = {5000}},
                          {.name = "Welcome", .off = {{10 * Percent::one}}, .code = "WELCOME"}})
        must(savePromotion(replica, owner, {}, offer));
    must(setPrice(replica, owner, product("DRI107").id, {.fromQuantity = {6 * Quantity::one}},
                  UnitPrice{10 * UnitPrice::one}));
}

/// Gives the ids of a few regular customers.
QStringList setUpBalances(Replica &replica, const Staff &owner)
{
    must(changeSettings(
        replica, owner,
        {{"gift_cards", "yes"}, {"accounts", "yes"}, {"points_per_unit", "1"}, {"point_value", "0.02"}}));
    QStringList ids;
    for (const Customer &customer : QList<Customer>{
             {.name = "Corner Café", .address = "2 Market Street", .city = "Demotown", .creditLimit = "250.00"},
             {.name = "Village School", .address = "School Lane", .city = "Demotown", .creditLimit = "100.00"},
             {.name = "Walking Club"}})
        ids << must(saveCustomer(replica, owner, {}, customer)).id;
    const Basket card = must(replica.read([](Transaction &transaction) {
        return Basket{.saleId = transaction.environment.newId(),
                      .lines = {giftCardLine(receivingCard(transaction, demoGiftCard), {2500},
                                             ShopProfile::read(transaction).rules.currency)}};
    }));
    must(ringSale(replica, owner, card, {}));
    return ids;
}

Basket randomBasket(Transaction &transaction, const QStringList &skus, QRandomGenerator &dice)
{
    const Catalogue catalogue(transaction);
    Basket basket{.saleId = transaction.environment.newId()};
    for (int count = dice.bounded(1, 6); count > 0; --count) {
        BasketLine line = catalogue.lineFor(catalogue.bySku(skus.at(dice.bounded(skus.size()))).value());
        if (!line.unit.isEmpty())
            line.quantity = {dice.bounded(30, 180) * qint64(5)};
        basket.add(line);
    }
    return basket;
}

constexpr Money demoFloat{10'000};

/// If the open shift is of an earlier day, counts its drawer, not always to the penny, and opens the next.
void turnShift(Replica &replica, const Staff &owner, const ShopProfile &shop, QRandomGenerator &dice)
{
    const std::optional<Money> expected = must(replica.read([&](Transaction &transaction) -> std::optional<Money> {
        const Shift open = ShiftBook(transaction, shop.rules.currency).current().value();
        if (open.businessDay == shop.businessDay(transaction.environment.clock.now()))
            return std::nullopt;
        return ShiftReport(transaction, owner, open.id).expectedCash();
    }));
    if (!expected)
        return;
    must(closeShift(replica, owner, *expected - Money{dice.bounded(4) == 0 ? 50 : 0}));
    must(openShift(replica, owner, demoFloat));
}

class PastClock : public Clock
{
public:
    explicit PastClock(Instant start) : m_now(start) {}
    Instant now() const override { return m_now; }
    void advance(std::chrono::milliseconds step) { m_now += step; }

private:
    Instant m_now;
};

} // namespace

Result<Staff> makeDemoShop(Replica &replica)
{
    return attempt([&] {
        // The history is rung through the real checkout, on a connection whose clock starts some days ago.
        const Instant today = replica.environment().clock.now();
        PastClock clock(today - 8 * 24h);
        const auto past = must(
            Replica::open(replica.source(), {clock, replica.environment().random}, WriteLock::Priority::Foreground));
        Staff owner = must(foundShop(*past, {.name = "Demo Grocery",
                                             .storeCode = "MAIN",
                                             .currency = "GBP",
                                             .timezone = "Europe/London",
                                             .locale = "en_GB",
                                             .pricesIncludeTax = true,
                                             .ownerName = "Demo owner",
                                             .ownerEmail = demoEmail,
                                             .password = demoPassword}));
        QRandomGenerator dice(1);
        QStringList skus;
        const ShopProfile shop = must(past->write([&](Transaction &transaction) {
            CatalogueEditor::edit(transaction, owner,
                                  [&](CatalogueEditor &editor) { skus = stockShelves(editor, dice); });
            return ShopProfile::read(transaction);
        }));

        must(openShift(*past, owner, demoFloat));
        setUpCounter(*past, owner);
        setUpOffers(*past, owner);
        const QStringList customers = setUpBalances(*past, owner);
        for (; clock.now() < today; clock.advance(std::chrono::seconds(dice.bounded(300, 2700)))) {
            if (const int hour = shop.localTime(clock.now()).time().hour(); hour < 8 || hour >= 18)
                continue;
            turnShift(*past, owner, shop, dice);
            Basket basket =
                must(past->read([&](Transaction &transaction) { return randomBasket(transaction, skus, dice); }));
            basket.customerId = customers.value(dice.bounded(12));
            const Money note = likelyNotes(must(priceBasket(basket, shop.rules)).total, shop.rules.currency, 2).last();
            const bool byCard = dice.bounded(3) > 0;
            must(ringSale(*past, owner, basket,
                          {byCard ? Tender{cardMethod.toString()} : Tender{cashMethod.toString(), note}}));
        }
        return owner;
    });
}

} // namespace evertill
