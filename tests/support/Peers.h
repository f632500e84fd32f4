#pragma once

#include "sync/peers/PeerSession.h"
#include "tests/support/TestTill.h"

namespace evertill {

/// Two tills' sessions with no socket between them. Its calls throw a Refusal.
class PeerLine
{
public:
    PeerLine(Replica &one, Replica &other, const PeerService &service = {});
    ~PeerLine();
    Q_DISABLE_COPY_MOVE(PeerLine)

    /// Delivers one message to the first till, or to the second. False if none was on its way.
    bool deliverTo(size_t side);
    /// Until neither has more to say.
    void run();
    PeerSession &session(size_t side) { return m_sessions.at(side); }

    /// If set, it may change each message.
    std::function<void(QByteArray &)> tamper;

private:
    std::array<PeerSession, 2> m_sessions;
    std::array<QList<QByteArray>, 2> m_toward;
};

QString deviceIdOf(Replica &replica);

/// Until each has all of the other's work.
void share(TestTill &one, TestTill &other);

/// Three tills of one store, which share and know each other.
struct ThreeTills : TwoTills
{
    explicit ThreeTills(const TestServer &server);

    void syncAll();

    TestTill third;
};

} // namespace evertill
