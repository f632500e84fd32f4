#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// What the application has to say to another device, beside entries. Each side tells its whole part whenever that
/// changes and whenever they meet, so a lost connection loses nothing. Its calls may throw a Refusal.
struct PeerService
{
    /// Those that `tell` reads.
    QSet<QString> tables;
    /// `heard` is the last that the other has told.
    std::function<QJsonObject(Transaction &, const QString &peerId, const QJsonObject &heard)> tell;
    /// With nothing, when the other has gone.
    std::function<void(Transaction &, const QString &peerId, const QJsonObject &told)> hear;
};

} // namespace evertill
