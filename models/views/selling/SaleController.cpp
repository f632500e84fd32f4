#include "models/views/selling/SaleController.h"

#include "models/shop/balances/BalanceWords.h"
#include "models/shop/catalogue/Presets.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/common/TypedText.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"
#include "models/views/scales/WeightCheck.h"
#include "sync/protocol/OneLine.h"

namespace evertill {

namespace {

/// The lines name their deals too, and need the room.
QList<Adjustment> withFewDeals(QList<Adjustment> adjustments)
{
    constexpr qsizetype mostNamed = 3;
    const auto isDeal = [](const Adjustment &each) {
        return each.isAutomatic() && each.effect == Adjustment::Effect::LineDiscount;
    };
    if (std::ranges::count_if(adjustments, isDeal) <= mostNamed)
        return adjustments;
    Adjustment all{Adjustment::Source::Promotion, Adjustment::Effect::LineDiscount, {}, {}, QObject::tr("Offers")};
    for (const Adjustment &each : std::as_const(adjustments))
        all.amount += isDeal(each) ? each.amount : Money();
    adjustments.removeIf(isDeal);
    adjustments.prepend(all);
    return adjustments;
}

} // namespace

SaleController::SaleController(Replica &replica, const ShopProfile &shop, const Staff &staff, Checkout &checkout,
                               Question &question, Approval &approval)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_checkout(checkout), m_question(question),
      m_approval(approval), m_format(shop.format()), m_lines(m_format)
{
    // The last sale's change was for whoever made it.
    if (phase() == Finished)
        checkout.resumeRinging();
    show();
    watchTables(replica, this, {"shops", "tender_limits"}, [this] { followShop(); });
    watchTables(replica, this, {"promotions"}, [this] { followOffers(); });
    watchTables(replica, this, {"sales", "customers"}, [this] {
        if (basket().exchange || !basket().paid.isEmpty() || !basket().customerId.isEmpty() || m_checkout.openAttempt())
            followShop();
    });
}

void SaleController::setFormat(const MoneyFormat &format)
{
    m_format = format;
    m_lines.setFormat(format);
    show();
}

QString SaleController::purpose() const
{
    if (isReturn())
        return tr("Return without a receipt");
    if (!basket().exchange)
        return {};
    return bill().refund ? tr("Exchange for %1").arg(bill().refund->refundedReceipt) : tr("Exchange");
}

QString SaleController::taxNote() const
{
    const bool included = m_checkout.rules().pricesIncludeTax && bill().priced.tax != Money();
    return included ? tr("Includes %1 tax").arg(m_format.amount(bill().priced.tax)) : QString();
}

QString SaleController::offerHints() const
{
    constexpr qsizetype mostHints = 2;
    QStringList lines;
    for (const OfferHint &hint : m_checkout.hints().mid(0, mostHints))
        lines << (hint.lacking == Money()
                      ? tr("One more item for: %1").arg(oneLine(hint.name))
                      : tr("%1 more for: %2").arg(m_format.amount(hint.lacking), oneLine(hint.name)));
    return lines.join(u'\n');
}

QString SaleController::coupons() const
{
    QStringList codes;
    for (const QString &code : basket().codes) {
        const QList<Promotion> offers =
            attempt([&] { return m_checkout.offers().book().withCode(code); }).value_or(QList<Promotion>());
        const bool isUsed = std::ranges::any_of(offers, [&](const Promotion &offer) {
            return std::ranges::count(bill().priced.adjustments, offer.id, &Adjustment::ruleId) > 0;
        });
        codes << (isUsed ? code : tr("%1 (takes nothing off yet)").arg(code));
    }
    return codes.join(", ");
}

void SaleController::dropCoupons()
{
    act([&] { changeBasket([](Basket &changed) { changed.codes.clear(); }); });
}

void SaleController::followOffers()
{
    if (m_hasLeft)
        return;
    const QString problem = problemOf([this] {
        const QStringList leftOut = m_staff.isManager() ? m_checkout.offers().leftOut() : QStringList();
        m_offersProblem = leftOut.isEmpty()
                              ? QString()
                              : tr("This till cannot apply some offers, such as %1. See Offers in the back office.")
                                    .arg(leftOut.first());
        m_checkout.followOffers();
    });
    if (!problem.isEmpty())
        m_problem = problem;
    show();
}

QString SaleController::problem() const
{
    const QString &exchange = m_checkout.exchangeProblem();
    return !m_problem.isEmpty() || exchange.isEmpty()
               ? m_problem
               : tr("Cancel the exchange, which can no longer be made. %1").arg(exchange);
}

void SaleController::step(int row, int by)
{
    BasketLine line = basket().lines.value(row);
    line.quantity.units += by * (line.pack ? line.pack->size.units : Quantity::one);
    if (line.quantity.units <= 0 || !hasLine(row))
        removeLine(row);
    else
        act([&] { changeLine(row, line); });
}

void SaleController::makeVoid(const QString &request,
                              const std::function<void(const Approver &, const QString &)> &work)
{
    const QStringList reasons = isReturn() ? QStringList() : must(m_replica.read([](Transaction &transaction) {
        return reasonsFor(transaction, Occasion::Void);
    }));
    m_question.askReason(request, reasons, [this, request, work, shown = basket()](const QString &reason) {
        if (basket() != shown)
            refuse(ErrorCode::Invalid, tr("The basket has changed. Close this, and try again."));
        actOnceApproved(dotted({request, reason}),
                        [work, reason](const Approver &approver) { work(approver, reason); });
    });
}

void SaleController::changeLine(int row, const BasketLine &line)
{
    if (!m_checkout.isVoid(row, line)) {
        m_checkout.changeLine(row, line, m_staff);
        show();
        return;
    }
    const Quantity fewer{basket().lines.at(row).quantity.units - line.quantity.units};
    makeVoid(fewer.units > 0 ? tr("Void %1 × %2").arg(m_format.quantity(fewer), line.name)
                             : tr("Void a modifier of %1").arg(line.name),
             [this, row, line](const Approver &approver, const QString &reason) {
                 m_checkout.changeLine(row, line, m_staff, approver, reason);
             });
}

void SaleController::removeLine(int row)
{
    if (!hasLine(row))
        return;
    const BasketLine line = basket().lines.at(row);
    act([&] {
        makeVoid(tr("Void %1 × %2").arg(m_format.quantity(line.quantity), line.name),
                 [this, row](const Approver &approver, const QString &reason) {
                     m_checkout.removeLine(row, m_staff, approver, reason);
                     emit lineRemoved();
                 });
    });
}

void SaleController::clear()
{
    act([&] {
        checkNothingPaid(basket());
        makeVoid(tr("Void the basket of %1").arg(m_format.amount(bill().priced.total)),
                 [this](const Approver &approver, const QString &reason) {
                     m_checkout.clear(m_staff, approver, reason);
                     emit cleared();
                 });
    });
}

void SaleController::askQuantity(int row)
{
    askAboutLine(Question::WhatQuantity, row,
                 [](BasketLine &line, const QString &number) { line.quantity = must(parseQuantity(number)); });
}

void SaleController::askNewPrice(int row)
{
    askAboutLine(Question::WhatNewPrice, row,
                 [](BasketLine &line, const QString &number) { line.reprice(must(parsePrice(number))); });
}

void SaleController::askLineDiscount(int row)
{
    if (!hasLine(row) || phase() != Ringing)
        return;
    askDiscount(basket().lines.at(row).name, [this, row](const Discount &discount) {
        BasketLine line = basket().lines.at(row);
        line.discount = discount;
        changeLine(row, line);
    });
}

void SaleController::askAboutLine(Question::Kind kind, int row,
                                  const std::function<void(BasketLine &, const QString &)> &change)
{
    if (!hasLine(row) || phase() != Ringing)
        return;
    dismissProblem();
    m_question.ask(kind, basket().lines.at(row).name, [this, kind, row, change](const QString &number) {
        BasketLine line = basket().lines.at(row);
        change(line, number);
        const auto take = [this, row, line] { changeLine(row, line); };
        if (kind == Question::WhatQuantity)
            checkTypedWeight(m_question, m_shop, line, take, [this, row] { askQuantity(row); });
        else
            take();
    });
}

void SaleController::askBasketDiscount()
{
    if (isEmpty() || phase() != Ringing)
        return;
    askDiscount(tr("Whole basket"), [this](const Discount &discount) {
        changeBasket([&](Basket &changed) { changed.discount = discount; });
    });
}

void SaleController::askDiscount(const QString &subject, const std::function<void(const Discount &)> &then)
{
    act([&] {
        const Currency currency = m_shop.rules.currency;
        const QList<Discount> saved =
            must(m_replica.read([&](Transaction &transaction) { return savedDiscounts(transaction, currency); }));
        QStringList labels;
        for (const Discount &each : saved)
            labels << dotted(
                {each.name, each.percent.units != 0 ? m_format.percent(each.percent) : m_format.amount(each.amount)});
        m_question.ask(Question::WhatDiscount, subject,
                       [then, currency](const QString &number) {
                           then(number.isEmpty() || number == u"%" ? Discount()
                                                                   : must(Discount::parse(number, currency)));
                       },
                       {labels, [then, saved](int index) { then(saved.at(index)); }});
    });
}

void SaleController::changeBasket(const std::function<void(Basket &)> &change)
{
    Basket changed = basket();
    change(changed);
    m_checkout.change(changed);
    show();
}

QString SaleController::setNote(int row, const QString &text)
{
    return problemOf([&] {
        changeBasket([&](Basket &changed) {
            (hasLine(row) ? changed.lines[row].note : changed.note) = typedText(text, tr("The note"));
        });
    });
}

void SaleController::setCustomer(const QString &customerId)
{
    act([&] { changeBasket([&](Basket &changed) { changed.customerId = customerId; }); });
}

void SaleController::beginReturn()
{
    act([&] { m_checkout.beginReturn(); });
}

void SaleController::dropPurpose()
{
    act([&] {
        changeBasket([](Basket &changed) {
            changed.isReturn = false;
            changed.exchange.reset();
        });
    });
}

void SaleController::showProblem(const QString &message)
{
    m_problem = message;
    emit changed();
}

bool SaleController::act(const std::function<void()> &intent)
{
    m_problem = problemOf(intent);
    show();
    return m_problem.isEmpty();
}

void SaleController::actOnceApproved(const QString &request, const Approval::Work &intent)
{
    const auto work = [this, intent, shown = basket()](const Approver &approver) {
        if (basket() != shown)
            refuse(ErrorCode::Invalid, tr("The basket has changed since the manager was asked. Try again."));
        intent(approver);
    };
    m_approval.run(request, work, [this](const QString &problem) {
        m_problem = problem;
        show();
    });
    show();
}

void SaleController::add(const BasketLine &line)
{
    const qsizetype row = m_checkout.add(line);
    show();
    emit lineTouched(int(row));
}

void SaleController::followShop()
{
    if (m_hasLeft)
        return;
    if (const QString problem = problemOf([this] { m_checkout.followShop(); }); !problem.isEmpty())
        m_problem = problem;
    show();
}

void SaleController::show()
{
    m_lines.show(basket(), bill().priced);
    m_sums.show(sumRows());
    emit changed();
}

QList<ReceiptRow> SaleController::sumRows() const
{
    using Style = ReceiptRow::Style;
    const PricedBasket &priced = bill().priced;
    const bool included = m_checkout.rules().pricesIncludeTax;
    QList<ReceiptRow> rows =
        rowsAboveTotal((included ? priced.total : priced.net) + priced.basketDiscount, priced.basketDiscount,
                       withFewDeals(priced.adjustments), included ? QList<TaxTotal>() : priced.taxes, m_format);
    if (!isReturn())
        rows << savedRows(priced.adjustments, m_format);
    if (bill().refund || !basket().paid.isEmpty())
        rows << ReceiptRow{Style::Entry, tr("Total"), m_format.amount(priced.total)};
    if (bill().refund)
        rows << ReceiptRow{Style::Entry, tr("Returned goods"), m_format.amount(bill().refund->paid())};
    QMap<QString, Money> paid;
    for (const Tender &part : basket().paid)
        paid[part.draw.balance.isSet() ? balanceName(part.draw.balance) : methodName(part.method)] +=
            part.amount.value_or(Money());
    for (auto part = paid.cbegin(); part != paid.cend(); ++part)
        rows << ReceiptRow{Style::Entry, part.key(), m_format.amount(-*part)};
    return rows;
}

} // namespace evertill
