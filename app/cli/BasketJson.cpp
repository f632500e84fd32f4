#include "app/cli/BasketJson.h"

#include "app/cli/JsonInput.h"
#include "models/retail/balances/CardCode.h"
#include "models/retail/balances/SaleBalances.h"
#include "models/shop/balances/BalanceWords.h"
#include "models/shop/balances/StoredValue.h"
#include "models/shop/catalogue/Modifiers.h"
#include "models/shop/catalogue/Presets.h"
#include "models/shop/catalogue/Scanning.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/customers/Customers.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace evertill {

namespace {

ScannedItem itemOf(const QJsonObject &json, Transaction &transaction)
{
    const auto sku = textField(json, "sku");
    const auto barcode = textField(json, "barcode");
    if (sku.has_value() == barcode.has_value())
        refuse(ErrorCode::Invalid,
               QObject::tr("A line names either a \"sku\" or a \"barcode\", or is a \"misc\" item."));
    if (barcode)
        return lookUpScan(transaction, barcode->trimmed());
    return {namedProduct(transaction, *sku)};
}

QString categoryIdOf(const QJsonObject &json, Transaction &transaction)
{
    const std::optional<QString> name = textField(json, "category");
    return name ? namedCategoryId(transaction, *name) : QString();
}

BasketLine productLine(const QJsonObject &json, Transaction &transaction, std::optional<UnitPrice> price,
                       Quantity quantity)
{
    const ScannedItem item = itemOf(json, transaction);
    BasketLine line = item.line(transaction, price);
    if (item.pack && quantity.units % Quantity::one == 0) {
        line.quantity.units *= quantity.units / Quantity::one;
    } else if (quantity.units != Quantity::one) {
        if (line.labelPrice || line.quantity.units != Quantity::one)
            refuse(ErrorCode::Invalid,
                   QObject::tr("That label is for one piece, and says how much it is. Leave out \"qty\"."));
        line.quantity = quantity;
    }
    const QJsonValue names = json.value(u"modifiers");
    if (!isNull(names) && !names.isArray())
        refuse(ErrorCode::Invalid, QObject::tr("\"modifiers\" is an array of names."));
    const QList<ModifierSet> sets = modifierSetsOf(transaction, item.product.id);
    return withModifiers(line, sets, modifiersNamed(sets, names.toVariant().toStringList()));
}

BasketLine plainLine(const QJsonObject &json, Transaction &transaction)
{
    const auto typedPrice = textField(json, "price");
    std::optional<UnitPrice> price = typedPrice ? std::optional(must(parsePrice(*typedPrice))) : std::nullopt;
    const Quantity quantity = must(parseQuantity(textField(json, "qty").value_or("1")));
    const auto name = textField(json, "misc");
    const auto payout = textField(json, "payout");
    if (!name && !payout)
        return productLine(
            objectWith(json, {"sku", "barcode", "misc", "payout", "qty", "price", "discount", "note", "modifiers"}),
            transaction, price, quantity);
    for (const PayoutKind &kind : payout && !price ? payoutKinds(transaction) : QList<PayoutKind>()) {
        if (kind.name.compare(*payout, Qt::CaseInsensitive) == 0)
            price = kind.price;
    }
    if (!price || json.contains(u"sku") || json.contains(u"barcode"))
        refuse(ErrorCode::Invalid,
               name ? QObject::tr("A \"misc\" item needs a \"price\", and has no \"sku\" or \"barcode\".")
                    : QObject::tr("A \"payout\" needs a \"price\", and has no \"sku\" or \"barcode\"."));
    objectWith(json, name ? QStringList{"misc", "qty", "price", "discount", "note", "category", "code"}
                          : QStringList{"payout", "qty", "price", "note"});
    BasketLine line =
        name ? Catalogue(transaction).miscellaneousLine(*name, *price, std::nullopt, categoryIdOf(json, transaction))
             : payoutLine(*payout, *price);
    line.sku = typedText(textField(json, "code").value_or(QString()), QObject::tr("The code"));
    line.quantity = quantity;
    return line;
}

/// An amount, a percentage, or the name of a saved one.
Discount discountOf(const QJsonObject &json, Transaction &transaction, const Currency &currency)
{
    const QString text = textField(json, "discount").value_or("0");
    const Result<Discount> typed = Discount::parse(text, currency);
    for (const Discount &saved : typed ? QList<Discount>() : savedDiscounts(transaction, currency)) {
        if (saved.name.compare(text.trimmed(), Qt::CaseInsensitive) == 0)
            return saved;
    }
    return must(typed);
}

QString noteOf(const QJsonObject &json)
{
    return typedText(textField(json, "note").value_or(QString()), QObject::tr("The note"));
}

BasketLine cardLine(const QJsonObject &json, Transaction &transaction, const Currency &currency)
{
    const QString code = textField(json, "gift_card").value_or(QString());
    const auto price = textField(json, "price");
    if (code.trimmed().isEmpty() || !price
        || must(parseQuantity(textField(json, "qty").value_or("1"))).units != Quantity::one)
        refuse(ErrorCode::Invalid,
               QObject::tr("A \"gift_card\" is one card's code, or \"new\", and needs a \"price\"."));
    BasketLine line = giftCardLine(namedReceivingCard(transaction, code), must(currency.parse(*price)), currency);
    line.note = noteOf(json);
    return line;
}

BasketLine lineOf(const QJsonValue &value, Transaction &transaction, const Currency &currency)
{
    if (value.toObject().contains(u"gift_card"))
        return cardLine(objectWith(value, {"gift_card", "price", "qty", "note"}), transaction, currency);
    const QJsonObject json = objectWith(value, {"sku", "barcode", "misc", "payout", "gift_card", "qty", "price",
                                                "discount", "note", "modifiers", "category", "code"});
    BasketLine line = plainLine(json, transaction);
    line.note = noteOf(json);
    line.discount = discountOf(json, transaction, currency);
    return line;
}

/// Nothing for a payment of another kind. A tender that the shop has named keeps its name.
std::optional<Tender> balanceTenderOf(const QJsonObject &json, Transaction &transaction, const QString &customerId)
{
    const QString method = textField(json, "method").value_or(QString());
    const PaymentKind kind = parsePaymentKind(textField(json, "kind").value_or(method));
    if (!isBalance(kind))
        return std::nullopt;
    const ShopProfile shop = ShopProfile::read(transaction);
    if (!json.contains(u"kind") && shop.rules.namedTenders.contains(method, Qt::CaseInsensitive))
        return std::nullopt;
    const bool isCard = kind == PaymentKind::GiftCard;
    objectWith(json,
               isCard ? QStringList{"method", "kind", "amount", "code"} : QStringList{"method", "kind", "amount"});
    if (isCard && !json.contains(u"code"))
        refuse(ErrorCode::Invalid, QObject::tr("A payment by gift card needs the card's \"code\"."));
    Tender tender = tenderFrom(isCard ? cardWithCode(textField(json, "code").value_or(QString()), shop.id)
                                      : BalanceRef{kind, customerId});
    if (const auto amount = textField(json, "amount"))
        tender.amount = must(shop.rules.currency.parse(*amount));
    return tender;
}

Tender tenderOf(const QJsonValue &value, const Currency &currency)
{
    const QJsonObject json = objectWith(value, {"method", "kind", "amount", "reference", "tip", "cashback"});
    const auto amount = textField(json, "amount");
    Tender tender{.method = textField(json, "method").value_or(textField(json, "kind").value_or(QString())),
                  .amount = amount ? std::optional(must(currency.parse(*amount))) : std::nullopt,
                  .reference = textField(json, "reference").value_or(QString()),
                  .tip = must(currency.parse(textField(json, "tip").value_or("0"))),
                  .cashback = must(currency.parse(textField(json, "cashback").value_or("0")))};
    if (textField(json, "kind") == paymentKindName(PaymentKind::Terminal))
        std::tie(tender.method, tender.kind) = std::tuple(cardMethod.toString(), PaymentKind::Terminal);
    return tender;
}

} // namespace

TenderedBasket readBasketJson(const QByteArray &text, Transaction &transaction, const Currency &currency)
{
    QJsonParseError syntax;
    const QJsonDocument document = QJsonDocument::fromJson(text, &syntax);
    if (!document.isObject())
        refuse(ErrorCode::Invalid,
               QObject::tr("A basket is one JSON object on one line (%1).")
                   .arg(document.isArray() ? QObject::tr("this is an array") : syntax.errorString()));
    const QJsonObject json =
        objectWith(document.object(), {"lines", "discount", "payments", "note", "customer", "age_checked", "codes"});
    const QJsonValue payments = json.value(u"payments");
    if (!json.value(u"lines").isArray() || (!isNull(payments) && !payments.isArray()))
        refuse(ErrorCode::Invalid,
               QObject::tr("A basket needs an array of \"lines\", and may have one of \"payments\"."));

    TenderedBasket read{{.saleId = transaction.environment.newId(),
                         .discount = discountOf(json, transaction, currency),
                         .note = noteOf(json),
                         .customerId = textField(json, "customer").value_or(QString()),
                         .codes = textsField(json, "codes")}};
    if (!read.basket.customerId.isEmpty() && !findCustomer(transaction, read.basket.customerId))
        refuse(ErrorCode::NotFound, QObject::tr("No customer has the id \"%1\".").arg(read.basket.customerId.left(60)));

    for (const auto &item : json.value(u"lines").toArray()) {
        const auto line = attempt([&] { return lineOf(item, transaction, currency); });
        if (!line)
            refuse(line.error().code,
                   QObject::tr("Item %1: %2").arg(read.basket.lines.size() + 1).arg(line.error().message));
        read.basket.lines << *line;
        // Pricing refuses it, so the rest need not be looked up.
        if (read.basket.lines.size() > mostBasketLines)
            break;
    }
    const QJsonValue ageChecked = json.value(u"age_checked");
    if (!isNull(ageChecked) && !ageChecked.isBool())
        refuse(ErrorCode::Invalid, QObject::tr("\"age_checked\" is true or false, without quotes."));
    read.basket.checkedAge = ageChecked.toBool() ? read.basket.minAge() : 0;
    read.isRefusedForAge = !ageChecked.toBool(true) && read.basket.needsAgeCheck();
    for (const auto &item : payments.toArray()) {
        const std::optional<Tender> fromBalance = balanceTenderOf(item.toObject(), transaction, read.basket.customerId);
        read.tenders << (fromBalance ? *fromBalance : tenderOf(item, currency));
    }
    return read;
}

Product namedProduct(Transaction &transaction, const QString &sku)
{
    const std::optional<Product> product = Catalogue(transaction).bySku(sku.trimmed());
    if (!product)
        refuse(ErrorCode::NotFound, QObject::tr("No product has the SKU \"%1\".").arg(sku.left(80)));
    return *product;
}

QString namedCategoryId(Transaction &transaction, const QString &name)
{
    for (const Category &category : Catalogue(transaction).categories()) {
        if (category.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0)
            return category.id;
    }
    refuse(ErrorCode::NotFound, QObject::tr("No category is called \"%1\".").arg(name.left(80)));
}

ReceivingCard namedReceivingCard(Transaction &transaction, const QString &code)
{
    if (code.trimmed().isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("Give a gift card's code, or \"new\"."));
    return receivingCard(transaction, code == u"new" ? QString() : code);
}

QJsonObject saleToJson(const Sale &sale, const Currency &currency)
{
    QJsonArray lines;
    for (const SaleLine &line : sale.lines) {
        lines.append(QJsonObject{{"sku", line.sku},
                                 {"name", line.name},
                                 {"kind", rulesOf(line.kind).name},
                                 {"qty", line.quantity.toString()},
                                 {"price", line.unitPrice.toString(currency.digits)},
                                 {"amount", currency.toString(line.amount)},
                                 {"note", textOrNull(line.note)},
                                 {"weight_source", textOrNull(weightSourceName(line.weightSource))},
                                 {"goes_with", line.parentPosition > 0 ? line.parentPosition : QJsonValue()}});
    }
    QJsonArray taxes;
    for (const TaxTotal &total : sale.taxes)
        taxes.append(QJsonObject{{"name", total.tax.name},
                                 {"rate", total.tax.rate.toString()},
                                 {"amount", currency.toString(total.amount)}});
    QJsonArray payments;
    for (const Payment &payment : sale.payments)
        payments.append(
            QJsonObject{{"id", payment.id},
                        {"method", payment.method},
                        {"kind", paymentKindName(payment.kind)},
                        {"reverses", textOrNull(payment.reversesId)},
                        {"amount", currency.toString(payment.amount)},
                        {"reference", textOrNull(payment.reference)},
                        {"tip", currency.toString(payment.tip)},
                        {"cashback", currency.toString(payment.cashback)},
                        {"by_hand", payment.isByHand},
                        {"terminal", payment.terminal.isSet() ? payment.terminal.toJson(currency) : QJsonValue()}});
    QJsonArray promotions;
    for (const Adjustment &each : sale.adjustments) {
        if (each.source == Adjustment::Source::Promotion && each.amount != Money())
            promotions.append(
                QJsonObject{{"id", each.ruleId}, {"name", each.name}, {"amount", currency.toString(each.amount)}});
    }
    QJsonArray changes;
    for (const TenderChange &change : sale.tenderChanges)
        changes.append(QJsonObject{{"payment", change.paymentId},
                                   {"method", change.method},
                                   {"kind", paymentKindName(change.kind)},
                                   {"amount", currency.toString(change.amount)},
                                   {"reference", textOrNull(change.reference)},
                                   {"by", change.by},
                                   {"reason", change.reason}});
    QJsonArray balances;
    for (const BalanceEntry &entry : sale.balanceEntries)
        balances.append(
            QJsonObject{{"kind", paymentKindName(entry.balance.kind)},
                        {"last_four", textOrNull(entry.balance.label)},
                        {"reason", entry.reason},
                        {"amount", plainFigure(entry.balance.kind, entry.amount, currency)},
                        {"balance", plainFigure(entry.balance.kind, entry.after.value_or(BalanceFigure()), currency)},
                        {"unchecked", entry.isUnchecked}});
    return {{"id", sale.id},
            {"receipt", sale.receipt},
            {"refund_of", textOrNull(sale.refundOf)},
            {"is_refund", sale.isRefund()},
            {"exchange_for", textOrNull(sale.exchangeFor)},
            {"customer", textOrNull(sale.customerId)},
            {"note", textOrNull(sale.note)},
            {"staff", sale.cashier},
            {"approved_by", textOrNull(sale.approver)},
            {"business_day", sale.businessDay},
            {"sold_at", formatInstant(sale.soldAt)},
            {"net", currency.toString(sale.net)},
            {"tax", currency.toString(sale.tax)},
            {"total", currency.toString(sale.total)},
            {"rounding", currency.toString(sale.rounding)},
            {"change", currency.toString(sale.change)},
            {"lines", lines},
            {"adjustments", adjustmentsToJson(sale.adjustments, currency).toArray()},
            {"promotions", promotions},
            {"taxes", taxes},
            {"payments", payments},
            {"balances", balances},
            {"points_earned", sale.pointsEarned},
            {"tender_changes", changes},
            {"reason", textOrNull(sale.reason)},
            {"checked_age", sale.checkedAge > 0 ? sale.checkedAge : QJsonValue()},
            {"created_offline", sale.createdOffline},
            {"offline_duration_ms", qint64(sale.offlineDuration.count())}};
}

} // namespace evertill
