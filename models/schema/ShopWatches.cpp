#include "models/schema/ShopWatches.h"

namespace evertill {

Watch doubleRefundWatch()
{
    return {"refund_of", flagsTable.toString(),
            QString(R"(
        SELECT json_build_object('store_id', sale.store_id, 'kind', '%1', 'subject_id', sale.id, 'details', details)
        FROM sales sale,
             LATERAL (SELECT array_agg(id) AS ids FROM sales WHERE tenant_id = $1 AND refund_of = sale.id) refunds,
             LATERAL (SELECT json_agg(excess ORDER BY position) AS lines FROM (
                 SELECT line.position, line.name, line.qty::text AS sold, (-sum(back.qty))::text AS refunded,
                        json_agg(refund.receipt ORDER BY refund.receipt) AS refunds
                 FROM sale_lines line
                 JOIN sale_lines back ON back.tenant_id = $1 AND back.sale_id = ANY(refunds.ids)
                      AND back.refunded_position = line.position
                 JOIN sales refund ON refund.tenant_id = $1 AND refund.id = back.sale_id
                 WHERE line.tenant_id = $1 AND line.sale_id = sale.id
                 GROUP BY line.position, line.name, line.qty HAVING -sum(back.qty) > line.qty) excess) goods,
             LATERAL (SELECT json_agg(excess ORDER BY method) AS tenders FROM (
                 SELECT method, (-sum(amount))::text AS excess_amount FROM payments
                 WHERE tenant_id = $1 AND sale_id = ANY(refunds.ids || sale.id) AND goods.lines IS NULL
                 GROUP BY method HAVING sum(amount) < 0) excess) money,
             json_strip_nulls(json_build_object('receipt', sale.receipt, 'lines', lines, 'tenders', tenders)) details
        WHERE sale.tenant_id = $1 AND sale.id = ANY($2::uuid[]) AND coalesce(lines, tenders) IS NOT NULL
          AND NOT EXISTS (SELECT FROM sync_flags flag WHERE tenant_id = $1 AND subject_id = sale.id
                          AND flag.details::jsonb = details.details::jsonb))")
                .arg(doubleRefundFlag)};
}

// A level's id is "<product>/<store>". Looking each up by it keeps these two quick whatever the statistics say.

Watch negativeStockWatch()
{
    return {"product_id", flagsTable.toString(),
            QString(R"(
        SELECT json_build_object('store_id', level.store_id, 'kind', '%1', 'subject_id', product.id, 'details',
                                 json_build_object('name', product.name, 'qty', level.qty::text))
        FROM products product,
             LATERAL (SELECT * FROM stock_level WHERE tenant_id = $1 AND id > product.id || '/'
                      AND id < product.id || '0' OFFSET 0) level
        WHERE product.tenant_id = $1 AND product.id = ANY($2::uuid[]) AND product.tracks_stock
          AND product.deleted_at IS NULL AND level.qty < 0
          AND NOT EXISTS (SELECT FROM sync_flags WHERE tenant_id = $1 AND subject_id = product.id AND kind = '%1'
                          AND store_id = level.store_id
                          AND (dismissed IS NULL OR created_at > now() - interval '7 days')))")
                .arg(negativeStockFlag)};
}

Watch mergedStockWatch(const QString &watched, const QString &productColumn)
{
    return {watched, "stock_movements",
            QString(R"(
        SELECT json_build_object('store_id', level.store_id, 'product_id', side.id, 'reason', 'merge',
                                 'qty_delta', (side.sign * level.qty)::text,
                                 'moved_at', to_char(now(), 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))
        FROM products product,
             LATERAL (SELECT * FROM stock_level WHERE tenant_id = $1 AND id > product.id || '/'
                      AND id < product.id || '0' OFFSET 0) level,
             LATERAL (VALUES (product.id, -1), (product.merged_into, 1)) side (id, sign)
        WHERE product.tenant_id = $1 AND product.%1 = ANY($2::uuid[]) AND product.merged_into IS NOT NULL
          AND product.deleted_at IS NOT NULL AND level.qty <> 0)")
                .arg(productColumn)};
}

} // namespace evertill
