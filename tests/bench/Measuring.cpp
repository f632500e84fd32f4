#include "tests/bench/Measuring.h"

#include "tests/support/Programs.h"

#include <unistd.h>

#include <iostream>

namespace evertill {

namespace {

QByteArray processFile(qint64 process, const char *name)
{
    QFile file(QString("/proc/%1/%2").arg(process).arg(name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QString rounded(double figure)
{
    const int decimals = figure >= 100 || figure == std::floor(figure) ? 0 : figure >= 10 ? 1 : 2;
    return QLocale(QLocale::English).toString(figure, 'f', decimals);
}

} // namespace

double percentile(QList<double> samples, int percent)
{
    if (samples.isEmpty())
        refuse(ErrorCode::Invalid, "Nothing was measured.");
    std::ranges::sort(samples);
    return samples.at(std::min(samples.size() - 1, samples.size() * percent / 100));
}

double peakMegabytes(qint64 process)
{
    const QByteArrayList words = processFile(process, "status").simplified().split(' ');
    return words.contains("VmHWM:") ? words.at(words.indexOf("VmHWM:") + 1).toDouble() / 1024 : 0;
}

double processorSeconds(qint64 process)
{
    const QByteArray stat = processFile(process, "stat");
    const QByteArrayList fields = stat.mid(stat.lastIndexOf(')') + 2).split(' ');
    return (fields.value(11).toDouble() + fields.value(12).toDouble()) / double(::sysconf(_SC_CLK_TCK));
}

TimedRun timeProgram(const QStringList &command, const QStringList &variables)
{
    TimedRun run;
    std::unique_ptr<QProcess> process;
    run.seconds = 1e-3 * millisecondsOf([&] {
                      process = startProgram(command, variables);
                      while (!process->waitForFinished(20) && process->state() != QProcess::NotRunning)
                          run.megabytes = std::max(run.megabytes, peakMegabytes(process->processId()));
                  });
    const Finished ended = finish(*process);
    if (ended.status != 0)
        refuse(ErrorCode::Invalid, command.first() + " failed: " + ended.messages.right(2000));
    run.output = ended.output;
    return run;
}

void printTableHead()
{
    std::cout << "| Work | Evertill | Others, and Evertill's figure over theirs |\n|---|---|---|" << std::endl;
}

void printFigure(const QString &work, double figure, const QString &unit, const QList<Peer> &peers)
{
    QStringList others;
    for (const Peer &peer : peers)
        others << QString("%1 %2 (%3 ×)").arg(peer.name, rounded(peer.figure), rounded(figure / peer.figure));
    std::cout << QString("| %1 | %2 %3 | %4 |").arg(work, rounded(figure), unit, others.join("; ")).toStdString()
              << std::endl;
}

} // namespace evertill
