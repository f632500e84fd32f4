#include "sync/replica/database/ScratchFile.h"

#include "sync/protocol/Result.h"

#include <QObject>
#include <QTemporaryFile>

#include <fcntl.h>
#include <sodium.h>
#include <unistd.h>

#include <cerrno>

namespace evertill {

namespace {

const uchar *bytesOfNonce(const quint64 &nonce)
{
    static_assert(sizeof nonce == crypto_aead_chacha20poly1305_NPUBBYTES);
    return reinterpret_cast<const uchar *>(&nonce);
}

} // namespace

ScratchFile::ScratchFile(const QString &folder) : m_folder(folder)
{
    // It loses its name, if it ever had one, at the end of this.
    QTemporaryFile file(folder + "/scratch");
    if (sodium_init() >= 0 && file.open())
        m_handle = ::fcntl(file.handle(), F_DUPFD_CLOEXEC, 0);
    if (m_handle < 0)
        fail();
    crypto_aead_chacha20poly1305_keygen(m_key.data());
}

ScratchFile::~ScratchFile()
{
    sodium_memzero(m_key.data(), m_key.size());
    ::close(m_handle);
}

void ScratchFile::write(qint64 offset, std::span<const uchar> bytes)
{
    for (auto place = size_t(offset); !bytes.empty();) {
        const size_t count = std::min(bytes.size(), blockBytes - place % blockBytes);
        Block block = count == blockBytes ? Block() : load(place / blockBytes);
        std::ranges::copy(bytes.first(count), block.begin() + place % blockBytes);
        store(place / blockBytes, block);
        bytes = bytes.subspan(count);
        place += count;
        m_size = std::max(m_size, qint64(place));
    }
}

void ScratchFile::read(qint64 offset, std::span<uchar> bytes)
{
    for (auto place = size_t(offset); !bytes.empty();) {
        const size_t count = std::min(bytes.size(), blockBytes - place % blockBytes);
        const Block block = load(place / blockBytes);
        std::copy_n(block.begin() + place % blockBytes, count, bytes.begin());
        bytes = bytes.subspan(count);
        place += count;
    }
}

ScratchFile::Block ScratchFile::load(size_t index)
{
    Block block{};
    if (index >= m_seals.size() || m_seals[index].nonce == 0)
        return block;
    const Seal &seal = m_seals[index];
    errno = EIO;
    if (::pread(m_handle, block.data(), blockBytes, off_t(index * blockBytes)) != blockBytes
        || crypto_aead_chacha20poly1305_decrypt_detached(block.data(), nullptr, block.data(), blockBytes,
                                                         seal.tag.data(), nullptr, 0, bytesOfNonce(seal.nonce),
                                                         m_key.data())
               != 0)
        fail();
    return block;
}

void ScratchFile::store(size_t index, Block block)
{
    m_seals.resize(std::max(m_seals.size(), index + 1));
    Seal &seal = m_seals[index];
    seal.nonce = ++m_writes;
    crypto_aead_chacha20poly1305_encrypt_detached(block.data(), seal.tag.data(), nullptr, block.data(), blockBytes,
                                                  nullptr, 0, nullptr, bytesOfNonce(seal.nonce), m_key.data());
    // A short write sets none.
    errno = ENOSPC;
    if (::pwrite(m_handle, block.data(), blockBytes, off_t(index * blockBytes)) != blockBytes)
        fail();
}

void ScratchFile::fail() const
{
    const int cause = errno;
    refuse(cause == ENOSPC || cause == EDQUOT ? ErrorCode::DiskFull : ErrorCode::Storage,
           QObject::tr("The folder %1 cannot be used (%2).").arg(m_folder, qt_error_string(cause)));
}

} // namespace evertill
