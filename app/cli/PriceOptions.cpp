#include "app/cli/PriceOptions.h"

#include "models/retail/offers/IsoDay.h"

namespace evertill {

QList<QCommandLineOption> priceTermOptions()
{
    return {{"store", QObject::tr("Only in this store."), "CODE"},
            {"group", QObject::tr("Only for the customers of this group."), "NAME"},
            {"from-qty", QObject::tr("Only for so many or more."), "N"},
            {"starts", QObject::tr("From this day, such as 2026-03-14."), "DAY"},
            {"ends", QObject::tr("Up to and including this day."), "DAY"}};
}

PriceTerms priceTermsOf(const Invocation &call, OpenTill &till)
{
    const auto given = [&](const QString &option) {
        return call.options.isSet(option) ? call.required(option) : QString();
    };
    return {given("store").isEmpty() ? QString() : till.storeId(given("store")), given("group").simplified(),
            given("from-qty").isEmpty() ? Quantity() : must(parseQuantity(given("from-qty"))),
            parseIsoDay(given("starts")), parseIsoDay(given("ends"))};
}

} // namespace evertill
