#include "models/shop/scales/Scale.h"

#include "models/shop/common/DeviceSettings.h"
#include "sync/protocol/Entry.h"

namespace evertill {

ScaleSettings ScaleSettings::read(Transaction &transaction)
{
    const QJsonValue json = fromJsonText(device::setting(transaction, device::scale).toUtf8());
    return json.isObject() ? ScaleSettings{json[u"protocol"].toString(), json[u"port"].toString(),
                                           json[u"baud"].toInt(), json[u"unit"].toString()}
                           : ScaleSettings();
}

Result<ScaleSettings> ScaleSettings::checked() const
{
    if (!isSet())
        return ScaleSettings();
    if (!QStringList{"toledo", "nci", "cas"}.contains(protocol))
        return failure(ErrorCode::Invalid, QObject::tr("A scale is toledo, nci or cas."));
    if (port.trimmed().isEmpty())
        return failure(ErrorCode::Invalid, QObject::tr("Type the scale's port, such as /dev/ttyUSB0."));
    if (!QList{1200, 2400, 4800, 9600, 19'200, 38'400}.contains(baud))
        return failure(ErrorCode::Invalid, QObject::tr("A scale's speed is 1200, 2400, 4800, 9600, 19200 or 38400."));
    if (unit != u"kg" && unit != u"lb")
        return failure(ErrorCode::Invalid, QObject::tr("A scale weighs in kg or lb."));
    return ScaleSettings{protocol, port.trimmed(), baud, unit};
}

Result<> ScaleSettings::save(Replica &replica, const Staff &staff) const
{
    return replica.write([&](Transaction &transaction) {
        const ScaleSettings wanted = must(checked());
        if (wanted == read(transaction))
            return;
        staff.mustBeManager(transaction, QObject::tr("change the scale"));
        const QJsonObject json{
            {"protocol", wanted.protocol}, {"port", wanted.port}, {"baud", wanted.baud}, {"unit", wanted.unit}};
        device::setSetting(transaction, device::scale,
                           wanted.isSet() ? QString::fromUtf8(toJsonText(json)) : QString());
    });
}

} // namespace evertill
