#include "models/views/reports/ReportController.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/common/FigureWords.h"
#include "models/shop/common/WideSums.h"
#include "models/shop/reports/SalesReport.h"

namespace evertill {

ReportController::ReportController(const Enquiry::Parts &parts)
    : m_shop(parts.shop), m_table(parts.shop, {.hidden = {"sku"}}), m_enquiry(parts, Enquiry::Period::Week)
{
    connect(this, &ReportController::asked, this, [this] {
        m_table.forgetSorting();
        run();
    });
    connect(&m_enquiry, &Enquiry::asked, this, &ReportController::run);
    connect(&m_enquiry, &Enquiry::failed, this, [this] { show({}); });
}

void ReportController::run()
{
    m_enquiry.run([this, by = reportKinds().value(m_kind)](const BackgroundTask::Tools &tools, const Staff &staff,
                                                           const ReportScope &scope) {
        return [this, figures = must(makeReport(tools.replica, tools.transport, staff,
                                                {by, scope.from, scope.to, scope.asksServer, scope.storeId}))] {
            show(figures);
        };
    });
}

void ReportController::show(const Figures &figures)
{
    m_table.show(withoutEmptyColumns(figures));
    // Of a long run of days the last, and of a ranking the first.
    const QList<QStringList> charted = figures.chartedColumn < 0 ? QList<QStringList>()
                                       : figures.runsInTime
                                           ? figures.rows.mid(std::max<qsizetype>(0, figures.rows.size() - 370))
                                           : figures.rows.mid(0, 8);
    const auto valueOf = [&](const QStringList &row) {
        return parseDecimal(row.at(figures.chartedColumn), m_shop.rules.currency.digits).value_or(0);
    };
    qint64 tallest = 1;
    for (const QStringList &row : charted)
        tallest = std::max(tallest, std::abs(valueOf(row)));
    m_bars.clear();
    for (const QStringList &row : charted) {
        const QDate day = figures.runsInTime ? QDate::fromString(row.first(), Qt::ISODate) : QDate();
        m_bars << QVariantMap{
            {"label", day.isValid() ? dayAndMonth(day, m_shop.rules.locale) : row.first()},
            {"text", inWords(row.at(figures.chartedColumn), figures.columns.at(figures.chartedColumn), m_shop.rules)},
            {"share", qint64(Wide(valueOf(row)) * 1000 / tallest)}};
    }
    emit shown();
}

} // namespace evertill
