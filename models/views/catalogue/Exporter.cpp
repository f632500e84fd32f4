#include "models/views/catalogue/Exporter.h"

#include "models/exchange/ListExport.h"
#include "models/exchange/SheetWriter.h"
#include "models/views/common/Paths.h"

namespace evertill {

namespace {

QString rowsSaved(qint64 rows, const QString &path)
{
    return rows == 1 ? QObject::tr("Saved as %1, with 1 row.").arg(path)
                     : QObject::tr("Saved as %1, with %2 rows.").arg(path, QLocale().toString(rows));
}

} // namespace

QString Exporter::fileNameFor(const QString &list) const
{
    return isOfOneStore(list == u"history" ? "movements" : list) ? QString(list + u' ' + m_shop.storeTitle()) : list;
}

void Exporter::exportList(const QString &list, const QString &path)
{
    const bool isHistory = list == u"history";
    const ExportRequest asked{isHistory ? "movements" : list, path, m_catalogue.filter(),
                              isHistory ? m_catalogue.products()->chosenId() : QString(), m_followsLocale};
    m_work.start([asked, staff = m_staff](const BackgroundTask::Tools &tools, const SlowWork::Progress &progress) {
        ExportRequest request = asked;
        request.path = Paths::vacant(asked.path);
        return rowsSaved(
            must(evertill::exportList(tools.replica, staff, request, [&](qint64 done) { return progress(done, 0); })),
            request.path);
    });
}

void Exporter::exportRows(QObject *list, const QString &path)
{
    if (const auto *table = qobject_cast<TableModel *>(list)) {
        write(table->figures(), path);
        return;
    }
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

void Exporter::write(const Figures &figures, const QString &path)
{
    m_work.start([figures, path, locale = m_followsLocale ? std::optional(m_shop.rules.locale) : std::nullopt](
                     const BackgroundTask::Tools &, const SlowWork::Progress &) {
        const QString file = Paths::vacant(path);
        return rowsSaved(must(writeFigures(file, figures, locale)), file);
    });
}

void Exporter::saveWith(const QString &path, const std::function<void(const QString &)> &save)
{
    m_work.start([path, save](const BackgroundTask::Tools &, const SlowWork::Progress &) {
        const QString file = Paths::vacant(path);
        save(file);
        return tr("Saved as %1.").arg(file);
    });
}

} // namespace evertill
