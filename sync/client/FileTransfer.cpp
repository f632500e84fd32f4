#include "sync/client/FileTransfer.h"

#include "sync/replica/database/FileStore.h"
#include "sync/replica/database/TillFiles.h"
#include "sync/replica/outbox/Outbox.h"

#include <QSaveFile>

namespace evertill {

bool sendNextFile(Replica &replica, const ServerLink &link)
{
    const std::optional<QByteArray> content = must(replica.read([](Transaction &transaction) {
        const FileStore files(transaction);
        return Outbox(transaction).pendingCount() > 0 ? std::nullopt : files.find(files.nextUnsent());
    }));
    if (!content)
        return false;
    const QJsonObject reply = must(link.post("/files", R"({"content":")" + content->toBase64() + "\"}"));
    if (reply.value(u"hash") != fileHash(*content))
        link.refuseReply(QObject::tr("not the file that was sent"));
    must(replica.write([&](Transaction &transaction) { FileStore(transaction).cache(*content); }));
    return true;
}

QByteArray fetchFile(Replica &replica, Transport &transport, const QString &hash)
{
    if (const auto held =
            must(replica.read([&](Transaction &transaction) { return FileStore(transaction).find(hash); })))
        return *held;
    const ServerLink link = must(ServerLink::of(replica, transport));
    QByteArray content =
        QByteArray::fromBase64(must(link.get("/files", {{"hash", hash}})).value(u"content").toString().toLatin1());
    if (fileHash(content) != hash)
        link.refuseReply(QObject::tr("not the file that was asked for"));
    must(replica.write([&](Transaction &transaction) { FileStore(transaction).cache(content); }));
    return content;
}

void saveFileTo(Replica &replica, Transport &transport, const QString &hash, const QString &path)
{
    checkIsNoTillFile(path);
    const QByteArray content = fetchFile(replica, transport, hash);
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) < 0 || !file.commit())
        refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2).").arg(path, file.errorString()));
}

} // namespace evertill
