#include "sync/replica/outbox/UnconfirmedSums.h"

#include <QStringBuilder>
#include <array>

namespace evertill {

namespace {

bool shiftUnconfirmed(Sql &sql, const Table &derived, const QString &rowId, qint64 amount)
{
    return sql.run(u"UPDATE OR FAIL " % derived.name % u" SET unconfirmed = unconfirmed + ? WHERE id = ?",
                   {amount, rowId})
           > 0;
}

struct IncludedSum
{
    qint64 sequence;
    QString rowId;
};

/// `tables` join each note, as `own`, to a `verdict` that has its change id. In `condition`, ?1 is `newestVersion`.
QList<IncludedSum> takeOffIncluded(Transaction &transaction, const Table &derived, qint64 newestVersion,
                                   const QString &tables, const QString &condition)
{
    QList<IncludedSum> included;
    // By `local_id`, so that the table is then gone through once, in order.
    QMap<qint64, qint64> amounts;
    transaction.sql.each("SELECT own.seq, own.row_id, own.amount, total.local_id FROM " + tables + " CROSS JOIN "
                             + quoted(derived.name) + " total ON total.id = own.row_id WHERE " + condition
                             + " AND own.table_name = ?2 AND verdict.change_id <= total.version",
                         {newestVersion, derived.name}, [&](const QSqlQuery &row) {
                             included << IncludedSum{row.value(0).toLongLong(), row.value(1).toString()};
                             amounts[row.value(3).toLongLong()] += row.value(2).toLongLong();
                         });
    const QString takeOff =
        u"UPDATE OR FAIL " % derived.name % u" SET unconfirmed = unconfirmed - ? WHERE local_id = ?";
    for (auto each = amounts.cbegin(); each != amounts.cend(); ++each)
        transaction.sql.runPlain(takeOff, std::array<PlainValue, 2>{*each, each.key()});
    return included;
}

void forgetSums(Transaction &transaction, const Table &derived, const QList<IncludedSum> &sums)
{
    for (const IncludedSum &each : sums)
        transaction.sql.run("DELETE FROM sync_unconfirmed_sums WHERE seq = ? AND table_name = ? AND row_id = ?",
                            {each.sequence, derived.name, each.rowId});
}

} // namespace

void addUnconfirmed(Transaction &transaction, qint64 sequence, const Table &source, const EncodedRow &fact)
{
    for (const Table &derived : transaction.rows.schema().tables()) {
        const Derivation &rule = derived.derivation;
        if (rule.source != source.name)
            continue;
        Q_ASSERT(source.column(rule.amount)->scale == derived.column(rule.total)->scale);
        QStringList keys;
        for (const QString &key : rule.keys)
            keys << fact.stored(key).toString();
        const QString rowId = Derivation::rowIdOf(keys);
        const qint64 amount = fact.stored(rule.amount).toLongLong();
        if (!shiftUnconfirmed(transaction.sql, derived, rowId, amount)) {
            QVariantList values{rowId, amount};
            for (const QString &key : std::as_const(keys))
                values << key;
            transaction.sql.run(u"INSERT INTO " % derived.name % u" (version, " % rule.total % u", id, unconfirmed, "
                                    % rule.keys.join(u',') % u") VALUES (0, 0, ?, ?"
                                    % QStringLiteral(", ?").repeated(keys.size()) % u')',
                                values);
        }
        const QVariantList sum{amount, sequence, derived.name, rowId};
        if (transaction.sql.run(
                QStringLiteral(
                    "INSERT OR IGNORE INTO sync_unconfirmed_sums (amount, seq, table_name, row_id) VALUES (?, ?, ?, ?)"),
                sum)
            == 0)
            transaction.sql.run(
                "UPDATE OR FAIL sync_unconfirmed_sums SET amount = amount + ? WHERE seq = ? AND table_name = ? AND row_id = ?",
                sum);
    }
}

void releaseConfirmed(Transaction &transaction, const Table &derived, qint64 newestVersion)
{
    releaseCarried(transaction, derived, newestVersion);
    // Entries that another device has carried may have been applied before earlier ones.
    const QList<IncludedSum> included = takeOffIncluded(
        transaction, derived, newestVersion,
        "sync_unconfirmed_sums own CROSS JOIN sync_verdicts verdict ON verdict.seq = own.seq",
        "own.seq > 0 AND own.seq <= (SELECT seq FROM sync_verdicts WHERE +change_id <= ?1"
        " AND seq >= (SELECT min(seq) FROM sync_unconfirmed_sums WHERE seq > 0) ORDER BY seq DESC LIMIT 1)");
    if (included.isEmpty())
        return;
    // After a backlog they are nearly always all that there are up to the last.
    const QVariantList range{std::ranges::max(included, {}, &IncludedSum::sequence).sequence, derived.name};
    const QString inRange = " FROM sync_unconfirmed_sums WHERE seq > 0 AND seq <= ? AND table_name = ?";
    if (transaction.sql.value("SELECT count(*)" + inRange, range).toLongLong() == included.size())
        transaction.sql.run("DELETE" + inRange, range);
    else
        forgetSums(transaction, derived, included);
}

void releaseCarried(Transaction &transaction, const Table &derived, qint64 newestVersion)
{
    forgetSums(transaction, derived,
               takeOffIncluded(transaction, derived, newestVersion,
                               "sync_carried verdict CROSS JOIN sync_unconfirmed_sums own ON own.seq = -verdict.number",
                               "verdict.change_id <= ?1"));
}

void withdrawUnconfirmed(Transaction &transaction, qint64 sequence)
{
    transaction.sql.each(
        "SELECT table_name, row_id, amount FROM sync_unconfirmed_sums WHERE seq = ?", {sequence},
        [&](const QSqlQuery &row) {
            const Table &derived = transaction.rows.schema().table(row.value(0).toString());
            shiftUnconfirmed(transaction.sql, derived, row.value(1).toString(), -row.value(2).toLongLong());
            // The server has no such sum, unless another entry gives it one.
            transaction.sql.run("DELETE FROM " + quoted(derived.name)
                                    + " WHERE id = ?1 AND version = 0 AND NOT EXISTS"
                                      " (SELECT 1 FROM sync_unconfirmed_sums WHERE row_id = ?1 AND seq <> ?2)",
                                {row.value(1), sequence});
        });
    transaction.sql.run("DELETE FROM sync_unconfirmed_sums WHERE seq = ?", {sequence});
}

qint64 recountUnconfirmed(Transaction &transaction, const Table &derived, bool mends)
{
    QHash<QString, qint64> errors;
    transaction.sql.each(
        "SELECT row_id, sum(amount) FROM (SELECT row_id, amount FROM sync_unconfirmed_sums WHERE table_name = ?"
        " UNION ALL SELECT id, -unconfirmed FROM "
            + quoted(derived.name)
            + " WHERE unconfirmed <> 0)"
              " GROUP BY row_id HAVING sum(amount) <> 0",
        {derived.name},
        [&](const QSqlQuery &row) { errors.insert(row.value(0).toString(), row.value(1).toLongLong()); });
    for (auto error = errors.cbegin(); mends && error != errors.cend(); ++error)
        shiftUnconfirmed(transaction.sql, derived, error.key(), *error);
    return errors.size();
}

} // namespace evertill
