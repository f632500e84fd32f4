#pragma once

#include "sync/platform/Files.h"

#include <QString>

#include <array>
#include <span>
#include <vector>

namespace evertill {

/// Room on the disk for a large sort. The file has no name, and its key never leaves this object, so nothing of it
/// can be read afterwards. Each block is sealed anew whenever it is written, and a changed one is refused.
class ScratchFile
{
public:
    /// These three refuse with DiskFull or Storage.
    explicit ScratchFile(const QString &folder);
    void write(qint64 offset, std::span<const uchar> bytes);
    /// What has never been written reads as zeros.
    void read(qint64 offset, std::span<uchar> bytes);

    ~ScratchFile();
    Q_DISABLE_COPY_MOVE(ScratchFile)

    qint64 size() const { return m_size; }

private:
    static constexpr size_t blockBytes = 4096;
    using Block = std::array<uchar, blockBytes>;
    struct Seal
    {
        /// It counts the file's writes, so none is used twice. 0 for a block that has not been written.
        quint64 nonce = 0;
        std::array<uchar, 16> tag{};
    };

    Block load(size_t index);
    void store(size_t index, Block block);
    void check(platform::SystemError error) const;

    platform::UnnamedFile m_file;
    QString m_folder;
    std::array<uchar, 32> m_key{};
    std::vector<Seal> m_seals;
    quint64 m_writes = 0;
    qint64 m_size = 0;
};

} // namespace evertill
