#include "tests/support/FullDisk.h"

#include <QFileInfo>

#include <sqlite3.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <cerrno>

namespace evertill {

namespace {

std::atomic<qint64> freeBytes = 0;
QString reservePath;
qint64 reserveBytes = 0;

template <class Write>
ssize_t writeWhatFits(size_t size, Write write)
{
    const qint64 fits = std::min<qint64>(
        freeBytes + (reserveBytes > 0 && QFileInfo(reservePath).size() == 0 ? reserveBytes : 0), qint64(size));
    if (fits <= 0) {
        errno = ENOSPC;
        return -1;
    }
    freeBytes -= fits;
    return write(size_t(fits));
}

ssize_t limitedWrite(int file, const void *bytes, size_t size)
{
    return writeWhatFits(size, [&](size_t fits) { return ::write(file, bytes, fits); });
}

ssize_t limitedWriteAt(int file, const void *bytes, size_t size, off_t offset)
{
    return writeWhatFits(size, [&](size_t fits) { return ::pwrite(file, bytes, fits, offset); });
}

} // namespace

FullDisk::FullDisk(qint64 bytesLeft, const QString &reserve)
{
    reservePath = reserve;
    reserveBytes = QFileInfo(reserve).size();
    freeBytes = bytesLeft;
    sqlite3_vfs *files = sqlite3_vfs_find(nullptr);
    files->xSetSystemCall(files, "write", reinterpret_cast<sqlite3_syscall_ptr>(limitedWrite));
    for (const char *name : {"pwrite", "pwrite64"})
        files->xSetSystemCall(files, name, reinterpret_cast<sqlite3_syscall_ptr>(limitedWriteAt));
}

FullDisk::~FullDisk()
{
    sqlite3_vfs *files = sqlite3_vfs_find(nullptr);
    files->xSetSystemCall(files, nullptr, nullptr);
}

} // namespace evertill
