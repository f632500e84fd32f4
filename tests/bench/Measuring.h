#pragma once

#include <QElapsedTimer>
#include <QStringList>

#include <optional>

namespace evertill {

template <class Work>
double millisecondsOf(Work &&work)
{
    QElapsedTimer timer;
    timer.start();
    work();
    return double(timer.nsecsElapsed()) / 1e6;
}

double percentile(QList<double> samples, int percent);

/// The most that the process has had resident.
double peakMegabytes(qint64 process);
double processorSeconds(qint64 process);

struct TimedRun
{
    double seconds = 0;
    double megabytes = 0;
    QByteArray output;
};

/// Refuses if the program fails.
TimedRun timeProgram(const QStringList &command, const QStringList &variables = {});

/// The same work, done by something else in this run.
struct Peer
{
    QString name;
    double figure = 0;
};

void printTableHead();
void printFigure(const QString &work, double figure, const QString &unit, const QList<Peer> &peers = {});

} // namespace evertill
