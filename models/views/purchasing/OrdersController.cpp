#include "models/views/purchasing/OrdersController.h"

#include "models/shop/purchasing/OrderPapers.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

OrdersController::OrdersController(Replica &replica, const ShopProfile &shop, const Staff &staff, Printer &printer,
                                   Exporter &exporter)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_printer(printer), m_exporter(exporter), m_orders(shop),
      m_lines(shop)
{
    watchTables(replica, this, {"purchase_orders", "order_arrivals", "order_closes"});
    connect(this, &OrdersController::showingChanged, this, &OrdersController::refresh);
    connect(&m_orders, &TableModel::chosen, this, &OrdersController::describeChosen);
}

void OrdersController::refresh()
{
    using enum FigureColumn::Kind;
    constexpr qsizetype mostListed = 500;
    if (!m_isShowing)
        return;
    m_problem = problemOf([&] {
        m_listed = must(m_replica.read([](Transaction &transaction) { return listOrders(transaction, mostListed); }));
    });
    Figures figures{.title = tr("Orders"),
                    .coverage = m_listed.size() == mostListed ? tr("Only the newest %L1 are listed.").arg(mostListed)
                                                              : QString(),
                    .columns = {{"number", tr("Number")},
                                {"day", tr("Day"), Text, true},
                                {"name", tr("Supplier")},
                                {"for_store", tr("Store")},
                                {"state", tr("State")},
                                {"total", tr("Total"), Amount}}};
    QStringList keys;
    for (const PurchaseOrder &order : std::as_const(m_listed)) {
        keys << order.id;
        figures.rows << QStringList{
            order.number,         m_shop.localTime(order.orderedAt).date().toString(Qt::ISODate),
            order.supplier,       order.store,
            order.stateInWords(), m_shop.rules.currency.toString(order.total(m_shop.rules.currency))};
    }
    m_orders.show(figures, keys);
}

void OrdersController::describeChosen()
{
    using enum FigureColumn::Kind;
    const auto found = std::ranges::find(m_listed, m_orders.chosenKey(), &PurchaseOrder::id);
    m_chosen = found == m_listed.end() ? PurchaseOrder() : *found;
    Figures figures{.coverage = dotted({m_chosen.orderedBy, m_chosen.note}),
                    .columns = {{"name", tr("Product")},
                                {"code", tr("Supplier's code")},
                                {"ordered", tr("Ordered"), Number},
                                {"received", tr("Received"), Number},
                                {"outstanding", tr("Still to come"), Number},
                                {"cost", tr("Each"), Price}}};
    for (const OrderLine &line : std::as_const(m_chosen.lines))
        figures.rows << QStringList{line.name,
                                    line.supplierCode,
                                    line.ordered.toString(),
                                    line.received.toString(),
                                    m_chosen.isClosed || line.outstanding().units == 0 ? QString()
                                                                                       : line.outstanding().toString(),
                                    line.cost ? line.cost->toString() : QString()};
    m_lines.show(figures);
    emit changed();
}

void OrdersController::closeChosen()
{
    m_problem = problemOf([&] {
        must(m_replica.write([&](Transaction &transaction) { closeOrder(transaction, m_staff, m_chosen.id); }));
    });
    emit changed();
}

void OrdersController::save(const QString &path, bool asPdf)
{
    const Result<> read = m_replica.read([&](Transaction &transaction) {
        if (asPdf)
            m_exporter.saveWith(path, [&printer = m_printer, document = orderDocument(transaction, m_chosen)](
                                          const QString &file) { must(printer.writeDocument(document, file)); });
        else
            m_exporter.write(orderFigures(transaction, m_chosen), path);
    });
    if (!read)
        m_exporter.work()->showProblem(read.error().message);
}

} // namespace evertill
