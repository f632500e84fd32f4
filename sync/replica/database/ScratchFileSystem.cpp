#include "sync/replica/database/ScratchFileSystem.h"

#include "sync/protocol/Result.h"
#include "sync/replica/database/ScratchFile.h"

#include <sqlite3.h>

#include <mutex>

namespace evertill {

namespace {

/// Registering changes the usual file system's link to the next, and another thread may be copying that.
std::mutex registering;

/// In memory that SQLite owns.
struct OpenScratch : sqlite3_file
{
    ScratchFile *file;
};

ScratchFile *&scratchOf(sqlite3_file *opened)
{
    return static_cast<OpenScratch *>(opened)->file;
}

template <class Work>
int statusOf(const Work &work)
{
    try {
        const Result<> outcome = attempt(work);
        return outcome ? SQLITE_OK : outcome.error().code == ErrorCode::DiskFull ? SQLITE_FULL : SQLITE_IOERR;
    } catch (const std::bad_alloc &) {
        return SQLITE_IOERR_NOMEM;
    }
}

/// Only one connection ever has such a file, and nothing in it has to last.
constexpr sqlite3_io_methods scratchMethods{
    .iVersion = 1,
    .xClose =
        [](sqlite3_file *opened) {
            delete scratchOf(opened);
            return SQLITE_OK;
        },
    .xRead =
        [](sqlite3_file *opened, void *bytes, int size, sqlite3_int64 offset) {
            const int status = statusOf([&] {
                scratchOf(opened)->read(offset, {static_cast<uchar *>(bytes), size_t(size)});
            });
            return status == SQLITE_OK && offset + size > scratchOf(opened)->size() ? SQLITE_IOERR_SHORT_READ : status;
        },
    .xWrite =
        [](sqlite3_file *opened, const void *bytes, int size, sqlite3_int64 offset) {
            return statusOf([&] {
                scratchOf(opened)->write(offset, {static_cast<const uchar *>(bytes), size_t(size)});
            });
        },
    // No sort does it.
    .xTruncate = [](sqlite3_file *, sqlite3_int64) { return SQLITE_IOERR_TRUNCATE; },
    .xSync = [](sqlite3_file *, int) { return SQLITE_OK; },
    .xFileSize =
        [](sqlite3_file *opened, sqlite3_int64 *size) {
            *size = scratchOf(opened)->size();
            return SQLITE_OK;
        },
    .xLock = [](sqlite3_file *, int) { return SQLITE_OK; },
    .xUnlock = [](sqlite3_file *, int) { return SQLITE_OK; },
    .xCheckReservedLock = [](sqlite3_file *, int *isLocked) { return *isLocked = SQLITE_OK; },
    .xFileControl = [](sqlite3_file *, int, void *) { return SQLITE_NOTFOUND; },
    .xSectorSize = [](sqlite3_file *) { return 0; },
    .xDeviceCharacteristics = [](sqlite3_file *) { return 0; }};

} // namespace

/// A copy of the usual one, whose other functions find in it what they expect.
struct ScratchFileSystem::Registered : sqlite3_vfs
{
    sqlite3_vfs *usual;
    QString folder;
    QByteArray ownName;

    static int open(sqlite3_vfs *system, const char *path, sqlite3_file *opened, int flags, int *grantedFlags)
    {
        const auto *self = static_cast<const Registered *>(system);
        if (path)
            return self->usual->xOpen(self->usual, path, opened, flags, grantedFlags);
        if (grantedFlags)
            *grantedFlags = flags;
        opened->pMethods = nullptr;
        return statusOf([&] {
            scratchOf(opened) = new ScratchFile(self->folder);
            opened->pMethods = &scratchMethods;
        });
    }
};

ScratchFileSystem::ScratchFileSystem(const QString &folder)
{
    const std::lock_guard lock(registering);
    sqlite3_vfs *usual = sqlite3_vfs_find(nullptr);
    m_registered = std::make_unique<Registered>(
        Registered{*usual, usual, folder, "evertill-" + QByteArray::number(quintptr(this))});
    m_registered->zName = name();
    m_registered->szOsFile = std::max(usual->szOsFile, int(sizeof(OpenScratch)));
    m_registered->xOpen = Registered::open;
    sqlite3_vfs_register(m_registered.get(), 0);
}

ScratchFileSystem::~ScratchFileSystem()
{
    const std::lock_guard lock(registering);
    sqlite3_vfs_unregister(m_registered.get());
}

const char *ScratchFileSystem::name() const
{
    return m_registered->ownName.constData();
}

} // namespace evertill
