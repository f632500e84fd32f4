#include "models/shop/stock/Stock.h"

#include "models/shop/catalogue/CatalogueEditor.h"
#include "models/shop/catalogue/Lists.h"
#include "models/shop/common/FirstFew.h"
#include "models/shop/common/MovementTime.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/common/WideSums.h"
#include "models/shop/stock/StockRecords.h"
#include "models/shop/stock/StocktakeCounts.h"

namespace evertill {

namespace {

class StockWriter
{
public:
    StockWriter(Transaction &transaction, const Staff &staff, const StockPaper &paper, CatalogueEditor &editor)
        : m_transaction(transaction), m_staff(staff), m_paper(paper), m_editor(editor),
          m_now(movementMoment(transaction)), m_storeId(transaction.meta.text(LocalMeta::StoreId)),
          m_note(typedText(detail(u"note"), QObject::tr("The note")))
    {}

    void write()
    {
        switch (m_paper.work) {
        case StockWork::Delivery:
            return receive();
        case StockWork::Count:
            return count();
        case StockWork::Adjustment:
            return adjust();
        case StockWork::Dispatch:
            return dispatch();
        case StockWork::Arrival:
            return takeIn();
        case StockWork::SupplierReturn:
            return sendBack();
        case StockWork::Order:
            Q_UNREACHABLE();
        }
    }

private:
    QString detail(QStringView name) const { return m_paper.details.value(name).toString(); }

    void move(const StockLine &line, const Row &moment, Row movement)
    {
        if (const std::optional<Product> product = m_editor.catalogue().byId(line.product.id))
            m_editor.entry().update(u"products", product->id, fieldsAfter(line, *product));
        movement.insert(u"product_id", line.product.id);
        movement.insert(u"staff_id", m_staff.id);
        m_editor.entry().insert(u"stock_movements", movement, moment);
    }

    /// A delivery makes the cost the average of what all stores hold and what has come.
    Row fieldsAfter(const StockLine &line, const Product &product)
    {
        Row fields{{"tracks_stock", true}};
        const std::optional<UnitPrice> paid = line.cost ? line.cost : product.buyingPrice();
        if (m_paper.work != StockWork::Delivery || !paid)
            return fields;
        const Wide held = product.tracksStock && product.cost
                              ? std::max<qint64>(0, m_editor.catalogue().stockInAllStores(product.id).units)
                              : 0;
        const Wide value = held * product.cost.value_or(*paid).units + Wide(line.quantity.units) * paid->units;
        fields.insert(u"cost", UnitPrice{narrowed(dividedRounding(value, held + line.quantity.units))}.toString());
        if (line.cost)
            fields.insert(u"last_paid", line.cost->toString());
        m_editor.noteNewCost(product, fields.value(u"cost"));
        return fields;
    }

    /// Gives the lines as a paper holds them.
    QJsonArray moveAll(const QString &reason, int sign, const QString &party = {})
    {
        QJsonArray lines;
        for (const StockLine &line : m_paper.lines) {
            if (line.quantity.units == 0)
                continue;
            move(line, withSeenSpan(m_transaction, m_now, line.product.id),
                 {{"qty_delta", Quantity{sign * line.quantity.units}.toString()},
                  {"reason", reason},
                  {"note", textOrNull(dotted({party.left(200), m_note}))}});
            QJsonObject listed{
                {"product_id", line.product.id}, {"name", line.product.name}, {"qty", line.quantity.toString()}};
            if (const auto price = line.price(); price && (reason == u"delivery" || reason == u"supplier_return"))
                listed.insert(u"cost", price->toString());
            lines.append(listed);
        }
        if (lines.isEmpty() && m_paper.work != StockWork::Arrival)
            refuse(ErrorCode::Invalid, QObject::tr("Every quantity is zero."));
        return lines;
    }

    void receive()
    {
        const QString supplier = typedText(detail(u"supplier"), QObject::tr("The supplier"));
        const std::optional<Row> order = m_transaction.rows.find(u"purchase_orders", detail(u"order"));
        if (!detail(u"order").isEmpty() && (!order || order->value(u"for_store_id") != m_storeId))
            refuse(ErrorCode::Invalid, QObject::tr("That order is not for this store."));
        const QJsonArray lines =
            moveAll("delivery", 1, dotted({supplier, order.value_or(Row()).value(u"number").toString()}));
        const Row arrival{{"staff_id", m_staff.id},
                          {"arrived_at", m_now.value(u"moved_at")},
                          {"lines", lines},
                          {"order_id", textOrNull(detail(u"order"))}};
        m_editor.entry().insert(u"deliveries", arrival,
                                {{"supplier_id", order                ? order->value(u"supplier_id")
                                                 : supplier.isEmpty() ? QJsonValue()
                                                                      : m_editor.supplierNamed(supplier)},
                                 {"note", textOrNull(m_note)},
                                 {"attachment", textOrNull(detail(u"attachment"))},
                                 {"attachment_name", textOrNull(detail(u"attachment_name"))}});
        if (order)
            m_editor.entry().insert(u"order_arrivals", arrival, {{"at_store_id", m_storeId}});
    }

    void sendBack()
    {
        const ListLine supplier = supplierCalled(m_transaction, detail(u"supplier"));
        m_editor.entry().insert(u"supplier_returns", {{"staff_id", m_staff.id},
                                                      {"sent_at", m_now.value(u"moved_at")},
                                                      {"supplier_id", supplier.key},
                                                      {"note", textOrNull(m_note)},
                                                      {"lines", moveAll("supplier_return", -1, supplier.title)}});
    }

    void count()
    {
        // The lines that end a stocktake come with the spans that their tills had seen.
        const bool endsStocktake = m_paper.details.value(u"ends_stocktake").toBool();
        if (const std::optional<Row> stocktake = unclosedStocktake(m_transaction); stocktake && !endsStocktake) {
            for (const StockLine &line : m_paper.lines)
                addToStocktake(m_transaction, m_editor.entry(), m_staff, stocktake->value(u"id").toString(),
                               {line.product.id, line.quantity, line.level, line.moment});
            return;
        }
        for (const StockLine &line : m_paper.lines) {
            // One that changes nothing is kept too: it tells the server what a late sale must not change.
            if (!hasLaterCount(m_transaction, line.moment, line.product.id))
                move(line,
                     endsStocktake ? line.moment : withSeenSpanOfCount(m_transaction, line.moment, line.product.id),
                     {{"qty_delta", Quantity{line.quantity.units - line.level.units}.toString()},
                      {"counted", line.quantity.toString()},
                      {"reason", "count"},
                      {"note", textOrNull(m_note)}});
        }
    }

    void adjust()
    {
        const QString reason = detail(u"reason");
        if (!adjustmentReasons().contains(reason))
            refuse(ErrorCode::Invalid, QObject::tr("An adjustment needs a reason, such as damaged, expired or found."));
        moveAll(reason, reason == adjustmentReasons().last() ? 1 : -1);
    }

    QString storeName(const QString &id) const { return id.isEmpty() ? id : storeTitle(m_transaction, id); }

    void dispatch()
    {
        const QString store = storeName(detail(u"store"));
        if (store.isEmpty() || detail(u"store") == m_storeId)
            refuse(ErrorCode::Invalid, QObject::tr("Choose another of the shop's stores to send it to."));
        m_editor.entry().insert(u"transfers", {{"staff_id", m_staff.id},
                                               {"sent_at", m_now.value(u"moved_at")},
                                               {"from_store_id", m_storeId},
                                               {"to_store_id", detail(u"store")},
                                               {"note", textOrNull(m_note)},
                                               {"lines", moveAll("dispatch", -1, store)}});
    }

    void takeIn()
    {
        const QString id = detail(u"transfer");
        if (!findStockRecord(m_transaction, id).value_or(StockRecord()).isAwaited)
            refuse(ErrorCode::Invalid,
                   QObject::tr("This store is not waiting for that transfer. Another till may have taken it in."));
        const QString from = storeName(m_transaction.rows.find(u"transfers", id)->value(u"from_store_id").toString());
        Row arrival{{"staff_id", m_staff.id},
                    {"arrived_at", m_now.value(u"moved_at")},
                    {"transfer_id", id},
                    {"at_store_id", m_storeId},
                    {"lines", moveAll("arrival", 1, from)}};
        setField(arrival, "effective_at", m_now.value(u"effective_at"));
        m_editor.entry().insert(u"transfer_arrivals", arrival);
    }

    Transaction &m_transaction;
    const Staff &m_staff;
    const StockPaper &m_paper;
    CatalogueEditor &m_editor;
    const Row m_now;
    QString m_storeId;
    QString m_note;
};

} // namespace

QStringList adjustmentReasons()
{
    return {"damaged", "expired", "lost", "own_use", "found"};
}

QString shortfallInWords(Transaction &transaction, const StockPaper &paper)
{
    constexpr qsizetype mostNamed = 3;
    if (paper.work != StockWork::Dispatch && paper.work != StockWork::SupplierReturn)
        return {};
    const MoneyFormat format = ShopProfile::read(transaction).format();
    QStringList named;
    for (const StockLine &line : paper.lines) {
        const Product product = Catalogue(transaction).byId(line.product.id).value_or(line.product);
        if (line.quantity > product.stock && line.quantity.units > 0)
            named << QObject::tr("%1 (%2 of %3)")
                         .arg(product.name, format.quantity(product.stock), format.quantity(line.quantity));
    }
    return named.isEmpty() ? QString()
                           : QObject::tr("This store has less in stock than that: %1.")
                                 .arg(firstFew(named, mostNamed, named.size()));
}

void recordStock(Transaction &transaction, const Staff &staff, const StockPaper &paper)
{
    staff.mustBeManager(transaction, QObject::tr("change stock"));
    if (paper.lines.isEmpty() || paper.lines.size() > StockPaper::mostLines)
        refuse(ErrorCode::Invalid, QObject::tr("Give from 1 to %L1 products at a time.").arg(StockPaper::mostLines));
    CatalogueEditor::edit(transaction, staff,
                          [&](CatalogueEditor &editor) { StockWriter(transaction, staff, paper, editor).write(); });
}

StockPaper arrivalOf(Transaction &transaction, const QString &transferId)
{
    if (!findStockRecord(transaction, transferId).value_or(StockRecord()).isAwaited)
        refuse(ErrorCode::NotFound,
               QObject::tr("This store is not waiting for that transfer. Another till may have taken it in."));
    StockPaper paper{StockWork::Arrival, {{"transfer", transferId}}};
    for (const auto &item : transaction.rows.find(u"transfers", transferId)->value(u"lines").toArray()) {
        const QJsonObject line = item.toObject();
        // One that has been deleted meanwhile still arrives.
        const Product named{.id = line.value(u"product_id").toString(), .name = line.value(u"name").toString()};
        paper.lines << StockLine{Catalogue(transaction).byId(named.id).value_or(named),
                                 Quantity::fromStored(line.value(u"qty").toString())};
        paper.lines.last().expected = paper.lines.last().quantity;
    }
    return paper;
}

} // namespace evertill
