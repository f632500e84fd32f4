#include "models/shop/Checkout.h"

#include "models/shop/DeviceSettings.h"
#include "models/shop/OpenBasket.h"

namespace evertill {

namespace {

Sale saleOf(const Basket &basket, const QList<Tender> &tenders, const PricingRules &rules)
{
    const PricedBasket priced = must(priceBasket(basket, rules));
    const Settlement settlement = must(settle(priced.total, tenders, rules));
    Sale sale{{.id = basket.saleId,
               .pricesIncludeTax = rules.pricesIncludeTax,
               .discount = priced.basketDiscount,
               .net = priced.net,
               .tax = priced.tax,
               .total = priced.total,
               .rounding = settlement.rounding,
               .change = settlement.change}};
    sale.taxes = priced.taxes;
    sale.payments = settlement.payments;
    for (qsizetype index = 0; index < basket.lines.size(); ++index) {
        const BasketLine &line = basket.lines[index];
        const PricedLine &sums = priced.lines[index];
        SaleLine sold{.productId = line.productId,
                      .sku = line.sku,
                      .name = line.name,
                      .unit = line.unit,
                      .quantity = line.quantity,
                      .unitPrice = line.unitPrice,
                      .listPrice = line.listPrice,
                      .unitCost = line.unitCost,
                      .discount = sums.discount,
                      .basketDiscount = sums.basketDiscount,
                      .amount = sums.amount};
        for (qsizetype own = 0; own < line.taxes.size(); ++own)
            sold.taxShares.insert(line.taxes[own].id, sums.taxShares[own]);
        sale.lines << sold;
    }
    return sale;
}

} // namespace

Result<Sale> ringSale(Replica &replica, const Staff &staff, const Basket &basket, const QList<Tender> &tenders)
{
    if (basket.lines.isEmpty())
        return failure(ErrorCode::Invalid, QObject::tr("The basket is empty."));
    return replica.write([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const SalesBook book(transaction, shop.rules.currency);
        if (!book.find(basket.saleId))
            writeSale(transaction, shop, staff, saleOf(basket, tenders, shop.rules), StockEffect::Moves);
        clearOpenBasket(transaction, basket.saleId);
        return book.find(basket.saleId).value();
    });
}

bool clockIsImplausible(Transaction &transaction)
{
    using namespace std::chrono;
    // A clock whose battery has died starts in some year before this program existed.
    constexpr sys_days beforeThisProgram = 2026y / January / 1;
    // Correcting a drift moves a clock by minutes; a seasonal shop that reopens is asked once.
    constexpr auto furthestBack = 2h;
    constexpr auto furthestOn = days(30);

    const Instant now = transaction.environment.clock.now();
    QString known = device::setting(transaction, device::lastSaleAt);
    if (known.isEmpty())
        known = transaction.sql.value("SELECT max(sold_at) FROM sales").toString();
    const Instant last = known.isEmpty() ? now : parseInstant(known);
    return now < beforeThisProgram || now < last - furthestBack || now > last + furthestOn;
}

} // namespace evertill
