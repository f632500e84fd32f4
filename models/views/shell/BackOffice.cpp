#include "models/views/shell/BackOffice.h"

namespace evertill {

BackOffice::BackOffice(Replica &replica, const ShopProfile &shop, const Staff &staff, Session &session,
                       SyncController &sync, Question &question, Printer &printer)
    : m_work(replica), m_catalogue(replica, shop, staff, printer, m_work), m_lists(replica, shop, staff),
      m_bulkPrices(replica, shop, staff, m_catalogue), m_productPrices(replica, shop, staff),
      m_offers(replica, shop, staff), m_stock(replica, shop, staff, question),
      m_reports({replica, shop, session, sync}), m_importer(replica, shop, staff), m_keys(replica, shop, session),
      m_exporter(shop, staff, m_catalogue, m_work), m_matrix(replica, shop, staff), m_papers(replica, printer, m_work),
      m_stocktake(replica, shop, staff, printer, m_exporter), m_draft(replica, shop, session),
      m_orders(replica, shop, staff, printer, m_exporter), m_home({replica, shop, session, sync}),
      m_stores({replica, shop, session, sync}), m_journal({replica, shop, session, sync}, m_exporter),
      m_invoices(replica, shop, staff, printer, m_exporter)
{
    for (const SlowWork *each : {&m_work, m_importer.work()}) {
        connect(each, &SlowWork::changed, this, [this, &session] { session.setWorking(isWorking()); });
        connect(each, &SlowWork::finished, this, [this, each] { emit workEnded(each->problem()); });
    }
    for (const LineListModel *list :
         {m_catalogue.history(), m_lists.lines(), m_stock.lines(), m_stock.low(), m_papers.papers()})
        connect(list, &LineListModel::failed, &m_work, &SlowWork::showProblem);
    connect(&m_matrix, &MatrixEditor::saved, m_catalogue.products(), &ProductTable::reveal);
    connect(&m_draft, &OrderDraft::placed, &m_orders, &OrdersController::aimAt);
}

} // namespace evertill
