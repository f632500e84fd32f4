#pragma once

#include <QtGlobal>

#include <chrono>

/// Every limit of the sync engine, with its reason.
namespace evertill::limits {

using namespace std::chrono_literals;

constexpr qsizetype mebibyte = qsizetype(1024) * 1024;

/// A push holds its tenant's lock, so it must stay short.
constexpr int entriesPerPush = 500;
/// A batch, a pull page or a snapshot page stops growing here, which keeps memory flat on both sides. It has room for
/// a push full of five-line sales.
constexpr qsizetype batchBytes = 3 * mebibyte;
/// A device refuses to record a larger entry, since it could never be sent.
constexpr qsizetype entryBytes = 8 * mebibyte;
/// Room for a full batch that ends in the largest entry.
constexpr qsizetype pushBytes = 12 * mebibyte;
/// Of a request's body. An entry, which lies two levels down in a push, has 6 levels and a value for each 25 bytes.
constexpr int jsonDepth = 32;
constexpr qsizetype jsonValues = 600'000;
/// Any request but a push. The largest is an enrolment that brings a shop's accounts.
constexpr qsizetype smallRequestBytes = mebibyte / 4;
/// The server adds bookkeeping to rows, so a reply may be larger than the request that brought them.
constexpr qsizetype replyBytes = 32 * mebibyte;
/// Over TLS, a larger request or reply is compressed.
constexpr qsizetype unpackedBytes = 1024;
/// A push that was sent ahead waits this long for the one that it follows.
constexpr auto earlyPushPatience = 500ms;
/// The server hands PostgreSQL this many entries of the log at a time, and prepares the next while they are stored.
constexpr int entriesPerInsert = 64;
constexpr int entriesPerPull = 1000;
constexpr int rowsPerSnapshotPage = 5000;
/// A device applies a log entry in one transaction, so derived rows are logged in pieces of this size.
constexpr int derivedRowsPerLogEntry = 250;

/// Where a range's checksums differ, the device fetches that range.
constexpr int rowsPerChecksum = 500;
constexpr int checksumsPerPage = 40;
/// Far more than one device sells in a day.
constexpr int rowsPerTally = 200'000;
/// A larger rejected entry stays on the server and on its own device, instead of going to all of its store's.
constexpr qsizetype rejectedEntryInFlag = mebibyte;
/// Comparing costs up to the square of this. Beyond it, all from the first change to the last counts as one change.
constexpr qsizetype wordsToCompare = 4000;

/// A scanned page fits, and a device stores one without holding up a sale for long.
constexpr qsizetype fileBytes = 5 * mebibyte;
/// Of the files that a device holds although the server has them too.
constexpr qint64 fileCacheBytes = 200 * mebibyte;
/// A report must fit one reply, and end before the device gives up on it.
constexpr int rowsPerReport = 150'000;
constexpr auto reportTime = 25s;
constexpr int keysPerTenant = 100;

/// In UTF-16 units. A short text fits a PostgreSQL index row even at three bytes a unit.
constexpr qsizetype shortTextLength = 500;
constexpr qsizetype longTextLength = 50'000;

/// A background write holds the replica's lock about this long, so that a sale never waits longer.
constexpr auto writeSlice = 20ms;
/// The same where nobody can be selling. Each commit encrypts every index page that it touched, so fewer are quicker.
constexpr auto loneWriteSlice = 3s;
/// Whichever commit takes the write-ahead log past this has to empty it. A sale writes about 45.
constexpr int writeAheadPages = 8000;
/// A stamp further ahead of the server's clock is replaced, so that one bad clock drags no other forward.
constexpr auto clockSkew = 60s;

/// A clock that is behind wins nothing, and a slow upload looks like one, so it has more leeway.
constexpr auto clockLag = 10min;

/// How far back a device holds its store's facts, unless it is told otherwise.
constexpr int daysHeld = 90;
/// A device can send an entry again for this long after it has settled, by the server's clock.
constexpr auto settledEntryLife = 90 * 24h;
/// The server keeps its log, and deleted records, this long. A device that has been away longer takes a snapshot.
constexpr int daysOfLog = 90;
/// Old log entries are removed in transactions of this many.
constexpr int logEntriesPerRemoval = 5000;
/// A larger entry goes only to the server. Another device stores one in a single transaction, which a sale waits for.
constexpr qsizetype sharedEntryBytes = mebibyte;
/// An offer to another device stops growing here.
constexpr qsizetype offerBytes = mebibyte / 2;
/// Room for an offer that ends in the largest entry, with every character escaped.
constexpr qsizetype peerMessageBytes = 4 * mebibyte;
/// What a device carries for one other at most: some 40,000 sales. Each entry counts as at least the second.
constexpr qint64 carriedBytesPerOrigin = 256 * mebibyte;
constexpr qint64 leastCarriedBytes = 4096;
/// It carries nothing more while its disk has less room than this, which is for its own sales.
constexpr qint64 roomKeptFromPeers = 256 * mebibyte;
/// It knows the ids of so many entries that it has carried, and does not take those again.
constexpr int carriedIdsKept = 100'000;
/// Of its own entries that have settled, it offers so many to a device that has not read the log that far.
constexpr int settledEntriesShared = 5000;
constexpr int addressesPerDevice = 8;
/// Connections between devices; and those among them that have not yet shown a key, of which the oldest gives way.
constexpr int peerConnections = 64;
constexpr int peerHandshakes = 16;
constexpr auto peerHandshakeTime = 5s;
/// A device says something this often, and drops one that has been silent for three times as long.
constexpr auto peerHeartbeat = 2s;
/// After which a device offers again what another had no room or no key for.
constexpr auto peerOfferAgain = 60s;
/// Of a server that runs as a user's service.
constexpr int serverBackupsKept = 14;
/// Of multicast DNS: the packets that are read, and the announcements that are followed up.
constexpr int nearbyPacketsPerSecond = 500;
constexpr int nearbyFindsPerSecond = 64;

/// A cycle that has mended this many troubles in a row gives up, and is tried again like any other.
constexpr int mendsPerCycle = 12;
/// Each is a new token, so that a stolen disk must not be able to make any number.
constexpr int clonesPerStoreAndDay = 20;
/// A device remembers the tokens that it had before it was found to be a clone.
constexpr int formerTokens = 20;
/// PostgreSQL takes 1,600 columns in a table, and tenants share tables.
constexpr int additionsPerTenant = 50;
constexpr int backupsKept = 7;
/// Room on a full disk for the verdicts on some 50,000 sales.
constexpr qint64 reserveBytes = 16 * mebibyte;
constexpr int errorsRemembered = 20;

/// A pull waits this long for news: less than the 30 s after which many proxies give up.
constexpr auto longestWait = 25s;
/// News of facts alone wakes a tenant's devices no more often, so that a busy store's sales travel in groups.
constexpr auto routineNewsInterval = 250ms;
/// For a server, or a proxy, that answers a waiting pull at once with nothing.
constexpr auto pollInterval = 2s;
constexpr auto firstRetry = 1s;
constexpr auto longestRetry = 30s;
/// A proxy that asks for a week must not stop a shop syncing for a week.
constexpr auto longestRetryAfter = 1h;
/// Of silence, not in all: a slow link may take as long as it needs while bytes move.
constexpr auto requestTimeout = 30s;
/// Someone is waiting at the counter, and the credential cache can answer instead.
constexpr auto signInTimeout = 2s;
/// An idle device records its last contact no more often, to spare the disk; nor does a busy one confirm its cursor.
constexpr auto contactRecordInterval = 60s;

/// The server closes a connection that sends no request for this long.
constexpr auto idleConnection = 75s;
/// From its first byte: a TLS handshake, or a request's header.
constexpr auto headerTime = 10s;
/// A body or a reply has the time of a header, and what it needs at this speed, which is 64 kbit/s.
constexpr qsizetype slowestBytesPerSecond = 8000;
/// A larger body is read only once its token has been checked, and counts towards the next two.
constexpr qsizetype uncountedBodyBytes = 16'384;
/// Of the bodies that one server process holds at once. Those with no token count as one tenant.
constexpr qsizetype heldBodyBytes = 128 * mebibyte;
constexpr qsizetype heldBodyBytesPerTenant = 32 * mebibyte;
/// Log lines that wait for a slow reader. More are dropped, and counted.
constexpr qsizetype waitingLogBytes = mebibyte;
/// Requests beyond this many waiting for a worker get 503, so that an overload cannot exhaust memory.
constexpr int queuedRequests = 4096;
/// Each holds one PostgreSQL connection.
constexpr int serverWorkers = 6;
/// A tenant's pushes wait for each other, and must leave workers for the other tenants.
constexpr int workersPerTenant = 3;
constexpr auto enrolmentCodeLife = 7 * 24h;
/// How long a revoked device may push, once an owner has asked for its unsent sales.
constexpr auto handingInTime = 24h;
/// Of the token that a sign-in gives, with which staff and devices are changed.
constexpr auto staffTokenLife = 15min;
/// A founding device brings them all in one small request.
constexpr int staffPerTenant = 1000;

/// The server counts refused sign-ins and enrolments for this long, from the first.
constexpr auto guessingWindow = 15min;
/// By device, so that nobody can lock a colleague out of the other devices.
constexpr int guessesPerEmailAndDevice = 10;
constexpr int guessesPerDevice = 50;
constexpr int guessesPerCode = 10;
/// At the secrets that an Action takes. One key may stand for all the visitors of a web shop.
constexpr int guessesPerKey = 100;
constexpr int enrolmentsPerAddress = 50;

} // namespace evertill::limits
