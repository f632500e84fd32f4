#include "tests/support/Peers.h"

#include "models/shop/setup/ShopSettings.h"

namespace evertill {

QString deviceIdOf(Replica &replica)
{
    return must(replica.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::DeviceId); }));
}

PeerLine::PeerLine(Replica &one, Replica &other, const PeerService &service)
    : m_sessions{PeerSession(one, deviceIdOf(other), service), PeerSession(other, deviceIdOf(one), service)}
{}

PeerLine::~PeerLine()
{
    for (PeerSession &each : m_sessions)
        each.end();
}

bool PeerLine::deliverTo(size_t side)
{
    m_sessions.at(1 - side).noteServiceChange();
    m_toward.at(side) << m_sessions.at(1 - side).takeMessages();
    if (m_toward.at(side).isEmpty())
        return false;
    QByteArray message = m_toward.at(side).takeFirst();
    if (tamper)
        tamper(message);
    m_sessions.at(side).receive(message);
    return true;
}

void PeerLine::run()
{
    for (bool hasMoved = true; hasMoved;) {
        hasMoved = deliverTo(0);
        hasMoved = deliverTo(1) || hasMoved;
    }
}

void share(TestTill &one, TestTill &other)
{
    PeerLine(*one.replica, *other.replica).run();
}

ThreeTills::ThreeTills(const TestServer &server) : TwoTills(server, Clocks::Right)
{
    third.setRightTime();
    third.owner = must(third.join(server, server.invite(tenant, "MAIN")));
    must(changeSettings(*first.replica, first.owner, {{"share_in_store", "yes"}}));
    syncAll();
}

void ThreeTills::syncAll()
{
    for (TestTill *till : {&first, &second, &third, &first, &second})
        must(till->sync());
}

} // namespace evertill
