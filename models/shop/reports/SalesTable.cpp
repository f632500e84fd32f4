#include "models/shop/reports/SalesTable.h"

#include "models/schema/ReportQueries.h"
#include "models/shop/common/Stores.h"
#include "models/shop/common/TillBooks.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/common/WideSums.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/Receipt.h"
#include "sync/protocol/OneLine.h"
#include "sync/protocol/erasure/Erasure.h"

namespace evertill {

namespace {

/// The columns of a row of reportQueries(), from the fourth on.
enum Sum { Sales, Units, Net, TaxPaid, CostedNet, Cost, CostInHundreds, SumCount, CashRounding = CostedNet };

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
    SalesTable(Transaction &transaction, QString by, const ReportScope &scope)
        : m_transaction(transaction), m_shop(ShopProfile::read(transaction)), m_scope(scope), m_by(std::move(by))
    {}

    void add(const QStringList &row)
    {
        QString key = row.value(0);
        if (key == QLatin1String(takingsKey)) {
            for (const Sum sum : {Net, TaxPaid, CashRounding})
                m_takings.sums.at(sum) = parseWide(row.value(3 + sum));
            return;
        }
        if (m_by == u"customer" && !key.isEmpty())
            key = shownCustomerId(booksOf(m_transaction), key);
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
        // Goods that bear two taxes are in the net of both.
        if (const Wide twice = m_all.sums[Net] - m_takings.sums[Net]; m_by == u"tax" && twice != 0) {
            m_all.sums[Net] -= twice;
            made.rows << amountRow(QObject::tr("Less the net that is under two taxes"), -twice, made.columns);
        }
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
            if (!isOfLines() && name == u"sales")
                made.totals[index].clear();
        }
        made.afterTotals = wayToTakings(made.columns);
        made.title =
            m_by == u"promotion"
                ? QObject::tr("Savings by offer")
                : QObject::tr("Sales by %1").arg(m_by == u"tender" ? QObject::tr("tender") : withinSentence(subject()));
        if (isOfLines() && m_all.sums[CostedNet] != m_all.sums[Net])
            made.coverage = QObject::tr("Cost and margin leave out what was sold with no cost.");
        return made;
    }

private:
    bool isOfLines() const { return m_by != u"tax" && m_by != u"tender"; }

    QString subject() const
    {
        const QHash<QString, QString> subjects{
            {"day", QObject::tr("Day")},          {"hour", QObject::tr("Hour")},
            {"product", QObject::tr("Product")},  {"category", QObject::tr("Category")},
            {"tax", QObject::tr("Tax")},          {"tender", QObject::tr("Paid by")},
            {"cashier", QObject::tr("Cashier")},  {"promotion", QObject::tr("Offer")},
            {"store", QObject::tr("Store")},      {"supplier", QObject::tr("Supplier")},
            {"customer", QObject::tr("Customer")}};
        return subjects.value(m_by);
    }

    /// With only a total; or with that, its net and a tax of nothing.
    QStringList amountRow(const QString &name, Wide amount, const QList<FigureColumn> &columns,
                          bool hasNet = true) const
    {
        SalesGroup group{name};
        group.sums[Net] = amount;
        QStringList row = cells(group, columns);
        for (qsizetype index = 1; index < row.size(); ++index) {
            if (columns.at(index).name != u"total"
                && !(hasNet && (columns.at(index).name == u"net" || columns.at(index).name == u"tax")))
                row[index].clear();
        }
        return row;
    }

    /// So that every report ends at the same figure. Nothing, if its total is that already.
    QList<QStringList> wayToTakings(const QList<FigureColumn> &columns) const
    {
        if (m_by == u"tender" || m_by == u"promotion")
            return {};
        const Wide outside = m_takings.total() - m_all.total();
        const Wide rounding = m_takings.sums[CashRounding];
        QList<QStringList> rows;
        if (outside != 0)
            rows << amountRow(QObject::tr("Deposits, payouts and balances"), outside, columns, false);
        if (rounding != 0)
            rows << amountRow(QObject::tr("Cash rounding"), rounding, columns, false);
        if (!rows.isEmpty())
            rows << amountRow(QObject::tr("Takings"), m_takings.total() + rounding, columns, false);
        return rows;
    }

    QString nameOfCustomer(const QString &id, const QString &stored) const
    {
        const QString name = findCustomer(m_transaction, id).value_or(Customer{{}, stored}).name;
        return id.isEmpty()                                          ? QObject::tr("No customer")
               : name.isEmpty() || name == QLatin1String(erasedText) ? QObject::tr("Erased customer")
                                                                     : name;
    }

    QString nameOf(const QString &key, const QStringList &row) const
    {
        if (m_by == u"day" || m_by == u"hour")
            return key;
        if (m_by == u"store")
            return storeTitle(m_transaction, key);
        if (m_by == u"customer")
            return nameOfCustomer(key, row.value(1));
        if (m_by == u"tax" && key.startsWith(u'*'))
            return key == QLatin1String(untaxedKey) ? QObject::tr("No tax") : QObject::tr("No tax, and not turnover");
        if (m_by == u"tax")
            return taxLabel({{}, row.value(1), {row.value(2).toLongLong()}}, m_shop.format());
        if (m_by == u"tender")
            return methodName(key);
        if (!row.value(1).isEmpty())
            return row.value(1);
        return m_by == u"category"   ? QObject::tr("No category")
               : m_by == u"supplier" ? QObject::tr("No supplier")
                                     : QObject::tr("Unknown");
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
        const QDate first = m_scope.from.isValid() ? m_scope.from : QDate::fromString(m_groups.firstKey(), Qt::ISODate);
        for (QDate day = first; day <= m_scope.to && first.daysTo(m_scope.to) < mostDays; day = day.addDays(1))
            ensure(day.toString(Qt::ISODate));
    }

    QList<FigureColumn> columns() const
    {
        using Kind = FigureColumn::Kind;
        QList<FigureColumn> made{{"name", subject(), Kind::Text, m_by == u"day"}};
        if (m_by == u"promotion")
            return made << FigureColumn{"uses", QObject::tr("Uses"), Kind::Number}
                        << FigureColumn{"saving", QObject::tr("Saving"), Kind::Amount}
                        << FigureColumn{"net", QObject::tr("Net"), Kind::Amount}
                        << FigureColumn{"cost", QObject::tr("Cost"), Kind::Amount}
                        << FigureColumn{"margin", QObject::tr("Margin"), Kind::Amount}
                        << FigureColumn{"margin_percent", QObject::tr("Margin %"), Kind::Percentage};
        if (m_by == u"product")
            made << FigureColumn{"sku", QObject::tr("SKU")};
        made << (m_by == u"product" || m_by == u"category" || m_by == u"supplier"
                     ? FigureColumn{"qty", QObject::tr("Quantity"), Kind::Number}
                     : FigureColumn{"sales", QObject::tr("Sales"), Kind::Number});
        if (m_by != u"tender")
            made << FigureColumn{"net", QObject::tr("Net"), Kind::Amount}
                 << FigureColumn{"tax", QObject::tr("Tax"), Kind::Amount};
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

    Transaction &m_transaction;
    ShopProfile m_shop;
    const ReportScope &m_scope;
    QString m_by;
    QMap<QString, SalesGroup> m_groups;
    SalesGroup m_all;
    SalesGroup m_takings;
};

} // namespace

Figures salesFigures(Transaction &transaction, const QString &by, const ReportScope &scope,
                     const QList<QStringList> &rows)
{
    SalesTable table(transaction, by, scope);
    for (const QStringList &row : rows)
        table.add(row);
    return table.figures();
}

} // namespace evertill
