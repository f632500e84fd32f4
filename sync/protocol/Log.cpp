#include "sync/protocol/Log.h"

#include <QLoggingCategory>

#include <array>

namespace evertill {

namespace {

Q_LOGGING_CATEGORY(eventLog, "evertill", QtWarningMsg)

/// In the order of ErrorCode.
constexpr std::array failureNames{
    "invalid",         "too large",         "not found",      "denied",         "cancelled",
    "disk full",       "storage",           "damaged",        "folder in use",  "wrong key",
    "key unavailable", "passphrase needed", "too new",        "unreachable",    "unavailable",
    "bad reply",       "unknown device",    "revoked",        "too many tries", "password needed",
    "too slow",        "history lost",      "cursor expired", "cloned",         "id taken",
    "rejected data",   "duplicate id",      "clash",          "stale"};
static_assert(failureNames.size() == size_t(ErrorCode::Stale) + 1);

} // namespace

void logEvent(const QString &what)
{
    qCInfo(eventLog).noquote() << what;
}

void logFailure(const char *what, const Error &error)
{
    const bool isTechnical = error.code == ErrorCode::DiskFull || error.code == ErrorCode::Storage
                             || error.code == ErrorCode::Damaged || error.code == ErrorCode::KeyUnavailable
                             || error.code == ErrorCode::Unreachable;
    logEvent(QString("%1: %2. %3")
                 .arg(what, failureNames.at(size_t(error.code)), isTechnical ? error.message : QString())
                 .trimmed());
}

} // namespace evertill
