#include "models/views/common/TillSharing.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/common/ShopProfile.h"
#include "models/shop/selling/BasketHandover.h"
#include "models/views/common/TableWatch.h"

namespace evertill {

TillSharing::TillSharing(Replica &replica) : m_replica(replica)
{
    watchTables(replica, this, {"stores", "device_settings"});
}

void TillSharing::refresh()
{
    // Nothing if it is not to run.
    const auto wanted = m_replica.read([](Transaction &transaction) {
        return transaction.meta.hasServer() && ShopProfile::exists(transaction)
                       && ShopProfile::read(transaction).sharesInStore
                   ? std::optional(device::setting(transaction, device::otherTills))
                   : std::nullopt;
    });
    if (!wanted || *wanted == (isOn() ? std::optional(m_typedAddresses) : std::nullopt))
        return;
    m_worker.reset();
    m_peerIds = m_addresses = QStringList();
    m_problem.clear();
    if (const std::optional<QString> &typed = *wanted)
        start(*typed);
    emit changed();
}

void TillSharing::start(const QString &typedAddresses)
{
    m_typedAddresses = typedAddresses;
    const Result<PeerAddress> own = PeerAddress::own();
    if (!own) {
        m_problem = own.error().message;
        return;
    }
    PeerWorker::Plan plan{*own};
    for (const QString &typed : typedAddresses.split(u' ', Qt::SkipEmptyParts)) {
        if (const Result<PeerAddress> other = PeerAddress::parse(typed))
            plan.others << *other;
    }
    m_worker = std::make_unique<PeerWorker>(m_replica.source(), m_replica.environment(), basketHandover(), plan);
    // With the worker as their context, so that nothing is heard from one that has gone.
    PeerWorker *worker = m_worker.get();
    const auto keepIn = [this](auto &member) {
        return [this, &member](const std::remove_reference_t<decltype(member)> &value) {
            member = value;
            emit changed();
        };
    };
    connect(worker, &PeerWorker::peersChanged, worker, keepIn(m_peerIds));
    connect(worker, &PeerWorker::listening, worker, keepIn(m_addresses));
    connect(worker, &PeerWorker::failed, worker, keepIn(m_problem));
    connect(worker, &PeerWorker::syncWanted, this, &TillSharing::syncWanted);
    worker->start();
}

} // namespace evertill
