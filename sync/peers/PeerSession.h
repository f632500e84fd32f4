#pragma once

#include "sync/peers/PeerService.h"
#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/carrying/StoreTill.h"
#include "sync/replica/carrying/Timeline.h"

namespace evertill {

/// One device's side of a connection to another of its store, apart from any socket. Each offers the ids of the entries
/// that it has, and sends those that the other wants. Nothing is remembered of that between connections, so a restore
/// or a copy of either cannot make it skip one. docs/sync-protocol.md has the messages.
///
/// Its calls throw a Refusal, after which the connection must be closed.
class PeerSession
{
public:
    /// The other has shown that it has the key of `peerId`.
    PeerSession(Replica &replica, QString peerId, PeerService service = {});

    void receive(const QByteArray &message);
    /// What to send now. Call it after receive(), after any commit of entries, and at each heartbeat.
    QList<QByteArray> takeMessages();

    void noteServiceChange();
    /// The next takeMessages() has at least one.
    void noteHeartbeat() { m_saidState = {}; }
    /// Has the service forget the other.
    void end();
    /// For when another connection to the same device has ended.
    void hearAgain();

    PeerContact contact() const { return {m_peerId, m_heardAt, m_holdsThrough}; }
    /// Each has taken all that the other has and it can.
    bool isLevel() const { return m_isLevel && m_peerState.value(u"level").toBool(); }
    bool peerReachesServer() const { return m_peerState.value(u"online").toBool(); }
    qint64 sent() const { return m_sent; }
    qint64 received() const { return m_received; }
    /// The entries that either had no room or no key for, or that were not as they were signed.
    qint64 refused() const { return m_refused; }

private:
    void checkTrust(Transaction &transaction) const;
    void offerNext(Transaction &transaction);
    void hearOffer(const QJsonArray &offered);
    bool hasRoomFor(Transaction &transaction, const QString &originId, qint64 size);
    void hearWanted(const QJsonArray &wanted);
    void store(const QList<CarriedEntries::Arrival> &arrivals);
    void hearEntries(const QJsonArray &entries);
    void finishOffer(const QJsonArray &refused);
    void say(const char *kind, QJsonObject fields);

    Replica &m_replica;
    QString m_peerId;
    /// This device's, when they met.
    QString m_ownId;
    PeerService m_service;
    /// The uptime until which somebody is taken to be at this device, since they have written to the service's tables.
    std::chrono::milliseconds m_inUseUntil{};
    QList<QByteArray> m_messages;
    Instant m_heardAt;
    QJsonObject m_peerState;
    QJsonObject m_saidState;

    /// Of what has been offered. Nothing until the other has said how far it has read the log.
    std::optional<Timeline::Place> m_place;
    /// The offer that is under way.
    QList<Timeline::Item> m_offered;
    bool m_isOfferAnswered = false;
    bool m_isLevel = false;
    qint64 m_holdsThrough = 0;
    /// It lacks one of this device's own entries, so `m_holdsThrough` stops before that.
    bool m_lacksOwn = false;
    /// By the computer's uptime.
    std::optional<std::chrono::milliseconds> m_offersAgainAt;

    /// Of the other's offer that is under way: the origins of the entries asked for, by the entries' ids.
    QHash<QString, QString> m_wanted;
    QJsonArray m_unwanted;
    /// By origin: how many bytes more may be taken before the room is worked out again.
    QHash<QString, qint64> m_allowances;

    bool m_mustTell = true;
    std::optional<QJsonObject> m_told;
    QJsonObject m_heard;
    qint64 m_sent = 0;
    qint64 m_received = 0;
    qint64 m_refused = 0;
};

} // namespace evertill
