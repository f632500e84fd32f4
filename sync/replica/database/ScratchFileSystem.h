#pragma once

#include <QString>

#include <memory>

namespace evertill {

/// SQLite's usual file system, except that each temporary file is a ScratchFile in one folder. SQLCipher would write
/// those in plain text. It must outlast the connections that use it.
class ScratchFileSystem
{
public:
    explicit ScratchFileSystem(const QString &folder);
    ~ScratchFileSystem();
    Q_DISABLE_COPY_MOVE(ScratchFileSystem)

    /// For sqlite3_open_v2().
    const char *name() const;

private:
    struct Registered;
    std::unique_ptr<Registered> m_registered;
};

} // namespace evertill
