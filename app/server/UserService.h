#pragma once

#include "sync/protocol/Result.h"

#include <QDir>
#include <QFile>

namespace evertill {

/// The server of one data folder as a service of whoever runs this. systemd keeps it running where that user has a
/// systemd. Elsewhere it is a process of its own, which somebody has to start again after a restart.
/// Its calls throw a Refusal.
class UserService
{
public:
    /// They are kept in the folder, as `service.json`.
    struct Settings
    {
        QString host;
        /// 0 until it has been set up.
        quint16 port = 0;
        QString name;
        QString backupFolder;
        /// "with_computer", "at_login" or "when_asked"; and "never" once it has been stopped.
        QString starts;

        bool operator==(const Settings &) const = default;
    };

    explicit UserService(const QString &dataFolder);

    Settings settings() const;
    void save(const Settings &settings) const;

    bool isServing() const { return holderOf(Serving) != 0; }
    /// Returns once it serves.
    void start() const;
    /// Returns once it has ended. It does not start by itself afterwards.
    void stop() const;

    /// For the service's own process, of which there is one at most. Its messages go to `service.log` from then on.
    void beginRunning();
    /// For that process, as it serves. Keeps the log from growing without end.
    void noteServing();

private:
    /// Bytes of a file, which the running service holds locks on. A lock names its process, and ends with it.
    enum Mark { Running, Serving };

    int holderOf(Mark mark) const;
    bool take(Mark mark);
    void openLog() const;
    QString lastWords() const;
    QString unitName() const;
    QString unitPath() const;
    /// Gives how it starts from now on.
    QString launch() const;

    QDir m_folder;
    QFile m_marks;
};

} // namespace evertill
