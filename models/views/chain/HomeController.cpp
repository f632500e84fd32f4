#include "models/views/chain/HomeController.h"

#include "models/shop/common/WideSums.h"

namespace evertill {

namespace {

/// In whole percent, plain. Empty where there is nothing to compare with.
QString growthOf(qint64 now, qint64 before)
{
    constexpr int whole = 100;
    return before <= 0 ? QString() : QString::number(narrowed(dividedRounding(Wide(now - before) * whole, before)));
}

QStringList cellsOfDay(const StoreDay &day, const QString &name, const Currency &currency)
{
    return {name,
            currency.toString(day.today.takings),
            currency.toString(day.lastWeek.takings),
            growthOf(day.today.takings.minor, day.lastWeek.takings.minor),
            QString::number(day.today.sales),
            QString::number(day.lastWeek.sales),
            currency.toString(day.today.averageBasket()),
            currency.toString(day.lastWeek.averageBasket())};
}

} // namespace

HomeController::HomeController(const Enquiry::Parts &parts)
    : m_shop(parts.shop), m_stores(parts.shop, {.alarming = "growth"}),
      m_concerns(parts.replica,
                 [this](Transaction &, qsizetype) {
                     QList<ListLine> lines;
                     for (const Concern &concern : std::as_const(m_overview.concerns))
                         lines << ListLine{QString::number(lines.size()), concern.headline, concern.detail};
                     return lines;
                 }),
      m_enquiry(parts, Enquiry::Period::Today, Enquiry::Manner::Unobtrusive)
{
    connect(&m_enquiry, &Enquiry::asked, this, &HomeController::run);
}

void HomeController::run()
{
    m_enquiry.run([this](const BackgroundTask::Tools &tools, const Staff &staff, const ReportScope &scope) {
        return [this, overview = must(makeOverview(tools.replica, tools.transport, staff, scope.asksServer))] {
            show(overview);
        };
    });
}

void HomeController::show(const Overview &overview)
{
    using enum FigureColumn::Kind;
    const Currency &currency = m_shop.rules.currency;
    const MoneyFormat format = m_shop.format();
    m_overview = overview;
    Figures figures{.coverage = overview.coverage,
                    .columns = {{"name", tr("Store")},
                                {"takings", tr("Takings"), Amount},
                                {"takings_before", tr("Last week"), Amount},
                                {"growth", tr("Up or down"), Percentage},
                                {"sales", tr("Sales"), Number},
                                {"sales_before", tr("Last week"), Number},
                                {"basket", tr("Average basket"), Amount},
                                {"basket_before", tr("Last week"), Amount}}};
    for (const StoreDay &store : overview.stores)
        figures.rows << cellsOfDay(store, store.store, currency);
    if (overview.stores.size() > 1)
        figures.totals = cellsOfDay(overview.all, tr("Total"), currency);
    m_stores.show(figures);

    const auto inWords = [&](const StoreDay::Trade &trade) {
        return QStringList{format.amount(trade.takings), m_shop.rules.locale.toString(trade.sales),
                           format.amount(trade.averageBasket())};
    };
    m_today = inWords(overview.all.today);
    m_comparisons.clear();
    for (const QString &before : inWords(overview.all.lastWeek))
        m_comparisons << tr("%1 by this time last week").arg(before);
    m_concerns.refresh();
    emit shown();
}

void HomeController::follow()
{
    if (const int row = m_concerns.chosenRow(); row >= 0 && row < m_overview.concerns.size()) {
        const Concern concern = m_overview.concerns.at(row);
        emit placeChosen(int(concern.place), concern.subject);
    }
}

} // namespace evertill
