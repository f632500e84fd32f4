#include "models/schema/balances/BalanceWatches.h"

#include "models/retail/balances/Balance.h"
#include "models/schema/ShopWatches.h"
#include "sync/protocol/TextRow.h"

namespace evertill {

Watch overspendWatch()
{
    return {.column = "id",
            .target = flagsTable.toString(),
            .query = QString(R"(
        WITH RECURSIVE fresh AS (SELECT holder_id, kind, max(label) AS label, bool_or(unchecked AND reason <> 'move') AS unchecked
                                 FROM balance_entries WHERE tenant_id = $1 AND id = ANY($2::uuid[]) GROUP BY 1, 2),
             family (holder_id, member) AS (
                 SELECT holder_id, holder_id FROM fresh UNION
                 SELECT holder_id, CASE WHEN customer_id = member THEN other_id ELSE customer_id END
                 FROM family JOIN customer_pairs ON tenant_id = $1 AND are_same AND member IN (customer_id, other_id))
        SELECT json_build_object('store_id', store_id, 'kind', '%1', 'subject_id', holder_id, 'details', json_build_object(
                   'kind', kind, 'label', label, 'excess', excess::text, 'blocked', blocked, 'spends', spends))
        FROM fresh,
             LATERAL (SELECT array_agg(member ORDER BY member) AS ids FROM family WHERE holder_id = fresh.holder_id) members,
             LATERAL (SELECT greatest(0, -sum(amount) - coalesce((SELECT credit_limit FROM customers
                                 WHERE tenant_id = $1 AND id = ids[1] AND fresh.kind = 'account'), 0)) AS excess
                      FROM balances WHERE tenant_id = $1 AND id IN (SELECT unnest(ids) || '/' || fresh.kind)) beyond,
             LATERAL (SELECT (unchecked AND (SELECT reason = 'block' FROM balance_entries WHERE tenant_id = $1
                                 AND holder_id = fresh.holder_id AND reason IN ('block', 'unblock')
                                 ORDER BY made_at DESC, id DESC LIMIT 1)) IS TRUE AS blocked) stopped,
             LATERAL (SELECT json_agg(json_build_object('receipt', receipt, 'reason', reason, 'amount', (-amount)::text,
                                                        'unchecked', latest.unchecked) ORDER BY change_id, id) AS spends,
                             (array_agg(at_store_id ORDER BY latest.unchecked NULLS LAST, change_id DESC, id)
                                 FILTER (WHERE at_store_id IS NOT NULL))[1] AS store_id
                      FROM (SELECT * FROM balance_entries WHERE tenant_id = $1 AND holder_id = ANY(ids) AND kind = fresh.kind
                            AND amount < 0 AND (excess > 0 OR blocked) ORDER BY change_id DESC, id LIMIT 10) latest) taken
        WHERE store_id IS NOT NULL)")
                         .arg(overspentFlag),
            .looksAt = [](const TextRow &entry) {
                const std::string_view reason = entry.text(u"reason");
                return entry.units(u"amount") < 0
                       && (reason == ledger::spend || reason == ledger::move
                           || (reason == ledger::unload && entry.text(u"kind") == "gift_card"));
            }};
}

/// Each part of `given` is what the sale's entries have added beyond what one of its lines or payments allows.
Watch unbackedValueWatch(const std::function<bool(const TextRow &)> &looksAt)
{
    return {.column = "sale_id",
            .target = flagsTable.toString(),
            .query = QString(R"(
        SELECT json_build_object('store_id', sale.store_id, 'kind', '%1', 'subject_id', sale.id, 'details',
                                 json_build_object('receipt', sale.receipt, 'excesses', excesses))
        FROM (SELECT greatest(points_per_unit, former_points_per_unit, 0) AS rate, greatest(cash_rounding, 1) AS slack,
                     greatest(point_value, former_point_value, 0.1 ^ currency_digits) AS point_value
              FROM shops WHERE tenant_id = $1 ORDER BY id LIMIT 1) shop,
             unnest($2::uuid[]) wanted (id),
             LATERAL (SELECT * FROM sales WHERE tenant_id = $1 AND id = wanted.id OFFSET 0) sale,
             LATERAL (
                 WITH line AS MATERIALIZED (SELECT * FROM sale_lines WHERE tenant_id = $1 AND sale_id = sale.id),
                      paid AS MATERIALIZED (SELECT * FROM payments WHERE tenant_id = $1 AND sale_id = sale.id),
                      entry AS MATERIALIZED (SELECT * FROM balance_entries WHERE tenant_id = $1 AND sale_id = sale.id),
                      given (kind, holder_id, amount) AS (
                          SELECT kind, CASE WHEN kind <> 'points' OR reason NOT IN ('earn', 'take_back') THEN holder_id END,
                                 amount FROM entry
                          UNION ALL SELECT balance_kind, holder_id, -net - tax FROM line
                              WHERE holder_id IS NOT NULL AND kind = 'stored_value' AND balance_kind <> 'points'
                          UNION ALL SELECT kind, holder_id, amount FROM paid WHERE kind IN ('gift_card', 'account')
                          UNION ALL SELECT kind, coalesce(holder_id, sale.id), greatest(points, CASE WHEN amount > 0
                                               THEN floor(amount / point_value) ELSE coalesce((
                                  SELECT floor(first.points * paid.amount / first.amount) FROM payments first
                                  WHERE tenant_id = $1 AND id = paid.reverses_id AND first.amount > 0), floor(amount / point_value)) END)
                              FROM paid WHERE kind = 'points'
                          UNION ALL SELECT 'points', NULL, -rate * greatest(0, floor(coalesce(
                                  (SELECT sum(amount) FROM paid WHERE kind IS DISTINCT FROM 'points'), 0) - least(sale.rounding, 0)
                                  - coalesce((SELECT sum(net + tax) FROM line WHERE kind = 'stored_value'), 0)))
                          UNION ALL SELECT 'unpaid', NULL, unpaid FROM (SELECT coalesce((SELECT sum(net + tax) FROM line), 0)
                                  - coalesce((SELECT sum(amount) FROM paid), 0) AS unpaid) rest WHERE unpaid > slack)
                 SELECT json_agg(json_build_object('kind', kind, 'amount', amount::text) ORDER BY kind, amount) AS excesses
                 FROM (SELECT kind, sum(amount) AS amount FROM given GROUP BY kind, holder_id HAVING sum(amount) > 0) each) found
        WHERE excesses IS NOT NULL
          AND NOT EXISTS (SELECT FROM sync_flags WHERE tenant_id = $1 AND subject_id = sale.id AND kind = '%1' OFFSET 0))")
                         .arg(unbackedFlag),
            .isFrequent = true,
            .looksAt = looksAt};
}

bool paysFromBalance(const TextRow &payment)
{
    return payment.text(u"kind") != "cash" && isBalance(parsePaymentKind(payment.string(u"kind")));
}

Watch openedTwiceWatch()
{
    return {.column = "id",
            .target = "balance_entries",
            .query = QString(R"(
        SELECT json_strip_nulls(json_build_object('kind', kind, 'holder_id', holder_id, 'label', label, 'reason', '%1',
                   'amount', (-amount)::text, 'expires_on', expires_on, 'business_day', business_day, 'made_at', %2))
        FROM balance_entries again WHERE tenant_id = $1 AND id = ANY($2::uuid[])
          AND EXISTS (SELECT FROM balance_entries WHERE tenant_id = $1 AND holder_id = again.holder_id AND kind = again.kind
                      AND reason = again.reason AND (change_id, id) < (again.change_id, again.id)))")
                         .arg(ledger::openedTwice, instantText("made_at")),
            .looksAt = [](const TextRow &entry) { return entry.text(u"reason") == ledger::opening; }};
}

Watch earlierReleaseRefundWatch()
{
    return {.column = "id",
            .target = flagsTable.toString(),
            .query = QString(R"(
        SELECT json_build_object('store_id', store_id, 'kind', '%1', 'subject_id', id, 'details',
                                 json_build_object('receipt', receipt, 'total', (-total)::text, 'entries', entries))
        FROM sales refund,
             LATERAL (SELECT json_agg(json_build_object('kind', kind, 'holder_id', holder_id, 'label', label,
                                 'reason', reason, 'amount', amount::text, 'receipt', receipt) ORDER BY id) AS entries
                      FROM balance_entries WHERE tenant_id = $1 AND sale_id = refund.refund_of) first
        WHERE tenant_id = $1 AND id = ANY($2::uuid[]) AND entries IS NOT NULL)")
                         .arg(balanceNotRefundedFlag),
            .looksAt = [](const TextRow &sale) { return sale.has(u"refund_of") && !sale.has(u"letterhead_id"); }};
}

} // namespace evertill
