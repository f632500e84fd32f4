#include "sync/server/http/RequestBody.h"

#include "sync/protocol/Entry.h"
#include "sync/protocol/Limits.h"

#include <QObject>
#include <QScopeGuard>

#define ZLIB_CONST
#include <zlib.h>

namespace evertill {

namespace {

QByteArray unpacked(const QByteArray &packed, qsizetype largest)
{
    z_stream stream{};
    constexpr int gzipOrZlib = 32;
    if (inflateInit2(&stream, MAX_WBITS + gzipOrZlib) != Z_OK)
        refuse(ErrorCode::Unavailable, "zlib is out of memory");
    const auto end = qScopeGuard([&] { inflateEnd(&stream); });
    stream.next_in = reinterpret_cast<const Bytef *>(packed.constData());
    stream.avail_in = uInt(packed.size());

    QByteArray bytes;
    for (int status = Z_OK; status != Z_STREAM_END;) {
        const auto done = qsizetype(stream.total_out);
        bytes.resize(std::min(largest + 1, 2 * done + 4 * packed.size()));
        stream.next_out = reinterpret_cast<Bytef *>(bytes.data()) + done;
        stream.avail_out = uInt(bytes.size() - done);
        status = inflate(&stream, Z_NO_FLUSH);
        if (qsizetype(stream.total_out) > largest)
            refuse(ErrorCode::TooLarge, QObject::tr("The body unpacks to more than %1 bytes.").arg(largest));
        if (status != Z_OK && status != Z_STREAM_END)
            refuse(ErrorCode::Invalid, QObject::tr("The body is not packed as its Content-Encoding says."));
    }
    bytes.resize(qsizetype(stream.total_out));
    return bytes;
}

QByteArray boundedText(const QByteArray &body, const QByteArray &encoding, qsizetype largest)
{
    const bool isPacked = encoding == "gzip" || encoding == "deflate";
    if (!isPacked && !encoding.isEmpty() && encoding != "identity")
        refuse(ErrorCode::Invalid, QObject::tr("The Content-Encoding must be gzip or deflate, or left out."));
    QByteArray text = isPacked ? unpacked(body, largest) : body;
    must(checkJsonSize(text, limits::jsonDepth, limits::jsonValues));
    return text;
}

void requireObject(bool isObject)
{
    if (!isObject)
        refuse(ErrorCode::Invalid, QObject::tr("The body must be a JSON object."));
}

} // namespace

Result<QJsonObject> readRequestBody(const QByteArray &body, const QByteArray &encoding, qsizetype largest)
{
    return attempt([&] {
        const QJsonValue json = fromJsonText(boundedText(body, encoding, largest));
        requireObject(json.isObject());
        return json.toObject();
    });
}

Result<BulkJson> readPushBody(const QByteArray &body, const QByteArray &encoding, qsizetype largest)
{
    return attempt([&] {
        BulkJson json(boundedText(body, encoding, largest), "entries");
        requireObject(json.isObject());
        return json;
    });
}

} // namespace evertill
