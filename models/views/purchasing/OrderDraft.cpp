#include "models/views/purchasing/OrderDraft.h"

#include "models/shop/catalogue/Lists.h"
#include "models/shop/common/Stores.h"
#include "models/shop/purchasing/PurchaseOrders.h"
#include "models/shop/reports/RecentSales.h"
#include "models/views/common/Problem.h"

namespace evertill {

namespace {

QList<FigureColumn> draftColumns()
{
    using enum FigureColumn::Kind;
    return {{"name", QObject::tr("Product")},
            {"stock", QObject::tr("In stock"), Number},
            {"on_order", QObject::tr("On order"), Number},
            {"sold", QObject::tr("Sold in %1 days").arg(Need::recentDays), Number},
            {"level", QObject::tr("Reorder at"), Number},
            {"target", QObject::tr("Up to"), Number},
            {"case_size", QObject::tr("Case size"), Number},
            {"qty", QObject::tr("To order"), Number},
            {"cost", QObject::tr("Each"), Price},
            {"amount", QObject::tr("Amount"), Amount}};
}

QString plainOrEmpty(std::optional<Quantity> quantity)
{
    return quantity ? quantity->toString() : QString();
}

} // namespace

OrderDraft::OrderDraft(Replica &replica, const ShopProfile &shop, Session &session)
    : m_replica(replica), m_shop(shop), m_session(session),
      m_table(shop, {.editable = {"level", "target", "qty", "cost"}, .edit = std::bind_front(&OrderDraft::edit, this)}),
      m_task(replica)
{
    connect(this, &OrderDraft::asked, this, &OrderDraft::suggest);
    connect(this, &OrderDraft::filtered, this, &OrderDraft::show);
    connect(&m_task, &LatestTask::changed, this, &OrderDraft::changed);
}

QStringList OrderDraft::suppliers() const
{
    return titlesOf(m_suppliers);
}

QStringList OrderDraft::stores() const
{
    return titlesOf(m_stores);
}

void OrderDraft::begin()
{
    const QString supplierId = m_suppliers.value(m_supplier).key;
    QString wantedStoreId;
    m_problem = problemOf([&] {
        must(m_replica.read([&](Transaction &transaction) {
            const QStringList own = storesOfPerson(transaction, m_session.staff().id);
            m_suppliers = linesOfList(transaction, ShopList::Suppliers);
            m_stores = listStores(transaction);
            m_stores.removeIf([&](const ListLine &store) { return !worksIn(own, store.key); });
            wantedStoreId = StockJob(transaction, StockWork::Order).details().value(u"store").toString(m_shop.storeId);
        }));
    });
    m_supplier = std::max(0, placeOf(m_suppliers, supplierId));
    m_store = std::max(0, placeOf(m_stores, wantedStoreId));
    emit changed();
    emit asked();
}

void OrderDraft::suggest()
{
    m_needs.clear();
    m_problem = m_caveat = QString();
    show();
    if (m_suppliers.isEmpty())
        return;
    m_task.start(
        [this, staff = m_session.staff(), store = storeId(),
         supplier = m_suppliers.value(m_supplier).key](const BackgroundTask::Tools &tools) {
            const auto sold = attempt([&] { return soldLately(tools.replica, tools.transport, staff, store); });
            if (!sold && !sold.error().meansTryLater())
                throw Refusal(sold.error());
            const QList<Need> needs = must(tools.replica.read([&](Transaction &transaction) {
                return needsOf(transaction, supplier, store, sold.value_or(QHash<QString, Quantity>()));
            }));
            return [this, needs, knowsSales = sold.has_value()] {
                m_needs = needs;
                m_caveat =
                    knowsSales
                        ? QString()
                        : tr(
                            "Only the server has that store's sales, and it cannot be reached. This suggestion goes by reorder levels alone.");
                show();
            };
        },
        [this](const Error &error) {
            m_problem = error.message;
            if (error.code == ErrorCode::PasswordNeeded)
                m_session.askPassword([this] { suggest(); });
        });
}

void OrderDraft::show()
{
    const Currency &currency = m_shop.rules.currency;
    QHash<QString, StockLine> typed;
    const Result<> read = m_replica.read([&](Transaction &transaction) {
        const StockPaper paper = StockJob(transaction, StockWork::Order).paper();
        for (const StockLine &line : paper.details.value(u"store") == storeId() ? paper.lines : QList<StockLine>())
            typed.insert(line.product.id, line);
    });
    Figures figures{.coverage = read ? m_caveat : read.error().message, .columns = draftColumns()};
    QStringList keys;
    Money total;
    m_lines.clear();
    for (const Need &need : std::as_const(m_needs)) {
        const StockLine line = typed.value(need.product.id, {need.product, need.suggested()});
        const bool isOrdered = line.quantity.units > 0;
        if (!isOrdered && !m_listsAll && !typed.contains(need.product.id))
            continue;
        const std::optional<UnitPrice> price = line.price();
        const Money amount = amountAt(line.quantity, price.value_or(UnitPrice()), currency);
        total += amount;
        if (isOrdered)
            m_lines << line;
        keys << need.product.id;
        figures.rows << QStringList{need.product.name,
                                    need.product.tracksStock ? need.stock.toString() : QString(),
                                    need.onOrder.units > 0 ? need.onOrder.toString() : QString(),
                                    need.sold.toString(),
                                    plainOrEmpty(need.reorder.level),
                                    plainOrEmpty(need.reorder.target),
                                    plainOrEmpty(need.product.caseSize),
                                    isOrdered ? line.quantity.toString() : QString(),
                                    price ? price->toString(currency.digits) : QString(),
                                    isOrdered && price ? currency.toString(amount) : QString()};
    }
    figures.totals = QStringList(figures.columns.size());
    figures.totals.first() = tr("Total");
    figures.totals.last() = currency.toString(total);
    m_table.show(figures, keys);
    emit changed();
}

void OrderDraft::edit(const QString &productId, const QString &column, const QString &number)
{
    Need &need = *std::ranges::find(m_needs, productId, [](const Need &each) { return each.product.id; });
    if (column == u"level" || column == u"target") {
        must(setReorderLevel(m_replica, m_session.staff(), productId, storeId(), {{column, number}}));
        need.reorder = must(m_replica.read(
            [&](Transaction &transaction) { return reorderLevelOf(transaction, need.product, storeId()); }));
    } else {
        must(m_replica.write([&](Transaction &transaction) {
            StockJob job(transaction, StockWork::Order);
            if (job.details().value(u"store") != storeId())
                job.begin({StockWork::Order, {{"store", storeId()}}});
            if (column == u"qty")
                job.setQuantity(need.product, number.isEmpty() || parseDecimal(number, Quantity::scale) == 0
                                                  ? Quantity()
                                                  : must(parseQuantity(number)));
            else if (!job.line(productId))
                job.setQuantity(need.product, need.suggested());
            if (column == u"cost")
                job.setCost(productId, number.isEmpty() ? std::nullopt : std::optional(must(parsePrice(number))));
        }));
    }
    show();
}

void OrderDraft::forgetTyped(StockJob &job) const
{
    for (const Need &need : job.details().value(u"store") == storeId() ? m_needs : QList<Need>())
        job.remove(need.product.id);
    if (job.size() == 0)
        job.discard();
}

void OrderDraft::reset()
{
    m_problem = problemOf([&] {
        must(m_replica.write([&](Transaction &transaction) {
            StockJob job(transaction, StockWork::Order);
            forgetTyped(job);
        }));
    });
    show();
}

void OrderDraft::place(const QString &note)
{
    const StockPaper paper{StockWork::Order,
                           {{"supplier", m_suppliers.value(m_supplier).title}, {"store", storeId()}, {"note", note}},
                           m_lines};
    const Result<PurchaseOrder> order = m_replica.write([&](Transaction &transaction) {
        StockJob job(transaction, StockWork::Order);
        forgetTyped(job);
        return placeOrder(transaction, m_session.staff(), paper);
    });
    m_problem = order ? QString() : order.error().message;
    if (order) {
        m_needs.clear();
        show();
        emit placed(order->id);
    }
    emit changed();
}

} // namespace evertill
