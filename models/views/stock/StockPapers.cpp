#include "models/views/stock/StockPapers.h"

#include "models/shop/pricing/ShelfLabels.h"
#include "models/views/catalogue/LabelFile.h"
#include "models/views/common/Paths.h"
#include "models/views/common/TableWatch.h"
#include "sync/client/FileTransfer.h"

namespace evertill {

StockPapers::StockPapers(Replica &replica, Printer &printer, SlowWork &work)
    : m_printer(printer), m_work(work), m_papers(replica, listStockRecords),
      m_lines(replica, [this](Transaction &, qsizetype) { return m_chosen.lines; })
{
    watchTables(replica, this, {"deliveries", "supplier_returns", "transfers", "transfer_arrivals"});
    connect(&m_papers, &LineListModel::chosen, this, [this, &replica] {
        m_chosen = replica
                       .read([&](Transaction &transaction) {
                           return findStockRecord(transaction, m_papers.chosenKey()).value_or(StockRecord());
                       })
                       .value_or(StockRecord());
        m_lines.reloadAt({});
        emit changed();
    });
}

void StockPapers::saveAttachment(const QString &path)
{
    m_work.start([path, hash = m_chosen.attachment](const BackgroundTask::Tools &tools, const SlowWork::Progress &) {
        const QString file = Paths::vacant(path);
        saveFileTo(tools.replica, tools.transport, hash, file);
        return tr("Saved as %1.").arg(file);
    });
}

void StockPapers::writeLabels(const QString &path, bool forEachPiece, bool onLetterPaper)
{
    LabelRequest request;
    for (const auto &[productId, quantity] : std::as_const(m_chosen.arrived)) {
        request.filter.ids << productId;
        // What is weighed gets one.
        if (forEachPiece && quantity.units % Quantity::one == 0)
            request.copies.insert(productId, quantity.units / Quantity::one);
    }
    m_work.start([=, &printer = m_printer](const BackgroundTask::Tools &tools, const SlowWork::Progress &progress) {
        return saveLabels(tools.replica, printer, request, {path, onLetterPaper}, progress);
    });
}

} // namespace evertill
