#include "tests/simulator/Ledger.h"

namespace evertill {

void Ledger::forgiveEditsOf(const SimTill *till, int step)
{
    const auto forgive = [&](Edit &edit) {
        edit.mayBeLost = edit.mayBeLost || (edit.till == till && edit.step >= step);
    };
    std::ranges::for_each(m_edits, forgive);
    std::ranges::for_each(m_customers, forgive);
    std::ranges::for_each(m_rulings, forgive, &Ruling::rejected);
}

void Ledger::forgiveLostHistory()
{
    const auto forgive = [&](Edit &edit) {
        for (auto lost = m_lostHistory.cbegin(); lost != m_lostHistory.cend(); ++lost)
            edit.mayBeLost = edit.mayBeLost || (hasMade(lost.key(), edit) && edit.step <= *lost);
    };
    std::ranges::for_each(m_edits, forgive);
    std::ranges::for_each(m_customers, forgive);
    std::ranges::for_each(m_rulings, forgive, &Ruling::rejected);
}

bool Ledger::noteCustomer(const Edit &added)
{
    m_customers << added;
    return std::ranges::count(m_customers, added.productId, &Edit::productId) > 1;
}

QStringList Ledger::forgiveSalesBut(const QSet<QString> &held)
{
    QStringList gone;
    for (const QString &id : m_sales.keys()) {
        if (!held.contains(id) && !m_forgiven.contains(id)) {
            gone << id;
            m_forgiven << id;
        }
    }
    return gone;
}

QStringList Ledger::audit(SimServer &server) const
{
    QStringList faults = auditSales(server) + auditRulings(server) + auditCustomers(server);
    const PgRows stock = server.query(
        "SELECT product_id, qty, moved FROM stock_level FULL JOIN (SELECT product_id, store_id, sum(qty_delta) AS moved"
        " FROM stock_movements GROUP BY 1, 2) movements USING (product_id, store_id) WHERE qty IS DISTINCT FROM moved");
    for (int row = 0; row < stock.size(); ++row)
        faults << QString("The stock of %1 is %2, and its movements come to %3.")
                      .arg(stock.text(row, 0), stock.text(row, 1), stock.text(row, 2));
    for (const Edit &edit : m_edits) {
        if (!edit.mayBeLost && !isAccountedFor(server, edit))
            faults << QString("The edit of step %1 has vanished: %2 %3 %4.")
                          .arg(edit.step)
                          .arg(edit.productId, edit.field, edit.value);
    }
    return faults;
}

QStringList Ledger::auditSales(SimServer &server) const
{
    const PgRows stored = server.query(
        "SELECT id, receipt || ' ' || trim_scale(total * 100) || (SELECT string_agg(' ' || coalesce(product_id::text, '') || ' ' || trim_scale(qty) || ' '"
        "   || trim_scale(amount * 100), '' ORDER BY position) FROM sale_lines WHERE sale_id = sales.id),"
        " total + rounding = (SELECT sum(amount) FROM payments WHERE sale_id = sales.id),"
        " (SELECT sum(qty) FROM sale_lines WHERE sale_id = sales.id AND product_id IS NOT NULL)"
        "   IS NOT DISTINCT FROM (SELECT -sum(qty_delta) FROM stock_movements WHERE sale_id = sales.id) FROM sales");
    QStringList faults;
    QMap<QString, QString> missing = m_sales;
    for (int row = 0; row < stored.size(); ++row) {
        const QString id = stored.text(row, 0);
        if (const QString rung = missing.take(id); rung != stored.text(row, 1))
            faults
                << QString("Sale %1 was rung as \"%2\", and is stored as \"%3\".").arg(id, rung, stored.text(row, 1));
        else if (!stored.flag(row, 2) || (!stored.flag(row, 3) && !m_withoutMovements.contains(id)))
            faults << QString("The payments or the movements of sale %1 do not match it.").arg(id);
    }
    for (const QString &id : missing.keys()) {
        if (!m_forgiven.contains(id))
            faults << QString("Sale %1 (%2) is not on the server.").arg(id, missing.value(id).section(u' ', 0, 0));
    }
    return faults;
}

/// A price that lost is not on sale, and nobody is asked about it again; unless another decision has chosen it.
QStringList Ledger::auditRulings(SimServer &server) const
{
    QStringList faults;
    for (const Ruling &ruling : m_rulings) {
        const Edit &rejected = ruling.rejected;
        if (!ruling.isBinding || rejected.mayBeLost || std::ranges::any_of(m_rulings, [&](const Ruling &other) {
                return other.rejected.productId == rejected.productId && other.chosen == rejected.value;
            }))
            continue;
        const PgRows found = server.query(
            "SELECT price = $2 AND deleted_at IS NULL AND NOT EXISTS (SELECT FROM sync_conflicts WHERE row_id = $1"
            "   AND resolved_at IS NULL AND fields -> 0 ->> 'name' = 'deleted_at'),"
            " EXISTS (SELECT FROM sync_conflicts, json_array_elements(fields) field WHERE row_id = $1"
            "   AND resolved_at IS NULL AND fields -> 0 ->> 'name' <> 'deleted_at' AND field ->> 'name' = 'price'"
            "   AND field ->> 'till' = $3),"
            " EXISTS (SELECT FROM sync_conflicts, json_array_elements(fields) field WHERE row_id = $1 AND resolved_at IS NULL"
            "   AND authors ->> 'resent' = 'true' AND field ->> 'name' = 'price' AND field ->> 'server' = $3)"
            " FROM products WHERE id = $1",
            {rejected.productId, rejected.value, rejected.value});
        // After a restore, the chosen price may come back only within a later edit, which a manager is asked about.
        if (!found.isEmpty() && ((found.flag(0, 0) && !found.flag(0, 2)) || found.flag(0, 1)))
            faults << QString("The price %1 of %2 lost at step %3, and is %4 again.")
                          .arg(rejected.value, rejected.productId, QString::number(rejected.step),
                               found.flag(0, 0) ? "on sale" : "in review");
    }
    return faults;
}

QStringList Ledger::auditCustomers(SimServer &server) const
{
    QStringList faults;
    for (const Edit &added : m_customers) {
        const int count = server.query("SELECT FROM customers WHERE name = $1", {added.value}).size();
        const bool isParked =
            !server.query("SELECT FROM sync_parked WHERE strpos(entry, $1) > 0", {added.value}).isEmpty();
        // Damage has made its till queue it in a second entry, and each entry gives it another new id.
        const bool mayBeDoubled = m_lostHistory.contains(added.till)
                                  && std::ranges::count(m_customers, added.productId, &Edit::productId) > 1;
        if (count > (mayBeDoubled ? 2 : 1) || (count == 0 && !added.mayBeLost && !isParked))
            faults << QString("The server has %1 %2 times.").arg(added.value).arg(count);
    }
    return faults;
}

bool Ledger::hasMade(const SimTill *till, const Edit &edit) const
{
    const auto [original, step] = m_origins.value(till);
    return till == edit.till || (original && edit.step <= step && hasMade(original, edit));
}

bool Ledger::isAccountedFor(SimServer &server, const Edit &edit) const
{
    const PgRows found = server.query(
        "SELECT product.id IS NOT NULL, deleted_at IS NOT NULL, trim_scale(price)::text, trim_scale(reorder_level)::text, description,"
        " (SELECT string_agg(field ->> 'name' || '= ' || coalesce(field ->> 'till', '') || ' ', '') FROM sync_conflicts,"
        "  json_array_elements(fields) field WHERE row_id = $1 AND resolved_at IS NULL),"
        " EXISTS (SELECT FROM sync_parked WHERE strpos(entry, $1::text) > 0 AND strpos(entry, $2) > 0),"
        " to_json(product) ->> 'x_origin'"
        " FROM (SELECT) one LEFT JOIN products product ON product.id = $1",
        {edit.productId, edit.value});
    const auto byAnother = [&](const QString &field, const std::optional<QString> &value) {
        return std::ranges::any_of(m_edits, [&](const Edit &other) {
            return other.productId == edit.productId && other.field == field
                   && value.value_or(other.value) == other.value;
        });
    };
    const QString inReview = found.text(0, 5);
    if (found.flag(0, 6))
        return true;
    // It has been purged, or was made on a till that was lost with it.
    if (!found.flag(0, 0))
        return byAnother("deleted", {}) || std::ranges::any_of(m_edits, [&](const Edit &other) {
                   return other.productId == edit.productId && other.field == u"made" && other.mayBeLost;
               });
    if (edit.field == u"made" || edit.field == u"left deleted")
        return true;
    if (edit.field == u"deleted")
        return found.flag(0, 1) || inReview.contains("deleted_at=") || m_decided.contains(edit.productId);

    // A till's later word on a field, or on the whole product, takes the place of its earlier one in a conflict.
    if (std::ranges::any_of(m_edits, [&](const Edit &later) {
            return later.productId == edit.productId && hasMade(later.till, edit) && later.step > edit.step
                   && (later.field.endsWith(u"deleted") || (later.field == edit.field && edit.field != u"description"));
        }))
        return true;

    const QString held = found.text(0, edit.field == u"price"           ? 2
                                       : edit.field == u"reorder_level" ? 3
                                       : edit.field == u"x_origin"      ? 7
                                                                        : 4);
    // While a restore has taken its column away, the later of two values stands.
    const bool laterStands = edit.field == u"reorder_level" || edit.field == u"x_origin";
    return held.split(u' ').contains(edit.value) || m_seen.contains(edit.value)
           || inReview.contains(u' ' + edit.value + u' ') || (laterStands && byAnother(edit.field, held));
}

} // namespace evertill
