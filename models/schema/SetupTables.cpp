#include "models/retail/Tender.h"
#include "models/schema/ShopTables.h"

namespace evertill {

namespace {

/// Each name that either till added is in, and each that either removed is out.
std::optional<QJsonValue> mergeTenders(const FieldClash &clash)
{
    if (clash.column.name != u"tenders")
        return std::nullopt;
    const QStringList base = clash.base.toVariant().toStringList();
    const QStringList server = clash.server.toVariant().toStringList();
    const QStringList device = clash.device.toVariant().toStringList();
    QStringList names;
    for (const QString &name : server + device) {
        if (!names.contains(name, Qt::CaseInsensitive)
            && (!base.contains(name) || (server.contains(name) && device.contains(name))))
            names << name;
    }
    return names.size() <= mostNamedTenders ? std::optional<QJsonValue>(QJsonArray::fromStringList(names))
                                            : std::nullopt;
}

} // namespace

std::vector<Table> setupTables()
{
    return {
        // One row.
        {.name = "shops",
         .columns = {Column{"name"}.required(),
                     Column{"currency"}.required(),
                     Column{"currency_digits", Type::Integer}.required(),
                     Column{"locale"}.required(),
                     Column{"timezone"}.required(),
                     Column{"prices_include_tax", Type::Boolean}.required(),
                     Column{"tax_rounding"}.required(),
                     amountColumn("cash_rounding"),
                     // For products whose own tax_ids is null.
                     Column{"default_tax_ids", Type::Json}.required(),
                     {"hide_decimals", Type::Boolean},
                     {"scale_labels"},
                     // The names of the ways to pay beside cash and card.
                     {"tenders", Type::Json},
                     {"tips", Type::Boolean},
                     // For one sale. Null gives no cashback.
                     decimal("cashback_limit", amountScale),
                     // A product's own `deposit` bears that product's taxes.
                     {"deposits_taxed", Type::Boolean},
                     {"gift_receipts", Type::Boolean},
                     // See BalanceSettings.
                     {"gift_cards", Type::Boolean},
                     {"gift_card_months", Type::Integer},
                     {"accounts", Type::Boolean},
                     decimal("offline_spend_limit", amountScale),
                     decimal("points_per_unit", Quantity::scale),
                     decimal("point_value", UnitPrice::scale),
                     // What those two were before their last change. An offline till may still go by them.
                     decimal("former_points_per_unit", Quantity::scale).mergedBy(MergePolicy::Latest),
                     decimal("former_point_value", UnitPrice::scale).mergedBy(MergePolicy::Latest),
                     Column{"logo", Type::File}.mergedBy(MergePolicy::Latest),
                     {"tax_number"},
                     Column{"receipt_footer"}.mergedBy(MergePolicy::Latest),
                     // See ShopProfile.
                     {"idle_lock_minutes", Type::Integer},
                     {"pin_offline_hours", Type::Integer},
                     {"long_offline_hours", Type::Integer},
                     // Those in force. Null for Permissions' own defaults.
                     reference("permission_set_id", "permission_sets").mergedBy(MergePolicy::Latest)},
         .resolver = mergeTenders,
         .writer = Role::Owner,
         .rebuilding = {.entryKind = "setup", .isEssential = true}},
        // A null timezone is the shop's. `day_ends_at` and `day_starts_at` are times of day, as in "23:55".
        {.name = "stores",
         .columns = {Column{"code"}.required(),
                     {"name"},
                     {"timezone"},
                     {"address"},
                     {"postcode"},
                     {"city"},
                     // As "DE".
                     {"country"},
                     {"phone"},
                     Column{"day_ends_at"}.mergedBy(MergePolicy::Latest),
                     Column{"day_starts_at"}.mergedBy(MergePolicy::Latest),
                     Column{"share_in_store", Type::Boolean}.mergedBy(MergePolicy::Latest)},
         .writer = Role::Owner},
        {.name = "device_settings", .scope = Scope::Device, .columns = {Column{"value"}.required()}},
        // Until the window has shown it. The id is where the damaged file went.
        {.name = "rebuild_news", .scope = Scope::Device, .columns = {Column{"news", Type::LongText}.required()}},
    };
}

} // namespace evertill
