#include "sync/protocol/Limits.h"
#include "sync/server/api/Call.h"

#include <QObject>

namespace evertill {

namespace {

ApiReply storeFile(const Call &call)
{
    const auto content = QByteArray::fromBase64Encoding(call.body.value(u"content").toString().toLatin1(),
                                                        QByteArray::AbortOnBase64DecodingErrors);
    if (!content || content.decoded.isEmpty())
        refuse(ErrorCode::Invalid, QObject::tr("A file needs its \"content\", in base64."));
    if (content.decoded.size() > limits::fileBytes)
        refuse(ErrorCode::TooLarge, QObject::tr("A file can have at most %1 bytes.").arg(limits::fileBytes));
    const QString hash = fileHash(*content);
    call.transact([&] {
        call.context.database.query("INSERT INTO files VALUES ($1, $2, decode($3, 'hex'), $4) ON CONFLICT DO NOTHING",
                                    {call.device.tenantId, hash, content.decoded.toHex(), call.context.now()});
    });
    return success(call.context, {{"hash", hash}});
}

ApiReply serveFile(const Call &call)
{
    if (!Column{{}, ColumnType::File}.accepts(call.text("hash")))
        refuse(ErrorCode::Invalid, QObject::tr("\"hash\" must be a file's SHA-256, in lower-case hex."));
    const PgRows file = call.transact([&] {
        return call.context.database.query(
            "SELECT encode(content, 'hex') FROM files WHERE tenant_id = $1 AND hash = $2",
            {call.device.tenantId, call.text("hash")});
    });
    if (file.isEmpty())
        refuse(ErrorCode::NotFound,
               QObject::tr("The server does not have that file yet. It comes once the till that added it has synced."));
    return success(call.context,
                   {{"content", QString::fromLatin1(QByteArray::fromHex(file.bytes(0, 0).toByteArray()).toBase64())}});
}

} // namespace

Routes fileRoutes()
{
    return {{"POST /files", storeFile}, {"GET /files", serveFile}};
}

} // namespace evertill
