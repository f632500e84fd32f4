#pragma once

#include <QString>

namespace evertill {

enum class SqlDialect { Till, Server };

/// For queries that a till and the server share.
class SqlWording
{
public:
    explicit SqlWording(SqlDialect dialect) : m_isServer(dialect == SqlDialect::Server) {}

    QString either(const QString &till, const QString &server) const { return m_isServer ? server : till; }

    /// In whole thousandths, as a till holds amounts and quantities already.
    QString scaled(const QString &amount) const { return either("(%1)", "trunc((%1) * 1000)").arg(amount); }
    QString sum(const QString &amount) const { return scaled("sum(" + amount + u')'); }
    /// In the units of a Percent.
    QString rate(const QString &percent) const { return either("(%1)", "trunc((%1) * 10000)").arg(percent); }

    /// Goes before a further condition on that table.
    QString own(const QString &alias) const { return either({}, alias + ".tenant_id = $1 AND "); }
    QString join(const QString &kind, const QString &table, const QString &alias, const QString &condition) const
    {
        return QString(" %1 JOIN %2 %3 ON %4%5").arg(kind, table, alias, own(alias), condition);
    }
    /// Joins the parts in `table` of the sale `s`, as `p`.
    QString parts(const QString &table) const { return join(either("CROSS", "INNER"), table, "p", "p.sale_id = s.id"); }

    /// That the row `alias` is of a report's days and store.
    QString inReport(const QString &alias, const QString &store = "store_id") const
    {
        return own(alias)
               + either("%1.business_day BETWEEN ?1 AND ?2 AND (?3 IS NULL OR %1.%2 = ?3)",
                        "%1.business_day BETWEEN $2 AND $3 AND ($4::uuid IS NULL OR %1.%2 = $4)")
                     .arg(alias, store);
    }

private:
    bool m_isServer;
};

} // namespace evertill
