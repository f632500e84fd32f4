#include "sync/replica/recovery/PageFile.h"

#include <QtEndian>

#include <openssl/evp.h>
#include <openssl/hmac.h>

#include <memory>

namespace evertill {

namespace {

constexpr qsizetype saltBytes = 16;
constexpr qsizetype ivBytes = 16;
constexpr qsizetype hmacBytes = 20;

const uchar *unsignedBytes(const QByteArray &bytes)
{
    return reinterpret_cast<const uchar *>(bytes.constData());
}

/// The first page begins with the salt, in plain text.
qsizetype plainStart(quint32 number)
{
    return number == 1 ? saltBytes : 0;
}

QByteArray checkKeyOf(const QByteArray &key, QByteArray salt)
{
    for (char &byte : salt)
        byte = char(uchar(byte) ^ 0x3aU);
    QByteArray derived(key.size(), 0);
    PKCS5_PBKDF2_HMAC_SHA1(key.constData(), int(key.size()), unsignedBytes(salt), int(salt.size()), 2,
                           int(derived.size()), reinterpret_cast<uchar *>(derived.data()));
    return derived;
}

/// The running checksum of a write-ahead log, which SQLite's "Database File Format" describes.
struct LogChecksum
{
    bool isBigEndian = false;
    quint32 first = 0;
    quint32 second = 0;

    void add(QByteArrayView bytes)
    {
        const auto word = [&](qsizetype place) {
            return isBigEndian ? qFromBigEndian<quint32>(bytes.data() + place)
                               : qFromLittleEndian<quint32>(bytes.data() + place);
        };
        for (qsizetype place = 0; place < bytes.size(); place += 8) {
            first += word(place) + second;
            second += word(place + 4) + first;
        }
    }

    bool isAt(const char *stored) const
    {
        return qFromBigEndian<quint32>(stored) == first && qFromBigEndian<quint32>(stored + 4) == second;
    }
};

} // namespace

PageFile::PageFile(const QString &path, const DatabaseKey &key, const QByteArray &notedSalt)
    : m_database(path), m_log(path + "-wal"), m_key(QByteArray::fromHex(key.toHex()))
{
    if (m_database.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        m_pageCount = quint32(m_database.size() / pageBytes);
    if (m_log.open(QIODevice::ReadOnly | QIODevice::Unbuffered))
        readLog();
    for (const QByteArray &salt : {stored(1).left(saltBytes), notedSalt}) {
        m_checkKey = checkKeyOf(m_key, salt);
        for (quint32 number = 1; number <= m_pageCount; ++number) {
            if (passes(number, stored(number)))
                return;
        }
    }
    m_pageCount = 0;
}

QByteArray PageFile::saltOf(const QString &path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.read(saltBytes) : QByteArray();
}

/// As SQLite does, it takes the frames up to the last commit before the first frame that is torn or left over.
void PageFile::readLog()
{
    constexpr qsizetype headerBytes = 32;
    constexpr qsizetype frameHeaderBytes = 24;
    const QByteArray header = m_log.read(headerBytes);
    if (header.size() < headerBytes)
        return;
    LogChecksum sum{(uchar(header.at(3)) & 1U) != 0};
    sum.add(header.first(24));
    QHash<quint32, qint64> uncommitted;
    for (QByteArray frame; (frame = m_log.read(frameHeaderBytes + pageBytes)).size() == frameHeaderBytes + pageBytes;) {
        sum.add(QByteArrayView(frame).first(8));
        sum.add(QByteArrayView(frame).sliced(frameHeaderBytes));
        if (frame.mid(8, 8) != header.mid(16, 8) || !sum.isAt(frame.constData() + 16))
            return;
        uncommitted.insert(qFromBigEndian<quint32>(frame.constData()), m_log.pos() - pageBytes);
        if (const auto pages = qFromBigEndian<quint32>(frame.constData() + 4); pages > 0) {
            m_logged.insert(std::exchange(uncommitted, {}));
            m_pageCount = pages;
        }
    }
}

QByteArray PageFile::stored(quint32 number)
{
    const auto logged = m_logged.constFind(number);
    QFile &file = logged == m_logged.constEnd() ? m_database : m_log;
    const qint64 start = logged == m_logged.constEnd() ? (qint64(number) - 1) * pageBytes : *logged;
    return file.isOpen() && file.seek(start) ? file.read(pageBytes) : QByteArray();
}

bool PageFile::passes(quint32 number, const QByteArray &bytes) const
{
    if (bytes.size() < pageBytes)
        return false;
    QByteArray signedPart = bytes.first(usableBytes + ivBytes).sliced(plainStart(number)) + QByteArray(4, 0);
    qToLittleEndian(number, signedPart.data() + signedPart.size() - 4);
    QByteArray hmac(hmacBytes, 0);
    HMAC(EVP_sha1(), m_checkKey.constData(), int(m_checkKey.size()), unsignedBytes(signedPart),
         size_t(signedPart.size()), reinterpret_cast<uchar *>(hmac.data()), nullptr);
    return hmac == bytes.mid(usableBytes + ivBytes, hmacBytes);
}

QByteArray PageFile::page(quint32 number)
{
    const QByteArray bytes = number >= 1 && number <= m_pageCount ? stored(number) : QByteArray();
    if (!passes(number, bytes))
        return {};
    const qsizetype start = plainStart(number);
    QByteArray plain(usableBytes, 0);
    int size = 0;
    const std::unique_ptr<EVP_CIPHER_CTX, decltype(&EVP_CIPHER_CTX_free)> cipher(EVP_CIPHER_CTX_new(),
                                                                                 EVP_CIPHER_CTX_free);
    const bool isRead = cipher
                        && EVP_DecryptInit_ex(cipher.get(), EVP_aes_256_cbc(), nullptr, unsignedBytes(m_key),
                                              unsignedBytes(bytes) + usableBytes)
                               == 1
                        && EVP_CIPHER_CTX_set_padding(cipher.get(), 0) == 1
                        && EVP_DecryptUpdate(cipher.get(), reinterpret_cast<uchar *>(plain.data()) + start, &size,
                                             unsignedBytes(bytes) + start, int(usableBytes - start))
                               == 1;
    return isRead ? plain : QByteArray();
}

} // namespace evertill
