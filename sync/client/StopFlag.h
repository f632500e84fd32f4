#pragma once

#include <QObject>

#include <atomic>

namespace evertill {

/// Lets one thread stop the work of another, even while that one waits for the network. It stays raised.
class StopFlag : public QObject
{
    Q_OBJECT

public:
    void raise()
    {
        m_raised = true;
        emit raised();
    }
    bool isRaised() const { return m_raised; }

signals:
    void raised();

private:
    std::atomic<bool> m_raised = false;
};

} // namespace evertill
