#include "models/schema/Abilities.h"

#include <QObject>

namespace evertill {

QStringList abilityNames()
{
    return {permissionsAbility, receiptCopiesAbility, sellingRulesAbility, counterAbility,
            offersAbility,      balancesAbility,      sharingAbility,      chainAbility};
}

QString abilityInWords(const QString &name)
{
    if (name == chainAbility)
        return QObject::tr("returns in other stores, erasing customers");
    if (name == sharingAbility)
        return QObject::tr("sharing between tills");
    if (name == balancesAbility)
        return QObject::tr("gift cards, accounts, points");
    if (name == offersAbility)
        return QObject::tr("offers, special prices, a store's own prices");
    if (name == counterAbility)
        return QObject::tr("deposits, modifiers, packs, tenders for some categories, changed tenders");
    if (name == sellingRulesAbility)
        return QObject::tr("age checks, goods that take no discount, a day that starts after midnight");
    return name == permissionsAbility ? QObject::tr("permissions") : QObject::tr("receipts that keep their details");
}

} // namespace evertill
