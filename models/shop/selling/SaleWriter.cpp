#include "models/shop/selling/SaleWriter.h"

#include "models/retail/balances/SaleBalances.h"
#include "models/shop/balances/BalanceBook.h"
#include "models/shop/balances/LedgerWriter.h"
#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/EntryKinds.h"
#include "models/shop/common/MovementTime.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/CurrentShift.h"
#include "models/shop/selling/StoredLetterhead.h"
#include "models/shop/selling/returns/ReturnHolds.h"
#include "models/shop/staff/Clearance.h"
#include "models/shop/staff/Pins.h"
#include "sync/client/SyncStatus.h"
#include "sync/replica/database/RunningTime.h"
#include "sync/replica/outbox/EntryWriter.h"

#include <QJsonArray>

namespace evertill {

namespace {

class SaleWriter
{
public:
    SaleWriter(Transaction &transaction, const ShopProfile &shop, const Staff &staff, Clearance clearance,
               const Sale &sale)
        : m_transaction(transaction), m_shop(shop), m_staff(staff), m_clearance(std::move(clearance)), m_sale(sale),
          m_deviceId(transaction.meta.text(LocalMeta::DeviceId)), m_moment(movementMoment(transaction))
    {
        const Instant now = transaction.environment.clock.now();
        m_now = formatInstant(now);
        m_day = shop.businessDay(now);
    }

    void write(StockEffect stock)
    {
        const QString shiftId = ensureShift(m_transaction, m_shop, m_staff);
        Row letterhead =
            StoredLetterhead{m_shop.letterhead(), staffName(m_transaction, m_staff.id),
                             m_clearance.approver ? staffName(m_transaction, m_clearance.approver->id) : QString()}
                .toRow();
        const QString heldId = m_transaction.sql
                                   .value("SELECT id FROM letterheads WHERE digest = ? COLLATE NOCASE",
                                          {letterhead.value(u"digest").toString()})
                                   .toString();
        const QString letterheadId = heldId.isEmpty() ? m_transaction.environment.newId() : heldId;
        letterhead.insert(u"id", letterheadId);
        Row references = m_clearance.columns();
        references.insert(u"shift_id", shiftId);
        references.insert(u"letterhead_id", letterheadId);
        setField(references, "reason", textOrNull(m_sale.reason));
        setField(references, "customer_copy_id", textOrNull(copyOfCustomer(m_transaction, m_staff, m_sale.customerId)));
        if (m_sale.isBorrowed) {
            references.insert(u"refunded_receipt", m_sale.refundedReceipt);
            setField(references, "sold_at_store_id", textOrNull(m_sale.soldAtStoreId));
        }
        if (m_sale.isRefund())
            settleReturnHolds(m_transaction, m_sale.id);
        const QString receipt = nextReceiptNumber();
        references.insert(u"receipt", receipt);
        EntryWriter::record(m_transaction, m_staff.id, saleEntry, [&](EntryWriter &entry) {
            writeHead(entry, references);
            for (qsizetype index = 0; index < m_sale.lines.size(); ++index) {
                writeLine(entry, index);
                if (stock == StockEffect::Moves && !m_sale.lines[index].productId.isEmpty()
                    && rulesOf(m_sale.lines[index].kind).movesStock)
                    writeMovement(entry, m_sale.lines[index]);
            }
            writeTaxesAndPayments(entry);
            writePromotions(entry);
            writeBalances(entry, receipt);
            if (heldId.isEmpty())
                entry.insert(u"letterheads", letterhead);
        });
        // Only a sale is preceded by the question about the date, so only a sale vouches for the clock.
        if (!m_sale.isRefund())
            device::setSetting(m_transaction, device::lastSaleAt, m_now);
    }

private:
    QString text(Money amount) const { return m_shop.rules.currency.toString(amount); }
    QJsonValue text(std::optional<UnitPrice> price) const
    {
        return price ? price->toString(m_shop.rules.currency.digits) : QJsonValue();
    }

    /// Each day keeps its own count, so a clock that goes back continues that day instead of repeating it.
    QString nextReceiptNumber()
    {
        qint64 number = m_transaction.rows.find(u"receipt_counters", m_day).value_or(Row()).value(u"last").toInteger();
        QString receipt;
        // The count of a rebuilt till may be older than its sales.
        do {
            receipt = m_shop.tillCode() + u'-' + QString(m_day).remove(u'-') + u'-'
                      + QString::number(++number).rightJustified(4, u'0');
        } while (m_transaction.sql.value("SELECT 1 FROM sales WHERE receipt = ? COLLATE NOCASE", {receipt}).isValid());
        m_transaction.rows.put(u"receipt_counters", {{"id", m_day}, {"last", number}});
        return receipt;
    }

    void writeHead(EntryWriter &entry, const Row &references)
    {
        const auto offline = offlineDuration(m_transaction);
        if (offline)
            RunningTime::note(m_transaction);
        entry.insert(
            u"sales",
            {{"id", m_sale.id},
             {"device_id", m_deviceId},
             {"staff_id", m_staff.id},
             {"pin_overdue", pinIsOverdue(m_transaction, m_clearance.approver.value_or(m_staff)) ? true : QJsonValue()},
             {"refund_of", textOrNull(m_sale.refundOf)},
             {"without_receipt", m_sale.withoutReceipt ? true : QJsonValue()},
             {"exchange_for", textOrNull(m_sale.exchangeFor)},
             {"customer_id", textOrNull(m_sale.customerId)},
             {"note", textOrNull(m_sale.note)},
             {"business_day", m_day},
             {"sold_at", m_now},
             {"currency", m_shop.rules.currency.code},
             {"prices_include_tax", m_sale.pricesIncludeTax},
             {"discount", text(m_sale.discount)},
             {"net", text(m_sale.net)},
             {"tax", text(m_sale.tax)},
             {"total", text(m_sale.total)},
             {"rounding", text(m_sale.rounding)},
             {"change", text(m_sale.change)},
             {"created_offline", offline.has_value()},
             {"offline_duration_ms", qint64(offline ? offline->count() : 0)},
             {"checked_age", m_sale.checkedAge > 0 ? m_sale.checkedAge : QJsonValue()},
             {"adjustments", adjustmentsToJson(m_sale.adjustments, m_shop.rules.currency)}},
            references);
    }

    void writeLine(EntryWriter &entry, qsizetype index) const
    {
        const SaleLine &line = m_sale.lines[index];
        QJsonObject shares;
        for (qsizetype position = 0; position < m_sale.taxes.size(); ++position) {
            if (const auto share = line.taxShares.find(m_sale.taxes[position].tax.id); share != line.taxShares.end())
                shares.insert(QString::number(position + 1), text(*share));
        }
        Row details;
        if (line.kind != LineKind::Goods)
            details.insert(u"kind", rulesOf(line.kind).name);
        if (line.isPartOfPiece)
            details.insert(u"part_of_piece", true);
        if (!line.isDiscountable)
            details.insert(u"never_discounted", true);
        if (line.parentPosition > 0)
            details.insert(u"parent_position", line.parentPosition);
        if (!line.categoryId.isEmpty())
            details.insert(u"category_id", line.categoryId);
        if (line.packSize.units != 0)
            details.insert(u"pack_size", line.packSize.toString());
        if (line.draw.balance.isSet()) {
            details.insert(u"balance_kind", paymentKindName(line.draw.balance.kind));
            details.insert(u"holder_id", line.draw.balance.holderId);
        }
        if (line.weightSource != WeightSource::Unsaid)
            details.insert(u"weight_source", weightSourceName(line.weightSource));
        if (line.tare.units != 0)
            details.insert(u"tare", line.tare.toString());
        setField(details, "adjustment_shares", sharesToJson(line.adjustmentShares, m_shop.rules.currency));
        entry.insert(u"sale_lines",
                     {{"sale_id", m_sale.id},
                      {"position", index + 1},
                      {"refunded_position", line.refundedPosition > 0 ? line.refundedPosition : QJsonValue()},
                      {"product_id", textOrNull(line.productId)},
                      {"sku", textOrNull(line.sku)},
                      {"note", textOrNull(line.note)},
                      {"name", line.name},
                      {"unit", textOrNull(line.unit)},
                      {"qty", line.quantity.toString()},
                      {"unit_price", text(line.unitPrice)},
                      {"list_price", text(line.listPrice)},
                      {"unit_cost", text(line.unitCost)},
                      {"discount", text(line.discount)},
                      {"basket_discount", text(line.basketDiscount)},
                      {"amount", text(line.amount)},
                      {"net", text(line.net(m_sale.pricesIncludeTax))},
                      {"tax", text(line.tax())},
                      {"tax_shares", shares.isEmpty() ? QJsonValue() : shares}},
                     details);
    }

    void writeMovement(EntryWriter &entry, const SaleLine &line) const
    {
        entry.insert(u"stock_movements",
                     {{"product_id", line.productId},
                      {"qty_delta", Quantity{-line.quantity.units}.toString()},
                      {"reason", m_sale.isRefund() ? "refund" : "sale"},
                      {"sale_id", m_sale.id}},
                     withSeenSpan(m_transaction, m_moment, line.productId));
    }

    void writeBalances(EntryWriter &entry, const QString &receipt) const
    {
        LedgerWriter writer(m_transaction, entry, m_shop, m_staff.id);
        for (BalanceEntry &each : balanceEntriesOf(m_sale, m_shop.rules.currency)) {
            std::tie(each.saleId, each.receipt) = std::tie(m_sale.id, receipt);
            writer.add(each);
            if (each.balance.kind != PaymentKind::Account || each.reason != ledger::refund || m_sale.refundOf.isEmpty())
                continue;
            // Goods that were never paid for must not come back as store credit.
            const BalanceBook book(m_transaction);
            each.amount.units = -std::min({each.amount.units, book.sumOf(each.balance).units,
                                           book.writtenOffSince(each.balance, m_sale.refundOf).units});
            each.reason = ledger::writeOff;
            if (each.amount.units < 0)
                writer.add(each);
        }
    }

    void writePromotions(EntryWriter &entry) const
    {
        struct Touched
        {
            Money net;
            Money costedNet;
            Money cost;
        };
        QMap<qsizetype, Touched> touched;
        for (const SaleLine &line : m_sale.lines) {
            for (auto share = line.adjustmentShares.begin(); share != line.adjustmentShares.end(); ++share) {
                if (m_sale.adjustments.value(share.key()).source != Adjustment::Source::Promotion)
                    continue;
                Touched &sums = touched[share.key()];
                sums.net += line.net(m_sale.pricesIncludeTax);
                if (line.unitCost) {
                    sums.costedNet += line.net(m_sale.pricesIncludeTax);
                    sums.cost += amountAt(line.quantity, *line.unitCost, m_shop.rules.currency);
                }
            }
        }
        for (auto sums = touched.cbegin(); sums != touched.cend(); ++sums) {
            const Adjustment &promotion = m_sale.adjustments.at(sums.key());
            entry.insert(u"sale_promotions", {{"sale_id", m_sale.id},
                                              {"promotion_id", promotion.ruleId},
                                              {"name", promotion.name},
                                              {"uses", m_sale.isRefund() ? 0 : promotion.uses},
                                              {"saving", text(promotion.amount)},
                                              {"net", text(sums->net)},
                                              {"costed_net", text(sums->costedNet)},
                                              {"cost", text(sums->cost)}});
        }
    }

    void writeTaxesAndPayments(EntryWriter &entry) const
    {
        int position = 0;
        for (const TaxTotal &total : m_sale.taxes) {
            entry.insert(u"sale_taxes", {{"sale_id", m_sale.id},
                                         {"position", ++position},
                                         {"tax_id", total.tax.id},
                                         {"name", total.tax.name},
                                         {"rate", total.tax.rate.toString()},
                                         {"base", text(total.base)},
                                         {"amount", text(total.amount)}});
        }
        position = 0;
        for (const Payment &payment : m_sale.payments) {
            Row details;
            if (payment.tip != Money())
                details.insert(u"tip", text(payment.tip));
            if (payment.cashback != Money())
                details.insert(u"cashback", text(payment.cashback));
            if (payment.draw.balance.isSet())
                details.insert(u"holder_id", payment.draw.balance.holderId);
            if (payment.kind == PaymentKind::Points)
                details.insert(u"points", payment.draw.points);
            if (payment.terminal.isSet()) {
                details.insert(u"terminal", payment.terminal.toJson(m_shop.rules.currency));
                setField(details, "terminal_key", textOrNull(payment.terminal.key()));
            }
            if (payment.kind == PaymentKind::Card && payment.tendered != payment.exchanged
                && m_transaction.sql.value("SELECT 1 FROM card_terminals").isValid())
                details.insert(u"by_hand", true);
            QJsonArray covers;
            for (const qsizetype line : payment.covers)
                covers.append(line);
            if (!covers.isEmpty())
                details.insert(u"covers", covers);
            entry.insert(u"payments",
                         {{"sale_id", m_sale.id},
                          {"position", ++position},
                          {"id", payment.id.isEmpty() ? m_transaction.environment.newId() : payment.id},
                          {"method", payment.method},
                          {"kind", paymentKindName(payment.kind)},
                          {"reverses_id", textOrNull(payment.reversesId)},
                          {"amount", text(payment.amount)},
                          {"tendered", text(payment.tendered)},
                          {"reference", textOrNull(payment.reference)},
                          {"exchanged", payment.exchanged == Money() ? QJsonValue() : text(payment.exchanged)}},
                         details);
        }
    }

    Transaction &m_transaction;
    const ShopProfile &m_shop;
    const Staff &m_staff;
    Clearance m_clearance;
    const Sale &m_sale;
    QString m_deviceId;
    Row m_moment;
    QString m_now;
    QString m_day;
};

} // namespace

void writeSale(Transaction &transaction, const ShopProfile &shop, const Staff &staff, const Approver &approver,
               const Sale &sale, StockEffect stock)
{
    const Clearance clearance =
        clearDemands(transaction, staff, approver, demandsOf(sale, shop.rules.currency), shop.permissionSetId);
    SaleWriter(transaction, shop, staff, clearance, sale).write(stock);
}

Result<Sale> runRinging(Replica &replica, Run run, const std::function<Sale(Transaction &)> &ring)
{
    if (run == Run::Real)
        return replica.write(ring);
    std::optional<Sale> sale;
    const Result<> undone = replica.write([&](Transaction &transaction) {
        sale = ring(transaction);
        refuse(ErrorCode::Cancelled, {});
    });
    return sale ? Result<Sale>(*sale) : failure(undone.error());
}

} // namespace evertill
