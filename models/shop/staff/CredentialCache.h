#pragma once

#include "models/shop/staff/Staff.h"
#include "models/shop/staff/WrongTries.h"

#include <QJsonArray>

namespace evertill {

/// The passwords that this till can check by itself: those that its server has accepted here, or all of them if it has
/// no server. Only Argon2id verifiers are kept.
class CredentialCache
{
public:
    struct Credentials
    {
        QString staffId;
        QString verifier;
        /// Why it cannot be used now. Empty if it can.
        QString objection;
        /// The server checked it too long ago, or it has been changed since.
        bool isStale = false;
        WrongTries tries;
    };
    /// Whether a password stops working some time after the server last checked it.
    enum class Age { Limited, Any };

    explicit CredentialCache(Transaction &transaction) : m_transaction(transaction) {}

    std::optional<Credentials> find(const QString &email, Age age = Age::Limited) const;
    /// Starts its time and its tries afresh. `asOf` is the server's last change id when it vouched for `staff`.
    void renew(const Staff &staff, const QString &verifier, qint64 asOf = 0);
    /// With none, it forgets that person.
    void changeEmail(const QString &staffId, const QString &email);

    /// Everyone's, for a shop to bring to its server. If it has worked alone, their time starts now.
    QJsonArray handOver();

private:
    bool hasServer() const { return m_transaction.meta.hasServer(); }

    Transaction &m_transaction;
};

} // namespace evertill
