#include "sync/replica/database/ScratchFile.h"

#include "sync/protocol/Result.h"

#include <QObject>

#include <sodium.h>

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
    check(sodium_init() < 0 ? platform::UnnamedFile::damaged : m_file.makeIn(folder));
    crypto_aead_chacha20poly1305_keygen(m_key.data());
}

ScratchFile::~ScratchFile()
{
    sodium_memzero(m_key.data(), m_key.size());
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
    check(m_file.read(qint64(index) * qint64(blockBytes), block));
    if (crypto_aead_chacha20poly1305_decrypt_detached(block.data(), nullptr, block.data(), blockBytes, seal.tag.data(),
                                                      nullptr, 0, bytesOfNonce(seal.nonce), m_key.data())
        != 0)
        check(platform::UnnamedFile::damaged);
    return block;
}

void ScratchFile::store(size_t index, Block block)
{
    m_seals.resize(std::max(m_seals.size(), index + 1));
    Seal &seal = m_seals[index];
    seal.nonce = ++m_writes;
    crypto_aead_chacha20poly1305_encrypt_detached(block.data(), seal.tag.data(), nullptr, block.data(), blockBytes,
                                                  nullptr, 0, nullptr, bytesOfNonce(seal.nonce), m_key.data());
    check(m_file.write(qint64(index) * qint64(blockBytes), block));
}

void ScratchFile::check(platform::SystemError error) const
{
    if (error != 0)
        refuse(platform::meansDiskFull(error) ? ErrorCode::DiskFull : ErrorCode::Storage,
               QObject::tr("The folder %1 cannot be used (%2).").arg(m_folder, qt_error_string(error)));
}

} // namespace evertill
