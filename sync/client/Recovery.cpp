#include "sync/client/Recovery.h"

#include "sync/client/Enrolment.h"
#include "sync/protocol/Secrets.h"
#include "sync/replica/carrying/CarriedEntries.h"
#include "sync/replica/database/FileStore.h"
#include "sync/replica/inbox/Absences.h"
#include "sync/replica/inbox/LocalErasure.h"
#include "sync/replica/outbox/Outbox.h"
#include "sync/replica/outbox/Replay.h"
#include "sync/replica/recovery/IdentityFile.h"

namespace evertill {

bool Recovery::mend(const Error &error)
{
    switch (error.code) {
    case ErrorCode::HistoryLost:
        rewind();
        return true;
    case ErrorCode::CursorExpired:
        must(m_replica.write([](Transaction &transaction) { transaction.meta.forgetCursor(); }));
        return true;
    case ErrorCode::IdTaken:
        return must(m_replica.write([&](Transaction &transaction) {
            // The rows that had those ids first may have been passed over as known.
            transaction.meta.forgetCursor();
            return giveNewIds(transaction, error.ids);
        }));
    case ErrorCode::Cloned:
        takeNewIdentity();
        return true;
    case ErrorCode::UnknownDevice:
        return enrolCopyAgain();
    default:
        return false;
    }
}

QJsonObject Recovery::askWhatIsKnown(const QString &kind, const QStringList &names) const
{
    const QJsonObject reply =
        must(m_link.post("/sync/known", toJsonText(QJsonObject{{kind, QJsonArray::fromStringList(names)}})));
    if (!reply.value(u"known").isObject())
        m_link.refuseReply(QObject::tr("no list of what it has"));
    return reply.value(u"known").toObject();
}

/// The server takes a device's entries in order, so it has all up to the last that it has.
qint64 Recovery::lastEntryOnServer() const
{
    for (qint64 from = std::numeric_limits<qint64>::max();;) {
        const QList<Outbox::Settled> page = must(m_replica.read(
            [&](Transaction &transaction) { return Outbox(transaction).settled(from, limits::entriesPerPush); }));
        QStringList ids;
        for (const Outbox::Settled &entry : page)
            ids << entry.outboxId;
        const QJsonObject known = askWhatIsKnown("outbox_ids", ids);
        for (const Outbox::Settled &entry : page) {
            if (known.value(entry.outboxId).toInteger(-1) == entry.changeId)
                return entry.sequence;
        }
        if (page.size() < limits::entriesPerPush)
            return 0;
        from = page.last().sequence - 1;
    }
}

void Recovery::queueLostFiles() const
{
    const auto sentAfter = [&](const QString &hash) {
        return must(m_replica.read(
            [&](Transaction &transaction) { return FileStore(transaction).sentAfter(hash, limits::entriesPerPush); }));
    };
    for (QStringList hashes = sentAfter({}); !hashes.isEmpty(); hashes = sentAfter(hashes.last())) {
        const QJsonObject known = askWhatIsKnown("files", hashes);
        for (const QString &hash : std::as_const(hashes)) {
            if (!known.contains(hash))
                must(m_replica.write([&](Transaction &transaction) { FileStore(transaction).sendAgain(hash); }));
        }
    }
}

void Recovery::rewind() const
{
    const qint64 last = lastEntryOnServer();
    queueLostFiles();
    forgetVersionsOfTotals();
    must(m_replica.writeWithReserve([&](Transaction &transaction) {
        Outbox(transaction).unsettleAfter(last);
        CarriedEntries(transaction).forgetVerdicts();
        forgetFollowedErasures(transaction);
        transaction.meta.forgetCursor();
        transaction.meta.set(LocalMeta::Resending, QString("yes"));
    }));
}

/// They say which of the device's facts a total includes, by the numbers of a log that is gone.
void Recovery::forgetVersionsOfTotals() const
{
    constexpr qint64 rowsPerStep = 500;
    for (const Table &table : m_replica.schema().tables()) {
        qint64 done = 0;
        const auto step = [&](Transaction &transaction) {
            transaction.sql.run("UPDATE OR FAIL " + quoted(table.name)
                                    + " SET version = 0 WHERE local_id > ?1 AND local_id <= ?1 + ?2",
                                {done, rowsPerStep});
            done += rowsPerStep;
            return done < transaction.sql.value("SELECT max(local_id) FROM " + quoted(table.name)).toLongLong();
        };
        if (table.kind == TableKind::Derived)
            must(m_replica.writeInSlices(step, [](Transaction &) {}));
    }
}

QJsonObject Recovery::askForNumber(const QString &token, const QJsonObject &claim) const
{
    ServerLink link = m_link;
    link.setToken(token);
    return must(link.post("/devices/split", toJsonText(claim)));
}

void Recovery::takeNewIdentity()
{
    QString token;
    QStringList formerTokens;
    // It is on disk before the request leaves, so a lost reply makes no third device.
    const QStringList identity = must(m_replica.write([&](Transaction &transaction) {
        LocalMeta &meta = transaction.meta;
        if (meta.text(LocalMeta::NextIdentity).isEmpty())
            meta.set(LocalMeta::NextIdentity,
                     QStringList{transaction.environment.newId(), QString::fromLatin1(randomSecret(32).toHex())});
        token = meta.text(LocalMeta::DeviceToken);
        formerTokens = (QStringList{token} + meta.list(LocalMeta::FormerTokens)).mid(0, limits::formerTokens);
        return meta.list(LocalMeta::NextIdentity);
    }));
    const QJsonObject assigned = askForNumber(token, {{"device_id", identity.first()},
                                                      {"secret", identity.last()},
                                                      {"former_tokens", QJsonArray::fromStringList(formerTokens)}});
    m_link.setToken(must(m_replica.write([&](Transaction &transaction) {
        LocalMeta &meta = transaction.meta;
        meta.set(LocalMeta::FormerTokens, formerTokens);
        meta.set(LocalMeta::DeviceId, identity.first());
        meta.set(LocalMeta::DeviceSecret, identity.last());
        meta.set(LocalMeta::NextIdentity, QString());
        return takeNumber(transaction, m_link, assigned);
    })));
    writeIdentityFile(m_replica);
}

/// A restored server may have forgotten a copy, and still know what it is a copy of.
bool Recovery::enrolCopyAgain()
{
    QStringList formerTokens;
    const QJsonObject claim = must(m_replica.read([&](Transaction &transaction) {
        const LocalMeta &meta = transaction.meta;
        formerTokens = meta.list(LocalMeta::FormerTokens);
        return QJsonObject{{"device_id", meta.text(LocalMeta::DeviceId)},
                           {"secret", meta.text(LocalMeta::DeviceSecret)},
                           {"number", meta.number(LocalMeta::DeviceNumber)},
                           {"former_tokens", QJsonArray::fromStringList(formerTokens)}};
    }));
    for (const QString &token : std::as_const(formerTokens)) {
        const Result<QJsonObject> assigned = attempt([&] { return askForNumber(token, claim); });
        if (!assigned && assigned.error().code == ErrorCode::UnknownDevice)
            continue;
        must(m_replica.write([&](Transaction &transaction) { takeNumber(transaction, m_link, must(assigned)); }));
        writeIdentityFile(m_replica);
        return true;
    }
    return false;
}

void Recovery::resolveSomeAbsences()
{
    Absences some;
    QSet<QString> carried;
    const QJsonArray facts = must(m_replica.read([&](Transaction &transaction) {
        m_unconfirmedThrough = Outbox(transaction)
                                   .addUnconfirmedIds(m_unconfirmed, m_unconfirmedThrough,
                                                      transaction.meta.number(LocalMeta::LastChangeId));
        some = Absences::next(transaction, m_absencesAtOnce);
        carried = CarriedEntries(transaction).shownIds();
        return some.offers(transaction, carried.isEmpty() ? m_unconfirmed : carried.unite(m_unconfirmed));
    }));
    if (!facts.isEmpty()) {
        const Result<QJsonObject> reply = m_link.post("/sync/offer", toJsonText(QJsonObject{{"facts", facts}}));
        const bool isRefused =
            !reply && QList{ErrorCode::Invalid, ErrorCode::Denied, ErrorCode::TooLarge}.contains(reply.error().code);
        if (isRefused && std::exchange(m_absencesAtOnce, 1) > 1) {
            resolveSomeAbsences();
            return;
        }
        // A fact that the server will not take stays here, and comparing with the server shows it.
        if (!isRefused && !must(reply).contains(u"taken"))
            m_link.refuseReply(QObject::tr("no word on the facts that were offered"));
    }
    must(m_replica.write(
        [&](Transaction &transaction) { some.resolve(transaction, carried.isEmpty() ? m_unconfirmed : carried); }));
}

} // namespace evertill
