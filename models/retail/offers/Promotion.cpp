#include "models/retail/offers/Promotion.h"

#include "models/retail/offers/IsoDay.h"

#include <QJsonArray>
#include <QObject>
#include <QRegularExpression>
#include <algorithm>

namespace evertill {

namespace {

/// A number, or one in quotes. Nothing is `least`.
qint64 countIn(const QJsonValue &value, qint64 least, qint64 most, const QString &what)
{
    if (value.isNull() || value.isUndefined() || value == QString())
        return least;
    bool isNumber = false;
    const qint64 count = withAsciiDigits(value.toVariant().toString()).toLongLong(&isNumber);
    if (!isNumber || count < 1 || count > most)
        refuse(ErrorCode::Invalid, QObject::tr("%1: use a whole number from 1 to %2.").arg(what).arg(most));
    return count;
}

QJsonArray listIn(const QJsonValue &value)
{
    if (!value.isArray() && !value.isNull() && !value.isUndefined())
        refuse(ErrorCode::Invalid, QObject::tr("An offer's groups, goods, days and stores are each a list."));
    return value.toArray();
}

QStringList idsIn(const QJsonValue &value)
{
    QStringList ids;
    for (const auto &id : listIn(value))
        ids << id.toString();
    ids.removeDuplicates();
    return ids;
}

DealGroup groupIn(const QJsonObject &json)
{
    for (const QString &key : json.keys()) {
        if (!QStringList{"product_ids", "category_ids", "qty"}.contains(key))
            refuse(ErrorCode::Invalid,
                   QObject::tr("It is of a kind that this release does not know: %1.").arg(key.left(40)));
    }
    DealGroup group{idsIn(json.value(u"product_ids")), idsIn(json.value(u"category_ids")),
                    countIn(json.value(u"qty"), 1, Promotion::mostUnits, QObject::tr("How many"))};
    if (group.productIds.isEmpty() && group.categoryIds.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("Choose the goods that the offer is for."));
    return group;
}

void readTimes(const QJsonObject &row, Promotion &made)
{
    if (made.starts.isValid() && made.ends.isValid() && made.ends < made.starts)
        refuse(ErrorCode::Invalid, QObject::tr("The first day is after the last."));
    for (const QString &name : idsIn(row.value(u"days"))) {
        made.days << int(weekdayNames().indexOf(name.toLower())) + 1;
        if (made.days.last() == 0)
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not a day of the week. Use one of %2.")
                                           .arg(name.left(40), weekdayNames().join(", ")));
    }
    std::ranges::sort(made.days);
    const QString hours = withAsciiDigits(row.value(u"hours").toString()).remove(u' ');
    if (hours.isEmpty())
        return;
    static const QRegularExpression form(R"(\A(\d\d?)(?:[:.](\d\d))?[-–](\d\d?)(?:[:.](\d\d))?\z)");
    const QRegularExpressionMatch parts = form.match(hours);
    const auto timeAt = [&](int first) {
        const int hour = parts.captured(first).toInt();
        const int minute = parts.captured(first + 1).toInt();
        return QTime(hour == 24 && minute == 0 ? 0 : hour, minute);
    };
    made.opens = timeAt(1);
    made.closes = timeAt(3);
    if (!parts.hasMatch() || !made.opens.isValid() || !made.closes.isValid() || made.opens == made.closes)
        refuse(ErrorCode::Invalid,
               QObject::tr("\"%1\" is not a span of hours. Write it as 17:00-19:00.").arg(hours.left(40)));
}

void checkBenefit(const Promotion &made)
{
    const auto require = [](bool holds, const QString &otherwise) {
        if (!holds)
            refuse(ErrorCode::Invalid, otherwise);
    };
    require(made.price.has_value() != (made.off != Discount()),
            QObject::tr("Give either what the goods cost together, or what comes off: more than nothing."));
    if (made.groups.isEmpty()) {
        require(!made.price && made.cheapest == 0, QObject::tr("Choose the goods that the offer is for."));
        return;
    }
    require(made.groups.size() <= Promotion::mostGroups && made.size() <= Promotion::mostUnits,
            QObject::tr("A deal has at most %1 groups, and %2 items in all.")
                .arg(Promotion::mostGroups)
                .arg(Promotion::mostUnits));
    require(made.minTotal == Money(), QObject::tr("Only an offer on the whole basket can start from a total."));
    require(made.cheapest == 0 || !made.price,
            QObject::tr("A price is for all of a deal's items, and not for the cheapest alone."));
    require(made.cheapest <= made.size(),
            QObject::tr("The deal has only %1 items, so no more can be reduced.").arg(made.size()));
}

} // namespace

const QStringList &weekdayNames()
{
    static const QStringList names{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};
    return names;
}

QJsonArray dealGroupsToJson(const QList<DealGroup> &groups)
{
    QJsonArray json;
    for (const DealGroup &group : groups)
        json.append(QJsonObject{{"product_ids", QJsonArray::fromStringList(group.productIds)},
                                {"category_ids", QJsonArray::fromStringList(group.categoryIds)},
                                {"qty", QString::number(group.count)}});
    return json;
}

Result<Promotion> Promotion::fromRow(const QJsonObject &row, const Currency &currency)
{
    return attempt([&] {
        const auto text = [&](QStringView column) { return row.value(column).toString().trimmed(); };
        if (!QStringList{"deal", "basket"}.contains(row.value(u"kind").toString("deal")))
            refuse(ErrorCode::Invalid,
                   QObject::tr("It is of a kind that this release does not know: %1.").arg(text(u"kind").left(40)));
        Promotion made{.id = text(u"id"),
                       .name = text(u"name"),
                       .cheapest =
                           countIn(row.value(u"cheapest"), 0, mostUnits, QObject::tr("How many of the cheapest")),
                       .code = text(u"code"),
                       .limit = countIn(row.value(u"times_limit"), 0, 9999, QObject::tr("Times in one sale")),
                       .customerGroup = text(u"customer_group"),
                       .starts = parseIsoDay(text(u"starts")),
                       .ends = parseIsoDay(text(u"ends")),
                       .storeIds = idsIn(row.value(u"store_ids")),
                       .isPaused = row.value(u"paused").toBool()};
        if (made.name.isEmpty())
            refuse(ErrorCode::Invalid, QObject::tr("An offer needs a name, which receipts show."));
        for (const auto &group : listIn(row.value(u"groups")))
            made.groups << groupIn(group.toObject());
        if (made.groups.isEmpty() && text(u"kind") == u"deal")
            refuse(ErrorCode::Invalid, QObject::tr("Choose the goods that the offer is for."));
        if (!text(u"price").isEmpty())
            made.price = must(currency.parse(text(u"price")));
        if (!text(u"off").isEmpty())
            made.off = must(Discount::parse(text(u"off"), currency));
        if (!text(u"min_total").isEmpty())
            made.minTotal = must(currency.parse(text(u"min_total")));
        readTimes(row, made);
        checkBenefit(made);
        return made;
    });
}

QJsonObject Promotion::toRow(const Currency &currency) const
{
    const auto ifAny = [](const auto &value) { return value.isEmpty() ? QJsonValue() : QJsonValue(value); };
    QJsonArray weekdays;
    for (const int day : days)
        weekdays.append(weekdayNames().at(day - 1));
    return {{"name", name},
            {"kind", groups.isEmpty() ? "basket" : "deal"},
            {"groups", ifAny(dealGroupsToJson(groups))},
            {"price", price ? currency.toString(*price) : QJsonValue()},
            {"off", price ? QJsonValue() : off.toString(currency)},
            {"cheapest", cheapest > 0 ? cheapest : QJsonValue()},
            {"min_total", minTotal > Money() ? currency.toString(minTotal) : QJsonValue()},
            {"code", ifAny(code)},
            {"times_limit", limit > 0 ? limit : QJsonValue()},
            {"customer_group", ifAny(customerGroup)},
            {"starts", ifAny(starts.toString(Qt::ISODate))},
            {"ends", ifAny(ends.toString(Qt::ISODate))},
            {"days", ifAny(weekdays)},
            {"hours", ifAny(hours())},
            {"store_ids", ifAny(QJsonArray::fromStringList(storeIds))},
            {"paused", isPaused ? true : QJsonValue()}};
}

qint64 Promotion::size() const
{
    qint64 sum = 0;
    for (const DealGroup &group : groups)
        sum += group.count;
    return sum;
}

bool Promotion::isFor(const QString &group) const
{
    return customerGroup.isEmpty() || customerGroup.compare(group, Qt::CaseInsensitive) == 0;
}

bool Promotion::runsAt(const QDateTime &localTime, const QString &storeId) const
{
    if (isPaused || (!storeIds.isEmpty() && !storeIds.contains(storeId)))
        return false;
    QDate day = localTime.date();
    if (opens.isValid()) {
        const QTime time = localTime.time();
        const bool passesMidnight = closes <= opens;
        if (passesMidnight && time < closes)
            day = day.addDays(-1);
        else if (time < opens || (!passesMidnight && time >= closes))
            return false;
    }
    return (!starts.isValid() || day >= starts) && (!ends.isValid() || day <= ends)
           && (days.isEmpty() || days.contains(day.dayOfWeek()));
}

QString Promotion::hours() const
{
    return opens.isValid() ? opens.toString("HH:mm") + u'-' + closes.toString("HH:mm") : QString();
}

} // namespace evertill
