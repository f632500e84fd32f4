#pragma once

#include <QProcess>

namespace evertill {

/// Two low tones for a scan that failed, since a scanner beeps alike whatever comes of its code. They go through
/// PulseAudio's or PipeWire's `pacat`, or else ALSA's `aplay`. With neither, or with no speaker, nothing is heard.
class MissSound
{
public:
    MissSound() = default;
    ~MissSound();
    Q_DISABLE_COPY_MOVE(MissSound)

    /// It never waits, and does nothing while the last one still sounds.
    void play();

private:
    void startPlayer(qsizetype index);

    QProcess m_player;
};

} // namespace evertill
