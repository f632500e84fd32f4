#include "models/schema/ShopWatches.h"

#include "models/schema/ReportQueries.h"
#include "sync/protocol/TextRow.h"

namespace evertill {

namespace {

/// When the products were made one, by that edit's stamp; or the later movement that brings more to move.
constexpr auto mergeMoment = R"(greatest(
    (SELECT to_timestamp(left(stamp, 15)::bigint / 1000.0) FROM sync_field_edits
     WHERE tenant_id = $1 AND row_id = product.id AND field = 'merged_into'),
    (SELECT max(effective_at) FROM stock_movements WHERE tenant_id = $1 AND product_id = product.id)))";

/// Whether the movement `moved` came after the count `counting`. What either's till had seen decides, and otherwise
/// their times; but not if the server's clock has gone back between their arrivals. Nothing happened after it arrived.
constexpr auto movedAfterCounting = R"(coalesce(CASE WHEN moved.change_id <= counting.change_id
    THEN (counting.effective_at IN (moved.seen_from, moved.seen_until)) IS TRUE
         OR (least(moved.effective_at, moved.received_at) > counting.effective_at AND moved.effective_at IS NOT NULL
             AND (moved.effective_at BETWEEN counting.seen_from AND counting.seen_until) IS NOT TRUE
             AND moved.received_at <= counting.received_at + interval '1 minute')
    ELSE (counting.effective_at BETWEEN moved.seen_from AND moved.seen_until) IS TRUE
         OR moved.effective_at >= least(counting.effective_at, counting.received_at)
         OR moved.received_at < counting.received_at - interval '1 minute' END, false))";

} // namespace

QString instantText(const QString &time)
{
    return "to_char(" + time + R"(, 'YYYY-MM-DD"T"HH24:MI:SS.MS"Z"'))";
}

/// What goes back counts against the payment that it names, since a change of tender may arrive after the refund.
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
                 SELECT method, (-sum(amount))::text AS excess_amount FROM (
                     SELECT coalesce(c.method, p.method) AS method,
                            CASE WHEN own.id = p.id THEN coalesce(c.amount, p.amount) ELSE own.amount END AS amount
                     FROM payments own JOIN payments p ON p.tenant_id = $1 AND p.id = coalesce(own.reverses_id, own.id) %2
                     WHERE own.tenant_id = $1 AND own.sale_id = ANY(refunds.ids || sale.id) AND goods.lines IS NULL) paid
                 GROUP BY method HAVING sum(amount) < 0 AND NOT (method = 'cash' AND EXISTS (
                     SELECT FROM sale_lines WHERE tenant_id = $1 AND sale_id = sale.id AND kind = 'payout'))) excess) money,
             json_strip_nulls(json_build_object('receipt', sale.receipt, 'lines', lines, 'tenders', tenders)) details
        WHERE sale.tenant_id = $1 AND sale.id = ANY($2::uuid[]) AND coalesce(lines, tenders) IS NOT NULL
          AND NOT EXISTS (SELECT FROM sync_flags flag WHERE tenant_id = $1 AND subject_id = sale.id
                          AND flag.details::jsonb = details.details::jsonb))")
                .arg(doubleRefundFlag, tenderChangeJoin(SqlDialect::Server))};
}

/// It goes by the store that the refund names, since after a restore the refund can arrive before its sale.
Watch returnedElsewhereWatch()
{
    const auto partsIn = [](const QString &table, const QString &plain, const QString &decimals) {
        QStringList fields;
        for (const QString &name : plain.split(u' '))
            fields << QString("'%1', %1").arg(name);
        for (const QString &name : decimals.split(u' '))
            fields << QString("'%1', trim_scale(%1)::text").arg(name);
        return QString("'%1', (SELECT json_agg(json_build_object(%2)) FROM %1 WHERE tenant_id = $1 AND %3 = refund.id)")
            .arg(table, fields.join(u','), table == u"sales" ? "id" : "sale_id");
    };
    const QStringList parts{
        partsIn("sales", "id store_id receipt refund_of business_day prices_include_tax",
                "discount net tax total rounding"),
        partsIn("sale_lines",
                "sale_id position refunded_position name kind balance_kind holder_id tax_shares adjustment_shares",
                "qty discount basket_discount amount"),
        partsIn("sale_taxes", "sale_id position tax_id name", "rate base amount"),
        partsIn("payments", "id sale_id position method kind reverses_id holder_id points", "amount")};
    return {.column = "id",
            .target = "returns_elsewhere",
            .query = QString(R"(
        SELECT json_build_object('store_id', refund.sold_at_store_id, 'sale_id', refund.refund_of, 'refund_id', refund.id,
                                 'at_store_id', refund.store_id, 'returned_at', %1, 'rows', json_strip_nulls(json_build_object(%2)))
        FROM sales refund WHERE tenant_id = $1 AND id = ANY($2::uuid[]) AND refund_of IS NOT NULL
          AND sold_at_store_id <> store_id AND NOT EXISTS (SELECT FROM returns_elsewhere WHERE tenant_id = $1
                                                           AND sale_id = refund.refund_of AND refund_id = refund.id))")
                         .arg(instantText("(refund.sold_at AT TIME ZONE 'UTC')"), parts.join(u',')),
            .looksAt = [](const TextRow &sale) { return sale.has(u"sold_at_store_id"); }};
}

Watch invoicedTwiceWatch()
{
    return {"id", flagsTable.toString(),
            QString(R"(
        SELECT json_build_object('store_id', fresh.at_store_id, 'kind', '%1', 'subject_id', fresh.id, 'details',
                                 json_build_object('number', fresh.number, 'receipt', fresh.receipt,
                                                   'other_number', other.number, 'other_receipt', other.receipt))
        FROM invoices fresh, LATERAL (SELECT number, receipt FROM invoices WHERE tenant_id = $1
                 AND (sale_id = fresh.sale_id OR (series = fresh.series AND serial = fresh.serial))
                 AND (change_id, id) < (fresh.change_id, fresh.id) ORDER BY change_id LIMIT 1) other
        WHERE fresh.tenant_id = $1 AND fresh.id = ANY($2::uuid[]))")
                .arg(invoicedTwiceFlag)};
}

Watch chargeInTwoSalesWatch()
{
    return {"terminal_key", flagsTable.toString(),
            QString(R"(
        SELECT json_build_object('store_id', store_id, 'kind', '%1', 'subject_id', ids[1], 'details',
                                 json_build_object('receipts', receipts, 'amount', amount))
        FROM (SELECT paid.store_id, array_agg(sale.id ORDER BY sale.change_id DESC) AS ids,
                     json_agg(sale.receipt ORDER BY sale.change_id) AS receipts, max(abs(paid.tendered))::text AS amount
              FROM payments paid JOIN sales sale ON sale.tenant_id = $1 AND sale.id = paid.sale_id
              WHERE paid.tenant_id = $1 AND paid.terminal_key = ANY($2::text[])
              GROUP BY paid.store_id, paid.terminal_key HAVING count(*) > 1) twice
        WHERE NOT EXISTS (SELECT FROM sync_flags WHERE tenant_id = $1 AND subject_id = ids[1] AND kind = '%1'))")
                .arg(chargeInTwoSalesFlag)};
}

// A level's id is "<product>/<store>". Looking each up by it keeps these two quick whatever the statistics say.

Watch negativeStockWatch()
{
    return {"product_id",
            flagsTable.toString(),
            QString(R"(
        SELECT json_build_object('store_id', level.store_id, 'kind', '%1', 'subject_id', product.id, 'details',
                                 json_build_object('name', product.name, 'qty', level.qty::text, 'reason',
                                     (SELECT reason FROM (SELECT * FROM stock_movements WHERE tenant_id = $1
                                          AND product_id = product.id OFFSET 0) moved
                                      WHERE store_id = level.store_id AND qty_delta < 0 ORDER BY change_id DESC LIMIT 1)))
        FROM unnest($2::uuid[]) wanted (id),
             LATERAL (SELECT store_id, qty FROM stock_level WHERE tenant_id = $1 AND id > wanted.id || '/'
                      AND id < wanted.id || '0' AND qty < 0 OFFSET 0) level,
             LATERAL (SELECT * FROM products WHERE tenant_id = $1 AND id = wanted.id AND level.qty < 0 OFFSET 0) product
        WHERE product.tracks_stock AND product.deleted_at IS NULL
          AND NOT EXISTS (SELECT FROM sync_flags WHERE tenant_id = $1 AND subject_id = product.id AND kind = '%1'
                          AND store_id = level.store_id
                          AND (dismissed IS NULL OR created_at > $3::timestamptz - interval '7 days') OFFSET 0)
          AND NOT EXISTS (SELECT FROM stock_movements brought WHERE tenant_id = $1 AND product_id = product.id
                          AND counted < 0 AND store_id = level.store_id AND reason = 'import'
                          AND NOT EXISTS (SELECT FROM stock_movements WHERE tenant_id = $1 AND product_id = product.id
                                          AND effective_at >= brought.effective_at AND store_id = level.store_id
                                          AND qty_delta < 0 AND reason NOT IN ('import', 'late') OFFSET 0) OFFSET 0))")
                .arg(negativeStockFlag),
            {},
            true,
            true};
}

Watch mergedStockWatch(const QString &watched, const QString &productColumn)
{
    return {.column = watched,
            .target = "stock_movements",
            .query = QString(R"(
        SELECT json_build_object('store_id', level.store_id, 'product_id', side.id, 'reason', 'merge',
                                 'qty_delta', (side.sign * level.qty)::text,
                                 'moved_at', %2, 'effective_at', %3)
        FROM products product,
             LATERAL (SELECT * FROM stock_level WHERE tenant_id = $1 AND id > product.id || '/'
                      AND id < product.id || '0' OFFSET 0) level,
             LATERAL (VALUES (product.id, -1), (product.merged_into, 1)) side (id, sign)
        WHERE product.tenant_id = $1 AND product.%1 = ANY($2::uuid[]) AND product.merged_into IS NOT NULL
          AND product.deleted_at IS NOT NULL AND level.qty <> 0)")
                         .arg(productColumn, instantText("$3::timestamptz"), instantText(mergeMoment)),
            .isFrequent = true,
            .onlyIf = "EXISTS (SELECT FROM products WHERE tenant_id = $1 AND merged_into IS NOT NULL)"};
}

/// The bound on `counted` is there to leave the planner only the index of counts.
Watch countWatch()
{
    const QString ofProduct = "SELECT * FROM stock_movements WHERE tenant_id = $1 AND product_id = fresh.product_id";
    const QString counts = "SELECT * FROM (" + ofProduct
                           + " AND counted BETWEEN -1e30 AND 1e30 OFFSET 0) each_count"
                             " WHERE store_id = fresh.store_id AND effective_at IS NOT NULL";
    return {.column = "id",
            .target = "stock_movements",
            .query = QString(R"(
        SELECT json_build_object('store_id', fresh.store_id, 'product_id', fresh.product_id, 'reason', 'late',
                                 'qty_delta', owed::text, 'moved_at', %1)
        FROM (SELECT product_id, store_id, array_agg(movement.id) AS ids, array_agg(movement) AS movements
              FROM unnest($2::uuid[]) wanted (id),
                   LATERAL (SELECT id, product_id, store_id, qty_delta, counted, effective_at, received_at, change_id,
                                   seen_from, seen_until
                            FROM stock_movements WHERE tenant_id = $1 AND id = wanted.id OFFSET 0) movement
              WHERE effective_at IS NOT NULL GROUP BY 1, 2) fresh,
             LATERAL (SELECT * FROM (%3 ORDER BY change_id DESC OFFSET 0) counting
                      WHERE NOT EXISTS (SELECT FROM (%3) moved WHERE moved.change_id < counting.change_id AND %4 OFFSET 0)
                      LIMIT 1) counting,
             LATERAL (SELECT CASE WHEN counting.id = ANY(fresh.ids)
                 THEN counting.counted
                      - (SELECT qty FROM stock_level
                         WHERE tenant_id = $1 AND id = fresh.product_id || '/' || fresh.store_id)
                      + (SELECT coalesce(sum(qty_delta), 0)
                         FROM ((%2 AND effective_at >= least(counting.effective_at, counting.received_at) OFFSET 0)
                               UNION ALL
                               SELECT * FROM (%2 AND seen_until >= counting.effective_at OFFSET 0) misdated
                               WHERE effective_at < least(counting.effective_at, counting.received_at)) moved
                         WHERE moved.store_id = fresh.store_id AND moved.counted IS NULL AND %4)
                 ELSE (SELECT -coalesce(sum(qty_delta), 0)
                       FROM unnest(fresh.movements) moved (id uuid, product_id uuid, store_id uuid, qty_delta numeric,
                           counted numeric, effective_at timestamptz, received_at timestamptz, change_id bigint,
                           seen_from timestamptz, seen_until timestamptz)
                       WHERE moved.counted IS NOT NULL OR NOT %4) END AS owed OFFSET 0) due
        WHERE owed <> 0)")
                         .arg(instantText("$3::timestamptz"), ofProduct, counts, movedAfterCounting),
            .timeColumn = "effective_at",
            .isFrequent = true,
            .onlyIf = "EXISTS (SELECT FROM stock_movements WHERE tenant_id = $1 AND counted IS NOT NULL"
                      " AND effective_at >= least($3::timestamptz, $4::timestamptz))"};
}

Watch doubleArrivalWatch()
{
    return {"id", "stock_movements",
            QString(R"(
        SELECT json_build_object('store_id', arrival.at_store_id, 'product_id', line ->> 'product_id',
                                 'reason', 'taken_in_twice', 'qty_delta', (-(line ->> 'qty')::numeric)::text,
                                 'moved_at', %1, 'effective_at', %2)
        FROM transfer_arrivals arrival, json_array_elements(arrival.lines) line
        WHERE arrival.tenant_id = $1 AND arrival.id = ANY($2::uuid[])
          AND EXISTS (SELECT FROM transfer_arrivals WHERE tenant_id = $1 AND transfer_id = arrival.transfer_id
                      AND change_id < arrival.change_id))")
                .arg(instantText("$3::timestamptz"), instantText("arrival.effective_at"))};
}

bool isCorrection(const Row &movement)
{
    return QStringList{"merge", "late", "taken_in_twice"}.contains(movement.value(u"reason").toString());
}

} // namespace evertill
