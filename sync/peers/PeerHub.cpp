#include "sync/peers/PeerHub.h"

#include "sync/peers/PeerTls.h"
#include "sync/protocol/Log.h"

#include <QNetworkProxy>

namespace evertill {

PeerHub::PeerHub(Replica &replica, PeerService service) : m_replica(replica), m_service(std::move(service))
{
    using namespace std::chrono_literals;
    setProxy(QNetworkProxy::NoProxy);
    // A crash may have left what they last told.
    must(replica.writeWithReserve([this](Transaction &transaction) {
        for (const QString &id : m_service.hear ? PeerContact::all(transaction).keys() : QStringList())
            m_service.hear(transaction, id, {});
    }));
    connect(&m_heartbeat, &QTimer::timeout, this, &PeerHub::tick);
    m_heartbeat.start(limits::peerHeartbeat);
    m_saving.setSingleShot(true);
    m_saving.setInterval(300ms);
    connect(&m_saving, &QTimer::timeout, this, &PeerHub::saveContacts);
    m_checkpoint.setSingleShot(true);
    m_checkpoint.setInterval(500ms);
    connect(&m_checkpoint, &QTimer::timeout, this, [this] { m_replica.checkpoint(); });
    const QSet<QString> watched =
        m_service.tables + QSet<QString>{newOutboxEntry, newCarriedEntry, tillsTable.toString()};
    replica.source().listeners->add(this, [this, watched](const QSet<QString> &tables) {
        if (tables.intersects(watched))
            QMetaObject::invokeMethod(
                this, [this, tables] { noteCommit(tables); }, Qt::QueuedConnection);
    });
}

PeerHub::~PeerHub()
{
    m_replica.source().listeners->remove(this);
    blockSignals(true);
    for (PeerConnection *connection : QList(m_connections))
        connection->close({ErrorCode::Cancelled, {}});
}

PeerAddress PeerHub::listenOn(const PeerAddress &address)
{
    const QHostAddress host =
        address.host == u"localhost" ? QHostAddress(QHostAddress::LocalHost) : QHostAddress(address.host);
    if (host.isNull() || !listen(host, address.port))
        refuse(ErrorCode::Invalid,
               tr("This till cannot listen for the others on %1. %2")
                   .arg(address.toString(), host.isNull() ? tr("Give the address as numbers.") : errorString()));
    m_listening = {host.toString(), serverPort()};
    noteOwnAddresses();
    return *m_listening;
}

void PeerHub::keepDialling()
{
    m_dials = true;
    if (m_listening && !m_listening->isLoopback()) {
        const QString id =
            must(m_replica.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::DeviceId); }));
        m_nearby = std::make_unique<Nearby>(QHostAddress(m_listening->host), tillService,
                                            Announcement{tillService, id, m_listening->port});
        connect(m_nearby.get(), &Nearby::found, this, &PeerHub::dialFound);
    }
    tick();
    if (m_nearby)
        m_nearby->start();
}

void PeerHub::noteAddress(const PeerAddress &address)
{
    if (m_noted.size() < limits::peerConnections && !m_noted.contains(address.toString()))
        m_noted.insert(address.toString(), {});
    dialMissing();
}

PeerConnection *PeerHub::dial(const PeerAddress &address)
{
    PeerConnection *connection = addConnection();
    const QString name = address.toString();
    m_dialled.insert(name, connection);
    connect(connection, &PeerConnection::opened, this, [this, connection, name] {
        if (m_noted.contains(name))
            m_noted.insert(name, connection->peerId());
    });
    // So that the caller can first connect to its signals.
    QMetaObject::invokeMethod(
        connection, [=] { connection->dial(address.host, address.port); }, Qt::QueuedConnection);
    return connection;
}

void PeerHub::incomingConnection(qintptr descriptor)
{
    QList<PeerConnection *> unproven = m_connections;
    unproven.removeIf([](PeerConnection *each) { return each->session() || each->isDialled(); });
    if (unproven.size() >= limits::peerHandshakes)
        unproven.first()->close({ErrorCode::TooManyTries, {}});
    if (const auto connection = attempt([this] { return addConnection(); }))
        (*connection)->accept(descriptor);
    else
        QTcpSocket().setSocketDescriptor(descriptor);
}

PeerConnection *PeerHub::addConnection()
{
    must(m_replica.read([this](Transaction &transaction) {
        if (const QString id = transaction.meta.text(LocalMeta::DeviceId); id != m_deviceId) {
            m_tls = peerTls(id, ownSigningKey(transaction));
            m_deviceId = id;
        }
    }));
    auto *connection = new PeerConnection(m_replica, m_service, m_tls, this);
    m_connections << connection;
    connect(
        connection, &PeerConnection::opened, this, [this, connection] { keepOneTo(connection); }, Qt::QueuedConnection);
    connect(connection, &PeerConnection::heard, this, [this, connection](qint64 entries) {
        if (entries > 0 && !connection->session()->peerReachesServer())
            emit syncWanted();
        if (entries > 0)
            m_checkpoint.start();
        if (!m_saving.isActive())
            m_saving.start();
    });
    connect(connection, &PeerConnection::closed, this, [this, connection](const Error &cause) {
        m_connections.removeOne(connection);
        if (cause.code == ErrorCode::BadReply || cause.code == ErrorCode::TooLarge || cause.code == ErrorCode::DiskFull)
            logFailure("Sharing with another till failed", cause);
        for (PeerConnection *other : openConnections()) {
            if (other->peerId() == connection->peerId())
                other->session()->hearAgain();
        }
        if (!connection->peerId().isEmpty())
            emit peersChanged(peerIds());
    });
    return connection;
}

/// Two devices may call each other at once. Both then keep the call of the one with the lower id.
void PeerHub::keepOneTo(PeerConnection *opened)
{
    if (!m_connections.contains(opened))
        return;
    const QString peerId = opened->peerId();
    const bool keepsDialled = m_deviceId < peerId;
    for (PeerConnection *other : openConnections()) {
        if (other == opened || other->peerId() != peerId)
            continue;
        const bool keepsOther = other->isDialled() == keepsDialled && opened->isDialled() != keepsDialled;
        (keepsOther ? opened : other)->close({ErrorCode::Cancelled, {}});
        return;
    }
    if (openConnections().size() > limits::peerConnections)
        opened->close({ErrorCode::TooManyTries, {}});
    emit peersChanged(peerIds());
}

void PeerHub::noteCommit(const QSet<QString> &tables)
{
    for (PeerConnection *connection : openConnections()) {
        if (tables.intersects(m_service.tables))
            connection->session()->noteServiceChange();
        connection->speak();
    }
    if (tables.contains(tillsTable.toString()))
        dialMissing();
}

void PeerHub::tick()
{
    for (PeerConnection *connection : openConnections()) {
        connection->session()->noteHeartbeat();
        connection->speak();
    }
    noteOwnAddresses();
    dialMissing();
}

void PeerHub::noteOwnAddresses()
{
    const QString addresses = m_listening ? m_listening->reachableAt().join(u' ') : QString();
    const auto noted =
        m_replica.read([](Transaction &transaction) { return transaction.meta.text(LocalMeta::OwnAddresses); });
    // While the network is down it has none, and will most likely get the same again.
    if (!addresses.isEmpty() && noted && *noted != addresses
        && m_replica.write([&](Transaction &transaction) { transaction.meta.set(LocalMeta::OwnAddresses, addresses); }))
        emit syncWanted();
}

void PeerHub::dialMissing()
{
    const QStringList connected = peerIds();
    QStringList addresses;
    for (auto noted = m_noted.cbegin(); noted != m_noted.cend(); ++noted) {
        if (!connected.contains(*noted))
            addresses << noted.key();
    }
    std::ignore = m_replica.read([&](Transaction &transaction) {
        const bool staysHere = m_listening && m_listening->isLoopback();
        m_missing.clear();
        for (const StoreTill &till : m_dials ? StoreTill::all(transaction) : QList<StoreTill>()) {
            if (till.isRevoked || connected.contains(till.id) || till.id == transaction.meta.text(LocalMeta::DeviceId))
                continue;
            m_missing << till.id;
            // No device may send the others to just any address.
            for (const QString &each : till.addresses) {
                if (const auto address = PeerAddress::parse(each);
                    address && (staysHere ? address->isLoopback() : address->isPrivate()))
                    addresses << each;
            }
        }
    });
    if (m_nearby)
        m_nearby->setLooking(!m_missing.isEmpty());
    m_dialled.removeIf([](const auto &each) { return each.value().isNull(); });
    for (const QString &each : std::as_const(addresses)) {
        if (!m_dialled.contains(each) && m_dialled.size() < limits::peerConnections)
            std::ignore = attempt([&] { dial(must(PeerAddress::parse(each))); });
    }
}

void PeerHub::dialFound(const Announcement &till, const QHostAddress &sender)
{
    const PeerAddress address{sender.toString(), till.port};
    // False announcements must leave room for the calls to addresses that are known.
    if (m_missing.contains(till.id) && !m_dialled.value(address.toString())
        && m_dialled.size() < limits::peerConnections / 2)
        std::ignore = attempt([&] { dial(address); });
}

void PeerHub::saveContacts()
{
    QList<PeerContact> changed;
    for (PeerConnection *connection : openConnections()) {
        const PeerContact contact = connection->session()->contact();
        const PeerContact saved = m_saved.value(contact.deviceId);
        if (contact.holdsThrough > saved.holdsThrough
            || std::chrono::abs(contact.heardAt - saved.heardAt) > limits::contactRecordInterval)
            changed << contact;
    }
    if (changed.isEmpty() || !m_replica.write([&](Transaction &transaction) {
            for (const PeerContact &contact : std::as_const(changed))
                contact.save(transaction);
        }))
        return;
    for (const PeerContact &contact : std::as_const(changed))
        m_saved.insert(contact.deviceId, contact);
}

QList<PeerConnection *> PeerHub::openConnections() const
{
    QList<PeerConnection *> open = m_connections;
    open.removeIf([](PeerConnection *each) { return !each->session(); });
    return open;
}

QStringList PeerHub::peerIds() const
{
    QStringList ids;
    for (PeerConnection *connection : openConnections())
        ids << connection->peerId();
    ids.sort();
    ids.removeDuplicates();
    return ids;
}

} // namespace evertill
