#include "models/shop/reports/SalesReport.h"

#include "models/schema/ReportQueries.h"

#include "models/shop/balances/BalanceReports.h"
#include "models/shop/common/EntryKinds.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/common/WideSums.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/stock/StockValue.h"
#include "sync/client/ServerLink.h"
#include "sync/protocol/OneLine.h"
#include "sync/replica/outbox/Outbox.h"

namespace evertill {

namespace {

/// The columns of a row of reportQueries(), from the fourth on.
enum Sum { Sales, Units, Net, TaxPaid, CostedNet, Cost, CostInHundreds, SumCount };

struct SalesGroup
{
    QString name;
    QString code;
    std::array<Wide, SumCount> sums{};

    Wide total() const { return sums[Net] + sums[TaxPaid]; }
    /// In thousandths, like the other sums.
    Wide cost() const { return sums[Cost] + sums[CostInHundreds] * 100 * powerOfTen(amountScale); }
};

class SalesTable
{
public:
    SalesTable(ShopProfile shop, const ReportRequest &request)
        : m_shop(std::move(shop)), m_request(request), m_by(request.by)
    {}

    void add(const QStringList &row)
    {
        QString key = row.value(0);
        if (m_by == u"hour")
            key = QString::asprintf("%02d:00", key.contains(u'T') ? m_shop.localTime(parseInstant(key)).time().hour()
                                                                  : key.toInt());
        SalesGroup &group = m_groups[key];
        group.name = oneLine(nameOf(key, row));
        group.code = oneLine(row.value(2));
        for (size_t sum = 0; sum < SumCount; ++sum) {
            const Wide figure = parseWide(row.value(3 + qsizetype(sum)));
            group.sums.at(sum) += figure;
            m_all.sums.at(sum) += figure;
        }
    }

    bool lacksCosts() const { return isOfLines() && m_all.sums[CostedNet] != m_all.sums[Net]; }

    Figures figures()
    {
        Figures made{.columns = columns(), .runsInTime = m_by == u"day" || m_by == u"hour"};
        if (made.runsInTime && !m_groups.isEmpty())
            fillGaps();
        QList<SalesGroup> groups = m_groups.values();
        if (!made.runsInTime)
            std::ranges::stable_sort(groups, std::greater(), &SalesGroup::total);
        for (const SalesGroup &group : std::as_const(groups))
            made.rows << cells(group, made.columns);
        m_all.name = QObject::tr("Total");
        made.totals = cells(m_all, made.columns);
        for (qsizetype index = 0; index < made.columns.size(); ++index) {
            const QString &name = made.columns.at(index).name;
            if (name == (m_by == u"tax" ? u"tax" : u"total") || name == u"saving")
                made.chartedColumn = index;
            // A line can be in two offers.
            if (m_by == u"promotion" && !QStringList{"name", "uses", "saving"}.contains(name))
                made.totals[index].clear();
            // A sale can have two tenders or two taxes, and would count twice.
            if (!isOfLines() && (name == u"sales" || name == u"net"))
                made.totals[index].clear();
        }
        return made;
    }

private:
    bool isOfLines() const { return m_by != u"tax" && m_by != u"tender"; }

    QString nameOf(const QString &key, const QStringList &row) const
    {
        if (m_by == u"day" || m_by == u"hour")
            return key;
        if (m_by == u"tax")
            return taxLabel({{}, row.value(1), {row.value(2).toLongLong()}}, m_shop.format());
        if (m_by == u"tender")
            return methodName(key);
        if (!row.value(1).isEmpty())
            return row.value(1);
        return m_by == u"category" ? QObject::tr("No category") : QObject::tr("Unknown");
    }

    /// A day or an hour with no sales is a figure too.
    void fillGaps()
    {
        const auto ensure = [&](const QString &key) { m_groups[key].name = key; };
        if (m_by == u"hour") {
            for (int hour = m_groups.firstKey().left(2).toInt(); hour < m_groups.lastKey().left(2).toInt(); ++hour)
                ensure(QString::asprintf("%02d:00", hour));
            return;
        }
        // One sale on a wrong date must not make decades of empty rows.
        constexpr qint64 mostDays = 1100;
        const QDate first =
            m_request.from.isValid() ? m_request.from : QDate::fromString(m_groups.firstKey(), Qt::ISODate);
        for (QDate day = first; day <= m_request.to && first.daysTo(m_request.to) < mostDays; day = day.addDays(1))
            ensure(day.toString(Qt::ISODate));
    }

    QList<FigureColumn> columns() const
    {
        using Kind = FigureColumn::Kind;
        const QStringList subjects{QObject::tr("Day"),      QObject::tr("Hour"), QObject::tr("Product"),
                                   QObject::tr("Category"), QObject::tr("Tax"),  QObject::tr("Paid by"),
                                   QObject::tr("Cashier"),  QObject::tr("Offer")};
        QList<FigureColumn> made{{"name", subjects.at(reportKinds().indexOf(m_by))}};
        if (m_by == u"promotion")
            return made << FigureColumn{"uses", QObject::tr("Uses"), Kind::Number}
                        << FigureColumn{"saving", QObject::tr("Saving"), Kind::Amount}
                        << FigureColumn{"net", QObject::tr("Net"), Kind::Amount}
                        << FigureColumn{"cost", QObject::tr("Cost"), Kind::Amount}
                        << FigureColumn{"margin", QObject::tr("Margin"), Kind::Amount}
                        << FigureColumn{"margin_percent", QObject::tr("Margin %"), Kind::Percentage};
        if (m_by == u"product")
            made << FigureColumn{"sku", QObject::tr("SKU")};
        made << (m_by == u"product" || m_by == u"category" ? FigureColumn{"qty", QObject::tr("Quantity"), Kind::Number}
                                                           : FigureColumn{"sales", QObject::tr("Sales"), Kind::Number});
        if (m_by != u"tender")
            made << FigureColumn{"net", QObject::tr("Net"), Kind::Amount}
                 << FigureColumn{"tax", QObject::tr("Tax"), Kind::Amount};
        if (m_by != u"tax")
            made << FigureColumn{"total", QObject::tr("Total"), Kind::Amount};
        if (isOfLines())
            made << FigureColumn{"cost", QObject::tr("Cost"), Kind::Amount}
                 << FigureColumn{"margin", QObject::tr("Margin"), Kind::Amount}
                 << FigureColumn{"margin_percent", QObject::tr("Margin %"), Kind::Percentage};
        return made;
    }

    QStringList cells(const SalesGroup &group, const QList<FigureColumn> &columns) const
    {
        const Currency &currency = m_shop.rules.currency;
        const auto &sums = group.sums;
        const qint64 coin = powerOfTen(amountScale - currency.digits);
        const Wide cost = dividedRounding(group.cost(), coin);
        const Wide costed = sums[CostedNet] / coin;
        const bool hasCosts = sums[CostedNet] != 0 || group.cost() != 0;
        const auto amount = [&](Wide minor) { return currency.toString({narrowed(minor)}); };
        const QHash<QString, QString> byName{{"name", group.name},
                                             {"sku", group.code},
                                             {"sales", QString::number(narrowed(sums[Sales]))},
                                             {"qty", Quantity{narrowed(sums[Units])}.toString()},
                                             {"uses", Quantity{narrowed(sums[Units])}.toString()},
                                             {"saving", amount(sums[TaxPaid] / coin)},
                                             {"net", amount(sums[Net] / coin)},
                                             {"tax", amount(sums[TaxPaid] / coin)},
                                             {"total", amount(group.total() / coin)},
                                             {"cost", hasCosts ? amount(cost) : QString()},
                                             {"margin", hasCosts ? amount(costed - cost) : QString()},
                                             {"margin_percent", marginPercent(costed - cost, costed)}};
        QStringList row;
        for (const FigureColumn &column : columns)
            row << byName.value(column.name);
        return row;
    }

    /// Empty where it says nothing: with no takings, or next to none beside the cost.
    static QString marginPercent(Wide margin, Wide takings)
    {
        constexpr qint64 mostTenths = powerOfTen(15);
        const Wide tenths = takings > 0 ? dividedRounding(margin * 1000, takings) : mostTenths;
        return tenths > -mostTenths && tenths < mostTenths ? formatDecimal(qint64(tenths), 1, 1) : QString();
    }

    ShopProfile m_shop;
    const ReportRequest &m_request;
    QString m_by;
    QMap<QString, SalesGroup> m_groups;
    SalesGroup m_all;
};

QString coverageOf(Transaction &transaction, const ShopProfile &shop, const ReportRequest &request)
{
    if (!transaction.meta.hasServer())
        return {};
    if (request.asksServer) {
        const Row store = transaction.rows.find(u"stores", request.storeId).value_or(Row());
        const QString whose = store.isEmpty()
                                  ? QObject::tr("All stores, from the server.")
                                  : QObject::tr("%1, from the server.")
                                        .arg(store.value(u"name").toString(store.value(u"code").toString()));
        const qint64 waiting = Outbox(transaction).pendingCount(saleEntry);
        return waiting == 0
                   ? whose
                   : whose + u' '
                         + QObject::tr("Sales that this till has still to send are not in it: %1.").arg(waiting);
    }
    const QDate since = QDate::fromString(transaction.meta.text(LocalMeta::HeldSince), Qt::ISODate);
    const QString held =
        QObject::tr("Only what this till holds: the sales of %1, with its other tills' as far as they have synced.")
            .arg(shop.storeCode);
    return since.isValid() && (!request.from.isValid() || request.from < since)
               ? held + u' '
                     + QObject::tr("It holds none from before %1.")
                           .arg(shop.rules.locale.toString(since, QLocale::ShortFormat))
               : held;
}

} // namespace

QStringList reportKinds()
{
    return QStringList{"day", "hour", "product", "category", "tax", "tender", "cashier", "promotion", "stock"}
           + balanceReportKinds();
}

Result<Figures> makeReport(Replica &replica, Transport &transport, const Staff &staff, const ReportRequest &request)
{
    return attempt([&] {
        const ShopProfile shop = must(replica.read([&](Transaction &transaction) {
            staff.mustBeAbleToReadBooks(transaction, QObject::tr("see reports"));
            if (request.asksServer && !worksIn(storesOfPerson(transaction, staff.id), request.storeId))
                refuse(ErrorCode::Denied,
                       QObject::tr("You can see the reports of your own stores only. Choose one of those."));
            return ShopProfile::read(transaction);
        }));
        if (!reportKinds().contains(request.by))
            refuse(ErrorCode::Invalid, QObject::tr("There is no report by \"%1\". Use one of %2.")
                                           .arg(request.by.left(40), reportKinds().join(", ")));
        if (request.by == u"stock")
            return must(replica.read([&](Transaction &transaction) {
                return stockValue(transaction, request.asksServer ? request.storeId : shop.storeId);
            }));
        if (balanceReportKinds().contains(request.by))
            return must(replica.read(
                [&](Transaction &transaction) { return balanceReport(transaction, request.by, request.to); }));
        if (!request.to.isValid() || (request.from.isValid() && request.from > request.to))
            refuse(ErrorCode::Invalid, QObject::tr("The first day is after the last."));

        const QString from = (request.from.isValid() ? request.from : QDate(1, 1, 1)).toString(Qt::ISODate);
        const QString to = request.to.toString(Qt::ISODate);
        SalesTable table(shop, request);
        if (request.asksServer) {
            const QJsonObject body{{"staff_token", staff.token},
                                   {"report", request.by},
                                   {"values", QJsonArray{from, to, textOrNull(request.storeId)}}};
            for (const auto &row : must(must(ServerLink::of(replica, transport)).post("/reports", toJsonText(body)))
                                       .value(u"rows")
                                       .toArray())
                table.add(row.toVariant().toStringList());
        } else {
            must(replica.read([&](Transaction &transaction) {
                transaction.sql.each(reportQueries(SqlDialect::Till).value(request.by), {from, to, QVariant()},
                                     [&](const QSqlQuery &found) {
                                         QStringList row;
                                         for (int column = 0; column < 3 + SumCount; ++column)
                                             row << found.value(column).toString();
                                         table.add(row);
                                     });
            }));
        }
        Figures figures = table.figures();
        figures.title =
            QObject::tr("Sales by %1")
                .arg(request.by == u"tender" ? QObject::tr("tender") : withinSentence(figures.columns.first().heading));
        if (request.by == u"promotion")
            figures.title = QObject::tr("Savings by offer");
        figures.coverage =
            must(replica.read([&](Transaction &transaction) { return coverageOf(transaction, shop, request); }));
        if (table.lacksCosts())
            figures.coverage =
                (figures.coverage + u' ' + QObject::tr("Cost and margin leave out what was sold with no cost."))
                    .trimmed();
        return figures;
    });
}

} // namespace evertill
