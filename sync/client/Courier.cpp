#include "sync/client/Courier.h"

#include "sync/client/Pusher.h"
#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/outbox/UnconfirmedSums.h"

#include <QJsonArray>

namespace evertill {

bool Courier::handInSome()
{
    qint64 ownThrough = m_ownThrough;
    QList<Timeline::Item> items;
    QJsonObject body;
    must(m_replica.read([&](Transaction &transaction) {
        const Timeline timeline(transaction);
        items = m_isRefused ? items : timeline.toHandIn(ownThrough, m_most);
        if (items.removeIf(std::not_fn(&Timeline::Item::canBeShared)) == 0 && items.isEmpty())
            return;
        QJsonArray entries;
        for (const SignedEntry &entry : timeline.entriesOf(items))
            entries.append(entry.toJson());
        body = pushTerms(transaction);
        body.insert(u"entries", entries);
    }));
    if (body.isEmpty())
        return false;

    const Result<QJsonObject> reply = m_link.post("/sync/carry", toJsonText(body));
    const ErrorCode code = reply ? ErrorCode::Cancelled : reply.error().code;
    const bool isUnfit = code == ErrorCode::TooLarge || code == ErrorCode::Invalid;
    if (isUnfit && items.size() > 1) {
        m_most = items.size() / 2;
        return true;
    }
    m_isRefused = code == ErrorCode::Revoked || code == ErrorCode::TooNew || code == ErrorCode::NotFound;
    if (m_isRefused)
        return false;
    const QJsonArray verdicts =
        isUnfit ? QJsonArray{QJsonObject{{"verdict", unvouchedVerdict}}} : must(reply).value(u"verdicts").toArray();
    if (verdicts.size() != items.size())
        m_link.refuseReply(QObject::tr("not one verdict for each entry"));
    noteVerdicts(items, verdicts, body.value(u"cursor").toInteger());
    m_ownThrough = ownThrough;
    return true;
}

void Courier::noteVerdicts(const QList<Timeline::Item> &items, const QJsonArray &verdicts, qint64 cursor)
{
    must(m_replica.writeWithReserve([&](Transaction &transaction) {
        CarriedEntries carried(transaction);
        bool mayBeInTotals = false;
        for (qsizetype index = 0; index < items.size(); ++index) {
            const Timeline::Item &item = items.at(index);
            const QJsonObject answer = verdicts.at(index).toObject();
            const std::optional<Verdict> verdict = Verdict::fromJson(answer);
            if (verdict ? verdict->outboxId != item.outboxId : answer.value(u"verdict") != unvouchedVerdict)
                m_link.refuseReply(QObject::tr("a verdict that fits no entry"));
            if (item.isOwn())
                continue;
            if (verdict)
                carried.noteVerdict(item.number, *verdict, answer.contains(u"renamed"), cursor);
            else
                carried.noteUnvouched(item.number);
            mayBeInTotals = mayBeInTotals || (verdict && verdict->changeId <= cursor);
        }
        for (const Table &table : m_replica.schema().tables()) {
            if (table.kind == TableKind::Derived && mayBeInTotals)
                releaseCarried(transaction, table, cursor);
        }
    }));
}

void Courier::dropSettled()
{
    if (must(m_replica.read([](Transaction &transaction) { return CarriedEntries(transaction).hasSettled(); })))
        must(m_replica.writeInSlices(
            [](Transaction &transaction) { return CarriedEntries(transaction).dropSomeSettled(); },
            [](Transaction &) {}));
}

bool Courier::hasWork() const
{
    qint64 sequence = m_ownThrough;
    return !m_isRefused && must(m_replica.read([&](Transaction &transaction) {
        return !Timeline(transaction).toHandIn(sequence, 1).isEmpty();
    }));
}

bool Courier::announce()
{
    const QJsonObject claim = must(m_replica.read([&](Transaction &transaction) {
        const LocalMeta &meta = transaction.meta;
        const QByteArray key = ownSigningKey(transaction).publicKey();
        const QString addresses = meta.text(LocalMeta::OwnAddresses);
        const StoreTill known = StoreTill::find(transaction, meta.text(LocalMeta::DeviceId)).value_or(StoreTill());
        if (m_hasAnnounced || meta.isOffice() || !meta.list(LocalMeta::CursorTables).contains(tillsTable)
            || (known.publicKey == key && known.addresses.join(u' ') == addresses))
            return QJsonObject();
        return QJsonObject{{"public_key", QString::fromLatin1(key.toHex())}, {"addresses", addresses}};
    }));
    if (claim.isEmpty())
        return false;
    m_hasAnnounced = true;
    must(m_link.post("/devices/announce", toJsonText(claim)));
    return true;
}

} // namespace evertill
