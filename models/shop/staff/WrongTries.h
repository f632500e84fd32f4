#pragma once

#include "sync/replica/database/Replica.h"

namespace evertill {

/// The wrong tries on this till at one person's PIN or password. They are counted in the database. While that cannot be
/// written, they are counted in the name of a marker: an empty file beside it, for which a full disk still has room.
class WrongTries
{
public:
    enum class Secret { Pin, Password };

    WrongTries() = default;
    /// Tries at a former verifier do not count.
    WrongTries(Transaction &transaction, Secret secret, QString staffId, QString verifier);

    int count() const { return m_count; }
    /// In RunningTime.
    std::chrono::milliseconds lastAt() const { return m_lastAt; }

    /// Call it before the check, so that ending the program does not save a try. Refuses if it cannot count.
    void countOneMore(Replica &replica) const;
    /// After a try that was right. If that cannot be written, the count stays higher.
    void lowerTo(Replica &replica, int count) const;

    static void forget(Transaction &transaction, Secret secret, const QString &staffId);

private:
    Result<> store(Replica &replica, int count, std::chrono::milliseconds lastAt) const;
    bool mark(int count, std::chrono::milliseconds lastAt) const;
    QString markerStem() const;

    Secret m_secret = Secret::Pin;
    QString m_staffId;
    QString m_verifier;
    QString m_folder;
    int m_count = 0;
    std::chrono::milliseconds m_lastAt{0};
};

} // namespace evertill
