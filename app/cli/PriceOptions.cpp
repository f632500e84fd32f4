#include "app/cli/PriceOptions.h"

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
    const auto day = [&](const QString &option) {
        const QDate read = QDate::fromString(given(option), "yyyy-MM-dd");
        if (!read.isValid() && call.options.isSet(option))
            refuse(ErrorCode::Invalid,
                   QObject::tr("\"%1\" is not a day. Write it as %2.").arg(given(option).left(40), "2026-03-14"));
        return read;
    };
    return {given("store").isEmpty() ? QString() : till.storeId(given("store")), given("group").simplified(),
            given("from-qty").isEmpty() ? Quantity() : must(parseQuantity(given("from-qty"))), day("starts"),
            day("ends")};
}

} // namespace evertill
