#include "models/views/selling/OtherLines.h"

#include "models/shop/common/ListLine.h"
#include "models/shop/common/TypedText.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

OtherLines::OtherLines(Replica &replica, const ShopProfile &shop, SaleController &sale, Question &question,
                       const qint64 &times)
    : m_replica(replica), m_shop(shop), m_sale(sale), m_question(question), m_times(times)
{
    watchTables(replica, this, {"payout_kinds"}, [this] {
        m_payouts = m_replica.read(payoutKinds).value_or(m_payouts);
        emit changed();
    });
}

void OtherLines::askPayout()
{
    QStringList labels;
    for (const PayoutKind &kind : std::as_const(m_payouts))
        labels << dotted({kind.name, kind.price ? m_shop.format().price(*kind.price) : QString()});
    m_question.ask(Question::WhichPayout, tr("Payout"), {},
                   {labels, [this, kinds = m_payouts](int index) { addPayout(kinds.at(index)); }});
}

void OtherLines::addPayout(const PayoutKind &kind)
{
    const auto addTyped = [this, kind](const QString &number) {
        BasketLine line = payoutLine(kind.name, kind.price ? *kind.price : must(parsePrice(number)));
        line.quantity =
            kind.price && !number.isEmpty() ? must(parseQuantity(number)) : Quantity{m_times * Quantity::one};
        if (line.isPartOfPiece())
            refuse(ErrorCode::Invalid, tr("Type how many there are, such as 6."));
        if (const Money amount = -must(priceBasket({.lines = {line}}, m_shop.rules)).total; isUnlikelyPayout(amount))
            m_question.ask(Question::IsAmountRight,
                           tr("Pay out %1 for %2").arg(m_shop.format().amount(amount), kind.name),
                           [this, line](const QString &) { add(line); });
        else
            add(line);
    };
    if (kind.price && m_times != 1)
        addTyped({});
    else
        m_question.ask(kind.price ? Question::WhatQuantity : Question::WhatPayout, kind.name, addTyped);
}

void OtherLines::add(const BasketLine &line)
{
    m_sale.add(line);
    if (m_times != 1)
        emit multiplied();
}

QStringList OtherLines::categories()
{
    m_categories = m_replica.read([](Transaction &transaction) { return Catalogue(transaction).categories(); })
                       .value_or(QList<Category>());
    if (!m_categories.isEmpty())
        m_categories.prepend({{}, tr("No category")});
    QStringList names;
    for (const Category &category : std::as_const(m_categories))
        names << category.name;
    return names;
}

QString OtherLines::addItem(const QString &name, const QString &price, const QStringList &taxIds, int category,
                            const QString &code)
{
    return problemOf([&] {
        const UnitPrice each = must(parsePrice(must(m_shop.format().plainAmount(price))));
        BasketLine line = must(m_replica.read([&](Transaction &transaction) {
            return Catalogue(transaction).miscellaneousLine(name, each, taxIds, m_categories.value(category).id);
        }));
        constexpr qsizetype longestCode = 80;
        line.sku = typedText(code.left(longestCode), tr("The code"));
        line.quantity.units *= m_times;
        add(line);
        if (!code.isEmpty())
            emit codeUsed(code);
    });
}

} // namespace evertill
