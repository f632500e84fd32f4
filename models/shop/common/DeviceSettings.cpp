#include "models/shop/common/DeviceSettings.h"

namespace evertill::device {

QString setting(Transaction &transaction, const char *name)
{
    return transaction.rows.find(u"device_settings", name).value_or(Row()).value(u"value").toString();
}

void setSetting(Transaction &transaction, const char *name, const QString &value)
{
    transaction.rows.put(u"device_settings", {{"id", name}, {"value", value}});
}

} // namespace evertill::device
