#include "sync/replica/inbox/Excerpt.h"

#include "sync/replica/database/Migrations.h"

namespace evertill {

Excerpt::Excerpt(Transaction &transaction) : m_transaction(transaction)
{
    // SQLite looks for a table among the temporary ones first.
    for (const Table &table : transaction.rows.schema().tables()) {
        if (table.scope != Scope::Store)
            continue;
        QStringList columns{"local_id INTEGER PRIMARY KEY"};
        for (const Column &column : table.columns)
            columns << columnDefinition(column);
        transaction.sql.run(
            QString("CREATE TEMP TABLE %1 (%2, UNIQUE (id))").arg(quoted(table.name), columns.join(u',')));
        m_tables << table.name;
        for (const QStringList &index : table.indexes)
            transaction.sql.run(QString("CREATE INDEX IF NOT EXISTS temp.lent_%1_%2 ON %3 (%4)")
                                    .arg(table.name, index.first(), quoted(table.name), quoted(index.first())));
    }
}

Excerpt::~Excerpt()
{
    // If this fails, so does the transaction, whose rollback drops them.
    std::ignore = attempt([&] {
        for (const QString &name : std::as_const(m_tables))
            m_transaction.sql.run("DROP TABLE temp." + quoted(name));
    });
}

void Excerpt::add(const QJsonObject &rowsByTable) const
{
    for (const QString &name : m_tables) {
        const Table &table = m_transaction.rows.schema().table(name);
        for (const auto &item : rowsByTable.value(name).toArray()) {
            must(table.check(item.toObject(), Table::Unknown::Ignore));
            m_transaction.rows.insert(table, item.toObject());
        }
    }
}

} // namespace evertill
