#include "app/devices/scale/SerialScale.h"

#include "app/devices/scale/ScaleFrames.h"

#include <QSerialPort>
#include <QTimer>

namespace evertill {

namespace {

class SerialScale : public Scale
{
public:
    SerialScale(ScaleSettings settings, Listener listener)
        : m_settings(std::move(settings)), m_listener(std::move(listener))
    {
        m_timer.setSingleShot(true);
        QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] { ask(); });
        QObject::connect(&m_port, &QSerialPort::readyRead, &m_timer, [this] { read(); });
        m_timer.start(0);
    }

private:
    /// Toledo's scales ask for this much between two questions.
    static constexpr std::chrono::milliseconds rest{200};
    static constexpr std::chrono::milliseconds patience{1000};

    bool open()
    {
        m_port.setPortName(m_settings.port);
        m_port.setBaudRate(m_settings.baud);
        m_port.setDataBits(QSerialPort::Data8);
        m_port.setParity(QSerialPort::NoParity);
        if (!m_port.open(QIODevice::ReadWrite))
            return false;
        // A port with no wire of its own has no such settings, and needs none.
        if (m_settings.protocol != u"cas" && m_port.setDataBits(QSerialPort::Data7))
            m_port.setParity(QSerialPort::EvenParity);
        return true;
    }

    void ask()
    {
        m_timer.start(patience);
        if (std::exchange(m_isWaiting, false)) {
            // It may have been unplugged, and come back as the same file.
            m_port.close();
            m_listener({}, QObject::tr("The scale does not answer. Check its cable, its protocol and its speed."));
        }
        if (!m_port.isOpen() && !open()) {
            m_listener({}, QObject::tr("%1 cannot be opened (%2).").arg(m_settings.port, m_port.errorString()));
            return;
        }
        m_received.clear();
        m_isWaiting = true;
        m_port.write(scaleQuestion(m_settings));
    }

    void read()
    {
        constexpr qsizetype longestAnswer = 64;
        m_received = (m_received + m_port.readAll()).right(longestAnswer);
        if (!m_isWaiting)
            return;
        const ScaleStep step = readScale(m_settings, m_received);
        m_port.write(step.reply);
        if (!step.reading)
            return;
        m_isWaiting = false;
        m_timer.start(rest);
        m_listener(*step.reading, step.reading->state == ScaleReading::State::Silent
                                      ? QObject::tr("The scale's answer could not be understood. Check its protocol.")
                                      : QString());
    }

    ScaleSettings m_settings;
    Listener m_listener;
    QSerialPort m_port;
    QTimer m_timer;
    QByteArray m_received;
    bool m_isWaiting = false;
};

} // namespace

std::unique_ptr<Scale> makeSerialScale(const ScaleSettings &settings, Scale::Listener listener)
{
    return std::make_unique<SerialScale>(settings, std::move(listener));
}

} // namespace evertill
