#include "models/shop/balances/CardGuesses.h"

#include "models/shop/common/DeviceSettings.h"
#include "models/shop/staff/Audit.h"
#include "sync/replica/database/RunningTime.h"

namespace evertill {

namespace {

constexpr std::chrono::milliseconds timePerGuess = std::chrono::seconds(30);
constexpr std::chrono::milliseconds freeGuessTime = 9 * timePerGuess;

/// Until the wrong guesses so far are all forgotten.
std::chrono::milliseconds timeOwed(Transaction &transaction)
{
    const std::chrono::milliseconds clearAt(device::setting(transaction, device::cardGuesses).toLongLong());
    return std::clamp(clearAt - RunningTime::read(transaction).elapsed, clearAt.zero(), freeGuessTime + timePerGuess);
}

} // namespace

void checkCardMayBeTried(Transaction &transaction)
{
    const auto wait = std::chrono::ceil<std::chrono::seconds>(timeOwed(transaction) - freeGuessTime);
    if (wait.count() > 0)
        refuse(ErrorCode::TooManyTries,
               QObject::tr("Too many wrong gift card codes have been tried. Try again in %1 s.").arg(wait.count()));
}

void noteWrongCard(Replica &replica, const QString &staffId)
{
    noteIfPossible(replica, [&](Transaction &transaction) {
        const auto owed = timeOwed(transaction) + timePerGuess;
        device::setSetting(transaction, device::cardGuesses,
                           QString::number((RunningTime::note(transaction).elapsed + owed).count()));
        if (owed > freeGuessTime)
            audit::record(transaction, staffId, {audit::cardGuesses});
    });
}

} // namespace evertill
