#include "models/schema/EntryPermission.h"

#include "models/retail/Permissions.h"
#include "sync/protocol/Entry.h"

namespace evertill {

namespace {

/// As much of it as demandsOf() looks at.
Sale saleAmong(const std::vector<TextRow> &facts, const TextRow &head, const Currency &currency)
{
    const auto money = [&](const TextRow &row, QStringView column) { return currency.fromScaled(row.units(column)); };
    const auto json = [](const TextRow &row, QStringView column) { return fromJsonText(row.string(column).toUtf8()); };
    Sale sale{{.refundOf = head.string(u"refund_of"),
               .withoutReceipt = head.has(u"without_receipt"),
               .discount = money(head, u"discount"),
               .total = money(head, u"total"),
               .soldAtStoreId = head.string(u"sold_at_store_id")}};
    if (head.has(u"adjustments"))
        sale.adjustments = adjustmentsFromJson(json(head, u"adjustments").toArray(), currency);
    for (const TextRow &row : facts) {
        if (row.table().name != u"sale_lines" || row.text(u"sale_id") != head.text(u"id"))
            continue;
        SaleLine &line = sale.lines.emplaceBack();
        line.kind = parseLineKind(row.string(u"kind"));
        line.discount = money(row, u"discount");
        line.basketDiscount = money(row, u"basket_discount");
        line.amount = money(row, u"amount");
        line.isPartOfPiece = row.has(u"part_of_piece");
        line.isDiscountable = !row.has(u"never_discounted");
        if (row.has(u"list_price")) {
            line.quantity = {row.units(u"qty")};
            line.listPrice = {row.units(u"list_price")};
        }
        if (row.has(u"adjustment_shares"))
            line.adjustmentShares = sharesFromJson(json(row, u"adjustment_shares").toObject(), currency);
    }
    return sale;
}

} // namespace

bool permitsFacts(const std::vector<TextRow> &facts, const Row &permissionSet, Role maker, Role approver)
{
    const Permissions permissions =
        permissionSet.isEmpty() ? Permissions() : Permissions::fromJson(permissionSet.value(u"rules").toObject());
    const Currency currency = permissions.currency();
    return std::ranges::all_of(facts, [&](const TextRow &fact) {
        const QString &table = fact.table().name;
        const auto amount = [&] { return currency.fromScaled(fact.units(u"amount")); };
        const QList<Demand> demands = table == u"sales" ? demandsOf(saleAmong(facts, fact, currency), currency)
                                      : table == u"cash_movements" ? demandsOfCash(amount())
                                      : table == u"audit_events"   ? demandsOfEvent(fact.string(u"kind"), amount())
                                                                   : QList<Demand>();
        return !permissions.firstUnmet(demands, maker, approver);
    });
}

} // namespace evertill
