#pragma once

#include "sync/nearby/DnsMessage.h"

#include <QThread>
#include <atomic>
#include <optional>

namespace evertill {

/// Finds services of one kind by multicast DNS, and announces one. It has a thread of its own, since anybody can send
/// to it. It keeps to the private networks that reach `listening`, so with a loopback address it opens no socket at
/// all.
class Nearby : public QThread
{
    Q_OBJECT

public:
    Nearby(const QHostAddress &listening, QString service, std::optional<Announcement> own = {});
    ~Nearby() override;
    Q_DISABLE_COPY_MOVE(Nearby)

    /// While this is set it asks, at first every second and in the end once a minute.
    void setLooking(bool isLooking) { m_isLooking = isLooking; }

signals:
    /// Each time that one is heard while it looks. `sender` is where the packet came from, whatever that says, so that
    /// nobody can send a till to a third computer.
    void found(const evertill::Announcement &announcement, const QHostAddress &sender);

protected:
    void run() override;

private:
    class Station;

    QHostAddress m_listening;
    QString m_service;
    std::optional<Announcement> m_own;
    std::atomic<bool> m_isLooking = false;
};

} // namespace evertill
