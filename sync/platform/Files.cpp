#include "sync/platform/Files.h"

#include <QTemporaryFile>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>

namespace evertill::platform {

bool meansDiskFull(SystemError error)
{
    return error == ENOSPC || error == EDQUOT;
}

bool tryLock(QFile &file)
{
    return ::flock(file.handle(), LOCK_EX | LOCK_NB) == 0;
}

bool flushToDisk(QFile &file)
{
    return file.flush() && ::fsync(file.handle()) == 0;
}

void flushFolder(const QString &folder)
{
    if (const int handle = ::open(QFile::encodeName(folder).constData(), O_RDONLY | O_CLOEXEC); handle >= 0) {
        ::fsync(handle);
        ::close(handle);
    }
}

void extend(QFile &file, qint64 bytes)
{
    ::posix_fallocate(file.handle(), file.size(), bytes);
}

const SystemError UnnamedFile::damaged = EIO;

UnnamedFile::~UnnamedFile()
{
    if (m_handle >= 0)
        ::close(int(m_handle));
}

SystemError UnnamedFile::makeIn(const QString &folder)
{
    // It loses its name, if it ever had one, at the end of this.
    QTemporaryFile file(folder + "/scratch");
    errno = EIO;
    if (file.open())
        m_handle = ::fcntl(file.handle(), F_DUPFD_CLOEXEC, 0);
    return m_handle < 0 ? errno : 0;
}

SystemError UnnamedFile::read(qint64 offset, std::span<uchar> bytes) const
{
    const ssize_t count = ::pread(int(m_handle), bytes.data(), bytes.size(), offset);
    return count == std::ssize(bytes) ? 0 : count < 0 ? errno : damaged;
}

SystemError UnnamedFile::write(qint64 offset, std::span<const uchar> bytes) const
{
    const ssize_t count = ::pwrite(int(m_handle), bytes.data(), bytes.size(), offset);
    return count == std::ssize(bytes) ? 0 : count < 0 ? errno : ENOSPC;
}

} // namespace evertill::platform
