#pragma once

#include "tests/bench/Bench.h"
#include "tests/bench/Measuring.h"

// Runs what the folder of baselines holds. Without that folder, each of these gives nothing.

namespace evertill {

/// `figure` is the field of the peer's output.
QList<Peer> pouchDb(const Bench &bench, int products, int sales, const QString &figure);
QJsonObject bareSqlCipher(const Bench &bench, int products, int sales);
QList<Peer> bareSqlCipherFigure(const QJsonObject &figures, const QString &figure);
/// In sales a second.
QList<Peer> barePostgres(const Bench &bench, const TestServer &server);

} // namespace evertill
