#pragma once

#include "sync/protocol/Environment.h"

#include <QJsonObject>

namespace evertill {

/// Something that a manager should know of: what the server stored as it came, or an entry that it rejected.
struct Flag
{
    QString id;
    QString kind;
    Instant raisedAt;
    QString headline;
    /// What happened, and what to do.
    QString explanation;
    bool isOpen = true;
    bool canRetry = false;
    /// Not a rejected entry that holds money.
    bool canDismiss = false;
    /// All that is known of it, with a rejected entry whole.
    QJsonObject exported;
    /// The number of the sale that it is about, if this till holds that.
    QString receipt;
    /// The product that it asks to have counted.
    QString productId;
};

} // namespace evertill
