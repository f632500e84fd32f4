#include "sync/server/access/ApiKeys.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"
#include "sync/protocol/Secrets.h"

#include <QObject>

namespace evertill {

QJsonArray listKeys(const ServerContext &context, const QString &tenantId)
{
    const PgRows rows = context.database.query(
        "SELECT key_id, name, may_write, revoked_at IS NOT NULL, (extract(epoch FROM last_used_at) * 1000)::bigint,"
        " array_to_json(scopes) FROM api_keys WHERE tenant_id = $1 ORDER BY 4, created_at",
        {tenantId});
    QJsonArray keys;
    for (int row = 0; row < rows.size(); ++row) {
        QJsonObject key{{"key_id", rows.text(row, 0)},
                        {"name", rows.text(row, 1)},
                        {"may_write", rows.flag(row, 2)},
                        {"revoked", rows.flag(row, 3)}};
        if (!rows.isNull(row, 4))
            key.insert(u"last_used_at", formatInstant(Instant(std::chrono::milliseconds(rows.number(row, 4)))));
        if (!rows.isNull(row, 5))
            key.insert(u"scopes", fromJsonText(rows.text(row, 5).toUtf8()));
        keys.append(key);
    }
    return keys;
}

QString createKey(const ServerContext &context, const QString &tenantId, const QString &name, bool mayWrite,
                  const QStringList &scopes)
{
    for (const QString &scope : scopes) {
        if (!context.schema.keyScopes().contains(scope))
            refuse(ErrorCode::Invalid, QObject::tr("\"%1\" is not a scope. Use some of %2.")
                                           .arg(scope.left(40), context.schema.keyScopes().join(", ")));
    }
    constexpr qsizetype longestName = 80;
    const QString plain = name.simplified();
    if (plain.isEmpty() || plain.size() > longestName || !Column().accepts(plain))
        refuse(ErrorCode::Invalid,
               QObject::tr("A key needs a name of at most %1 characters, such as Web shop.").arg(longestName));
    if (context.database.query("SELECT FROM api_keys WHERE tenant_id = $1 AND revoked_at IS NULL", {tenantId}).size()
        >= limits::keysPerTenant)
        refuse(ErrorCode::Invalid,
               QObject::tr("A shop can have %1 keys. Revoke one first.").arg(limits::keysPerTenant));
    const QString id = context.environment.newId();
    const QByteArray secret = randomSecret(32).toHex();
    context.database.query(
        "INSERT INTO api_keys (tenant_id, key_id, name, secret_hash, may_write, created_at, scopes) VALUES ($1, $2, $3, $4, $5, $6, $7)",
        {tenantId, id, plain, secretDigest(secret), mayWrite, context.now(), scopes.isEmpty() ? QVariant() : scopes});
    return QStringList{"key", tenantId, id, QString::fromLatin1(secret)}.join(u'.');
}

void revokeKey(const ServerContext &context, const QString &tenantId, const QString &keyId)
{
    if (!isId(keyId)
        || context.database
               .query(
                   "UPDATE api_keys SET revoked_at = coalesce(revoked_at, $3) WHERE tenant_id = $1 AND key_id = $2 RETURNING 1",
                   {tenantId, keyId, context.now()})
               .isEmpty())
        refuse(ErrorCode::NotFound, QObject::tr("This shop has no such key."));
}

Device authenticateKey(const ServerContext &context, const QString &key)
{
    const auto refuseUnknown = [] {
        refuse(
            ErrorCode::UnknownDevice,
            QObject::tr("Send an API key as \"Authorization: Bearer <key>\". An owner makes one in the back office."));
    };
    const QStringList parts = key.split(u'.');
    if (parts.size() != 4 || parts[0] != u"key" || !isId(parts[1]) || !isId(parts[2]))
        refuseUnknown();
    context.database.actFor(parts[1]);
    const PgRows found = context.database.query(
        "SELECT may_write, revoked_at IS NULL, (last_used_at >= $4) IS NOT TRUE, (SELECT additions FROM tenants WHERE tenant_id = $1), array_to_string(scopes, ',') FROM api_keys WHERE tenant_id = $1 AND key_id = $2 AND secret_hash = $3",
        {parts[1], parts[2], secretDigest(parts[3].toUtf8()),
         formatInstant(context.environment.clock.now() - limits::contactRecordInterval)});
    if (found.isEmpty())
        refuseUnknown();
    if (!found.flag(0, 1))
        refuse(ErrorCode::Revoked, QObject::tr("An owner has revoked this key."));
    if (found.flag(0, 2))
        context.database.query("UPDATE api_keys SET last_used_at = $3 WHERE tenant_id = $1 AND key_id = $2",
                               {parts[1], parts[2], context.now()});
    // Its own name is someone's text, and this one goes into the log.
    return {.tenantId = parts[1],
            .deviceId = parts[2],
            .name = "key-" + parts[2].right(8),
            .isReadOnly = !found.flag(0, 0),
            .additions = found.text(0, 3),
            .scopes = found.text(0, 4).split(u',', Qt::SkipEmptyParts)};
}

} // namespace evertill
