#pragma once

#include "sync/protocol/BulkJson.h"

#include <QJsonObject>

namespace evertill {

/// The JSON object in a body with that Content-Encoding. It stops unpacking at `largest` bytes, and checks the nesting
/// and the number of values before it parses.
Result<QJsonObject> readRequestBody(const QByteArray &body, const QByteArray &encoding, qsizetype largest);
/// The same for a body whose bulk is its "entries".
Result<BulkJson> readPushBody(const QByteArray &body, const QByteArray &encoding, qsizetype largest);

} // namespace evertill
