#include "models/views/shell/BackOffice.h"

#include "models/exchange/ListExport.h"
#include "models/exchange/SheetWriter.h"
#include "models/views/common/Paths.h"

namespace evertill {

namespace {

QString rowsSaved(qint64 rows, const QString &path)
{
    return QObject::tr("Rows saved in %1: %2.").arg(path, QLocale().toString(rows));
}

} // namespace

BackOffice::BackOffice(Replica &replica, const ShopProfile &shop, const Staff &staff, Session &session,
                       SyncController &sync, Question &question, Printer &printer)
    : m_staff(staff), m_work(replica), m_catalogue(replica, shop, staff, printer, m_work),
      m_lists(replica, shop, staff), m_stock(replica, shop, staff, question, m_work),
      m_reports(replica, shop, staff, session, sync), m_importer(replica, shop, staff), m_keys(replica, shop, session)
{
    connect(&m_catalogue, &CatalogueController::recorded, this, &BackOffice::recorded);
    connect(&m_lists, &ListsController::recorded, this, &BackOffice::recorded);
    connect(&m_stock, &StockController::recorded, this, &BackOffice::recorded);
    connect(&m_importer, &ImportController::imported, this, &BackOffice::recorded);
    for (const SlowWork *each : {&m_work, m_importer.work()}) {
        connect(each, &SlowWork::changed, this, [this, &session] { session.setWorking(isWorking()); });
        connect(each, &SlowWork::finished, this, [this, each] { emit workEnded(each->problem()); });
    }
    for (const LineListModel *list : {m_catalogue.products(), m_catalogue.history(), m_lists.lines(), m_stock.lines(),
                                      m_stock.low(), m_stock.papers()})
        connect(list, &LineListModel::failed, &m_work, &SlowWork::showProblem);
}

void BackOffice::refresh(const QSet<QString> &tables)
{
    if (tables.intersects(
            {"products", "barcodes", "categories", "suppliers", "taxes", "stock_level", "stock_movements"}))
        m_catalogue.refresh();
    if (tables.intersects({"products", "categories", "suppliers", "taxes", "stores", "shops"}))
        m_lists.lines()->refresh();
    if (tables.intersects({"products", "stock_level", "deliveries", "transfers", "transfer_arrivals"}))
        m_stock.refresh();
}

void BackOffice::exportList(const QString &list, const QString &path)
{
    if (list == u"report") {
        write(m_reports.figures(), path);
        return;
    }
    const bool isHistory = list == u"history";
    const ExportRequest asked{isHistory ? "movements" : list, path, m_catalogue.filter(),
                              isHistory ? m_catalogue.products()->chosenKey() : QString()};
    m_work.start([asked, staff = m_staff](const BackgroundTask::Tools &tools, const SlowWork::Progress &progress) {
        ExportRequest request = asked;
        request.path = Paths::vacant(asked.path);
        return rowsSaved(
            must(evertill::exportList(tools.replica, staff, request, [&](qint64 done) { return progress(done, 0); })),
            request.path);
    });
}

void BackOffice::exportRows(QObject *list, const QString &path)
{
    auto *model = qobject_cast<QAbstractItemModel *>(list);
    while (model->canFetchMore({}))
        model->fetchMore({});
    QList<int> roles = model->roleNames().keys();
    std::ranges::sort(roles);
    roles.resize(2);
    Figures figures{.columns = {{{}, tr("Item")}, {{}, tr("Details")}}};
    for (int row = 0; row < model->rowCount(); ++row) {
        figures.rows.emplaceBack();
        for (const int role : std::as_const(roles))
            figures.rows.last() << model->index(row, 0).data(role).toString();
    }
    write(figures, path);
}

void BackOffice::write(const Figures &figures, const QString &path)
{
    m_work.start([figures, path](const BackgroundTask::Tools &, const SlowWork::Progress &) {
        const QString file = Paths::vacant(path);
        return rowsSaved(must(writeFigures(file, figures)), file);
    });
}

} // namespace evertill
