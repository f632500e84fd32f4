#pragma once

#include "sync/protocol/Environment.h"
#include "sync/protocol/Result.h"

#include <QJsonObject>
#include <QObject>

namespace evertill {

/// A field of an Action's body. Throws a Refusal unless it is an id.
inline QString requiredId(const QJsonObject &body, const QString &name)
{
    QString id = body.value(name).toString();
    if (!isId(id))
        refuse(ErrorCode::Invalid, QObject::tr("\"%1\" must be a UUID.").arg(name));
    return id;
}

} // namespace evertill
