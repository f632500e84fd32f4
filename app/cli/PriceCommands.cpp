#include "app/cli/Commands.h"

#include "app/cli/PriceOptions.h"
#include "models/shop/catalogue/PriceChange.h"
#include "models/shop/pricing/OfferWords.h"
#include "models/shop/pricing/PriceHistory.h"

namespace evertill {

namespace {

QJsonObject priceToJson(Transaction &transaction, const PriceTerms &terms)
{
    const Row row = terms.toRow();
    const auto field = [&](QStringView column) { return textOrNull(row.value(column).toString()); };
    return {{"store",
             textOrNull(transaction.rows.find(u"stores", terms.storeId).value_or(Row()).value(u"code").toString())},
            {"group", field(u"customer_group")},
            {"from_qty", field(u"from_qty")},
            {"starts", field(u"starts")},
            {"ends", field(u"ends")}};
}

ExitStatus setPriceCommand(const Invocation &call, bool isKept)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const PriceTerms terms = priceTermsOf(call, till);
    const Product product = till.product(call.arguments.first());
    const auto rows = [&] {
        return must(
            till.replica().read([&](Transaction &transaction) { return priceRowsOf(transaction, product.id).size(); }));
    };
    if (!isKept && terms.isOwn(till.shop().localTime(till.replica().environment().clock.now()).date()))
        throw UsageMistake(QObject::tr("Say which price, with the options that it was set with."));
    const qsizetype before = rows();
    const QString id = must(setPrice(till.replica(), staff, product.id, terms,
                                     isKept ? std::optional(must(parsePrice(call.arguments.at(1)))) : std::nullopt));
    if (!isKept && rows() == before)
        refuse(ErrorCode::NotFound, QObject::tr("%1 has no such price.").arg(product.name));
    call.terminal.result({{"id", id}}, isKept ? QObject::tr("Saved.") : QObject::tr("Deleted."));
    return Done;
}

ExitStatus showPricesCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInUser();
    const Product product = till.product(call.arguments.first());
    const PricingRules rules = till.shop().rules;
    must(till.replica().read([&](Transaction &transaction) {
        for (const PriceRow &row : priceRowsOf(transaction, product.id)) {
            QJsonObject json = priceToJson(transaction, row.terms);
            json.insert(u"id", row.id);
            json.insert(u"price", row.price.toString(rules.currency.digits));
            call.terminal.result(json,
                                 rules.format().price(row.price) + "  " + OfferWords(transaction).terms(row.terms));
        }
    }));
    return Done;
}

ExitStatus priceHistoryCommand(const Invocation &call)
{
    OpenTill till(call);
    till.signInReader(QObject::tr("see reports"));
    const Product product = till.product(call.arguments.first());
    const int digits = till.shop().rules.currency.digits;
    must(till.replica().read([&](Transaction &transaction) {
        for (const PriceEvent &event : priceHistory(transaction, product.id)) {
            QJsonObject json = priceToJson(transaction, event.terms);
            json.insert(u"price", event.price ? event.price->toString(digits) : QJsonValue());
            json.insert(u"was", event.was ? event.was->toString(digits) : QJsonValue());
            json.insert(u"by", staffName(transaction, event.staffId));
            json.insert(u"at", formatInstant(event.at));
            const ListLine line = OfferWords(transaction).change(event);
            call.terminal.result(json, dotted({line.title, line.detail}));
        }
    }));
    return Done;
}

ExitStatus undoPricesCommand(const Invocation &call)
{
    OpenTill till(call);
    const Staff staff = till.signInUser();
    const QString batch = call.arguments.value(0, must(till.replica().read(lastRepricing)).value_or(ListLine()).key);
    const Repricing done = undoRepricing(till.replica(), staff, batch);
    if (done.changed > 0 || !done.stopped)
        call.terminal.result({{"changed", done.changed}, {"spared", done.spared}}, done.describeUndoing());
    if (done.stopped)
        throw Refusal(*done.stopped);
    return Done;
}

} // namespace

QList<Command> priceCommands()
{
    return {{"price set",
             {"SKU", "AMOUNT"},
             QObject::tr("Set a product's price: everywhere and from now on, or as the options narrow it."),
             priceTermOptions(),
             [](const Invocation &call) { return setPriceCommand(call, true); }},
            {"price remove",
             {"SKU"},
             QObject::tr("Take away the price that was set with these options."),
             priceTermOptions(),
             [](const Invocation &call) { return setPriceCommand(call, false); }},
            {"price show", {"SKU"}, QObject::tr("List a product's prices beside its own."), {}, showPricesCommand},
            {"price history",
             {"SKU"},
             QObject::tr("List who has changed a product's prices, newest first."),
             {},
             priceHistoryCommand},
            {"price undo",
             {"[BATCH]"},
             QObject::tr("Undo a change of many prices: the last, unless one is named."),
             {},
             undoPricesCommand}};
}

} // namespace evertill
