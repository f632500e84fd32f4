#include "models/shop/reports/WeekStore.h"

#include "models/schema/ReportQueries.h"

namespace evertill {

namespace {

/// All that a ReportPart sums. Each but the first has a `sale_id`.
const QStringList &summedTables()
{
    static const QStringList tables{"sales",           "sale_lines", "sale_taxes",
                                    "sale_promotions", "payments",   "tender_changes"};
    return tables;
}

/// As SQL: the week of the fact `row`.
QString weekOfFact(const QString &table, const QString &row)
{
    const QString day =
        table == u"sales" ? "%1.business_day" : "(SELECT business_day FROM sales WHERE id = %1.sale_id)";
    return "date(" + day.arg(row) + ", '-6 days', 'weekday 1')";
}

constexpr std::array weekTables{"report_weeks", "report_sums"};

} // namespace

WeekStore::WeekStore(Sql &sql)
    : m_sql(sql), m_exists(sql.value("SELECT 1 FROM sqlite_master WHERE name = 'report_marks'").isValid())
{}

void WeekStore::create()
{
    // Without a rowid no commit announces them, and a week's sums lie together.
    m_sql.run("CREATE TABLE report_marks (table_name TEXT PRIMARY KEY, through INTEGER, edits INTEGER) WITHOUT ROWID");
    m_sql.run("CREATE TABLE report_weeks (week TEXT, name TEXT, PRIMARY KEY (week, name)) WITHOUT ROWID");
    m_sql.run(QString("CREATE TABLE report_sums (week TEXT, name TEXT, place INTEGER, %1,"
                      " PRIMARY KEY (week, name, place)) WITHOUT ROWID")
                  .arg(reportColumns));
    for (const QString &table : summedTables()) {
        m_sql.run("INSERT INTO report_marks VALUES (?, 0, 0)", {table});
        // SQLite gives the highest `local_id` out again once its row has gone.
        const QString trigger = "CREATE TRIGGER report_%1_%2 AFTER %2 ON %1 BEGIN"
                                " DELETE FROM report_weeks WHERE %3; DELETE FROM report_sums WHERE %3;"
                                " UPDATE report_marks SET edits = edits + 1,"
                                "  through = min(through, coalesce((SELECT max(local_id) FROM %1), 0))"
                                " WHERE table_name = '%1'; END";
        m_sql.run(trigger.arg(table, "delete", "week = " + weekOfFact(table, "old")));
        m_sql.run(trigger.arg(table, "update",
                              QString("week IN (%1, %2)").arg(weekOfFact(table, "old"), weekOfFact(table, "new"))));
    }
    m_exists = true;
}

QString WeekStore::state() const
{
    return m_exists ? m_sql.value("SELECT group_concat(through || ' ' || edits) FROM report_marks").toString()
                    : QString();
}

WeekStore::Marks WeekStore::marks() const
{
    Marks found{.state = state()};
    for (const QString &table : m_exists ? summedTables() : QStringList()) {
        found.marked[table] =
            m_sql.value("SELECT through FROM report_marks WHERE table_name = ?", {table}).toLongLong();
        found.newest[table] = m_sql.value("SELECT max(local_id) FROM " + table).toLongLong();
    }
    return found;
}

QSet<QDate> WeekStore::outdatedWeeks() const
{
    QSet<QDate> weeks;
    if (!m_exists)
        return weeks;
    for (const QString &table : summedTables())
        m_sql.each(QString("SELECT DISTINCT %1 FROM %2 fact WHERE local_id >"
                           " (SELECT through FROM report_marks WHERE table_name = '%2')")
                       .arg(weekOfFact(table, "fact"), table),
                   {}, [&](const QSqlQuery &row) { weeks << row.value(0).toDate(); });
    return weeks;
}

QSet<QDate> WeekStore::weeksOf(const QString &name) const
{
    QSet<QDate> weeks;
    if (m_exists)
        m_sql.each("SELECT week FROM report_weeks WHERE name = ?", {name},
                   [&](const QSqlQuery &row) { weeks << row.value(0).toDate(); });
    return weeks;
}

QString WeekStore::selectSums(const QString &firstWeek, const QString &lastWeek, const QString &name)
{
    return QString(
               "SELECT %1 FROM report_weeks w CROSS JOIN report_sums kept ON kept.week = w.week AND kept.name = w.name"
               " WHERE w.week BETWEEN %2 AND %3 AND w.name = %4")
        .arg(reportColumns, firstWeek, lastWeek, name);
}

WeekStore::Rows WeekStore::sums(QDate week, const QString &name) const
{
    return rowsOf(m_sql, selectSums("?1", "?1", "?2") + " ORDER BY place", {week.toString(Qt::ISODate), name});
}

WeekStore::Rows WeekStore::rowsOf(Sql &sql, const QString &query, const QVariantList &values)
{
    static const int columns = int(QByteArray(reportColumns).count(',')) + 1;
    Rows rows;
    sql.each(query, values, [&](const QSqlQuery &found) {
        QVariantList &row = rows.emplaceBack();
        for (int column = 0; column < columns; ++column)
            row << found.value(column);
    });
    return rows;
}

void WeekStore::moveMarks(const Marks &seen, const QSet<QDate> &outdated, const QSet<QString> &names)
{
    if (state() != seen.state)
        return;
    if (!m_exists)
        create();
    const QString used = QStringList(names.values()).join(u' ');
    const bool hasUnused = m_sql.value("SELECT 1 FROM report_weeks WHERE NOT instr(?, name)", {used}).isValid();
    for (const QString table : weekTables) {
        if (hasUnused)
            m_sql.run("DELETE FROM " + table + " WHERE NOT instr(?, name)", {used});
        for (const QDate week : outdated)
            m_sql.run("DELETE FROM " + table + " WHERE week = ?", {week.toString(Qt::ISODate)});
    }
    // New tables have no sums that anything could have outdated.
    const QMap<QString, qint64> newest = seen.state.isEmpty() ? marks().newest : seen.newest;
    for (auto mark = newest.cbegin(); mark != newest.cend(); ++mark)
        m_sql.run("UPDATE report_marks SET through = ?, edits = edits + 1 WHERE table_name = ?", {*mark, mark.key()});
}

void WeekStore::keep(const Marks &seen, QDate week, const QString &name, const Rows &rows,
                     const std::function<bool()> &mustGiveWay)
{
    const QString monday = week.toString(Qt::ISODate);
    if (!m_exists || state() != seen.state
        || m_sql.run("INSERT OR IGNORE INTO report_weeks VALUES (?, ?)", {monday, name}) == 0)
        return;
    for (qsizetype place = 0; place < rows.size(); ++place) {
        if (mustGiveWay())
            refuse(ErrorCode::Cancelled, {});
        m_sql.run("INSERT OR FAIL INTO report_sums VALUES (?, ?, ?" + QString(", ?").repeated(rows.at(place).size())
                      + u')',
                  QVariantList{monday, name, place} + rows.at(place));
    }
}

void WeekStore::forgetAll()
{
    for (const QString table : weekTables)
        m_sql.run("DELETE FROM " + table);
}

} // namespace evertill
