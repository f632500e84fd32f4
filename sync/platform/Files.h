#pragma once

#include <QFile>

#include <span>

namespace evertill::platform {

/// The system's own number for a failure, as qt_error_string() takes it. 0 is success.
using SystemError = int;

bool meansDiskFull(SystemError error);

/// False if another process has locked the open file. The lock ends when the file closes or the process dies, and
/// needs no free space.
bool tryLock(QFile &file);
/// Returns once what was written is on the disk.
bool flushToDisk(QFile &file);
/// The same for the names in a folder: until then a new file can vanish in a power cut. Some file systems cannot.
void flushFolder(const QString &folder);
/// Lengthens the open file, and takes the room on the disk at once, if there is that much.
void extend(QFile &file, qint64 bytes);

/// A file that nothing else can open, and that goes with this object, or with the process.
class UnnamedFile
{
public:
    UnnamedFile() = default;
    ~UnnamedFile();
    Q_DISABLE_COPY_MOVE(UnnamedFile)

    [[nodiscard]] SystemError makeIn(const QString &folder);
    /// Anything less than all the bytes is a failure.
    [[nodiscard]] SystemError read(qint64 offset, std::span<uchar> bytes) const;
    [[nodiscard]] SystemError write(qint64 offset, std::span<const uchar> bytes) const;

    /// For contents that turn out not to be those that were written.
    static const SystemError damaged;

private:
    qintptr m_handle = -1;
};

} // namespace evertill::platform
