#include "sync/server/backup/PendingFile.h"

#include "sync/protocol/Result.h"

#include <QDir>

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <cstdio>

namespace evertill {

namespace {

/// One that is in use is locked before anything is written to it.
void removeAbandonedFiles(const QDir &folder)
{
    for (const QFileInfo &each : folder.entryInfoList({".evertill-??????.part"}, QDir::Files | QDir::Hidden)) {
        QFile file(each.filePath());
        if (each.size() > 0 && file.open(QIODevice::ReadOnly) && ::flock(file.handle(), LOCK_SH | LOCK_NB) == 0)
            file.remove();
    }
}

} // namespace

PendingFile::PendingFile(const QString &target)
{
    const QFileInfo given(target);
    m_target = given.exists() ? given.canonicalFilePath() : given.isSymLink() ? given.symLinkTarget() : target;
    if (given.exists() && (!given.isFile() || !given.isWritable()))
        refuse(ErrorCode::Storage,
               QObject::tr("%1 is not a file that may be replaced. Choose another name.").arg(target));
    const QDir folder = QFileInfo(m_target).absoluteDir();
    removeAbandonedFiles(folder);
    m_file.setFileTemplate(folder.filePath(".evertill-XXXXXX.part"));
    if (!m_file.open())
        fail(m_file.errorString());
    ::flock(m_file.handle(), LOCK_EX);
}

void PendingFile::commit()
{
    if (::fsync(m_file.handle()) != 0
        || std::rename(QFile::encodeName(path()).constData(), QFile::encodeName(m_target).constData()) != 0)
        fail(qt_error_string());
    m_file.setAutoRemove(false);
    // Some file systems cannot sync a folder, and nothing more can be done on those.
    const int folder = ::open(QFile::encodeName(QFileInfo(m_target).absolutePath()).constData(), O_RDONLY | O_CLOEXEC);
    if (folder >= 0) {
        ::fsync(folder);
        ::close(folder);
    }
}

void PendingFile::fail(const QString &cause) const
{
    refuse(ErrorCode::Storage, QObject::tr("%1 cannot be written (%2).").arg(m_target, cause));
}

} // namespace evertill
