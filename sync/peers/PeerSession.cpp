#include "sync/peers/PeerSession.h"

#include "sync/client/SyncStatus.h"

#include <QJsonArray>
#include <QObject>
#include <filesystem>

namespace evertill {

namespace {

void requireSense(bool holds)
{
    if (!holds)
        refuse(ErrorCode::BadReply, QObject::tr("The other till has sent something that makes no sense."));
}

} // namespace

PeerSession::PeerSession(Replica &replica, QString peerId, PeerService service)
    : m_replica(replica), m_peerId(std::move(peerId)), m_service(std::move(service)),
      m_heardAt(replica.environment().clock.now())
{
    // Before anything is sent: see mayHaveBeenCarried().
    must(replica.writeWithReserve([this](Transaction &transaction) {
        m_ownId = transaction.meta.text(LocalMeta::DeviceId);
        checkTrust(transaction);
        contact().save(transaction);
    }));
}

void PeerSession::checkTrust(Transaction &transaction) const
{
    const std::optional<StoreTill> peer = StoreTill::find(transaction, m_peerId);
    if (!peer || peer->isRevoked || !transaction.meta.text(LocalMeta::Revoked).isEmpty())
        refuse(ErrorCode::Revoked, QObject::tr("One of the two tills has been revoked, or is not of this store."));
    if (transaction.meta.text(LocalMeta::DeviceId) != m_ownId)
        refuse(ErrorCode::Cloned, QObject::tr("This till has taken another number."));
}

void PeerSession::receive(const QByteArray &message)
{
    constexpr int deepest = 16;
    constexpr qsizetype mostValues = 100'000;
    must(checkJsonSize(message, deepest, mostValues));
    const QJsonObject fields = fromJsonText(message).toObject();
    const QString kind = fields.value(u"is").toString();
    const QJsonArray entries = fields.value(u"entries").toArray();
    requireSense(!kind.isEmpty() && entries.size() <= limits::entriesPerPush);
    must(m_replica.read([this](Transaction &transaction) { checkTrust(transaction); }));
    m_heardAt = m_replica.environment().clock.now();

    // A later release may say other things too.
    if (kind == u"state") {
        m_peerState = fields;
    } else if (kind == u"offer") {
        hearOffer(entries);
    } else if (kind == u"want") {
        hearWanted(entries);
    } else if (kind == u"entries") {
        hearEntries(entries);
    } else if (kind == u"done") {
        finishOffer(entries);
    } else if (kind == u"service" && m_service.hear) {
        m_heard = fields.value(u"told").toObject();
        m_mustTell = true;
        must(m_replica.write([this](Transaction &transaction) { m_service.hear(transaction, m_peerId, m_heard); }));
    }
}

QList<QByteArray> PeerSession::takeMessages()
{
    must(m_replica.read([this](Transaction &transaction) {
        checkTrust(transaction);
        if (m_offered.isEmpty() && !m_peerState.isEmpty())
            offerNext(transaction);
        const LocalMeta &meta = transaction.meta;
        QJsonObject state{{"online", meta.text(LocalMeta::SyncState) == stateName(SyncState::Idle)},
                          {"level", m_isLevel}};
        if (!meta.text(LocalMeta::LastChangeId).isEmpty())
            state.insert(u"cursor", meta.number(LocalMeta::LastChangeId));
        if (std::exchange(m_saidState, state) != state)
            say("state", state);
        if (!std::exchange(m_mustTell, false) || !m_service.tell)
            return;
        if (const QJsonObject told = m_service.tell(transaction, m_peerId, m_heard);
            std::exchange(m_told, told) != told)
            say("service", {{"told", told}});
    }));
    return std::exchange(m_messages, {});
}

void PeerSession::end()
{
    std::ignore = m_replica.write([this](Transaction &transaction) {
        contact().save(transaction);
        if (m_service.hear)
            m_service.hear(transaction, m_peerId, {});
    });
}

void PeerSession::hearAgain()
{
    if (m_service.hear)
        std::ignore =
            m_replica.write([this](Transaction &transaction) { m_service.hear(transaction, m_peerId, m_heard); });
}

void PeerSession::offerNext(Transaction &transaction)
{
    const Timeline timeline(transaction);
    const auto now = transaction.environment.clock.uptime().length;
    if (!m_place || (m_offersAgainAt && now >= *m_offersAgainAt)) {
        m_place = timeline.startFor(m_peerState.value(u"cursor").toInteger(std::numeric_limits<qint64>::max()));
        m_offersAgainAt.reset();
        m_lacksOwn = false;
    }
    m_offered = timeline.toOffer(*m_place);
    m_isOfferAnswered = false;
    m_isLevel = m_offered.isEmpty();
    QJsonArray entries;
    for (const Timeline::Item &item : std::as_const(m_offered))
        entries.append(QJsonArray{item.outboxId, item.originId, item.sequence, item.size, item.changeId});
    if (!m_isLevel)
        say("offer", {{"entries", entries}});
}

void PeerSession::hearOffer(const QJsonArray &offered)
{
    requireSense(m_wanted.isEmpty());
    QJsonArray wanted;
    must(m_replica.read([&](Transaction &transaction) {
        const CarriedEntries carried(transaction);
        const qint64 cursor = transaction.meta.number(LocalMeta::LastChangeId);
        for (const auto &value : offered) {
            const QJsonArray item = value.toArray();
            const QString id = item.at(0).toString();
            const QString originId = item.at(1).toString();
            const qint64 changeId = item.at(4).toInteger();
            requireSense(isId(id) && isId(originId));
            if ((changeId > 0 && changeId <= cursor) || carried.knows(id, item.at(2).toInteger()))
                continue;
            if (hasRoomFor(transaction, originId, item.at(3).toInteger()))
                m_wanted.insert(id, originId);
            (m_wanted.contains(id) ? wanted : m_unwanted).append(id);
        }
    }));
    if (wanted.isEmpty())
        hearEntries({});
    else
        say("want", {{"entries", wanted}});
}

bool PeerSession::hasRoomFor(Transaction &transaction, const QString &originId, qint64 size)
{
    if (size > limits::sharedEntryBytes)
        return false;
    const qint64 cost = std::max(size, limits::leastCarriedBytes);
    if (m_allowances.value(originId) < cost && StoreTill::find(transaction, originId)) {
        std::error_code error;
        const std::uintmax_t freeBytes =
            std::filesystem::space(m_replica.source().path.toStdU16String(), error).available;
        m_allowances[originId] =
            freeBytes < limits::roomKeptFromPeers
                ? 0
                : std::min<qint64>(limits::sharedEntryBytes,
                                   limits::carriedBytesPerOrigin - CarriedEntries(transaction).bytesOf(originId));
    }
    return m_allowances.value(originId) >= cost && (m_allowances[originId] -= cost) >= 0;
}

void PeerSession::hearWanted(const QJsonArray &wanted)
{
    requireSense(!m_offered.isEmpty() && !std::exchange(m_isOfferAnswered, true));
    const QStringList list = QVariant(wanted.toVariantList()).toStringList();
    const QSet<QString> ids(list.begin(), list.end());
    QList<Timeline::Item> items = m_offered;
    items.removeIf([&](const Timeline::Item &item) { return !item.canBeShared() || !ids.contains(item.outboxId); });
    QJsonArray entries;
    for (const SignedEntry &entry :
         must(m_replica.read([&](Transaction &transaction) { return Timeline(transaction).entriesOf(items); }))) {
        if (!entry.body.isEmpty())
            entries.append(entry.toJson());
    }
    m_sent += entries.size();
    say("entries", {{"entries", entries}});
}

void PeerSession::hearEntries(const QJsonArray &entries)
{
    QList<CarriedEntries::Arrival> arrivals;
    must(m_replica.read([&](Transaction &transaction) {
        QHash<QString, StoreTill> origins;
        for (const auto &value : entries) {
            const SignedEntry entry = SignedEntry::fromJson(value.toObject());
            if (!origins.contains(entry.originId))
                origins.insert(entry.originId, StoreTill::find(transaction, entry.originId).value_or(StoreTill()));
            auto arrival = CarriedEntries::Arrival::check(entry, origins.value(entry.originId), m_replica.schema());
            if (!arrival || m_wanted.value(arrival->entry.outboxId) != entry.originId)
                continue;
            m_wanted.remove(arrival->entry.outboxId);
            // The size that was offered is only the other's word.
            m_allowances[entry.originId] -= entry.body.size();
            arrivals << std::move(*arrival);
        }
    }));
    if (!arrivals.isEmpty())
        store(arrivals);
    m_received += arrivals.size();
    for (const QString &id : std::exchange(m_wanted, {}).keys())
        m_unwanted.append(id);
    m_refused += m_unwanted.size();
    say("done", {{"entries", std::exchange(m_unwanted, {})}});
}

/// Short slices write the same pages again and again. So while nobody is at the device, an offer is one transaction,
/// which still ends early for the first write that wants the lock.
void PeerSession::store(const QList<CarriedEntries::Arrival> &arrivals)
{
    qsizetype stored = 0;
    std::optional<CarriedEntries> carried;
    const auto step = [&](Transaction &transaction) {
        (carried ? *carried : carried.emplace(transaction)).add(arrivals.at(stored));
        return ++stored < arrivals.size();
    };
    const auto endSlice = [&](Transaction &) { carried.reset(); };
    constexpr qsizetype fewEntries = 10;
    if (arrivals.size() <= fewEntries || m_replica.environment().clock.uptime().length < m_inUseUntil) {
        must(m_replica.writeInSlices(step, endSlice));
        return;
    }
    const auto alone = m_replica.alone();
    must(m_replica.writeInSlices(step, endSlice));
}

void PeerSession::noteServiceChange()
{
    m_mustTell = true;
    m_inUseUntil = m_replica.environment().clock.uptime().length + std::chrono::seconds(30);
}

void PeerSession::finishOffer(const QJsonArray &refused)
{
    requireSense(!m_offered.isEmpty());
    for (const Timeline::Item &item : std::exchange(m_offered, {})) {
        m_lacksOwn = m_lacksOwn || (item.isOwn() && item.changeId == 0 && refused.contains(item.outboxId));
        if (item.isOwn() && !m_lacksOwn)
            m_holdsThrough = std::max(m_holdsThrough, item.sequence);
    }
    m_refused += refused.size();
    if (!refused.isEmpty() && !m_offersAgainAt)
        m_offersAgainAt = m_replica.environment().clock.uptime().length + limits::peerOfferAgain;
}

void PeerSession::say(const char *kind, QJsonObject fields)
{
    fields.insert(u"is", kind);
    m_messages << toJsonText(fields);
}

} // namespace evertill
