#pragma once

#include <QtGlobal>

#include <chrono>

/// Every limit of the sync engine, with its reason.
namespace evertill::limits {

using namespace std::chrono_literals;

constexpr qsizetype mebibyte = qsizetype(1024) * 1024;

/// A push holds its tenant's lock, so it must stay short.
constexpr int entriesPerPush = 500;
/// A batch, a pull page or a snapshot page stops growing here, which keeps memory flat on both sides.
constexpr qsizetype batchBytes = 2 * mebibyte;
/// A device refuses to record a larger entry, since it could never be sent.
constexpr qsizetype entryBytes = 8 * mebibyte;
/// Room for a full batch that ends in the largest entry.
constexpr qsizetype pushBytes = 12 * mebibyte;
/// Any request but a push. The largest is an enrolment that brings a shop's accounts.
constexpr qsizetype smallRequestBytes = mebibyte / 4;
/// The server adds bookkeeping to rows, so a reply may be larger than the request that brought them.
constexpr qsizetype replyBytes = 32 * mebibyte;
constexpr int entriesPerPull = 1000;
constexpr int rowsPerSnapshotPage = 5000;
/// A device applies a log entry in one transaction, so derived rows are logged in pieces of this size.
constexpr int derivedRowsPerLogEntry = 250;

/// In UTF-16 units. A short text fits a PostgreSQL index row even at three bytes a unit.
constexpr qsizetype shortTextLength = 500;
constexpr qsizetype longTextLength = 50'000;

/// A background write holds the replica's lock about this long, so that a sale never waits longer.
constexpr auto writeSlice = 20ms;
/// A stamp further ahead of the server's clock is replaced, so that one bad clock drags no other forward.
constexpr auto clockSkew = 60s;

/// Lets a burst of changes travel together.
constexpr auto pushDelay = 100ms;
constexpr auto pollInterval = 2s;
constexpr auto firstRetry = 1s;
constexpr auto longestRetry = 30s;
/// A proxy that asks for a week must not stop a shop syncing for a week.
constexpr auto longestRetryAfter = 1h;
/// Of silence, not in all: a slow link may take as long as it needs while bytes move.
constexpr auto requestTimeout = 30s;
/// Someone is waiting at the counter, and the credential cache can answer instead.
constexpr auto signInTimeout = 2s;
/// An idle device records its last contact no more often, to spare the disk.
constexpr auto contactRecordInterval = 60s;

/// The server closes a connection that sends no request for this long.
constexpr auto idleConnection = 75s;
/// The server gives a body or a reply this long: the largest batch at about 250 kbit/s.
constexpr auto transferTime = 400s;
/// Requests beyond this many waiting for a worker get 503, so that an overload cannot exhaust memory.
constexpr int queuedRequests = 4096;
/// Each holds one PostgreSQL connection.
constexpr int serverWorkers = 6;
constexpr auto enrolmentCodeLife = 7 * 24h;

} // namespace evertill::limits
