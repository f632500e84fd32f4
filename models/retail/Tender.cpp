#include "models/retail/Tender.h"

#include <QObject>

namespace evertill {

namespace {

/// More than the largest banknote of any currency, and less than the shortest barcode.
constexpr qint64 mostChangeInUnits = 999'999;

void checkTenders(const QList<Tender> &tenders)
{
    for (const Tender &tender : tenders) {
        if (tender.method != cashMethod && tender.method != cardMethod)
            refuse(ErrorCode::Invalid,
                   QObject::tr("\"%1\" is not a way to pay. Use cash or card.").arg(tender.method.left(40)));
    }
    constexpr qsizetype mostTenders = 100;
    if (tenders.size() > mostTenders)
        refuse(ErrorCode::Invalid, QObject::tr("A sale takes at most %1 payments.").arg(mostTenders));
    if (std::ranges::count_if(tenders, [](const Tender &tender) { return !tender.amount; }) > 1)
        refuse(ErrorCode::Invalid, QObject::tr("Only one payment can go without an amount and cover the rest."));
}

} // namespace

Money cashDue(Money amount, const PricingRules &rules)
{
    const qint64 step = std::max<qint64>(rules.cashStep.minor, 1);
    return {(2 * amount.minor + step) / (2 * step) * step};
}

Result<Settlement> settle(Money total, const QList<Tender> &tenders, const PricingRules &rules)
{
    if (tenders.isEmpty())
        return settle(total, {{cashMethod.toString()}}, rules);
    return attempt([&] {
        checkTenders(tenders);
        const Currency &currency = rules.currency;
        Money given;
        for (const Tender &tender : tenders)
            given += tender.amount.value_or(Money());

        Settlement settlement;
        Money left = total;
        std::optional<Money> cash;
        bool cashCoversRest = false;
        bool cardCoveredRest = false;
        for (const Tender &tender : tenders) {
            if (tender.method == cashMethod) {
                cash = cash.value_or(Money()) + tender.amount.value_or(Money());
                cashCoversRest = cashCoversRest || !tender.amount;
                continue;
            }
            const Money amount = tender.amount.value_or(std::max(total - given, Money()));
            cardCoveredRest = cardCoveredRest || (!tender.amount && amount > Money());
            left -= amount;
            if (amount > Money() || tenders.size() == 1)
                settlement.payments << Payment{tender.method, amount, amount};
        }
        if (left < Money())
            refuse(ErrorCode::Invalid,
                   QObject::tr("The card payments are %1 more than the total of %2. Only cash gives change.")
                       .arg(currency.toString(-left), currency.toString(total)));

        // When a card takes the rest, the cash is whatever was handed over and there is nothing to round.
        const Money due = cash && !cardCoveredRest ? cashDue(left, rules) : left;
        const Money handed = std::max(cash.value_or(Money()), cashCoversRest ? due : Money());
        if (handed < due)
            refuse(ErrorCode::Invalid,
                   QObject::tr("The payment is %1 short of the %2 due.")
                       .arg(currency.toString(due - handed), currency.toString(total + due - left)));
        settlement.rounding = due - left;
        settlement.change = handed - due;
        if (settlement.change > std::max(total, Money{mostChangeInUnits * powerOfTen(currency.digits)}))
            refuse(ErrorCode::Invalid, QObject::tr("%1 in cash is far too much for a total of %2. Check the amount.")
                                           .arg(currency.toString(handed), currency.toString(total)));
        if (cash && (handed > Money() || settlement.payments.isEmpty()))
            settlement.payments << Payment{cashMethod.toString(), due, handed};
        return settlement;
    });
}

QList<Money> likelyNotes(Money due, const Currency &currency, qsizetype count)
{
    QList<Money> notes;
    // Rounding 1,234 up to 1,235 suggests nothing; a note worth handing over is at least a twentieth of the sum.
    for (qint64 decade = powerOfTen(currency.digits); notes.size() < count && decade < powerOfTen(16); decade *= 10) {
        for (const qint64 note : {decade, 2 * decade, 5 * decade}) {
            const Money sum{(due.minor + note - 1) / note * note};
            const bool isCoinOfTwo = note == 2 * powerOfTen(currency.digits);
            if (note * 20 >= due.minor && !isCoinOfTwo && sum > due && !notes.contains(sum))
                notes << sum;
        }
    }
    std::ranges::sort(notes);
    return notes.mid(0, count);
}

} // namespace evertill
