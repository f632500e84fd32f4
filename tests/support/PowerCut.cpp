#include "tests/support/PowerCut.h"

#include "tests/support/Testing.h"

#include <QFile>

#include <sqlite3.h>

namespace evertill {

/// The real file system's methods, with those that change a file wrapped.
struct PowerCutFiles
{
    static inline PowerCut *cut = nullptr;
    static inline sqlite3_vfs *real = nullptr;
    static inline sqlite3_vfs wrapped{};
    /// A database and its log have different methods, and neither survives being closed with the other's.
    static inline std::map<const sqlite3_io_methods *, sqlite3_io_methods> wrappedMethods;
    /// For writing, truncating and syncing, which they share.
    static inline const sqlite3_io_methods *realMethods = nullptr;
    static inline std::map<sqlite3_file *, QString> paths;

    static int open(sqlite3_vfs * /*vfs*/, const char *name, sqlite3_file *file, int flags, int *outFlags)
    {
        const int status = real->xOpen(real, name, file, flags, outFlags);
        if (status != SQLITE_OK || (unsigned(flags) & unsigned(SQLITE_OPEN_MAIN_DB | SQLITE_OPEN_WAL)) == 0)
            return status;
        realMethods = file->pMethods;
        sqlite3_io_methods &methods = wrappedMethods[realMethods] = *realMethods;
        methods.xWrite = write;
        methods.xTruncate = truncate;
        methods.xSync = sync;
        file->pMethods = &methods;
        paths[file] = name;
        if (!cut->m_files.contains(name))
            cut->m_files[name].synced = readFile(name);
        return status;
    }

    static int write(sqlite3_file *file, const void *bytes, int size, sqlite3_int64 offset)
    {
        if (!cut->hasHappened())
            cut->m_files[paths.at(file)].unsynced
                << PowerCut::Write{offset, QByteArray(static_cast<const char *>(bytes), size)};
        return cut->spend() ? realMethods->xWrite(file, bytes, size, offset) : SQLITE_IOERR_WRITE;
    }

    static int truncate(sqlite3_file *file, sqlite3_int64 size)
    {
        if (!cut->hasHappened())
            cut->m_files[paths.at(file)].unsynced << PowerCut::Write{size};
        return cut->spend() ? realMethods->xTruncate(file, size) : SQLITE_IOERR_TRUNCATE;
    }

    static int sync(sqlite3_file *file, int /*flags*/)
    {
        if (!cut->spend())
            return SQLITE_IOERR_FSYNC;
        PowerCut::File &held = cut->m_files[paths.at(file)];
        for (const PowerCut::Write &each : std::exchange(held.unsynced, {}))
            PowerCut::apply(held.synced, each);
        return SQLITE_OK;
    }

    static int remove(sqlite3_vfs * /*vfs*/, const char *name, int syncsFolder)
    {
        if (!cut->spend())
            return SQLITE_IOERR_DELETE;
        cut->m_files.remove(name);
        return real->xDelete(real, name, syncsFolder);
    }
};

PowerCut::PowerCut(int operationsLeft, quint32 seed) : m_operationsLeft(operationsLeft), m_dice(seed)
{
    using Files = PowerCutFiles;
    Files::cut = this;
    Files::real = sqlite3_vfs_find(nullptr);
    Files::wrapped = *Files::real;
    Files::wrapped.zName = "power-cut";
    Files::wrapped.xOpen = Files::open;
    Files::wrapped.xDelete = Files::remove;
    sqlite3_vfs_register(&Files::wrapped, 1);
}

PowerCut::~PowerCut()
{
    sqlite3_vfs_unregister(&PowerCutFiles::wrapped);
    sqlite3_vfs_register(PowerCutFiles::real, 1);
}

void PowerCut::apply(QByteArray &content, const Write &write)
{
    const qint64 end = write.offset + write.bytes.size();
    content.resize(write.bytes.isEmpty() ? end : std::max<qint64>(end, content.size()), '\0');
    std::ranges::copy(write.bytes, content.begin() + write.offset);
}

void PowerCut::leaveDisk()
{
    constexpr qint64 sector = 512;
    // From a disk that kept nothing to one that kept it all.
    const int keptPercent = QList{0, 50, 90, 99, 100}.at(m_dice.bounded(5));
    for (auto file = m_files.begin(); file != m_files.end(); ++file) {
        for (const Write &write : std::as_const(file->unsynced)) {
            qint64 done = 0;
            do {
                const Write piece{write.offset + done, write.bytes.mid(done, sector - (write.offset + done) % sector)};
                if (m_dice.bounded(100) < keptPercent)
                    apply(file->synced, piece);
                done += piece.bytes.size();
            } while (done < write.bytes.size());
        }
        writeFile(file.key(), file->synced);
    }
}

} // namespace evertill
