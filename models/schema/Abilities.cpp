#include "models/schema/Abilities.h"

#include <QObject>

namespace evertill {

QStringList abilityNames()
{
    return {permissionsAbility, receiptCopiesAbility};
}

QString abilityInWords(const QString &name)
{
    return name == permissionsAbility ? QObject::tr("permissions") : QObject::tr("receipts that keep their details");
}

} // namespace evertill
