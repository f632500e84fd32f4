#pragma once

#include <QTemporaryFile>

namespace evertill {

/// A hidden file that another program fills, and that takes its target's place only on commit(). Only its owner can
/// read it. Unlike a QSaveFile, it can be read back by name first. Its functions throw a Refusal on failure.
class PendingFile
{
public:
    /// Also removes the pending files that killed processes have left in the target's folder.
    explicit PendingFile(const QString &target);

    QString path() const { return m_file.fileName(); }
    /// Afterwards a power cut cannot lose the file.
    void commit();

private:
    [[noreturn]] void fail(const QString &cause) const;

    QString m_target;
    QTemporaryFile m_file;
};

} // namespace evertill
