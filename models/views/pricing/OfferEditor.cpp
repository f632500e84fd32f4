#include "models/views/pricing/OfferEditor.h"

#include "models/shop/common/DayNames.h"
#include "models/shop/common/Stores.h"
#include "models/shop/pricing/OfferTrial.h"
#include "models/shop/pricing/OfferWords.h"
#include "models/shop/pricing/Promotions.h"
#include "models/views/common/Problem.h"
#include "sync/protocol/OneLine.h"

#include <QJsonArray>

namespace evertill {

namespace {

struct OfferTemplate
{
    Promotion start;
    QString purpose;
    OfferEditor::Benefit benefit = OfferEditor::PercentOff;
};

QList<OfferTemplate> offerTemplates()
{
    const auto percent = [](qint64 whole) { return Discount{{whole * Percent::one}}; };
    const auto any = [](qint64 count) { return QList<DealGroup>{{.count = count}}; };
    return {{{.name = QObject::tr("3 for 2"), .groups = any(3), .off = percent(100), .cheapest = 1},
             QObject::tr("Of any three, the cheapest is free")},
            {{.name = QObject::tr("Multibuy"), .groups = any(2)},
             QObject::tr("So many for one price, alike or mixed"),
             OfferEditor::Price},
            {{.name = QObject::tr("Second one half price"), .groups = any(2), .off = percent(50), .cheapest = 1},
             QObject::tr("Buy some, and get some for less or free")},
            {{.name = QObject::tr("Meal deal"), .groups = any(1) + any(1)},
             QObject::tr("One from each group, for one price"),
             OfferEditor::Price},
            {{.name = QObject::tr("Reduced"), .groups = any(1)},
             QObject::tr("A percentage off a category or some products")},
            {{.name = QObject::tr("Spend and save")},
             QObject::tr("Money off a basket that reaches a total"),
             OfferEditor::AmountOff},
            {{.name = QObject::tr("Coupon")}, QObject::tr("Money off for a code that is typed or scanned")}};
}

/// Those that are saved as they are typed.
QStringList textColumns()
{
    return {"name", "cheapest", "code", "times_limit", "customer_group", "hours"};
}

} // namespace

OfferEditor::OfferEditor(Replica &replica, const ShopProfile &shop, const Staff &staff)
    : m_replica(replica), m_shop(shop), m_staff(staff), m_picker(replica)
{
    using namespace std::chrono_literals;
    // A trial reads whole categories, so it waits for a pause in the typing.
    m_pause.setSingleShot(true);
    m_pause.setInterval(200ms);
    connect(&m_pause, &QTimer::timeout, this, &OfferEditor::tryIt);
}

QVariantList OfferEditor::templates()
{
    QVariantList all;
    for (const OfferTemplate &each : offerTemplates())
        all << QVariantMap{{"name", each.start.name}, {"for", each.purpose}};
    return all;
}

QStringList OfferEditor::weekdays() const
{
    QStringList names;
    for (int day = Qt::Monday; day <= Qt::Sunday; ++day)
        names << m_shop.rules.locale.dayName(day, QLocale::ShortFormat);
    return names;
}

QStringList OfferEditor::stores() const
{
    QStringList names;
    for (const ListLine &store : m_stores)
        names << store.title;
    return names.size() > 1 || !m_shown.storeIds.isEmpty() ? names : QStringList();
}

QString OfferEditor::dayHint() const
{
    return dayInFigures(today(), m_shop.rules.locale);
}

QVariantList OfferEditor::groups() const
{
    QVariantList all;
    for (const TypedGroup &group : m_groups) {
        const auto words =
            m_replica.read([&](Transaction &transaction) { return OfferWords(transaction).goods(group.goods); });
        all << QVariantMap{{"count", group.count}, {"goods", words.value_or(QString())}};
    }
    return all;
}

void OfferEditor::load(const Promotion &promotion)
{
    m_shown = promotion;
    m_stores = m_replica.read(listStores).value_or(QList<ListLine>());
    // Two may have one name.
    for (ListLine &store : m_stores)
        store.title = store.title == store.figure ? store.title : store.title + " (" + store.figure + u')';
    const Row row = promotion.toRow(m_shop.rules.currency);
    const auto number = [&](QStringView column) {
        return row.value(column).toString().remove(u'%').replace(u'.', m_shop.format().decimalPoint());
    };
    m_typed.clear();
    for (const QString &column : textColumns())
        m_typed.insert(column, row.value(column).toVariant().toString());
    m_benefit = promotion.price ? Price : promotion.off.amount != Money() ? AmountOff : PercentOff;
    m_typed.insert("amount", promotion.price               ? number(u"price")
                             : promotion.off == Discount() ? QString()
                                                           : number(u"off"));
    m_typed.insert("min_total", number(u"min_total"));
    m_typed.insert("starts", dayInFigures(promotion.starts, m_shop.rules.locale));
    m_typed.insert("ends", dayInFigures(promotion.ends, m_shop.rules.locale));
    QStringList days;
    for (const int day : promotion.days)
        days << weekdays().at(day - 1);
    m_typed.insert("days", days.join(u'\n'));
    QStringList ticked;
    for (const ListLine &store : std::as_const(m_stores)) {
        if (promotion.storeIds.contains(store.key))
            ticked << store.title;
    }
    m_typed.insert("stores", ticked.join(u'\n'));
    m_groups.clear();
    for (const DealGroup &group : promotion.groups)
        m_groups << TypedGroup{group, QString::number(group.count)};
    m_isOwnSample = false;
    m_needsCode = false;
    emit loaded();
    emit regrouped();
    tryIt();
}

void OfferEditor::loadTemplate(int index)
{
    const OfferTemplate chosen = offerTemplates().value(index);
    load(chosen.start);
    m_benefit = chosen.benefit;
    m_needsCode = index == offerTemplates().size() - 1;
    regroup();
}

void OfferEditor::regroup()
{
    emit regrouped();
    m_pause.start();
}

void OfferEditor::set(const QString &column, const QString &text)
{
    m_typed.insert(column, text);
    m_pause.start();
}

void OfferEditor::setBenefit(Benefit benefit)
{
    m_benefit = benefit;
    regroup();
}

void OfferEditor::setCount(int group, const QString &text)
{
    m_groups[group].count = text;
    m_pause.start();
}

void OfferEditor::addGroup()
{
    m_groups << TypedGroup{{}, "1"};
    regroup();
}

void OfferEditor::removeGroup(int group)
{
    m_groups.remove(group);
    regroup();
}

void OfferEditor::pickGoods(int group)
{
    m_picker.open(m_groups.at(group).goods, GoodsPicker::Purpose::Group, [this, group](const DealGroup &goods) {
        m_groups[group].goods = goods;
        regroup();
    });
}

void OfferEditor::pickSample()
{
    m_picker.open({m_sample}, GoodsPicker::Purpose::Basket, [this](const DealGroup &goods) {
        m_sample = goods.productIds;
        m_isOwnSample = true;
        m_pause.start();
    });
}

Promotion OfferEditor::edited() const
{
    const auto text = [&](const QString &column) { return m_typed.value(column).toString().trimmed(); };
    const auto amount = [&](const QString &typed) {
        return typed.isEmpty() ? QString() : must(m_shop.format().plainAmount(typed));
    };
    Row row{{"id", m_shown.id}, {"paused", m_shown.isPaused}, {"min_total", amount(text("min_total"))}};
    for (const QString &column : textColumns())
        row.insert(column, text(column));
    if (m_needsCode && text("code").isEmpty())
        refuse(ErrorCode::Invalid, tr("Give the coupon its code, or everyone would get it."));
    if (m_benefit == Price || m_groups.isEmpty())
        row.remove(u"cheapest");
    if (!m_groups.isEmpty())
        row.remove(u"min_total");
    if (text("amount").endsWith(u'%') && m_benefit != PercentOff)
        refuse(ErrorCode::Invalid, tr("For a percentage, choose Percent off."));
    const QString figure = amount(text("amount").remove(u'%'));
    row.insert(m_benefit == Price ? u"price" : u"off",
               m_benefit == PercentOff && !figure.isEmpty() ? figure + u'%' : figure);
    for (const QString column : {"starts", "ends"})
        row.insert(column, parseDay(text(column), today(), m_shop.rules.locale).toString(Qt::ISODate));
    QJsonArray days;
    for (const QString &name : text("days").split(u'\n', Qt::SkipEmptyParts))
        days.append(weekdayNames().value(weekdays().indexOf(name)));
    row.insert(u"days", days);
    QJsonArray storeIds;
    for (const ListLine &store : m_stores) {
        if (text("stores").split(u'\n').contains(store.title))
            storeIds.append(store.key);
    }
    row.insert(u"store_ids", storeIds);
    QJsonArray typedGroups;
    for (const TypedGroup &group : m_groups) {
        QJsonObject json = dealGroupsToJson({group.goods}).first().toObject();
        json.insert(u"qty", group.count.trimmed());
        typedGroups.append(json);
    }
    row.insert(u"groups", typedGroups);
    return must(Promotion::fromRow(row, m_shop.rules.currency));
}

void OfferEditor::tryIt()
{
    m_sampleLines.clear();
    m_outcome.clear();
    m_warnings.clear();
    const Result<> outcome = m_replica.read([&](Transaction &transaction) {
        const Promotion promotion = edited();
        const OfferWords words(transaction);
        const MoneyFormat format = m_shop.format();
        m_summary = QString(words.benefit(promotion) + u'\n' + words.limits(promotion)).trimmed();
        if (!m_isOwnSample)
            m_sample = sampleFor(transaction, promotion);
        const PricedBasket priced = tryOffer(transaction, promotion, m_sample);
        QStringList lines;
        for (const BasketLine &line : priced.rung)
            lines << format.quantity(line.quantity) + " × " + oneLine(line.name) + " · " + format.price(line.unitPrice);
        m_sampleLines = lines.join(u'\n');
        Basket plain{.lines = priced.rung};
        plain.lines.removeIf([](const BasketLine &line) { return line.parentPosition > 0; });
        const Money without = must(priceBasket(plain, m_shop.rules)).total;
        m_outcome = priced.total == without
                        ? tr("%1, with nothing off").arg(format.amount(without))
                        : tr("%1 instead of %2").arg(format.amount(priced.total), format.amount(without));
        m_warnings = warningsAbout(transaction, promotion, m_sample).join(u'\n');
    });
    if (!outcome)
        m_summary = outcome.error().message;
    emit tried();
}

QString OfferEditor::save()
{
    m_pause.stop();
    tryIt();
    return problemOf([&] { emit saved(must(savePromotion(m_replica, m_staff, m_shown, edited()))); });
}

} // namespace evertill
