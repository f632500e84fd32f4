#include "sync/peers/PeerWorker.h"

#include "sync/peers/PeerHub.h"

namespace evertill {

PeerWorker::PeerWorker(ReplicaSource source, Environment environment, PeerService service, Plan plan)
    : m_source(std::move(source)), m_environment(environment), m_service(std::move(service)), m_plan(std::move(plan))
{
    setObjectName("peers");
}

PeerWorker::~PeerWorker()
{
    quit();
    wait();
}

void PeerWorker::run()
{
    const Result<> outcome = attempt([this] {
        const std::unique_ptr<Replica> replica =
            must(Replica::open(m_source, m_environment, WriteLock::Priority::Background));
        PeerHub hub(*replica, m_service);
        connect(&hub, &PeerHub::peersChanged, this, &PeerWorker::peersChanged, Qt::DirectConnection);
        connect(&hub, &PeerHub::syncWanted, this, &PeerWorker::syncWanted, Qt::DirectConnection);
        const auto listenOn = [&](quint16 port) {
            return attempt([&] { return hub.listenOn({m_plan.listenOn.host, port}); });
        };
        // Another till on this computer may have the usual port.
        Result<PeerAddress> address = listenOn(m_plan.listenOn.port);
        if (!address && m_plan.listenOn.port == PeerAddress::usualPort)
            address = listenOn(0);
        if (address)
            emit listening(address->reachableAt());
        else
            emit failed(address.error().message);
        for (const PeerAddress &other : std::as_const(m_plan.others))
            hub.noteAddress(other);
        hub.keepDialling();
        exec();
    });
    if (!outcome)
        emit failed(outcome.error().message);
}

} // namespace evertill
