#include "sync/server/postgres/PostgresTools.h"

#include "sync/protocol/Result.h"
#include "sync/server/postgres/Interruption.h"

#include <QCoreApplication>
#include <QDir>
#include <QRegularExpression>

#include <unistd.h>
#ifdef Q_OS_LINUX
#include <sys/prctl.h>
#endif

namespace evertill {

namespace {

/// How long a wait for a program goes without looking for an interruption.
constexpr int toolBeatMs = 50;

bool holdsTools(const QString &folder)
{
    return std::ranges::all_of(QStringList{"pg_dump", "pg_restore", "psql"}, [&](const QString &name) {
        const QFileInfo program(QDir(folder).filePath(name));
        // Debian's wrapper only chooses among Debian's folders.
        return program.isExecutable() && !program.canonicalFilePath().endsWith("/pg_wrapper");
    });
}

/// 0 if it does not run.
int versionOfProgram(const QString &folder, const QString &program)
{
    QString said;
    std::ignore = attempt([&] {
        ToolRun({folder}, program, {"--version"}).readLines([&](QByteArrayView line) {
            said += QString::fromUtf8(line);
        });
    });
    refuseIfInterrupted();
    return QRegularExpression(R"(\(PostgreSQL\) (\d+))").match(said).captured(1).toInt();
}

} // namespace

QList<PostgresTools> installedPostgresTools()
{
    QList<PostgresTools> found;
    for (const QFileInfo &each : QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (holdsTools(each.filePath() + "/bin"))
            found.append({each.filePath() + "/bin", each.baseName().toInt()});
    }
    for (const QString &folder : qEnvironmentVariable("PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts)) {
        if (const int version = holdsTools(folder) ? versionOfProgram(folder, "pg_restore") : 0; version > 0)
            found.append({folder, version});
    }
    return found;
}

QMap<int, QString> installedPostgresServers()
{
    const auto holdsServer = [](const QString &folder) { return QFileInfo(folder + "/postgres").isExecutable(); };
    QMap<int, QString> found;
    for (const QFileInfo &each : QDir("/usr/lib/postgresql").entryInfoList(QDir::Dirs | QDir::NoDotAndDotDot)) {
        if (holdsServer(each.filePath() + "/bin"))
            found.insert(each.baseName().toInt(), each.filePath() + "/bin");
    }
    for (const QString &folder : qEnvironmentVariable("PATH").split(QDir::listSeparator(), Qt::SkipEmptyParts)) {
        const int version = holdsServer(folder) ? versionOfProgram(folder, "postgres") : 0;
        if (version > 0 && !found.contains(version))
            found.insert(version, QDir(folder).absolutePath());
    }
    if (found.isEmpty())
        refuse(ErrorCode::Storage,
               QObject::tr("PostgreSQL is not installed. Install it, or give --database the address of one."));
    return found;
}

QString postgresProgram(const QString &name)
{
    return installedPostgresServers().last() + u'/' + name;
}

QList<PostgresTools> bestToolsFirst(QList<PostgresTools> tools, int serverVersion)
{
    const auto rank = [&](const PostgresTools &each) {
        return std::pair(each.version < serverVersion, std::abs(each.version - serverVersion));
    };
    std::stable_sort(tools.begin(), tools.end(),
                     [&](const PostgresTools &one, const PostgresTools &other) { return rank(one) < rank(other); });
    return tools;
}

ToolRun::ToolRun(const PostgresTools &tools, const QString &program, const QStringList &arguments) : m_program(program)
{
    refuseIfInterrupted();
    // Of several hosts it must choose the primary, as the server's own connections do.
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("PGTARGETSESSIONATTRS", "read-write");
    m_process.setProcessEnvironment(environment);
    m_process.setChildProcessModifier([] {
        // A terminal's Ctrl+C then reaches only this process, which knows whether the work may still be stopped.
        ::setsid();
#ifdef Q_OS_LINUX
        ::prctl(PR_SET_PDEATHSIG, SIGTERM);
#endif
    });
    m_process.start(QDir(tools.folder).absoluteFilePath(program), arguments);
    if (!m_process.waitForStarted(-1))
        refuse(ErrorCode::Storage, QObject::tr("%1 could not be started (%2).").arg(program, m_process.errorString()));
}

ToolRun::~ToolRun()
{
    if (!isRunning())
        return;
    // On SIGINT they cancel their statement, which would otherwise go on holding its locks.
    constexpr int graceMs = 2000;
    ::kill(pid_t(m_process.processId()), SIGINT);
    m_process.closeWriteChannel();
    if (!m_process.waitForFinished(graceMs)) {
        m_process.kill();
        m_process.waitForFinished(-1);
    }
}

QStringList ToolRun::connectingTo(QString url)
{
    // A private PostgreSQL's URL goes through a file handle of this process.
    url.replace("%2Fproc%2Fself%2F", "%2Fproc%2F" + QString::number(QCoreApplication::applicationPid()) + "%2F");
    return {"--no-password", "--dbname=" + url};
}

void ToolRun::write(QByteArrayView bytes)
{
    constexpr qint64 mostBuffered = 64 << 10;
    m_process.write(bytes.data(), bytes.size());
    if (m_process.bytesToWrite() > mostBuffered)
        flush();
}

void ToolRun::awaitOutput(const QByteArray &words)
{
    flush();
    for (QByteArray output; !(output += m_process.readAll()).contains(words);) {
        refuseIfInterrupted();
        if (!isRunning()) {
            finish();
            refuse(ErrorCode::Storage, QObject::tr("%1 ended before its work was done.").arg(m_program));
        }
        m_process.waitForReadyRead(toolBeatMs);
    }
}

void ToolRun::readLines(const std::function<void(QByteArrayView)> &take)
{
    for (QByteArray unread; isRunning() || m_process.bytesAvailable() > 0;) {
        refuseIfInterrupted();
        m_process.waitForReadyRead(toolBeatMs);
        const qsizetype searched = unread.size();
        unread += m_process.readAll();
        qsizetype start = 0;
        for (qsizetype end = unread.indexOf('\n', searched); end >= 0; end = unread.indexOf('\n', start)) {
            take(QByteArrayView(unread).sliced(start, end + 1 - start));
            start = end + 1;
        }
        unread.remove(0, start);
    }
    finish();
}

void ToolRun::finish()
{
    m_process.closeWriteChannel();
    while (isRunning() && !m_process.waitForFinished(toolBeatMs))
        refuseIfInterrupted();
    if (m_process.exitStatus() == QProcess::NormalExit && m_process.exitCode() == 0)
        return;
    const QString words = QString::fromUtf8(m_process.readAllStandardError()).trimmed().left(1000);
    refuse(ErrorCode::Storage, words.isEmpty() ? QObject::tr("%1 was ended by something else.").arg(m_program) : words);
}

void ToolRun::flush()
{
    while (isRunning() && m_process.bytesToWrite() > 0) {
        refuseIfInterrupted();
        // The program has closed its input, so it is about to end.
        if (!m_process.waitForBytesWritten(toolBeatMs) && m_process.error() == QProcess::WriteError)
            m_process.waitForFinished(toolBeatMs);
    }
    if (!isRunning())
        finish();
}

bool ToolRun::isRunning() const
{
    return m_process.state() != QProcess::NotRunning;
}

} // namespace evertill
