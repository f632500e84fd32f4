#include "models/system/LogFile.h"

#include <QDir>
#include <QLoggingCategory>
#include <QRegularExpression>

namespace evertill {

namespace {

/// Qt's handler is one for the process, and any thread may call it.
struct LogHook
{
    QRecursiveMutex mutex;
    const LogFile *file = nullptr;
    QtMessageHandler former = nullptr;
};

LogHook &logHook()
{
    static LogHook hook;
    return hook;
}

QString logPath(const QString &dataFolder, int age)
{
    return dataFolder + "/log/evertill" + (age == 0 ? QString() : u'.' + QString::number(age)) + ".log";
}

/// Our own events name nobody, but Qt's warnings may quote a path or an address.
QString withoutNames(QString text)
{
    static const QRegularExpression address(R"([^\s"'<>/]+@[^\s"'<>/]+)");
    if (QDir::homePath() != QDir::rootPath())
        text.replace(QDir::homePath() + u'/', "~/");
    return text.replace(address, "(address)");
}

} // namespace

LogFile::LogFile(QString dataFolder, const Clock &clock) : m_dataFolder(std::move(dataFolder)), m_clock(clock)
{
    QLoggingCategory::setFilterRules("evertill.info=true");
    const QMutexLocker locker(&logHook().mutex);
    Q_ASSERT(!logHook().file);
    logHook().file = this;
    logHook().former = qInstallMessageHandler(takeMessage);
}

LogFile::~LogFile()
{
    QLoggingCategory::setFilterRules({});
    const QMutexLocker locker(&logHook().mutex);
    qInstallMessageHandler(logHook().former);
    logHook().file = nullptr;
}

QStringList LogFile::filesIn(const QString &dataFolder)
{
    QStringList paths;
    for (int age = 0; age < filesKept; ++age) {
        if (QFile::exists(logPath(dataFolder, age)))
            paths << logPath(dataFolder, age);
    }
    return paths;
}

void LogFile::takeMessage(QtMsgType type, const QMessageLogContext &context, const QString &message)
{
    const QMutexLocker locker(&logHook().mutex);
    if (logHook().file && type != QtDebugMsg)
        logHook().file->append((type == QtInfoMsg ? "" : "Warning: ")
                               + withoutNames(message.left(longestLine)).simplified());
    if (type != QtInfoMsg)
        logHook().former(type, context, message);
}

void LogFile::append(const QString &line) const
{
    // Only its owner may look into a data folder, and the log may be what makes it.
    if (!QFileInfo::exists(m_dataFolder) && QDir().mkpath(m_dataFolder))
        QFile::setPermissions(m_dataFolder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    QDir(m_dataFolder).mkdir("log");
    QFile file(logPath(m_dataFolder, 0));
    if (file.size() >= fullBytes) {
        QFile::remove(logPath(m_dataFolder, filesKept - 1));
        for (int age = filesKept - 1; age > 0; --age)
            QFile::rename(logPath(m_dataFolder, age - 1), logPath(m_dataFolder, age));
    }
    if (file.open(QIODevice::Append))
        file.write((formatInstant(m_clock.now()) + u' ' + line + u'\n').toUtf8());
}

} // namespace evertill
