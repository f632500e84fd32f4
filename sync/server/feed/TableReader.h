#pragma once

#include "sync/protocol/Schema.h"
#include "sync/server/postgres/ServerContext.h"

namespace evertill {

/// The rows that a device may hold, as pages for a snapshot and as checksums. For use inside a transaction.
class TableReader
{
public:
    struct Slice
    {
        const Table &table;
        /// Only the rows whose ids follow this.
        QString after;
        /// Facts logged after it are left out, so that none arrives without the rest of its entry.
        qint64 cursor = 0;
        /// If given, facts dated before this day are left out.
        QString since;
        /// But not those whose keeper is recent.
        bool withKept = false;
        /// Further conditions, each with the value for its "%1".
        QList<std::pair<QString, QVariant>> conditions;
    };

    struct Page
    {
        /// A JSON array, in order of id.
        QByteArray rows;
        bool more = false;
    };

    TableReader(const ServerContext &context, const Device &device) : m_context(context), m_device(device) {}

    Page page(const Slice &slice, qint64 limit) const;
    /// "table", "more", and "ranges" of consecutive rows, each with its "last" id and its "checksum".
    QJsonObject checksums(const Slice &slice) const;
    /// Of the rows that have the values in `match`, and their parts: RowTally::summary(), with its "rows" if asked for.
    QJsonObject tally(const Table &table, const Row &match, const QString &amount, bool withRows) const;

private:
    /// `visit` gets a few rows at a time, and says how many it wants next. Gives whether any may be left.
    bool scan(const QString &statement, const QVariantList &values, qint64 first,
              const std::function<qint64(const PgRows &)> &visit) const;
    bool scan(const Slice &slice, qint64 first, const std::function<qint64(const PgRows &)> &visit) const;

    const ServerContext &m_context;
    const Device &m_device;
};

} // namespace evertill
