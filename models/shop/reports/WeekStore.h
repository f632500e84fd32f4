#pragma once

#include "sync/replica/database/Sql.h"

#include <QDate>
#include <QMap>
#include <QSet>

namespace evertill {

/// The tables behind WeeklySums.h, for use inside one transaction. A week is named by its Monday. The tables and their
/// triggers are made by the first moveMarks(); until then there are no sums.
class WeekStore
{
public:
    using Rows = QList<QVariantList>;

    /// How far each table of facts had been taken into account, at the moment of one read.
    struct Marks
    {
        /// Nothing has come since the marks were moved.
        bool isCurrent() const { return !state.isEmpty() && marked == newest; }

        /// The `local_id`s, by table.
        QMap<QString, qint64> marked;
        QMap<QString, qint64> newest;
        /// It differs once a mark has moved, or a fact has gone or changed.
        QString state;
    };

    explicit WeekStore(Sql &sql);

    Marks marks() const;
    /// Those that have gained a fact since the marks.
    QSet<QDate> outdatedWeeks() const;
    /// Those that have sums of that name, outdated or not.
    QSet<QDate> weeksOf(const QString &name) const;
    Rows sums(QDate week, const QString &name) const;
    /// The same for a span of weeks, as SQL. The three are SQL too.
    static QString selectSums(const QString &firstWeek, const QString &lastWeek, const QString &name);
    static Rows rowsOf(Sql &sql, const QString &query, const QVariantList &values);

    // What these two are given was found by an earlier read, with `seen`. They do nothing if that no longer holds.

    /// Forgets the outdated weeks, and the sums whose names are not among `names`.
    void moveMarks(const Marks &seen, const QSet<QDate> &outdated, const QSet<QString> &names);
    /// It refuses as Cancelled once `mustGiveWay` says so.
    void keep(const Marks &seen, QDate week, const QString &name, const Rows &rows,
              const std::function<bool()> &mustGiveWay);

    void forgetAll();

private:
    void create();
    QString state() const;

    Sql &m_sql;
    bool m_exists;
};

} // namespace evertill
