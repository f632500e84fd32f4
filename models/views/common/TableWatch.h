#pragma once

#include "sync/replica/database/Replica.h"

#include <QObject>

namespace evertill {

/// Calls `refresh` on the thread of `listener`, for as long as that exists: once at the start, and then after any
/// commit that writes one of `tables`. That comes on the next turn of the event loop, or in a run of commits a few
/// times a second.
void watchTables(Replica &replica, QObject *listener, const QSet<QString> &tables,
                 const std::function<void()> &refresh);

template <class Listener>
void watchTables(Replica &replica, Listener *listener, const QSet<QString> &tables)
{
    watchTables(replica, listener, tables, [listener] { listener->refresh(); });
}

} // namespace evertill
