#include "models/shop/selling/SaleSearch.h"

#include "models/schema/ReportQueries.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/TillBooks.h"
#include "models/shop/selling/Receipt.h"
#include "models/shop/selling/SalesBook.h"
#include "sync/replica/database/Replica.h"
#include "sync/replica/text/SearchText.h"

#include <QDate>
#include <QObject>
#include <QRegularExpression>
#include <QSqlQuery>
#include <algorithm>

namespace evertill {

namespace {

/// One word of a search, and what else it may stand for.
struct SaleTerm
{
    QString words;
    std::optional<Money> amount;
    QDate day;
};

std::optional<Money> amountIn(const QString &typed, const ShopProfile &shop)
{
    const MoneyFormat format = shop.format();
    const Result<Money> amount = shop.rules.currency.parse(format.plain(QString(typed).remove(format.symbol())));
    return amount ? std::optional(*amount) : std::nullopt;
}

/// "today", "14 Mar", "2026-03-14", or as the shop writes dates. With no year it is the latest such day.
QDate typedDay(const QString &typed, QDate today, const QLocale &locale)
{
    if (typed.compare(QObject::tr("Today"), Qt::CaseInsensitive) == 0)
        return today;
    if (typed.compare(QObject::tr("Yesterday"), Qt::CaseInsensitive) == 0)
        return today.addDays(-1);
    static const QRegularExpression numbers(R"(\A(\d{1,4})[./-](\d{1,2})(?:[./-](\d{1,4})?)?\z)");
    const QRegularExpressionMatch parts = numbers.match(withAsciiDigits(typed));
    if (!parts.hasMatch()) {
        constexpr int daysInYear = 366;
        for (int back = 0; back < daysInYear && typed.contains(u' '); ++back) {
            if (searchWords(dayAndMonth(today.addDays(-back), locale)) == searchWords(typed))
                return today.addDays(-back);
        }
        return {};
    }
    if (parts.capturedLength(1) == 4)
        return {parts.captured(1).toInt(), parts.captured(2).toInt(), parts.captured(3).toInt()};
    const bool isDayFirst = writesDayFirst(locale);
    const int day = parts.captured(isDayFirst ? 1 : 2).toInt();
    const int month = parts.captured(isDayFirst ? 2 : 1).toInt();
    if (const int year = parts.captured(3).toInt(); year > 0)
        return {year < 100 ? year + 2000 : year, month, day};
    const QDate thisYear(today.year(), month, day);
    return thisYear > today ? thisYear.addYears(-1) : thisYear;
}

bool hasAllTerms(const ListedSale &sale, const QString &more, const QList<Money> &paid, const QList<SaleTerm> &terms)
{
    QString text = sale.receipt + u' ' + sale.cashier + u' ' + more;
    for (const QString &method : sale.methods)
        text += u' ' + methodName(method);
    const QString words = searchWords(text);
    return std::ranges::all_of(terms, [&](const SaleTerm &term) {
        return words.contains(term.words) || term.amount == std::max(sale.total, -sale.total)
               || (term.amount && paid.contains(*term.amount))
               || (term.day.isValid() && term.day.toString(Qt::ISODate) == sale.businessDay);
    });
}

} // namespace

bool SaleFilter::isQuick() const
{
    return text.trimmed().isEmpty() || isReceiptNumber(text.trimmed());
}

QList<ListedSale> findSales(Transaction &transaction, const ShopProfile &shop, const SaleFilter &filter,
                            qsizetype count, const std::function<bool()> &goesOn)
{
    const QString typed = filter.text.simplified();
    const QDate today = shop.businessDate(transaction.environment.clock.now());
    QString clause = " WHERE 1";
    QVariantList values;
    const auto narrow = [&](const QString &condition, const QString &value) {
        clause += condition;
        values << value;
    };
    QList<SaleTerm> terms;
    if (isReceiptNumber(typed)) {
        narrow(" AND s.receipt = ? COLLATE NOCASE", typed);
    } else if (const QDate day = typedDay(typed, today, shop.rules.locale); day.isValid() && !amountIn(typed, shop)) {
        narrow(" AND s.business_day = ?", day.toString(Qt::ISODate));
    } else {
        for (const QString &word : typed.split(u' ', Qt::SkipEmptyParts))
            terms << SaleTerm{searchWords(word), amountIn(word, shop), typedDay(word, today, shop.rules.locale)};
    }
    if (!filter.customerId.isEmpty()) {
        QString joint = " AND s.customer_id IN (";
        for (const QString &member : familyOf(booksOf(transaction), filter.customerId))
            narrow(std::exchange(joint, ", ") + u'?', member);
        clause += u')';
    }

    const QString paid = " FROM payments p" + tenderChangeJoin(SqlDialect::Till) + " WHERE p.sale_id = s.id)";
    const QString searched =
        terms.isEmpty()
            ? QString("'', ''")
            : "(s.total + s.rounding) || ',' || coalesce((SELECT group_concat(amount + coalesce(tip, 0) + coalesce(cashback, 0))"
              " FROM payments WHERE sale_id = s.id), ''),"
              " (SELECT group_concat(name || ' ' || coalesce(sku, '')) FROM sale_lines WHERE sale_id = s.id) || ' ' ||"
              " coalesce((SELECT group_concat(coalesce(c.reference, p.reference))"
                  + paid + ", '') || ' ' || coalesce((SELECT name FROM customers WHERE id = s.customer_id), '')";
    QList<ListedSale> sales;
    const auto take = [&](const QSqlQuery &row) {
        ListedSale sale{row.value(0).toString(),
                        row.value(1).toString(),
                        row.value(2).toString(),
                        parseInstant(row.value(3).toString()),
                        shop.rules.currency.fromScaled(row.value(4).toLongLong()),
                        row.value(5).toBool(),
                        row.value(6).toString(),
                        row.value(7).toString().split(u'\n', Qt::SkipEmptyParts),
                        row.value(8).toString()};
        sale.methods.removeDuplicates();
        QList<Money> amounts;
        for (const QString &scaled : row.value(9).toString().split(u',', Qt::SkipEmptyParts))
            amounts << shop.rules.currency.fromScaled(std::abs(scaled.toLongLong()));
        if (terms.isEmpty() || hasAllTerms(sale, row.value(10).toString(), amounts, terms))
            sales << sale;
        return sales.size() < count && (!goesOn || goesOn());
    };
    transaction.sql.scan(
        "SELECT s.id, s.receipt, s.business_day, s.sold_at, s.total, s.refund_of IS NOT NULL OR s.without_receipt IS 1,"
        " (SELECT group_concat(name, ', ') FROM (SELECT name FROM sale_lines WHERE sale_id = s.id"
        "  AND parent_position IS NULL ORDER BY position LIMIT 12)),"
        " (SELECT group_concat(coalesce(c.method, p.method), char(10))"
            + paid + ", (SELECT name FROM staff WHERE id = s.staff_id), " + searched + " FROM sales s" + clause
            + " ORDER BY s.sold_at DESC, s.local_id DESC",
        values, take);
    return sales;
}

} // namespace evertill
