#pragma once

#include "sync/protocol/Role.h"

#include <QString>
#include <QStringList>

#include <tl/expected.hpp>

#include <chrono>
#include <exception>
#include <type_traits>

namespace evertill {

/// What can go wrong in a shop. Code branches on these, never on a message's text.
enum class ErrorCode {
    Invalid,          ///< The input breaks a rule; the message names it.
    TooLarge,         ///< It may work in smaller pieces.
    NotFound,         ///< No such product, sale, tenant or route.
    Denied,           ///< Wrong password, or not allowed.
    Cancelled,        ///< The user, or a shutdown, stopped the work.
    DiskFull,         ///< Nothing was written.
    Storage,          ///< Any other failure of a disk or a local database.
    Damaged,          ///< The database fails its own checks. It is left as it is.
    FolderInUse,      ///< Another process holds the data folder.
    WrongKey,         ///< The key, passphrase or recovery code does not open the database.
    KeyUnavailable,   ///< The keychain or key file cannot give or take the key now.
    PassphraseNeeded, ///< The key is kept under a passphrase, and none was given.
    TooNew,           ///< The data or the request comes from a later release.
    Unreachable,      ///< No answer from the server.
    Unavailable,      ///< The server answered that it cannot work now.
    BadReply,         ///< Something answered, but not as an Evertill server does.
    UnknownDevice,    ///< The server does not accept this device's token.
    Revoked,          ///< An owner has shut this device out.
    TooManyTries,     ///< Too many wrong guesses for now.
    PasswordNeeded,   ///< It is allowed, but only after a fresh sign-in with a password.
    TooSlow,          ///< A request did not arrive in time.
    HistoryLost,      ///< The server lacks what this device has read or sent.
    CursorExpired,    ///< The log no longer goes back that far.
    Cloned,           ///< Another machine has sent entries as this device.
    IdTaken,          ///< The device must give some new rows other ids, and send them again.
    RejectedData,     ///< PostgreSQL refused a row.
    DuplicateId,      ///< A new row has the id of one that exists.
    Clash,            ///< Another record has that unique value, or a fact with that id says something else.
    Stale,            ///< The record is no longer at the version that the caller named.
};

struct Error
{
    ErrorCode code;
    QString message;                    ///< For people: what happened and what to do next.
    std::chrono::seconds retryAfter{0}; ///< How long the server asked to be left alone.
    QStringList ids;                    ///< For IdTaken.
    Role approver = Role::Nobody;       ///< For Denied: the least role whose approval would do, if any would.

    /// The server could not be talked to. Nothing is lost, and the same request may work later.
    bool meansTryLater() const
    {
        return code == ErrorCode::Unreachable || code == ErrorCode::Unavailable || code == ErrorCode::BadReply;
    }
};

template <class T = void>
class [[nodiscard]] Result : public tl::expected<T, Error>
{
public:
    using tl::expected<T, Error>::expected;
};

inline tl::unexpected<Error> failure(Error error)
{
    return tl::unexpected<Error>(std::move(error));
}

inline tl::unexpected<Error> failure(ErrorCode code, QString message)
{
    return failure(Error{code, std::move(message)});
}

/// Carries an Error out of a many-step job, such as a transaction, to the attempt() around it.
/// It never crosses an event loop: whatever throws it is only reachable from inside attempt().
class Refusal : public std::exception
{
public:
    explicit Refusal(Error error) : m_error(std::move(error)), m_text(m_error.message.toUtf8()) {}
    const Error &error() const { return m_error; }
    const char *what() const noexcept override { return m_text.constData(); }

private:
    Error m_error;
    QByteArray m_text;
};

[[noreturn]] inline void refuse(ErrorCode code, QString message)
{
    throw Refusal({code, std::move(message)});
}

/// Inside attempt(): the value, or the end of the attempt.
template <class T>
T must(Result<T> result)
{
    if (!result)
        throw Refusal(std::move(result.error()));
    if constexpr (!std::is_void_v<T>)
        return std::move(*result);
}

template <class Work>
auto attempt(Work &&work) -> Result<std::invoke_result_t<Work>>
{
    try {
        if constexpr (std::is_void_v<std::invoke_result_t<Work>>) {
            work();
            return {};
        } else {
            return work();
        }
    } catch (const Refusal &refusal) {
        return failure(refusal.error());
    }
}

} // namespace evertill
