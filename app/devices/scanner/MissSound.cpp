#include "app/devices/scanner/MissSound.h"

#include <QStandardPaths>
#include <QStringList>

namespace evertill {

namespace {

constexpr int samplesPerSecond = 16'000;

QByteArray missTones()
{
    constexpr int silence = 128;
    constexpr int loudness = 48;
    QByteArray samples;
    for (const int hertz : {400, 0, 250, 250}) {
        for (int sample = 0; sample < samplesPerSecond / 9; ++sample) {
            const int side = sample * hertz * 2 / samplesPerSecond % 2 == 0 ? 1 : -1;
            samples += char(silence + (hertz == 0 ? 0 : side * loudness));
        }
    }
    return samples;
}

} // namespace

MissSound::~MissSound()
{
    m_player.disconnect();
    m_player.kill();
    m_player.waitForFinished();
}

void MissSound::play()
{
    if (m_player.state() == QProcess::NotRunning)
        startPlayer(0);
}

void MissSound::startPlayer(qsizetype index)
{
    static const QList<QStringList> players{
        {"pacat", "--raw", "--format=u8", "--channels=1", QString("--rate=%1").arg(samplesPerSecond)},
        {"aplay", "-q", "-t", "raw", "-f", "U8", "-c", "1", "-r", QString::number(samplesPerSecond)}};
    while (index < players.size() && QStandardPaths::findExecutable(players.at(index).first()).isEmpty())
        ++index;
    if (index == players.size())
        return;
    m_player.disconnect();
    // A kiosk may have the first installed, and no sound server for it.
    QObject::connect(
        &m_player, &QProcess::finished, &m_player,
        [this, index](int status) {
            if (status != 0)
                startPlayer(index + 1);
        },
        Qt::QueuedConnection);
    m_player.setStandardOutputFile(QProcess::nullDevice());
    m_player.setStandardErrorFile(QProcess::nullDevice());
    m_player.start(players.at(index).first(), players.at(index).mid(1));
    m_player.write(missTones());
    m_player.closeWriteChannel();
}

} // namespace evertill
