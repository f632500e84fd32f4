#include "models/retail/Tender.h"

#include <QObject>
#include <QRegularExpression>

namespace evertill {

namespace {

/// More than the largest banknote of any currency, and less than the shortest barcode.
constexpr qint64 mostChangeInUnits = 999'999;

bool passesLuhnCheck(QStringView digits)
{
    int sum = 0;
    for (qsizetype place = 0; place < digits.size(); ++place) {
        const int digit = digits[digits.size() - 1 - place].digitValue() * (place % 2 == 0 ? 1 : 2);
        sum += digit > 9 ? digit - 9 : digit;
    }
    return sum % 10 == 0;
}

/// Whether any groups of digits in a row make 13 to 19 digits with a card's check digit.
bool holdsCardNumber(const QString &text)
{
    static const QRegularExpression notDigits("[^0-9]+");
    const QStringList groups = withAsciiDigits(text).split(notDigits, Qt::SkipEmptyParts);
    for (qsizetype first = 0; first < groups.size(); ++first) {
        QString digits;
        for (const QString &group : groups.mid(first)) {
            digits += group;
            // The usual lengths may have an expiry date run on.
            for (const qsizetype length : {digits.size(), qsizetype(15), qsizetype(16)}) {
                const bool fits = length == digits.size() ? length >= 13 && length <= 19 : digits.size() >= length + 3;
                if (fits && passesLuhnCheck(digits.first(length)))
                    return true;
            }
        }
    }
    return false;
}

QList<Tender> checkedTenders(QList<Tender> tenders, const PricingRules &rules)
{
    constexpr qsizetype mostTenders = 100;
    if (tenders.size() > mostTenders)
        refuse(ErrorCode::Invalid, QObject::tr("A sale takes at most %1 payments.").arg(mostTenders));
    for (Tender &tender : tenders)
        tender = must(checkedTender(tender, rules));
    if (std::ranges::count_if(tenders, [](const Tender &tender) { return !tender.amount; }) > 1)
        refuse(ErrorCode::Invalid, QObject::tr("Only one payment can go without an amount and cover the rest."));
    return tenders;
}

Tendered paidOutInCash(Money total, const QList<Tender> &tenders, const PricingRules &rules)
{
    const Tender tender = checkedTenders(tenders, rules).first();
    if (tenders.size() > 1 || !movesCash(tender.kind) || tender.amount)
        refuse(ErrorCode::Invalid, QObject::tr("This basket takes no payment: %1 goes to the customer, in cash.")
                                       .arg(rules.format().amount(-total)));
    const Money coins = cashDue(total, rules);
    return {{{tender.method, coins, coins}}, coins - total};
}

} // namespace

Result<Tender> checkedTender(Tender tender, const PricingRules &rules)
{
    if (tender.draw.balance.isSet() || tender.kind == PaymentKind::Terminal)
        return tender;
    const QStringList methods = QStringList{cashMethod.toString(), cardMethod.toString()} + rules.namedTenders;
    const auto method = std::ranges::find_if(methods, [&](const QString &each) {
        return each.compare(tender.method.simplified(), Qt::CaseInsensitive) == 0;
    });
    if (method == methods.end())
        return failure(
            ErrorCode::Invalid,
            QObject::tr("\"%1\" is not a way to pay. Use one of %2.").arg(tender.method.left(40), methods.join(", ")));
    tender.method = *method;
    tender.kind = kindOfMethod(tender.method);

    constexpr qsizetype longestReference = 40;
    tender.reference = tender.reference.simplified();
    if (tender.reference.size() > longestReference)
        return failure(ErrorCode::Invalid,
                       QObject::tr("A reference can have at most %1 characters.").arg(longestReference));
    if (isBankCard(tender.kind) && holdsCardNumber(tender.reference))
        return failure(ErrorCode::Invalid, QObject::tr("That reference looks like a card's number, which must never be "
                                                       "stored. Use the terminal's own, or the last four digits."));
    return tender;
}

Money cashDue(Money amount, const PricingRules &rules)
{
    if (amount < Money())
        return -cashDue(-amount, rules);
    const qint64 step = std::max<qint64>(rules.cashStep.minor, 1);
    return {(2 * amount.minor + step) / (2 * step) * step};
}

Result<> checkTipsAndCashback(const QList<Tender> &tenders, const PricingRules &rules)
{
    Money cashback;
    for (const Tender &tender : tenders) {
        cashback += tender.cashback;
        if (tender.tip + tender.cashback > Money() && !isBankCard(tender.kind))
            return failure(ErrorCode::Invalid, QObject::tr("A tip or cashback can only go on a card."));
        if (tender.tip > Money() && !rules.takesTips)
            return failure(ErrorCode::Invalid, QObject::tr("This shop takes no tips. Its owner can turn them on."));
    }
    if (cashback > rules.cashbackLimit)
        return failure(ErrorCode::Invalid,
                       rules.cashbackLimit == Money()
                           ? QObject::tr("This shop gives no cashback. Its owner can turn that on.")
                           : QObject::tr("Cashback is at most %1.").arg(rules.format().amount(rules.cashbackLimit)));
    if (cashDue(cashback, rules) != cashback)
        return failure(ErrorCode::Invalid,
                       QObject::tr("Cash comes in steps of %1.").arg(rules.format().amount(rules.cashStep)));
    return {};
}

Result<Tendered> takeTenders(Money total, const QList<Tender> &tenders, const PricingRules &rules)
{
    if (tenders.isEmpty())
        return takeTenders(total, {{cashMethod.toString()}}, rules);
    return attempt([&] {
        if (total < Money())
            return paidOutInCash(total, tenders, rules);
        const auto shown = [&](Money amount) { return rules.format().amount(amount); };
        Money given;
        for (const Tender &tender : tenders)
            given += tender.amount.value_or(Money());

        Tendered tendered;
        Money left = total;
        std::optional<Money> cash;
        bool cashCoversRest = false;
        bool otherCoveredRest = false;
        for (const Tender &tender : checkedTenders(tenders, rules)) {
            if (movesCash(tender.kind)) {
                cash = cash.value_or(Money()) + tender.amount.value_or(Money());
                cashCoversRest = cashCoversRest || !tender.amount;
                continue;
            }
            const Money amount = tender.amount.value_or(std::max(total - given, Money()));
            otherCoveredRest = otherCoveredRest || (!tender.amount && amount > Money());
            left -= amount;
            if (const Money charged = amount + tender.tip + tender.cashback; charged > Money() || tenders.size() == 1)
                tendered.payments << Payment{.method = tender.method,
                                             .amount = amount,
                                             .tendered = charged,
                                             .reference = tender.reference,
                                             .kind = tender.kind,
                                             .id = tender.id,
                                             .tip = tender.tip,
                                             .cashback = tender.cashback,
                                             .draw = tender.draw,
                                             .terminal = tender.terminal};
        }
        if (left < Money())
            refuse(ErrorCode::Invalid,
                   QObject::tr("The payments are %1 more than the total of %2. Only cash gives change.")
                       .arg(shown(-left), shown(total)));

        // When another tender takes the rest, the cash is whatever was handed over and there is nothing to round.
        const Money due = cash && !otherCoveredRest ? cashDue(left, rules) : left;
        const Money handed = std::max(cash.value_or(Money()), cashCoversRest ? due : Money());
        if (handed < due)
            refuse(ErrorCode::Invalid, QObject::tr("The payment is %1 short of the %2 due.")
                                           .arg(shown(due - handed), shown(total + due - left)));
        tendered.rounding = due - left;
        tendered.change = handed - due;
        if (tendered.change > std::max(total, Money{mostChangeInUnits * powerOfTen(rules.currency.digits)}))
            refuse(ErrorCode::Invalid, QObject::tr("%1 in cash is far too much for a total of %2. Check the amount.")
                                           .arg(shown(handed), shown(total)));
        if (cash && (handed > Money() || tendered.payments.isEmpty()))
            tendered.payments << Payment{cashMethod.toString(), due, handed};
        return tendered;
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

bool isUnlikelyCash(Money handed, Money due)
{
    qint64 figures = handed.minor;
    while (figures > 0 && figures % 10 == 0)
        figures /= 10;
    const bool isOneNote = figures == 1 || figures == 2 || figures == 5;
    return due > Money() && handed.minor / due.minor >= (isOneNote ? 100 : 10);
}

bool isUnlikelyTip(Money tip, Money total)
{
    constexpr Money smallChange{500};
    return tip > smallChange && tip + tip > total;
}

bool isUnlikelyPayout(Money amount)
{
    constexpr Money large{10'000};
    return amount >= large;
}

} // namespace evertill
