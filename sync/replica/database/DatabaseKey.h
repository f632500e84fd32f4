#pragma once

#include "sync/protocol/Result.h"

#include <QByteArray>

namespace evertill {

/// The raw 256-bit key of a replica, and the forms in which people keep it.
class DatabaseKey
{
public:
    static DatabaseKey generate();
    static Result<DatabaseKey> fromHex(const QByteArray &hex);
    static Result<DatabaseKey> fromRecoveryCode(const QString &code);
    static Result<DatabaseKey> fromFile(const QString &path);

    QByteArray toHex() const { return m_bytes.toHex(); }
    /// The key itself with a check against slips of the pen, so that it opens the database with no other file.
    QString recoveryCode() const;
    /// Tells this key from another without revealing it.
    QString fingerprint() const;
    /// Makes a file that only its owner can read. Never replaces one.
    Result<> saveToNewFile(const QString &path) const;

private:
    explicit DatabaseKey(QByteArray bytes) : m_bytes(std::move(bytes)) {}

    QByteArray m_bytes;
};

} // namespace evertill
