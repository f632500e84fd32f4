#include "models/views/stock/StocktakeController.h"

#include "models/shop/catalogue/Catalogue.h"
#include "models/shop/common/FigureWords.h"
#include "models/shop/common/Letters.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

StocktakeController::StocktakeController(Replica &replica, const ShopProfile &shop, const Staff &staff,
                                         Printer &printer, Exporter &exporter)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_printer(printer), m_exporter(exporter),
      m_table(shop, {.edit =
                         [this](const QString &productId, const QString &, const QString &number) {
                             const Quantity counted =
                                 parseDecimal(number, Quantity::scale) == 0 ? Quantity() : must(parseQuantity(number));
                             must(recountInStocktake(m_replica, m_staff, productId, counted));
                         },
                     .alarming = "value"}),
      m_task(replica)
{
    watchTables(replica, this, {"stocktakes", "stocktake_counts", "stocktake_closes"});
    connect(this, &StocktakeController::asked, this, &StocktakeController::refresh);
    connect(&m_task, &LatestTask::changed, this, &StocktakeController::changed);
}

void StocktakeController::refresh()
{
    constexpr qsizetype mostListed = 50;
    m_titles.clear();
    m_categoryIds = {QString()};
    m_categoryNames = {tr("Everything")};
    const Result<> read = m_replica.read([&](Transaction &transaction) {
        m_stocktakes = listStocktakes(transaction, mostListed);
        for (const Category &category : m_isShowing ? Catalogue(transaction).categories() : QList<Category>()) {
            m_categoryIds << category.id;
            m_categoryNames << category.name;
        }
    });
    if (!read)
        m_problem = read.error().message;
    for (const Stocktake &stocktake : std::as_const(m_stocktakes))
        m_titles << stocktake.heading(m_shop).title;
    if (m_isShowing && m_chosen < m_stocktakes.size())
        readLines();
    emit changed();
}

void StocktakeController::readLines()
{
    m_task.start(
        [this, stocktake = m_stocktakes.value(m_chosen), part = m_part,
         shop = m_shop](const BackgroundTask::Tools &tools) {
            QList<StocktakeLine> lines;
            Figures figures;
            must(tools.replica.read([&](Transaction &transaction) {
                if (stocktake.isOpen())
                    lines = stocktakeLines(transaction, stocktake);
                else
                    figures = stocktakePaper(transaction, stocktake);
            }));
            const auto uncounted =
                int(std::ranges::count_if(lines, [](const StocktakeLine &line) { return !line.counted; }));
            const qsizetype counted = lines.size() - uncounted;
            lines.removeIf([&](const StocktakeLine &line) {
                return part == NotCounted
                           ? line.counted.has_value()
                           : part == Differences && line.counted.value_or(line.expected) == line.expected;
            });
            QStringList keys;
            for (const StocktakeLine &line : std::as_const(lines))
                keys << line.product.id;
            if (stocktake.isOpen()) {
                figures = stocktakeFigures(lines, shop.rules.currency);
                figures.title = tr("Stocktake");
                figures.store = shop.storeTitle();
                figures.coverage = tr("Counted so far: %L1 of %L2 products. No stock changes until it is finished.")
                                       .arg(counted)
                                       .arg(counted + uncounted);
            }
            return [this, figures, keys, uncounted, isOpen = stocktake.isOpen()] {
                m_uncounted = uncounted;
                m_table.setEditable(isOpen ? QStringList{"counted"} : QStringList());
                m_table.show(figures, keys);
            };
        },
        [this](const Error &error) { m_problem = error.message; });
}

void StocktakeController::conclude(const Result<> &outcome)
{
    m_problem = outcome ? QString() : outcome.error().message;
    m_chosen = 0;
    m_part = All;
    emit asked();
}

void StocktakeController::start(int category)
{
    conclude(startStocktake(m_replica, m_staff, m_categoryIds.value(category)));
}

void StocktakeController::abandon()
{
    conclude(abandonStocktake(m_replica, m_staff));
}

void StocktakeController::finish(bool uncountedBecomeNothing)
{
    m_exporter.work()->start([staff = m_staff, shop = m_shop,
                              uncountedBecomeNothing](const BackgroundTask::Tools &tools, const SlowWork::Progress &) {
        const Stocktake done = must(
            finishStocktake(tools.replica, staff, uncountedBecomeNothing ? Uncounted::BecomeNothing : Uncounted::Stay));
        const Money variance = shop.rules.currency.fromStored(done.close.value(u"variance").toString());
        return (variance < Money()   ? tr("The stock is now set to the count. At cost, that is a loss of %1.")
                : variance > Money() ? tr("The stock is now set to the count. At cost, that is a gain of %1.")
                                     : tr("The stock is now set to the count. At cost, the difference is %1."))
            .arg(shop.format().amount(std::max(variance, -variance)));
    });
}

void StocktakeController::save(const QString &path, bool asPdf)
{
    if (!asPdf) {
        m_exporter.write(m_table.figures(), path);
        return;
    }
    Document document = letterFrom(m_shop);
    document.references = {m_shop.storeTitle()};
    document.table = inWords(m_table.figures(), m_shop.rules);
    m_exporter.saveWith(
        path, [&printer = m_printer, document](const QString &file) { must(printer.writeDocument(document, file)); });
}

} // namespace evertill
