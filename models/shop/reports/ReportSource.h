#pragma once

#include "models/shop/common/Figures.h"
#include "models/shop/staff/Tills.h"

namespace evertill {

/// Which sales a report is of, and who is asked.
struct ReportScope
{
    /// Business days. Without a first, all history.
    QDate from;
    QDate to;
    /// Otherwise of what this till holds.
    bool asksServer = false;
    /// For the server. Empty for all stores.
    QString storeId;
};

/// Runs the queries of reportQueries() and chainQueries() for a manager or a bookkeeper, on the till or on the server.
/// The server wants the token of an online sign-in. It throws a Refusal, from its constructor too.
class ReportSource
{
public:
    ReportSource(Replica &replica, Transport &transport, Staff staff, ReportScope scope);

    const ShopProfile &shop() const { return m_shop; }
    /// That of the scope; or for the till, its own.
    QString storeId() const { return m_scope.asksServer ? m_scope.storeId : m_shop.storeId; }

    /// For the scope's days.
    QList<QStringList> rows(const QString &report);
    /// For one of chainQueries(). The store is added to `values`.
    QList<QStringList> rows(const QString &report, const QStringList &values);

    /// As the server listed them with its last answer.
    const QList<Till> &tills() const { return m_tills; }
    /// Those of them that may hold back sales of the scope's days.
    QList<Till> silentTills() const;
    /// What the rows cover, and what they may lack.
    QString coverage() const;
    /// Gives them their store and their days, and puts that coverage before their own.
    Figures labelled(Figures figures) const;

private:
    QString gapsOfServer(Transaction &transaction) const;
    QString coverageOfServer(Transaction &transaction) const;

    Replica &m_replica;
    Transport &m_transport;
    Staff m_staff;
    ReportScope m_scope;
    ShopProfile m_shop;
    QList<Till> m_tills;
    Instant m_serverTime;
};

} // namespace evertill
