#include "models/views/selling/SaleController.h"

#include "models/shop/common/TypedText.h"
#include "models/shop/customers/Customers.h"
#include "models/shop/selling/OpenBasket.h"
#include "models/views/common/Problem.h"

namespace evertill {

namespace {

void setQuantity(BasketLine &line, Quantity quantity)
{
    if (line.labelPrice)
        refuse(ErrorCode::Invalid,
               QObject::tr("That line has the price on its label. Scan each piece, or remove the line."));
    line.quantity = quantity;
}

} // namespace

SaleController::SaleController(Replica &replica, const ShopProfile &shop, const Staff &staff, Question &question)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_question(question), m_format(shop.format()), m_lines(m_format)
{
    reload();
}

QString SaleController::purpose() const
{
    if (isReturn())
        return tr("Return without a receipt");
    if (!m_basket.exchange)
        return {};
    return m_bill.refund ? tr("Exchange for %1").arg(m_bill.refund->refundedReceipt) : tr("Exchange");
}

QString SaleController::taxNote() const
{
    const bool included = m_shop.rules.pricesIncludeTax && m_bill.priced.tax != Money();
    return included ? tr("Includes %1 tax").arg(m_format.amount(m_bill.priced.tax)) : QString();
}

void SaleController::step(int row, int by)
{
    const Quantity quantity{m_basket.lines.value(row).quantity.units + by * Quantity::one};
    if (quantity.units <= 0 || row < 0 || row >= m_basket.lines.size()) {
        removeLine(row);
        return;
    }
    act([&] {
        Basket basket = m_basket;
        setQuantity(basket.lines[row], quantity);
        adoptLine(basket, row);
    });
}

/// Lowering a quantity is a void of the difference.
void SaleController::adoptLine(const Basket &basket, int row)
{
    audit::Event voiding;
    if (basket.lines.at(row).quantity < m_basket.lines.at(row).quantity) {
        const Money left = must(priceBasket(basket, m_shop.rules)).lines.at(row).beforeBasketDiscount();
        voiding = {audit::voidLine, m_bill.priced.lines.at(row).beforeBasketDiscount() - left,
                   basket.lines.at(row).name};
    }
    adopt(basket, Ringing, voiding);
}

void SaleController::removeLine(int row)
{
    if (row < 0 || row >= m_basket.lines.size())
        return;
    act([&] {
        Basket basket = m_basket;
        const QString name = basket.lines.takeAt(row).name;
        if (basket.lines.isEmpty())
            basket.discount = {};
        adopt(basket, Ringing, {audit::voidLine, m_bill.priced.lines.at(row).beforeBasketDiscount(), name});
        emit lineRemoved();
    });
}

void SaleController::clear()
{
    act([&] {
        checkNothingPaid(m_basket);
        adopt({.saleId = m_basket.saleId}, Ringing,
              {isEmpty() ? "" : audit::voidBasket, m_bill.priced.total, itemCount()});
        emit cleared();
    });
}

void SaleController::askQuantity(int row)
{
    askAboutLine(Question::WhatQuantity, row,
                 [](BasketLine &line, const QString &number) { setQuantity(line, must(parseQuantity(number))); });
}

void SaleController::askNewPrice(int row)
{
    askAboutLine(Question::WhatNewPrice, row,
                 [](BasketLine &line, const QString &number) { line.reprice(must(parsePrice(number))); });
}

void SaleController::askLineDiscount(int row)
{
    askAboutLine(Question::WhatDiscount, row,
                 [this](BasketLine &line, const QString &number) { line.discount = discountOf(number); });
}

void SaleController::askAboutLine(Question::Kind kind, int row,
                                  const std::function<void(BasketLine &, const QString &)> &change)
{
    if (row < 0 || row >= m_basket.lines.size() || m_phase != Ringing)
        return;
    dismissProblem();
    m_question.ask(kind, m_basket.lines.at(row).name, [this, row, change](const QString &number) {
        Basket basket = m_basket;
        change(basket.lines[row], number);
        adoptLine(basket, row);
    });
}

void SaleController::askBasketDiscount()
{
    if (isEmpty() || m_phase != Ringing)
        return;
    dismissProblem();
    m_question.ask(Question::WhatDiscount, tr("Whole basket"), [this](const QString &number) {
        Basket basket = m_basket;
        basket.discount = discountOf(number);
        adopt(basket);
    });
}

Discount SaleController::discountOf(const QString &number) const
{
    return number.isEmpty() || number == u"%" ? Discount() : must(Discount::parse(number, m_shop.rules.currency));
}

QString SaleController::setNote(int row, const QString &text)
{
    return problemOf([&] {
        Basket basket = m_basket;
        (row >= 0 && row < basket.lines.size() ? basket.lines[row].note : basket.note) =
            typedText(text, tr("The note"));
        adopt(basket);
    });
}

void SaleController::setCustomer(const QString &customerId)
{
    act([&] {
        Basket basket = m_basket;
        basket.customerId = customerId;
        adopt(basket);
    });
}

void SaleController::beginReturn()
{
    act([&] {
        if (!isReturn() && (!isEmpty() || m_basket.exchange))
            refuse(ErrorCode::Invalid, tr("A return needs an empty basket. Finish this one, or park it."));
        Basket basket = m_basket;
        basket.isReturn = true;
        adopt(basket);
    });
}

void SaleController::beginExchange(const RefundRequest &request)
{
    if (isReturn() || (m_basket.exchange && m_basket.exchange->saleId != request.saleId))
        refuse(ErrorCode::Invalid, tr("The basket already holds a return. Finish that one, or park it."));
    Basket basket = m_basket;
    basket.exchange = request;
    if (basket.customerId.isEmpty()) {
        basket.customerId = must(m_replica.read(
            [&](Transaction &transaction) { return Bill(transaction, basket, m_shop.rules).refund->customerId; }));
    }
    adopt(basket);
}

void SaleController::dropPurpose()
{
    act([&] {
        Basket basket = m_basket;
        basket.isReturn = false;
        basket.exchange.reset();
        adopt(basket);
    });
}

void SaleController::showProblem(const QString &message)
{
    m_problem = message;
    emit changed();
}

bool SaleController::act(const std::function<void()> &intent)
{
    showProblem(problemOf(intent));
    return m_problem.isEmpty();
}

void SaleController::add(const BasketLine &line)
{
    Basket basket = m_basket;
    const qsizetype row = basket.add(line);
    adopt(basket);
    emit lineTouched(int(row));
}

void SaleController::setPaid(const QList<Tender> &paid, const audit::Event &voiding)
{
    Basket basket = m_basket;
    basket.paid = paid;
    adopt(basket, Paying, voiding);
}

void SaleController::reload()
{
    saveAndShow(must(m_replica.read(
                    [&](Transaction &transaction) { return loadOpenBasket(transaction, m_shop.rules.currency); })),
                {});
    emit changed();
}

void SaleController::reprice(bool hasNewRules)
{
    const QString shown = total();
    reload();
    if (m_phase != Paying || (!hasNewRules && total() == shown))
        return;
    m_phase = Ringing;
    refuse(ErrorCode::Invalid,
           tr("A change from another till has reached this basket. Check the total, and press Pay again."));
}

void SaleController::finish()
{
    m_phase = Finished;
    show({.saleId = m_replica.environment().newId()}, {}, {}, {});
    emit changed();
}

/// A basket that came back with a backup may have the id of a sale that only a later sync will bring, and that sale
/// would be taken to account for the basket's payments. So money is only ever recorded under an id made for it. Further
/// parts keep that id, so that a backup made between them is still known for the same sale.
bool SaleController::needsNewId(const Basket &basket) const
{
    const bool gainsMoney =
        basket.paid.size() > m_basket.paid.size() || (basket.exchange && basket.exchange != m_basket.exchange);
    return basket.isBlank() || (gainsMoney && basket.saleId != m_freshId);
}

void SaleController::adopt(Basket basket, Phase phase, const audit::Event &voiding)
{
    const QString formerId = m_basket.saleId;
    if (needsNewId(basket))
        basket.saleId = m_replica.environment().newId();
    const bool isVoid = !voiding.kind.isEmpty() && !isReturn();
    saveAndShow(basket, [&](Transaction &transaction) {
        saveOpenBasket(transaction, basket, m_basket, m_shop.rules.currency);
        if (isVoid)
            audit::record(transaction, m_staff, voiding);
    });
    if (basket.saleId != formerId && !basket.isBlank()) {
        m_freshId = basket.saleId;
        emit idChanged(formerId, basket.saleId);
    }
    m_phase = phase;
    emit changed();
    if (isVoid)
        emit voided();
}

void SaleController::saveAndShow(const Basket &basket, const std::function<void(Transaction &)> &save)
{
    Bill bill;
    QString customer;
    QString exchangeProblem;
    must(m_replica.read([&](Transaction &transaction) {
        // Another till may have refunded the same goods since. The basket must still open, so that it can be put right.
        exchangeProblem = problemOf([&] { bill = Bill(transaction, basket, m_shop.rules); });
        if (!exchangeProblem.isEmpty()) {
            Basket plain = basket;
            plain.exchange.reset();
            bill = Bill(transaction, plain, m_shop.rules);
        }
        customer = findCustomer(transaction, basket.customerId).value_or(Customer()).name;
    }));
    if (save && bill.due < Money() && basket.paid.size() >= m_basket.paid.size())
        refuse(ErrorCode::Invalid, tr("The basket would come to %1 less than has been paid. Undo a payment first.")
                                       .arg(m_format.amount(-bill.due)));
    if (save)
        must(m_replica.write(save));
    show(basket, bill, customer, exchangeProblem);
}

void SaleController::show(const Basket &basket, const Bill &bill, const QString &customer,
                          const QString &exchangeProblem)
{

    m_basket = basket;
    m_bill = bill;
    m_customer = customer;
    m_exchangeProblem = exchangeProblem.isEmpty()
                            ? QString()
                            : tr("Cancel the exchange, which can no longer be made. %1").arg(exchangeProblem);
    m_lines.show(m_basket, m_bill.priced);
    m_sums.show(sumRows());
}

QList<ReceiptRow> SaleController::sumRows() const
{
    using Style = ReceiptRow::Style;
    const PricedBasket &priced = m_bill.priced;
    const bool included = m_shop.rules.pricesIncludeTax;
    QList<ReceiptRow> rows =
        rowsAboveTotal((included ? priced.total : priced.net) + priced.basketDiscount, priced.basketDiscount,
                       included ? QList<TaxTotal>() : priced.taxes, m_format);
    if (m_bill.refund || !m_basket.paid.isEmpty())
        rows << ReceiptRow{Style::Entry, tr("Total"), m_format.amount(priced.total)};
    if (m_bill.refund)
        rows << ReceiptRow{Style::Entry, tr("Returned goods"), m_format.amount(m_bill.refund->paid())};
    QMap<QString, Money> paid;
    for (const Tender &part : m_basket.paid)
        paid[part.method] += part.amount.value_or(Money());
    for (auto part = paid.cbegin(); part != paid.cend(); ++part)
        rows << ReceiptRow{Style::Entry, methodName(part.key()), m_format.amount(-*part)};
    return rows;
}

} // namespace evertill
