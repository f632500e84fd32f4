#include "models/views/SaleController.h"

#include "models/shop/Checkout.h"
#include "models/shop/OpenBasket.h"

namespace evertill {

SaleController::SaleController(Replica &replica, const ShopProfile &shop, const Staff &staff, const Basket &saved)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_format(shop.format()), m_lines(m_format)
{
    show(saved, must(priceBasket(saved, m_shop.rules)));
}

QString SaleController::itemCount() const
{
    qint64 count = 0;
    for (const BasketLine &line : m_basket.lines)
        count += line.quantity.units % Quantity::one == 0 ? line.quantity.units / Quantity::one : 1;
    return count == 1 ? tr("1 item") : tr("%1 items").arg(m_shop.locale.toString(count));
}

QString SaleController::taxNote() const
{
    const bool included = m_shop.rules.pricesIncludeTax && m_priced.tax != Money();
    return included ? tr("Includes %1 tax").arg(m_format.amount(m_priced.tax)) : QString();
}

QList<Money> SaleController::noteAmounts() const
{
    return likelyNotes(cashDue(m_priced.total, m_shop.rules), m_shop.rules.currency, 4);
}

QStringList SaleController::notes() const
{
    QStringList labels;
    for (const Money note : noteAmounts())
        labels << m_format.amount(note);
    return labels;
}

QString SaleController::missedItem() const
{
    if (m_missed.isEmpty())
        return {};
    constexpr qsizetype mostNamed = 4;
    const QStringList earlier = m_missed.first(m_missed.size() - 1);
    const QString last = tr("%1 was not added. %2").arg(m_missed.last(), m_lastMissReason);
    if (earlier.size() > mostNamed)
        return last + u' ' + tr("Nor were %1 earlier items.").arg(earlier.size());
    return earlier.isEmpty() ? last : last + u' ' + tr("Also missed: %1.").arg(earlier.join(", "));
}

void SaleController::scan(const QString &code)
{
    // The cashier is looking at the goods, so a miss outlasts the scans that follow.
    const auto miss = [this](const QString &item, const QString &reason) {
        m_missed << item;
        m_lastMissReason = reason;
    };
    if (std::exchange(m_question, NoQuestion) == WhatPrice)
        miss(m_unpriced.product.name, tr("It was given no price."));
    if (m_phase == Paying)
        m_phase = Ringing;
    showProblem({});
    emit scanned();

    const Result<> added = attempt(
        [&] { add(must(m_replica.read([&](Transaction &transaction) { return lookUpScan(transaction, code); }))); });
    if (!added)
        miss(code.left(40).remove(QChar(0x1d)), added.error().message);
    emit changed();
}

bool SaleController::addBestMatch(const QString &text)
{
    const auto find = [&](Transaction &transaction) -> ScannedItem {
        if (const auto typedCode = attempt([&] { return lookUpScan(transaction, text.trimmed()); }))
            return *typedCode;
        const QList<Product> matches = Catalogue(transaction).page({text}, 0).products;
        if (matches.isEmpty())
            refuse(ErrorCode::NotFound, tr("Nothing matches \"%1\", so nothing was added.").arg(text.left(60)));
        return {matches.first()};
    };
    return !text.trimmed().isEmpty() && act([&] { add(must(m_replica.read(find))); });
}

void SaleController::addProduct(const QString &productId)
{
    act([&] {
        const auto product =
            must(m_replica.read([&](Transaction &transaction) { return Catalogue(transaction).byId(productId); }));
        if (!product)
            refuse(ErrorCode::NotFound, tr("That product is no longer on sale."));
        add({*product});
    });
}

void SaleController::step(int row, int by)
{
    act([&] { setQuantity(row, {m_basket.lines.value(row).quantity.units + by * Quantity::one}); });
}

void SaleController::removeLine(int row)
{
    act([&] { setQuantity(row, {}); });
}

void SaleController::clear()
{
    act([&] { adopt({.saleId = m_basket.saleId}); });
}

void SaleController::askAboutLine(Question question, int row)
{
    if (row < 0 || row >= m_basket.lines.size() || m_phase != Ringing)
        return;
    m_questionRow = row;
    act([&] { ask(question, m_basket.lines.at(row).name); });
}

void SaleController::askBasketDiscount()
{
    if (!isEmpty() && m_phase == Ringing)
        act([&] { ask(WhatBasketDiscount, tr("Whole basket")); });
}

void SaleController::answer(const QString &typed)
{
    act([&] {
        applyAnswer(m_format.plain(typed));
        m_question = NoQuestion;
    });
}

void SaleController::applyAnswer(const QString &number)
{
    const auto discount = [&] {
        return number.isEmpty() || number == u"%" ? Discount() : must(Discount::parse(number, m_shop.rules.currency));
    };
    Basket basket = m_basket;
    switch (m_question) {
    case NoQuestion:
        return;
    case IsDateRight:
        m_confirmedDay = m_shop.businessDay(m_replica.environment().clock.now());
        m_phase = Paying;
        return;
    case WhatPrice:
        add(m_unpriced, must(parsePrice(number)));
        return;
    case WhatQuantity:
        setQuantity(m_questionRow, must(parseQuantity(number)));
        return;
    case WhatNewPrice:
        basket.lines[m_questionRow].reprice(must(parsePrice(number)));
        break;
    case WhatLineDiscount:
        basket.lines[m_questionRow].discount = discount();
        break;
    case WhatBasketDiscount:
        basket.discount = discount();
        break;
    }
    adopt(basket);
}

void SaleController::dismissQuestion()
{
    act([&] { m_question = NoQuestion; });
}

void SaleController::dismissProblem()
{
    showProblem({});
}

void SaleController::dismissMissedItem()
{
    m_missed.clear();
    emit changed();
}

void SaleController::showProblem(const QString &message)
{
    m_problem = message;
    emit changed();
}

void SaleController::beginPayment()
{
    if (isEmpty() || m_question != NoQuestion)
        return;
    act([&] {
        const Instant now = m_replica.environment().clock.now();
        if (m_confirmedDay != m_shop.businessDay(now) && must(m_replica.read(clockIsImplausible))) {
            const QDateTime local = m_shop.localTime(now);
            ask(IsDateRight, m_shop.locale.toString(local.date()) + ", "
                                 + m_shop.locale.toString(local.time(), QLocale::ShortFormat));
        } else {
            m_phase = Paying;
        }
    });
}

void SaleController::backToBasket()
{
    act([&] { m_phase = Ringing; });
}

void SaleController::payCash(const QString &typed)
{
    pay([&] {
        Tender tender{cashMethod.toString()};
        if (!typed.trimmed().isEmpty())
            tender.amount = must(m_shop.rules.currency.parse(m_format.plain(typed)));
        return tender;
    });
}

void SaleController::payNote(int index)
{
    pay([&] { return Tender{cashMethod.toString(), noteAmounts().value(index)}; });
}

void SaleController::payByCard()
{
    pay([] { return Tender{cardMethod.toString()}; });
}

bool SaleController::act(const std::function<void()> &intent)
{
    const Result<> outcome = attempt(intent);
    showProblem(outcome ? QString() : outcome.error().message);
    return outcome.has_value();
}

void SaleController::add(const ScannedItem &item, std::optional<UnitPrice> price)
{
    if (!price && item.needsPrice()) {
        m_unpriced = item;
        ask(WhatPrice, item.product.name);
        return;
    }
    Basket basket = m_basket;
    const qsizetype row =
        basket.add(must(m_replica.read([&](Transaction &transaction) { return item.line(transaction, price); })));
    adopt(basket, row);
}

void SaleController::setQuantity(int row, Quantity quantity)
{
    if (row < 0 || row >= m_basket.lines.size())
        return;
    if (quantity.units > 0 && m_basket.lines.at(row).labelPrice)
        refuse(ErrorCode::Invalid, tr("That line has the price on its label. Scan each piece, or remove the line."));
    Basket basket = m_basket;
    if (quantity.units > 0)
        basket.lines[row].quantity = quantity;
    else
        basket.lines.removeAt(row);
    if (basket.lines.isEmpty())
        basket.discount = {};
    adopt(basket);
}

void SaleController::adopt(const Basket &basket, qsizetype touchedRow)
{
    const PricedBasket priced = must(priceBasket(basket, m_shop.rules));
    must(m_replica.write(
        [&](Transaction &transaction) { saveOpenBasket(transaction, basket, m_basket, m_shop.rules.currency); }));
    m_phase = Ringing;
    if (basket.lines.size() < m_basket.lines.size())
        emit lineRemoved();
    show(basket, priced);
    if (touchedRow >= 0)
        emit lineTouched(int(touchedRow));
}

void SaleController::show(const Basket &basket, const PricedBasket &priced)
{
    m_basket = basket;
    m_priced = priced;
    m_lines.show(m_basket, m_priced);
    const bool included = m_shop.rules.pricesIncludeTax;
    m_sums.show(rowsAboveTotal((included ? m_priced.total : m_priced.net) + m_priced.basketDiscount,
                               m_priced.basketDiscount, included ? QList<TaxTotal>() : m_priced.taxes, m_format));
}

void SaleController::ask(Question question, const QString &subject)
{
    m_question = question;
    m_questionSubject = subject;
}

void SaleController::pay(const std::function<Tender()> &tender)
{
    // The second half of a double tap finds the sale finished.
    if (m_phase != Paying)
        return;
    const bool done = act([&] {
        const auto sale = ringSale(m_replica, m_staff, m_basket, {tender()});
        if (!sale)
            refuse(sale.error().code, tr("The sale was not made. %1").arg(sale.error().message));
        const bool byCard = sale->payments.value(0).method == cardMethod;
        m_outcomeLabel = sale->change != Money() ? tr("Change due")
                         : byCard                ? tr("Paid by card")
                                                 : tr("Paid in cash, no change");
        m_outcomeAmount = m_format.amount(sale->change != Money() ? sale->change : sale->paid());
        m_receipt.show(layOutReceipt(*sale, m_shop));
        m_missed.clear();
        m_phase = Finished;
        show({.saleId = m_replica.environment().newId()}, {});
    });
    if (done)
        emit sold();
}

} // namespace evertill
