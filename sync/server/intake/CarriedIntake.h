#pragma once

#include "sync/server/postgres/ServerContext.h"

#include <QJsonArray>

namespace evertill {

/// Serves POST /sync/carry: signed entries of the caller's store, in the order in which they were made. Each is judged
/// as its origin's, and gets the verdict that a push would. Gives one answer for each. Throws a Refusal.
QJsonArray takeCarried(const ServerContext &context, const Device &carrier, const QJsonObject &body);

} // namespace evertill
