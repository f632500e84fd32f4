#pragma once

#include "sync/server/postgres/ServerContext.h"

namespace evertill {

/// One row, as an API key reads and writes it. A write becomes an entry, and takes the path of a device's. For use
/// inside a transaction.
class Entity
{
public:
    enum class Write {
        Replace, ///< A field that is left out becomes null. It makes the row if there is none.
        Patch,
        Delete,
    };

    Entity(const ServerContext &context, Device key, const Table &table, QString id);

    /// Refuses one that is missing or deleted.
    Row read() const;
    /// Gives the row as it then is; for a Delete, nothing. `ifMatch` is the request's header.
    Row write(Write kind, const Row &fields, const QString &ifMatch) const;

    /// Empty for a fact, which has no version.
    static QByteArray etag(const Row &row);

private:
    Row stored(const Table &table, const QString &id) const;
    Row wanted(Write kind, const Row &held, const Row &fields) const;
    void checkReferences(const Row &held, const Row &row) const;
    void submit(const Row &held, const Row &row) const;

    const ServerContext &m_context;
    Device m_key;
    const Table &m_table;
    QString m_id;
};

} // namespace evertill
