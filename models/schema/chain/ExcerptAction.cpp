#include "models/schema/chain/ExcerptAction.h"

#include "models/schema/RequiredId.h"
#include "models/schema/chain/ReceiptActions.h"
#include "sync/protocol/Schema.h"

namespace evertill {

namespace {

class ExcerptPage
{
public:
    explicit ExcerptPage(const ActionCall &call)
        : m_call(call), m_storeId(requiredId(call.body, "store_id")),
          m_after(call.body.contains(u"after") ? requiredId(call.body, "after") : QString())
    {
        call.mustReadBooksOf(m_storeId);
    }

    QJsonObject read()
    {
        const QString part = m_call.body.value(u"part").toString();
        if (part == u"sale")
            addSales("(id = $3 OR id = (SELECT refund_of FROM sales WHERE tenant_id = $1 AND id = $3))",
                     {requiredId(m_call.body, "id")});
        else if (part == u"shift")
            addShift(requiredId(m_call.body, "id"));
        else if (part == u"audit")
            addAudit({dayIn("from"), dayIn("to")});
        else if (part == u"notices")
            addNotices();
        else
            refuse(ErrorCode::Invalid, QObject::tr("\"part\" must be sale, shift, audit or notices."));
        return {{"rows", m_rows}, {"next", textOrNull(m_next)}};
    }

private:
    QString dayIn(const QString &name) const
    {
        if (!Column{{}, ColumnType::Day}.accepts(m_call.body.value(name)))
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a date such as 2026-03-14.").arg(name));
        return m_call.body.value(name).toString();
    }

    // In these two, the values of a condition start at $3.

    void add(const QString &table, const QString &condition, const QVariantList &values)
    {
        if (m_after.isEmpty())
            m_rows.insert(table,
                          m_call.rows(table, "store_id = $2 AND " + condition, QVariantList{m_storeId} + values));
    }

    void addSales(const QString &condition, const QVariantList &values)
    {
        constexpr int salesPerPage = 400;
        const QString after = m_after.isEmpty() ? QString() : QString(" AND id > '%1'").arg(m_after);
        const QStringList ids =
            addSaleRows(m_call, m_rows,
                        "store_id = $2 AND " + condition + after + QString(" ORDER BY id LIMIT %1").arg(salesPerPage),
                        QVariantList{m_storeId} + values);
        if (ids.size() == salesPerPage)
            m_next = ids.last();
    }

    void addShift(const QString &id)
    {
        add("shifts", "id = $3", {id});
        for (const QString table :
             {"shift_closes", "count_corrections", "cash_movements", "audit_events", "terminal_events"})
            add(table, "shift_id = $3", {id});
        addSales("shift_id = $3", {id});
    }

    /// The sales are those that could be in the trail. The till picks among them, as it does among its own.
    void addAudit(const QVariantList &days)
    {
        const QString within = "business_day BETWEEN $3 AND $4";
        add("audit_events", within, days);
        add("cash_movements", within, days);
        add("shifts", "id IN (SELECT shift_id FROM cash_movements WHERE tenant_id = $1 AND " + within + u')', days);
        add("audit_reviews", "reviewed_at >= $3::date - 1", {days.first()});
        const QString notable =
            within
            + " AND (refund_of IS NOT NULL OR without_receipt OR pin_overdue OR offline_duration_ms >= 3600000 OR discount <> 0"
              " OR EXISTS (SELECT FROM sale_lines line WHERE tenant_id = $1 AND sale_id = sales.id"
              " AND (list_price IS NOT NULL OR line.discount <> 0 OR part_of_piece OR kind = 'payout')))";
        addSales("(" + notable + " OR id IN (SELECT refund_of FROM sales WHERE tenant_id = $1 AND " + within + "))",
                 days);
    }

    void addNotices()
    {
        add(flagsTable.toString(), "dismissed IS NULL", {});
        add("terminal_events",
            "business_day >= current_date - 90 AND id NOT IN (SELECT subject_id FROM audit_reviews WHERE tenant_id = $1)",
            {});
        addSales("id IN (SELECT subject_id FROM sync_flags WHERE tenant_id = $1 AND dismissed IS NULL)", {});
    }

    const ActionCall &m_call;
    QString m_storeId;
    QString m_after;
    QJsonObject m_rows;
    QString m_next;
};

} // namespace

Action excerptAction()
{
    return {excerptPath, [](const ActionCall &call) { return ExcerptPage(call).read(); }, true};
}

} // namespace evertill
