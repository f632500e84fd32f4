#include "models/shop/Checkout.h"

#include "models/shop/DeviceSettings.h"
#include "models/shop/OpenBasket.h"
#include "sync/client/SyncStatus.h"
#include "sync/replica/EntryWriter.h"

namespace evertill {

namespace {

QJsonValue nullIfEmpty(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

/// Writes one sale inside its transaction.
class SaleWriter
{
public:
    SaleWriter(Transaction &transaction, const ShopProfile &shop, const Staff &staff, const Basket &basket)
        : m_transaction(transaction), m_shop(shop), m_staff(staff), m_basket(basket),
          m_priced(must(priceBasket(basket, shop.rules))), m_deviceId(transaction.meta.text(LocalMeta::DeviceId))
    {
        const Instant now = transaction.environment.clock.now();
        m_now = formatInstant(now);
        m_day = shop.businessDay(now);
    }

    void write(const QList<Tender> &tenders)
    {
        const Settlement settlement = must(settle(m_priced.total, tenders, m_shop.rules));
        const QString shiftId = openShift();
        EntryWriter::record(m_transaction, m_staff.id, saleEntry, [&](EntryWriter &entry) {
            writeHead(entry, settlement, shiftId);
            for (qsizetype index = 0; index < m_basket.lines.size(); ++index)
                writeLine(entry, index);
            writeTaxesAndPayments(entry, settlement);
        });
        device::setSetting(m_transaction, device::lastSaleAt, m_now);
    }

private:
    QString text(Money amount) const { return m_shop.rules.currency.toString(amount); }
    QString text(UnitPrice price) const { return price.toString(m_shop.rules.currency.digits); }

    QString openShift()
    {
        QString id = device::setting(m_transaction, device::openShift);
        if (id.isEmpty()) {
            EntryWriter::record(m_transaction, m_staff.id, "shift", [&](EntryWriter &entry) {
                id = entry.insert(u"shifts", {{"device_id", m_deviceId},
                                              {"staff_id", m_staff.id},
                                              {"opened_at", m_now},
                                              {"business_day", m_day},
                                              {"opening_float", text(Money())}});
            });
            device::setSetting(m_transaction, device::openShift, id);
        }
        return id;
    }

    /// Each day keeps its own count, so a clock that goes back continues that day instead of repeating it.
    QString nextReceiptNumber()
    {
        const qint64 number =
            m_transaction.rows.find(u"receipt_counters", m_day).value_or(Row()).value(u"last").toInteger() + 1;
        m_transaction.rows.put(u"receipt_counters", {{"id", m_day}, {"last", number}});
        return m_shop.tillCode() + u'-' + QString(m_day).remove(u'-') + u'-'
               + QString::number(number).rightJustified(4, u'0');
    }

    void writeHead(EntryWriter &entry, const Settlement &settlement, const QString &shiftId)
    {
        const auto offline = offlineDuration(m_transaction);
        entry.insert(u"sales", {{"id", m_basket.saleId},
                                {"device_id", m_deviceId},
                                {"shift_id", shiftId},
                                {"staff_id", m_staff.id},
                                {"receipt", nextReceiptNumber()},
                                {"business_day", m_day},
                                {"sold_at", m_now},
                                {"currency", m_shop.rules.currency.code},
                                {"prices_include_tax", m_shop.rules.pricesIncludeTax},
                                {"discount", text(m_priced.basketDiscount)},
                                {"net", text(m_priced.net)},
                                {"tax", text(m_priced.tax)},
                                {"total", text(m_priced.total)},
                                {"rounding", text(settlement.rounding)},
                                {"change", text(settlement.change)},
                                {"created_offline", offline.has_value()},
                                {"offline_duration_ms", qint64(offline ? offline->count() : 0)}});
    }

    QJsonValue taxShares(const BasketLine &line, const PricedLine &priced) const
    {
        QJsonObject shares;
        for (qsizetype index = 0; index < m_priced.taxes.size(); ++index) {
            if (const qsizetype own = line.taxes.indexOf(m_priced.taxes[index].tax); own >= 0)
                shares.insert(QString::number(index + 1), text(priced.taxShares[own]));
        }
        return shares.isEmpty() ? QJsonValue() : shares;
    }

    void writeLine(EntryWriter &entry, qsizetype index) const
    {
        const BasketLine &line = m_basket.lines[index];
        const PricedLine &priced = m_priced.lines[index];
        entry.insert(u"sale_lines", {{"sale_id", m_basket.saleId},
                                     {"position", index + 1},
                                     {"product_id", line.productId},
                                     {"sku", line.sku},
                                     {"name", line.name},
                                     {"unit", nullIfEmpty(line.unit)},
                                     {"qty", line.quantity.toString()},
                                     {"unit_price", text(line.unitPrice)},
                                     {"list_price", line.listPrice ? text(*line.listPrice) : QJsonValue()},
                                     {"unit_cost", line.unitCost ? text(*line.unitCost) : QJsonValue()},
                                     {"discount", text(priced.discount)},
                                     {"basket_discount", text(priced.basketDiscount)},
                                     {"amount", text(priced.amount)},
                                     {"net", text(priced.net)},
                                     {"tax", text(priced.tax)},
                                     {"tax_shares", taxShares(line, priced)}});
        entry.insert(u"stock_movements", {{"product_id", line.productId},
                                          {"qty_delta", Quantity{-line.quantity.units}.toString()},
                                          {"reason", "sale"},
                                          {"sale_id", m_basket.saleId},
                                          {"moved_at", m_now}});
    }

    void writeTaxesAndPayments(EntryWriter &entry, const Settlement &settlement) const
    {
        int position = 0;
        for (const TaxTotal &total : m_priced.taxes) {
            entry.insert(u"sale_taxes", {{"sale_id", m_basket.saleId},
                                         {"position", ++position},
                                         {"tax_id", total.tax.id},
                                         {"name", total.tax.name},
                                         {"rate", total.tax.rate.toString()},
                                         {"base", text(total.base)},
                                         {"amount", text(total.amount)}});
        }
        position = 0;
        for (const Payment &payment : settlement.payments) {
            entry.insert(u"payments", {{"sale_id", m_basket.saleId},
                                       {"position", ++position},
                                       {"method", payment.method},
                                       {"amount", text(payment.amount)},
                                       {"tendered", text(payment.tendered)}});
        }
    }

    Transaction &m_transaction;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    const Basket &m_basket;
    PricedBasket m_priced;
    QString m_deviceId;
    QString m_now;
    QString m_day;
};

} // namespace

Result<Sale> ringSale(Replica &replica, const Staff &staff, const Basket &basket, const QList<Tender> &tenders)
{
    if (basket.lines.isEmpty())
        return failure(ErrorCode::Invalid, QObject::tr("The basket is empty."));
    return replica.write([&](Transaction &transaction) {
        const ShopProfile shop = ShopProfile::read(transaction);
        const SalesBook book(transaction, shop.rules.currency);
        if (!book.find(basket.saleId))
            SaleWriter(transaction, shop, staff, basket).write(tenders);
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
