#include "tests/support/Programs.h"

#include "sync/protocol/Entry.h"

#include <sys/prctl.h>

#include <csignal>

namespace evertill {

QList<QJsonObject> Finished::objects() const
{
    QList<QJsonObject> found;
    for (const QByteArray &line : output.split('\n').first(output.count('\n')))
        found << fromJsonText(line).toObject();
    return found;
}

QString Finished::field(const QString &name) const
{
    if (status != 0)
        refuse(ErrorCode::Invalid, QString("Exit status %1: %2").arg(status).arg(messages));
    return objects().value(0).value(name).toVariant().toString();
}

QString programPath(const QString &name)
{
    return EVERTILL_BIN "/" + name;
}

std::unique_ptr<QProcess> startProgram(const QStringList &command, const QStringList &variables)
{
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("EVERTILL_PASSWORD", ownerPassword);
    for (const QString &variable : variables)
        environment.insert(variable.section(u'=', 0, 0), variable.section(u'=', 1));
    auto process = std::make_unique<QProcess>();
    process->setProcessEnvironment(environment);
    // A test that aborts must leave no server behind.
    process->setChildProcessModifier([] { ::prctl(PR_SET_PDEATHSIG, SIGTERM); });
    process->start(command.first(), command.mid(1));
    if (!process->waitForStarted(patienceMs))
        refuse(ErrorCode::NotFound, command.first() + ": " + process->errorString());
    return process;
}

Finished finish(QProcess &process, const QByteArray &input)
{
    if (!input.isEmpty())
        process.write(input);
    process.closeWriteChannel();
    if (process.state() != QProcess::NotRunning && !process.waitForFinished(patienceMs))
        refuse(ErrorCode::Cancelled, process.program() + " did not finish.");
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : -1, process.readAllStandardOutput(),
            QString::fromUtf8(process.readAllStandardError())};
}

Finished runProgram(const QStringList &command, const QByteArray &input, const QStringList &variables)
{
    return finish(*startProgram(command, variables), input);
}

QStringList CliTill::command(const QStringList &arguments) const
{
    return QStringList{
               programPath("evertill-cli"), "--data", folder(), "--key-file", keyFile(), "--user", ownerEmail, "--json"}
           + arguments;
}

void CliTill::open(const QByteArray &csv, const QStringList &options) const
{
    run(initArguments() + options).field("device_id");
    run({"import", writeFile(path("products.csv"), csv)}).field("created");
}

QStringList initArguments()
{
    return {"init", "--shop", "Corner Shop", "--store", "MAIN", "--currency", "GBP", "--timezone", "Europe/London"};
}

CurlReply curl(const QString &server, const QString &key, const QString &request, const QJsonObject &body,
               const QString &ifMatch)
{
    const QString method = request.section(u' ', 0, 0);
    QStringList command{"curl",
                        "--silent",
                        "--noproxy",
                        "*",
                        "--request",
                        method,
                        "--header",
                        "Authorization: Bearer " + key,
                        "--header",
                        "If-Match:" + ifMatch,
                        "--write-out",
                        "\n%{http_code}\n%header{etag}",
                        server + request.section(u' ', 1)};
    const bool hasBody = method != u"GET" && method != u"DELETE";
    if (hasBody)
        command << "--data-binary"
                << "@-";
    const QByteArrayList lines = runProgram(command, hasBody ? toJsonText(body) : QByteArray()).output.split('\n');
    return {lines.value(1).toInt(), fromJsonText(lines.value(0)).toObject(), QString::fromLatin1(lines.value(2))};
}

} // namespace evertill
