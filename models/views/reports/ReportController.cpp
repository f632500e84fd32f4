#include "models/views/reports/ReportController.h"
#include "models/shop/common/DayNames.h"

#include "models/shop/common/Stores.h"
#include "models/shop/common/WideSums.h"

namespace evertill {

ReportController::ReportController(Replica &replica, const ShopProfile &shop, const Staff &staff, Session &session,
                                   SyncController &sync)
    : RowListModel({"cells"}), m_replica(replica), m_shop(shop), m_staff(staff), m_session(session), m_sync(sync)
{
    connect(this, &ReportController::asked, this, &ReportController::run);
}

QStringList ReportController::periods()
{
    return {tr("Today"),      tr("Yesterday"), tr("Last 7 days"), tr("Last 30 days"), tr("This month"),
            tr("Last month"), tr("This year"), tr("All time"),    tr("Other dates")};
}

void ReportController::begin()
{
    m_sourceNames = {tr("This till")};
    m_storeIds = {QString()};
    QList<ListLine> stores = m_replica.read(listStores).value_or(QList<ListLine>());
    const QStringList own =
        m_replica.read([this](Transaction &transaction) { return storesOfPerson(transaction, m_staff.id); })
            .value_or(QStringList());
    stores.removeIf([&](const ListLine &store) { return !worksIn(own, store.key); });
    if (m_sync.joined() && own.isEmpty()) {
        m_sourceNames << tr("All stores");
        m_storeIds << QString();
    }
    for (const ListLine &store :
         stores.size() > 1 || (m_sync.joined() && !own.isEmpty()) ? stores : QList<ListLine>()) {
        m_sourceNames << store.title;
        m_storeIds << store.key;
    }
    m_source = m_sync.joined() && m_sync.state() != u"offline" ? std::max(m_source, 1) : 0;
    if (m_to.isEmpty())
        m_from = m_to = m_shop.businessDay(m_replica.environment().clock.now());
    emit asked();
}

ReportRequest ReportController::request() const
{
    const auto typed = [](const QString &text) {
        const QDate day = QDate::fromString(text.trimmed(), "yyyy-M-d");
        if (!day.isValid())
            refuse(ErrorCode::Invalid, tr("\"%1\" is not a date. Write it as 2026-03-14.").arg(text.left(40)));
        return day;
    };
    const QDate today = m_shop.businessDate(m_replica.environment().clock.now());
    const QDate month(today.year(), today.month(), 1);
    const QList<std::pair<QDate, QDate>> spans{{today, today},
                                               {today.addDays(-1), today.addDays(-1)},
                                               {today.addDays(-6), today},
                                               {today.addDays(-29), today},
                                               {month, today},
                                               {month.addMonths(-1), month.addDays(-1)},
                                               {QDate(today.year(), 1, 1), today},
                                               {QDate(), today}};
    const auto [from, to] = m_period < spans.size() ? spans.value(m_period) : std::pair(typed(m_from), typed(m_to));
    return {reportKinds().value(m_kind), from, to, m_source > 0, m_storeIds.value(m_source)};
}

void ReportController::run()
{
    m_isOutdated = busy();
    if (m_isOutdated) {
        m_task.cancel();
        return;
    }
    const auto wanted = attempt([&] { return request(); });
    m_task.start(
        m_replica,
        [wanted, staff = m_staff](const BackgroundTask::Tools &tools) {
            return must(makeReport(tools.replica, tools.transport, staff, must(wanted)));
        },
        [this, askedServer = m_source > 0](const Result<Figures> &outcome) { finish(outcome, askedServer); });
    emit changed();
}

void ReportController::finish(const Result<Figures> &outcome, bool askedServer)
{
    if (m_isOutdated) {
        run();
        return;
    }
    const bool needsPassword = !outcome && outcome.error().code == ErrorCode::PasswordNeeded;
    if (askedServer && !outcome && (needsPassword || outcome.error().meansTryLater())) {
        if (needsPassword)
            m_session.askPassword([this, source = m_source] { setProperty("source", source); });
        else
            m_serverProblem = outcome.error().message;
        setProperty("source", 0);
        return;
    }
    m_problem = outcome ? std::exchange(m_serverProblem, {}) : outcome.error().message;
    show(outcome.value_or(Figures()));
}

void ReportController::show(const Figures &figures)
{
    beginResetModel();
    m_figures = figures;
    endResetModel();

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
            {"text", inWords(row.at(figures.chartedColumn), figures.columns.at(figures.chartedColumn))},
            {"share", qint64(Wide(valueOf(row)) * 1000 / tallest)}};
    }
    emit shown();
    emit changed();
}

QString ReportController::inWords(const QString &cell, const FigureColumn &column) const
{
    const MoneyFormat format = m_shop.format();
    if (const QDate day =
            m_figures.runsInTime && column.name == u"name" ? QDate::fromString(cell, Qt::ISODate) : QDate();
        day.isValid())
        return weekdayAndDate(day, m_shop.rules.locale);
    if (column.isDay)
        return dayInFigures(QDate::fromString(cell, Qt::ISODate), m_shop.rules.locale);
    if (cell.isEmpty() || column.kind == FigureColumn::Kind::Text)
        return cell;
    if (column.kind == FigureColumn::Kind::Amount)
        return format.amount(m_shop.rules.currency.fromStored(cell));
    return column.kind == FigureColumn::Kind::Number ? format.quantity(Quantity::fromStored(cell))
                                                     : format.percent(Percent::fromStored(cell));
}

QStringList ReportController::inWords(const QStringList &row) const
{
    QStringList cells;
    for (qsizetype index = 0; index < row.size(); ++index) {
        if (const FigureColumn &column = m_figures.columns.at(index); column.name != u"sku")
            cells << inWords(row.at(index), column);
    }
    return cells;
}

QStringList ReportController::headings() const
{
    QStringList words;
    for (const FigureColumn &column : m_figures.columns) {
        if (column.name != u"sku")
            words << column.heading;
    }
    return words;
}

QVariant ReportController::valueAt(int row, int /*role*/) const
{
    return inWords(m_figures.rows.at(row));
}

} // namespace evertill
