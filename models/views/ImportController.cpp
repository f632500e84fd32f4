#include "models/views/ImportController.h"

#include "models/exchange/ProductImport.h"

#include <QDir>

namespace evertill {

QUrl ImportController::homeFolder()
{
    return QUrl::fromLocalFile(QDir::homePath());
}

void ImportController::start(const QString &path)
{
    if (running())
        return;
    const QString file = path.startsWith("~/") ? QDir::homePath() + path.mid(1) : path;
    const auto work = [this, file, staff = m_staff](const BackgroundTask::Tools &tools) {
        const ProductFile products = must(ProductFile::open(file));
        const ImportReport report = importProducts(tools.replica, staff, products, ImportMode::Save, [&](int done) {
            m_task.post([this, percent = done * 100 / std::max(1, products.rowCount())] {
                m_percent = percent;
                emit changed();
            });
            return !tools.stop.isRaised();
        });
        return std::pair(report, products.notes());
    };
    m_task.start(m_replica, work, [this](const Result<std::pair<ImportReport, QStringList>> &outcome) {
        if (outcome) {
            const ImportReport &report = outcome->first;
            m_summary = report.describe();
            m_error = report.stopped ? report.stopped->message : QString();
            m_remarks = outcome->second;
            for (const ImportProblem &problem : report.problems)
                m_remarks << problem.describe();
        } else {
            m_error = outcome.error().message;
        }
        emit changed();
        emit finished();
    });
    m_percent = 0;
    m_summary.clear();
    m_error.clear();
    m_remarks.clear();
    emit changed();
}

} // namespace evertill
