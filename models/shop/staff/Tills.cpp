#include "models/shop/staff/Tills.h"

#include "models/schema/Abilities.h"
#include "models/shop/common/DayNames.h"
#include "models/shop/common/ListLine.h"
#include "models/shop/staff/People.h"

#include <QJsonArray>

namespace evertill {

QJsonObject askAboutTills(const Staff &owner, Replica &replica, Transport &transport, const QString &route,
                          const QJsonObject &body)
{
    must(replica.read(
        [&](Transaction &transaction) { owner.mustBe(Role::Owner, transaction, QObject::tr("manage the tills")); }));
    return askServerAs(owner, replica, transport, route, body);
}

QStringList Till::lacks() const
{
    QStringList names = abilityNames();
    names.removeIf([&](const QString &name) { return abilities.contains(name); });
    return names;
}

QString Till::describe(const ShopProfile &shop) const
{
    QStringList missing;
    for (const QString &name : lacks())
        missing << abilityInWords(name);
    const QString contact =
        dotted({missing.isEmpty() ? QString() : QObject::tr("Too old for %1").arg(missing.join(QObject::tr(" and "))),
                QObject::tr("Last reached the server %1").arg(shop.dateAndTime(lastSeen))});
    return access == u"active"
               ? contact
               : (access == u"revoked" ? QObject::tr("Revoked") : QObject::tr("Revoked, and may send its sales"))
                     + " · " + contact;
}

QString Till::proofInWords(const ShopProfile &shop) const
{
    if (proof.isEmpty())
        return isOffice ? QString() : QObject::tr("None yet");
    const QString day = dayInFigures(QDate::fromString(proof.value(u"day").toString(), Qt::ISODate), shop.rules.locale);
    return proof.value(u"agreed").toBool()
               ? QObject::tr("%1: agreed, at %2")
                     .arg(day, shop.format().amount(shop.rules.currency.fromStored(proof.value(u"total").toString())))
               : QObject::tr("%1: the server's sales differ").arg(day);
}

bool Till::mayHoldBack(QDate day, Instant serverTime, const ShopProfile &shop) const
{
    using namespace std::chrono_literals;
    return !isOffice && access == u"active"
           && (waiting > 0 || (serverTime - lastSeen > 10min && lastSeen < shop.endOf(day)));
}

Result<QList<Till>> manageTills(Replica &replica, Transport &transport, const Staff &owner, const TillEdit &edit)
{
    QJsonObject body;
    if (!edit.id.isEmpty())
        body.insert(u"device_id", edit.id);
    if (edit.label)
        body.insert(u"label", *edit.label);
    if (edit.access)
        body.insert(u"access", *edit.access);
    return attempt([&] { return tillsIn(askAboutTills(owner, replica, transport, "/devices", body)); });
}

QList<Till> tillsIn(const QJsonObject &reply)
{
    QList<Till> tills;
    for (const auto &item : reply.value(u"devices").toArray()) {
        const QJsonObject device = item.toObject();
        const auto text = [&](QStringView name) { return device.value(name).toString(); };
        tills << Till{text(u"device_id"),
                      text(u"name"),
                      text(u"label"),
                      text(u"store"),
                      parseInstant(text(u"last_seen_at")),
                      device.value(u"access").toString("active"),
                      text(u"release"),
                      device.value(u"abilities").toVariant().toStringList(),
                      device.value(u"is_office").toBool(),
                      device.value(u"waiting").toInteger(),
                      device.value(u"proof").toObject()};
    }
    return tills;
}

} // namespace evertill
