#pragma once

#include "models/retail/devices/ScaleReading.h"

#include <QSocketNotifier>

namespace evertill {

/// The scale's end of a pseudo-terminal. It answers from the test's event loop.
class WiredScale
{
public:
    explicit WiredScale(QString protocol);
    ~WiredScale();
    Q_DISABLE_COPY_MOVE(WiredScale)

    const QString &port() const { return m_port; }
    /// `weight` has six characters, such as "01.250". It returns once the till has had that a few times.
    void show(ScaleReading::State state, const QByteArray &weight = "00.000", const QByteArray &unit = "kg");

private:
    QByteArray answerTo(const QByteArray &question);

    QString m_protocol;
    int m_master;
    /// Held open, so that the line stays up while the till has its end closed.
    int m_slave = -1;
    QString m_port;
    QSocketNotifier m_notifier;
    ScaleReading::State m_state = ScaleReading::State::Steady;
    QByteArray m_weight = "00.000";
    QByteArray m_unit = "kg";
    int m_weighings = 0;
};

} // namespace evertill
