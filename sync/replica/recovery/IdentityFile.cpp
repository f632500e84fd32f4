#include "sync/replica/recovery/IdentityFile.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Secrets.h"

#include <QFileInfo>
#include <QSaveFile>

namespace evertill {

namespace {

/// The file holds their values in this order.
constexpr std::array identityKeys{LocalMeta::DeviceId,     LocalMeta::DeviceSecret, LocalMeta::DeviceToken,
                                  LocalMeta::DeviceNumber, LocalMeta::TenantId,     LocalMeta::StoreId,
                                  LocalMeta::StoreCode,    LocalMeta::ServerUrl,    LocalMeta::ServerPin,
                                  LocalMeta::FormerTokens};

QJsonArray readIdentityFile(const ReplicaSource &source)
{
    QFile file(identityFilePath(source.path));
    const QByteArray sealed = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return fromJsonText(unsealWithKey(sealed, source.key.toHex()).value_or(QByteArray())).toArray();
}

} // namespace

QString identityFilePath(const QString &databasePath)
{
    return QFileInfo(databasePath).path() + "/seat";
}

void writeIdentityFile(Replica &replica)
{
    QJsonArray values;
    const Result<bool> hasStore = replica.read([&](Transaction &transaction) {
        for (const LocalMeta::Key key : identityKeys)
            values.append(transaction.meta.text(key));
        return !transaction.meta.text(LocalMeta::StoreId).isEmpty();
    });
    QSaveFile file(identityFilePath(replica.source().path));
    if (hasStore.value_or(false) && values != readIdentityFile(replica.source()) && file.open(QIODevice::WriteOnly)
        && file.write(sealWithKey(toJsonText(values), replica.source().key.toHex())) > 0)
        file.commit();
}

void recallIdentity(const ReplicaSource &source, LocalMeta &meta)
{
    const QJsonArray values = readIdentityFile(source);
    for (size_t place = 0; place < identityKeys.size() && qsizetype(place) < values.size(); ++place) {
        if (meta.text(identityKeys.at(place)).isEmpty())
            meta.set(identityKeys.at(place), values.at(qsizetype(place)).toString());
    }
}

} // namespace evertill
