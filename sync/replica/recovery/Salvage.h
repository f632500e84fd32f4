#pragma once

#include "sync/replica/recovery/PageFile.h"

#include <QSet>
#include <QVariantList>

#include <functional>

namespace evertill {

/// Reads the rows that lie on a database's sound pages. It follows SQLite's b-trees itself, and so needs no page but
/// those that hold a row and lead to it.
class Salvage
{
public:
    /// `values` are of the first of `columns`: a row that is older than a column lacks it.
    using RowVisit = std::function<void(const QStringList &columns, const QVariantList &values)>;
    using RecordVisit = std::function<void(qint64 rowId, const QVariantList &values)>;

    Salvage(const QString &path, const DatabaseKey &key, const QByteArray &notedSalt = {});

    /// Says where a table lies and how it was made, for use if the database's own word on that has been lost.
    void assume(const QString &table, qint64 rootPage, const QString &statement);
    /// In the order of their rowids. Gives whether that was all of them.
    bool read(const QString &table, const RowVisit &visit);
    /// The rows of every table that has rowids, also those that no sound page leads to.
    void comb(const RecordVisit &visit);

private:
    struct Layout
    {
        quint32 rootPage = 0;
        QString statement;
    };

    bool walk(quint32 number, QSet<quint32> &passed, const RecordVisit &visit);
    bool readCell(const QByteArray &page, qsizetype place, bool hasRowId, const RecordVisit &visit);

    PageFile m_pages;
    QHash<QString, Layout> m_tables;
    bool m_knowsEveryTable = false;
};

} // namespace evertill
