#include "sync/replica/recovery/Seat.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Secrets.h"

#include <QFileInfo>
#include <QSaveFile>

namespace evertill {

namespace {

/// The file holds their values in this order.
constexpr std::array seatKeys{LocalMeta::DeviceId,     LocalMeta::DeviceSecret, LocalMeta::DeviceToken,
                              LocalMeta::DeviceNumber, LocalMeta::TenantId,     LocalMeta::StoreId,
                              LocalMeta::StoreCode,    LocalMeta::ServerUrl,    LocalMeta::ServerPin,
                              LocalMeta::FormerTokens};

QJsonArray readSeat(const ReplicaSource &source)
{
    QFile file(seatPath(source.path));
    const QByteArray sealed = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    return fromJsonText(unsealWithKey(sealed, source.key.toHex()).value_or(QByteArray())).toArray();
}

} // namespace

QString seatPath(const QString &databasePath)
{
    return QFileInfo(databasePath).path() + "/seat";
}

void keepSeat(Replica &replica)
{
    QJsonArray values;
    const Result<bool> isSeated = replica.read([&](Transaction &transaction) {
        for (const LocalMeta::Key key : seatKeys)
            values.append(transaction.meta.text(key));
        return !transaction.meta.text(LocalMeta::StoreId).isEmpty();
    });
    QSaveFile file(seatPath(replica.source().path));
    if (isSeated.value_or(false) && values != readSeat(replica.source()) && file.open(QIODevice::WriteOnly)
        && file.write(sealWithKey(toJsonText(values), replica.source().key.toHex())) > 0)
        file.commit();
}

void recallSeat(const ReplicaSource &source, LocalMeta &meta)
{
    const QJsonArray values = readSeat(source);
    for (size_t place = 0; place < seatKeys.size() && qsizetype(place) < values.size(); ++place) {
        if (meta.text(seatKeys.at(place)).isEmpty())
            meta.set(seatKeys.at(place), values.at(qsizetype(place)).toString());
    }
}

} // namespace evertill
