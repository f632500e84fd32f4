#include "models/shop/common/ColumnLabels.h"

#include "models/schema/ProductFields.h"
#include "sync/protocol/Schema.h"

#include <QObject>

namespace evertill {

QString columnLabel(const QString &field)
{
    if (const PlainField *plain = plainProductField(field))
        return plain->label();
    const QHash<QString, QString> labels{
        {"name", QObject::tr("Name")},
        {"price", QObject::tr("Price")},
        {"cost", QObject::tr("Cost")},
        {"sku", QObject::tr("SKU")},
        {"code", QObject::tr("Barcode")},
        {"description", QObject::tr("Description")},
        {"unit", QObject::tr("Unit")},
        {"category_id", QObject::tr("Category")},
        {"tax_ids", QObject::tr("Tax")},
        {"default_tax_ids", QObject::tr("Usual tax")},
        {"product_id", QObject::tr("Product")},
        {"merged_into", QObject::tr("Made one with")},
        {"tracks_stock", QObject::tr("Stock is counted")},
        {"supplier_id", QObject::tr("Supplier")},
        {"photo", QObject::tr("Photo")},
        {"favourite", QObject::tr("Favourite")},
        {"family", QObject::tr("Variant of")},
        {"variant", QObject::tr("Variant")},
        {"position", QObject::tr("Place")},
        {"rate", QObject::tr("Rate")},
        {"timezone", QObject::tr("Time zone")},
        {"locale", QObject::tr("Amounts and dates")},
        {"hide_decimals", QObject::tr("Hide decimals")},
        {"postcode", QObject::tr("Postcode")},
        {"city", QObject::tr("Town or city")},
        {"country", QObject::tr("Country")},
        {"prices_include_tax", QObject::tr("Prices include tax")},
        {"tax_rounding", QObject::tr("Tax rounding")},
        {"cash_rounding", QObject::tr("Cash rounding")},
        {"company", QObject::tr("Company")},
        {"email", QObject::tr("Email")},
        {"phone", QObject::tr("Phone")},
        {"note", QObject::tr("Note")},
        {"address", QObject::tr("Address")},
        {"tax_number", QObject::tr("Tax number")},
        {"receipt_footer", QObject::tr("Last line of a receipt")},
        {"permission_set_id", QObject::tr("Permissions")},
        {"tenders", QObject::tr("Ways to pay")},
        {"scale_labels", QObject::tr("Scale labels")},
        {"day_ends_at", QObject::tr("End of the day")},
        {"day_starts_at", QObject::tr("Start of the business day")},
        {"tips", QObject::tr("Tips")},
        {"cashback_limit", QObject::tr("Most cashback")},
        {"deposits_taxed", QObject::tr("Deposits bear their product's tax")},
        {"gift_receipts", QObject::tr("Gift receipts")},
        {"logo", QObject::tr("Logo")},
        {"ticket", QObject::tr("Its goods go on a ticket")},
        {"modifier_set_ids", QObject::tr("Modifiers")},
        {"levy_ids", QObject::tr("Deposits and levies")},
        {"category_ids", QObject::tr("Pays only for")},
        {"required", QObject::tr("One must be chosen")},
        {"most", QObject::tr("How many can be chosen")},
        {"choices", QObject::tr("Choices")},
        {"qty", QObject::tr("Quantity")},
        {"off", QObject::tr("Takes off")},
        {"customer_group", QObject::tr("Customer group")},
        {"member_card", QObject::tr("Member's card")},
        {"credit_limit", QObject::tr("Credit limit")},
        {"gift_cards", QObject::tr("Sell gift cards")},
        {"gift_card_months", QObject::tr("Months that a gift card lasts")},
        {"accounts", QObject::tr("Keep accounts and store credit for customers")},
        {"offline_spend_limit", QObject::tr("Most that one card or customer can spend offline")},
        {"points_per_unit", QObject::tr("Points for each whole unit of money")},
        {"point_value", QObject::tr("What a point is worth")},
        {"groups", QObject::tr("Goods")},
        {"cheapest", QObject::tr("How many of the cheapest")},
        {"min_total", QObject::tr("From a total of")},
        {"times_limit", QObject::tr("Times in one sale")},
        {"starts", QObject::tr("First day")},
        {"ends", QObject::tr("Last day")},
        {"days", QObject::tr("Days of the week")},
        {"hours", QObject::tr("Hours")},
        {"store_ids", QObject::tr("Stores")},
        {"paused", QObject::tr("Paused")},
        {"level", QObject::tr("Reorder level")},
        {"target", QObject::tr("Order up to")},
        {"for_refunds", QObject::tr("For refunds")},
        {"for_voids", QObject::tr("For voids")},
        {deletedAt.toString(), QObject::tr("The record")}};
    return labels.value(field, field);
}

} // namespace evertill
