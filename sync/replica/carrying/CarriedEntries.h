#pragma once

#include "sync/replica/carrying/Overlay.h"

namespace evertill {

/// Other devices' entries that this one holds, shows and hands in for them. They are numbered as they arrive. One goes
/// through these stages:
///
/// 0. The server has not been asked.
/// 1. The server has given it a change id beyond the cursor. A restore could still lose it unnoticed.
/// 2. It is in the history that the device has read: the log has shown it, or its change id is not beyond the cursor.
/// 3. The server's rows and totals have taken the place of its Overlay. Only its id is left.
class CarriedEntries
{
public:
    /// Checked, and read as far as that can be done without the WriteLock.
    struct Arrival
    {
        SignedEntry signedEntry;
        StoreTill origin;
        /// With no changes if they do not fit this device's tables. It is carried all the same.
        Entry entry;

        /// Nothing unless the origin signed it, and the server could give it a verdict.
        static std::optional<Arrival> check(const SignedEntry &signedEntry, const StoreTill &origin,
                                            const Schema &schema);
    };

    explicit CarriedEntries(Transaction &transaction) : m_transaction(transaction), m_overlay(transaction) {}

    /// Whether the device has made that entry, carries it, or has carried it lately.
    bool knows(const QString &outboxId, qint64 sequence) const;
    /// Does nothing with one that it knows.
    void add(const Arrival &arrival);

    bool isEmpty() const;
    /// The devices that have entries here which the server has not been asked about.
    QStringList waitingOrigins() const;
    /// As limits::carriedBytesPerOrigin counts them.
    qint64 bytesOf(const QString &originId) const;
    SignedEntry entry(qint64 number) const;
    /// Of the rows in all that are shown.
    QSet<QString> shownIds() const;

    /// `cursor` is the one that the server has checked along with it. If the server has given it new ids, its rows are
    /// not the ones that were shown.
    void noteVerdict(qint64 number, const Verdict &verdict, bool isRenamed, qint64 cursor);
    /// The server cannot tell that it is its origin's. Its facts are then offered, as any that the server has lost.
    void noteUnvouched(qint64 number);
    /// Must come before the log entry's rows are applied. `rows` gives those.
    void noteLogged(const QString &outboxId, qint64 changeId, const std::function<QList<const TextRow *>()> &rows);
    /// Lets go of a few whose rows and totals have all come. Says whether there may be more.
    bool dropSomeSettled();
    bool hasSettled() const;

    /// The server has been restored, so every entry is asked about again, and may be taken again.
    void forgetVerdicts();
    /// After damage to either table. What was shown stays as it is until the next snapshot.
    void mend();

private:
    void index(qint64 number, const SignedEntry &signedEntry, const Entry &head);
    /// With no changes if they do not fit.
    Entry read(qint64 number) const;
    std::optional<Overlay::Inserted> insertedBy(qint64 number) const;
    void drop(qint64 number);

    Transaction &m_transaction;
    Overlay m_overlay;
};

} // namespace evertill
