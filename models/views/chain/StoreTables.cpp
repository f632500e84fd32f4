#include "models/views/chain/StoreTables.h"

#include "models/schema/chain/ChainQueries.h"
#include "models/shop/chain/StoreBooks.h"
#include "models/shop/common/Stores.h"

namespace evertill {

namespace {

class StoreTableMaker
{
public:
    StoreTableMaker(Replica &replica, Transport &transport, const Staff &staff, const ReportScope &scope)
        : m_replica(replica), m_transport(transport), m_staff(staff), m_scope(scope),
          m_source(replica, transport, staff, scope), m_stores(must(replica.read(listStores)))
    {
        m_stores.removeIf(
            [&](const ListLine &store) { return !scope.storeId.isEmpty() && store.key != scope.storeId; });
    }

    StoreTable receipts()
    {
        begin(QObject::tr("Receipts"), {{"name", QObject::tr("Receipt")},
                                        {"total", QObject::tr("Total"), Kind::Amount},
                                        {"cashier", QObject::tr("Cashier")}});
        for (const auto &[sale, storeId] : listReceipts(m_source))
            add(storeId, sale.id, sale.soldAt, {sale.receipt, amount(sale.total), sale.cashier});
        if (m_table.keys.size() == mostListedReceipts)
            m_table.figures.coverage = QObject::tr("Only the newest %L1 are listed.").arg(mostListedReceipts);
        return labelled();
    }

    StoreTable shifts()
    {
        begin(QObject::tr("Shifts"), {{"name", QObject::tr("Shift")},
                                      {"cashier", QObject::tr("Cashier")},
                                      {"over", QObject::tr("Over or short"), Kind::Amount}});
        Money over;
        for (const ListedShift &shift : listShifts(m_source)) {
            over += shift.over();
            add(shift.storeId, shift.id, shift.openedAt,
                {QString("%1 · %2").arg(shift.till).arg(shift.number), shift.staff,
                 shift.isClosed ? amount(shift.over()) : QObject::tr("Still open")});
        }
        m_table.figures.totals = {QObject::tr("Total"), {}, {}, {}, amount(over), {}};
        return labelled();
    }

    StoreTable audit()
    {
        begin(QObject::tr("Audit"), {{"name", QObject::tr("What")},
                                     {"person", QObject::tr("Who")},
                                     {"amount", QObject::tr("Amount"), Kind::Amount}});
        for (const ListLine &store : std::as_const(m_stores)) {
            for (const AuditItem &item : booksOfStore(store).audit(m_scope.from, m_scope.to))
                add(store.key, item.id, item.at,
                    {item.headline, item.staff, item.amount ? amount(*item.amount) : QString()},
                    item.headline + "\n\n" + item.details);
        }
        return labelled();
    }

    StoreTable notices()
    {
        begin(QObject::tr("Notices"), {{"name", QObject::tr("What")}});
        for (const ListLine &store : std::as_const(m_stores)) {
            for (const Flag &flag : booksOfStore(store).notices())
                add(store.key, flag.id, flag.raisedAt, {flag.headline}, flag.headline + "\n\n" + flag.explanation);
        }
        m_table.figures.coverage =
            QObject::tr("Those that are open, of any day. A manager deals with them on a till of their store.");
        return m_table;
    }

private:
    using Kind = FigureColumn::Kind;

    StoreBooks booksOfStore(const ListLine &store) const { return {m_replica, m_transport, m_staff, store.key}; }
    QString amount(Money money) const { return m_source.shop().rules.currency.toString(money); }

    void begin(const QString &title, const QList<FigureColumn> &columns)
    {
        m_table.figures.title = title;
        m_table.figures.columns =
            QList<FigureColumn>{{"day", QObject::tr("Day"), Kind::Text, true}, {"time", QObject::tr("Time")}} + columns;
        m_table.figures.columns << FigureColumn{"in_store", QObject::tr("Store")};
    }

    void add(const QString &storeId, const QString &id, Instant at, const QStringList &cells,
             const QString &details = {})
    {
        const ShopProfile &shop = m_source.shop();
        const auto store = std::ranges::find(m_stores, storeId, &ListLine::key);
        const QString key = storeId + u'/' + id;
        // Newest first, whichever store it is from.
        const qsizetype place = std::ranges::upper_bound(m_times, at, std::greater()) - m_times.begin();
        m_times.insert(place, at);
        m_table.keys.insert(place, key);
        m_table.figures.rows.insert(place,
                                    QStringList{shop.localTime(at).date().toString(Qt::ISODate), shop.timeOfDay(at)}
                                        + cells + QStringList{store == m_stores.end() ? QString() : store->title});
        if (!details.isEmpty())
            m_table.details.insert(key, details);
    }

    StoreTable labelled()
    {
        m_table.figures = m_source.labelled(m_table.figures);
        return m_table;
    }

    Replica &m_replica;
    Transport &m_transport;
    const Staff &m_staff;
    ReportScope m_scope;
    ReportSource m_source;
    QList<ListLine> m_stores;
    StoreTable m_table;
    QList<Instant> m_times;
};

} // namespace

StoreTable storeTable(Replica &replica, Transport &transport, const Staff &staff, const ReportScope &scope,
                      StorePaper paper)
{
    StoreTableMaker maker(replica, transport, staff, scope);
    switch (paper) {
    case StorePaper::Receipts:
        return maker.receipts();
    case StorePaper::Shifts:
        return maker.shifts();
    case StorePaper::Audit:
        return maker.audit();
    case StorePaper::Notices:
        return maker.notices();
    }
    Q_UNREACHABLE();
}

} // namespace evertill
