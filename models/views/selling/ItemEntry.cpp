#include "models/views/selling/ItemEntry.h"

#include "models/retail/Multiplier.h"
#include "models/shop/catalogue/CounterEdits.h"
#include "models/views/common/Problem.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

namespace {

QString shownCode(const QString &code)
{
    return code.left(40).remove(QChar(0x1d));
}

} // namespace

ItemEntry::ItemEntry(Replica &replica, const ShopProfile &shop, const Staff &staff, SaleController &sale,
                     Question &question, Approval &approval, LiveScale &scale)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_sale(sale), m_question(question), m_approval(approval),
      m_modifiers(shop), m_others(replica, shop, sale, question, m_times), m_weigher(shop, question, scale)
{
    connect(&m_others, &OtherLines::multiplied, this, &ItemEntry::multiplied);
    connect(&m_others, &OtherLines::codeUsed, this, [this](const QString &code) {
        if (const auto used = std::ranges::find(m_missed, code, &Miss::code); used != m_missed.end())
            m_missed.erase(used);
        emit changed();
    });
    watchTables(replica, this, {"shops", "permission_sets"}, [this] {
        m_pinIsEnough = m_replica.read(pinIsEnoughForProducts).value_or(false);
        emit changed();
    });
}

QString ItemEntry::missed() const
{
    if (m_missed.isEmpty())
        return {};
    constexpr qsizetype mostNamed = 4;
    QStringList earlier;
    for (const Miss &miss : m_missed.first(m_missed.size() - 1))
        earlier << shownCode(miss.code);
    const QString last =
        tr("%1 was not added. %2").arg(shownCode(m_missed.last().code), m_missed.last().reason.message);
    if (earlier.size() > mostNamed)
        return last + u' ' + tr("Nor were %1 earlier items.").arg(earlier.size());
    return earlier.isEmpty() ? last : last + u' ' + tr("Also missed: %1.").arg(earlier.join(", "));
}

const ItemEntry::Miss *ItemEntry::latestUnknown() const
{
    const auto found = std::find_if(m_missed.rbegin(), m_missed.rend(),
                                    [](const Miss &miss) { return miss.reason.code == ErrorCode::NotFound; });
    return found != m_missed.rend() ? &*found : nullptr;
}

QString ItemEntry::unknownCode() const
{
    return latestUnknown() ? latestUnknown()->code : QString();
}

void ItemEntry::scan(const QString &code)
{
    // The cashier is looking at the goods, so a miss outlasts the scans that follow.
    const qsizetype missedBefore = m_missed.size();
    if (m_modifiers.isOpen() && !m_modifiers.confirm())
        m_missed << Miss{m_modifiers.name(), {ErrorCode::Cancelled, tr("Its modifiers were not chosen.")}};
    m_modifiers.dismiss();
    if (m_question.kind() == Question::WhatPrice || m_question.kind() == Question::WhatPayout
        || m_question.kind() == Question::WhatLoad)
        m_missed << Miss{m_question.subject(), {ErrorCode::Cancelled, tr("It was given no price.")}};
    else if (m_question.kind() == Question::WhatWeight)
        m_missed << Miss{m_question.subject(), {ErrorCode::Cancelled, tr("It was given no weight.")}};
    m_question.dismiss();
    if (m_sale.phase() == SaleController::Paying)
        m_sale.checkout().resumeRinging();
    m_sale.dismissProblem();
    const qint64 times = m_times;
    emit scanned();
    addScanned(code, times);
    if (m_missed.size() > missedBefore)
        emit scanFailed();
    emit changed();
}

void ItemEntry::addScanned(const QString &code, qint64 times)
{
    const auto item = m_replica.read([&](Transaction &transaction) { return lookUpScan(transaction, code); });
    const QString number = withoutSymbologyPrefix(code);
    if (!item && isReceiptNumber(number))
        emit receiptScanned(number);
    else if (!item && isCoupon(number))
        m_sale.act([&] { m_sale.checkout().addCode(number); });
    else if (const Result<> added = attempt([&] { add(must(item), times); }); !added)
        m_missed << Miss{code, added.error(), times};
}

bool ItemEntry::isCoupon(const QString &code) const
{
    return attempt([&] { return !m_sale.checkout().offers().book().withCode(code).isEmpty(); }).value_or(false);
}

bool ItemEntry::addBestMatch(const QString &typed)
{
    const Multiplied wanted = Multiplied::parse(typed);
    const QString &text = wanted.rest;
    if (const QString code = typed.trimmed(); isCoupon(code))
        return m_sale.act([&] { m_sale.checkout().addCode(code); });
    const auto find = [&](Transaction &transaction) -> ScannedItem {
        if (const auto typedCode = attempt([&] { return lookUpScan(transaction, text.trimmed()); }))
            return *typedCode;
        const QList<Product> matches = Catalogue(transaction).page({text}, 0).products;
        if (matches.isEmpty())
            refuse(ErrorCode::NotFound, tr("Nothing matches \"%1\", so nothing was added.").arg(text.left(60)));
        return {matches.first()};
    };
    return !text.trimmed().isEmpty() && m_sale.act([&] { add(must(m_replica.read(find)), wanted.times); });
}

void ItemEntry::addProduct(const QString &productId)
{
    m_sale.act([&] {
        const auto product =
            must(m_replica.read([&](Transaction &transaction) { return Catalogue(transaction).byId(productId); }));
        if (!product)
            refuse(ErrorCode::NotFound, tr("That product is no longer on sale."));
        add({*product}, m_times);
        if (m_times != 1)
            emit multiplied();
    });
}

void ItemEntry::dismissMissed()
{
    m_missed.clear();
    emit changed();
}

QVariantList ItemEntry::taxChoices()
{
    QVariantList choices;
    m_sale.act([&] {
        const QStringList likely =
            m_replica.read([](Transaction &transaction) { return Catalogue(transaction).likelyTaxIds(); })
                .value_or(QStringList());
        for (const Tax &tax :
             must(m_replica.read([](Transaction &transaction) { return Catalogue(transaction).taxes(); })))
            choices << QVariantMap{
                {"id", tax.id}, {"label", taxLabel(tax, m_shop.format())}, {"usual", likely.contains(tax.id)}};
    });
    return choices;
}

QString ItemEntry::addUnknown(const QString &code, const QString &name, const QString &price, const QStringList &taxIds,
                              bool isWeighed)
{
    return problemOf([&] {
        NewProduct product{.scanned = code, .name = name, .isWeighed = isWeighed, .taxIds = taxIds};
        if (!price.trimmed().isEmpty())
            product.price = must(parsePrice(must(m_shop.format().plainAmount(price))));
        m_approval.run(
            tr("Add %1 to the products, at %2").arg(name, priceInWords({.price = product.price}, m_shop.format())),
            [this, product](const Approver &approver) {
                must(addScannedProduct(m_replica, m_staff, product, approver));
                addMissedAgain();
            },
            std::bind_front(&SaleController::showProblem, &m_sale));
    });
}

void ItemEntry::addMissedAgain()
{
    // Other labels of the same product are known now too. Only one price can be asked for at a time.
    for (const Miss &miss : std::exchange(m_missed, {})) {
        if (miss.reason.code == ErrorCode::NotFound && m_question.kind() == Question::Nothing)
            addScanned(miss.code, miss.times);
        else
            m_missed << miss;
    }
    emit changed();
}

void ItemEntry::askProductPrice(const QString &productId)
{
    const QString name = m_replica
                             .read([&](Transaction &transaction) {
                                 return Catalogue(transaction).byId(productId).value_or(Product()).name;
                             })
                             .value_or(QString());
    m_question.ask(Question::WhatShelfPrice, name, [this, productId, name](const QString &number) {
        const UnitPrice price = must(parsePrice(number));
        m_approval.run(
            tr("Sell %1 at %2 from now on, on every till").arg(name, m_shop.format().price(price)),
            [this, productId, price](const Approver &approver) {
                must(setPriceAtCounter(m_replica, m_staff, approver, productId, price));
            },
            std::bind_front(&SaleController::showProblem, &m_sale));
    });
}

void ItemEntry::add(ScannedItem item, qint64 times, std::optional<UnitPrice> price)
{
    if (times != 1 && (item.needsWeight() || (item.reading.isOfOnePiece() && !item.pack)))
        refuse(ErrorCode::Invalid,
               tr("%1 goes by its weight or its label, so add each piece by itself.").arg(item.product.name));
    if (!price && item.needsPrice()) {
        m_question.ask(Question::WhatPrice, item.product.name,
                       [this, item, times](const QString &number) { add(item, times, must(parsePrice(number))); });
        return;
    }
    // What has expired is not sold, but may well come back.
    if (m_sale.isReturn())
        item.reading.useBy = {};
    BasketLine line = must(m_replica.read([&](Transaction &transaction) { return item.line(transaction, price); }));
    line.quantity.units *= times;
    if (item.needsWeight())
        m_weigher.weigh(line, item.product.tare.value_or(Quantity()),
                        std::bind_front(&ItemEntry::addOnceModified, this));
    else
        addOnceModified(line);
}

void ItemEntry::addOnceModified(const BasketLine &line)
{
    const QList<ModifierSet> sets =
        must(m_replica.read([&](Transaction &transaction) { return modifierSetsOf(transaction, line.productId); }));
    if (sets.isEmpty())
        m_sale.add(line);
    else
        m_modifiers.open(line, sets, std::bind_front(&SaleController::add, &m_sale));
}

QList<ModifierSet> ItemEntry::setsOfLine(int row) const
{
    const QString productId = m_sale.basket().lines.value(row).productId;
    return m_replica.read([&](Transaction &transaction) { return modifierSetsOf(transaction, productId); })
        .value_or(QList<ModifierSet>());
}

void ItemEntry::changeModifiers(int row)
{
    const QList<ModifierSet> sets = setsOfLine(row);
    if (sets.isEmpty() || m_sale.phase() != SaleController::Ringing)
        return;
    const BasketLine shown = m_sale.basket().lines.at(row);
    m_modifiers.open(shown, sets, [this, row, shown](const BasketLine &line) {
        if (m_sale.basket().lines.value(row) != shown)
            refuse(ErrorCode::Invalid, tr("The basket has changed. Close this, and try again."));
        m_sale.changeLine(row, line);
    });
}

} // namespace evertill
