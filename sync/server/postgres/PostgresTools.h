#pragma once

#include <QMap>
#include <QProcess>

#include <functional>

namespace evertill {

// Everything here throws a Refusal on failure, and on an interruption.

/// The pg_dump, pg_restore and psql of one installation of PostgreSQL. They are only ever used together, since one
/// version's psql may not understand another's pg_restore.
struct PostgresTools
{
    QString folder;
    /// The major one, such as 15.
    int version = 0;
};

/// Those in Debian's folders and on the PATH.
QList<PostgresTools> installedPostgresTools();
/// The server's own version first, then the newer ones from the nearest, and last the older ones from the nearest.
QList<PostgresTools> bestToolsFirst(QList<PostgresTools> tools, int serverVersion);

/// The folder of each installed PostgreSQL server, by major version, from the same places. Refuses if there is none.
QMap<int, QString> installedPostgresServers();
/// The path of a program that comes with the newest of those.
QString postgresProgram(const QString &name);

/// One of those programs, running. Destroying it ends the program, and the statement that it has sent.
class ToolRun
{
public:
    ToolRun(const PostgresTools &tools, const QString &program, const QStringList &arguments);
    ~ToolRun();
    Q_DISABLE_COPY_MOVE(ToolRun)

    /// The arguments that make a program connect to the database at `url`.
    static QStringList connectingTo(QString url);

    void write(QByteArrayView bytes);
    /// Waits until the program has printed `words`.
    void awaitOutput(const QByteArray &words);
    /// Gives `take` each line of the output, with its line break, and then calls finish().
    void readLines(const std::function<void(QByteArrayView)> &take);
    /// Waits for the program's end. Refuses with the program's own words if it failed.
    void finish();

private:
    void flush();
    bool isRunning() const;

    QString m_program;
    QProcess m_process;
};

} // namespace evertill
