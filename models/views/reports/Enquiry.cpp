#include "models/views/reports/Enquiry.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/common/Stores.h"

namespace evertill {

Enquiry::Enquiry(const Parts &parts, Period period, Manner manner)
    : m_parts(parts), m_manner(manner), m_period(int(period)), m_task(parts.replica)
{
    connect(&m_task, &LatestTask::changed, this, &Enquiry::changed);
}

QStringList Enquiry::periods()
{
    return {tr("Today"),      tr("Yesterday"), tr("Last 7 days"), tr("Last 30 days"), tr("This month"),
            tr("Last month"), tr("This year"), tr("All time"),    tr("Other dates")};
}

void Enquiry::listSources()
{
    m_sourceNames = m_storeIds = QStringList();
    const auto add = [this](const QString &name, const QString &storeId) {
        m_sourceNames << name;
        m_storeIds << storeId;
    };
    if (m_manner != Manner::ServerOnly)
        add(tr("This till"), {});
    if (!m_parts.sync.joined())
        return;
    QList<ListLine> stores = m_parts.replica.read(listStores).value_or(QList<ListLine>());
    const QStringList own =
        m_parts.replica
            .read([this](Transaction &transaction) { return storesOfPerson(transaction, m_parts.session.staff().id); })
            .value_or(QStringList());
    stores.removeIf([&](const ListLine &store) { return !worksIn(own, store.key); });
    if (own.isEmpty())
        add(tr("All stores"), {});
    for (const ListLine &store : stores.size() > 1 || !own.isEmpty() ? stores : QList<ListLine>())
        add(store.title, store.key);
}

void Enquiry::begin()
{
    listSources();
    if (!m_wantedStoreId.isEmpty())
        m_source = std::max(0, int(m_storeIds.indexOf(std::exchange(m_wantedStoreId, {}))));
    if (m_manner != Manner::ServerOnly)
        m_source = m_parts.sync.joined() && m_parts.sync.state() != u"offline" ? std::max(m_source, 1) : 0;
    if (m_to.isEmpty())
        m_from = m_to = dayInFigures(m_parts.shop.businessDate(m_parts.replica.environment().clock.now()),
                                     m_parts.shop.rules.locale);
    m_isOpening = true;
    emit asked();
    m_isOpening = false;
}

ReportScope Enquiry::scope() const
{
    const QDate today = m_parts.shop.businessDate(m_parts.replica.environment().clock.now());
    const auto typed = [&](const QString &text) { return parseDay(text, today, m_parts.shop.rules.locale); };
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
    return {from, to.isValid() ? to : today, asksServer(), m_storeIds.value(m_source)};
}

void Enquiry::run(const Job &job)
{
    m_task.start(
        [this, job, wanted = attempt([&] { return scope(); }),
         staff = m_parts.session.staff()](const BackgroundTask::Tools &tools) {
            return LatestTask::Show([this, show = job(tools, staff, must(wanted))] {
                m_problem = std::exchange(m_serverProblem, {});
                show();
            });
        },
        [this, isUnasked = m_isOpening && m_manner == Manner::Unobtrusive](const Error &error) {
            fail(error, isUnasked);
        });
}

void Enquiry::fail(const Error &error, bool isUnasked)
{
    const bool needsPassword = error.code == ErrorCode::PasswordNeeded;
    if (needsPassword && !isUnasked) {
        m_parts.session.askPassword([this, source = m_source] {
            m_source = source;
            emit asked();
        });
    }
    if (m_manner != Manner::ServerOnly && asksServer() && (needsPassword || error.meansTryLater())) {
        m_serverProblem = needsPassword ? QString() : error.message;
        m_source = 0;
        emit asked();
        return;
    }
    m_problem =
        m_manner == Manner::ServerOnly && error.meansTryLater() ? tr(
            "Only the server has every store's papers, and it cannot be reached. Try again once this computer is online.")
                                                                : error.message;
    emit failed();
}

} // namespace evertill
