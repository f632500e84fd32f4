#include "sync/replica/database/DatabaseKey.h"

#include "sync/platform/Files.h"
#include "sync/protocol/Base32.h"
#include "sync/protocol/Secrets.h"

#include <QDir>
#include <QFile>
#include <QRegularExpression>

namespace evertill {

namespace {

constexpr qsizetype keySize = 32;

} // namespace

DatabaseKey DatabaseKey::generate()
{
    return DatabaseKey(randomSecret(keySize));
}

Result<DatabaseKey> DatabaseKey::fromHex(const QByteArray &hex)
{
    static const QRegularExpression form(R"(\A\s*[0-9a-fA-F]{64}\s*\z)");
    const QString text = QString::fromUtf8(hex);
    if (!form.match(text).hasMatch())
        return failure(ErrorCode::WrongKey, QObject::tr("The stored key is not 64 hex digits. Use the recovery code."));
    return DatabaseKey(QByteArray::fromHex(text.toLatin1()));
}

Result<DatabaseKey> DatabaseKey::fromRecoveryCode(const QString &code)
{
    const QByteArray typed = fromBase32(code).value_or(QByteArray());
    DatabaseKey key(typed.left(keySize));
    if (typed.size() < keySize || fromBase32(key.recoveryCode()) != typed)
        return failure(ErrorCode::WrongKey,
                       QObject::tr("That recovery code has a mistake in it. It is 11 groups of 5 letters and digits."));
    return key;
}

Result<DatabaseKey> DatabaseKey::fromFile(const QString &path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return failure(ErrorCode::KeyUnavailable,
                       QObject::tr("The key file %1 cannot be read (%2). Put it back, or use the recovery code.")
                           .arg(path, file.errorString()));
    auto key = fromHex(file.read(1024));
    if (!key)
        return failure(ErrorCode::WrongKey, QObject::tr("%1 is not a key file: it must hold 64 hex digits.").arg(path));
    return key;
}

QString DatabaseKey::recoveryCode() const
{
    return toBase32(m_bytes + QByteArray::fromHex(secretDigest(m_bytes).left(6).toLatin1()).left(3), 5).left(65);
}

QString DatabaseKey::fingerprint() const
{
    return secretDigest("fingerprint" + m_bytes).left(16);
}

Result<> DatabaseKey::saveToNewFile(const QString &path) const
{
    const QString folder = QFileInfo(path).absolutePath();
    QDir().mkpath(folder);
    QFile file(path);
    const bool made = file.open(QIODevice::WriteOnly | QIODevice::NewOnly, QFile::ReadOwner | QFile::WriteOwner);
    if (made && file.write(toHex() + '\n') > 0 && platform::flushToDisk(file)) {
        platform::flushFolder(folder);
        return {};
    }
    const QString cause = file.errorString();
    if (made)
        file.remove();
    return failure(ErrorCode::KeyUnavailable, QObject::tr("The key file %1 cannot be made (%2).").arg(path, cause));
}

} // namespace evertill
