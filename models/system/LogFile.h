#pragma once

#include "sync/protocol/Environment.h"

#include <QMutex>

namespace evertill {

/// While one exists, Qt's warnings and the events of sync/protocol/Log.h go to `log/evertill.log` in a data folder. A
/// full file becomes `evertill.1.log`, and so on, and the oldest goes. A line that cannot be written is dropped: the
/// log never stops a sale.
class LogFile
{
public:
    static constexpr qint64 fullBytes = 1'000'000;
    static constexpr int filesKept = 5;
    static constexpr qsizetype longestLine = 2000;

    LogFile(QString dataFolder, const Clock &clock);
    ~LogFile();
    Q_DISABLE_COPY_MOVE(LogFile)

    /// Those that exist, the newest first.
    static QStringList filesIn(const QString &dataFolder);

private:
    static void takeMessage(QtMsgType type, const QMessageLogContext &context, const QString &message);
    void append(const QString &line) const;

    QString m_dataFolder;
    const Clock &m_clock;
};

} // namespace evertill
